// Tables that come from memory.
#include <limits>

#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(finishing)

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Rows of two classes in turn, and no columns yet.
Table labelled(Index rows) {
  Table table;
  table.rows = rows;
  table.classes = {"p", "q"};
  for (Index row = 0; row < rows; ++row) table.labels.push_back(static_cast<Code>(row % 2));
  return table;
}

void add(Table& table, const std::string& name, const Cells& cells,
         FeatureType type = FeatureType::numeric, const std::vector<std::string>& levels = {}) {
  Column& column = table.columns.emplace_back();
  column.name = name;
  column.cells = cells;
  column.type = type;
  column.levels = levels;
}

Table with_numbers(const std::vector<double>& cells) {
  Table table = labelled(size_of(cells));
  add(table, "a", Cells::owning(cells));
  return table;
}

Table finished(const Table& table, const Settings& settings = {}) {
  return finish_table(table, options_of(settings), backwards);
}

std::string refused(const Table& table, Fault fault = Fault::data) {
  return message_of([&] { finished(table); }, fault);
}

/// Why a column of `rows` numbers is left out.
std::string reason(const std::string& name, int rows, const std::function<double(int)>& cell,
                   const Settings& settings = {}) {
  Table table = with_numbers(std::vector<double>(rows, 0.5));
  std::vector<double> cells(rows);
  for (int row = 0; row < rows; ++row) cells[row] = cell(row);
  add(table, name, Cells::owning(cells));
  return finished(table, settings).columns[1].left_out;
}

BOOST_AUTO_TEST_CASE(bad_tables) {
  BOOST_TEST(mentions(refused(labelled(2)), {"no features"}));
  BOOST_TEST(mentions(refused(with_numbers({})), {"no rows"}));
  BOOST_TEST(mentions(refused(with_numbers({1})), {"one class", "'p'"}));
  BOOST_TEST(mentions(refused(with_numbers({1, -kInfinity})), {"row 2", "column 1 ('a')"}));
  BOOST_TEST(mentions(refused(with_numbers({kMissing, kMissing})), {"no features", "empty"}));
  Table table = with_numbers({1, 2, 3});
  table.weights = {1, 1};
  BOOST_TEST(mentions(refused(table, Fault::argument), {"3 rows", "2 weights"}));
  table.weights = {1, kInfinity, 1};
  BOOST_TEST(mentions(refused(table), {"weight of row 2"}));
  table.weights = {1, 0, 1};
  BOOST_TEST(mentions(refused(table), {"two classes", "weight"}));
  table.weights.clear();
  table.labels = {0, 2, 1};
  BOOST_TEST(mentions(refused(table), {"row 2", "code 2"}));
  table.labels = {-1, -1, -1};
  BOOST_TEST(mentions(refused(table), {"missing in every row"}));
  table.labels = {0, 1, 0};
  add(table, "b", Cells::owning<Code>({0, 0, 1}), FeatureType::nominal, {"x"});
  BOOST_TEST(mentions(refused(table), {"row 3", "'b'", "code 1"}));
}

BOOST_AUTO_TEST_CASE(small_and_extreme_tables_are_ordinary) {
  BOOST_TEST(shown(finished(with_numbers({1e300, 1e-300}))) == "a: 1e+300 1e-300 | class = p q");
  BOOST_TEST(finished(with_numbers({1, 2, 3})).warnings.empty());
  BOOST_TEST(finished(with_numbers({4, 4})).warnings.empty());
}

template <class T>
void check_scan(Index rows, Index width, Index row_stride, Index column_stride) {
  std::mt19937 random(7);
  std::vector<T> memory(rows * row_stride + width * column_stride,
                        std::numeric_limits<T>::infinity());
  const auto cell = [&](Index i, Index j) -> T& {
    return memory[i * row_stride + j * column_stride];
  };
  Table table = labelled(rows);
  table.labels[2] = -1;
  Indices missing(width);
  for (Index j = 0; j < width; ++j) {
    for (Index i = 0; i < rows; ++i) {
      const bool gap = random() % 701 == 0 || i == 2 || (i == rows - 1 && j == width - 1);
      cell(i, j) = gap ? std::numeric_limits<T>::quiet_NaN() : std::numeric_limits<T>::max();
      missing[j] += gap && i != 2 ? 1 : 0;
    }
    add(table, concat('c', j), Cells(&cell(0, j), row_stride));
  }
  Indices counted;
  for (const Column& column : finished(table).columns) counted.push_back(column.missing);
  BOOST_TEST(counted == missing);
  cell(rows - 2, width - 1) = -std::numeric_limits<T>::infinity();
  BOOST_TEST(mentions(refused(table), {concat("row ", rows - 1, ", column ", width, " ")}));
  BOOST_TEST(finished(table, {{"ignore", concat('c', width - 1)}}).rows == rows);
}

BOOST_AUTO_TEST_CASE(every_cell_is_seen_in_any_layout_and_nothing_between_them) {
  for (const auto& [rows, width] : {std::pair<Index, Index>{50'003, 3}, {13, 4099}}) {
    check_scan<double>(rows, width, width, 1);
    check_scan<double>(rows, width, 1, rows);
    check_scan<float>(rows, width, width + 1, 1);
    check_scan<float>(rows, width, 2, 2 * rows);
  }
}

BOOST_AUTO_TEST_CASE(classes_and_levels_are_numbered_by_first_appearance) {
  Table table = labelled(4);
  table.classes = {"unused", "q", "p", "q"};
  table.labels = {2, 3, -5, 1};
  const Cells codes = Cells::owning<Code>({2, -1, -1, 0});
  add(table, "n", codes, FeatureType::nominal, {"x", "y", "caf\xE9"});
  add(table, "o", codes, FeatureType::ordinal, {"low", "mid", "high"});
  const Table result = finished(table);
  BOOST_TEST(result.labels == (std::vector<Code>{0, 1, -1, 1}));
  BOOST_TEST(result.columns[0].levels == (std::vector<std::string>{"café", "x"}));
  BOOST_TEST(shown(result) == "n: <café> ? ? <x> | o: <high> ? ? <low> | class = p q ? q");
  BOOST_TEST(result.columns[1].cells.at(0) == 2);
  BOOST_TEST(result.unlabeled_rows == 1);
  BOOST_TEST(result.missing_cells == 2);
  BOOST_TEST(cells_of(finished(table, {{"numeric", "o"}}), 1) == "2 ? ? 0");
}

BOOST_AUTO_TEST_CASE(the_options_change_types) {
  Table table = with_numbers({7, -0.0, 0, kMissing});
  add(table, "b", Cells::owning<Code>({1, 0, 2, 1}), FeatureType::nominal, {"2.5", "10", "x"});
  const Table result = finished(table, {{"nominal", "A"}, {"numeric", "b"}});
  BOOST_TEST(shown(result) == "a: <7> <0> <0> ? | b: 10 2.5 ? 10 | class = p q p q");
  BOOST_TEST(warns(result, {"'x'", "2 missing cells"}));
  const auto both = [&] { finished(table, {{"nominal", "*"}, {"numeric", "b"}}); };
  BOOST_TEST(mentions(message_of(both, Fault::option), {"'b'", "both"}));
}

BOOST_AUTO_TEST_CASE(identifiers_are_left_out) {
  BOOST_TEST(reason("n", 50, [](int i) { return i + 1; }) == "row number");
  BOOST_TEST(reason("n", 300, [](int i) { return i + 7001; }) == "row number");
  BOOST_TEST(reason("index", 50, [](int i) { return i * 7 % 50; }) == "row number");
  BOOST_TEST(reason("PatientId", 8, [](int i) { return i * 7919 % 1000; }) == "identifier");
  BOOST_TEST(reason("n", 50, [](int i) { return i; }, {{"numeric", "n"}}).empty());
  const auto row = [](int i) {
    return concat("k", i, ",said so ", i, " times,c", i % 20, ',', i % 2);
  };
  const std::string file = csv_of("code,remark,city,class", 60, row);
  const Table table = parsed(file);
  BOOST_TEST(table.columns[0].left_out == "identifier");
  BOOST_TEST(table.columns[1].left_out == "text");
  BOOST_TEST(table.columns[2].left_out.empty());
  BOOST_TEST(warns(table, {"'code'", "'remark'", "--nominal"}));
  BOOST_TEST(parsed(file, {{"nominal", "code"}}).columns[0].left_out.empty());
}

BOOST_AUTO_TEST_CASE(measurements_are_kept) {
  BOOST_TEST(reason("n", 12, [](int i) { return i + 1; }).empty());
  BOOST_TEST(reason("year", 70, [](int i) { return 1950 + i; }).empty());
  BOOST_TEST(reason("rank", 50, [](int i) { return i * 7 % 50; }).empty());
  BOOST_TEST(reason("income", 500, [](int i) { return 100000 + 977 * i; }).empty());
  BOOST_TEST(reason("lipid", 500, [](int i) { return i * 7919 % 100003; }).empty());
  BOOST_TEST(reason("price index", 500, [](int i) { return i * 7919 % 100003; }).empty());
  BOOST_TEST(reason("Reynolds number", 500, [](int i) { return 100000 + 977 * i; }).empty());
  BOOST_TEST(reason("site_id", 500, [](int i) { return i % 40; }).empty());
  BOOST_TEST(reason("id", 50, [](int i) { return i + 0.5; }).empty());
}

BOOST_AUTO_TEST_CASE(labels_that_are_no_classes) {
  const auto outcome = [](int rows, const std::function<std::string(int)>& label) {
    const auto file = csv_of("a,class", rows, [&](int i) { return concat(i % 3, ',', label(i)); });
    return refusal(file) == "(no error)" ? target_name(parsed(file).target) : refusal(file);
  };
  BOOST_TEST(outcome(6, [](int i) { return concat(i, ".25"); }) == "number");
  BOOST_TEST(outcome(99, [](int i) { return concat(i * 31); }) == "number");
  BOOST_TEST(mentions(outcome(99, [](int i) { return concat('k', i); }), {"identifier"}));
  BOOST_TEST(outcome(99, [](int i) { return concat(i % 5, ".5"); }) == "class");
  BOOST_TEST(outcome(200, [](int i) { return concat(i % 40); }) == "class");
}

BOOST_AUTO_TEST_CASE(lists_of_columns) {
  const Table table = parsed("Age,gene_1,gene_22,é1,a*,class\n1,1,1,1,1,p\n2,2,2,2,2,q\n");
  const auto named = [&](const char* items) {
    return named_columns(table, options_of({{"include", items}}), "include");
  };
  BOOST_TEST(named("gene_22, age,Age") == (Indices{2, 0}));
  BOOST_TEST(named("GENE*") == (Indices{1, 2}));
  BOOST_TEST(named("gene_?,?1") == (Indices{1, 3}));
  BOOST_TEST(named("a*") == (Indices{4}));
  BOOST_TEST(named("*") == (Indices{0, 1, 2, 3, 4}));
  const auto miss = [&](const char* items) {
    return message_of([&] { named(items); }, Fault::option);
  };
  BOOST_TEST(mentions(miss("gene22"), {"--include", "did you mean 'gene_22'"}));
  BOOST_TEST(mentions(miss("zzz*"), {"'zzz*'", "the columns are"}));
  BOOST_TEST(mentions(miss("class"), {"is the label"}));
}

BOOST_AUTO_TEST_SUITE_END()
