// The three kinds of target against their definitions, and what the default method finds for them.
#include "target/target.h"

#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

using Row = std::vector<double>;

VoteOutcome outcome_of(const Target& target, const VoteShares& shares) {
  VoteOutcome outcome{Points<float>(shares.rows(), target.stratum_means.cols()),
                      std::vector<float>(shares.rows())};
  for (Index i = 0; i < shares.rows(); ++i) target.set_outcome(outcome, i, &shares(i, 0), 1);
  return outcome;
}

Table number_table(Index rows, Index columns, Random& random, const RowFormula& rule) {
  Table table = normal_table(rows, columns, random);
  set_numbers(table, rule);
  return table;
}

Table survival_table(Random& random, const RowFormula& hazard, const RowFormula& censoring) {
  Table table = normal_table(1500, 40, random);
  set_survival(table, random, hazard, censoring);
  return table;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(targets)

BOOST_AUTO_TEST_CASE(the_trust_in_classes_is_the_posterior_of_the_noise_model) {
  // The votes are the true probabilities, and a fifth of the labels are then changed.
  Random random(1);
  constexpr Index kRows = 4000;
  VoteShares shares(kRows, 3);
  std::vector<Code> labels;
  for (Index i = 0; i < kRows; ++i) {
    shares.row(i) << 0.9F, 0.07F, 0.03F;
    const double draw = random.uniform();
    const Index truth = draw < 0.9 ? 0 : draw < 0.97 ? 1 : 2;
    labels.push_back(
        static_cast<Code>((truth + (random.uniform() < 0.2 ? 1 + random.below(2) : 0)) % 3));
  }
  const auto target = class_target({3, labels, {}, Row(kRows, 1)});
  const Trust trust = target->trust(outcome_of(*target, shares));
  BOOST_CHECK_SMALL(trust.wrong_share - 0.2, 0.025);
  const Row posterior{0.72 / (0.72 + 0.01), 0.056 / (0.056 + 0.093), 0.024 / (0.024 + 0.097)};
  for (Index i = 0; i < 100; ++i) BOOST_CHECK_SMALL(trust.rows[i] - posterior[labels[i]], 0.04);
}

BOOST_AUTO_TEST_CASE(the_trust_in_numbers_finds_those_that_were_replaced) {
  Random random(2);
  constexpr Index kRows = 2000;
  Row truths;
  Row values;
  for (Index i = 0; i < kRows; ++i) {
    truths.push_back(random.uniform());
    values.push_back(i % 5 == 0 ? random.uniform() : truths[i]);
  }
  const auto target = number_target({1, std::vector<Code>(kRows, 0), values, Row(kRows, 1)});
  VoteShares shares = VoteShares::Zero(kRows, target->strata);
  for (Index i = 0; i < kRows; ++i) {
    shares(i, static_cast<Index>(truths[i] * static_cast<double>(target->strata))) = 1;
  }
  const Trust trust = target->trust(outcome_of(*target, shares));
  BOOST_CHECK_SMALL(trust.wrong_share - 0.2, 0.04);
  for (Index i = 0; i < kRows; ++i) {
    if (values[i] == truths[i]) BOOST_REQUIRE_GT(trust.rows[i], 0.5);
    if (std::abs(values[i] - truths[i]) > 0.25) BOOST_REQUIRE_LT(trust.rows[i], 0.1);
  }
}

BOOST_AUTO_TEST_CASE(a_spike_is_one_stratum_and_leaves_the_rest_to_the_other_rows) {
  Row values(700, 0);
  for (Index i = 1; i <= 300; ++i) values.push_back(static_cast<double>(i));
  const auto target = number_target({1, std::vector<Code>(1000, 0), values, Row(1000, 1)});
  BOOST_CHECK_EQUAL(std::count(target->labels.begin(), target->labels.end(), 0), 700);
  BOOST_CHECK(std::is_sorted(target->labels.begin(), target->labels.end()));
  BOOST_CHECK_GE(target->strata, 5);
}

BOOST_AUTO_TEST_CASE(survival_scores_are_martingale_residuals) {
  // At time 1, one event among 5; at 2, two among 4; at 5, one among 1.
  const Row hazards{0.2, 0.7, 0.7, 0.7, 1.7};
  const std::vector<Code> events{1, 1, 1, 0, 1};
  const auto target = survival_target({2, events, {1, 2, 2, 3, 5}, Row(5, 1)});
  const double deviation = std::sqrt((0.64 + 0.09 + 0.09 + 0.49 + 0.49) / 5);
  for (Index i = 0; i < 5; ++i) {
    BOOST_CHECK_SMALL(target->responses.value[i] - (events[i] - hazards[i]) / deviation, 1e-6);
  }
}

BOOST_AUTO_TEST_CASE(a_late_entry_is_at_risk_only_from_then_on) {
  // As residuals(coxph(Surv(entry, time, event) ~ 1, ties = "breslow")) in R. At time 2, one event
  // among the first three; at 4, one among the next four; at 6, one among 1.
  const std::vector<Code> events{1, 0, 1, 0, 1};
  const auto target = survival_target(
      {2, events, {2, 5, 4, 4, 6}, Row(5, 1), default_constants(), {0, 0, 1, 2, 3}});
  const Row residuals{1 - 1 / 3.0, -1 / 3.0 - 0.25, 1 - 1 / 3.0 - 0.25, -0.25, 1 - 0.25 - 1};
  const double deviation = std::sqrt(dot(residuals, residuals) / 5);
  for (Index i = 0; i < 5; ++i)
    BOOST_CHECK_SMALL(target->responses.value[i] - residuals[i] / deviation, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_cause_of_the_entry_alone_is_not_chosen) {
  Random random(8);
  Table table = normal_table(2000, 10, random);
  set_survival(
      table, random, [](const Row& x) { return 0.6 * x[0]; }, [](const Row&) { return -1; });
  // The hazard is constant, so a row's time simply counts on from its entry.
  for (Index row = 0; row < table.rows; ++row) {
    table.entries.push_back(2 * std::exp(0.7 * table.columns[5].cells.at(row)) * random.uniform());
    table.values[row] += table.entries.back() + 1e-9;
  }
  check_found(table, {0}, 0);
  check_found(table, {0}, 0, {{"fdr", "0.01"}});
  table.entries.clear();
  check_found(table, {0, 5}, 1);
}

BOOST_AUTO_TEST_CASE(exactly_the_five_of_friedmans_first_function) {
  for (const double replaced : {0.0, 0.2}) {
    Random random(3);
    Table table = labelled(2000, 2);
    add_useless(table, 1000, random);
    set_numbers(table, [&](const Row& x) {
      if (random.uniform() < replaced) return 30 * random.uniform();
      return 10 * std::sin(3.14159265 * x[0] * x[1]) + 20 * std::pow(x[2] - 0.5, 2) + 10 * x[3] +
             5 * x[4] + normal(random);
    });
    check_found(table, {0, 1, 2, 3, 4}, 0);
  }
}

BOOST_AUTO_TEST_CASE(numbers_of_every_shape) {
  Random random(4);
  const std::vector<std::function<double(double)>> shapes{
      [&](double y) { return y + 0.3 * std::tan(3.14159265 * (random.uniform() - 0.5)); },
      [](double y) { return std::exp(2 * y); },
      [&](double y) { return (10 + y) * (random.uniform() < 0.1 ? 10 : 1); },
      [](double y) { return std::floor(std::exp(y / 2)); },
      [](double y) { return std::max(0.0, y - 1.5); }};
  for (const auto& shape : shapes) {
    const auto rule = [&](const Row& x) {
      return shape(x[1] - x[4] + x[7] + 0.3 * normal(random));
    };
    check_found(number_table(1000, 40, random, rule), {1, 4, 7}, 1);
  }
}

BOOST_AUTO_TEST_CASE(shifting_or_scaling_a_number_changes_nothing) {
  Random random(5);
  Table table = number_table(
      503, 20, random, [&](const Row& x) { return x[0] - x[1] + x[2] * x[3] + normal(random); });
  const Selection expected = select_with(table, {{"features", "8"}});
  const Row values = table.values;
  for (const double unit : {1e-200, 7.0, 1e200, -3.0}) {
    set_numbers(table, [&](Index row) { return unit * (values[row] + 1000); });
    const Selection found = select_with(table, {{"features", "8"}});
    BOOST_REQUIRE(chosen_by(found) == chosen_by(expected));
    for (Index i = 0; i < 8; ++i) {
      const Step& step = expected.selected[i];
      BOOST_CHECK_SMALL(found.selected[i].dependency - step.dependency, 1e-4);
      BOOST_CHECK_EQUAL(found.selected[i].direction, unit > 0 ? step.direction : -step.direction);
      if (step.feature < 2) BOOST_CHECK_EQUAL(step.direction, step.feature == 0 ? 1 : -1);
    }
  }
}

BOOST_AUTO_TEST_CASE(linear_u_shaped_and_paired_causes_of_survival) {
  Random random(6);
  const auto flat = [](const Row&) { return 0.0; };
  const auto linear = [](const Row& x) { return 0.5 * (x[0] - x[1]); };
  check_found(survival_table(random, linear, flat), {0, 1}, 1);
  check_found(survival_table(
                  random, [](const Row& x) { return 0.6 * (x[2] * x[2] - 1); }, flat),
              {2}, 1);
  check_found(survival_table(
                  random, [](const Row& x) { return x[3] * x[4]; }, flat),
              {3, 4}, 1);
  for (int draw = 0; draw < 3; ++draw) {
    const Indices chosen = chosen_by(
        select_with(survival_table(random, linear, [](const Row& x) { return 1.5 * x[9]; })));
    BOOST_CHECK_EQUAL(std::count(chosen.begin(), chosen.end(), 9), 0);
  }
}

BOOST_AUTO_TEST_CASE(the_target_in_another_unit_is_a_leak) {
  Random random(7);
  Table table = number_table(300, 10, random, [](const Row& x) { return std::exp(x[3]); });
  BOOST_CHECK(warns(select_with(table).warnings, "'x4' alone predicts"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
