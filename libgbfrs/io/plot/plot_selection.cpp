#include <algorithm>
#include <cmath>
#include <set>

#include "base/text.h"
#include "io/plot/chart.h"
#include "io/plot/plots.h"
#include "io/report/report.h"

namespace gbfrs {
namespace {

constexpr Index kMostNamedRows = 40;
constexpr double kFeatureRowHeight = 18;
constexpr double kSelectionPanelWidth = 290;
constexpr const char* kNotChosenColor = "#b0b0b0";

double height_of_rows(Index rows) {
  return kFeatureRowHeight * static_cast<double>(std::clamp<Index>(rows, 3, kMostNamedRows));
}

/// What the left panel shows of each step: its dependency, or else the best that the selection has.
struct StepMeasure {
  const char* title;
  std::vector<double> values;
};

StepMeasure measure_of_steps(const Selection& selection) {
  constexpr double kLeastPValue = 1e-300;
  StepMeasure dependencies{"Dependency once the feature is in", {}};
  StepMeasure scores{"Score once the feature is in", {}};
  StepMeasure evidence{"-log10 of the p-value", {}};
  for (const Step& step : selection.selected) {
    dependencies.values.push_back(step.dependency);
    scores.values.push_back(step.score);
    evidence.values.push_back(-std::log10(std::max(step.p_value, kLeastPValue)));
  }
  for (const StepMeasure* measure : {&dependencies, &scores, &evidence}) {
    if (!measure->values.empty() && !std::isnan(measure->values.front())) return *measure;
  }
  return dependencies;
}

svg::Panel steps_panel(const Selection& selection, const StepMeasure& measure) {
  std::vector<std::string> names;
  for (const Step& step : selection.selected) {
    names.push_back(concat(names.size() + 1, ". ", selection.feature(step.feature).name));
  }
  double low = kMissing;
  double high = kMissing;
  for (const double value : measure.values) {
    low = std::fmin(low, value);
    high = std::fmax(high, value);
  }
  const svg::Axis rows = svg::Axis::of_rows(names, kMostNamedRows);
  return {{svg::kMargin + rows.width(), svg::kHeading},
          {kSelectionPanelWidth, height_of_rows(size_of(names))},
          std::isnan(low) ? svg::Axis::of_numbers(measure.title, 0, 1)
                          : svg::Axis::of_numbers(measure.title, low, high),
          rows};
}

/// The chosen features and the most relevant of the others, most relevant first.
Indices features_to_show(const Selection& selection, const std::set<Index>& chosen) {
  using Ranked = std::pair<double, Index>;  // minus the relevance, and the feature
  std::vector<Ranked> ranked;
  for (Index item = 0; item < size_of(selection.features); ++item) {
    const FeatureSummary& feature = selection.features[item];
    const Index index = selection.index_of_listed(item);
    if (feature.left_out.empty() && chosen.count(index) == 0) {
      ranked.emplace_back(-feature.relevance, index);
    }
  }
  std::sort(ranked.begin(), ranked.end());
  ranked.resize(std::min(size_of(ranked), std::max<Index>(20 - size_of(chosen), 8)));
  for (const Index index : chosen) ranked.emplace_back(-selection.feature(index).relevance, index);
  std::sort(ranked.begin(), ranked.end());
  Indices shown;
  for (Index i = 0; i < std::min(size_of(ranked), kMostNamedRows); ++i) {
    shown.push_back(ranked[i].second);
  }
  return shown;
}

svg::Panel relevance_panel(const Selection& selection, const Indices& shown, double left) {
  std::vector<std::string> names;
  for (const Index feature : shown) names.push_back(selection.feature(feature).name);
  const svg::Axis rows = svg::Axis::of_rows(names, kMostNamedRows);
  const double highest = shown.empty() ? 0 : selection.feature(shown.front()).relevance;
  svg::Axis relevance = svg::Axis::of_numbers("Relevance on its own", 0, std::max(highest, 0.01));
  relevance.low = 0;
  return {{left + rows.width(), svg::kHeading},
          {kSelectionPanelWidth, height_of_rows(size_of(names))},
          relevance,
          rows};
}

void draw_steps(svg::Document& document, const svg::Panel& panel,
                const std::vector<double>& values) {
  panel.draw(document);
  std::vector<svg::Point> path;
  for (Index step = 0; step < size_of(values); ++step) {
    if (!std::isnan(values[step]))
      path.push_back(panel.at(values[step], static_cast<double>(step)));
  }
  document.line(path, svg::Look::of(0).color, 2);
  if (size_of(path) > 2 * kMostNamedRows) return;
  for (const svg::Point& point : path) document.marker(point, svg::Look::of(0));
}

}  // namespace

std::string plot_selection(const Selection& selection) {
  std::set<Index> chosen;
  for (const Step& step : selection.selected) chosen.insert(step.feature);
  const Indices shown = features_to_show(selection, chosen);
  const StepMeasure measure = measure_of_steps(selection);
  const svg::Panel steps = steps_panel(selection, measure);
  const svg::Panel bars = relevance_panel(selection, shown, steps.corner.x + steps.size.x + 30);
  const svg::Legend legend{
      "Feature", {"chosen", "not chosen"}, {{svg::Look::of(0).color, 1}, {kNotChosenColor, 1}}};
  const double right = bars.corner.x + bars.size.x + svg::kMargin;

  svg::Document document(right + legend.width() + svg::kMargin,
                         svg::kHeading + std::max(steps.size.y, bars.size.y) + svg::kAxisHeight,
                         concat("Features chosen to predict '", selection.label_name, "'"),
                         concat(selection.selected.size(), " of ", selection.feature_count(),
                                " features, by the method ", word_of(selection.options.method),
                                " on ", selection.rows, " rows; the target is ",
                                describe_target(selection.target, size_of(selection.classes))));
  draw_steps(document, steps, measure.values);
  bars.draw(document);
  for (Index i = 0; i < size_of(shown); ++i) {
    const double relevance = std::max(selection.feature(shown[i]).relevance, 0.0);
    const svg::Point end = bars.at(relevance, static_cast<double>(i));
    document.bar({bars.corner.x, end.y - 6}, {std::max(end.x - bars.corner.x, 2.0), 12},
                 legend.looks[chosen.count(shown[i]) > 0 ? 0 : 1].color);
  }
  legend.draw(document, {right, svg::kHeading});
  return std::move(document).finished();
}

}  // namespace gbfrs
