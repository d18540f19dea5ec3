#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "screen/covariates.h"
#include "summary/summary.h"
#include "target/target.h"

namespace gbfrs {

/// The rows of a summary's sample, in random order, so that any run of them stands for all. But the
/// rows of the last fold come last.
class SampleRows {
 public:
  /// More folds would hold out fewer rows to judge by, and fewer leave less to fit to.
  static constexpr Index kFolds = 4;

  SampleRows(const Summary& from, const Run& run);

  Index size() const { return size_of(rows); }
  /// So many independent rows of equal weight would let a useless feature explain as much by
  /// chance.
  double effective_size() const { return effective_size_; }
  /// How many of the first rows say about as much as so many ordinary ones: more where a few rows
  /// carry most of what is known, as with a rare class. It is a multiple of kBlock, or all rows.
  Index rows_worth(Index ordinary) const;
  /// These rows' cells of a column of the sample's table, as Cells::gather gives them. For any
  /// thread.
  void gather(const Cells& cells, double* out) const;

  /// The rows of one unit are in one fold.
  Index fold_of(Index row) const { return folds_.empty() ? row * kFolds / size() : folds_[row]; }
  Index first_held_out() const { return first_held_out_; }

  /// Whether the rows are independent, and have one target that is not adjusted. The usual tests
  /// hold only then, and ScoreTest takes their place otherwise.
  bool plain() const { return units.are_rows() && !covariates && target->matrix.size() == 0; }
  /// How many times as much a weighted sum of these scores varies as it would on independent rows.
  double design_effect(const Numbers& scores) const;
  /// The same for their products with the responses, by Moulton's formula.
  double design_effect_of_feature(const Numbers& values) const;

 protected:
  std::vector<Code> row_of_position_;  // the inverse of `order`

 private:
  Indices table_rows_;       // by position
  std::vector<Code> folds_;  // empty if each row is a unit
  Index first_held_out_ = 0;
  double effective_size_ = 0;
  // The rows over their effective number, each counted by its part of the responses' variance. It
  // is 1 for equal classes, and 3 for a normal score.
  double concentration_ = 1;
  double design_effect_ = 1;  // of the responses

  void set_order(const Run& run);
  void set_weights(const Options& options);
  std::unique_ptr<const Target> arrange(const Run& run);

 public:
  const Summary& summary;
  const MethodConstants& constants;
  Indices order;  ///< each row's position in the summary's sample
  Indices rows;   ///< and its row in that sample's table
  Units units;
  bool ordered;           ///< whether the positions are in time order
  Numbers weights;        ///< by row, by class and for the rows not drawn; their mean is 1
  Numbers plain_weights;  ///< the same, but that rare classes are not lifted unasked
  /// The part of `weights` that is the class's. It says how much a class counts, and so shapes the
  /// strength of an association, but is no evidence.
  Numbers class_weights;
  Indices covariate_columns;  ///< of the option adjust
  std::optional<Covariates> covariates;
  std::unique_ptr<const Target> target;  ///< what the covariates leave of the table's
  Index strata;                          ///< the target's, at hand
  const std::vector<Code>& labels;       ///< likewise: each row's stratum
  const Responses& responses;            ///< likewise
};

}  // namespace gbfrs
