#pragma once

#include <cstdint>

#include "base/index.h"
#include "base/random.h"

namespace gbfrs {

/// The random choices of an evaluation.
enum class Draw : std::uint8_t {
  folds,
  inner_folds,
  training_noise,
  test_noise,
  attribute_noise,
  neighbors,
  test_rows,
  halves
};

/// A generator of its own for one choice, in one repeat, for one fold or column. No choice thus
/// depends on which methods, or which other levels of noise, are evaluated beside it.
inline Random random_for(Draw draw, std::uint64_t seed, Index repeat = 0, Index item = 0) {
  const std::uint64_t purpose = Random(seed, static_cast<std::uint64_t>(draw)).next();
  return Random(Random(purpose, repeat).next(), item);
}

}  // namespace gbfrs
