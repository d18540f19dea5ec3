#include "io/plot/svg.h"

#include <array>
#include <cmath>

#include "base/text.h"
#include "base/unicode.h"

namespace gbfrs::svg {
namespace {

constexpr double kDefaultSize = 12;

/// A length to a tenth of a pixel.
std::string pixels(double value) { return format_number(std::round(value * 10) / 10 + 0.0); }

/// In bytes; 0 if `text` does not begin with a valid character.
std::size_t first_character_length(std::string_view text) {
  constexpr std::size_t kLongest = 4;
  for (std::size_t length = 1; length <= kLongest; ++length) {
    if (valid_utf8_prefix(text.substr(0, length)) == length) return length;
  }
  return 0;
}

/// The characters of `text`, with a stand-in for each that XML forbids or a line cannot show.
std::vector<std::string_view> shown_characters(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    const std::size_t length = first_character_length(text);
    std::string_view character = text.substr(0, length);
    if (character == "\t" || character == "\n" || character == "\r") {
      character = " ";
    } else if (length == 0 || static_cast<unsigned char>(text[0]) < ' ' ||
               character == "\xEF\xBF\xBE" || character == "\xEF\xBF\xBF") {
      character = "\xEF\xBF\xBD";
    }
    characters.push_back(character);
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return characters;
}

double character_width(std::string_view character) {
  const auto among = [&](std::string_view set) {
    return set.find(character[0]) != std::string_view::npos;
  };
  if (character.size() > 2 || among("MWmw@%")) return character.size() > 3 ? 15 : 12;
  if (among(" .,:;!|'()[]fijlrtI-")) return 4.6;
  return character[0] >= 'A' && character[0] <= 'Z' ? 8.8 : 7.6;
}

std::string escaped(const std::vector<std::string_view>& characters) {
  std::string text;
  for (const std::string_view character : characters) {
    if (character == "&") {
      text += "&amp;";
    } else if (character == "<") {
      text += "&lt;";
    } else if (character == ">") {
      text += "&gt;";
    } else {
      text += character;
    }
  }
  return text;
}

/// Cuts the middle, because long names tend to differ at one end or the other.
std::vector<std::string_view> shortened(std::vector<std::string_view> characters, double room) {
  constexpr std::string_view kEllipsis = "\xE2\x80\xA6";
  Index head = 0;
  Index tail = size_of(characters);
  for (room -= character_width(kEllipsis); head < tail;) {
    const bool from_head = head <= size_of(characters) - tail;
    room -= character_width(characters[from_head ? head : tail - 1]);
    if (room < 0) break;
    from_head ? ++head : --tail;
  }
  characters.insert(characters.erase(characters.begin() + head, characters.begin() + tail),
                    kEllipsis);
  return characters;
}

std::string point_list(const std::vector<Point>& points) {
  std::vector<std::string> items;
  items.reserve(points.size());
  for (const Point& point : points) items.push_back(concat(pixels(point.x), ',', pixels(point.y)));
  return join(items, " ");
}

std::string rectangle(Point corner, Point size) {
  return concat(R"(x=")", pixels(corner.x), R"(" y=")", pixels(corner.y), R"(" width=")",
                pixels(size.x), R"(" height=")", pixels(size.y), '"');
}

std::string faint_filling(const char* color) {
  return concat(R"( fill=")", color, R"(" fill-opacity="0.08" stroke=")", color, '"');
}

/// A marker's corners about the origin, for a radius of 1. Shape 0 is the circle, which has none.
std::vector<Point> marker_corners(Index shape) {
  switch (shape) {
    case 1:
      return {{-0.9, -0.9}, {0.9, -0.9}, {0.9, 0.9}, {-0.9, 0.9}};
    case 2:
      return {{0, -1.3}, {1.2, 0.9}, {-1.2, 0.9}};
    case 3:
      return {{0, -1.3}, {1.3, 0}, {0, 1.3}, {-1.3, 0}};
    case 4:
      return {{0, 1.3}, {1.2, -0.9}, {-1.2, -0.9}};
    case 5:
      return {{-1.1, -1.1}, {1.1, -1.1}, {-1.1, 1.1}, {1.1, 1.1}};
    case 6:
      return {{1.3, 0}, {-0.9, 1.2}, {-0.9, -1.2}};
    default:
      return {};
  }
}

}  // namespace

Look Look::of(Index series) {
  // The palette's yellow is too pale on white, so a dark olive stands in for it.
  constexpr std::array<const char*, 8> kColors{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                               "#e69f00", "#56b4e9", "#000000", "#7a7018"};
  constexpr Index kShapes = 7;
  return {kColors[series % size_of(kColors)], series % kShapes, false};
}

double text_width(std::string_view text) {
  double width = 0;
  for (const std::string_view character : shown_characters(text)) {
    width += character_width(character);
  }
  return width;
}

Document::Document(double width, double height, std::string_view title, std::string_view subtitle)
    : body_(concat(R"(<svg xmlns="http://www.w3.org/2000/svg" width=")", pixels(width),
                   R"(" height=")", pixels(height), R"(" viewBox="0 0 )", pixels(width), ' ',
                   pixels(height), R"(" font-family="Helvetica, Arial, sans-serif" font-size=")",
                   kDefaultSize, R"(" role="img">)", "\n<title>", escaped(shown_characters(title)),
                   "</title>\n")) {
  bar({0, 0}, {width, height}, "#ffffff");
  const double room = width - 2 * kMargin;
  text({kMargin, 24}, title, {Anchor::start, room, kInk, true, false, 15});
  text({kMargin, 45}, subtitle, {Anchor::start, room, kMuted});
}

void Document::text(Point at, std::string_view content, const TextStyle& style) {
  const double room = style.room * kDefaultSize / style.size / (style.bold ? 1.12 : 1);
  const std::vector<std::string_view> characters = shown_characters(content);
  const bool cut = text_width(content) > room;
  if (cut) body_ += concat("<g><title>", escaped(characters), "</title>");
  body_ += concat(R"(<text x=")", pixels(at.x), R"(" y=")", pixels(at.y + 0.35 * style.size),
                  R"(" fill=")", style.color, '"');
  if (style.anchor == Anchor::middle) body_ += R"( text-anchor="middle")";
  if (style.anchor == Anchor::end) body_ += R"( text-anchor="end")";
  if (style.bold) body_ += R"( font-weight="bold")";
  if (style.size != kDefaultSize) body_ += concat(R"( font-size=")", style.size, '"');
  if (style.upright) body_ += concat(R"( transform="rotate(-90 )", point_list({at}), ")\"");
  body_ += concat('>', escaped(cut ? shortened(characters, room) : characters), "</text>",
                  cut ? "</g>\n" : "\n");
}

void Document::line(const std::vector<Point>& points, const char* color, double width,
                    bool dashed) {
  body_ +=
      concat(R"(<polyline points=")", point_list(points), R"(" fill="none" stroke=")", color,
             R"(" stroke-width=")", width, dashed ? R"(" stroke-dasharray="6 4)" : "", "\"/>\n");
}

void Document::bar(Point corner, Point size, const char* color) {
  body_ += concat("<rect ", rectangle(corner, size), R"( fill=")", color, "\"/>\n");
}

void Document::disc(Point center, double radius, const char* color) {
  body_ += concat(R"(<circle cx=")", pixels(center.x), R"(" cy=")", pixels(center.y), R"(" r=")",
                  pixels(radius), '"', faint_filling(color), "/>\n");
}

void Document::box(Point corner, Point size, const char* color) {
  body_ += concat("<rect ", rectangle(corner, size), faint_filling(color), "/>\n");
}

void Document::marker(Point at, const Look& look, double radius) {
  std::vector<Point> corners = marker_corners(look.shape);
  for (Point& corner : corners) corner = {at.x + radius * corner.x, at.y + radius * corner.y};
  body_ += corners.empty() ? concat(R"(<circle cx=")", pixels(at.x), R"(" cy=")", pixels(at.y),
                                    R"(" r=")", pixels(radius))
                           : concat(R"(<polygon points=")", point_list(corners));
  body_ += concat(look.hollow ? R"(" fill="none" stroke=")" : R"(" fill=")", look.color, "\"/>\n");
}

// An inner viewport needs no id, which could clash where a page holds several plots.
void Document::begin_clip(Point corner, Point size) {
  body_ += concat("<svg ", rectangle(corner, size), R"( viewBox=")", point_list({corner, size}),
                  "\">\n");
}

void Document::end_clip() { body_ += "</svg>\n"; }

std::string Document::finished() && { return std::move(body_) + "</svg>\n"; }

}  // namespace gbfrs::svg
