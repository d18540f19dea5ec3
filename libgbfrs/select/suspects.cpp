#include <algorithm>
#include <unordered_map>

#include "base/error.h"
#include "select/robust/robust.h"
#include "select/select.h"

namespace gbfrs {
namespace {

constexpr int kTrustRounds = 2;
constexpr Index kRowsInBallot = 32768;

/// The row set on the selection's features alone.
RowSet on_selected(const RowSet& row_set, const Selection& selection) {
  const Table& table = *row_set.table;
  std::unordered_map<std::string_view, Index> by_name;
  for (Index c = 0; c < size_of(table.columns); ++c) by_name.emplace(table.columns[c].name, c);
  RowSet narrow = row_set;
  narrow.features.clear();
  for (const Step& step : selection.selected) {
    const std::string& name = selection.features[step.feature].name;
    const auto found = by_name.find(name);
    if (found == by_name.end()) {
      fail(Fault::data, "the dataset has no column '", name, "', which the selection chose");
    }
    const Column& column = table.columns[found->second];
    if (!column.left_out.empty()) {
      fail(Fault::data, "the selection chose '", name, "', which the dataset leaves out (",
           column.left_out, ")");
    }
    narrow.features.push_back(found->second);
  }
  std::sort(narrow.features.begin(), narrow.features.end());
  narrow.features.erase(std::unique(narrow.features.begin(), narrow.features.end()),
                        narrow.features.end());
  return narrow;
}

Memberships outside_memberships(const Table& table, const Indices& rows, const Evidence& evidence,
                                const BallVote& vote, Workers& workers) {
  const Sample& sample = evidence.sample;
  FloatColumns values(size_of(rows), sample.layout.coordinates());
  workers.for_each(sample.layout.slots(), [&](Index slot, int /*worker*/) {
    std::vector<double> cells(rows.size());
    table.columns[sample.layout.features[slot]].cells.gather(rows.data(), size_of(rows),
                                                             cells.data());
    sample.write(slot, cells.data(), size_of(rows), values);
  });
  std::vector<const float*> columns;
  for (const Index c : sample.layout.coordinates_of(evidence.ranking)) columns.push_back(values[c]);
  std::vector<Code> labels;
  for (const Index row : rows) labels.push_back(table.labels[row]);
  return vote.memberships(evidence.ranking, columns, labels);
}

}  // namespace

Suspects find_suspects(const RowSet& row_set, const Selection& selection, Run& run) {
  const Table& table = *row_set.table;
  run.progress.begin("survey", 0.3);
  const RowSet narrow = on_selected(row_set, selection);
  const Evidence evidence(narrow, {}, run);
  const Sample& sample = evidence.sample;
  run.progress.begin("balls", 0.3);
  const Partition balls = robust_balls(evidence, run);
  std::vector<double> trust(sample.size(), 1);
  for (int round = 0; round < kTrustRounds; ++round) {
    const BallVote vote(sample, balls, evidence.ranking, trust, run.workers);
    trust = label_trust(vote.memberships(evidence.ranking).own, sample.classes);
  }
  const BallVote vote(sample, balls, evidence.ranking, trust, run.workers);

  run.progress.begin("labels", 1);
  Suspects suspects{std::vector<double>(table.rows, kMissing), table.labels,
                    std::vector<Code>(table.rows, -1), table.lines, table.classes};
  Indices rows;
  const auto record = [&](const Memberships& memberships) {
    for (Index i = 0; i < size_of(rows); ++i) {
      suspects.scores[rows[i]] = std::clamp(1.0 - memberships.own[i], 0.0, 1.0);
      suspects.suggested[rows[i]] = memberships.winner[i];
    }
    rows.clear();
  };
  for (const Index position : sample.positions) rows.push_back(narrow.rows[position]);
  record(vote.memberships(evidence.ranking));
  for (Index row = 0; row < table.rows; ++row) {
    if (table.labels[row] >= 0 && suspects.suggested[row] < 0) rows.push_back(row);
    if (size_of(rows) == kRowsInBallot || (row + 1 == table.rows && !rows.empty())) {
      record(outside_memberships(table, rows, evidence, vote, run.workers));
      run.progress.advance(static_cast<double>(row) / static_cast<double>(table.rows));
    }
  }
  return suspects;
}

}  // namespace gbfrs
