#pragma once

#include <memory>
#include <vector>

#include "summary/summary.h"
#include "target/target.h"

namespace gbfrs {

/// The rows of a summary's sample, in random order, so that any run of them stands for all.
struct SampleRows {
  SampleRows(const Summary& from, const Options& options);

  Index size() const { return size_of(rows); }

  const Summary& summary;
  Indices rows;                 ///< in the table of the summary's sample
  std::vector<double> weights;  ///< by row, by class and for the rows not drawn; their mean is 1
  /// The part of `weights` that is the class's. It says how much a class counts, and so shapes the
  /// strength of an association, but is no evidence.
  std::vector<double> class_weights;
  std::unique_ptr<const Target> target;
  Index strata;                     ///< the target's, at hand
  const std::vector<Code>& labels;  ///< likewise: each row's stratum
  const Responses& responses;       ///< likewise
};

}  // namespace gbfrs
