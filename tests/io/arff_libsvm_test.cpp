#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(arff)

const char* const kHeader =
    "% about\r\n@RELATION 'a b'\r\n\r\n@attribute size REAL % cm\r\n"
    "@Attribute 'it\\'s'\t{ none, 'a, b',\r\n \"5%\", unused}\r\n@attribute kind{p,q}\r\n@data\r\n";

BOOST_AUTO_TEST_CASE(dense_rows) {
  const Table table = parsed(concat(kHeader, "1.5, 'a, b', p\n% note\n?,5%,q % note\n-2\t?\tp\n"));
  BOOST_TEST(shown(table) == "size: 1.5 ? -2 | it's: <a, b> <5%> ? | kind = p q p");
  BOOST_TEST(table.lines == (Indices{9, 11, 12}));
}

BOOST_AUTO_TEST_CASE(sparse_rows_leave_out_zeros_and_first_values) {
  const Table table = parsed(concat(kHeader, "{0 2, 2 q}\n{}\n3,none,q\n{1 'a, b',0 ?}, {0.5}\n"));
  BOOST_TEST(shown(table) == "size: 2 0 3 ? | it's: <none> <none> <none> <a, b> | kind = q p q p");
  BOOST_TEST(table.weights == (std::vector<double>{1, 1, 1, 0.5}));
  BOOST_TEST(table.sparse_cells == 4);
}

BOOST_AUTO_TEST_CASE(declared_types_hold) {
  BOOST_TEST(read_as("@relation r\n@attribute code {1,2}\n@attribute s string\n"
                     "@attribute d date \"dd/MM/yyyy\"\n@attribute class integer\n@data\n"
                     "2,'7',01/02/1970,0\n1,NA,\"02/01/1970\",1,{2}\n") ==
             "code: <2> <1> | s: <7> <NA> | d: 31 1 | class = 0 1");
  const std::string file = "@relation r\n@attribute a {3,1}\n@attribute b {p,q}\n@data\n1,p\n3,q\n";
  BOOST_TEST(read_as(file, {{"numeric", "a"}}) == "a: 1 3 | b = p q");
}

BOOST_AUTO_TEST_CASE(faults_name_the_line) {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"1,none", "2 cells"},       {"1,none,p,4", "4 cells"}, {"1,other,p", "'other'"},
      {"big,none,p", "'big'"},     {"1,'none,p", "quote"},    {"{3 1}", "0 to 2"},
      {"{0 1, 0 2}", "twice"},     {"{0 1", "close"},         {"1,none,p,{heavy}", "'heavy'"},
      {"{0 1} 2", "after the end"}};
  for (const auto& [row, cause] : rows) {
    BOOST_TEST(mentions(refusal(concat(kHeader, row, "\n2,none,q\n")), {"line 9", cause}));
  }
  BOOST_TEST(mentions(refusal(kHeader), {"no rows"}));
  BOOST_TEST(mentions(refusal("@relation r\n@attribute a real\n"), {"@data"}));
  BOOST_TEST(mentions(refusal("@relation r\n@attribute a relational\n"), {"line 2", "relational"}));
  BOOST_TEST(mentions(refusal("@relation r\n@attribute a {x,y\n@data\n"), {"line 2", "close"}));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(libsvm)

BOOST_AUTO_TEST_CASE(rows) {
  const Table table = parsed("# about\n-1\n+1 1:0.5 3:-2 \r\n\n1.0 qid:4\t3:1e2 2:7 # note\n");
  BOOST_TEST(shown(table) == "x1: 0 0.5 0 | x2: 0 0 7 | x3: 0 -2 100 | class = -1 1 1");
  BOOST_TEST(table.lines == (Indices{2, 3, 5}));
  BOOST_TEST(table.warnings.empty());
  BOOST_TEST(read_as("cat 0:1 1:nan\ndog 1:2\n") == "x0: 1 0 | x1: ? 2 | class = cat dog");
}

BOOST_AUTO_TEST_CASE(memory_follows_the_cells_and_not_the_highest_index) {
  const Table table = parsed("0 17:1 1900000000:2\n1 17:3\n");
  BOOST_TEST(shown(table) == "x17: 1 3 | x1900000000: 2 0 | class = 0 1");
  BOOST_TEST(table.width() == 1'900'000'000);
  BOOST_TEST(table.sparse_cells == 3);
}

BOOST_AUTO_TEST_CASE(weights_events_and_labels_among_the_items) {
  BOOST_TEST(parsed("0:1.5 1:1\n1:2 1:3\n1 1:4\n").weights == (std::vector<double>{1.5, 2, 1}));
  const Table times = parsed("5 1:7 2:1\n6 1:8\n", {{"event", "x2"}});
  BOOST_TEST(times.labels == (std::vector<Code>{1, 0}));
  BOOST_TEST(times.width() == 1);
  BOOST_TEST(read_as("5 1:7 2:1\n6 1:8\n", {{"label", "x2"}}) == "class: 5 6 | x1: 7 8 | x2 = 1 0");
}

BOOST_AUTO_TEST_CASE(times_of_day_are_not_items) {
  BOOST_TEST(read_as("1970-01-02 12:00,p\n1970-01-03 06:00,q\n") == "x1: 1.5 2.25 | x2 = p q");
  BOOST_TEST(read_as("1 12:00\n2 06:00\n", {{"input_format", "csv"}, {"label", "first"}}) ==
             "x2: 0.5 0.25 | x1 = 1 2");
}

BOOST_AUTO_TEST_CASE(faults_name_the_line) {
  BOOST_TEST(mentions(refusal("1 1:1\n2 1:x\n"), {"line 2", "'1:x'"}));
  BOOST_TEST(mentions(refusal("1 1:1\n2 -1:1\n"), {"line 2", "'-1:1'"}));
  BOOST_TEST(mentions(refusal("1 1:1\n2 2:1 2:3\n"), {"line 2", "twice"}));
  BOOST_TEST(mentions(refusal("1 1:1\n2 1:inf\n"), {"line 2", "infinite"}));
}

BOOST_AUTO_TEST_CASE(a_small_file_cannot_ask_for_a_huge_table) {
  BOOST_TEST(mentions(refusal("1 99999999999999999999999:1\n"), {"line 1", "limit of 2000000000"}));
  const auto row = [](int i) { return concat(i % 2, " 400000:1"); };
  BOOST_TEST(mentions(refusal(csv_of("", 2000, row), {{"label", "x3"}}),
                      {"400000 columns", "500000000 cells"}));
}

BOOST_AUTO_TEST_SUITE_END()
