// Each kernel against its definition, on every instruction set and at awkward lengths.
#include "kernels/kernels.h"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iterator>
#include <set>

#include "tables.h"

namespace gbfrs::testing {
namespace {

template <class T>
std::vector<T> random_values(Index count, Random& random) {
  std::vector<T> values(count);
  for (T& value : values) value = static_cast<T>(2 * random.uniform() - 1);
  return values;
}

template <class Check>
void on_every_instruction_set(const Check& check) {
  for (const Kernels* set : available_kernels()) {
    Random random(7);
    BOOST_TEST_CONTEXT(set->name) { check(*set, random); }
  }
}

template <class T>
void check_distances(const DistanceKernels<T>& kernel, Index count, Index rows, Index coordinates,
                     Random& random) {
  const std::vector<T> points = random_values<T>(count * coordinates, random);
  const std::vector<T> others = random_values<T>(rows * coordinates, random);
  Panel<T> panel(rows, coordinates);
  for (Index j = 0; j < rows; ++j) panel.set(j, &others[j * coordinates]);
  std::vector<T> all(count * padded(rows));
  std::vector<T> nearest(padded(rows));
  std::vector<T> least(padded(rows));
  kernel.squared_distances(points.data(), count, panel.block(0), panel.blocks(), coordinates,
                           all.data());
  kernel.nearest_points(points.data(), count, panel.block(0), panel.blocks(), coordinates,
                        nearest.data(), least.data());
  const double tolerance = 200 * std::numeric_limits<T>::epsilon();
  for (Index j = 0; j < rows; ++j) {
    std::vector<double> expected(count, 0);
    for (Index i = 0; i < count; ++i) {
      for (Index c = 0; c < coordinates; ++c) {
        expected[i] += std::pow(points[i * coordinates + c] - others[j * coordinates + c], 2);
      }
      BOOST_REQUIRE_SMALL(all[i * padded(rows) + j] - expected[i], tolerance);
    }
    const auto best = std::min_element(expected.begin(), expected.end());
    BOOST_REQUIRE_EQUAL(static_cast<Index>(nearest[j]), best - expected.begin());
    BOOST_REQUIRE_SMALL(least[j] - *best, tolerance);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(vector_kernels)

// The kernel's list of the processor's features is independent of our test.
BOOST_AUTO_TEST_CASE(the_widest_set_that_the_processor_has_is_in_use) {
#if defined(__x86_64__) && defined(__linux__) && !defined(HWY_COMPILE_ONLY_SCALAR)
  std::ifstream cpuinfo("/proc/cpuinfo");
  const std::set<std::string> flags{std::istream_iterator<std::string>(cpuinfo), {}};
  const auto has = [&](const char* flag) { return flags.count(flag) == 1; };
  BOOST_TEST(has("sse2"));
  const bool avx2 = has("avx2") && has("fma");
  const bool avx512 = avx2 && has("avx512vl") && has("avx512bw") && has("avx512dq");
  if (avx2) BOOST_CHECK_EQUAL(kernels().name, avx512 ? "AVX-512" : "AVX2");
#endif
  const std::vector<std::string> widest_first = {"AVX-512", "AVX2",     "SSE4",
                                                 "NEON",    "baseline", "scalar"};
  auto next = widest_first.begin();
  for (const Kernels* set : available_kernels()) {
    next = std::find(next, widest_first.end(), set->name);
    BOOST_REQUIRE_MESSAGE(next++ != widest_first.end(), set->name << " is out of order");
  }
}

BOOST_AUTO_TEST_CASE(distances_and_nearest_points) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    for (const Index count : {1, 3, 6}) {
      for (const Index rows : {1, 17, 45}) {
        check_distances(set.doubles, count, rows, 1 + rows % 7, random);
        check_distances(set.floats, count, rows, 1 + rows % 7, random);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(sift_marks_the_pairs_with_a_large_product) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    for (const auto& [rows, others, coordinates] :
         {std::array<Index, 3>{48, 48, 5}, {1, 47, 3}, {13, 7, 1}, {30, 25, 0}}) {
      // Eighths, so that every sum is exact.
      const auto draw = [&](Index count) {
        std::vector<float> values = random_values<float>(count, random);
        for (float& value : values) value = std::round(8 * value) / 8;
        return values;
      };
      const std::vector<float> left = draw(kLeaf * coordinates);
      const std::vector<float> right = draw(kLeaf * coordinates);
      const std::vector<float> offsets = draw(2 * kLeaf);
      std::vector<std::uint64_t> masks(kLeaf);
      const std::uint64_t wanted = (random.next() | 1U) & first_bits(rows);
      const std::uint64_t found =
          set.sieve.sift({left.data(), offsets.data(), rows}, wanted,
                         {right.data(), &offsets[kLeaf], others}, coordinates, masks.data());
      for (Index i = 0; i < rows; ++i) {
        std::uint64_t expected = 0;
        for (Index j = 0; j < others; ++j) {
          float product = 0;
          for (Index c = 0; c < coordinates; ++c)
            product += left[c * kLeaf + i] * right[c * kLeaf + j];
          if (offsets[i] + offsets[kLeaf + j] < product) expected |= std::uint64_t{1} << j;
        }
        if ((wanted >> i & 1U) == 0) expected = 0;
        BOOST_REQUIRE_EQUAL(masks[i], expected);
        BOOST_REQUIRE_EQUAL((found >> i & 1U) != 0, expected != 0);
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(points_near_a_box_are_marked) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    const std::vector<float> values = random_values<float>(2 * kLeaf, random);
    const std::vector<float> limits = random_values<float>(kLeaf, random);
    const float low[] = {-0.25F, 0.5F};
    const float high[] = {0.25F, 0.75F};
    const std::uint64_t found = set.sieve.near_box(values.data(), limits.data(), low, high, 2);
    for (Index i = 0; i < kLeaf; ++i) {
      const double across = std::max(0.0, std::abs(values[i]) - 0.25);
      const double up = std::max(0.0, std::abs(values[kLeaf + i] - 0.625) - 0.125);
      BOOST_REQUIRE_EQUAL((found >> i & 1U) != 0, across * across + up * up < limits[i]);
    }
  });
}

BOOST_AUTO_TEST_CASE(enemies_lower_the_minima) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    for (const Index width : {4, 16, 28}) {
      const std::vector<double> all = random_values<double>(4 * width, random);
      const Index rows[] = {3, 1};
      const double bases[] = {0.25, 0.5};
      std::vector<double> best(width, 1);
      const double highest =
          set.sieve.lower_minima({all.data(), width, rows, bases, 2}, all.data(), best.data());
      for (Index a = 0; a < width; ++a) {
        const double least = std::min({1.0, 0.25 + std::pow(all[a] - all[3 * width + a], 2),
                                       0.5 + std::pow(all[a] - all[width + a], 2)});
        BOOST_REQUIRE_SMALL(best[a] - least, 1e-15);
      }
      BOOST_CHECK_EQUAL(highest, *std::max_element(best.begin(), best.end()));
    }
  });
}

BOOST_AUTO_TEST_CASE(moments_and_ramps_skip_missing_cells) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    for (const Index count : {3, 21, 67}) {
      std::vector<double> cells = random_values<double>(count, random);
      cells[0] = 0.1;
      cells[1] = kMissing;
      const Ramp ramps[] = {{-0.5, 0, 2, 3}, {0.25, 0.75, 0.5, -1}};
      std::vector<float> out(count);
      set.columns.apply_ramps(cells.data(), count, ramps, 2, 10, -7, out.data());
      Moments expected{0, 0, 0, 1, -1};
      for (Index i = 0; i < count; ++i) {
        const double x = cells[i];
        const double ramped =
            10 + 6 * (std::clamp(x, -0.5, 0.0) + 0.5) - (std::clamp(x, 0.25, 0.75) - 0.25) / 2;
        BOOST_REQUIRE_SMALL(out[i] - (std::isnan(x) ? -7 : ramped), 1e-5);
        if (!(x >= -0.6 && x <= 0.7)) continue;
        expected = {expected.count + 1, expected.sum + 2 * x - 1,
                    expected.squares + std::pow(2 * x - 1, 2), std::min(expected.low, x),
                    std::max(expected.high, x)};
      }
      const Moments found = set.columns.moments_within(cells.data(), count, -0.6, 0.7, 2, 1);
      BOOST_CHECK_EQUAL(found.count, expected.count);
      BOOST_CHECK_SMALL(found.sum - expected.sum, 1e-12);
      BOOST_CHECK_SMALL(found.squares - expected.squares, 1e-12);
      BOOST_CHECK_EQUAL(found.low, expected.low);
      BOOST_CHECK_EQUAL(found.high, expected.high);
    }
  });
}

BOOST_AUTO_TEST_CASE(cross_products_of_columns) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    const std::vector<float> values = random_values<float>(Index{12} * 64, random);
    std::vector<const float*> columns;
    for (Index c = 0; c < 12; ++c) columns.push_back(&values[c * 64]);
    for (const auto& [left, right] :
         {std::pair<Index, Index>(1, 1), {1, 7}, {5, 7}, {7, 5}, {4, 3}}) {
      std::vector<float> out(left * right);
      set.columns.cross_products(columns.data(), left, &columns[5], right, 16, 48, out.data());
      for (Index k = 0; k < left * right; ++k) {
        double sum = 0;
        for (Index i = 16; i < 64; ++i) sum += columns[k / right][i] * columns[5 + k % right][i];
        BOOST_REQUIRE_SMALL(out[k] - sum, 1e-4);
      }
    }
  });
}

/// Rows in three granules, whose parent is a fourth, and in seven bins.
struct RowsInCells {
  static constexpr Index kRows = 203;
  static constexpr Index kBins = 7;
  static constexpr float kShrinkage = 10;

  RowsInCells(Index response_count, Random& random)
      : responses(response_count),
        quads((kFirstResponse + responses + kQuad - 1) / kQuad),
        records(kRows * quads * kQuad) {
    for (Index i = 0; i < kRows; ++i) {
      granules.push_back(static_cast<std::uint8_t>(random.below(3)));
      codes.push_back(static_cast<std::uint16_t>(random.below(kBins)));
      float* const record = &records[i * quads * kQuad];
      record[kCellWeight] = 1;
      for (Index k = kFirstResponse; k < kFirstResponse + responses; ++k) {
        record[k] = static_cast<float>(random.uniform());
        record[kOwnSquares] += record[k] * record[k];
      }
    }
  }

  /// The agreement of a granule's rows, each of which counts with factor(its bin). The factors of a
  /// line sum to 0, so it has no share of the granule's weight.
  double agreement(Index granule, const std::function<double(Index)>& factor) const {
    const auto sum = [&](Index field, int power) {
      double total = 0;
      for (Index i = 0; i < kRows; ++i) {
        if (granule == 3 || granules[i] == granule)
          total += std::pow(factor(codes[i]), power) * records[i * quads * kQuad + field];
      }
      return total;
    };
    double cross = 0;
    for (Index k = kFirstResponse; k < kFirstResponse + responses; ++k)
      cross += std::pow(sum(k, 1) - sum(kCellWeight, 1) * sum(k, 0) / sum(kCellWeight, 0), 2);
    const double share = sum(kCellWeight, 1) / sum(kCellWeight, 0);
    return (cross - (1 - share) * sum(kOwnSquares, 2)) / (sum(kCellWeight, 2) + kShrinkage);
  }

  double mean_bin(Index granule) const {
    double total = 0;
    double count = 0;
    for (Index i = 0; i < kRows; ++i) {
      if (granule != 3 && granules[i] != granule) continue;
      total += codes[i];
      ++count;
    }
    return total / count;
  }

  Index responses;
  Index quads;
  std::vector<float> records;
  std::vector<std::uint8_t> granules;
  std::vector<std::uint16_t> codes;
};

BOOST_AUTO_TEST_CASE(agreements_in_steps_and_along_a_line_equal_sums_over_the_rows) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    for (const auto& [responses, lanes] :
         {std::pair<Index, Index>{1, 8}, {5, kBlock}, {13, 2 * kBlock}}) {
      const RowsInCells rows(responses, random);
      std::vector<float> sums(RowsInCells::kBins * rows.quads * lanes * kQuad);
      const CellRecords cells{sums.data(), RowsInCells::kBins, rows.quads, lanes};
      set.cells.add_records(rows.records.data(), rows.granules.data(), rows.codes.data(),
                            RowsInCells::kRows, cells);
      const std::uint8_t parents[] = {3, 3, 3};
      set.cells.add_to_parents(parents, 3, cells);
      const std::uint16_t halves[] = {0, 0, 0, 1, 1, 1, 1};
      const std::uint16_t* const runs = halves;
      const float values[] = {0, 1, 2, 3, 4, 5, 6};
      std::vector<float> out(2 * kAgreementParts * lanes);
      set.cells.agreements(cells, {&runs, 1, 0, values, responses, 1, RowsInCells::kShrinkage},
                           out.data());
      for (Index g = 0; g < 4; ++g) {
        const double steps = rows.agreement(g, [](Index bin) { return bin < 3 ? 1 : 0; }) +
                             rows.agreement(g, [](Index bin) { return bin < 3 ? 0 : 1; });
        const double middle = rows.mean_bin(g);
        const double line =
            rows.agreement(g, [&](Index bin) { return static_cast<double>(bin) - middle; });
        BOOST_CHECK_SMALL(out[kAgreed * lanes + g] - steps, 1e-3);
        BOOST_CHECK_SMALL(out[(kAgreementParts + kAgreed) * lanes + g] - line, 1e-3);
      }
      BOOST_CHECK_EQUAL(out[kAgreed * lanes + 4], 0);  // an empty granule
    }
  });
}

BOOST_AUTO_TEST_CASE(bumps_and_their_combination_equal_a_plain_loop) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    constexpr Index kRows = 3 * kBlock;
    std::vector<float> distances = random_values<float>(7 * kRows, random);
    for (float& distance : distances) distance *= 50 * distance;
    const std::vector<float> factors = random_values<float>(7, random);
    std::vector<float> bumps = distances;
    set.cells.laplace_bumps(bumps.data(), 7 * kRows, 0.3F);
    std::vector<float> sums(kRows, 1);
    set.cells.add_combination(bumps.data(), factors.data(), 7, kRows, sums.data());
    for (Index i = 0; i < kRows; ++i) {
      double expected = 1;
      for (Index j = 0; j < 7; ++j)
        expected += factors[j] * std::exp(-std::sqrt(0.3 * distances[j * kRows + i]));
      BOOST_REQUIRE_SMALL(sums[i] - expected, 1e-5);
    }
  });
}

BOOST_AUTO_TEST_CASE(sums_by_bin_equal_a_plain_loop) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    // Every edge of a bin, both open ends and a gap.
    std::vector<float> values{kGap};
    for (int step = -16; step <= 16; ++step) values.push_back(static_cast<float>(step) / 4);
    for (const Index count : {Index{0}, kBlock, 19 * kBlock}) {
      std::vector<std::int32_t> rows;
      std::vector<float> weights;
      std::vector<double> bins(kNumberBins + 1, 0);
      double sum = 0;
      double squares = 0;
      for (Index i = 0; i < count; ++i) {
        const double x = values[rows.emplace_back(random.below(size_of(values)))];
        const double weight = weights.emplace_back(random.below(4));
        const auto bin = x == kGap ? 8 : std::clamp(static_cast<int>(std::floor(2 * x)) + 4, 0, 7);
        BOOST_REQUIRE_EQUAL(bin_of_number(static_cast<float>(x)), bin);
        bins[bin] += weight;
        sum += x == kGap ? 0 : weight * x;
        squares += x == kGap ? 0 : weight * x * x;
      }
      const BinnedSums sums =
          set.columns.sum_by_bin(values.data(), rows.data(), weights.data(), count);
      BOOST_CHECK(std::equal(bins.begin(), bins.end(), sums.weights));
      BOOST_CHECK_EQUAL(sums.sum, sum);
      BOOST_CHECK_EQUAL(sums.squares, squares);
    }
  });
}

BOOST_AUTO_TEST_CASE(votes_follow_their_formula) {
  on_every_instruction_set([](const Kernels& set, Random& random) {
    constexpr Index kBalls = 7;
    const Index ends[] = {3, 3, kBalls};  // the second class has no ball
    const std::vector<float> log_weights = random_values<float>(kBalls, random);
    const std::vector<float> centers = random_values<float>(3 * (kBalls + 1), random);
    const std::vector<float> cells = random_values<float>(3 * kBlock, random);
    const Code keys[] = {0, 1, 2, 3, 4, 5, 6};
    const VotingBalls balls{kBalls,         3,    ends, nullptr, log_weights.data(),
                            centers.data(), 2.5F, keys};
    std::vector<float> base = random_values<float>((kBalls + 1) * kBlock, random);
    for (float& distance : base) distance *= distance;
    VotedBlock block{};
    for (Index i = 0; i < kBlock; ++i) {
      block.key[i] = block.home[i] = static_cast<Code>(i % kBalls);
      block.label[i] = block.home[i] < 3 ? 0 : 2;
      block.stretch[i] = 1.25F;
      block.home_log_weight[i] = log_weights[block.home[i]] - 0.5F;
      block.weight[i] = static_cast<float>(1 + i % 3);
    }
    const auto share = [&](Index i, const Indices& coordinates) {
      double own = 0;
      double total = 0;
      for (Index j = 0; j < kBalls; ++j) {
        double distance = base[j * kBlock + i];
        for (const Index c : coordinates) {
          distance += std::pow(cells[c * kBlock + i] - centers[c * (kBalls + 1) + j], 2);
        }
        const double vote = j == block.home[i]
                                ? std::exp2(block.home_log_weight[i] - 2.5 * 1.25 * 1.25 * distance)
                                : std::exp2(log_weights[j] - 2.5 * distance);
        own += (j < 3) == (block.label[i] == 0) ? vote : 0;
        total += vote;
      }
      return own / total;
    };
    std::vector<float> votes(base.size());
    set.votes.prepare(balls, block, base.data(), votes.data());
    float shares[3 * kBlock];
    set.votes.shares(balls, block, votes.data(), shares);
    const VoteTerm terms[] = {
        {cells.data(), 0, true}, {&cells[kBlock], 1, false}, {&cells[2 * kBlock], 2, true}};
    std::vector<float> sums(2 * kBlock, 0);
    std::vector<float> scratch(sums.size());
    set.votes.add_dependencies(balls, block, votes.data(), 0, terms, 3, {0.2F, 0.4F, 1},
                               scratch.data(), sums.data());
    std::vector<float> farther = base;
    set.votes.add_distances(balls, terms, 3, 0, farther.data());
    for (Index place = 0; place < kBalls * kBlock; ++place) {
      double distance = base[place];
      for (Index c = 0; c < 3; ++c)
        distance += std::pow(
            cells[c * kBlock + place % kBlock] - centers[c * (kBalls + 1) + place / kBlock], 2);
      BOOST_REQUIRE_CLOSE_FRACTION(farther[place], distance, 1e-5);
    }
    // Two votes are out of proportion by at most 6.2 %, which moves a share by at most 0.015.
    for (Index i = 0; i < kBlock; ++i) {
      BOOST_CHECK_SMALL(shares[block.label[i] * kBlock + i] - share(i, {}), 0.015);
      BOOST_CHECK_SMALL(shares[i] + shares[2 * kBlock + i] - 1, 1e-6F);
      const auto error = [&](Index k, const Indices& coordinates) {
        return (std::exp(sums[k * kBlock + i] / block.weight[i]) - 0.2) / 0.4 -
               share(i, coordinates);
      };
      BOOST_CHECK_SMALL(error(0, {0}), 0.015);
      BOOST_CHECK_SMALL(error(1, {1, 2}), 0.015);
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
