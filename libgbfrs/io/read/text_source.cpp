#include "io/read/text_source.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/unicode.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

using namespace std::string_view_literals;

void refuse_other_formats(std::string_view start) {
  constexpr std::pair<std::string_view, const char*> kSignatures[] = {
      {"\x1F\x8B", "compressed with gzip twice; unpack it once"},
      {"BZh91AY", "compressed with bzip2; unpack it"},
      {"\xFD\x37zXZ", "compressed with xz; unpack it"},
      {"\x28\xB5\x2F\xFD", "compressed with zstd; unpack it"},
      {"PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
      {"\xD0\xCF\x11\xE0", "an Excel workbook; save the sheet as CSV"},
      {"PAR1\x15", "Parquet; save the table as CSV"},
      {"\xFF\xFE\0\0"sv, "UTF-32; save it as UTF-8"},
      {"\0\0\xFE\xFF"sv, "UTF-32; save it as UTF-8"},
      {"%%MatrixMarket", "a Matrix Market matrix; save it with its labels as LIBSVM"},
      {"\x89HDF", "HDF5; save the table as CSV"},
      {"<?xml", "XML; save the table as CSV"},
      {"<!DOCTYPE", "a web page, not a table"},
      {"<!doctype", "a web page, not a table"},
      {"<html", "a web page, not a table"},
      {"{\"", "JSON; save the table as CSV"},
      {"[{", "JSON; save the table as CSV"},
      {"version https://git-lfs", "a Git LFS pointer; fetch the table with git lfs pull"}};
  constexpr std::size_t kTarSignatureAt = 257;
  if (start.size() > kTarSignatureAt && start.substr(kTarSignatureAt, 5) == "ustar" &&
      start[kTarSignatureAt - 1] == '\0') {
    fail(Fault::data, "the file is a tar archive; take the table out of it");
  }
  for (const auto& [signature, what] : kSignatures) {
    if (start.substr(0, signature.size()) == signature) fail(Fault::data, "the file is ", what);
  }
}

void refuse_binary(std::string_view text) {
  text = text.substr(0, 4096);
  const auto controls = std::count_if(text.begin(), text.end(), [](unsigned char c) {
    return (c > 0 && c < '\t') || (c > '\r' && c < 0x1A);
  });
  const auto zeros = std::count(text.begin(), text.end(), '\0');
  if ((controls > 2 && controls * 50 > size_of(text)) || zeros * 10 > size_of(text) * 9) {
    fail(Fault::data, "the file is binary, not a CSV, ARFF or LIBSVM table; if it is text, name ",
         "its encoding with ", option_flag("encoding"));
  }
}

}  // namespace

LineCount count_lines(std::string_view text) {
  LineCount count;
  for (const char end : {'\n', '\r'}) {
    for (std::size_t at = 0; (at = text.find(end, at)) != std::string_view::npos; ++at) {
      if (end == '\n' && at > 0 && text[at - 1] == '\r') continue;
      ++count.all;
      count.empty += at == 0 || is_line_end(text[at - 1]) ? 1 : 0;
    }
  }
  return count;
}

TextSource::TextSource(InputFile& file, const Options& options, Progress& progress)
    : bytes_(file), progress_(progress) {
  start(options);
}

TextSource::TextSource(std::string_view bytes, const Options& options, Progress& progress)
    : bytes_(bytes), progress_(progress) {
  start(options);
}

void TextSource::start(const Options& options) {
  read_piece();
  refuse_other_formats(raw_);
  choose_encoding(options.encoding);
  decode_piece();
  if (peek(1).empty()) fail(Fault::data, "the file is empty");
  refuse_binary(peek(1024));
  const Index skip = options.skip.number_or(0);
  while (line_ <= skip) {
    next_line();
    if (peek(1).empty())
      fail(Fault::data, "the file has no lines left after ", option_flag("skip", concat(skip)));
  }
}

void TextSource::choose_encoding(FileEncoding asked) {
  constexpr std::pair<std::string_view, Encoding> kMarks[] = {
      {"\xEF\xBB\xBF", Encoding::utf8_or_1252},
      {"\xFF\xFE", Encoding::utf16le},
      {"\xFE\xFF", Encoding::utf16be}};
  for (const auto& [mark, encoding] : kMarks) {
    if (had_mark_ || raw_.compare(0, mark.size(), mark) != 0) continue;
    raw_.erase(0, mark.size());
    encoding_ = encoding;
    had_mark_ = true;
  }
  if (asked == FileEncoding::utf8 && encoding_ == Encoding::utf8_or_1252)
    encoding_ = Encoding::utf8;
  if (had_mark_) return;
  if (asked == FileEncoding::utf16le) encoding_ = Encoding::utf16le;
  if (asked == FileEncoding::utf16be) encoding_ = Encoding::utf16be;
  if (asked == FileEncoding::windows_1252) encoding_ = Encoding::windows_1252;
  if (asked != FileEncoding::automatic) return;
  // In UTF-16, every digit and delimiter has a zero byte on the same side.
  const std::size_t count = std::min<std::size_t>(raw_.size(), 4096);
  std::size_t zeros[2] = {};
  for (std::size_t i = 0; i < count; ++i) zeros[i % 2] += raw_[i] == '\0' ? 1 : 0;
  if (zeros[1] > count / 8 && zeros[1] > 8 * zeros[0]) encoding_ = Encoding::utf16le;
  if (zeros[0] > count / 8 && zeros[0] > 8 * zeros[1]) encoding_ = Encoding::utf16be;
}

void TextSource::read_piece() {
  const std::size_t kept = raw_.size();
  bytes_.append_to(raw_, kPieceBytes, progress_);
  checksum_.add(std::string_view(raw_).substr(kept));
  drained_ = raw_.size() == kept;
  progress_.advance(fraction());
}

void TextSource::decode_piece() {
  text_.erase(0, std::exchange(begin_, 0));
  const std::size_t before = text_.size();
  if (encoding_ == Encoding::windows_1252) {
    for (const char byte : raw_) append_utf8(from_windows_1252(byte), text_);
    raw_.clear();
  } else {
    const bool wide = encoding_ == Encoding::utf16le || encoding_ == Encoding::utf16be;
    raw_.erase(0, wide ? decode_utf16() : decode_utf8());
  }
  decoded_ += static_cast<Index>(text_.size() - before);
  ended_ = drained_;
  if (ended_ && !text_.empty() && !is_line_end(text_.back())) text_ += '\n';
}

std::size_t TextSource::decode_utf8() {
  std::string_view rest = raw_;
  while (true) {
    const std::size_t valid = valid_utf8_prefix(rest);
    text_ += rest.substr(0, valid);
    rest.remove_prefix(valid);
    if (rest.empty() || (rest.size() < 4 && !drained_)) return raw_.size() - rest.size();
    if (encoding_ == Encoding::utf8) {
      fail(Fault::data, "line ", line_at(text_.size()), " is not UTF-8; try ",
           option_flag("encoding", "windows-1252"));
    }
    append_utf8(from_windows_1252(rest[0]), text_);
    rest.remove_prefix(1);
    guessed_ = true;
  }
}

std::size_t TextSource::decode_utf16() {
  const std::size_t low = encoding_ == Encoding::utf16le ? 0 : 1;
  const auto unit = [this, low](std::size_t at) -> char32_t {
    if (at + 2 > raw_.size()) return 0xDC00;  // as invalid as a lone low surrogate
    return static_cast<unsigned char>(raw_[at + low]) +
           256U * static_cast<unsigned char>(raw_[at + 1 - low]);
  };
  std::size_t at = 0;
  for (; drained_ ? at < raw_.size() : at + 4 <= raw_.size(); at += 2) {
    char32_t character = unit(at);
    if (character >> 10U == 0x36 && at + 4 <= raw_.size() && unit(at + 2) >> 10U == 0x37) {
      at += 2;
      character = 0x10000 + ((character & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    } else if (character >> 11U == 0x1B) {
      // A tool that works on bytes may have added a last line end.
      if (at + 1 == raw_.size() && raw_[at] == '\n') return raw_.size();
      fail(Fault::data, "line ", line_at(text_.size()),
           " is not valid UTF-16: the file is cut short, or needs another ",
           option_flag("encoding"));
    }
    append_utf8(character, text_);
  }
  return at;
}

Index TextSource::line_at(std::size_t place) const {
  return line_ + count_lines(std::string_view(text_).substr(begin_, place - begin_)).all;
}

std::string_view TextSource::peek(std::size_t size) {
  for (std::size_t length = size - 1;; read_piece(), decode_piece()) {
    const std::string_view window = std::string_view(text_).substr(begin_);
    while (length < window.size() && !is_line_end(window[length])) ++length;
    if (length - (size - 1) > kMaxRowBytes) {
      fail(Fault::data, "line ", line_at(begin_ + size - 1), " is beyond the limit of ",
           kMaxRowBytes, " bytes");
    }
    // One byte more shows whether an LF follows a CR.
    if (length + 1 < window.size()) return window.substr(0, after_line(window, length));
    if (ended_) return window;
  }
}

void TextSource::advance(std::size_t size, Index lines) {
  begin_ += size;
  line_ += lines;
}

std::string_view TextSource::next_line() {
  const std::string_view line = peek(1);
  advance(line.size(), line.empty() ? 0 : 1);
  return line;
}

double TextSource::fraction() const {
  if (decoded_ == 0) return 0;
  const auto ahead = static_cast<double>(text_.size() - begin_);
  return std::clamp(bytes_.fraction() * (1 - ahead / static_cast<double>(decoded_)), 0.0, 1.0);
}

}  // namespace gbfrs
