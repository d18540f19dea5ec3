// Method paper at 10,000 x 50, beside its search written as plain scalar loops on one thread. The
// plain one is given the balls for free, and has to choose the same features with the same scores.
#include <cmath>
#include <cstdio>

#include "planted_cells.h"
#include "select/select.h"
#include "timing.h"

namespace {

using namespace gbfrs;

Table table_over(const bench::PlantedCells& planted) {
  Table table;
  table.rows = planted.rows;
  table.labels = planted.labels;
  table.classes = {"no", "yes"};
  table.columns.resize(planted.columns);
  for (Index c = 0; c < planted.columns; ++c) {
    table.columns[c].cells = Cells(&planted.cells[c * planted.rows], 1);
  }
  return table;
}

/// The next step: every ball meets every enemy, under every candidate.
Step plain_step(const BallSet& balls, const Indices& chosen) {
  const Index features = balls.centers.cols();
  Indices candidates;
  for (Index a = 0; a < features; ++a) {
    if (std::find(chosen.begin(), chosen.end(), a) == chosen.end()) candidates.push_back(a);
  }
  std::vector<double> sums(features, 0);
  for (Index i = 0; i < balls.centers.rows(); ++i) {
    std::vector<double> nearest(features, HUGE_VAL);
    for (Index j = 0; j < balls.centers.rows(); ++j) {
      if (balls.balls[i].label == balls.balls[j].label) continue;
      const auto square = [&](Index a) {
        return std::pow(balls.centers(i, a) - balls.centers(j, a), 2);
      };
      double base = 0;
      for (const Index a : chosen) base += square(a);
      for (const Index a : candidates) nearest[a] = std::min(nearest[a], base + square(a));
    }
    for (const Index a : candidates) sums[a] += balls.balls[i].weight * std::sqrt(nearest[a]);
  }
  const auto best = std::max_element(sums.begin(), sums.end());
  const auto size = static_cast<double>(chosen.size() + 1);
  Step step;
  step.feature = best - sums.begin();
  step.score = *best / static_cast<double>(balls.table_rows) / std::sqrt(size);
  return step;
}

}  // namespace

int main() {
  const bench::PlantedCells planted(10000, 50);
  const Table table = table_over(planted);
  const RowSet row_set = whole_table(table);
  Options options;
  options.set("method", "paper");
  options.set("threads", "2");
  Run run(options);
  const BallSet balls = generate_balls(row_set, run);
  Selection selection = select_features(row_set, run);

  Indices chosen;
  bool same = true;
  double plain = 0;
  std::vector<double> fast;
  for (const Step& expected : std::vector<Step>(selection.selected)) {
    Step step;
    plain += bench::seconds_of([&] { step = plain_step(balls, chosen); });
    fast.push_back(bench::seconds_of([&] { selection = select_features(row_set, run); }));
    same =
        same && step.feature == expected.feature && std::abs(step.score - expected.score) < 1e-12;
    chosen.push_back(step.feature);
  }
  std::printf(
      "paper at 10,000 x 50: %.2f s; the plain scalar search: %.1f s, %.0f times as long; %s\n",
      bench::median(fast), plain, plain / bench::median(fast),
      same ? "the same features and scores" : "THEY DIFFER");
  return same ? 0 : 1;
}
