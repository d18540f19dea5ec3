// What the cells of a file's column are taken to be, and which column is the label.
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(column_types)

std::string file_with(const std::vector<std::string>& cells, char delimiter = ';') {
  return csv_of(concat('a', delimiter, "class"), static_cast<int>(cells.size()),
                [&](int i) { return concat(cells[i], delimiter, i % 2 == 0 ? 'p' : 'q'); });
}

std::string column_as(const std::vector<std::string>& cells, const Settings& settings = {}) {
  return cells_of(parsed(file_with(cells), settings), 0);
}

BOOST_AUTO_TEST_CASE(decimal_marks_and_thousands) {
  BOOST_TEST(column_as({"1,234.5", "2,000", "-1,000,000"}) == "1234.5 2000 -1000000");
  BOOST_TEST(column_as({"1.234,5", "2.000", ",5"}) == "1234.5 2000 0.5");
  BOOST_TEST(column_as({"1 234,5", "2\u00A0000", "3\u202F000"}) == "1234.5 2000 3000");
  BOOST_TEST(column_as({"1'234.5", "12,34,567"}) == "1234.5 1234567");
  BOOST_TEST(column_as({"0,125", "1,250"}) == "0.125 1.25");
  BOOST_TEST(column_as({"1e300", "-1e-300", "1234567"}) == "1e+300 -1e-300 1234567");
  BOOST_TEST(read_as("a;b;class\n1.234;0,5;p\n2.000;1;q\n") ==
             "a: 1234 2000 | b: 0.5 1 | class = p q");
  BOOST_TEST(read_as("a,class\n1.234,p\n2.345,q\n") == "a: 1.234 2.345 | class = p q");
  const Table quoted = parsed("a,b,class\n\"1,5\",2,p\n2,5,q\n");
  BOOST_TEST(shown(quoted) == "a: 1.5 2 | b: 2 5 | class = p q");
  BOOST_TEST(warns(quoted, {"'a'", "decimal marks"}));
}

BOOST_AUTO_TEST_CASE(short_numbers_are_rounded_as_strtod_rounds_them) {
  std::mt19937 random(3);
  std::vector<std::string> cells;
  for (int i = 0; i < 5000; ++i) {
    const std::string fraction = concat(100'000'000 + random() % 100'000'000);
    cells.push_back(concat(i % 2 == 0 ? "-" : "", random() % 10'000'000 >> i % 24, '.',
                           fraction.substr(1, i % 9)));
  }
  const Table table = parsed(file_with(cells, ','));
  Index wrong = 0;
  for (Index i = 0; i < table.rows; ++i) {
    wrong += table.columns[0].cells.at(i) == std::strtod(cells[i].c_str(), nullptr) ? 0 : 1;
  }
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_CASE(a_mark_with_two_readings_needs_the_flag) {
  for (const std::string& file :
       {file_with({"1,234", "2,345"}), file_with({"1.234", "2.345"}),
        file_with({"\"1,234\"", "7"}, ','), file_with({"1.200", "950"}, '\t')}) {
    BOOST_TEST(mentions(refusal(file), {"line 2", "'a'", "--decimal point", "--decimal comma"}));
  }
  BOOST_TEST(column_as({"1,234", "2,345"}, {{"decimal", "comma"}}) == "1.234 2.345");
  BOOST_TEST(column_as({"1,234", "2,345"}, {{"decimal", "point"}}) == "1234 2345");
  BOOST_TEST(
      mentions(refusal(file_with({"1.5", "2,5", "3.5", "4,5", "5.5"})), {"'2,5'", "--decimal"}));
  BOOST_TEST(mentions(refusal(file_with({"1,5", "2,5"}), {{"decimal", "point"}}), {"--decimal"}));
}

BOOST_AUTO_TEST_CASE(what_comes_late_in_a_file_counts_too) {
  std::vector<std::string> cells(500, "7");
  cells.emplace_back("1,5");
  BOOST_TEST(parsed(file_with(cells)).columns[0].cells.at(500) == 1.5);
  cells.back() = "seven";
  BOOST_TEST(mentions(refusal(file_with(cells)), {"line 502", "'seven'"}));
  cells.assign(500, "");
  cells.insert(cells.end(), {"x", "y"});
  BOOST_TEST(parsed(file_with(cells)).columns[0].levels == (std::vector<std::string>{"x", "y"}));
}

BOOST_AUTO_TEST_CASE(missing_cells) {
  const std::vector<std::string> cells = {"1", "", "?", "NA", "N/A", "null", "#N/A", "NaN", "2"};
  BOOST_TEST(column_as(cells) == "1 ? ? ? ? ? ? ? 2");
  BOOST_TEST(parsed(file_with(cells)).missing_cells == 7);
  BOOST_TEST(column_as({"1", "-", "None", "#DIV/0!", "2"}) == "1 ? ? ? 2");
  BOOST_TEST(column_as({"+", "-", "None", "NA"}) == "<+> <-> <None> ?");
  BOOST_TEST(column_as({"1", "-999.0", "lost", "2"}, {{"missing", "-999,lost"}}) == "1 ? ? 2");
  const Table table = parsed("a,class\n1,p\n,\"\"\n2,?\n,q\n3,NA\n4,q\n");
  BOOST_TEST(shown(table) == "a: 1 2 ? 3 4 | class = p ? q ? q");
  BOOST_TEST(warns(table, {"2 rows", "line 4", "1 missing cell"}));
}

BOOST_AUTO_TEST_CASE(a_stray_word_does_not_turn_numbers_into_categories) {
  const std::vector<std::string> cells = {"1.5", "2.5", "n.d.", "4"};
  BOOST_TEST(mentions(refusal(file_with(cells)),
                      {"line 4", "'a'", "'n.d.'", "--missing", "--numeric", "--nominal"}));
  BOOST_TEST(column_as(cells, {{"numeric", "a"}}) == "1.5 2.5 ? 4");
  BOOST_TEST(warns(parsed(file_with(cells), {{"numeric", "a"}}), {"1 cell", "'n.d.'"}));
  BOOST_TEST(column_as(cells, {{"nominal", "a"}}) == "<1.5> <2.5> <n.d.> <4>");
  BOOST_TEST(parsed("a,b,class\n1,1,p\nx,2,q\n3,3,p\n", {{"ignore", "a"}}).rows == 3);
  const auto often = [](int i) {
    return concat(i % 2 == 0 ? "lost" : concat(i, ".5"), ',', i % 3);
  };
  BOOST_TEST(mentions(refusal(csv_of("a,class", 40, often)), {"'lost'"}));
  BOOST_TEST(mentions(refusal(file_with({"0.5", "50%", "0.7"})), {"'50%'"}));
  BOOST_TEST(mentions(refusal(file_with({"1", "-inf", "3"})), {"line 3", "'a'", "infinite"}));
  BOOST_TEST(mentions(refusal(file_with({"1", "1e999", "3"})), {"line 3", "infinite"}));
}

BOOST_AUTO_TEST_CASE(categories) {
  const Table doors = parsed(file_with({"2", "5more", "4", "5more"}));
  BOOST_TEST(cells_of(doors, 0) == "<2> <5more> <4> <5more>");
  BOOST_TEST(warns(doors, {"mixes", "'5more'"}));
  BOOST_TEST(column_as({"true", "FALSE", "TRUE", "False"}) == "<true> <FALSE> <true> <FALSE>");
  BOOST_TEST(column_as({"true", "false"}, {{"numeric", "a"}}) == "1 0");
  BOOST_TEST(column_as({"007", "7", "1.10", "1.1"}, {{"nominal", "a"}}) ==
             "<007> <7> <1.10> <1.1>");
  const Table genes = parsed(file_with({"AA", "Aa", "aa"}));
  BOOST_TEST(cells_of(genes, 0) == "<AA> <Aa> <aa>");
  BOOST_TEST(warns(genes, {"'AA' and 'Aa'"}));
  BOOST_TEST(mentions(refusal(file_with({"x", "y"}), {{"numeric", "a"}}), {"no numbers", "'x'"}));
}

BOOST_AUTO_TEST_CASE(dates_are_days_since_1970) {
  const std::vector<std::vector<std::string>> spellings = {
      {"2024-02-29", "1970-01-02"},        {"2024/2/29", "1970/1/2"},
      {"29.02.2024", "02.01.1970"},        {"29/02/24", "02/01/70"},
      {"2/29/2024", "1/2/1970"},           {"29 Feb 2024", "2-JAN-70"},
      {"February 29, 2024", "Jan 2 1970"}, {"2024-02-29T01:30:00.0+01:30", "1970-01-02 12:00 AM"}};
  for (const auto& cells : spellings) BOOST_TEST(column_as(cells) == "19782 1");
  BOOST_TEST(column_as({"1969-12-31 18:00:00", "1900-03-01"}) == "-0.25 -25508");
  BOOST_TEST(column_as({"06:00", "6:00 pm"}) == "0.25 0.75");
  BOOST_TEST(column_as({"01.02.1970", "02.01.1970"}) == "31 1");
  BOOST_TEST(column_as({"1.2.10", "1.3.11"}) == "<1.2.10> <1.3.11>");
  BOOST_TEST(mentions(refusal(file_with({"2023-02-28", "2023-02-29"})), {"line 3", "not a date"}));
}

BOOST_AUTO_TEST_CASE(a_date_with_two_readings_needs_the_flag) {
  const std::vector<std::string> cells = {"01/02/1970", "02/01/1970"};
  BOOST_TEST(mentions(refusal(file_with(cells)), {"'01/02/1970'", "--date-order dmy"}));
  BOOST_TEST(column_as(cells, {{"date_order", "dmy"}}) == "31 1");
  BOOST_TEST(column_as(cells, {{"date_order", "mdy"}}) == "1 31");
  BOOST_TEST(mentions(refusal(file_with({"13/01/1970", "14/01/1970"}), {{"date_order", "mdy"}}),
                      {"--date-order"}));
}

BOOST_AUTO_TEST_CASE(the_label_by_name_or_place) {
  const char* file = "Kind,Größe,ab,AB,z\np,1,1,3,5\nq,2,2,4,6\n";
  const auto label = [file](const char* name) {
    return parsed(file, {{"label", name}}).label_name;
  };
  BOOST_TEST(label("kind") == "Kind");
  BOOST_TEST(label("GRÖßE") == "Größe");
  BOOST_TEST(label("AB") == "AB");
  BOOST_TEST(label("first") == "Kind");
  BOOST_TEST(label("last") == "z");
  BOOST_TEST(mentions(refusal(file, {{"label", "Ab"}}, Fault::option), {"'ab'", "'AB'"}));
  BOOST_TEST(mentions(refusal(file, {{"label", "knid"}}, Fault::option), {"did you mean 'Kind'"}));
  const Table table = parsed(file, {{"label", "ab"}});
  BOOST_TEST(table.columns[1].file_column == 1);
  BOOST_TEST(table.columns[2].file_column == 3);
  BOOST_TEST(table.warnings.empty());
  BOOST_TEST(read_as("a,class\n1,+1\n2,1.0\n3,-1\n") == "a: 1 2 3 | class = 1 1 -1");
  BOOST_TEST(read_as("a,class\n1,0\n2,1\n3,other\n") == "a: 1 2 3 | class = 0 1 other");
}

BOOST_AUTO_TEST_CASE(the_label_without_the_option) {
  BOOST_TEST(parsed("a,Target,b\n1,p,3\n2,q,4\n").label_name == "Target");
  BOOST_TEST(warns(parsed("a,b\n1,p\n2,q\n"), {"'b' is taken to be the label", "--label"}));
  BOOST_TEST(parsed("a,Outcome,b\n1,p,3\n2,q,4\n").label_name == "Outcome");
  BOOST_TEST(parsed("x,y,kind\n1,3,p\n2,4,q\n").label_name == "kind");
  BOOST_TEST(parsed("a,b,notes\n1,p,\n2,q,\n").label_name == "b");
  BOOST_TEST(parsed("a,b,c\n1,p,x\n2,q,y\n", {{"ignore", "c"}}).label_name == "b");
  const std::string file =
      csv_of("kind,size", 30, [](int i) { return concat(i % 2, ',', i, ".5"); });
  BOOST_TEST(warns(parsed(file), {"'size' is taken to be the label"}));
  const auto noted = [](int i) { return concat(i % 2, ',', i % 7, ",note ", i); };
  BOOST_TEST(warns(parsed(csv_of("kind,a,note", 30, noted)), {"'kind' is taken to be the label"}));
  BOOST_TEST(parsed(file, {{"label", "size"}, {"nominal", "size"}}).classes.size() == 30U);
}

BOOST_AUTO_TEST_CASE(a_column_of_weights) {
  const Table table = parsed("a,kind,w\n1,p,0.5\n2,q,2\n", {{"weights", "W"}});
  BOOST_TEST(table.weights == (std::vector<double>{0.5, 2}));
  BOOST_TEST(table.columns[1].left_out == "weights");
  BOOST_TEST(table.label_name == "kind");
  const Settings weighted = {{"weights", "w"}};
  BOOST_TEST(mentions(refusal("a,w,class\n1,1,p\n2,-1,q\n", weighted), {"line 3", "-1"}));
  BOOST_TEST(mentions(refusal("a,w,class\n1,1,p\n2,,q\n", weighted), {"line 3", "missing"}));
  BOOST_TEST(mentions(refusal("a,w,class\n1,x,p\n2,y,q\n", weighted), {"line 2", "weight"}));
  BOOST_TEST(mentions(refusal("a,w\n1,1\n2,2\n", {{"weights", "w"}, {"label", "w"}}, Fault::option),
                      {"is the label"}));
}

BOOST_AUTO_TEST_SUITE_END()
