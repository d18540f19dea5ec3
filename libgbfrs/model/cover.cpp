#include "model/cover.h"

#include <algorithm>

#include "kernels/kernels.h"
#include "kernels/panel.h"

namespace gbfrs {

namespace {

/// The most balls and groups of them, and the fewest rows for each ball. More balls follow finer
/// shapes, but leave their cells fewer rows and take longer.
constexpr Index kCoverBalls = 48;
constexpr Index kCoverGroups = 6;
constexpr Index kRowsInBall = 40;

}  // namespace

Cover::Cover(Index rows) {
  for (std::vector<std::uint8_t>& granules : of_row) granules.resize(rows);
}

Cover::Cover(const std::vector<Axis>& axes, Index rows, Random& random, Workers& workers)
    : Cover(rows) {
  const Index width = size_of(axes);
  const Index most_balls = std::clamp<Index>(rows / kRowsInBall, 1, kCoverBalls);
  const auto place = [&](Index row, Index a) {
    return axes[a].stretch * axes[a].column->places[axes[a].column->codes[row]];
  };

  // Rows of few-valued features are often equal, so more are drawn until enough differ.
  std::vector<float> centers;
  std::vector<float> point(width);
  Index balls = 0;
  group_of_ball.clear();

  for (Index draws = 0; balls < most_balls && draws < 4 * most_balls; ++draws) {
    const Index row = random.below(rows);
    for (Index a = 0; a < width; ++a) point[a] = place(row, a);
    std::vector<float> distances(balls);
    for (Index j = 0; j < balls; ++j) {
      for (Index a = 0; a < width; ++a)
        distances[j] += (point[a] - centers[j * width + a]) * (point[a] - centers[j * width + a]);
    }
    if (std::count(distances.begin(), distances.end(), 0.0F) > 0) continue;
    centers.insert(centers.end(), point.begin(), point.end());
    group_of_ball.push_back(
        balls < kCoverGroups
            ? balls
            : std::min_element(distances.begin(), distances.begin() + kCoverGroups) -
                  distances.begin());
    ++balls;
  }
  groups = std::min(balls, kCoverGroups);

  constexpr Index kRowsAtOnce = 256;
  workers.for_chunks(rows, 16 * kRowsAtOnce, [&](Index begin, Index end, int /*worker*/) {
    Panel<float> panel(kRowsAtOnce, width);
    alignas(64) float nearest[kRowsAtOnce];
    alignas(64) float distance[kRowsAtOnce];
    for (Index first = begin; first < end; first += kRowsAtOnce) {
      const Index count = std::min(kRowsAtOnce, end - first);
      for (Index a = 0; a < width; ++a) {
        const std::uint16_t* codes = &axes[a].column->codes[first];
        const float* places = axes[a].column->places.data();
        const float stretch = axes[a].stretch;
        for (Index i = 0; i < count; i += kBlock) {
          float* const lanes = &panel(i, a);
          for (Index k = 0; k < std::min(kBlock, count - i); ++k)
            lanes[k] = stretch * places[codes[i + k]];
        }
      }
      kernels().floats.nearest_points(centers.data(), balls, panel.block(0), blocks_for(count),
                                      width, nearest, distance);
      for (Index i = 0; i < count; ++i) {
        const auto ball = static_cast<Index>(nearest[i]);
        of_row[kBalls][first + i] = static_cast<std::uint8_t>(ball);
        of_row[kGroups][first + i] = static_cast<std::uint8_t>(group_of_ball[ball]);
      }
    }
  });
}

}  // namespace gbfrs
