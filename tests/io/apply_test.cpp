#include "io/read/apply.h"

#include "io/file/file.h"
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(applying)

Selection choosing(const std::vector<std::string>& features, const Indices& chosen,
                   const std::string& label = "class") {
  Selection selection;
  selection.label_name = label;
  for (const std::string& name : features) selection.features.emplace_back().name = name;
  for (const Index feature : chosen) selection.selected.emplace_back().feature = feature;
  return selection;
}

std::string applied(const Selection& selection, std::string_view bytes) {
  std::string out;
  Progress progress;
  apply_selection_bytes(
      selection, bytes, [&out](std::string_view piece) { out += piece; }, Options(), progress);
  return out;
}

Selection c_then_a() { return choosing({"a", "b", "c"}, {2, 0}); }

BOOST_AUTO_TEST_CASE(csv_cells_stay_as_they_were) {
  BOOST_TEST(applied(c_then_a(),
                     "Title\nclass;A;b;\"c\"\r\np;1,50;2;\"x;\"\"\ny\"\r\n\r\n?; 007;;=1\r\n") ==
             "\"c\";A;class\r\n\"x;\"\"\ny\";1,50;p\r\n=1; 007;?\r\n");
  BOOST_TEST(applied(c_then_a(),
                     "\xEF\xBB\xBF"
                     "a,c\n1,2") ==
             "\xEF\xBB\xBF"
             "c,a\n2,1\n");
  BOOST_TEST(applied(c_then_a(), "a,b,c\n") == "c,a\n");
  BOOST_TEST(applied(c_then_a(), "b,a,c\nx,1,2\ny,3,4\nTotal,4,6\n") == "c,a\n2,1\n4,3\n");
  BOOST_TEST(applied(choosing({"a", "b"}, {0}), "a,b\n,1\n2,3\n") == "a\n\"\"\n2\n");
  BOOST_TEST(applied(choosing({"a", "b"}, {0}), "a\nx y\nz\n") == "a\nx y\nz\n");
}

BOOST_AUTO_TEST_CASE(missing_columns_are_all_named) {
  const auto apply = [](const Selection& selection, const char* file) {
    return message_of([&] { applied(selection, file); });
  };
  BOOST_TEST(mentions(apply(c_then_a(), "b,class\n1,p\n"), {"'c', 'a'"}));
  BOOST_TEST(mentions(apply(choosing({"a", "A"}, {0}), "A,class\n1,p\n"), {"'a'"}));
  BOOST_TEST(mentions(apply(c_then_a(), "1 1:2\n"), {"'c', 'a'"}));
  BOOST_TEST(mentions(apply(c_then_a(), "a,c\n1,2\n3\n"), {"line 3"}));
}

BOOST_AUTO_TEST_CASE(without_a_header_places_count) {
  const Selection selection = choosing({"x2", "x3", "x4"}, {2, 0}, "x1");
  BOOST_TEST(applied(selection, "1,20,30,40\n") == "40,20,1\n");
  BOOST_TEST(applied(selection, "20,30,40\n") == "40,20\n");
  BOOST_TEST(mentions(message_of([&] { applied(selection, "1,5,3,4,5\n"); }), {"5 columns"}));
}

BOOST_AUTO_TEST_CASE(arff_stays_arff) {
  BOOST_TEST(applied(c_then_a(),
                     "@relation r\n@attribute a real\n@attribute b real\n@attribute c {x,'y z'}\n"
                     "@attribute class {p,q}\n@data\n1.0,2,'y z',p,{2}\n{0 3,1 4,2 'y z'}\n") ==
             "@relation r\n@attribute c {x,'y z'}\n@attribute a real\n@attribute class {p,q}\n"
             "@data\n'y z',1.0,p,{2}\n{0 'y z',1 3}\n");
}

BOOST_AUTO_TEST_CASE(libsvm_keeps_its_indices) {
  BOOST_TEST(applied(choosing({"x1", "x2", "x3"}, {2, 0}), "+1 1:.50 2:1 3:2\n-1 2:1\n") ==
             "+1 1:.50 3:2\n-1\n");
}

BOOST_AUTO_TEST_CASE(nothing_is_dropped_but_on_purpose) {
  const Selection second = choosing({"x1", "x2"}, {1});
  BOOST_TEST(applied(second, "1:0.5 qid:3 1:1 2:2 # doc 7\n0 qid:4 1:1\n") ==
             "1:0.5 qid:3 2:2 # doc 7\n0 qid:4\n");
  BOOST_TEST(applied(second, "1:1 2:2\n1:1 3:1\n") == " 2:2\n 2:0\n");
  BOOST_TEST(applied(c_then_a(), "a\tb\tc\tclass\nc\tc\tc\td\n\t\t\tclass\n1\t2\t3\tp\n") ==
             "c\ta\tclass\nc\tc\td\n\t\tclass\n3\t1\tp\n");
  BOOST_TEST(applied(c_then_a(), "b,a,c\n\",1,2\nx,3,4\n\",5,6\nMean,3,4\nSD,2,2\n") ==
             "c,a\n2,1\n4,3\n6,5\n");
  Selection survival = choosing({"a", "b", "dead"}, {1}, "time");
  survival.features[2].left_out = "event";
  BOOST_TEST(applied(survival, "time,dead,a,b\n5,1,2,3\n") == "b,dead,time\n3,1,5\n");
  BOOST_TEST(applied(choosing({"a", "b"}, {}), "a,b,class\n1,2,p\n") == "class\np\n");
}

BOOST_AUTO_TEST_CASE(a_transposed_file_keeps_rows) {
  Selection selection = choosing({"gene", "G1", "G2", "G1_2"}, {3, 2});
  selection.options.set("transpose", "true");
  BOOST_TEST(applied(selection, "gene,S1,S2\nclass,p,q\nG1,1,2\nG2,3,4\nG1,5,6\n") ==
             "gene,S1,S2\nG1,5,6\nG2,3,4\nclass,p,q\n");
  BOOST_TEST(applied(selection, "G1,G2,G1_2\n1,2,3\n") == "G1_2,G2\n3,2\n");
  const std::string head = "!Series_title\t\"x\"\n!series_matrix_table_begin\n\"ID_REF\"\t\"S1\"\n";
  BOOST_TEST(applied(choosing({"ID_REF", "G1", "G2"}, {2}),
                     head + "\"G1\"\t1\n\"G2\"\t2\n!series_matrix_table_end\n") ==
             head + "\"G2\"\t2\n!series_matrix_table_end\n");
}

BOOST_AUTO_TEST_CASE(an_output_named_gz_is_packed) {
  const Folder folder;
  Progress progress;
  write_file(folder / "in.csv", "a,b,c\n1,2,3\n");
  apply_selection(c_then_a(), folder / "in.csv", folder / "out.csv.gz", Options(), progress);
  BOOST_TEST(read_file(folder / "out.csv.gz").substr(0, 2) == "\x1F\x8B");
  BOOST_TEST(applied(c_then_a(), read_file(folder / "out.csv.gz")) == "c,a\n3,1\n");
}

BOOST_AUTO_TEST_CASE(a_long_file_streams) {
  const std::string file = csv_of("a,b,c", 60'000, [](int i) { return concat(i, ",\"\n\",", -i); });
  std::string out;
  Index pieces = 0;
  Progress progress;
  const auto write = [&](std::string_view piece) {
    out += piece;
    ++pieces;
  };
  apply_selection_bytes(c_then_a(), file, write, Options(), progress);
  BOOST_TEST(pieces > 3);
  BOOST_CHECK(out == csv_of("c,a", 60'000, [](int i) { return concat(-i, ',', i); }));
}

BOOST_AUTO_TEST_CASE(a_failure_leaves_the_output_whole_and_a_file_can_replace_itself) {
  const Folder folder;
  Progress progress;
  write_file(folder / "in.csv", "a,b,c\n1,2,3\n4,5\n");
  write_file(folder / "out.csv", "a,b,c\n1,2,3\n");
  const auto apply = [&](const char* input) {
    apply_selection(c_then_a(), folder / input, folder / "out.csv", Options(), progress);
  };
  BOOST_TEST(mentions(message_of([&] { apply("in.csv"); }), {"line 3"}));
  BOOST_TEST(folder.files() == 2);
  apply("out.csv");
  BOOST_TEST(read_file(folder / "out.csv") == "c,a\n3,1\n");
}

BOOST_AUTO_TEST_SUITE_END()
