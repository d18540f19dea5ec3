#include "model/cell_gains.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "kernels/kernels.h"
#include "math/association.h"

namespace gbfrs {

namespace {

static_assert(kFirstResponse + kMostModelResponses <= kMostQuads * kQuad);

/// That of all granules of one size, for one kind of cell.
struct Agreement {
  double sum = 0;
  double expected = 0;  // what was taken off the sum, for what chance gives
  double chance = 0;    // half its variance by chance, were there one response
};

/// The granules of a cover from one depth up, side by side: its balls, its groups and the whole.
struct Lanes {
  Lanes(const Cover& cover, Cover::Depth depth) {
    const Index groups = depth == Cover::kWhole ? 0 : cover.groups;
    first[Cover::kGroups] = depth == Cover::kBalls ? cover.granules(depth) : 0;
    first[Cover::kWhole] = first[Cover::kGroups] + groups;
    for (Index ball = 0; ball < first[Cover::kGroups]; ++ball)
      parents.push_back(
          static_cast<std::uint8_t>(first[Cover::kGroups] + cover.group_of_ball[ball]));
    parents.resize(first[Cover::kWhole], static_cast<std::uint8_t>(first[Cover::kWhole]));
    const Index used = size_of(parents) + 1;
    count = used == 1 ? 1 : used <= 8 ? 8 : padded(used);
  }

  std::array<Index, 3> first{};  // by depth
  std::vector<std::uint8_t> parents;
  Index count;
};

/// The normal deviate of the chi-square with the same mean and variance (Satterthwaite). It takes
/// several responses as one, since in any one place only one of them may be uncertain.
double deviate_of(const Agreement& found, double error) {
  const double freedom = std::max(1.0, 2 * std::pow(found.expected / error, 2));
  return normal_deviate(freedom + std::sqrt(2 * freedom) * found.sum / error, freedom);
}

}  // namespace

void CellGains::set(const ResidualMatrix& residuals, const std::vector<float>& weights,
                    const MethodConstants& constants) {
  constants_ = &constants;
  responses_ = residuals.cols();
  quads_ = (kFirstResponse + responses_ + kQuad - 1) / kQuad;
  records_.resize(residuals.rows() * quads_ * kQuad);
  for_width(responses_, [&](auto responses) {
    for (Index i = 0; i < residuals.rows(); ++i) {
      float* const record = &records_[i * quads_ * kQuad];
      const float weight = weights[i];
      float squares = 0;
      for (Index k = 0; k < responses; ++k) {
        const float term = weight * residuals.data()[i * responses + k];
        record[kFirstResponse + k] = term;
        squares += term * term;
      }
      record[kCellWeight] = weight;
      record[kOwnSquares] = squares;
    }
  });
}

Cut CellGains::best(const Cover& cover, const BinnedColumn& column, Index rows) const {
  // Cells of less than a few rows show nothing, so a column of many levels cuts larger granules.
  constexpr Index kRowsInCell = 2;
  Cover::Depth depth = Cover::kBalls;
  while (depth != Cover::kWhole &&
         (cover.granules(depth) == 1 || kRowsInCell * cover.granules(depth) * column.bins() > rows))
    depth = static_cast<Cover::Depth>(depth - 1);
  const Lanes lanes(cover, depth);
  AlignedVector<float> sums(column.bins() * quads_ * lanes.count * kQuad);
  const CellRecords cells{sums.data(), column.bins(), quads_, lanes.count};
  kernels().cells.add_records(records_.data(), cover.granule_of_row(depth).data(),
                              column.codes.data(), rows, cells);
  kernels().cells.add_to_parents(lanes.parents.data(), size_of(lanes.parents), cells);

  // The finest bins of a number would leave each of many balls next to no rows.
  constexpr Index kMostBinsInBalls = 32;
  const Index resolutions = size_of(column.resolutions);
  const bool coarse_balls = resolutions > 1 && column.bins() > kMostBinsInBalls;
  std::vector<const std::uint16_t*> runs;
  for (const std::vector<std::uint16_t>& resolution : column.resolutions)
    runs.push_back(resolution.data());
  std::vector<float> parts((resolutions + 1) * kAgreementParts * lanes.count);
  kernels().cells.agreements(
      cells,
      {runs.data(), resolutions, coarse_balls ? lanes.first[Cover::kGroups] : 0,
       column.values.empty() ? nullptr : column.values.data(), responses_, column.design_effect,
       static_cast<float>(constants_->shrinkage)},
      parts.data());

  Cut best;
  for (;; depth = static_cast<Cover::Depth>(depth - 1)) {
    const auto of_kind = [&](Index kind) {
      const auto total = [&](AgreementPart part) {
        const float* own =
            &parts[(kind * kAgreementParts + part) * lanes.count + lanes.first[depth]];
        return std::accumulate(own, own + cover.granules(depth), 0.0);
      };
      return Agreement{total(kAgreed), total(kExpected), total(kChance)};
    };
    const auto consider = [&](const Agreement& found, Index resolution) {
      const double error = std::sqrt(2 * std::max(0.0, found.chance));
      const double gain = found.sum - constants_->standard_errors * error /
                                          std::sqrt(static_cast<double>(responses_));
      if (gain > best.gain) best = {gain, best.deviate, depth, resolution};
      if (gain > 0 && error > 0 && found.expected > 0)
        best.deviate = std::max(best.deviate, deviate_of(found, error));
    };
    for (Index r = depth == Cover::kBalls && coarse_balls ? 1 : 0; r < resolutions; ++r)
      consider(of_kind(r), r);
    if (!column.values.empty()) consider(of_kind(resolutions), Cut::kLine);
    if (depth == Cover::kWhole) return best;
  }
}

}  // namespace gbfrs
