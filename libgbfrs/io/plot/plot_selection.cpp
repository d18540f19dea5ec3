#include <algorithm>

#include "base/text.h"
#include "io/plot/chart.h"
#include "io/plot/plots.h"

namespace gbfrs {
namespace {

constexpr Index kMostNamedRows = 40;
constexpr double kFeatureRowHeight = 18;
constexpr double kSelectionPanelWidth = 290;
constexpr const char* kNotChosenColor = "#b0b0b0";

double height_of_rows(Index rows) {
  return kFeatureRowHeight * static_cast<double>(std::clamp<Index>(rows, 3, kMostNamedRows));
}

svg::Panel score_panel(const Selection& selection) {
  std::vector<std::string> names;
  double low = selection.selected.empty() ? 0 : selection.selected.front().score;
  double high = low;
  for (const Step& step : selection.selected) {
    names.push_back(concat(names.size() + 1, ". ", selection.features[step.feature].name));
    low = std::min(low, step.score);
    high = std::max(high, step.score);
  }
  const svg::Axis rows = svg::Axis::of_rows(names, kMostNamedRows);
  return {{svg::kMargin + rows.width(), svg::kHeading},
          {kSelectionPanelWidth, height_of_rows(size_of(names))},
          svg::Axis::of_numbers("Score once the feature is in", low, high),
          rows};
}

/// The chosen features and the most relevant of the others, most relevant first.
Indices features_to_show(const Selection& selection, const std::vector<bool>& chosen) {
  Indices ranked = first_indices(size_of(selection.features));
  std::stable_sort(ranked.begin(), ranked.end(), [&](Index a, Index b) {
    return selection.features[a].relevance > selection.features[b].relevance;
  });
  Index others = std::max<Index>(20 - size_of(selection.selected), 8);
  Indices shown;
  for (const Index feature : ranked) {
    const bool candidate = selection.features[feature].left_out.empty();
    if (chosen[feature] || (candidate && others-- > 0)) shown.push_back(feature);
  }
  shown.resize(std::min(size_of(shown), kMostNamedRows));
  return shown;
}

svg::Panel relevance_panel(const Selection& selection, const Indices& shown, double left) {
  std::vector<std::string> names;
  for (const Index feature : shown) names.push_back(selection.features[feature].name);
  const svg::Axis rows = svg::Axis::of_rows(names, kMostNamedRows);
  const double highest = shown.empty() ? 0 : selection.features[shown.front()].relevance;
  svg::Axis relevance = svg::Axis::of_numbers("Relevance on its own", 0, std::max(highest, 0.01));
  relevance.low = 0;
  return {{left + rows.width(), svg::kHeading},
          {kSelectionPanelWidth, height_of_rows(size_of(names))},
          relevance,
          rows};
}

void draw_score_path(svg::Document& document, const svg::Panel& panel, const Selection& selection) {
  panel.draw(document);
  std::vector<svg::Point> path;
  for (const Step& step : selection.selected) {
    path.push_back(panel.at(step.score, static_cast<double>(path.size())));
  }
  document.line(path, svg::Look::of(0).color, 2);
  if (size_of(path) > 2 * kMostNamedRows) return;
  for (const svg::Point& point : path) document.marker(point, svg::Look::of(0));
}

}  // namespace

std::string plot_selection(const Selection& selection) {
  std::vector<bool> chosen(selection.features.size());
  for (const Step& step : selection.selected) chosen[step.feature] = true;
  const Indices shown = features_to_show(selection, chosen);
  const svg::Panel scores = score_panel(selection);
  const svg::Panel bars = relevance_panel(selection, shown, scores.corner.x + scores.size.x + 30);
  const svg::Legend legend{
      "Feature", {"chosen", "not chosen"}, {{svg::Look::of(0).color, 1}, {kNotChosenColor, 1}}};
  const double right = bars.corner.x + bars.size.x + svg::kMargin;

  svg::Document document(right + legend.width() + svg::kMargin,
                         svg::kHeading + std::max(scores.size.y, bars.size.y) + svg::kAxisHeight,
                         concat("Features chosen to predict '", selection.label_name, "'"),
                         concat(selection.selected.size(), " of ", selection.features.size(),
                                " features, by the method ", selection.options.text("method"),
                                " on ", selection.rows, " rows"));
  draw_score_path(document, scores, selection);
  bars.draw(document);
  for (Index i = 0; i < size_of(shown); ++i) {
    const double relevance = std::max(selection.features[shown[i]].relevance, 0.0);
    const svg::Point end = bars.at(relevance, static_cast<double>(i));
    document.bar({bars.corner.x, end.y - 6}, {std::max(end.x - bars.corner.x, 2.0), 12},
                 legend.looks[chosen[shown[i]] ? 0 : 1].color);
  }
  legend.draw(document, {right, svg::kHeading});
  return std::move(document).finished();
}

}  // namespace gbfrs
