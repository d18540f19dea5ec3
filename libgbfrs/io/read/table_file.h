// A file as a source of batches, for tables that are larger than memory.
#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <string>

#include "io/file/file.h"
#include "io/read/typing/table_survey.h"

namespace gbfrs {

/// The cells in a batch.
struct BatchSizes {
  /// A table of this size, 64 MB as numbers, is simply read whole.
  Index first = 8'000'000;
  /// Enough to make the work for each column of a batch negligible.
  Index later = 2'000'000;
  /// However wide the table is.
  Index least_rows = 64;
};

/// Takes a batch, which is an unfinished table, and the number of rows that those before stand for.
using BatchUser = std::function<void(Table batch, Index first_row)>;

class TableFile {
 public:
  /// The path "-" is standard input.
  TableFile(const std::string& path, Options options, BatchSizes sizes = {});
  /// It refers to the bytes.
  TableFile(std::string_view bytes, Options options, BatchSizes sizes = {});

  /// Returns the table, unfinished, if it fits into the first batch. Otherwise it hands all batches
  /// to `use`, and the last one has the warnings. Call it once.
  ///
  /// The types, the label and the kind of target are those that reading the whole file gives. If
  /// later rows show that the first batches were read otherwise, it surveys the rest of the file,
  /// calls `start_again`, and hands over all batches once more.
  std::optional<Table> read(const BatchUser& use, const std::function<void()>& start_again,
                            Progress& progress, const ForEach& for_each);

  /// Hands over the same batches again, after `read`. Threads take turns. If a byte of the file or
  /// of its labels has changed, it throws, at the latest before the last batch.
  void read_again(const BatchUser& use, Progress& progress, const ForEach& for_each);

 private:
  class Pass;

  std::optional<InputFile> file_;
  std::string_view bytes_;
  Options options_;
  BatchSizes sizes_;
  // What the first pass found.
  FileShape shape_;
  TablePlan plan_;
  std::uint64_t checksum_ = 0;
  std::mutex turn_;
};

}  // namespace gbfrs
