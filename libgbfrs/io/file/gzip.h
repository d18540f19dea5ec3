// The gzip format, by zlib.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace gbfrs {

constexpr std::string_view kGzipSignature = "\x1F\x8B";

/// Unpacks one archive, or several in a row as `cat` and bgzip make them.
class GzipReader {
 public:
  GzipReader();
  ~GzipReader();
  GzipReader(const GzipReader&) = delete;
  GzipReader& operator=(const GzipReader&) = delete;

  /// Unpacks from the start of `packed`, which it shortens, and returns the number of bytes that it
  /// wrote. If that is below `count`, `packed` is used up. Throws if the archive is damaged.
  std::size_t unpack(std::string_view& packed, char* out, std::size_t count);
  /// For the end of the input: throws if the archive is cut short.
  void check_complete() const;
  /// Whether something other than an archive followed the last one. It is passed over, as by gzip.
  bool had_trailing_bytes() const { return trailing_; }

 private:
  void pass_over(std::string_view& packed);

  std::unique_ptr<z_stream_s> stream_;
  bool between_archives_ = false;
  bool after_first_ = false;
  bool trailing_ = false;
};

class GzipWriter {
 public:
  GzipWriter();
  ~GzipWriter();
  GzipWriter(const GzipWriter&) = delete;
  GzipWriter& operator=(const GzipWriter&) = delete;

  /// The archive's next bytes, which may be none. The `last` piece ends the archive.
  std::string pack(std::string_view piece, bool last);

 private:
  std::unique_ptr<z_stream_s> stream_;
};

}  // namespace gbfrs
