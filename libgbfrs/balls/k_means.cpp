#include "balls/k_means.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "balls/sieve.h"
#include "base/chunks.h"
#include "kernels/kernels.h"

namespace gbfrs {
namespace {

/// With fewer centres, measuring every row costs less than sifting first.
constexpr Index kCentersWorthASieve = 40;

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

  void take_centers(const Lloyd& other) { centers_ = other.centers_; }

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

  /// The same, once the rows have owners.
  bool reassign() {
    if constexpr (std::is_same_v<T, double>) {
      if (centers_.rows() >= kCentersWorthASieve) return reassign_by_sieve();
    }
    return assign();
  }

  void move_centers() {
    Points<T> sums = Points<T>::Zero(centers_.rows(), centers_.cols());
    Indices sizes(centers_.rows(), 0);
    for (Index i = 0; i < size(); ++i) ++sizes[owner(i)];
    // A thread takes whole centres, so each gets its rows in the same order on any number of them.
    const Index share = chunks_of(centers_.rows(), workers_.size());
    workers_.for_chunks(centers_.rows(), share, [&](Index begin, Index end, int worker) {
      for (Index i = 0; i < size(); ++i) {
        if (owner(i) >= begin && owner(i) < end) sums.row(owner(i)) += points_.row(rows_[i]);
        if (i % 4096 == 4095) workers_.checkpoint(worker);
      }
    });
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

  /// Most rows stay with their centre, which the sieve shows in floats. Only the others are
  /// measured.
  bool reassign_by_sieve() {
    if (!sieve_) {
      append_leaves(rows_, leaves_);
      sieve_.emplace(Sieve::rows_of(points_), leaves_, workers_);
    }
    Partition center_leaves;
    append_leaves(first_indices(centers_.rows()), center_leaves);
    const Sieve centers(Sieve::rows_of(centers_), center_leaves, workers_, &*sieve_);
    before_ = owner_;
    workers_.for_chunks(size_of(leaves_), 16, [&](Index begin, Index end, int /*worker*/) {
      Indices doubtful;
      for (Index leaf = begin; leaf < end; ++leaf) {
        for (std::uint64_t bits = near_another_center(leaf, centers); bits != 0; bits &= bits - 1) {
          doubtful.push_back(leaf * kLeaf + lowest_bit(bits));
        }
      }
      assign_some(doubtful);
    });
    return owner_ != before_;
  }

  /// The bits of at least those rows of a leaf to which another centre is as near as their own.
  std::uint64_t near_another_center(Index leaf, const Sieve& centers) const {
    const Index first = leaf * kLeaf;
    const Index count = size_of(leaves_[leaf]);
    Sieve::Search search(*sieve_, leaf, centers);
    for (Index i = 0; i < count; ++i) {
      search.set_limit(
          i, (points_.row(rows_[first + i]) - centers_.row(owner(first + i))).squaredNorm());
    }
    std::uint64_t found = 0;
    for (Index other = 0; other * kLeaf < centers_.rows(); ++other) {
      search.for_near(first_bits(count) & ~found, other, [&](Index i, std::uint64_t bits) {
        const bool only_own =
            (bits & (bits - 1)) == 0 && other * kLeaf + lowest_bit(bits) == owner(first + i);
        if (!only_own) found |= std::uint64_t{1} << i;
      });
    }
    return found;
  }

  void assign_some(const Indices& some) {
    Panel<T> panel(size_of(some), points_.cols());
    for (Index i = 0; i < size_of(some); ++i) panel.set(i, &points_(rows_[some[i]], 0));
    std::vector<T> owners(padded(size_of(some)));
    std::vector<T> distances(owners.size());
    kernels().distances<T>().nearest_points(centers_.data(), centers_.rows(), panel.block(0),
                                            panel.blocks(), points_.cols(), owners.data(),
                                            distances.data());
    for (Index i = 0; i < size_of(some); ++i) owner_[some[i]] = owners[i];
  }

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
  Partition leaves_;  // of `rows_`, for the sieve
  std::optional<Sieve> sieve_;
};

}  // namespace

template <class T>
Partition k_means(const Points<T>& points, const Indices& rows, Index k, int rounds, Random& random,
                  Workers& workers, Index fitted) {
  if (k < 2 || rows.size() < 2 || points.cols() == 0) return {rows};
  const Indices first(rows.begin(), rows.begin() + std::min(fitted, size_of(rows)));
  Lloyd<T> lloyd(points, first, workers);
  lloyd.seed(k, random);
  lloyd.assign();
  for (int round = 1; round < rounds; ++round) {
    lloyd.move_centers();
    if (!lloyd.reassign()) break;
  }
  if (first.size() == rows.size()) return lloyd.clusters();
  Lloyd<T> all(points, rows, workers);
  all.take_centers(lloyd);
  all.assign();
  return all.clusters();
}

template Partition k_means(const Points<float>&, const Indices&, Index, int, Random&, Workers&,
                           Index);
template Partition k_means(const Points<double>&, const Indices&, Index, int, Random&, Workers&,
                           Index);

}  // namespace gbfrs
