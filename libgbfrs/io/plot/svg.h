// The little of SVG that the plots need. Lengths are in pixels, and y grows downwards.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/index.h"

namespace gbfrs::svg {

constexpr const char* kInk = "#222222";
constexpr const char* kMuted = "#666666";
constexpr const char* kOthers = "#a0a0a0";
constexpr const char* kFaint = "#e2e2e2";
constexpr double kMargin = 20;
/// The room that a document's title and subtitle take.
constexpr double kHeading = 72;

struct Point {
  double x = 0;
  double y = 0;
};

enum class Anchor { start, middle, end };

struct TextStyle {
  Anchor anchor = Anchor::start;
  double room = 1000;  ///< longer text loses its middle, and shows whole as a tooltip
  const char* color = kInk;
  bool bold = false;
  bool upright = false;  ///< turned to read upwards
  double size = 12;
};

/// A colour of Okabe and Ito's palette and a marker. No two of the first 56 are the same.
struct Look {
  static Look of(Index series);

  const char* color = kInk;
  Index shape = 0;
  bool dashed = false;
  bool hollow = false;  ///< its marker is only an outline
};

/// A generous guess at the width of text in the default size.
double text_width(std::string_view text);

class Document {
 public:
  Document(double width, double height, std::string_view title, std::string_view subtitle);

  /// Any bytes will do: what XML cannot hold becomes U+FFFD. `at` is half-way up the letters.
  void text(Point at, std::string_view content, const TextStyle& style);
  void line(const std::vector<Point>& points, const char* color, double width = 1,
            bool dashed = false);
  void bar(Point corner, Point size, const char* color);
  /// An outline with a faint filling.
  void disc(Point center, double radius, const char* color);
  /// The same for a rectangle.
  void box(Point corner, Point size, const char* color);
  void marker(Point at, const Look& look, double radius = 4);
  /// What is drawn between these two is cut off at the rectangle's edges.
  void begin_clip(Point corner, Point size);
  void end_clip();

  std::string finished() &&;

 private:
  std::string body_;
};

}  // namespace gbfrs::svg
