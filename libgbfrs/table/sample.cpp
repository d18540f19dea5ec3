#include "table/sample.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "table/error.h"

namespace gbfrs {
namespace {

/// The factor of each class from items of the form class=weight; 1 for a class not named.
std::vector<double> given_class_weights(const Table& table, const std::vector<std::string>& items) {
  std::vector<double> factors(table.classes.size(), 1);
  for (const std::string& item : items) {
    const std::size_t equals = item.rfind('=');
    const auto weight =
        equals == std::string::npos ? std::nullopt : parse_number(item.substr(equals + 1));
    if (!weight || *weight <= 0) {
      fail(Fault::option, "option 'class_weight' cannot hold '", item,
           "'; it takes auto, none, balanced, or items of the form class=weight with a weight "
           "above 0");
    }
    const std::string name = item.substr(0, equals);
    const auto found = std::find(table.classes.begin(), table.classes.end(), name);
    if (found == table.classes.end()) {
      fail(Fault::option, "option 'class_weight' names the class '", name, "'; the classes are ",
           join(table.classes, ", "));
    }
    factors[found - table.classes.begin()] = *weight;
  }
  return factors;
}

/// Dividing by the largest first keeps sums finite; the floor keeps every weight positive.
void scale_to_at_most_one(std::vector<double>& weights) {
  if (weights.empty()) return;
  const double largest = *std::max_element(weights.begin(), weights.end());
  for (double& weight : weights) weight = std::max(weight / largest, 1e-12);
}

std::vector<double> class_factors(const Sample& sample, const Options& options, double auto_power) {
  const std::string rule = options.text("class_weight");
  std::vector<double> factors(sample.classes(), 0);
  if (rule == "auto" || rule == "none" || rule == "balanced" || rule.empty()) {
    const double power = rule == "balanced" ? 1 : rule == "none" ? 0 : auto_power;
    for (Index i = 0; i < sample.size(); ++i) factors[sample.labels[i]] += sample.weight(i);
    for (double& factor : factors) factor = factor > 0 ? std::pow(factor, -power) : 0;
  } else {
    factors = given_class_weights(*sample.table, options.list("class_weight"));
  }
  scale_to_at_most_one(factors);
  return factors;
}

}  // namespace

Indices Sample::class_sizes() const {
  Indices sizes(classes(), 0);
  for (const Code label : labels) ++sizes[label];
  return sizes;
}

Sample Sample::subset(const Indices& positions) const {
  Sample part{table, {}, {}, {}, features};
  part.rows.reserve(positions.size());
  part.labels.reserve(positions.size());
  for (const Index position : positions) {
    part.rows.push_back(rows[position]);
    part.labels.push_back(labels[position]);
    if (!weights.empty()) part.weights.push_back(weights[position]);
  }
  return part;
}

Sample whole_sample(const Table& table) {
  Sample sample;
  sample.table = &table;
  sample.rows.reserve(table.rows);
  sample.labels.reserve(table.rows);
  for (Index row = 0; row < table.rows; ++row) {
    if (table.labels[row] < 0 || (!table.weights.empty() && table.weights[row] == 0)) continue;
    sample.rows.push_back(row);
    sample.labels.push_back(table.labels[row]);
    if (!table.weights.empty()) sample.weights.push_back(table.weights[row]);
  }
  scale_to_at_most_one(sample.weights);
  for (Index column = 0; column < size_of(table.columns); ++column) {
    if (table.columns[column].left_out.empty()) sample.features.push_back(column);
  }
  return sample;
}

std::vector<double> row_weights(const Sample& sample, const Options& options, double auto_power) {
  const std::vector<double> factors = class_factors(sample, options, auto_power);
  std::vector<double> weights(sample.size());
  for (Index i = 0; i < sample.size(); ++i)
    weights[i] = sample.weight(i) * factors[sample.labels[i]];
  const double mean =
      std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(weights.size());
  for (double& weight : weights) weight /= mean;
  return weights;
}

}  // namespace gbfrs
