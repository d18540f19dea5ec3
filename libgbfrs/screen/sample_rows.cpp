#include "screen/sample_rows.h"

#include <algorithm>
#include <numeric>

#include "base/error.h"
#include "data/names.h"
#include "kernels/panel.h"
#include "math/sums.h"

namespace gbfrs {
namespace {

/// Nothing if there are no items.
template <class Items>
auto items_at(const Items& items, const Indices& places) {
  std::vector<std::decay_t<decltype(items[0])>> picked;
  if (size_of(items) == 0) return picked;
  picked.reserve(places.size());
  for (const Index place : places) picked.push_back(items[place]);
  return picked;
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

Indices columns_to_adjust_for(const RowSet& sample, const Options& options) {
  Indices columns = named_columns(*sample.table, options, "adjust");
  for (const Index j : columns) {
    if (std::binary_search(sample.features.begin(), sample.features.end(), j)) continue;
    const Column& column = sample.table->columns[j];
    fail(Fault::option, "option ", option_name("adjust"), " names ", in_quotes(column.name),
         ", which is left out (", column.left_out.empty() ? "too many levels" : column.left_out,
         ")");
  }
  return columns;
}

/// A time's residuals are taken within each stratum, and there within groups of like risk. So what
/// the covariates do to the hazard need be neither small nor the same at all times.
Responses residuals_of_times(const Target& target, const Covariates& covariates) {
  constexpr Index kRowsInRiskGroup = 50;
  constexpr Index kMostRiskGroups = 16;
  std::vector<Code> groups = covariates.strata();
  const Index count = size_of(groups);
  const Responses within = target.responses_within(groups);
  std::vector<float> left = within.value;
  left.resize(padded(count));
  covariates.remove_from(left.data());
  Numbers risks(count);
  for (Index i = 0; i < count; ++i) risks[i] = std::round(1e3 * (within.value[i] - left[i]));
  const Index strata = 1 + *std::max_element(groups.begin(), groups.end());
  const Index parts = std::clamp<Index>(count / strata / kRowsInRiskGroup, 1, kMostRiskGroups);
  const Indices order = rising_places(risks);
  for (Index rank = 0, part = 0; rank < count; ++rank) {
    if (rank > 0 && risks[order[rank]] != risks[order[rank - 1]]) part = rank * parts / count;
    groups[order[rank]] = static_cast<Code>(groups[order[rank]] * parts + part);
  }
  return target.responses_within(groups);
}

std::unique_ptr<Target> adjusted(const Target& target, const SampleRows& rows) {
  Points<float> responses = target.tested_responses();
  if (!target.censoring.empty()) {
    const Responses residuals = residuals_of_times(target, *rows.covariates);
    std::copy(residuals.value.begin(), residuals.value.end(), responses.data());
  }
  std::vector<float> column(padded(rows.size()));
  for (Index c = 0; c < responses.cols(); ++c) {
    for (Index i = 0; i < rows.size(); ++i) column[i] = responses(i, c);
    rows.covariates->remove_from(column.data());
    // What is left of a response that the covariates give away is rounding, and no evidence.
    const bool spent = std::all_of(column.begin(), column.end(),
                                   [](float value) { return std::abs(value) < 1e-4F; });
    for (Index i = 0; i < rows.size(); ++i) responses(i, c) = spent ? 0 : column[i];
  }
  return response_target(std::move(responses), rows.weights, rows.constants, &target);
}

}  // namespace

SampleRows::SampleRows(const Summary& from, const Run& run)
    : summary(from),
      constants(constants_of(run)),
      ordered(run.options.ordered),
      target(arrange(run)),
      strata(target->strata),
      labels(target->labels),
      responses(target->responses) {
  effective_size_ = static_cast<double>(size());
  const Numbers parts = parts_of_variance(responses, weights);
  if (!(dot(parts, parts) > 0)) return;
  concentration_ = effective_size_ / effective_rows(sum_of(parts), dot(parts, parts));
  effective_size_ *= std::min(1.0, sum_of(parts) / dot(parts, weights));
  if (units.are_rows()) return;
  const Points<float> all = target->model_responses(size());
  design_effect_ = 0;
  for (Index c = 0; c < all.cols(); ++c) {
    Numbers column(size());
    for (Index i = 0; i < size(); ++i) column[i] = all(i, c);
    design_effect_ += design_effect(column) / static_cast<double>(all.cols());
  }
  effective_size_ /= design_effect_;
}

std::unique_ptr<const Target> SampleRows::arrange(const Run& run) {
  set_order(run);
  covariate_columns = columns_to_adjust_for(summary.sample, run.options);
  set_weights(run.options);
  const RowSet& sample = summary.sample;
  const Table& table = *sample.table;
  std::unique_ptr<Target> own =
      table.target == TargetKind::several
          ? outcomes_target(table.outcomes, rows, weights, constants)
          : make_target(table.target, {sample.classes(), items_at(sample.labels, order),
                                       items_at(sample.values, order), weights, constants,
                                       items_at(table.entries, rows)});
  if (covariate_columns.empty()) return own;
  covariates.emplace(table, covariate_columns, rows, weights, units);
  return adjusted(*own, *this);
}

void SampleRows::set_order(const Run& run) {
  order = summary.order;
  first_held_out_ = (size_of(order) * (kFolds - 1) + kFolds - 1) / kFolds;
  const Units by_position = Units::of(summary.sample, run.options);
  if (!by_position.are_rows()) {
    const std::vector<Code> folds =
        deal_units(summary.sample, by_position, kFolds, Random(run.seed()));
    const auto fitted = [&](Index position) { return folds[position] + 1 < kFolds; };
    first_held_out_ = std::stable_partition(order.begin(), order.end(), fitted) - order.begin();
    folds_ = items_at(folds, order);
    units = by_position.in_order(order);
  }
  table_rows_ = summary.sample.rows.indices();
  rows = items_at(table_rows_, order);
  row_of_position_.resize(size());
  for (Code row = 0; row < size(); ++row) row_of_position_[order[row]] = row;
}

void SampleRows::gather(const Cells& cells, double* out) const {
  if (cells.sparse()) return cells.gather(rows.data(), size(), out);
  // In the table's order, which memory serves several times as fast as the sample's.
  cells.visit([&](const auto* first, Index stride) {
    const Index* table_row = table_rows_.data();
    for (const Code row : row_of_position_)
      out[row] = Cells::to_number(first[*table_row++ * stride]);
  });
}

void SampleRows::set_weights(const Options& options) {
  const RowSet& sample = summary.sample;
  const Indices sizes = sample.class_sizes();
  // Rare classes are not lifted beside covariates, whose effect on a class would be lifted too.
  for (const bool lift_rare : {false, covariate_columns.empty()}) {
    plain_weights = std::move(weights);
    class_weights = gbfrs::class_weights(summary, options, lift_rare);
    for (Index c = 0; c < size_of(sizes); ++c) {
      if (sizes[c] > 0)
        class_weights[c] *=
            static_cast<double>(summary.labels[c].rows) / static_cast<double>(sizes[c]);
    }
    weights.assign(order.size(), 0);
    for (Index i = 0; i < size(); ++i)
      weights[i] = sample.weight(order[i]) * class_weights[sample.labels[order[i]]];
    const double total = sum_of(weights);
    for (double& weight : weights) weight *= static_cast<double>(size()) / total;
  }
}

Index SampleRows::rows_worth(Index ordinary) const {
  constexpr double kOrdinaryConcentration = 8;  // that of a class of one row in ten
  const double wanted =
      static_cast<double>(ordinary) * std::max(1.0, concentration_ / kOrdinaryConcentration);
  return std::min(size(), padded(static_cast<Index>(wanted)));
}

double SampleRows::design_effect(const Numbers& scores) const {
  if (units.are_rows()) return 1;
  const Numbers terms = times(centered(scores, weights), weights);
  const Numbers sums = units.sums(terms);
  return std::max(1.0, dot(sums, sums) / (dot(terms, terms) + 1e-30));
}

double SampleRows::design_effect_of_feature(const Numbers& values) const {
  if (design_effect_ <= 1) return 1;
  const Numbers totals = units.sums(weights);
  const double highest = dot(totals, totals) / dot(weights, weights);
  const double alike = std::min(1.0, (design_effect(values) - 1) / std::max(highest - 1, 1e-9));
  return 1 + alike * (design_effect_ - 1);
}

}  // namespace gbfrs
