#include "balls/k_means.h"

#include <algorithm>
#include <numeric>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

template <class T>
class Lloyd {
 public:
  Lloyd(const Points<T>& points, const Indices& rows, Workers& workers)
      : points_(points),
        rows_(rows),
        workers_(workers),
        panel_(size_of(rows), points.cols()),
        owner_(padded(size_of(rows))),
        distance_(owner_.size()) {
    for_blocks(8, [&](Index first, Index blocks) {
      for (Index i = first; i < std::min(size(), first + blocks * kBlock); ++i) {
        panel_.set(i, &points_(rows_[i], 0));
      }
    });
  }

  /// Each next seed is a row drawn in proportion to its squared distance from the nearest so far.
  void seed(Index k, Random& random) {
    centers_.resize(k, points_.cols());
    std::vector<T> nearest(owner_.size(), std::numeric_limits<T>::max());
    std::vector<double> block_sums(panel_.blocks());
    Index seeds = 0;
    for (Index next = random.below(size()); next >= 0; next = draw(nearest, block_sums, random)) {
      centers_.row(seeds++) = points_.row(rows_[next]);
      if (seeds == k) break;
      for_blocks(4, [&](Index first, Index blocks) {
        kernels().distances<T>().squared_distances(&centers_(seeds - 1, 0), 1,
                                                   panel_.block(first / kBlock), blocks,
                                                   points_.cols(), &distance_[first]);
        for (Index b = first / kBlock; b < first / kBlock + blocks; ++b) {
          double sum = 0;
          for (Index i = b * kBlock; i < std::min(size(), (b + 1) * kBlock); ++i) {
            sum += nearest[i] = std::min(nearest[i], distance_[i]);
          }
          block_sums[b] = sum;
        }
      });
    }
    centers_.conservativeResize(seeds, Eigen::NoChange);
  }

  /// Gives each row to its nearest centre, and returns whether any changed hands.
  bool assign() {
    before_ = owner_;
    for_blocks(centers_.rows(), [&](Index first, Index blocks) {
      kernels().distances<T>().nearest_points(centers_.data(), centers_.rows(),
                                              panel_.block(first / kBlock), blocks, points_.cols(),
                                              &owner_[first], &distance_[first]);
    });
    return !std::equal(owner_.begin(), owner_.begin() + size(), before_.begin());
  }

  void move_centers() {
    Points<T> sums = Points<T>::Zero(centers_.rows(), centers_.cols());
    Indices sizes(centers_.rows(), 0);
    for (Index i = 0; i < size(); ++i) {
      sums.row(owner(i)) += points_.row(rows_[i]);
      ++sizes[owner(i)];
      if (i % 4096 == 4095) workers_.checkpoint(0);
    }
    for (Index j = 0; j < centers_.rows(); ++j) {
      if (sizes[j] > 0) centers_.row(j) = sums.row(j) / static_cast<T>(sizes[j]);
    }
  }

  Partition clusters() const {
    Partition all(centers_.rows());
    for (Index i = 0; i < size(); ++i) all[owner(i)].push_back(rows_[i]);
    all.erase(std::remove(all.begin(), all.end(), Indices()), all.end());
    return all;
  }

 private:
  Index size() const { return size_of(rows_); }
  Index owner(Index i) const { return static_cast<Index>(owner_[i]); }

  /// Runs task(first row, blocks) in pieces worth a thread, where a cell costs `cost`.
  template <class Task>
  void for_blocks(Index cost, const Task& task) {
    const Index chunk = std::max<Index>(1, (Index{1} << 14U) / (cost * points_.cols()));
    workers_.for_chunks(panel_.blocks(), chunk, [&](Index begin, Index end, int /*worker*/) {
      task(begin * kBlock, end - begin);
    });
  }

  /// A position drawn in proportion to `weights`, or -1 if all are 0.
  Index draw(const std::vector<T>& weights, const std::vector<double>& block_sums,
             Random& random) const {
    double left = random.uniform() * std::accumulate(block_sums.begin(), block_sums.end(), 0.0);
    Index block = 0;
    while (block + 1 < size_of(block_sums) && left >= block_sums[block])
      left -= block_sums[block++];
    Index drawn = -1;
    for (Index i = block * kBlock; i < size() && left >= 0; ++i) {
      if (weights[i] > 0) drawn = i;
      left -= weights[i];
    }
    return drawn;
  }

  const Points<T>& points_;
  const Indices& rows_;
  Workers& workers_;
  Panel<T> panel_;
  Points<T> centers_;
  std::vector<T> owner_;
  std::vector<T> before_;
  std::vector<T> distance_;
};

}  // namespace

template <class T>
Partition k_means(const Points<T>& points, const Indices& rows, Index k, int rounds, Random& random,
                  Workers& workers) {
  if (k < 2 || rows.size() < 2 || points.cols() == 0) return {rows};
  Lloyd<T> lloyd(points, rows, workers);
  lloyd.seed(k, random);
  lloyd.assign();
  for (int round = 1; round < rounds; ++round) {
    lloyd.move_centers();
    if (!lloyd.assign()) break;
  }
  return lloyd.clusters();
}

template Partition k_means(const Points<float>&, const Indices&, Index, int, Random&, Workers&);
template Partition k_means(const Points<double>&, const Indices&, Index, int, Random&, Workers&);

}  // namespace gbfrs
