// The five baselines straight from their definitions, with a matrix for every relation.
#pragma once

#include <algorithm>
#include <cmath>
#include <set>

#include "screen/scaling.h"
#include "tables.h"

namespace gbfrs::testing {

class BaselineFormulas {
 public:
  BaselineFormulas(const RowSet& row_set, Run& run)
      : options_(run.options),
        rows_(row_set.size()),
        labels_(row_set.labels),
        all_(first_indices(size_of(row_set.features))) {
    for (Index i = 0; i < rows_; ++i) weights_.push_back(row_set.weight(i));
    for (const double weight : weights_) total_ += weight;
    const ScaledRows scaled(row_set, run);
    for (const Index slot : all_) {
      const RowMatrix points =
          scaled.points.middleCols(scaled.layout().first(slot), scaled.layout().width(slot));
      gaps_.push_back(
          relation([&](Index i, Index j) { return (points.row(i) - points.row(j)).norm(); }));
    }
  }

  /// The criterion of the options' method on a subset.
  double score(const Indices& subset) const {
    if (options_.method == MethodName::handi) return discrimination_index(subset);
    if (options_.method == MethodName::far_fie) return conditional_entropy(subset);
    if (options_.method == MethodName::fs_ndem) return decision_error(subset);
    if (options_.method == MethodName::fnrs) return dependency(subset);
    return covered_share(subset);
  }

  /// The features that stand alone in some entry of the discernibility matrix.
  std::set<Index> core() const {
    std::set<Index> core;
    for_each_entry([&](double /*weight*/, const Indices& entry) {
      if (entry.size() == 1) core.insert(entry.front());
    });
    return core;
  }

 private:
  using Relation = std::vector<std::vector<double>>;
  static constexpr double kRounding = 1e-10;

  Relation relation(const std::function<double(Index, Index)>& degree) const {
    Relation degrees(rows_);
    for (Index i = 0; i < rows_; ++i) {
      for (Index j = 0; j < rows_; ++j) degrees[i].push_back(degree(i, j));
    }
    return degrees;
  }

  /// The least, over the subset, of a degree that depends on the gap.
  Relation meet(const Indices& subset, const std::function<double(double)>& degree) const {
    return relation([&](Index i, Index j) {
      double least = 1;
      for (const Index slot : subset) least = std::min(least, degree(gaps_[slot][i][j]));
      return least;
    });
  }

  Relation within_classes(const Relation& degrees) const {
    return relation([&](Index i, Index j) { return labels_[i] == labels_[j] ? degrees[i][j] : 0; });
  }

  double mean(const std::function<double(Index)>& value) const {
    double sum = 0;
    for (Index i = 0; i < rows_; ++i) sum += weights_[i] * value(i);
    return sum / total_;
  }

  double size(const std::vector<double>& set) const {
    return mean([&](Index j) { return set[j]; });
  }

  double size_in(const std::vector<double>& set, Code label) const {
    return mean([&](Index j) { return labels_[j] == label ? set[j] : 0; });
  }

  double discrimination_index(const Indices& subset) const {
    const double radius = options_.radius.number() + kRounding;
    const Relation near = meet(subset, [&](double gap) { return gap <= radius ? 1 : 0; });
    const Relation alike = within_classes(near);
    return std::log(mean([&](Index i) { return size(near[i]); }) /
                    mean([&](Index i) { return size(alike[i]); }));
  }

  double conditional_entropy(const Indices& subset) const {
    const double width = options_.width;
    const Relation similar =
        meet(subset, [&](double gap) { return std::max(0., 1 - gap / width); });
    const auto entropy = [&](const Relation& degrees) {
      return -mean([&](Index i) { return std::log2(size(degrees[i])); });
    };
    return entropy(within_classes(similar)) - entropy(similar);
  }

  double decision_error(const Indices& subset) const {
    const double radius = options_.radius.number() + kRounding;
    const Relation near = relation([&](Index i, Index j) {
      double squares = 0;
      for (const Index slot : subset) squares += gaps_[slot][i][j] * gaps_[slot][i][j];
      return std::sqrt(squares) <= radius ? 1 : 0;
    });
    const std::set<Code> classes(labels_.begin(), labels_.end());
    return mean([&](Index i) {
      const auto rivals = [&](Code label) {
        return label != labels_[i] &&
               size_in(near[i], label) >= size_in(near[i], labels_[i]) - kRounding;
      };
      return std::any_of(classes.begin(), classes.end(), rivals) ? 1 : 0;
    });
  }

  double dependency(const Indices& subset) const {
    const double radius = options_.radius.number() + kRounding;
    const auto degree = [&](double gap) { return gap <= radius ? 1 - gap : 0; };
    const Relation whole = meet(all_, degree);
    const Relation granules = meet(subset, degree);
    return mean([&](Index x) {
      const double inclusion = mean([&](Index y) {
        return granules[x][y] <= size_in(whole[y], labels_[x]) / size(whole[y]) + kRounding ? 1 : 0;
      });
      return inclusion >= options_.inclusion.number() - kRounding ? 1 : 0;
    });
  }

  void for_each_entry(const std::function<void(double, const Indices&)>& use) const {
    const Relation similar = meet(all_, [](double gap) { return 1 - gap; });
    for (Index i = 0; i < rows_; ++i) {
      double lower = 1;
      for (Index j = 0; j < rows_; ++j) {
        if (labels_[i] != labels_[j]) lower = std::min(lower, 1 - similar[i][j]);
      }
      for (Index j = 0; j < rows_; ++j) {
        Indices entry;
        for (const Index slot : all_) {
          if (gaps_[slot][i][j] >= lower - kRounding) entry.push_back(slot);
        }
        if (labels_[i] != labels_[j]) use(weights_[i] * weights_[j], entry);
      }
    }
  }

  double covered_share(const Indices& subset) const {
    double covered = 0;
    double all = 0;
    for_each_entry([&](double weight, const Indices& entry) {
      const auto met = std::find_first_of(entry.begin(), entry.end(), subset.begin(), subset.end());
      covered += met != entry.end() ? weight : 0;
      all += weight;
    });
    return covered / all;
  }

  Options options_;
  Index rows_;
  std::vector<Code> labels_;
  Indices all_;
  std::vector<double> weights_;
  double total_ = 0;
  std::vector<Relation> gaps_;
};

}  // namespace gbfrs::testing
