// Labels that lie outside the table: in a second file, or in the head of a GEO series matrix.
#pragma once

#include <string>
#include <vector>

#include "io/read/raw_table.h"

namespace gbfrs {

/// A small table with a row for each sample, all of whose cells are texts.
struct SideTable {
  std::string title;  ///< for messages
  FileShape shape;
  RawTable rows;
  bool guess_by_place = true;  ///< whether its last column is likely to be the label
  std::uint64_t checksum = 0;  ///< of its file
};

/// For each of these names of a transposed table's columns, whether it is a note on the features,
/// such as Start or Length: the side table lacks it, and has no sample that differs only in digits.
/// None is if the side table has none of them. A `worded` column need only be lacking.
std::vector<bool> find_notes(const SideTable& side, const std::vector<std::string>& names,
                             const std::vector<bool>& worded);

/// Reads the file that the option labels names.
SideTable read_side_table(const Options& options, const ForEach& for_each);

/// Matches a table's rows with those of a side table, by the samples' names.
class SideLabels {
 public:
  /// Appends to the columns of `file` the label or the outcomes, and the row roles and covariates
  /// that only the side table has.
  SideLabels(SideTable side, FileShape& file, const Options& options);

  /// Appends those columns to a batch.
  void join(RawTable& batch);
  /// After the last batch: throws if no row was matched, and warns of labels that were not used.
  void finish(FileShape& file) const;

 private:
  void choose_keys(const FileShape& file);
  void index_samples();
  Index guess_label(const Options& options, FileShape& file) const;
  std::string side_text(Index column, Index row) const;
  /// The side table's row for a sample, or -1.
  Index row_of(const std::string& sample) const;

  SideTable side_;
  Index key_ = 0;       // the table's column of names
  Index side_key_ = 0;  // the side table's
  Indices joined_;      // columns of the side table
  Dictionary samples_;  // each under its name, and under that name as R would rewrite it
  Indices row_of_sample_;
  std::vector<bool> used_;
  bool matched_ = false;
  std::string unmatched_;  // the first sample without a label
};

}  // namespace gbfrs
