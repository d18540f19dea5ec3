// What the options and the names of a table's columns say about their parts, before any row is
// read.
#pragma once

#include "data/names.h"
#include "io/read/typing/column_typing.h"

namespace gbfrs {

/// How surely a name is that of a label: "class" is sure, and "outcome" is likely.
enum class LabelName { sure, likely, none };
LabelName judge_label_name(std::string_view name);

struct ColumnRoles {
  ColumnRoles(const FileShape& file, const Options& options);

  std::vector<ColumnUse> uses;            ///< as the options have them; none is `label` or `target`
  std::vector<const RowRole*> row_roles;  ///< for each column
  Indices labels;       ///< the label or the outcomes; none if that is left to a guess
  Indices passed_over;  ///< the file's own outcomes that are left out for other labels
  Index counts = -1;
  Index event = -1;
  Index entry = -1;
  /// The columns with a label's name, the likeliest first.
  Indices named;
  /// The first column that has no other part, and the last such ones: those that are blank in the
  /// first rows, and the one before them.
  Index first = -1;
  Indices last;

  /// Every column that may turn out to be the label.
  Indices candidates() const;
};

}  // namespace gbfrs
