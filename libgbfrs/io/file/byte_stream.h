#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/file/file.h"
#include "io/file/gzip.h"

namespace gbfrs {

/// The content of a file or of bytes in memory, unpacked if it is a gzip archive.
class ByteStream {
 public:
  explicit ByteStream(InputFile& file) : file_(&file), size_(file.size()) {}
  explicit ByteStream(std::string_view bytes) : size_(size_of(bytes)), read_(size_), rest_(bytes) {}

  /// Appends `count` bytes to `out`, or fewer at the end.
  void append_to(std::string& out, std::size_t count, Progress& progress);
  /// How much of the input is used up, from 0 to 1; 0 if its size is unknown.
  double fraction() const;
  bool had_trailing_bytes() const { return gzip_ && gzip_->had_trailing_bytes(); }

 private:
  /// Reads on if `rest_` is used up, and returns whether it holds any bytes.
  bool refill(Progress& progress);

  InputFile* file_ = nullptr;
  Index size_;
  Index read_ = 0;
  std::string buffer_;
  std::string_view rest_;  // read from the input, but not yet handed on
  bool started_ = false;
  std::optional<GzipReader> gzip_;
};

}  // namespace gbfrs
