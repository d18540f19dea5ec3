#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/run.h"
#include "data/column.h"
#include "data/target_kind.h"

namespace gbfrs {

/// A sparse matrix whose columns are a table's from the index `first` on.
struct SparseBlock {
  SparseMatrix::Shared matrix;
  Index first = 0;
};

/// What a table's unnamed sparse columns are called.
struct UnnamedColumns {
  Index first_number = 1;        ///< index 0 is x1, or x0 in a LIBSVM file that counts from 0
  Index first_file_column = -1;  ///< Column::file_column of index 0; -1 without a file
};

/// How the numbers in a column of events were read.
enum class EventCoding : std::uint8_t {
  none,       ///< there were none, or only words
  only_ones,  ///< all were 1 and were taken as events, which other rows may prove wrong
  from_zero,  ///< 0 is censored, and 1 is the event
  from_one    ///< 1 is censored, and 2 is the event, as in R
};

/// One of several things to predict. Its members are as a Table's own; a negative label is a gap.
struct Outcome {
  std::string name;
  TargetKind target = TargetKind::classes;  ///< classes or number
  std::vector<Code> labels;
  std::vector<double> values;
  std::vector<std::string> classes;
  bool is_open = false;  ///< its kind is only that of its column, until check_rows settles it
};

/// The group of a row that has none. In a finished table no usable row has it.
constexpr std::uint64_t kNoGroup = 0;

/// Feature columns and a label. Columns that are left out and rows without a label keep their
/// places, so every index in a result is one that the caller knows.
struct Table {
  Index rows = 0;
  std::vector<Column> columns;
  /// How many unnamed columns of sparse matrices have no Column. In a finished table those are
  /// columns without cells. See data/sparse.h.
  Index unlisted = 0;
  std::vector<SparseBlock>
      sparse;  ///< where the cells of unlisted columns are, until it is finished
  UnnamedColumns unnamed;
  Index sparse_cells = -1;  ///< the stored cells of its sparse matrices; -1 if it has none
  std::string label_name = "class";
  TargetKind target = TargetKind::classes;
  /// For each row, negative where it has no target. Otherwise its class; for a number 0; and for a
  /// survival time 1 if it ended in the event, and 0 if it was censored. With several outcomes it
  /// is 0 for a row that has at least one.
  std::vector<Code> labels;
  std::vector<double> values;        ///< each row's number or time; empty for classes
  std::vector<std::string> classes;  ///< in order of first appearance once finished; none unused
  std::vector<double> weights;       ///< for each row, or empty
  std::vector<double> counts;        ///< how many rows each row stands for, or empty
  std::vector<Outcome> outcomes;     ///< two or more if the target is `several`, and else none
  /// For each row a hash of its group's value, which is the same in every batch and from every
  /// source; or empty.
  std::vector<std::uint64_t> groups;
  /// For each row the time from which it was at risk, or empty. Once the table is finished, a row
  /// with a label has an entry below its time.
  std::vector<double> entries;
  Indices lines;  ///< each row's line in its file, from 1, or empty
  std::vector<std::string> warnings;
  Index first_judgement = -1;  ///< the first of the warnings that are about the whole table
  Index first_row = 0;  ///< the rows before these, if they are a batch; messages count them too
  Index unlabeled_rows = 0;  ///< set by finish_table
  Index missing_cells = 0;   ///< in labelled rows of candidate columns; set by finish_table
  Index timeless_rows = 0;   ///< censored rows that lost their label for having no time

  /// Events that a program has handed over. They wait for the options, which say how to read them.
  std::optional<Column> given_events;
  EventCoding event_coding = EventCoding::none;
  bool is_batch = false;  ///< there may be other rows, so what these lack proves nothing
  bool is_read = false;   ///< the options of the group "read" have been applied to it
  /// Whether the option target's "auto" takes classes that look continuous as numbers. That holds
  /// for a column that the option label names; a program that sets classes means classes.
  bool target_is_open = false;

  /// How many columns the caller gave.
  Index width() const { return size_of(columns) + unlisted; }
  /// The caller's index of one of `columns`.
  Index index_of(Index column) const {
    return columns[column].index < 0 ? column : columns[column].index;
  }
  /// Which of `columns` has the caller's index, or -1 if that column is unlisted.
  Index column_at(Index index) const {
    if (unlisted == 0) return index;
    const auto found = std::partition_point(
        columns.begin(), columns.end(), [=](const Column& column) { return column.index < index; });
    return found != columns.end() && found->index == index ? found - columns.begin() : -1;
  }
  /// How many rows a row stands for.
  Index count(Index row) const { return counts.empty() ? 1 : static_cast<Index>(counts[row]); }
  /// Whether a row has a target, a weight and a count.
  bool usable(Index row) const {
    return labels[row] >= 0 && (weights.empty() || weights[row] != 0) && count(row) > 0;
  }
  /// How many different codes `labels` can hold.
  Index label_codes() const {
    return target == TargetKind::classes    ? size_of(classes)
           : target == TargetKind::survival ? 2
                                            : 1;
  }
  /// Whether `values` has an item for each row.
  bool has_values() const { return target == TargetKind::number || target == TargetKind::survival; }
};

/// Makes a table fit for selection, or throws and names the row or column: checks the cells and
/// labels, makes names unique, applies the options of the groups "read" and "table", leaves
/// identifiers and free text out, and numbers classes and nominal levels by first appearance.
Table finish_table(Table table, const Options& options, const ForEach& for_each);

/// The columns that the list option `option` names, in its order and each once. An item is a name,
/// a name in another letter case, or a pattern with * and ?; a miss suggests the nearest name.
Indices named_columns(const Table& table, const Options& options, const char* option);

}  // namespace gbfrs
