// Groups, times of entry, the coding of events, and several outcomes.
#include <set>

#include "data/roles/finish.h"
#include "data/roles/groups.h"
#include "data/roles/table_reading.h"
#include "io/file/file.h"
#include "io/read/apply.h"
#include "reading.h"
#include "rows_as_text.h"

BOOST_AUTO_TEST_SUITE(studies)
using namespace reading;

using Codes = std::vector<Code>;
using Words = std::vector<std::string>;

Column numbers_named(const std::string& name, std::vector<double> cells) {
  return {name, FeatureType::numeric, Cells::owning(std::move(cells)), {}, {}};
}

BOOST_AUTO_TEST_CASE(a_group_is_its_value_in_any_spelling) {
  const Table table = parsed(
      "id,a,class\n7,1,p\n7.0,2,q\nb,3,p\n9007199254740993,4,q\n9007199254740992,5,p\n b,6,q\n",
      {{"group", "id"}});
  BOOST_TEST(table.columns[0].left_out == "group");
  BOOST_TEST(table.groups[0] == table.groups[1]);
  BOOST_TEST(table.groups[2] == table.groups[5]);
  BOOST_TEST(std::set(table.groups.begin(), table.groups.end()).size() == 4U);
  Table numbers;
  numbers.rows = 2;
  take_groups(numbers_named("id", {7, 0x1p53}), numbers);
  BOOST_TEST(numbers.groups == (std::vector{table.groups[0], table.groups[4]}));
}

BOOST_AUTO_TEST_CASE(only_a_row_that_is_used_needs_a_group) {
  const Settings settings = {{"group", "id"}};
  BOOST_TEST(mentions(refusal("id,a,class\n1,1,p\n,2,q\n", settings), {"group of row 2 (line 3)"}));
  BOOST_TEST(parsed("id,a,class\n1,1,p\n,2,\n2,3,q\n", settings).unlabeled_rows == 1);
}

BOOST_AUTO_TEST_CASE(an_entry_comes_before_its_time) {
  const Settings settings = {{"event", "e"}, {"entry", "from"}};
  const std::string rows = "a,from,time,e\n1,0,2,1\n2,1.5,3,0\n";
  BOOST_TEST(parsed(rows, settings).entries == (std::vector<double>{0, 1.5}));
  BOOST_TEST(mentions(refusal(rows + "3,5,4,1\n", settings), {"row 3 (line 4) is 5", "is 4"}));
  const Table unseen = parsed(rows + "3,4,4,1\n4,,5,1\n", settings);
  BOOST_TEST(unseen.labels == (Codes{1, 0, -1, -1}));
  BOOST_TEST(warns(unseen, {"never seen at risk"}));
  BOOST_TEST(mentions(refusal(rows, {{"entry", "from"}}, Fault::option), {"--event"}));
}

Table with_events(const std::string& name, const Words& events, const std::string& value = "") {
  const auto row = [&](int i) { return concat(i % 2, ',', 10 + i, ',', events[i]); };
  return parsed(csv_of("a,time," + name, static_cast<int>(events.size()), row),
                {{"event", name}, {"event_value", value}});
}

BOOST_AUTO_TEST_CASE(event_values_pick_one_of_competing_risks) {
  BOOST_TEST(with_events("e", {"0", "1", "2.0", "", "3"}, "2,3").labels == (Codes{0, 0, 1, -1, 1}));
  BOOST_TEST(with_events("e", {"1", "2", "1"}, "1").labels == (Codes{1, 0, 1}));
  BOOST_TEST(with_events("e", {"Heart", "lost", "cancer"}, "heart").labels == (Codes{1, 0, 0}));
  BOOST_TEST(with_events("e", {"yes", "FALSE", "no"}, "0").labels == (Codes{0, 1, 1}));
  BOOST_TEST(warns(with_events("e", {"heart", "lost"}, "heart,cancr"), {"'cancr'", "never"}));
  BOOST_TEST(mentions(message_of([] { with_events("e", {"0", "1", "2"}); }), {"--event-value"}));
  BOOST_TEST(
      mentions(refusal("a,time\n1,2\n", {{"event_value", "1"}}, Fault::option), {"--event"}));
}

BOOST_AUTO_TEST_CASE(a_name_that_says_censored_is_not_passed_in_silence) {
  for (const char* name : {"CNSR", "censored", "is_censored", "isAlive", "cens", "OS.censor"}) {
    BOOST_TEST_INFO_SCOPE(name);
    BOOST_TEST(warns(with_events(name, {"1", "0"}), {"opposite coding", "--event-value '0'"}));
    BOOST_TEST(warns(with_events(name, {"yes", "no"}), {"opposite coding"}));
    BOOST_TEST(!warns(with_events(name, {"dead", "alive"}), {"coding"}));
    const Table told = with_events(name, {"1", "0"}, "0");
    BOOST_TEST(told.labels == (Codes{0, 1}));
    BOOST_TEST(!warns(told, {"coding"}));
  }
  for (const char* name : {"status", "uncensored", "not_censored", "licensed"}) {
    BOOST_TEST(!warns(with_events(name, {"1", "0"}), {"coding"}));
  }
}

BOOST_AUTO_TEST_CASE(a_plus_marks_a_censored_time) {
  for (const char delimiter : {',', ';'}) {
    const auto row = [&](int i) {
      return concat(i % 3, delimiter, i, delimiter == ',' ? ".5" : ",5", i % 4 == 1 ? "+" : "");
    };
    const Table table = parsed(csv_of(concat('a', delimiter, "months"), 40, row));
    BOOST_REQUIRE(table.target == TargetKind::survival);
    for (int i = 0; i < 40; ++i) {
      BOOST_TEST(table.values[i] == i + 0.5);
      BOOST_TEST(table.labels[i] == (i % 4 == 1 ? 0 : 1));
    }
  }
  const std::string grades = "a,class\n1,1+\n2,2+\n3,0\n4,3+\n";
  BOOST_TEST(parsed(grades).classes.size() == 4U);
  BOOST_TEST(parsed(grades, {{"target", "survival"}}).labels == (Codes{0, 0, 1, 0}));
}

BOOST_AUTO_TEST_CASE(times_that_cannot_be_right_draw_a_warning) {
  const Settings settings = {{"label", "t"}, {"event", "e"}};
  BOOST_TEST(warns(parsed("a,t,e\n1,4,Dead\n2,,Alive\n3,5,Dead\n", settings),
                   {"every censored row lacks a time in 't'"}));
  BOOST_TEST(!warns(parsed("a,t,e\n1,4,1\n2,,0\n3,5,0\n4,6,0\n", settings), {"censored"}));
  const std::string dates = "a,from,t,e\n1,2015-01-01,2016-04-28,1\n2,2015-02-01,2017-09-28,0\n";
  BOOST_TEST(warns(parsed(dates, settings), {"calendar dates", "--entry"}));
  BOOST_TEST(!warns(parsed(dates, {{"label", "t"}, {"event", "e"}, {"entry", "from"}}), {"dates"}));
}

/// "fat=number sex=<f m>".
std::string kinds_of(const Table& table) {
  Words kinds;
  for (const Outcome& outcome : table.outcomes) {
    const bool number = outcome.target == TargetKind::number;
    kinds.push_back(outcome.name + (number ? "=number" : "=<" + join(outcome.classes, " ") + ">"));
  }
  return join(kinds, " ");
}

std::string panel(int rows) {
  return csv_of("y_fat,a,y_grade,y_sex,id", rows, [](int i) {
    if (i == 3) return std::string(",1,,,");
    return concat(i == 2 ? "" : concat(i, ".5"), ',', i % 5, ',', i % 2, ',', "fm"[i % 2], ",s",
                  i / 4);
  });
}

BOOST_AUTO_TEST_CASE(outcomes_are_typed_as_labels_are) {
  const Table table = parsed(panel(40), {{"outcomes", "y_*"}});
  BOOST_CHECK(table.target == TargetKind::several);
  BOOST_TEST(kinds_of(table) == "y_fat=number y_grade=<0 1> y_sex=<f m>");
  BOOST_TEST(table.columns.size() == 2U);
  BOOST_TEST(Codes(table.labels.begin(), table.labels.begin() + 5) == (Codes{0, 0, 0, -1, 0}));
  BOOST_TEST(table.outcomes[0].labels[2] == -1);
  BOOST_TEST(table.outcomes[0].values[4] == 4.5);
  BOOST_TEST(kinds_of(parsed(panel(40), {{"outcomes", "y_sex,y_grade"}, {"numeric", "y_grade"}})) ==
             "y_sex=<f m> y_grade=number");
  const Table one = parsed(panel(40), {{"outcomes", "y_s*"}});
  BOOST_TEST(shown(one) == shown(parsed(panel(40), {{"label", "y_sex"}})));
  for (const char* option : {"label", "event", "group"}) {
    BOOST_TEST(mentions(refusal(panel(40), {{"outcomes", "y_*"}, {option, "y_sex"}}, Fault::option),
                        {"outcome", option}));
  }
}

BOOST_AUTO_TEST_CASE(an_outcome_with_one_value_is_named) {
  const std::string rows = "a,u,v,w\n1,0,p,5\n2,0,q,5\n";
  BOOST_TEST(warns(parsed(rows, {{"outcomes", "u,v"}}), {"only one value: 'u'"}));
  BOOST_TEST(mentions(refusal(rows, {{"outcomes", "u,w"}}), {"every outcome"}));
}

BOOST_AUTO_TEST_CASE(batches_of_a_file_are_read_as_the_whole_is) {
  const auto times = [](int i) { return concat(i % 3, ',', i, i > 200 && i % 2 == 0 ? "+" : ""); };
  for (const auto& [text, settings] : std::vector<std::pair<std::string, Settings>>{
           {panel(300), {{"outcomes", "y_*"}, {"group", "id"}}},
           {csv_of("a,weeks", 300, times), {}}}) {
    TableFile whole(std::string_view(text), options_of(settings));
    TableFile streamed(std::string_view(text), options_of(settings), {20, 20, 1});
    const RowsAsText rows = rows_as_text(streamed, backwards);
    BOOST_TEST(rows.batches > 2);
    BOOST_TEST(rows.text == rows_as_text(whole, backwards).text);
  }
}

BOOST_AUTO_TEST_CASE(the_first_batch_settles_the_kinds_of_outcomes) {
  const Options options = options_of({{"outcomes", "u,v"}});
  const auto read = [&](TableReading& reading, std::vector<double> u) {
    Table batch;
    batch.rows = 3;
    batch.columns = {numbers_named("a", {1, 2, 3}), numbers_named("u", std::move(u)),
                     numbers_named("v", {0, 1, 0})};
    reading.read(batch, Options());
    check_rows(batch, Options(), backwards);
    reading.settle(batch);
    return kinds_of(batch);
  };
  TableReading one(options);
  TableReading other(options);
  BOOST_TEST(read(one, {0.5, 1.5, 2.5}) == "u=number v=<0 1>");
  BOOST_TEST(read(one, {1, 1, 2}) == "u=number v=<0 1>");
  BOOST_TEST(read(other, {1, 1, 2}) == "u=<1 2> v=<0 1>");
  BOOST_TEST(mentions(message_of([&] { one.join(other); }), {"outcome 1", "--numeric"}));
}

std::string songs(const std::string& relation, const std::string& rows = "0,1,5,6\n1,0,7,8\n") {
  return "@relation '" + relation +
         "'\n@attribute happy {0,1}\n@attribute calm {0,1}\n@attribute a numeric\n"
         "@attribute b numeric\n@data\n" +
         rows;
}

BOOST_AUTO_TEST_CASE(a_relation_declares_its_labels) {
  BOOST_TEST(kinds_of(parsed(songs("songs: -C 2"))) == "happy=<0 1> calm=<1 0>");
  BOOST_TEST(kinds_of(parsed(songs("songs: -split 3 -C -2"))) == "a=<5 7> b=<6 8>");
  const Table sparse = parsed(songs("songs: -C 2", "{1 1,3 6}\n{0 1,2 7}\n"));
  BOOST_TEST(kinds_of(sparse) == "happy=<0 1> calm=<1 0>");
  BOOST_TEST(cells_of(sparse, 0) + " | " + cells_of(sparse, 1) == "0 7 | 6 0");
  const Table one = parsed(songs("songs: -C 2"), {{"label", "calm"}});
  BOOST_TEST(warns(one, {"further labels of the file: 'happy'"}));
  BOOST_TEST(one.columns[0].left_out == "ignored");
  BOOST_TEST(parsed(songs("songs-weka.filters.Filter: -C 2")).label_name == "b");
}

BOOST_AUTO_TEST_CASE(a_libsvm_row_may_have_several_labels) {
  const std::string rows = "10,2 1:1\n2 2:3\n 1:4\n1 1:5\n";
  const Table table = parsed(rows);
  BOOST_TEST(kinds_of(table) == "class_1=<0 1> class_2=<1 0> class_10=<1 0>");
  BOOST_TEST(table.outcomes[1].labels == (Codes{0, 0, 1, 1}));
  BOOST_TEST(cells_of(table, 0) == "1 0 4 5");
  BOOST_TEST(read_as(rows, {{"label", "class_2"}}) ==
             "x1: 1 0 4 5 | x2: 0 3 0 0 | class_2 = 1 1 0 0");
  BOOST_TEST(kinds_of(parsed("1 1:1\n2 1:3\n", {{"outcomes", "class_*"}})) ==
             "class_1=<1 0> class_2=<0 1>");
}

BOOST_AUTO_TEST_CASE(a_labels_file_gives_outcomes_groups_and_covariates) {
  const Folder folder;
  write_file(folder / "samples.csv", "sample,age,u,v,donor\nS2,50,p,x,d1\nS1,60,q,y,d2\n");
  const Table table = parsed("gene,S1,S2\ng1,1.5,2.5\n", {{"transpose", "true"},
                                                          {"labels", folder / "samples.csv"},
                                                          {"outcomes", "u,v"},
                                                          {"group", "donor"},
                                                          {"adjust", "age"}});
  BOOST_TEST(kinds_of(table) == "u=<q p> v=<y x>");
  BOOST_TEST(table.groups.size() == 2U);
  BOOST_TEST(table.columns.at(2).name + ": " + cells_of(table, 2) == "age: 60 50");
}

/// Applies a selection of the feature `chosen`, with the covariate age if there is one.
std::string applied(const std::string& text, const Settings& settings, Index chosen) {
  const Table table = parsed(text, settings);
  Selection selection;
  selection.label_name = table.label_name;
  for (const Outcome& outcome : table.outcomes) selection.outcomes.push_back(outcome.name);
  for (const Column& column : table.columns) {
    selection.features.push_back(
        {column.name, column.type, 0, column.name == "age" ? "adjust" : column.left_out});
  }
  selection.selected.emplace_back().feature = chosen;
  std::string out;
  Progress progress;
  apply_selection_bytes(
      selection, text, [&](std::string_view piece) { out += piece; }, Options(), progress);
  return out;
}

BOOST_AUTO_TEST_CASE(apply_keeps_outcomes_roles_and_covariates) {
  BOOST_TEST(applied("u,id,a,b,age,v\np,1,2,3,40,x\nq,2,4,5,50,y\n",
                     {{"outcomes", "u,v"}, {"group", "id"}},
                     2) == "b,age,id,u,v\n3,40,1,p,x\n5,50,2,q,y\n");
  BOOST_TEST(applied("from,time,e,a,b\n0,2,1,5,6\n1,3,0,7,8\n", {{"event", "e"}, {"entry", "from"}},
                     3) == "b,from,e,time\n6,0,1,2\n8,1,0,3\n");
  const Table copy = parsed(applied(songs("songs: -C 3"), {{"outcomes", "happy,a"}}, 1));
  BOOST_TEST(kinds_of(copy) == "happy=<0 1> a=<5 7>");
  BOOST_TEST(copy.columns.at(0).name == "b");
  BOOST_TEST(applied("1,2 1:1 2:5\n2 2:3\n", {}, 1) == "1,2 2:5\n2 2:3\n");
}

BOOST_AUTO_TEST_SUITE_END()
