// An Arrow stream of record batches as a source of tables.
#pragma once

#include <optional>
#include <vector>

#include "io/arrow/arrow_source.h"
#include "io/read/typing/table_survey.h"

namespace gbfrs {

/// Decides the columns' parts as a file's reader does.
class ArrowReader {
 public:
  /// The stream and the options outlive the reader.
  ArrowReader(ArrowArrayStream& stream, const Options& options);

  /// The next rows, about so many cells of them, as an unfinished table; it has no rows at the end.
  /// A stream cannot be read twice, so it throws if these rows show that earlier ones were misread.
  Table next(Index cells, Progress& progress, const ForEach& for_each);

 private:
  void refuse_other_plan(const TablePlan& plan) const;

  const Options& options_;
  ArrowSource source_;
  TableSurvey survey_;
  std::optional<TablePlan> plan_;  // of the rows so far
  Index rows_ = 0;
};

/// All rows of a stream, as TrainedColumns reads them for a model with these inputs.
Table read_new_rows(ArrowArrayStream& stream, const std::vector<Column>& inputs,
                    const Options& options, Progress& progress, const ForEach& for_each);

}  // namespace gbfrs
