#pragma once

#include <memory>
#include <optional>

#include "io/read/csv/side_labels.h"
#include "io/read/text_source.h"
#include "io/read/typing/column_reading.h"

namespace gbfrs {

/// One pass over a file of any format, as raw batches with their labels.
class BatchSource {
 public:
  /// Reads the file's head. It refers to its arguments. With `wanted`, only those columns matter,
  /// no label does, and a row of empty cells is still a row.
  BatchSource(TextSource& text, const Options& options, Progress& progress, const ForEach& for_each,
              const std::vector<std::string>* wanted = nullptr);

  FileShape& shape() { return reader_->shape; }
  /// As RawReader::read, with the cells that the option missing names made missing.
  RawTable read(Index cells);
  /// Of the file so far, and of its labels file.
  std::uint64_t checksum() const { return text_.checksum() ^ labels_checksum_; }

 private:
  TextSource& text_;
  const ForEach& for_each_;
  MissingCells missing_;
  std::unique_ptr<RawReader> reader_;
  std::optional<SideLabels> labels_;
  std::uint64_t labels_checksum_ = 0;
  Index rows_ = 0;
};

}  // namespace gbfrs
