// An Arrow stream of record batches as a source of tables.
#pragma once

#include <optional>
#include <vector>

#include "data/table.h"
#include "io/arrow/arrow_column.h"

namespace gbfrs {

/// It calls the stream on the calling thread alone.
class ArrowReader {
 public:
  /// The options label, event, weights and counts name columns. The stream outlives the reader.
  ArrowReader(ArrowArrayStream& stream, const Options& options);

  /// The next rows, about so many cells of them, as an unfinished table; it has no rows at the end.
  /// The first table settles whether the option target's "auto" means classes or numbers.
  Table next(Index cells, Progress& progress);

 private:
  void check_call(int code) const;
  bool load_batch();
  Table take_table(Index rows);
  void take_label(Table& table);

  ArrowArrayStream& stream_;
  std::vector<ArrowColumn> columns_;
  Index label_ = -1;
  Index event_ = -1;
  Index weights_ = -1;
  Index counts_ = -1;
  std::optional<TargetKind> target_;
  ArrowOwner<ArrowArray> batch_;
  Index used_ = 0;  // rows of `batch_`
  Index rows_before_ = 0;
  bool ended_ = false;
};

}  // namespace gbfrs
