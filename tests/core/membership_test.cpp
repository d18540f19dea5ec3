// The measures of method robust against their definitions, and the suspect labels.
#include "model/ball_vote.h"
#include "model/stratum_balls.h"
#include "planted.h"
#include "select/suspects.h"

namespace gbfrs::testing {
namespace {

/// The balls are made anew without the row.
std::vector<double> shares_by_definition(const Sample& sample, const Partition& balls,
                                         const std::vector<double>& trust, const Indices& slots,
                                         Index row) {
  std::vector<double> shares(sample.strata, 0);
  double total = 0;
  for (Indices ball : balls) {
    ball.erase(std::remove(ball.begin(), ball.end(), row), ball.end());
    if (ball.empty()) continue;
    double weight = 0;
    for (const Index i : ball) weight += sample.weights[i] * trust[i];
    double distance = 0;
    for (const float* column : sample.columns_of(slots)) {
      double center = 0;
      for (const Index i : ball) center += sample.weights[i] * trust[i] * column[i] / weight;
      distance += std::pow(column[row] - center, 2);
    }
    const double vote = weight * std::exp(-sample.target->sharpness * distance /
                                          std::pow(slots.size(), sample.constants.size_power));
    total += vote;
    shares[sample.labels[ball.front()]] += vote;
  }
  for (double& share : shares) share /= total;
  return shares;
}

double area_under_curve(const std::vector<double>& scores, const std::vector<bool>& positive) {
  double wins = 0;
  double pairs = 0;
  for (Index i = 0; i < size_of(scores); ++i) {
    for (Index j = 0; j < size_of(scores) && positive[i]; ++j) {
      if (positive[j]) continue;
      wins += scores[i] == scores[j] ? 0.5 : static_cast<double>(scores[i] > scores[j]);
      ++pairs;
    }
  }
  return wins / pairs;
}

Suspects suspects_in(const Table& table, const Settings& settings) {
  Run run(options_of(settings));
  return find_suspects(table, select_with(table, settings), run);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(ball_memberships)

BOOST_AUTO_TEST_CASE(the_dependency_on_mixed_columns_follows_its_definition) {
  for (const TargetKind kind : {TargetKind::classes, TargetKind::number}) {
    Random random(1);
    Table table = mixed_table(203, 3, random);
    if (kind == TargetKind::number) {
      set_numbers(table, [&](Index row) { return table.labels[row] + random.uniform(); });
    }
    Trust trust;
    for (Index row = 0; row < table.rows; ++row) {
      table.weights.push_back(0.5 + random.uniform());
      trust.rows.push_back(0.1 + 0.9 * random.uniform());
    }
    Run run(options_of({}));
    const Summary summary = summarize(whole_table(table), run);
    const Evidence evidence(summary, {}, run);
    const Sample& sample = evidence.sample;
    const Target& target = *sample.target;
    const VoteLoss loss = target.loss(trust);
    const Partition balls = stratum_balls(evidence, run);
    const BallVote vote(sample, balls, trust, run.workers);
    const std::vector<Indices> additions{{1}, {2}, {4}, {5}};
    for (const Indices& chosen : {Indices{}, {0}, {3, 6, 0}}) {
      const std::vector<double> sums = vote.dependency_sums(chosen, additions, 0, sample.size());
      for (Index k = 0; k < size_of(additions); ++k) {
        const Indices subset = with(chosen, additions[k].front());
        const VoteShares found = vote.shares(subset, sample.size());
        double expected = 0;
        for (Index row = 0; row < sample.size(); ++row) {
          const auto shares = shares_by_definition(sample, balls, trust.rows, subset, row);
          double error = target.scored() ? sample.responses.value[row] : 0;
          for (Index c = 0; c < sample.strata; ++c) {
            BOOST_REQUIRE_SMALL(found(row, c) - shares[c], 0.015);
            if (target.scored()) error -= shares[c] * target.stratum_means(c, 0);
          }
          expected +=
              sample.weights[row] *
              (target.scored()
                   ? loss.gain *
                         std::log(loss.floor + loss.slope / (1 + std::pow(error / loss.width, 2)))
                   : std::log((1 - sample.constants.floor) * shares[sample.labels[row]] +
                              sample.constants.floor / 3));
        }
        BOOST_CHECK_SMALL((sums[k] - expected) / 203, 2e-3);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(kept_distances_change_no_bit) {
  Random random(4);
  const Table table = mixed_table(203, 3, random);
  Run run(options_of({}));
  const Summary summary = summarize(whole_table(table), run);
  const Evidence evidence(summary, {}, run);
  const Partition balls = stratum_balls(evidence, run);
  const Trust trust = evidence.sample.target->trust_at_first();
  const BallVote plain(evidence.sample, balls, trust, run.workers);
  const BallVote keeping(evidence.sample, balls, trust, run.workers);
  keeping.keep_distances(100);
  // The subset grows, shrinks and changes, and some rows skip a step.
  for (const Indices& chosen : {Indices{}, {0}, {0, 3}, {0, 3, 6}, {0, 3}, {0, 6}, {0, 6, 3}}) {
    const Index rows = chosen.size() == 2 ? 48 : 203;
    BOOST_CHECK(keeping.dependency_sums(chosen, {{1}, {4}}, 0, rows) ==
                plain.dependency_sums(chosen, {{1}, {4}}, 0, rows));
    BOOST_CHECK(keeping.shares(chosen, rows) == plain.shares(chosen, rows));
  }
}

BOOST_AUTO_TEST_CASE(relevance_is_the_share_of_variance_between_the_classes) {
  Random random(2);
  Table table = labelled(40000, 2);
  for (const double gap : {0.0, 1.0, 2.0}) {
    add_numbers(table, [&](Index row) { return gap * table.labels[row] + normal(random); });
  }
  add_levels(table, FeatureType::nominal, 2,
             [](Index row) { return row % 10 < 2 ? 1 - row % 2 : row % 2; });
  const std::vector<double> expected{0, 0.25 / 1.25, 0.5, 0.6 * 0.6};
  const Selection selection = select_with(table, {{"features", "1"}});
  for (Index c = 0; c < 4; ++c)
    BOOST_CHECK_SMALL(selection.features[c].relevance - expected[c], 0.01);
}

BOOST_AUTO_TEST_CASE(flipped_labels_are_the_suspects) {
  for (const char* name : {"wine", "wdbc"}) {
    for (int seed = 0; seed < 5; ++seed) {
      Random random(seed);
      Table table = example_table(name);
      const std::vector<bool> flipped = flip_labels(table, 0.1, random);
      BOOST_CHECK_GE(area_under_curve(suspects_in(table, {}).scores, flipped), 0.97);
    }
  }
}

BOOST_AUTO_TEST_CASE(rows_beyond_the_bound_get_their_true_label_too) {
  Random random(3);
  Table table = planted_table(2000, 1, 4, random);
  const std::vector<Code> truth = table.labels;
  const std::vector<bool> flipped = flip_labels(table, 0.1, random);
  table.labels[5] = -1;
  check_found(table, {1}, 0, {{"max_rows", "500"}});
  const Suspects suspects = suspects_in(table, {{"max_rows", "500"}});
  BOOST_CHECK(std::isnan(suspects.scores[5]) && suspects.suggested[5] == -1);
  for (Index row = 6; row < table.rows; ++row) {
    BOOST_REQUIRE_EQUAL(suspects.suggested[row], truth[row]);
    BOOST_REQUIRE_EQUAL(suspects.scores[row] > 0.5, flipped[row]);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
