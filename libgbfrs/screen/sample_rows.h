#pragma once

#include <memory>
#include <vector>

#include "summary/summary.h"
#include "target/target.h"

namespace gbfrs {

/// The rows of a summary's sample, in random order, so that any run of them stands for all.
struct SampleRows {
  SampleRows(const Summary& from, const Run& run);

  Index size() const { return size_of(rows); }
  /// So many rows of equal weight would let a useless feature explain as much by chance.
  double effective_size() const { return effective_size_; }

  /// How many of the first rows say about as much as so many ordinary ones: more where a few rows
  /// carry most of what is known, as with a rare class. It is a multiple of kBlock, or all rows.
  Index rows_worth(Index ordinary) const;

  const Summary& summary;
  const MethodConstants& constants;
  Indices rows;                 ///< in the table of the summary's sample
  std::vector<double> weights;  ///< by row, by class and for the rows not drawn; their mean is 1
  /// The part of `weights` that is the class's. It says how much a class counts, and so shapes the
  /// strength of an association, but is no evidence.
  std::vector<double> class_weights;
  std::unique_ptr<const Target> target;
  Index strata;                     ///< the target's, at hand
  const std::vector<Code>& labels;  ///< likewise: each row's stratum
  const Responses& responses;       ///< likewise

 private:
  double effective_size_;
  // The rows over their effective number, each counted by its part of the responses' variance. It
  // is 1 for equal classes, and 3 for a normal score.
  double concentration_ = 1;
};

}  // namespace gbfrs
