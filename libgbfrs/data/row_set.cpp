#include "data/row_set.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/error.h"
#include "base/pages.h"
#include "base/unicode.h"
#include "data/counts.h"

namespace gbfrs {
namespace {

/// The class with this name, or else the only one that another language might spell so: "True" for
/// "true", or "1.0" for "1".
auto find_class(const std::vector<std::string>& classes, const std::string& name) {
  const auto found = std::find(classes.begin(), classes.end(), name);
  const auto number = parse_number(name);
  const auto alike = [&](const std::string& other) {
    return number ? parse_number(other) == number : fold_case(other) == fold_case(name);
  };
  const bool one_alike = std::count_if(classes.begin(), classes.end(), alike) == 1;
  return found == classes.end() && one_alike ? std::find_if(classes.begin(), classes.end(), alike)
                                             : found;
}

/// The factor of each class from items of the form class=weight; 1 for a class not named.
std::vector<double> given_class_weights(const Table& table, const std::vector<std::string>& items) {
  std::vector<double> factors(table.classes.size(), 1);
  for (const std::string& item : items) {
    const std::size_t equals = item.rfind('=');
    const auto weight =
        equals == std::string::npos ? std::nullopt : parse_number(item.substr(equals + 1));
    if (!weight || *weight <= 0) {
      fail(Fault::option, "option ", option_name("class_weight"), " cannot hold '", item,
           "'; it takes auto, none, balanced, or items of the form class=weight with a weight "
           "above 0");
    }
    const std::string name = item.substr(0, equals);
    const auto found = find_class(table.classes, name);
    if (found == table.classes.end()) {
      fail(Fault::option, "option ", option_name("class_weight"), " names the class '", name,
           "'; the classes are ", join(table.classes, ", "));
    }
    factors[found - table.classes.begin()] = *weight;
  }
  return factors;
}

/// Dividing by the largest first keeps sums finite; the floor keeps every weight positive.
void scale_to_at_most_one(std::vector<double>& weights) {
  if (weights.empty()) return;
  const double largest = *std::max_element(weights.begin(), weights.end());
  for (double& weight : weights) weight = std::max(weight / largest, kLeastWeight);
}

Indices count_labels(const std::vector<Code>& labels, Index classes) {
  Indices sizes(classes, 0);
  for (const Code label : labels) ++sizes[label];
  return sizes;
}

/// Sets the rows and their numbers.
void list_usable_rows(const Table& table, RowSet& row_set) {
  Index leading = 0;
  while (leading < table.rows && table.usable(leading)) ++leading;
  if (leading == table.rows && table.counts.empty()) {
    row_set.rows = RowList::all(table.rows);
    return;
  }
  check_expandable(table);
  Indices rows = with_room_for<Index>(counted_rows(table));
  for (Index row = 0, number = 0; row < table.rows; number += table.count(row++)) {
    for (Index copy = 0; copy < table.count(row) && table.usable(row); ++copy) {
      rows.push_back(row);
      if (!table.counts.empty()) row_set.numbers.push_back(number + copy);
    }
  }
  row_set.rows = RowList(std::move(rows));
}

}  // namespace

Indices RowSet::class_sizes() const { return count_labels(labels, classes()); }

RowSet RowSet::subset(const Indices& positions) const {
  RowSet part{table, {}, {}, {}, features};
  Indices listed = with_room_for<Index>(size_of(positions));
  part.labels = with_room_for<Code>(size_of(positions));
  for (const Index position : positions) {
    listed.push_back(rows[position]);
    part.labels.push_back(labels[position]);
    if (!weights.empty()) part.weights.push_back(weights[position]);
    if (!values.empty()) part.values.push_back(values[position]);
    if (!numbers.empty()) part.numbers.push_back(numbers[position]);
  }
  part.rows = RowList(std::move(listed));
  return part;
}

Indices candidate_columns(const Table& table) {
  Indices columns;
  for (Index column = 0; column < size_of(table.columns); ++column) {
    if (table.columns[column].left_out.empty()) columns.push_back(column);
  }
  return columns;
}

RowSet whole_table(const Table& table) {
  RowSet row_set{&table, {}, with_room_for<Code>(table.rows), {}, {}};
  list_usable_rows(table, row_set);
  row_set.labels.resize(row_set.size());
  row_set.weights.resize(table.weights.empty() ? 0 : row_set.size());
  for (Index i = 0; i < row_set.size(); ++i) row_set.labels[i] = table.labels[row_set.rows[i]];
  for (Index i = 0; i < size_of(row_set.weights); ++i) {
    row_set.weights[i] = table.weights[row_set.rows[i]];
  }
  scale_to_at_most_one(row_set.weights);
  row_set.values.resize(table.values.empty() ? 0 : row_set.size());
  for (Index i = 0; i < size_of(row_set.values); ++i) {
    row_set.values[i] = table.values[row_set.rows[i]];
  }
  row_set.features = candidate_columns(table);
  return row_set;
}

Table targets_of(const RowSet& row_set) {
  const Table& from = *row_set.table;
  const auto of_rows = [&](const auto& items) {
    std::decay_t<decltype(items)> picked;
    for (Index i = 0; i < row_set.size() && !items.empty(); ++i)
      picked.push_back(items[row_set.rows[i]]);
    return picked;
  };
  Table table;
  table.rows = row_set.size();
  table.target = from.target;
  table.label_name = from.label_name;
  table.classes = from.classes;
  table.labels = row_set.labels;
  table.values = row_set.values;
  table.weights = row_set.weights;
  table.groups = of_rows(from.groups);
  table.entries = of_rows(from.entries);
  for (const Outcome& own : from.outcomes)
    table.outcomes.push_back(
        {own.name, own.target, of_rows(own.labels), of_rows(own.values), own.classes});
  return table;
}

RowSet rows_of_outcome(const RowSet& row_set, Index outcome, Table& table) {
  const Table& from = *row_set.table;
  const Outcome& own = from.outcomes[outcome];
  table.rows = from.rows;
  table.columns = from.columns;
  table.unlisted = from.unlisted;
  table.groups = from.groups;
  table.target = own.target;
  table.label_name = own.name;
  table.classes = own.classes;
  Indices positions;
  for (Index i = 0; i < row_set.size(); ++i) {
    if (own.labels[row_set.rows[i]] >= 0) positions.push_back(i);
  }
  RowSet part = row_set.subset(positions);
  part.table = &table;
  for (Index i = 0; i < part.size(); ++i) {
    part.labels[i] = own.labels[part.rows[i]];
    if (!own.values.empty()) part.values.push_back(own.values[part.rows[i]]);
  }
  return part;
}

std::vector<double> class_weights(const RowSet& row_set, const Options& options, bool lift_rare) {
  std::vector<double> totals(row_set.classes());
  for (Index i = 0; i < row_set.size(); ++i) totals[row_set.labels[i]] += row_set.weight(i);
  return class_weights(*row_set.table, row_set.class_sizes(), totals, options, lift_rare);
}

std::vector<double> class_weights(const Table& table, const Indices& sizes,
                                  const std::vector<double>& totals, const Options& options,
                                  bool lift_rare) {
  const std::string rule = join(options.class_weight, ",");
  std::vector<double> factors(table.label_codes(), 1);
  if (table.target != TargetKind::classes) {
    if (rule == "auto" || rule == "none") return factors;
    fail(Fault::option, "option ", option_name("class_weight"), " needs classes, but the label '",
         table.label_name, "' is ",
         table.target == TargetKind::number     ? "a number"
         : table.target == TargetKind::survival ? "a survival time"
                                                : "several outcomes",
         "; ", option_flag("weights"), " gives each row a weight");
  }
  if (rule == "balanced" || (rule == "auto" && lift_rare)) {
    const double equal_share =
        std::accumulate(totals.begin(), totals.end(), 0.0) / static_cast<double>(totals.size());
    for (Index c = 0; c < table.label_codes(); ++c) {
      if (sizes[c] == 0) continue;
      factors[c] = equal_share / totals[c];
      // A class of a few rows cannot be learnt, and lifting it would only amplify noise.
      const double most = static_cast<double>(sizes[c]) / 4;
      if (rule == "auto") factors[c] = std::max(1.0, std::min(factors[c] / 3, most));
    }
  } else if (rule != "auto" && rule != "none") {
    factors = given_class_weights(table, options.class_weight);
  }
  scale_to_at_most_one(factors);
  return factors;
}

std::vector<double> row_weights(const RowSet& row_set, const Options& options) {
  const std::vector<double> factors = class_weights(row_set, options, false);
  std::vector<double> weights(row_set.size());
  for (Index i = 0; i < row_set.size(); ++i)
    weights[i] = row_set.weight(i) * factors[row_set.labels[i]];
  const double mean =
      std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(weights.size());
  for (double& weight : weights) weight /= mean;
  return weights;
}

}  // namespace gbfrs
