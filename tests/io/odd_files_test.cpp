// Files as people have them: cells with units, rows that are no data, and unusual quotes.
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(odd_files)

/// A column "a" beside a label of two classes.
template <class Cell>
std::string file_of(int rows, Cell cell) {
  return csv_of("a\tclass", rows, [&](int i) { return concat(cell(i), '\t', i % 2); });
}

std::string cells_as(const std::vector<std::string>& cells, const Settings& settings = {}) {
  const auto file = file_of(static_cast<int>(cells.size()), [&](int i) { return cells[i]; });
  return cells_of(parsed(file, settings), 0);
}

BOOST_AUTO_TEST_CASE(amounts_with_one_meaning_are_numbers) {
  BOOST_TEST(cells_as({"(12.30)", "4.5", "(1,000.25)", "7.5-"}) == "-12.3 4.5 -1000.25 -7.5");
  BOOST_TEST(cells_as({"($1.50)", "$2", "$(3)", "-$4"}) == "-1.5 2 -3 -4");
  BOOST_TEST(cells_as({"55.3 kg", "7kg", "-1 kg", "NA"}) == "55.3 7 -1 ?");
  BOOST_TEST(cells_as({"1,5 mg/dL", "2 mg/dL"}) == "1.5 2");
  BOOST_TEST(cells_as({"USD 1,200.50", "USD 3"}) == "1200.5 3");
  BOOST_TEST(cells_as({"80 m2", "95 m2"}) == "80 95");
  BOOST_TEST(cells_as({"1st", "2nd", "3rd", "1st"}) == "<1st> <2nd> <3rd> <1st>");
  BOOST_TEST(read_as("400nm,410nm,kind\n1,2,p\n3,4,q\n") == "400nm: 1 3 | 410nm: 2 4 | kind = p q");
}

BOOST_AUTO_TEST_CASE(durations_and_further_dates_are_days) {
  BOOST_TEST(cells_as({"36:00:00", "06:00:00", "240:00:00"}) == "1.5 0.25 10");
  BOOST_TEST(cells_as({"1d 12h", "6 hours", "90 min"}) == "1.5 0.25 0.0625");
  BOOST_TEST(cells_as({"2 days 12:00:00", "0 days 06:00:00"}) == "2.5 0.25");
  BOOST_TEST(cells_as({"P1DT12H", "PT90M"}) == "1.5 0.0625");
  BOOST_TEST(cells_as({"45:00", "1:30:00", "22:30"}) == "0.03125 0.0625 0.015625");
  BOOST_TEST(cells_as({"02JAN1970", "01feb70", "03JAN1970:12:00:00"}) == "1 31 2.5");
  BOOST_TEST(cells_as({"Fri, 2 Jan 1970", "February 1st, 1970"}) == "1 31");
}

BOOST_AUTO_TEST_CASE(what_is_mostly_numbers_is_refused_with_advice_that_works) {
  const std::string limits =
      file_of(90, [](int i) { return i % 4 == 0 ? concat("<0.", 1 + i % 7) : concat(i, ".25"); });
  const std::string units =
      file_of(90, [](int i) { return concat(i, i % 3 == 0 ? " lb" : " kg"); });
  const std::string notes = file_of(90, [](int i) {
    return i % 3 == 0 ? concat("lost ", static_cast<char>('a' + i % 17)) : concat(100 + 7 * i);
  });
  const std::vector<std::pair<std::string, std::string>> files = {
      {limits, "'<0.1'"}, {units, "'0 lb'"}, {notes, "'lost a'"}};
  for (const auto& [file, cell] : files) {
    BOOST_TEST(mentions(refusal(file), {"line 2", cell, "--numeric 'a'", "--nominal 'a'"}));
    BOOST_TEST(refusal(file).find("--missing") == std::string::npos);
    BOOST_CHECK(parsed(file, {{"numeric", "a"}}).columns[0].type == FeatureType::numeric);
    BOOST_TEST(parsed(file, {{"nominal", "a"}}).columns[0].left_out.empty());
  }
  const std::string two = file_of(40, [](int i) {
    return i > 1 ? concat(i) : i == 0 ? "a,b" : "c";
  });
  BOOST_TEST(mentions(refusal(two), {"--missing 'a\\,b,c'"}));
  BOOST_TEST(parsed(two, {{"missing", "a\\,b,c"}}).missing_cells == 2);
  const auto ticket = [](int i) {
    return concat(i % 3 == 0 ? "PC " : "", 17000 + 7 * i, ",1.", i);
  };
  const auto row = [&](int i) { return concat(ticket(i), ',', i % 2); };
  BOOST_TEST(parsed(csv_of("ticket,fare,class", 60, row)).columns[0].left_out == "identifier");
}

BOOST_AUTO_TEST_CASE(blanks_beside_ticks_and_quoted_marks_are_values) {
  BOOST_TEST(cells_as({"x", "", "X", "", "NA"}) == "<x> <(blank)> <x> <(blank)> ?");
  BOOST_TEST(cells_as({"1", "", "1", ""}) == "<1> <(blank)> <1> <(blank)>");
  BOOST_TEST(read_as("a,class\n1,x\n2,\n3,\n") == "a: 1 2 3 | class = x (blank) (blank)");
  BOOST_TEST(cells_as({"x", "", "y", ""}) == "<x> ? <y> ?");
  BOOST_TEST(cells_as({"\"NA\"", "\"EU\"", "NA"}) == "<NA> <EU> ?");
  BOOST_TEST(cells_as({"\"NA\"", "\"EU\""}, {{"missing", "NA"}}) == "? <EU>");
  BOOST_TEST(cells_as({"\"NA\"", "\"1.5\"", "\"?\""}) == "? 1.5 ?");
}

BOOST_AUTO_TEST_CASE(stray_quotes_cost_no_rows) {
  for (const char delimiter : {'\t', ',', ';'}) {
    for (const int dittos : {1, 2, 3}) {
      std::string first = "note,a,class\n";
      std::string last = "class,a,note\n";
      for (int i = 0; i < 12; ++i) {
        const char* note = i % 4 == 1 && i < 4 * dittos ? "\"" : "ok";
        first += concat(note, ',', i % 5, ',', i % 2, '\n');
        last += concat(i % 2, ',', i % 5, ',', note, '\n');
      }
      for (std::string file : {first, last}) {
        std::replace(file.begin(), file.end(), ',', delimiter);
        BOOST_TEST(parsed(file).rows == 12, file);
      }
    }
  }
  BOOST_TEST(read_as("a,class\n\"\nx\n\",p\n\",y\",q\n") == "a: <x> <,y> | class = p q");
  const std::string rows = "a,b,class\n\"5 in,1,p\nx,2,q\n6 in\",3,p\ny,4,q\n";
  BOOST_TEST(warns(parsed(rows), {"line 2", "look like rows"}));
  std::string tabs = rows;
  std::replace(tabs.begin(), tabs.end(), ',', '\t');
  BOOST_TEST(mentions(refusal(tabs), {"line 2", "line 4"}));
}

BOOST_AUTO_TEST_CASE(single_quotes_and_backslashes) {
  BOOST_TEST(read_as("'a','b','class'\n'1.5','x, y','p'\n'2','it''s','q'\n") ==
             "a: 1.5 2 | b: <x, y> <it's> | class = p q");
  BOOST_TEST(read_as("a,class\n's-Gravenhage,p\nO'Hara,q\n") ==
             "a: <'s-Gravenhage> <O'Hara> | class = p q");
  BOOST_TEST(read_as("\"a\" \"class\"\n\"5\\\" tube\" 0\n\"6\\\"\" 1\n") ==
             "a: <5\" tube> <6\"> | class = 0 1");
  BOOST_TEST(read_as("a,class\n\"C:\\\",p\n\"D:\\\",q\n") == "a: <C:\\> <D:\\> | class = p q");
}

BOOST_AUTO_TEST_CASE(footers_and_flag_rows_are_no_classes) {
  const std::string rows = "s1,1,0\ns2,2,1\ns3,4,1\n";
  for (const char* footer : {"Mean,2.3,0.67\n", "Mean,2.3,0.67\nSD,1.5,0.58\n",
                             "\nMin,1,0\nMax,4,1\n", "Std. Dev.:,1.5,0.58\n", ",Average,0.67\n"}) {
    const Table table = parsed(concat("sample,a,class\n", rows, footer));
    BOOST_TEST(table.rows == 3, footer);
    BOOST_TEST(warns(table, {"left out as", "statistics"}));
  }
  BOOST_TEST(parsed(concat("sample,a,class\n", rows, "Mean,2,0.5\nSource: survey,,\n")).rows == 3);
  BOOST_TEST(warns(parsed(concat("sample,a,class\nTotal,7,2\n", rows)), {"line 2", "totals"}));
  BOOST_TEST(parsed(concat("name,a,class\n", rows, "Max,3,0\n")).rows == 4);
  BOOST_TEST(parsed("rating,class\nAverage,p\nGood,q\nAverage,q\n").rows == 3);

  const Table orange = parsed(
      "state\tcode\tname\ta\nd\td\tstring\tc\nclass\t\tmeta\t\n"
      "ill\t1\tu\t1.5\nwell\t2\tv\t2.5\n");
  BOOST_TEST(shown(orange) == "code: <1> <2> | name: <u> <v> | a: 1.5 2.5 | state = ill well");
  BOOST_TEST(orange.columns[1].left_out == "ignored");
  BOOST_TEST(read_as("a\tb\ncontinuous\tdiscrete\n\t\n1\tp\n2\tq\n") == "a: 1 2 | b = p q");
}

BOOST_AUTO_TEST_CASE(a_header_whose_names_recur_as_values) {
  const auto row = [](int i) {
    return concat(i % 3 == 0 ? "north" : "south", i % 2 == 0 ? ",smoker" : ",never",
                  i % 5 < 2 ? ",veg" : ",mixed", i % 4 == 0 ? ",disease" : ",healthy");
  };
  BOOST_TEST(parsed(csv_of("region,smoker,diet,disease", 30, row)).label_name == "disease");
  BOOST_TEST(parsed(csv_of("north,smoker,veg,disease", 30, row)).rows == 31);
  BOOST_TEST(mentions(refusal(csv_of("region,smoker,veg,disease", 30, row)), {"--header"}));
}

BOOST_AUTO_TEST_CASE(joined_files_repeat_their_header) {
  for (const int rows : {10, 300}) {
    const auto row = [](int i) {
      return concat(i % 3 == 0 ? "red" : "blue", i % 2 == 0 ? ",p" : ",q");
    };
    const Table table = parsed(csv_of("hue,kind", rows, row) + csv_of("hue,kind", rows, row));
    BOOST_TEST(table.rows == 2 * rows);
    BOOST_TEST(warns(table, {"header", concat("line ", rows + 2)}));
  }
}

BOOST_AUTO_TEST_CASE(identifiers_that_repeat_or_have_no_name) {
  const auto visits = [](int i) { return concat(1000 + i / 4, ',', i % 7, ',', i / 4 % 2); };
  BOOST_TEST(parsed(csv_of("patient_id,a,class", 60, visits)).columns[0].left_out == "identifier");
  BOOST_TEST(parsed(csv_of("year,a,class", 60, visits)).columns[0].left_out.empty());
  const auto indexed = [](int i) { return concat(i * 389 % 997, ',', i % 7, ',', i % 2); };
  const std::string file = csv_of(",a,class", 60, indexed);
  BOOST_TEST(parsed(file).columns[0].left_out == "row number");
  BOOST_TEST(warns(parsed(file), {"'x1'", "--numeric"}));
  BOOST_TEST(parsed(file, {{"numeric", "x1"}}).columns[0].left_out.empty());
}

BOOST_AUTO_TEST_CASE(arff_dates_and_values_as_weka_reads_them) {
  const auto date = [](const char* pattern, const char* text) {
    const std::string head =
        concat("@relation r\n@attribute d date \"", pattern, "\"\n@attribute class {a b}\n@data\n");
    return read_as(concat(head, '"', text, "\",a\n?,b\n"));
  };
  BOOST_TEST(date("yy-MM-dd", "70-02-01") == "d: 31 ? | class = a b");
  BOOST_TEST(date("yyyyMMdd", "19700201") == "d: 31 ? | class = a b");
  BOOST_TEST(date("MMM yyyy", "Feb 1970") == "d: 31 ? | class = a b");
  BOOST_TEST(date("yyyy-MM-dd'T'HH:mm", "1970-01-02T18:00") == "d: 1.75 ? | class = a b");
  BOOST_TEST(read_as("@relation r\n@attribute a {not known}\n@attribute c {p q, r}\n@data\n"
                     "not known,p q\n?,r\n") == "a: <not known> ? | c = p q r");
}

BOOST_AUTO_TEST_SUITE_END()
