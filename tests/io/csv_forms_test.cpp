// Each way of writing a CSV file, held to the values that it means.
#include <clocale>

#include "io/read/limits.h"
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(csv_forms)

const char* const kClean = "a,b,class\n1.5,x,p\n-2,y,q\n30,x,p\n";
const char* const kMeant = "a: 1.5 -2 30 | b: <x> <y> <x> | class = p q p";

std::string utf16(const std::u16string& text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
  }
  return bytes;
}

BOOST_AUTO_TEST_CASE(twins_of_a_clean_file_read_alike_and_without_a_warning) {
  for (const char* twin : {
           kClean,
           "a;b;class\n1.5;x;p\n-2;y;q\n30;x;p\n",
           "a;b;class\n1,5;x;p\n-2;y;q\n30;x;p\n",
           "a\tb\tclass\n1.5\tx\tp\n-2\ty\tq\n30\tx\tp\n",
           "a|b|class\n1.5|x|p\n-2|y|q\n30|x|p\n",
           "  a   b class\n1.5   x p  \n -2 \t y q\n 30   x p\n",
           "a b class\n1,5 x p\n-2 y q\n30 x p\n",
           "a,b,class\r\n1.5,x,p\r\n-2,y,q\r\n30,x,p\r\n",
           "a,b,class\r1.5,x,p\r-2,y,q\r30,x,p\r",
           "a,b,class\r\n1.5,x,p\n-2,y,q\r30,x,p",
           "\n\na,b,class\n\n1.5,x,p\n   \n-2,y,q\n,,\n30,x,p\n,,\n\n\x1A",
           "a , b , class \n 1.5 , x , p\n-2,\ty,q\xC2\xA0\n30, \"x\" ,p\n",
           "\"a\",\"b\",\"class\"\n\"1.5\",\"x\",\"p\"\n\"-2\",\"y\",\"q\"\n\"30\",\"x\",\"p\"\n",
           "a,b,class,\n1.5,x,p,\n-2,y,q,\n30,x,p,\n",
           "a,b,class,\n1.5,x,p\n-2,y,q\n30,x,p\n",
           "a,b,class\n1.5,x,p,\n-2,y,q,\n30,x,p,\n",
           "a,b,class\n15e-1,x,p\n−2,y,q\n+3E1,x,p\n",
           "\xEF\xBB\xBF\"a\",b,class\n1.5,x,p\n-2,y,q\n30,x,p\n",
           "sep=;\na;b;class\n1.5;x;p\n-2;y;q\n30;x;p\n",
           "# one, two, three\n% more\na,b,class\n1.5,x,p\n# a note\n-2,y,q\n30,x,p\n",
           "# a,b,class\n1.5,x,p\n-2,y,q\n30,x,p\n",
           "# a b class\n1.5 x p\n-2 y q\n30 x p\n",
           "```csv\na,b,class\n1.5,x,p\n-2,y,q\n30,x,p\n```\n",
           "a,b,class\n$1.50,x,p\n-$2,y,q\n$30,x,p\n",
           "a,b,class\n1.5%,x,p\n-2 %,y,q\n30%,x,p\n",
       }) {
    BOOST_TEST_CONTEXT(twin) {
      const Table table = parsed(twin);
      BOOST_TEST(shown(table) == kMeant);
      BOOST_TEST(join(table.warnings, "\n") == "");
    }
  }
}

BOOST_AUTO_TEST_CASE(titles_units_and_totals_are_passed_over_with_a_warning) {
  const std::string rows = "1,5,x,p\n2,6,y,q\n3,7,x,p\n4,8,y,q\n";
  const std::string header = "a,b,c,class\n";
  const std::vector<std::pair<std::string, std::string>> files = {
      {"Results of May\n\n" + header + rows, "line 1"},
      {"Results, north, May\n" + header + rows, "line 1"},
      {"Results,,,\n,,,\n" + header + rows, "line 1"},
      {"Made by,Ada,,\nRows,4,,\n" + header + rows, "lines 1, 2"},
      {"Sizes,,Other,\n" + header + rows, "line 1"},
      {header + "cm,kg,,\n" + rows, "line 2"},
      {header + "-,kg,-,-\n" + rows, "line 2"},
      {header + rows + "Total,26,,\n", "line 6"}};
  for (const auto& [file, place] : files) {
    BOOST_TEST_CONTEXT(file) {
      const Table table = parsed(file);
      BOOST_TEST(shown(table) == "a: 1 2 3 4 | b: 5 6 7 8 | c: <x> <y> <x> <y> | class = p q p q");
      BOOST_TEST(warns(table, {place}));
    }
  }
  BOOST_TEST(read_as("Colours\nb,class\nx,p\ny,q\n") == "b: <x> <y> | class = p q");
  BOOST_TEST(read_as("Title\n1,2,p\n3,4,q\n") == "x1: 1 3 | x2: 2 4 | x3 = p q");
  BOOST_TEST(read_as(concat("\"odd\n9,9,9\n", kClean), {{"skip", "2"}}) == kMeant);
  BOOST_TEST(read_as("b,class\nTotal,p\nPart,q\nTotal,q\n") ==
             "b: <Total> <Part> <Total> | class = p q q");
}

BOOST_AUTO_TEST_CASE(a_header_is_told_from_a_first_row) {
  BOOST_TEST(read_as("1,.5,p\n2,7,q\n") == "x1: 1 2 | x2: 0.5 7 | x3 = p q");
  BOOST_TEST(read_as("?,5,p\n2,7,q\n") == "x1: ? 2 | x2: 5 7 | x3 = p q");
  BOOST_TEST(read_as("1,2,3,p\n4,5,6,q\n") == "x1: 1 4 | x2: 2 5 | x3: 3 6 | x4 = p q");
  BOOST_TEST(read_as("x,u,p\ny,u,q\nx,v,p\n") == "x1: <x> <y> <x> | x2: <u> <u> <v> | x3 = p q p");
  BOOST_TEST(read_as("hue,kind\nx,p\ny,q\n") == "hue: <x> <y> | kind = p q");
  BOOST_TEST(read_as("2019,2020,class\n1,2,p\n3,4,q\n") == "2019: 1 3 | 2020: 2 4 | class = p q");
  BOOST_TEST(read_as("10,20,kind\n1,2,p\n3,4,q\n", {{"label", "kind"}}) ==
             "10: 1 3 | 20: 2 4 | kind = p q");
  BOOST_TEST(parsed("0,1,2,3,4,5\n.1,.2,.3,.4,.5,1\n.5,.4,.3,.2,.1,0\n").label_name == "5");
  BOOST_TEST(read_as("a,class\na,0\nb,1\n") == "a: <a> <b> | class = 0 1");
  BOOST_TEST(read_as("Na,NA,class\n1,2,p\n3,4,q\n") == "Na: 1 3 | NA: 2 4 | class = p q");
  BOOST_TEST(read_as("#,b,class\n7,x,p\n3,y,q\n") == "#: 7 3 | b: <x> <y> | class = p q");
  BOOST_TEST(read_as("\"a\" \"class\"\n\"r\" 1 \"p\"\n\"s\" 2 \"q\"\n\"t\" 3 \"p\"\n") ==
             "x1: <r> <s> <t> | a: 1 2 3 | class = p q p");
}

BOOST_AUTO_TEST_CASE(a_first_row_that_could_be_either_needs_the_flag) {
  const char* file = "0,1,2\n5,6,0\n7,8,1\n";
  BOOST_TEST(mentions(refusal(file), {"line 1", "--header yes", "--header no"}));
  BOOST_TEST(read_as(file, {{"header", "yes"}}) == "0: 5 7 | 1: 6 8 | 2 = 0 1");
  BOOST_TEST(read_as(file, {{"header", "no"}}) == "x1: 0 5 7 | x2: 1 6 8 | x3 = 2 0 1");
  BOOST_TEST(mentions(refusal("oops,2,9,0\n5,6,1,0\n7,8,1,1\n"), {"--header"}));
  BOOST_TEST(mentions(refusal("oops,2,p\n5,6,p\n7,8,q\n"), {"line 1", "'oops'"}));
}

BOOST_AUTO_TEST_CASE(quotes_hold_delimiters_quotes_and_line_breaks) {
  const Table table = parsed(
      "\"a,1\",class\n\"x,y\",p\n\"say \"\"hi\"\"\",q\n\"two\r\nlines\",p\n5\" nail,q\n"
      "\"Big\" Jim,p\n");
  BOOST_TEST(shown(table) ==
             "a,1: <x,y> <say \"hi\"> <two\r\nlines> <5\" nail> <\"Big\" Jim> | class = p q p q p");
  BOOST_TEST(table.lines == (Indices{2, 3, 4, 6, 7}));
  BOOST_TEST(mentions(refusal("a,class\n1,p\n\"2,q\n3,p\n"), {"line 3", "quote"}));
  BOOST_TEST(mentions(refusal("a,class\n1,p\n\"x,q\n\"y\",p\n"), {"line 3", "quote"}));
}

BOOST_AUTO_TEST_CASE(delimiters_within_cells_do_not_mislead) {
  BOOST_TEST(read_as("1,5;2,5;p\n3,5;4,5;q\n") == "x1: 1.5 3.5 | x2: 2.5 4.5 | x3 = p q");
  BOOST_TEST(read_as("a,class\nx;y,p\nu;v,q\n") == "a: <x;y> <u;v> | class = p q");
  BOOST_TEST(read_as("my a,class\nx 1,p\ny 2,q\n") == "my a: <x 1> <y 2> | class = p q");
  BOOST_TEST(read_as("a, cm\tclass\n1,5\tp\n2,5\tq\n") == "a, cm: 1.5 2.5 | class = p q");
  BOOST_TEST(read_as("a\tb\tclass\n\t1\tp\n2\t\tq\n") == "a: ? 2 | b: 1 ? | class = p q");
  BOOST_TEST(read_as("a;b,class\nx;y,p\nu;v,q\n", {{"delimiter", "comma"}}) ==
             "a;b: <x;y> <u;v> | class = p q");
}

BOOST_AUTO_TEST_CASE(encodings) {
  const std::string meant = "größe: 1 2 | class = €😀 q";
  const std::u16string text = u"größe\tclass\r\n1\t€😀\r\n2\tq\r\n";
  for (const bool big_endian : {false, true}) {
    BOOST_TEST(read_as(utf16(u"\uFEFF" + text, big_endian)) == meant);
    BOOST_TEST(read_as(utf16(text, big_endian)) == meant);
    BOOST_TEST(read_as(utf16(text, big_endian),
                       {{"encoding", big_endian ? "utf-16be" : "utf-16le"}}) == meant);
  }
  BOOST_TEST(mentions(refusal(utf16(u"\uFEFF" + text, false) + "x"), {"line 4", "UTF-16"}));
  const char* legacy = "a,class\n1,\x80\n2,\xE9t\xE9";
  BOOST_TEST(read_as(legacy) == "a: 1 2 | class = € été");
  BOOST_TEST(warns(parsed(legacy), {"Windows-1252", "--encoding"}));
  BOOST_TEST(parsed(legacy, {{"encoding", "windows-1252"}}).warnings.empty());
  BOOST_TEST(mentions(refusal(legacy, {{"encoding", "utf-8"}}), {"line 2", "--encoding"}));
  BOOST_TEST(read_as("a,class\n1,é\n2,e\xCC\x81\n3,q\n") == "a: 1 2 3 | class = é é q");
}

BOOST_AUTO_TEST_CASE(names_may_repeat_be_empty_or_be_in_any_script) {
  const Table table = parsed("a,a,,a_2,体重,class\n1,2,3,4,5,p\n6,7,8,9,0,q\n");
  BOOST_TEST(shown(table) == "a: 1 6 | a_3: 2 7 | x3: 3 8 | a_2: 4 9 | 体重: 5 0 | class = p q");
  BOOST_TEST(warns(table, {"repeated", "'a_3'"}));
}

BOOST_AUTO_TEST_CASE(files_that_are_no_table_are_named_as_such) {
  BOOST_TEST(mentions(refusal(""), {"empty"}));
  BOOST_TEST(mentions(refusal("\xEF\xBB\xBF"), {"empty"}));
  BOOST_TEST(mentions(refusal("\n \n"), {"empty"}));
  BOOST_TEST(mentions(refusal("a,b,class\n"), {"no rows"}));
  BOOST_TEST(mentions(refusal("class\np\nq\n"), {"no features", "--delimiter"}));
  BOOST_TEST(mentions(refusal("\x1F\x8B\x08"), {"gzip"}));
  BOOST_TEST(mentions(refusal("PK\x03\x04"), {"save the sheet as CSV"}));
  BOOST_TEST(mentions(refusal("\x01\x02\x03\x04,\x05\n"), {"binary"}));
  BOOST_TEST(mentions(refusal(kClean, {{"skip", "9"}}), {"--skip 9"}));
}

BOOST_AUTO_TEST_CASE(ragged_rows_are_refused_by_line) {
  BOOST_TEST(
      mentions(refusal("a,b,class\n1,2,p\n3,q\n5,6,p\n"), {"line 3", "2 cells", "3 columns"}));
  BOOST_TEST(mentions(refusal("a,b,class\n1,2,p\n3,4,5,q\n"), {"line 3", "4 cells"}));
  BOOST_TEST(mentions(refusal("a,b,class\n1,p\n3,4,q\n5,6,p\n"), {"line 2", "2 cells"}));
  BOOST_TEST(mentions(refusal("a,b,class\n1,p\n3,q\n"), {"line 2", "2 cells"}));
  BOOST_TEST(mentions(refusal("a,class\n1,5,p\n2,5,q\n3,5,q\n"), {"line 2", "3 cells"}));
  BOOST_TEST(mentions(refusal("1,p\n3,4,q\n5,6,p\n"), {"line 1", "2 cells"}));
  BOOST_TEST(mentions(refusal("x,p\nx,u,q\ny,v,p\nx,v,p\n"), {"cells"}));
}

BOOST_AUTO_TEST_CASE(limits) {
  BOOST_TEST(mentions(refusal(std::string(kMaxColumns, ',') + "a\n"), {"500000 columns"}));
  const std::string long_cell(kMaxCellBytes + 1, 'x');
  BOOST_TEST(
      mentions(refusal(concat(kClean, "1,", long_cell, ",p\n")), {"line 5", "1000000 bytes"}));
  BOOST_TEST(mentions(refusal(concat(kClean, "1,\"x\n", long_cell, "\n")), {"line 5", "quote"}));
}

BOOST_AUTO_TEST_CASE(rows_keep_their_values_and_lines_across_pieces) {
  constexpr int kRows = 90'000;
  const auto row = [](int i) {
    return concat(i, ".25,\"é\n", i % 7, ",\"\"\",", i % 3, ',', i % 2 == 0 ? "even" : "odd", '\r');
  };
  const std::string file = csv_of("a,b,c,class", kRows, row);
  BOOST_TEST(file.size() > 16 * kPieceBytes);
  const Table table = parsed(file);
  BOOST_REQUIRE_EQUAL(table.rows, kRows);
  Index wrong = 0;
  for (int i = 0; i < kRows; ++i) {
    const bool right = table.columns[0].cells.at(i) == i + 0.25 &&
                       table.columns[1].cells.at(i) == i % 7 &&
                       table.columns[2].cells.at(i) == i % 3 && table.labels[i] == i % 2 &&
                       table.lines[i] == 2 + 2 * i;
    wrong += right ? 0 : 1;
  }
  BOOST_TEST(wrong == 0);
  BOOST_TEST(table.columns[1].levels.back() == "é\n6,\"");
  BOOST_TEST(mentions(refusal(file + "1,2\n"), {concat("line ", 2 + 2 * kRows, " has")}));
}

BOOST_AUTO_TEST_CASE(the_locale_changes_nothing) {
  const std::string before = std::setlocale(LC_ALL, nullptr);
  for (const char* name : {"C.UTF-8", "de_DE.UTF-8", "tr_TR.UTF-8", "German"}) {
    if (std::setlocale(LC_ALL, name) != nullptr) BOOST_TEST(read_as(kClean) == kMeant);
  }
  std::setlocale(LC_ALL, before.c_str());
  BOOST_TEST(read_as(kClean) == kMeant);
}

BOOST_AUTO_TEST_CASE(a_repeated_field_is_read_as_it_was_the_first_time) {
  // These differ only in their first bytes, their length, their quotes or their column's mark.
  const std::string tail(20, 'e');
  const std::vector<std::string> fields = {"a" + tail, "b" + tail, tail,      "NA",     "\"NA\"",
                                           " x",       "\"x\"",    "\"x;y\"", "\"x;z\""};
  const std::vector<std::string> cells = {"<a" + tail + ">",
                                          "<b" + tail + ">",
                                          "<" + tail + ">",
                                          "?",
                                          "<NA>",
                                          "<x>",
                                          "<x>",
                                          "<x;y>",
                                          "<x;z>"};
  const auto row = [&](int i) { return concat(fields[i % 9], ";\"1.5\";\"1.5\";", i % 2); };
  const Table table = parsed(csv_of("word;number;code;class", 90, row), {{"nominal", "code"}});
  std::vector<std::string> expected;
  expected.reserve(90);
  for (int i = 0; i < 90; ++i) expected.push_back(cells[i % 9]);
  BOOST_TEST(cells_of(table, 0) == join(expected, " "));
  BOOST_TEST(table.columns[1].cells.at(89) == 1.5);
  BOOST_TEST(table.columns[2].levels == std::vector<std::string>{"1.5"});
}

BOOST_AUTO_TEST_SUITE_END()
