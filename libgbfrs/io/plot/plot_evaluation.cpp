#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "io/plot/chart.h"
#include "io/plot/plots.h"

namespace gbfrs {
namespace {

using EntryNoise = double EvaluationEntry::*;

/// The values that a member takes among the entries, each once, as they first appear.
template <class Value>
std::vector<Value> values_among(const Evaluation& evaluation, Value EvaluationEntry::*member) {
  std::vector<Value> values;
  for (const EvaluationEntry& entry : evaluation.entries) {
    if (std::find(values.begin(), values.end(), entry.*member) == values.end()) {
      values.push_back(entry.*member);
    }
  }
  return values;
}

double as_percent(double share) { return std::round(share * 1e8) / 1e6; }

/// The measure that is drawn, and the range that it cannot leave.
struct DrawnMeasure {
  const char* title;
  double EvaluationEntry::*mean;
  double EvaluationEntry::*deviation;
  double least;

  /// An entry without a value, as where no pair of times can be compared, is not drawn.
  bool has(const EvaluationEntry& entry) const { return !std::isnan(entry.*mean); }

  /// The lowest and highest ends of an entry's bar of one standard deviation.
  std::pair<double, double> spread_ends(const EvaluationEntry& entry) const {
    const double spread = std::fmax(entry.*deviation, 0);
    return {std::max(entry.*mean - spread, least), std::min(entry.*mean + spread, 1.0)};
  }
};

DrawnMeasure drawn_measure(const Evaluation& evaluation) {
  using Entry = EvaluationEntry;
  // Several outcomes are drawn by the accuracy of those that are classes, if any is.
  const auto lacks_accuracy = [](const Entry& entry) { return std::isnan(entry.accuracy); };
  if (evaluation.target == TargetKind::number ||
      (evaluation.target == TargetKind::several &&
       std::all_of(evaluation.entries.begin(), evaluation.entries.end(), lacks_accuracy))) {
    return {"R-squared", &Entry::r2, &Entry::r2_sd, -HUGE_VAL};
  }
  if (evaluation.target == TargetKind::survival) {
    return {"Concordance", &Entry::concordance, &Entry::concordance_sd, 0};
  }
  return {"Accuracy", &Entry::accuracy, &Entry::accuracy_sd, 0};
}

svg::Axis measure_axis(const Evaluation& evaluation, bool with_spread) {
  const DrawnMeasure measure = drawn_measure(evaluation);
  double low = HUGE_VAL;
  double high = -low;
  for (const EvaluationEntry& entry : evaluation.entries) {
    if (!measure.has(entry)) continue;
    low = std::min(low, with_spread ? measure.spread_ends(entry).first : entry.*measure.mean);
    high = std::max(high, with_spread ? measure.spread_ends(entry).second : entry.*measure.mean);
  }
  return low <= high ? svg::Axis::of_numbers(measure.title, low, high)
                     : svg::Axis::of_numbers(measure.title, 0, 1);
}

svg::Legend method_legend(const std::vector<std::string>& methods) {
  svg::Legend legend{"Method", {}, {}, true};
  Index series = 0;
  for (const std::string& method : methods) {
    const bool all = method == "all";
    legend.names.push_back(all ? "all features" : method);
    legend.looks.push_back(all ? svg::Look{"#8a8a8a", 1, true} : svg::Look::of(series++));
  }
  return legend;
}

svg::Document evaluation_document(const Evaluation& evaluation, svg::Point size, bool with_spread) {
  const std::string subtitle =
      concat(evaluation.options.judge == Judge::model
                 ? "The model"
                 : concat(evaluation.options.neighbors, " nearest neighbours"),
             ", ", evaluation.folds, " folds",
             evaluation.repeats > 1 ? concat(", ", evaluation.repeats, " repeats") : "",
             evaluation.options.test_labels == TestLabels::noisy ? ", noisy test labels" : "",
             with_spread ? "; bars are one standard deviation either way" : "");
  return {size.x, size.y,
          concat(drawn_measure(evaluation).title, " in predicting '", evaluation.label_name, "'"),
          subtitle};
}

std::string noise_caption(const EvaluationEntry& entry, EntryNoise noise) {
  if (entry.*noise == 0) return "";
  return concat(" at ", as_percent(entry.*noise),
                noise == &EvaluationEntry::label_noise ? " % label noise" : " % attribute noise");
}

/// One level of noise: a row for each method.
std::string plot_methods(const Evaluation& evaluation) {
  const svg::Legend legend = method_legend(values_among(evaluation, &EvaluationEntry::method));
  svg::Panel panel{{}, {}, measure_axis(evaluation, true), svg::Axis::of_rows(legend.names, 100)};
  panel.corner = {svg::kMargin + panel.y.width(), svg::kHeading};
  panel.size = {430, 30 * static_cast<double>(std::max<Index>(size_of(legend.names), 2))};
  if (!evaluation.entries.empty()) {
    panel.x.title += noise_caption(evaluation.entries[0], &EvaluationEntry::label_noise) +
                     noise_caption(evaluation.entries[0], &EvaluationEntry::attribute_noise);
  }
  const double right = panel.corner.x + panel.size.x + 12;
  svg::Document document = evaluation_document(
      evaluation, {right + 190, svg::kHeading + panel.size.y + svg::kAxisHeight}, true);
  panel.draw(document);
  const DrawnMeasure measure = drawn_measure(evaluation);
  for (Index i = 0; i < size_of(legend.names); ++i) {
    const EvaluationEntry& entry = evaluation.entries[i];
    if (!measure.has(entry)) continue;
    const auto row = static_cast<double>(i);
    const auto [low, high] = measure.spread_ends(entry);
    document.line({panel.at(low, row), panel.at(high, row)}, legend.looks[i].color, 2);
    document.marker(panel.at(entry.*measure.mean, row), legend.looks[i], 5);
    const double features = std::round(entry.features * 10) / 10;
    document.text({right, panel.at(low, row).y},
                  concat(std::round(entry.*measure.mean * 1000) / 1000, " with ", features,
                         features == 1 ? " feature" : " features"),
                  {svg::Anchor::start, 185, svg::kMuted});
  }
  return std::move(document).finished();
}

/// A line for each method against one kind of noise, in a panel for each level of the other kind.
class NoiseCurves {
 public:
  NoiseCurves(const Evaluation& evaluation, EntryNoise along, EntryNoise across)
      : evaluation_(evaluation),
        along_(along),
        across_(across),
        methods_(values_among(evaluation, &EvaluationEntry::method)),
        legend_(method_legend(methods_)),
        with_spread_(methods_.size() <= 3) {}

  std::string plot() const {
    const std::vector<double> levels = values_among(evaluation_, across_);
    svg::Panel panel{{},
                     {levels.size() > 1 ? 380.0 : 520.0, 340},
                     noise_axis(),
                     measure_axis(evaluation_, with_spread_)};
    const svg::Point cell{panel.y.width() + panel.size.x + svg::kMargin,
                          panel.size.y + svg::kAxisHeight + 10};
    const auto place = [&cell](Index column, Index row) {
      return svg::Point{svg::kMargin + cell.x * static_cast<double>(column),
                        svg::kHeading + cell.y * static_cast<double>(row)};
    };
    const Index columns = std::min<Index>(size_of(levels), 2);
    const svg::Point end = place(columns, (size_of(levels) + columns - 1) / columns);
    svg::Document document = evaluation_document(
        evaluation_, {end.x + legend_.width() + svg::kMargin, end.y - 10}, with_spread_);
    for (Index i = 0; i < size_of(levels); ++i) {
      panel.corner = place(i % columns, i / columns);
      panel.corner.x += panel.y.width();
      draw_panel(document, panel, levels[i]);
    }
    legend_.draw(document, {end.x, svg::kHeading});
    return std::move(document).finished();
  }

 private:
  svg::Axis noise_axis() const {
    const std::vector<double> levels = values_among(evaluation_, along_);
    const auto [low, high] = std::minmax_element(levels.begin(), levels.end());
    return svg::Axis::of_numbers(
        along_ == &EvaluationEntry::label_noise ? "Label noise (%)" : "Attribute noise (%)",
        as_percent(*low), as_percent(*high));
  }

  void draw_panel(svg::Document& document, svg::Panel panel, double level) const {
    EvaluationEntry at_level;
    at_level.*across_ = level;
    panel.x.title += noise_caption(at_level, across_);
    panel.draw(document);
    const DrawnMeasure measure = drawn_measure(evaluation_);
    for (Index series = 0; series < size_of(methods_); ++series) {
      const svg::Look& look = legend_.looks[series];
      // Bars stand side by side, so that none hides another.
      const double shift = with_spread_ ? 2.0 * (2 * series + 1 - size_of(methods_)) : 0;
      std::vector<svg::Point> path;
      for (const EvaluationEntry& entry : evaluation_.entries) {
        if (entry.method != methods_[series] || entry.*across_ != level || !measure.has(entry))
          continue;
        const auto at = [&](double value) {
          const svg::Point point = panel.at(as_percent(entry.*along_), value);
          return svg::Point{point.x + shift, point.y};
        };
        path.push_back(at(entry.*measure.mean));
        const auto [low, high] = measure.spread_ends(entry);
        if (with_spread_) document.line({at(low), at(high)}, look.color);
      }
      std::sort(path.begin(), path.end(), [](auto a, auto b) { return a.x < b.x; });
      document.line(path, look.color, 2, look.dashed);
      for (const svg::Point& point : path) document.marker(point, look);
    }
  }

  const Evaluation& evaluation_;
  EntryNoise along_;
  EntryNoise across_;
  std::vector<std::string> methods_;
  svg::Legend legend_;
  bool with_spread_;
};

}  // namespace

std::string plot_evaluation(const Evaluation& evaluation) {
  constexpr EntryNoise kLabel = &EvaluationEntry::label_noise;
  constexpr EntryNoise kAttribute = &EvaluationEntry::attribute_noise;
  if (values_among(evaluation, kLabel).size() > 1) {
    return NoiseCurves(evaluation, kLabel, kAttribute).plot();
  }
  if (values_among(evaluation, kAttribute).size() > 1) {
    return NoiseCurves(evaluation, kAttribute, kLabel).plot();
  }
  return plot_methods(evaluation);
}

}  // namespace gbfrs
