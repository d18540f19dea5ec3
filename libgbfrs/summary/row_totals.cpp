#include "summary/row_totals.h"

#include <algorithm>

#include "base/chunks.h"

namespace gbfrs {
namespace {

const double* data_or_null(const std::vector<double>& items) {
  return items.empty() ? nullptr : items.data();
}

/// Totals without sums, which hold only the extremes of these rows.
RowTotals extremes_of_rows(const RowFacts& facts, Index begin, Index end) {
  RowTotals extremes;
  for (Index row = begin; row < end; ++row) {
    if (!facts.usable(row)) continue;
    extremes.heaviest = std::max(extremes.heaviest, facts.weight(row));
    if (facts.values == nullptr && facts.weights == nullptr) break;
    if (facts.values == nullptr) continue;
    extremes.low = std::min(extremes.low, facts.values[row]);
    extremes.high = std::max(extremes.high, facts.values[row]);
  }
  return extremes;
}

}  // namespace

RowFacts::RowFacts(const Table& table)
    : rows(table.rows),
      codes(table.label_codes()),
      labels(table.labels.data()),
      values(data_or_null(table.values)),
      weights(data_or_null(table.weights)),
      counts(data_or_null(table.counts)) {}

RowFacts::RowFacts(const RowSet& row_set)
    : rows(row_set.size()),
      codes(row_set.classes()),
      labels(row_set.labels.data()),
      values(data_or_null(row_set.values)),
      weights(data_or_null(row_set.weights)),
      counts(nullptr) {}

void TargetSums::change(const ScaleChange& by) {
  target *= by.factor;
  squares =
      (squares * by.factor * by.factor + (2 * target + by.shift * weight) * by.shift) * by.weight;
  target = (target + by.shift * weight) * by.weight;
  weight *= by.weight;
}

TargetSums TargetSums::without(const TargetSums& part) const {
  constexpr double kRounding = 1e-11;
  TargetSums rest = *this;
  rest.add(part, -1);
  return rest.weight > kRounding * weight ? rest : TargetSums();
}

RowTotals RowTotals::of(const RowFacts& facts, const RowTotals& before, Run& run) {
  const Index chunk = std::max(kRowsInTask, 16 * facts.codes);
  std::vector<RowTotals> parts(chunks_of(facts.rows, chunk));
  run.workers.for_chunks(facts.rows, chunk, [&](Index begin, Index end, int /*worker*/) {
    parts[begin / chunk] = extremes_of_rows(facts, begin, end);
  });
  RowTotals totals{before.target, before.heaviest, before.low, before.high};
  for (const RowTotals& part : parts) totals.widen(part);
  const RowScale scale = totals.scale();
  run.workers.for_chunks(facts.rows, chunk, [&](Index begin, Index end, int /*worker*/) {
    RowTotals& part = parts[begin / chunk] = totals;
    part.codes.resize(facts.codes);
    for (Index row = begin; row < end; ++row) {
      if (!facts.usable(row)) continue;
      CodeTotals& code = part.codes[facts.labels[row]];
      const double mass = scale.mass(facts, row);
      code.rows += facts.count(row);
      code.sums.add(mass, scale.target(facts, row));
      code.squared_weight += mass * (facts.weight(row) * scale.weight_unit);
    }
  });
  totals.codes.resize(facts.codes);
  for (RowTotals& part : parts) totals.add(std::move(part), {});
  return totals;
}

RowScale RowTotals::scale() const {
  if (low > high) return {safe_unit(heaviest), 0, 1};
  // A time counts from 0. A number counts from its lowest, so that a large mean costs no digits.
  return {safe_unit(heaviest), target == TargetKind::number ? low : 0,
          safe_unit(std::max(std::abs(low), std::abs(high)))};
}

Index RowTotals::rows() const {
  Index sum = 0;
  for (const CodeTotals& code : codes) sum += code.rows;
  return sum;
}

void RowTotals::widen(const RowTotals& other) {
  const RowScale before = scale();
  heaviest = std::max(heaviest, other.heaviest);
  low = std::min(low, other.low);
  high = std::max(high, other.high);
  const ScaleChange by(before, scale());
  for (CodeTotals& code : codes) {
    code.sums.change(by);
    code.squared_weight = code.squared_weight * by.weight * by.weight;
  }
}

void RowTotals::add(RowTotals other, const std::vector<Code>& recoded) {
  widen(other);
  other.widen(*this);
  for (std::size_t c = 0; c < other.codes.size(); ++c) {
    const std::size_t code = recoded.empty() ? c : recoded[c];
    codes.resize(std::max(codes.size(), code + 1));
    codes[code].rows += other.codes[c].rows;
    codes[code].sums.add(other.codes[c].sums);
    codes[code].squared_weight += other.codes[c].squared_weight;
  }
}

}  // namespace gbfrs
