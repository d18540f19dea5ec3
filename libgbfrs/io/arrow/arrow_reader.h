// An Arrow stream of record batches as a source of tables.
#pragma once

#include <optional>
#include <vector>

#include "io/arrow/arrow_column.h"
#include "io/read/typing/table_survey.h"

namespace gbfrs {

/// Decides the columns' parts as a file's reader does. It calls the stream on the calling thread
/// alone.
class ArrowReader {
 public:
  /// The stream and the options outlive the reader.
  ArrowReader(ArrowArrayStream& stream, const Options& options);
  ArrowReader(const ArrowReader&) = delete;
  ArrowReader& operator=(const ArrowReader&) = delete;
  ~ArrowReader() = default;

  /// The next rows, about so many cells of them, as an unfinished table; it has no rows at the end.
  /// A stream cannot be read twice, so it throws if these rows show that earlier ones were misread.
  Table next(Index cells, Progress& progress, const ForEach& for_each);

 private:
  void check_call(int code) const;
  bool load_batch();
  RawTable read(Index cells, Progress& progress);
  void refuse_other_plan(const TablePlan& plan) const;

  ArrowArrayStream& stream_;
  const Options& options_;
  FileShape shape_;
  std::vector<ArrowColumn> columns_;
  std::optional<TableSurvey> survey_;
  std::optional<TablePlan> plan_;  // of the rows so far
  ArrowOwner<ArrowArray> batch_;
  Index used_ = 0;  // rows of `batch_`
  Index rows_ = 0;
  bool ended_ = false;
};

/// The part of a schema's metadata in which pandas names the columns of its index, as a JSON list;
/// empty if there is none. The metadata may be null.
std::string_view pandas_index_columns(const char* metadata);

}  // namespace gbfrs
