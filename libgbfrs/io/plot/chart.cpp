#include "io/plot/chart.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/text.h"
#include "io/plot/date_ticks.h"

namespace gbfrs::svg {
namespace {

constexpr double kLabelRoom = 190;
constexpr double kLegendRow = 19;
constexpr double kLegendKey = 32;

double widest_label(const std::vector<Tick>& ticks) {
  double widest = 0;
  for (const Tick& tick : ticks) widest = std::max(widest, text_width(tick.label));
  return std::min(widest, kLabelRoom);
}

/// About five multiples of 1, 2 or 5 times a power of ten. Each is read from its decimal digits,
/// so that it prints without the noise of a product such as 3 x 0.1.
std::vector<Tick> round_ticks(double low, double high) {
  const double rough = high / 7 - low / 7;
  const auto exponent = static_cast<int>(std::floor(std::log10(rough)));
  const double power = std::pow(10.0, exponent);
  const double leading = rough / power;
  const Index digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
  const double step = power * static_cast<double>(digit);
  std::vector<Tick> ticks;
  for (auto multiple = static_cast<Index>(std::ceil(low / step));; ++multiple) {
    const std::string scientific = concat(multiple * digit, 'e', exponent);
    const auto value = parse_number(scientific);
    if (!value || *value > high) return ticks;
    ticks.push_back({*value, exponent >= 6 && multiple != 0 ? scientific : format_number(*value)});
  }
}

/// Whether the names along a panel's x axis are too wide to stand side by side.
bool has_upright_labels(const Panel& panel) {
  return panel.x.named &&
         widest_label(panel.x.ticks) * static_cast<double>(panel.x.ticks.size()) > panel.size.x;
}

}  // namespace

Axis Axis::of_numbers(std::string title, double low, double high) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  const double magnitude = std::max(std::abs(low), std::abs(high));
  double spare = high / 25 - low / 25;
  if (!(spare > std::max(magnitude * 1e-15, 1e-300))) spare = std::max(magnitude / 20, 0.01);
  low = std::max(low - spare, -kLargest);
  high = std::min(high + spare, kLargest);
  return {std::move(title), low, high, round_ticks(low, high)};
}

Axis Axis::of_dates(std::string title, double low, double high) {
  Axis axis = of_numbers(std::move(title), low, high);
  // A single day gets its neighbours, where a single number would get a share of its size.
  if (low == high) {
    axis.low = low - 1;
    axis.high = high + 1;
  }
  if (std::vector<Tick> ticks = date_ticks(axis.low, axis.high); !ticks.empty()) {
    axis.ticks = std::move(ticks);
    axis.named = true;
  }
  return axis;
}

Axis Axis::of_names(std::string title, const std::vector<std::string>& names, Index most) {
  const Index count = std::max<Index>(size_of(names), 1);
  Axis axis{std::move(title), -0.5, static_cast<double>(count) - 0.5, {}, true};
  for (Index i = 0; i < size_of(names); i += (count + most - 1) / most) {
    axis.ticks.push_back({static_cast<double>(i), names[i]});
  }
  return axis;
}

Axis Axis::of_rows(const std::vector<std::string>& names, Index most) {
  Axis axis = of_names("", names, most);
  std::swap(axis.low, axis.high);
  return axis;
}

// Halves, because the span of two finite numbers may not be finite.
double Axis::share(double value) const { return (value / 2 - low / 2) / (high / 2 - low / 2); }

double Axis::width() const { return widest_label(ticks) + (title.empty() ? 8 : 32); }

Point Panel::at(double x_value, double y_value) const {
  return {corner.x + size.x * x.share(x_value), corner.y + size.y * (1 - y.share(y_value))};
}

double Panel::axis_height() const {
  return kAxisHeight + (has_upright_labels(*this) ? widest_label(x.ticks) - 12 : 0);
}

void Panel::draw(Document& document) const {
  const Point end{corner.x + size.x, corner.y + size.y};
  const bool upright = has_upright_labels(*this);
  const double room = size.x / static_cast<double>(std::max<Index>(size_of(x.ticks), 1));
  for (const Tick& tick : x.ticks) {
    const double place = at(tick.value, y.low).x;
    document.line({{place, corner.y}, {place, end.y}}, kFaint);
    if (upright) {
      document.text({place, end.y + 7}, tick.label, {Anchor::end, kLabelRoom, kInk, false, true});
    } else {
      document.text({place, end.y + 14}, tick.label, {Anchor::middle, room});
    }
  }
  for (const Tick& tick : y.ticks) {
    const double place = at(x.low, tick.value).y;
    document.line({{corner.x, place}, {end.x, place}}, kFaint);
    document.text({corner.x - 7, place}, tick.label, {Anchor::end, kLabelRoom});
  }
  document.line({corner, {corner.x, end.y}, end}, kMuted);
  document.text({corner.x + size.x / 2, end.y + axis_height() - 21}, x.title,
                {Anchor::middle, size.x, kInk, true});
  if (!y.title.empty()) {
    document.text({corner.x - y.width() + 7, corner.y + size.y / 2}, y.title,
                  {Anchor::middle, size.y, kInk, true, true});
  }
}

double Legend::width() const {
  double widest = text_width(title) * 1.15 - kLegendKey;
  for (const std::string& name : names) widest = std::max(widest, text_width(name));

  return kLegendKey + std::min(widest, kLabelRoom);
}

void Legend::draw(Document& document, Point corner) const {
  double y = corner.y + 6;
  document.text({corner.x, y}, title, {Anchor::start, width(), kInk, true});
  for (Index i = 0; i < size_of(names); ++i) {
    y += kLegendRow;
    if (lines) {
      document.line({{corner.x, y}, {corner.x + 26, y}}, looks[i].color, 2, looks[i].dashed);
    }
    document.marker({corner.x + 13, y}, looks[i]);
    document.text({corner.x + kLegendKey, y}, names[i], {Anchor::start, kLabelRoom});
  }
}

}  // namespace gbfrs::svg
