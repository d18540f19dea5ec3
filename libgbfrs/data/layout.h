#pragma once

#include "base/index.h"

namespace gbfrs {

/// Which coordinates belong to which feature. A feature's place in `features` is its slot.
struct Layout {
  Indices features;    ///< columns of the table
  Indices offsets{0};  ///< slot s has the coordinates offsets[s] ... offsets[s + 1] - 1

  Index slots() const { return size_of(features); }
  Index coordinates() const { return offsets.back(); }
  Index first(Index slot) const { return offsets[slot]; }
  Index width(Index slot) const { return offsets[slot + 1] - offsets[slot]; }

  void add(Index feature, Index feature_width) {
    features.push_back(feature);
    offsets.push_back(offsets.back() + feature_width);
  }

  /// The slot of a column of the table, or -1.
  Index slot_of(Index feature) const {
    for (Index slot = 0; slot < slots(); ++slot) {
      if (features[slot] == feature) return slot;
    }
    return -1;
  }

  Indices coordinates_of(const Indices& subset) const {
    Indices all;
    for (const Index slot : subset) {
      for (Index c = offsets[slot]; c < offsets[slot + 1]; ++c) all.push_back(c);
    }
    return all;
  }
};

}  // namespace gbfrs
