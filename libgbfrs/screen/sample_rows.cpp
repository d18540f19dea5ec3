#include "screen/sample_rows.h"

#include <algorithm>
#include <numeric>

#include "kernels/panel.h"
#include "math/sums.h"

namespace gbfrs {
namespace {

template <class Items>
auto in_random_order(const Summary& summary, const Items& items) {
  std::vector<std::decay_t<decltype(items[0])>> ordered;
  if (size_of(items) == 0) return ordered;
  ordered.reserve(summary.order.size());
  for (const Index position : summary.order) ordered.push_back(items[position]);
  return ordered;
}

/// For each label code, how much a sampled row counts: for the rows that it stands for, and under
/// the option class_weight.
std::vector<double> weights_of_codes(const Summary& summary, const Options& options) {
  const Indices sizes = summary.sample.class_sizes();
  std::vector<double> factors(sizes.size(), 1);
  for (Index c = 0; c < size_of(sizes); ++c) {
    if (sizes[c] > 0)
      factors[c] = static_cast<double>(summary.labels[c].rows) / static_cast<double>(sizes[c]);
  }
  const std::vector<double> wished = class_weights(summary, options, true);
  for (Index c = 0; c < size_of(sizes); ++c) factors[c] *= wished[c];
  return factors;
}

/// Each row's weighted part of the responses' variance.
Numbers parts_of_variance(const Responses& responses, const Numbers& weights) {
  const auto rows = static_cast<double>(weights.size());
  Numbers means(responses.columns);
  for (Index i = 0; i < size_of(weights); ++i)
    means[responses.column[i]] += weights[i] * responses.value[i] / rows;
  const double of_means = dot(means, means);
  Numbers parts = weights;
  for (Index i = 0; i < size_of(weights); ++i) {
    const double value = responses.value[i];
    parts[i] *= value * (value - 2 * means[responses.column[i]]) + of_means;
  }
  return parts;
}

/// Fills in the weights of `rows`, and returns their target.
std::unique_ptr<Target> weigh_rows(SampleRows& rows, const Options& options) {
  const Summary& summary = rows.summary;
  const RowSet& sample = summary.sample;
  const std::vector<double> factors = weights_of_codes(summary, options);
  const std::vector<Code> codes = in_random_order(summary, sample.labels);
  for (Index i = 0; i < size_of(codes); ++i) {
    rows.weights.push_back(sample.weight(summary.order[i]) * factors[codes[i]]);
  }
  const double total = std::accumulate(rows.weights.begin(), rows.weights.end(), 0.0);
  for (double& weight : rows.weights) weight *= static_cast<double>(codes.size()) / total;
  rows.class_weights = factors;
  return make_target(sample.table->target,
                     {sample.classes(), codes, in_random_order(summary, sample.values),
                      rows.weights, rows.constants});
}

}  // namespace

SampleRows::SampleRows(const Summary& from, const Run& run)
    : summary(from),
      constants(constants_of(run)),
      rows(in_random_order(from, from.sample.rows)),
      target(weigh_rows(*this, run.options)),
      strata(target->strata),
      labels(target->labels),
      responses(target->responses),
      effective_size_(static_cast<double>(size())) {
  const Numbers parts = parts_of_variance(responses, weights);
  if (!(dot(parts, parts) > 0)) return;
  concentration_ = effective_size_ / effective_rows(sum_of(parts), dot(parts, parts));
  effective_size_ *= std::min(1.0, sum_of(parts) / dot(parts, weights));
}

Index SampleRows::rows_worth(Index ordinary) const {
  constexpr double kOrdinaryConcentration = 8;  // that of a class of one row in ten
  const double wanted =
      static_cast<double>(ordinary) * std::max(1.0, concentration_ / kOrdinaryConcentration);
  return std::min(size(), padded(static_cast<Index>(wanted)));
}

}  // namespace gbfrs
