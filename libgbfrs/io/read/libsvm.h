// The rows of LIBSVM and SVMlight files: a label, then items of the form index:value.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "io/read/text_source.h"

namespace gbfrs {

constexpr const char* kLibsvmLabelName = "class";

struct LibsvmCell {
  Index index;  ///< the column is named "x" and this
  double value;
  std::string_view raw;  ///< index:value
};

struct LibsvmRow {
  std::string_view label;         ///< empty if there is none; commas part several
  std::optional<double> weight;   ///< of the form label:weight
  std::string_view lead;          ///< the label, its weight and items such as qid:3, as they are
  std::vector<LibsvmCell> cells;  ///< in ascending indices
  std::string_view comment;       ///< from its # on
  std::string_view line_end;
  Index line = 0;
};

class LibsvmRows {
 public:
  explicit LibsvmRows(TextSource& source);

  /// Reads the next row, whose views last until the source is used again. False after the last.
  bool next(LibsvmRow& row);

  /// Whether one of the first rows has several labels.
  bool has_label_sets() const { return label_sets_; }

 private:
  TextSource& source_;
  /// Whether a row that starts with 1:0.5 has the label 1 and a weight, or has no label.
  bool weighted_ = false;
  bool label_sets_ = false;
};

/// The 7 of the name x7, or -1.
Index index_in_name(std::string_view name);

}  // namespace gbfrs
