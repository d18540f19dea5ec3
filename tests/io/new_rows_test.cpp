// Rows to predict for are read as the columns that a model was fitted on were.
#include "io/read/new_rows.h"

#include "data/levels.h"
#include "io/file/file.h"
#include "reading.h"

BOOST_AUTO_TEST_SUITE(new_rows)
using namespace reading;

/// The rows of `text`, a batch to a line, as a model of all candidates of `training` reads them.
std::string read_after(const Table& training, const std::string& text,
                       const Settings& settings = {}, Index cells = kWholeFile) {
  std::vector<Column> inputs;
  for (const Column& column : training.columns) {
    if (column.left_out.empty()) inputs.push_back(column);
  }
  const Options options =
      options_for_new_rows(options_of(settings), options_of({{"missing", "-9"}}));
  Progress progress;
  TextSource source(text, options, progress);
  std::vector<std::string> batches;
  const auto use = [&](const Table& batch) {
    std::vector<std::string> columns;
    for (Index j = 0; j < size_of(batch.columns); ++j) columns.push_back(cells_of(batch, j));
    batches.push_back(join(columns, " | "));
  };
  read_new_rows(source, inputs, options, cells, use, progress, backwards);
  return join(batches, "\n");
}

std::string refusal_after(const Table& training, const std::string& text) {
  return message_of([&] { read_after(training, text); });
}

BOOST_AUTO_TEST_CASE(columns_go_by_name_and_keep_their_types) {
  const Table training = parsed("a,zip,class\n1.5,01,p\n2,07,q\n", {{"nominal", "zip"}});
  BOOST_TEST(read_after(training, "note,ZIP,a\nhello,01,-9\n,02,4\nbye,,NA\n") ==
             "? 4 ? | <01> <02> ?");
  BOOST_TEST(
      mentions(refusal_after(training, "b,c\n1,2\n"), {"2 columns of the model: 'a', 'zip'"}));
  BOOST_TEST(
      mentions(refusal_after(training, "a,zip\n1,1\nlow,2\n"), {"line 3", "--missing '-9,low'"}));
  BOOST_TEST(mentions(refusal_after(training, "a,zip\n1,1\ninf,2\n"), {"line 3", "infinite"}));
  BOOST_TEST(read_after(parsed("a,class\n1.5,p\n2,q\n"), "a\n3\n4\n") == "3 4");
}

BOOST_AUTO_TEST_CASE(a_row_of_empty_cells_keeps_its_place) {
  const Table training = parsed("a,class\n1.5,p\n2,q\n");
  BOOST_TEST(read_after(training, "a,b\n,\n1,2\n\n,\n3,4\n,\n") == "? 1 ? 3 ?");
  BOOST_TEST(read_after(training, "a\n\"\"\n1\n\"\"\n2\n\n") == "? 1 ? 2");
}

BOOST_AUTO_TEST_CASE(the_training_settles_what_new_cells_leave_open) {
  const auto after = [](const std::string& cells, const std::string& cell,
                        const Settings& settings = {}) {
    const std::string training = "a;class\n" + cells + ";q\n";
    std::string read;
    const std::string error =
        message_of([&] { read = read_after(parsed(training, settings), "a;b\n" + cell + ";u\n"); });
    return read.empty() ? error : read;
  };
  BOOST_TEST(after("13/01/1970;p\n01/01/1970", "02/01/1970") == "1");
  BOOST_TEST(after("01/13/1970;p\n01/01/1970", "02/01/1970") == "31");
  BOOST_TEST(mentions(after("01/13/1970;p\n01/01/1970", "14/01/1970"), {"--date-order"}));
  BOOST_TEST(mentions(after("1970-01-13;p\n1970-01-01", "02/01/1970"), {"day or the month"}));
  BOOST_TEST(after("1,5;p\n2,25", "1,125") == "1.125");
  BOOST_TEST(after("1,5;p\n2,25", "1.5") == "1.5");
  BOOST_TEST(after("45:30;p\n50:00", "12:00") == format_number(12.0 / (24 * 60)));
  BOOST_TEST(after("3 kg;p\n4 kg", "5 kg") == "5");
  BOOST_TEST(mentions(after("3 kg;p\n4 kg", "5 lb"), {"'lb'", "'kg'"}));
  BOOST_TEST(after("3;p\nfailed;p\n4", "timeout", {{"numeric", "a"}}) == "?");
  BOOST_TEST(after("x;p\n;p\n;q\nx", "") == "<(blank)>");
}

BOOST_AUTO_TEST_CASE(a_file_without_a_header_may_lack_its_label) {
  const Table training = parsed("p,1.5,7.5\nq,2.5,3.5\np,0.5,6.5\n", {{"label", "first"}});
  BOOST_TEST(read_after(training, "q,4.5,2.5\nq,5.5,1.5\n") == "4.5 5.5 | 2.5 1.5");
  BOOST_TEST(read_after(training, "4.5,2.5\n5.5,1.5\n") == "4.5 5.5 | 2.5 1.5");
  BOOST_TEST(mentions(refusal_after(training, "3,1,4,1\n5,9,2,6\n"), {"no header and 4 columns"}));
}

BOOST_AUTO_TEST_CASE(every_format_is_read) {
  const Table training = parsed("p 1:1.5\nq 2:2.5\n", {{"input_format", "libsvm"}});
  BOOST_TEST(read_after(training, "0 2:3 9:1\n0 7:1\n") == "0 0 | 3 0");
  BOOST_TEST(read_after(training,
                        "@relation r\n@attribute x2 numeric\n@attribute x9 numeric\n"
                        "@attribute x1 numeric\n@data\n{0 3,1 5}\n{2 4}\n") == "0 4 | 3 0");
  const std::string turned = "gene,S1,S2\nx2,1.5,2.5\nx1,3.5,4.5\n";
  BOOST_TEST(mentions(refusal_after(training, turned), {"--transpose"}));
  BOOST_TEST(read_after(training, turned, {{"transpose", "true"}}) == "3.5 4.5 | 1.5 2.5");
  const Folder folder;
  write_file(folder / "samples.csv", "sample,x1\nS2,60\nS1,50\n");
  BOOST_TEST(read_after(training, "gene,S1,S2\nx2,1.5,2.5\n",
                        {{"transpose", "true"}, {"labels", folder / "samples.csv"}}) ==
             "50 60 | 1.5 2.5");
}

BOOST_AUTO_TEST_CASE(levels_match_in_the_spellings_of_other_programs) {
  BOOST_TEST(places_of_levels({"1.10", "2.0", "true", "aa", "1.100", "9007199254740993"},
                              {"1.1", "1.10", "2", "TRUE", "AA", "9007199254740992"}) ==
             (std::vector<Code>{1, 2, 3, -1, -1, -1}));
}

BOOST_AUTO_TEST_CASE(batches_hold_every_row_once) {
  const Table training = parsed("a,class\n1.5,p\n2,q\n");
  const std::string text = csv_of("b,a", 300, [](int i) { return concat("u,", i); });
  std::string batches = read_after(training, text, {}, 40);
  BOOST_TEST(std::count(batches.begin(), batches.end(), '\n') > 1);
  std::replace(batches.begin(), batches.end(), '\n', ' ');
  BOOST_TEST(batches == read_after(training, text));
}

BOOST_AUTO_TEST_SUITE_END()
