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
static_assert(kCoverBalls + kCoverGroups < kMostGranules);

}  // namespace

Cover::Cover(Index rows) {
  for (std::vector<std::uint8_t>& granules : of_row) granules.resize(rows);
}

Cover::Cover(const std::vector<Axis>& axes, Index rows, Random& random, Workers& workers)
    : Cover(rows) {
  const Index width = size_of(axes);
  const Index most_balls = std::clamp<Index>(rows / kRowsInBall, 1, kCoverBalls);

  // Rows of few-valued features are often equal, so more are drawn until enough differ.
  std::vector<float> point(width);
  Index balls = 0;
  group_of_ball.clear();
  for (Index draws = 0; balls < most_balls && draws < 4 * most_balls; ++draws) {
    const Index row = random.below(rows);
    for (Index a = 0; a < width; ++a) point[a] = axes[a].place(row);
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

  workers.for_chunks(rows, 4096, [&](Index begin, Index end, int /*worker*/) {
    std::uint8_t* const nearest = &of_row[kBalls][begin];
    find_nearest_balls(axes, centers, begin, end - begin, nearest);
    std::transform(nearest, nearest + (end - begin), &of_row[kGroups][begin],
                   [group = group_of_ball.data()](std::uint8_t ball) {
                     return static_cast<std::uint8_t>(group[ball]);
                   });
  });
}

void find_nearest_balls(const std::vector<Axis>& axes, const std::vector<float>& centers,
                        Index first, Index count, std::uint8_t* out) {
  constexpr Index kRowsAtOnce = 256;
  const Index width = size_of(axes);
  Panel<float> panel(kRowsAtOnce, width);
  alignas(64) float nearest[kRowsAtOnce];
  alignas(64) float distance[kRowsAtOnce];
  for (Index done = 0; done < count; done += kRowsAtOnce) {
    const Index rows = std::min(kRowsAtOnce, count - done);
    for (Index a = 0; a < width; ++a) {
      const std::uint16_t* codes = axes[a].codes + first + done;
      const float* places = axes[a].bins->places.data();
      const float stretch = axes[a].stretch;
      for (Index i = 0; i < rows; i += kBlock) {
        float* const lanes = &panel(i, a);
        for (Index k = 0; k < std::min(kBlock, rows - i); ++k)
          lanes[k] = stretch * places[codes[i + k]];
      }
    }
    kernels().floats.nearest_points(centers.data(), size_of(centers) / width, panel.block(0),
                                    blocks_for(rows), width, nearest, distance);
    for (Index i = 0; i < rows; ++i) out[done + i] = static_cast<std::uint8_t>(nearest[i]);
  }
}

std::vector<Axis> random_axes(std::vector<Axis> axes, Random& random) {
  constexpr Index kMostAxes = 4;  // a few dozen balls cannot resolve more
  for (Axis& axis : axes) axis.stretch *= static_cast<float>(random.uniform());
  std::stable_sort(axes.begin(), axes.end(),
                   [](const Axis& a, const Axis& b) { return a.stretch > b.stretch; });
  axes.resize(std::min(size_of(axes), kMostAxes));
  return axes;
}

}  // namespace gbfrs
