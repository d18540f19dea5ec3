// Tables with a feature in each row, labels in a second file, and GEO's series matrix.
#include "io/file/file.h"
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(transposed)

const char* const kGenes = "gene\tS1\tS2\tS3\nG1\t1.5\t2\t3\nG2\t4\t\t6\n";
const char* const kGenesMeant = "gene: <S1> <S2> <S3> | G1: 1.5 2 3 | G2: 4 ? 6 | ";

struct WithLabels {
  Settings operator()(const std::string& labels, Settings more = {{"transpose", "true"}}) const {
    write_file(folder / "labels.csv", labels);
    more.emplace_back("labels", folder / "labels.csv");
    return more;
  }
  Folder folder;
};

BOOST_AUTO_TEST_CASE(labels_are_matched_by_name) {
  const WithLabels with;
  for (const char* labels : {"sample,class\nS3,p\nS1,p\nS2,q\n", "class;id\nq;S2\np;S3\np;S1\n",
                             "id,class,age\ns1,p,7\ns2,q,8\ns3,p,9\n"}) {
    const Table table = parsed(kGenes, with(labels));
    BOOST_TEST(shown(table) == concat(kGenesMeant, "class = p q p"));
    BOOST_TEST(table.columns[0].left_out == "identifier");
  }
  const Table partial = parsed(kGenes, with("sample,class\nS1,p\nS2,q\nS9,q\n"));
  BOOST_TEST(warns(partial, {"'S3'", "'S9'"}));
  BOOST_TEST(partial.unlabeled_rows == 1);
  BOOST_TEST(read_as("a,id\n1,007\n2,7\n", with("id,kind\n7,p\n007,q\n", {})) ==
             "a: 1 2 | id: <007> <7> | kind = q p");
  const Settings survival = {{"transpose", "true"}, {"label", "days"}, {"event", "dead"}};
  const Table times = parsed(kGenes, with("id,days,dead\nS1,5,1\nS2,6,0\nS3,7,1\n", survival));
  BOOST_TEST(times.labels == (std::vector<Code>{1, 0, 1}));
  BOOST_TEST(times.values == (std::vector<double>{5, 6, 7}));
}

BOOST_AUTO_TEST_CASE(faults_name_their_cause) {
  const WithLabels with;
  const char* good = "sample,class\nS1,p\nS2,q\nS3,p\n";
  BOOST_TEST(mentions(refusal(kGenes, with(good, {})), {"'G1'", "'S1'", "--transpose"}));
  BOOST_TEST(
      mentions(refusal(kGenes, with(concat(good, "S1,q\n"))), {"'S1' twice", "lines 2 and 5"}));
  BOOST_TEST(mentions(refusal(kGenes, with(concat(good, "S4\n"))), {"labels file", "line 5"}));
  BOOST_TEST(mentions(refusal(kGenes, with("class\np\nq\np\n")), {"one column"}));
  BOOST_TEST(
      mentions(refusal(concat(kGenes, "G3\t1\tlow\t2\n"), with(good)), {"column 3, row 'G3'"}));
}

BOOST_AUTO_TEST_CASE(the_label_may_be_a_row) {
  const Settings turned = {{"transpose", "true"}};
  BOOST_TEST(read_as("A title\ngene,S1,S2,S3\nclass,p,q,p\nG1,1.5,2,3\nG2,4,,6\n", turned) ==
             concat(kGenesMeant, "class = p q p"));
  BOOST_TEST(read_as("class,p,q,p\nG1,1,2,3\n", turned) == "G1: 1 2 3 | class = p q p");
  BOOST_TEST(read_as("1,2,3\n0,1,0\n", turned) == "x1: 1 2 3 | x2 = 0 1 0");
  const Table noted =
      parsed("id,about,S1,S2,S3\nG1,kinase,1,2,3\nG2,ligase,4,5,6\nclass,,0,1,0\n", turned);
  BOOST_TEST(noted.rows == 3);
  BOOST_TEST(warns(noted, {"'about'"}));
}

BOOST_AUTO_TEST_CASE(a_table_that_looks_transposed_gets_a_hint) {
  const auto row = [](int i) { return concat('G', i, ',', i % 3, ',', i % 5, ',', i % 4); };
  BOOST_TEST(warns(parsed(csv_of("gene,S1,S2,S3", 30, row)), {"--transpose", "--labels"}));
  BOOST_TEST(!warns(parsed(csv_of("name,age,size,kind", 30, row)), {"--transpose"}));
}

std::string series(const std::string& characteristics, const std::string& rows) {
  return concat("!Series_title\t\"A 5\" study\"\n\n!Sample_title\t\"a\"\t\"b\"\t\"c\"\n",
                characteristics,
                "!series_matrix_table_begin\n\"ID_REF\"\t\"GSM1\"\t\"GSM2\"\t\"GSM3\"\n", rows);
}

BOOST_AUTO_TEST_CASE(a_series_matrix_brings_its_labels) {
  const std::string state =
      "!Sample_characteristics_ch1\t\"state: ill\"\t\"state: well\"\t\"state: ill\"\n";
  const std::string rows = "\"p1\"\t1\t2\tnull\n\"p2\"\t4\t5\t6\n";
  const std::string end = "!series_matrix_table_end\n";
  BOOST_TEST(read_as(series(state, rows + end)) ==
             "ID_REF: <GSM1> <GSM2> <GSM3> | p1: 1 2 ? | p2: 4 5 6 | state = ill well ill");
  const std::string shifted = series(
      "!Sample_characteristics_ch1\t\"sex: f\"\t\"state: well\"\t\"sex: m\"\n"
      "!Sample_characteristics_ch1\t\"state: ill\"\t\"\"\t\"state: ill\"\n",
      rows + end);
  BOOST_TEST(mentions(refusal(shifted), {"GEO", "--label", "'sex'", "'state'"}));
  BOOST_TEST(parsed(shifted, {{"label", "state"}}).labels == (std::vector<Code>{0, 1, 0}));
  BOOST_TEST(mentions(refusal(series(state, rows)), {"cut short"}));
  BOOST_TEST(mentions(refusal(series(state, end)), {"no values"}));
}

BOOST_AUTO_TEST_SUITE_END()
