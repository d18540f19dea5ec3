// Gathers what the batches of a file or a stream hold, and decides from that how to read them all.
#pragma once

#include <map>

#include "io/read/typing/column_roles.h"
#include "io/read/typing/label_values.h"

namespace gbfrs {

/// How raw rows become a Table.
struct TablePlan {
  std::vector<ColumnReading> readings;  ///< for each column
  std::vector<ColumnUse> uses;
  Indices labels;                   ///< the column of the label, or those of the outcomes
  std::vector<TargetKind> targets;  ///< for each of those
  EventCoding events = EventCoding::none;
  bool first_is_index = false;  ///< the first column is pandas' index or R's row numbers
  Index lowest_index = 1;       ///< of the features of a file that numbers them
  std::vector<std::string> warnings;
  std::string refusal;  ///< why the rows so far cannot be read, if they cannot
};

/// "GSM" for "GSM1042", and "case_" for "case_3".
std::string without_digits(std::string name);

class TableSurvey {
 public:
  /// Tells `file` which columns its reader has to keep as text, or out of the sparse cells.
  TableSurvey(FileShape& file, const Options& options);

  /// Takes in the next rows, whose missing cells have been cleared.
  void add(const RawTable& batch, const ForEach& for_each);
  /// The plan for the rows so far, as if there were no others.
  TablePlan plan(const ForEach& for_each) const;
  /// Whether two plans make the same of the rows before the latest batch.
  bool agree(const TablePlan& a, const TablePlan& b) const;

 private:
  /// What a column would be as the label.
  struct LabelTrial {
    ColumnType type;
    LabelSpread spread;
    LabelLook look;
  };

  LabelTrial try_label(Index column) const;
  Index guess_label(TablePlan& plan) const;
  bool holds_marked_times(Index column) const;
  ColumnType type_label(Index label, TargetKind& target) const;
  void warn_of_roles(TablePlan& plan) const;
  bool first_is_index() const;
  bool looks_transposed(const TablePlan& plan) const;

  const FileShape& file_;
  const Options& options_;
  ColumnRoles roles_;
  bool wants_number_;
  std::vector<ColumnProfile> profiles_;
  std::vector<bool> had_texts_;  // before the latest batch
  std::map<Index, LabelValues> label_values_;
  Index rows_ = 0;
  bool has_index_zero_ = false;
};

}  // namespace gbfrs
