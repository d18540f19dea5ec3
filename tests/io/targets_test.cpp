// What the label of a file is taken to be: classes, a number or a survival time.
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(file_targets)

using Texts = std::vector<std::string>;

Texts classes_of(const Texts& labels, const Settings& settings = {}) {
  const auto row = [&](int i) { return concat(i % 3, ',', labels[i % labels.size()]); };
  return parsed(csv_of("a,class", 400, row), settings).classes;
}

BOOST_AUTO_TEST_CASE(labels_that_differ_stay_apart) {
  BOOST_TEST(classes_of({"1.1", "1.10", "2.0"}) == (Texts{"1.1", "1.10", "2"}));
  BOOST_TEST(classes_of({"1.1", "1.10", "2"}, {{"numeric", "class"}}) == (Texts{"1.1", "2"}));
  BOOST_TEST(classes_of({"01", "1"}) == (Texts{"01", "1"}));
  BOOST_TEST(classes_of({"1", "+1", "1.0", "0.50"}) == (Texts{"1", "0.5"}));
  const Texts long_ones = {"5", "1234567890123456789", "1234567890123456790"};
  BOOST_TEST(classes_of(long_ones) == long_ones);
  BOOST_TEST(parsed("9007199254740992 1:1\n9007199254740993 1:2\n").classes.size() == 2U);
}

std::string prices(const std::string& header, const std::function<int(int)>& first) {
  return csv_of(header, 60,
                [&](int i) { return concat(first(i), ',', i % 7, ',', 100 + i, ".5"); });
}

BOOST_AUTO_TEST_CASE(a_continuous_last_column_is_predicted_as_a_number) {
  const auto mixed = [](int i) { return i % 3; };
  const auto sorted = [](int i) { return i / 20; };
  for (const std::string& file :
       {prices("age,a,price", mixed), prices("age,a,price", sorted), prices("", mixed)}) {
    const Table table = parsed(file);
    BOOST_CHECK(table.target == TargetKind::number);
    BOOST_TEST(table.values.at(3) == 103.5);
  }
  BOOST_TEST(parsed(prices("", sorted)).classes == (Texts{"0", "1", "2"}));
  BOOST_TEST(parsed(prices("age,a,price", mixed), {{"target", "class"}}).label_name == "age");
}

BOOST_AUTO_TEST_CASE(the_option_target_overrules_the_look) {
  const Table table = parsed("a,y\n1,3\n2,\n3,5\n", {{"target", "number"}});
  BOOST_TEST(table.labels == (std::vector<Code>{0, -1, 0}));
  BOOST_TEST(parsed("a,y\n1,3 kg\n2,4 kg\n", {{"target", "number"}}).values ==
             (std::vector<double>{3, 4}));
  BOOST_TEST(mentions(refusal("a,y\n1,3\n2,high\n", {{"target", "number"}}), {"line 3", "'high'"}));
  const std::string stray = prices("b,a,target", [](int i) { return i % 3; }) + "1,1,n.d.\n";
  BOOST_TEST(mentions(refusal(stray), {"line 62", "'n.d.'", "--missing"}));
  BOOST_TEST(parsed(stray, {{"missing", "n.d."}}).unlabeled_rows == 1);
}

Table survival(const Texts& events) {
  const auto row = [&](int i) { return concat(10 + i, ',', events[i], ',', i % 2); };
  return parsed(csv_of("time,status,a", static_cast<int>(events.size()), row),
                {{"event", "status"}});
}

BOOST_AUTO_TEST_CASE(events_in_their_usual_spellings) {
  for (const Texts& events : std::vector<Texts>{{"1", "0", "", "1.0"},
                                                {"TRUE", "false", "NA", "True"},
                                                {"yes", "No", "?", "yes"},
                                                {"Dead", "Alive", "", "dead"},
                                                {"2", "1", "", "2"}}) {
    const Table table = survival(events);
    BOOST_CHECK(table.target == TargetKind::survival);
    BOOST_TEST(table.label_name == "time");
    BOOST_TEST(table.labels == (std::vector<Code>{1, 0, -1, 1}));
    BOOST_TEST(table.values[3] == 13);
    BOOST_TEST(table.columns[0].left_out == "event");
    BOOST_TEST(static_cast<bool>(warns(table, {"2 is the event"})) == (events[0] == "2"));
  }
  BOOST_TEST(mentions(message_of([] { survival({"0", "1", "2"}); }), {"line 4", "'2'"}));
  BOOST_TEST(mentions(message_of([] { survival({"dead", "lost"}); }), {"line 3", "'lost'"}));
}

BOOST_AUTO_TEST_CASE(a_column_of_counts_is_no_feature) {
  const Table table = parsed("a,kind,n\n1,p,3\n2,q,5\n", {{"counts", "n"}});
  BOOST_TEST(table.counts == (std::vector<double>{3, 5}));
  BOOST_TEST(table.columns[1].left_out == "counts");
  BOOST_TEST(table.label_name == "kind");
  BOOST_TEST(
      mentions(refusal("a,n,class\n1,x,p\n2,1,q\n", {{"counts", "n"}}), {"line 2", "count"}));
  BOOST_TEST(
      mentions(refusal("a,n,class\n1,1,p\n", {{"counts", "n"}, {"weights", "n"}}, Fault::option),
               {"weights"}));
  // Each of these labels stands for many rows, as a class does.
  const auto row = [](int i) { return concat(i % 3, ",50,", i); };
  BOOST_TEST(parsed(csv_of("a,n,class", 30, row), {{"counts", "n"}}).classes.size() == 30U);
}

BOOST_AUTO_TEST_SUITE_END()
