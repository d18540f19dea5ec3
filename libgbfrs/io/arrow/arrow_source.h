// An Arrow stream of record batches as a source of raw rows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "data/roles/missing_cells.h"
#include "io/arrow/arrow_column.h"

namespace gbfrs {

/// It calls the stream on the calling thread alone.
class ArrowSource {
 public:
  /// Reads the schema. The stream outlives the source. With `wanted`, all other columns are
  /// ignored.
  ArrowSource(ArrowArrayStream& stream, const Options& options,
              const std::vector<std::string>* wanted = nullptr);
  ArrowSource(const ArrowSource&) = delete;
  ArrowSource& operator=(const ArrowSource&) = delete;
  ~ArrowSource() = default;

  /// The next rows, about so many cells of them, with those of the option missing made missing.
  RawTable read(Index cells, Progress& progress);

  FileShape shape;

 private:
  void check_call(int code) const;
  bool load_batch();

  ArrowArrayStream& stream_;
  MissingCells missing_;
  std::vector<ArrowColumn> columns_;
  ArrowOwner<ArrowArray> batch_;
  Index used_ = 0;  // rows of `batch_`
  Index rows_ = 0;
  bool ended_ = false;
};

/// The part of a schema's metadata in which pandas names the columns of its index, as a JSON list;
/// empty if there is none. The metadata may be null.
std::string_view pandas_index_columns(const char* metadata);

}  // namespace gbfrs
