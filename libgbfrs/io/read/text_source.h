#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/options.h"
#include "io/file/byte_stream.h"
#include "io/file/checksum.h"

namespace gbfrs {

inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }

/// The place after the LF, CRLF or CR that ends the line in which `at` lies. `text` is whole lines.
inline std::size_t after_line(std::string_view text, std::size_t at) {
  while (!is_line_end(text[at])) ++at;
  return at + (text[at] == '\r' && at + 1 < text.size() && text[at + 1] == '\n' ? 2 : 1);
}

/// Whether the first line of `text`, which is whole lines, is `line`. None is the empty line.
inline bool starts_with_line(std::string_view text, std::string_view line) {
  return !line.empty() && text.size() > line.size() && text[0] == line[0] &&
         text.substr(0, line.size()) == line && is_line_end(text[line.size()]);
}

struct LineCount {
  Index all = 0;
  Index empty = 0;
};

/// Counts line ends.
LineCount count_lines(std::string_view text);

/// A file, unpacked, as UTF-8 text, seen through a window that moves forward. Its last line has a
/// line end too, so a scan of whole lines needs no other bound.
class TextSource {
 public:
  /// Both heed the options encoding and skip, and throw if the file is empty or no text.
  TextSource(InputFile& file, const Options& options, Progress& progress);
  TextSource(std::string_view bytes, const Options& options, Progress& progress);

  /// The fewest whole lines from here on that hold `size` bytes, or all that are left.
  /// The view lasts until the next call of `peek` or `next_line`.
  std::string_view peek(std::size_t size);
  /// Moves past `size` bytes, which are `lines` lines.
  void advance(std::size_t size, Index lines);
  /// Moves past the next line and returns it, with its line end. Empty after the last.
  std::string_view next_line();

  /// The number of the next line, from 1.
  Index line() const { return line_; }
  /// How much of the file has been moved past, from 0 to 1; 0 if its size is unknown.
  double fraction() const;
  /// Lets the caller cancel a long loop over what has been read.
  void poll() { progress_.poll(); }
  /// Of the bytes read so far.
  std::uint64_t checksum() const { return checksum_.value(); }
  bool had_trailing_bytes() const { return bytes_.had_trailing_bytes(); }
  bool had_byte_order_mark() const { return had_mark_; }
  /// Whether bytes that are not UTF-8 were taken as Windows-1252 without being told.
  bool guessed_encoding() const { return guessed_; }

 private:
  enum class Encoding { utf8_or_1252, utf8, utf16le, utf16be, windows_1252 };

  void start(const Options& options);
  void choose_encoding(FileEncoding asked);
  void read_piece();
  void decode_piece();
  std::size_t decode_utf8();
  std::size_t decode_utf16();
  Index line_at(std::size_t place) const;

  ByteStream bytes_;
  Progress& progress_;
  Checksum checksum_;
  Index decoded_ = 0;
  Encoding encoding_ = Encoding::utf8_or_1252;
  std::string raw_;   // read, but not yet decoded
  std::string text_;  // the window starts at begin_
  std::size_t begin_ = 0;
  Index line_ = 1;
  bool drained_ = false;  // nothing is left to read
  bool ended_ = false;    // nor to decode
  bool had_mark_ = false;
  bool guessed_ = false;
};

}  // namespace gbfrs
