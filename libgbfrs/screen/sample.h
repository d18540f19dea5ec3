#pragma once

#include <algorithm>
#include <deque>
#include <map>
#include <memory>
#include <vector>

#include "base/run.h"
#include "data/layout.h"
#include "screen/sample_rows.h"
#include "screen/standard_scale.h"

namespace gbfrs {

/// Columns of floats, each aligned and filled up with zeros to whole blocks once it is written.
class FloatColumns {
 public:
  FloatColumns() = default;
  /// The values are not set.
  FloatColumns(Index rows, Index columns);

  Index stride() const { return stride_; }
  const float* operator[](Index column) const { return values_.get() + column * stride_; }
  /// Has the threads share the work of making its pages, where otherwise all would wait for each.
  void touch(Workers& workers);
  /// A column to write the rows of.
  float* open(Index column);

 private:
  std::shared_ptr<float> values_;
  Index rows_ = 0;
  Index columns_ = 0;
  Index stride_ = 0;
};

/// A nominal feature with up to so many levels has a coordinate for each. One with more has one, of
/// LevelScores, and so costs no more than a number.
constexpr Index kFewLevels = 8;

/// One coordinate of a feature, over the sample's rows. A missing cell is 0.
struct Coordinate {
  struct Entry {
    Code position;
    float excess;  ///< over `base`
  };

  const float* values = nullptr;  ///< in whole blocks; null if it is sparse
  float base = 0;                 ///< a sparse one's value in the rows without an entry
  std::vector<Entry> entries;     ///< ascending
};

/// What the method robust works on: a summary's sample with each feature standardised. A feature
/// with few cells other than 0 is kept sparse. That depends on its cells alone, so a table gives
/// the same bits whether it came dense or sparse. Slots follow Summary::sample.features,
/// and then comes one for each set of the option together. Covariates are taken out of every dense
/// coordinate.
class Sample : public SampleRows {
 public:
  Sample(const Summary& from, Run& run);

  /// Of a set of dummies it is their category, and of another set its most relevant member.
  const Column& source(Index slot) const {
    const auto category = categories_.find(slot);
    return category != categories_.end() ? category->second
                                         : summary.sample.table->columns[layout.features[slot]];
  }
  /// The slots of the set that a slot stands for, or the slot itself.
  Indices members(Index slot) const {
    const auto set = sets.find(slot);
    return set != sets.end() ? set->second : Indices{slot};
  }
  /// Whether a slot is a set whose members' coordinates it has side by side.
  bool is_joint(Index slot) const { return sets.count(slot) > categories_.count(slot); }
  /// Whether a slot's last coordinate marks its missing cells, because those tell of the target.
  bool has_gap_coordinate(Index slot) const { return gap_scales_[slot].marked > 0; }
  /// A slot's raw cells, as Cells::gather gives them. For any thread.
  void cells(Index slot, double* out) const { cells(slot, source(slot), out); }
  /// A coordinate's values in whole blocks: in place, or else written to `buffer`. For any thread.
  const float* read(Index coordinate, float* buffer) const;
  /// The same for all of these slots' coordinates; sparse ones are made dense and kept so. For the
  /// calling thread alone.
  std::vector<const float*> columns_of(const Indices& slots) const;
  /// Standardises other rows' cells of a slot into its coordinates, from column `first` of `out`.
  void standardize(Index slot, const double* cells, Index count, FloatColumns& out,
                   Index first) const;

  /// Left x coordinates: sums of products over the first `count` rows. Each of `left` is in whole
  /// blocks, and 0 beyond those rows. For any thread.
  Points<float> products(const std::vector<const float*>& left, const Index* right,
                         Index right_count, Index count) const;
  /// How many rows to measure correlations on. Rare cells need all, and then all are cheap.
  Index screen_rows() const { return screen_rows_; }

  Layout layout;
  std::vector<StandardScale> scales;
  std::vector<Coordinate> coordinates;
  std::vector<Association> marginals;      ///< each slot's own, from every row that the summary saw
  std::vector<bool> constant;              ///< likewise
  std::map<Index, Indices> sets;           ///< the members, by the set's own slot
  std::map<Index, double> joint_deviates;  ///< of a linear model on a joint slot's coordinates
  bool wanders = false;                    ///< see ScoreTest

 private:
  class Builder;
  /// A gap coordinate's two values.
  struct GapScale {
    float unmarked = 0;
    float marked = 0;
  };

  void cells(Index slot, const Column& column, double* out) const;

  std::map<Index, Column> categories_;  // by slot
  std::vector<GapScale> gap_scales_;
  Index screen_rows_ = 0;
  mutable std::deque<FloatColumns> memory_;
  mutable std::vector<const float*> made_dense_;  // for each coordinate
};

}  // namespace gbfrs
