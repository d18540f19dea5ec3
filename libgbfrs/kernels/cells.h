// The kernels of the model's layers. They are reached through kernels().cells.
#pragma once

#include <cstdint>

namespace gbfrs {

/// A record is a weight W, a sum of squares and a sum for each response, in quads of floats.
enum RecordField { kCellWeight, kOwnSquares, kFirstResponse };
constexpr std::int64_t kQuad = 4;
constexpr std::int64_t kMostQuads = 8;
constexpr std::int64_t kMostGranules = 64;

/// The records of the cells that a feature's bins cut some granules into.
struct CellRecords {
  float* sums;  ///< bins x quads x lanes x kQuad
  std::int64_t bins;
  std::int64_t quads;
  std::int64_t lanes;  ///< one for each granule: 1, 8 or a multiple of kBlock
};

/// How the bins are joined into cells. CellGains has the formula of a cell's agreement.
struct CellShapes {
  const std::uint16_t* const* runs;  ///< for each resolution, the run that each bin is in
  std::int64_t resolutions;
  std::int64_t coarse_lanes;  ///< for the first so many, resolution 0 may be left out
  const float* values;        ///< each bin's, for a line through the granule; or null
  std::int64_t responses;
  float design_effect;
  float shrinkage;
};

/// Summed over a granule's cells: their agreement, what was taken off it for chance, and half
/// its variance by chance.
enum AgreementPart { kAgreed, kExpected, kChance, kAgreementParts };

struct CellKernels {
  /// Adds each row's record to that of its granule and bin.
  void (*add_records)(const float* records, const std::uint8_t* granules,
                      const std::uint16_t* codes, std::int64_t rows, const CellRecords& cells);

  /// Makes each parent's records the sum of its children's. Granule g, up to `count`, is a child of
  /// the later one parents[g]. The first has the earliest parent, and all are below kMostGranules.
  void (*add_to_parents)(const std::uint8_t* parents, std::int64_t count, const CellRecords& cells);

  /// Measures each granule about its own mean, and spoils the records. `out` is kinds x
  /// kAgreementParts x lanes. The kinds are each resolution, and the line.
  void (*agreements)(const CellRecords& cells, const CellShapes& shapes, float* out);

  /// Replaces each squared distance d by exp(-sqrt(decay * d)). `count` is a multiple of kBlock.
  void (*laplace_bumps)(float* distances, std::int64_t count, float decay);

  /// out[i] += the sum of factors[j] * columns[j * rows + i]. `rows` is a multiple of kBlock.
  void (*add_combination)(const float* columns, const float* factors, std::int64_t count,
                          std::int64_t rows, float* out);
};

}  // namespace gbfrs
