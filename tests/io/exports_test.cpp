// What surveys, laboratories and other programs export.
#include <fstream>

#include "base/options/mentions.h"
#include "io/file/checksum.h"
#include "io/file/file.h"
#include "io/read/table_file.h"
#include "reading.h"

BOOST_AUTO_TEST_SUITE(exports)
using namespace reading;

std::string answers(int i) {
  return concat('r', i, '\t', i % 3 == 0 ? "good" : "poor", '\t', i % 2 == 0 ? "yes" : "no");
}

BOOST_AUTO_TEST_CASE(further_header_rows_are_no_data) {
  for (const std::string more :
       {"Response ID\tHow was it?\tWould you return?",
        "Response ID\tHow was it?\tReturn?\n{ImportId:0}\t{ImportId:1}\t{ImportId:2}",
        "#q2:types\tcategorical\tcategorical", "# a remark\n#q2:types\tcategorical\tcategorical"}) {
    BOOST_TEST_INFO_SCOPE(more);
    BOOST_TEST(read_as(csv_of("id\tq\tclass\n" + more, 40, answers)) ==
               read_as(csv_of("id\tq\tclass", 40, answers)));
    const auto with_age = [](int i) { return concat(answers(i), '\t', 20 + i % 7); };
    const std::string first = more.substr(0, more.find('\n'));
    if (first[1] == ' ') continue;
    BOOST_TEST(parsed(csv_of("id\tq\tclass\tage\n" + first + "\tAge", 40, with_age)).rows == 40);
  }
  // A first row with one rare answer, or with one that others share, is data.
  BOOST_TEST(parsed(csv_of("id\tq\tclass\nr\tsuperb\tyes", 40, answers)).rows == 41);
  BOOST_TEST(parsed(csv_of("id\tq\tclass\nr\t\tperhaps", 40, answers)).rows == 41);
}

BOOST_AUTO_TEST_CASE(a_header_may_start_with_a_hash) {
  const auto row = [](int i) { return concat('s', i, '\t', i, ".5\t", i % 2); };
  for (const char* corner : {"#SampleID", "#Sample ID", "# sample"}) {
    const Table table =
        parsed(csv_of(concat("# made today\n", corner, "\tbody mass\tclass"), 30, row));
    BOOST_TEST(table.rows == 30);
    BOOST_TEST(table.columns.at(1).name == "body mass");
  }
  BOOST_TEST(parsed(csv_of("# id\tq\tclass", 30, answers)).columns.at(1).name == "q");
}

BOOST_AUTO_TEST_CASE(columns_beside_the_samples_are_left_out) {
  const Folder folder;
  write_file(folder / "labels.csv", "sample,group\nS1,p\nS2,q\nS3,p\nS4,q\n");
  const Settings genes = {{"transpose", "true"}, {"labels", folder / "labels.csv"}};
  const auto check = [&](const std::string& text, const Settings& settings) {
    const Table table = parsed(text, settings);
    BOOST_TEST(cells_of(table, 1) == "1 2 3 4", text);
    BOOST_TEST(cells_of(table, 2) == "5 6 7 8", text);
  };
  const std::string rows = "g1\t1\t2\t3\t4\ng2\t5\t6\t7\t8\ng3\t1\t1\t2\t2\n";
  for (const char* head : {"# counts\n#OTU ID", "# OTU ID", "#1.2\t\t\t\t\n3\t4\t\t\t\nName"})
    check(concat(head, "\tS1\tS2\tS3\tS4\n", rows), genes);
  const std::string annotated =
      "Geneid\tStart\tS1\tS2\tS3\tS4\tLength\ng1\t900\t1\t2\t3\t4\t50\ng2\t10;20\t5\t6\t7\t8\t70\n";
  check(annotated, genes);
  BOOST_TEST(warns(parsed(annotated, genes), {"not samples: 'Start', 'Length'"}));
  check(annotated + "class\t\tp\tq\tp\tq\t\n", {{"transpose", "true"}, {"ignore", "Start,Length"}});
  // A sample without a label is still a row.
  BOOST_TEST(parsed("id\tS1\tS2\tS9\ng1\t1\t2\t3\ng2\t4\t6\t5\n", genes).unlabeled_rows == 1);
}

Table with_labels(const std::function<std::string(int)>& label, const Settings& settings = {}) {
  return parsed(csv_of("a,class", 120, [&](int i) { return concat(i % 11, ".5,", label(i)); }),
                settings);
}

BOOST_AUTO_TEST_CASE(codes_for_a_missing_label_draw_a_warning) {
  for (const std::string code : {"-9", "-999", "99", "998", "9999", "-88", "999.9"}) {
    for (const double step : {1.0, 0.01}) {
      const int values = step == 1 ? 2 : 120;
      const auto label = [&](int i) {
        return i % 10 == 0 ? code : concat(1 + step * (i % values));
      };
      BOOST_TEST(warns(with_labels(label), {"--missing '" + code + "'"}));
      BOOST_TEST(with_labels(label, {{"missing", code}}).unlabeled_rows == 12);
    }
  }
  BOOST_TEST(warns(with_labels([](int i) { return i % 9 == 0   ? "."
                                                  : i % 2 == 0 ? "p"
                                                               : "q"; }),
                   {"--missing '.'"}));
  for (const char* error : {"#NULL!", "#DIV/0!", "#NAME?", "#WERT!", "#NV"}) {
    const Table table = with_labels([&](int i) { return i < 5 ? error : i % 2 == 0 ? "p" : "q"; });
    BOOST_TEST(table.unlabeled_rows == 5);
  }
  BOOST_TEST(with_labels([](int i) { return concat(i % 10); }).warnings.empty());
  BOOST_TEST(with_labels([](int i) { return concat(i % 3 - 1); }).warnings.empty());
  BOOST_TEST(with_labels([](int i) { return concat(i * 1.5 - 99); }).warnings.empty());
}

BOOST_AUTO_TEST_CASE(many_whole_numbers_stay_classes_with_a_warning) {
  const auto age = [](int i) { return concat(30 + i % 24); };
  BOOST_TEST(with_labels(age).classes.size() == 24);
  BOOST_TEST(warns(with_labels(age), {"24 classes", "--target number"}));
  BOOST_TEST(with_labels(age, {{"target", "class"}}).warnings.empty());
}

BOOST_AUTO_TEST_CASE(error_texts_of_many_columns_need_one_flag) {
  const std::string text = csv_of("D1,D2,D3,D4,class", 40, [](int i) {
    const auto cell = [i](const char* error) { return i % 9 == 0 ? error : concat(i, ".5"); };
    return concat(cell("overflow"), ",no such atom,", cell("no ring"), ',',
                  i % 2 == 0 ? "failed" : "timeout", ',', i % 2);
  });
  BOOST_TEST(mentions(refusal(text), {"2 columns", "--numeric 'D1,D3'"}));
  const Table table = parsed(text, {{"numeric", "D*"}});
  BOOST_TEST(table.columns[0].missing == 5);
  BOOST_TEST(warns(table, {"left out as empty: 'D2', 'D4'"}));
}

BOOST_AUTO_TEST_CASE(a_name_with_a_comma_needs_no_escape) {
  const Table table =
      parsed("a,\"w(2, 5)\",b,class\n1,2,3,p\n2,1,4,q\n", {{"ignore", "w(2, 5),b"}});
  BOOST_TEST(table.columns[0].left_out.empty());
  BOOST_TEST(table.columns[1].left_out + table.columns[2].left_out == "ignoredignored");
}

BOOST_AUTO_TEST_CASE(advice_keeps_its_marks_through_a_saved_form) {
  const std::string message = "use " + option_text("missing", {"'--", "it's", "a,b"}) + " then";
  BOOST_TEST(without_marks(message) == R"(use --missing ''\''--,it'\''s,a\,b' then)");
  BOOST_TEST(with_marks(without_marks(message)) == message);
}

BOOST_AUTO_TEST_CASE(orange_files_follow_its_rules) {
  const std::string head =
      "w\ta\ty\tz\tnote\nc\tc\td\td\tstring\nweight\tunit=mg\\ per\\ l\tclass\tclass\t\n";
  const std::string text = head + "2\t1.5\tp\tu\tx\n3\t~\tq\tv\n4\t2.5\tp\n";
  const Table table = parsed(text);
  BOOST_TEST(shown(table) == "w: 2 3 4 | a: 1.5 ? 2.5 | z: <u> <v> ? | note: <x> ? ? | y = p q p");
  BOOST_TEST(table.weights == (std::vector<double>{2, 3, 4}));
  BOOST_TEST(table.columns[2].left_out + table.columns[3].left_out == "ignoredignored");
  BOOST_TEST(parsed(text, {{"ignore", "w"}}).weights.empty());
  BOOST_TEST(parsed(text, {{"label", "z"}}).label_name == "z");
}

BOOST_AUTO_TEST_CASE(a_characteristic_does_not_hide_another) {
  const auto label_of = [](const std::string& lines) {
    const Table table = parsed("!Series_title\tt\n" + lines +
                               "!series_matrix_table_begin\nID_REF\tGSM1\tGSM2\ng1\t1\t2\n"
                               "!series_matrix_table_end\n");
    return concat(table.label_name, ": ", join(table.classes, " "));
  };
  const std::string one = "!Sample_characteristics_ch1\t";
  const std::string two = "!Sample_characteristics_ch2\t";
  BOOST_TEST(label_of(one + "t: pool\tt: pool\n" + two + "t: ill\tt: well\n") == "t_ch2: ill well");
  BOOST_TEST(label_of(one + "t: pool\tt: pool\n" + one + "t: ill\tt: well\n") == "t_2: ill well");
  BOOST_TEST(label_of(one + "liver\tliver\n" + one + "ill\twell\n") ==
             "characteristics_2: ill well");
  BOOST_TEST(label_of(two + "t: ill\tt: well\n") == "t: ill well");
}

BOOST_AUTO_TEST_CASE(a_sparse_arff_row_leaves_out_the_first_date_and_string) {
  BOOST_TEST(
      read_as("@relation r\n@attribute d date yyyy-MM-dd\n@attribute s string\n"
              "@attribute class {p,q}\n@data\n{}\n{0 1970-01-05,1 one,2 q}\n{1 two}\n{}\n") ==
      "d: 0 4 0 0 | s: <one> <one> <two> <one> | class = p q p p");
}

BOOST_AUTO_TEST_CASE(an_ignored_column_keeps_no_long_text) {
  const auto row = [](int i) {
    return concat(i % 7, ',', i, std::string(i == 0 ? 1 : 500, 'n'), ',', i % 2);
  };
  const Table table = parsed(csv_of("a,note,class", 50, row), {{"ignore", "note"}});
  BOOST_TEST(table.columns[1].levels == (std::vector<std::string>{"0n", "(long text)"}));
}

BOOST_AUTO_TEST_CASE(a_file_that_changes_between_passes_is_refused) {
  const Folder folder;
  const std::string table = csv_of("id,a", 900, [](int i) { return concat('s', i, ',', i % 7); });
  const std::string labels = csv_of("id,y", 900, [](int i) { return concat('s', i, ',', i % 2); });
  for (const std::string changed : {"table.csv", "labels.csv"}) {
    write_file(folder / "table.csv", table);
    write_file(folder / "labels.csv", labels);
    TableFile file(folder / "table.csv", options_of({{"labels", folder / "labels.csv"}}),
                   {40, 40, 1});
    Progress progress;
    const BatchUser drop = [](const Table& /*batch*/, Index /*first_row*/) {};
    BOOST_REQUIRE(!file.read(
        drop, [] {}, progress, backwards));
    file.read_again(drop, progress, backwards);
    std::fstream(folder / changed, std::ios::in | std::ios::out | std::ios::binary).seekp(8) << '1';
    BOOST_TEST(mentions(message_of([&] { file.read_again(drop, progress, backwards); }, Fault::io),
                        {"has changed"}));
  }
}

BOOST_AUTO_TEST_CASE(a_checksum_follows_the_bytes_and_not_their_pieces) {
  const std::string text = csv_of("id\tq\tclass", 20, answers);
  const auto sum = [](std::string_view bytes, std::size_t piece) {
    Checksum checksum;
    for (std::size_t at = 0; at < bytes.size(); at += piece) checksum.add(bytes.substr(at, piece));
    return checksum.value();
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    BOOST_TEST(sum(text, at + 1) == sum(text, text.size()));
    BOOST_TEST(sum(std::string(text).replace(at, 1, "~"), 50) != sum(text, 50));
  }
}

BOOST_AUTO_TEST_CASE(a_long_run_of_empty_lines_is_counted_and_passed_over) {
  const Table table = parsed("a,class\n" + std::string(200'000, '\n') + "1,p\r\n\r\n2,q\n");
  BOOST_TEST(table.lines == (Indices{200'002, 200'004}));
}

BOOST_AUTO_TEST_SUITE_END()
