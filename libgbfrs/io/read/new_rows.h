// Rows to predict for. They need no label, and the columns that a model was fitted on decide how
// their cells are read.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/read/text_source.h"
#include "io/read/typing/column_typing.h"

namespace gbfrs {

/// The options to read new rows by: those of the call that are about a file's syntax, with the
/// marks of missing cells that the training had.
Options options_for_new_rows(const Options& call, const Options& training);

/// Finds a model's columns in a file or a stream, and makes tables of them alone.
class TrainedColumns {
 public:
  /// Tells `file` how its reader has to keep each column, or throws and names those that it lacks.
  /// It refers to its arguments.
  TrainedColumns(const std::vector<Column>& inputs, FileShape& file, const Options& options);

  /// An unfinished table without labels, whose columns have the names and the order of the inputs.
  Table assemble(RawTable raw, Index first_row, const ForEach& for_each) const;

 private:
  Index place_without_header(std::size_t input) const;
  Column read(RawTable& raw, std::size_t input) const;
  void add_numbered(const SparseRows& rows, Table& table) const;

  const std::vector<Column>& inputs_;
  const FileShape& file_;
  const Options& options_;
  MissingCells missing_;
  std::vector<Notation> notations_;
  Indices places_;  // among the file's columns, or a LIBSVM file's indices
};

/// Hands `use` the rows of a file, in batches of about so many of its cells.
void read_new_rows(TextSource& text, const std::vector<Column>& inputs, const Options& options,
                   Index cells, const std::function<void(Table)>& use, Progress& progress,
                   const ForEach& for_each);

}  // namespace gbfrs
