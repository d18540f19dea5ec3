// The fitted model against the true probabilities and means of generated tables.
#include "data/levels.h"
#include "planted_targets.h"
#include "predict/fitted_model.h"

namespace gbfrs::testing {
namespace {

FittedModel model_on_all_columns(const Table& table, const Settings& settings = {}) {
  Run run(options_of(settings));
  return {summarize(table, run), first_indices(size_of(table.columns)), run};
}

Numbers predicted(const FittedModel& model, const Table& table, const char* threads = "1") {
  Run run(options_of({{"threads", threads}}));
  return model.predict(table, run);
}

/// The root mean square of one output's differences from the truth.
double error_of(const FittedModel& model, const Table& table, Index output,
                const RowFormula& truth) {
  const Numbers values = predicted(model, table);
  double squares = 0;
  for (Index row = 0; row < table.rows; ++row)
    squares +=
        std::pow(values[row * model.outputs() + output] - truth(cells_of_row(table, row)), 2);
  return std::sqrt(squares / static_cast<double>(table.rows));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(models)

BOOST_AUTO_TEST_CASE(probabilities_are_the_true_ones_for_even_and_rare_classes) {
  for (const double intercept : {0.0, -3.3}) {
    Random random(1);
    const auto truth = [=](const RowCells& x) {
      return 1 / (1 + std::exp(-intercept - x[0] - 0.5 * x[1]));
    };
    const Table table = ruled_table(4000, 3, 0, random,
                                    [&](const RowCells& x) { return random.uniform() < truth(x); });
    BOOST_CHECK_LT(error_of(model_on_all_columns(table), normal_table(500, 3, random), 1, truth),
                   intercept == 0 ? 0.04 : 0.025);
  }
}

BOOST_AUTO_TEST_CASE(a_number_follows_a_line_a_calendar_and_many_levels) {
  Random random(2);
  const auto truth = [](const RowCells& x) {
    return 100 + x[0] + (std::lround(x[1]) % 4 == 0 ? 2 : 0) + std::sin(x[2]);
  };
  const auto draw = [&](Index rows) {
    Table table = normal_table(rows, 1, random);
    add_numbers(table, [&](Index) { return random.below(52); });
    add_levels(table, FeatureType::nominal, 100, [&](Index) { return random.below(100); });
    set_numbers(table, [&](const RowCells& x) { return truth(x) + normal(random); });
    return table;
  };
  // Least squares on the 152 true terms would leave sqrt(152 / 8000), or 0.14.
  BOOST_CHECK_LT(error_of(model_on_all_columns(draw(8000)), draw(500), 0, truth), 0.25);
}

BOOST_AUTO_TEST_CASE(useless_columns_give_the_shares_of_the_classes) {
  Random random(3);
  Table table = labelled(900, 3);
  add_useless(table, 5, random);
  add_levels(table, FeatureType::nominal, 400, [&](Index) { return random.below(400); });
  const FittedModel model = model_on_all_columns(table);
  BOOST_CHECK_LT(error_of(model, table, 2, [](const RowCells&) { return 1 / 3.0; }), 0.05);
}

BOOST_AUTO_TEST_CASE(a_higher_hazard_is_a_higher_risk) {
  Random random(4);
  Table table = normal_table(1500, 2, random);
  set_survival(
      table, random, [](const RowCells& x) { return x[0]; }, [](const RowCells&) { return 0; });
  Table grid = labelled(5, 2);
  add_numbers(grid, [](Index row) { return row - 2; });
  add_numbers(grid, [](Index) { return 0; });
  const Numbers risks = predicted(model_on_all_columns(table), grid);
  BOOST_CHECK(std::adjacent_find(risks.begin(), risks.end(), std::greater_equal<>()) ==
              risks.end());
}

BOOST_AUTO_TEST_CASE(names_decide_and_an_unseen_level_is_a_gap) {
  Random random(5);
  Table table = mixed_table(600, 3, random);
  Run run(options_of({}));
  table = finish_table(table, run.options, run.for_each());
  const FittedModel model = model_on_all_columns(table);
  const Numbers expected = predicted(model, table);
  for (Index row = 0; row < table.rows; ++row)
    BOOST_REQUIRE_SMALL(expected[3 * row] + expected[3 * row + 1] + expected[3 * row + 2] - 1,
                        1e-12);
  Table other = table;
  other.labels.clear();
  // The gaps of the fifth column become a new level, which comes first.
  Column& levels = other.columns[4];
  std::vector<Code> codes = codes_of(levels, table.rows);
  for (Code& code : codes) ++code;
  levels.levels.insert(levels.levels.begin(), "unseen");
  levels.cells = Cells::owning(std::move(codes));
  std::reverse(other.columns.begin(), other.columns.end());
  BOOST_CHECK(predicted(model, other) == expected);
  other.columns.pop_back();
  BOOST_CHECK_EXCEPTION(predicted(model, other), Error, is_fault(Fault::data, "no column 'x1'"));
}

BOOST_AUTO_TEST_CASE(the_same_on_any_threads_and_from_bytes_that_hold_no_rows) {
  Random random(6);
  Table table = mixed_table(1500, 3, random);
  rewrite_column(table, 0, [](Index row, double x) { return row == 0 ? 0.123456789 : x; });
  const FittedModel model = model_on_all_columns(table);
  const std::string bytes = model.to_bytes();
  BOOST_CHECK(bytes == model_on_all_columns(table, {{"threads", "3"}}).to_bytes());
  BOOST_CHECK(predicted(FittedModel(bytes), table, "3") == predicted(model, table));
  const double cell = table.columns[0].cells.at(0);
  BOOST_CHECK(bytes.find(std::string(reinterpret_cast<const char*>(&cell), sizeof cell)) ==
              std::string::npos);
  BOOST_CHECK_EXCEPTION(FittedModel(bytes.substr(0, bytes.size() / 2)), Error,
                        is_fault(Fault::data, "damaged"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
