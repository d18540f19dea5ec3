#include "io/file/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <new>

#include "base/error.h"

namespace gbfrs {
namespace {

/// Adding 16 to the window's size asks zlib for gzip's header and checksum.
constexpr int kGzipWindow = MAX_WBITS + 16;
/// zlib counts bytes in 32 bits.
constexpr std::size_t kMostZlibBytes = std::size_t{1} << 30U;

/// Runs one step of zlib from `input`, which it shortens, to `out`. Returns zlib's status.
template <class Step>
int run_zlib(z_stream& stream, std::string_view& input, char* out, std::size_t room,
             std::size_t& written, Step step) {
  const auto given = static_cast<uInt>(std::min(input.size(), kMostZlibBytes));
  const auto space = static_cast<uInt>(std::min(room - written, kMostZlibBytes));
  stream.next_in = reinterpret_cast<const Bytef*>(input.data());
  stream.avail_in = given;
  stream.next_out = reinterpret_cast<Bytef*>(out + written);
  stream.avail_out = space;
  const int status = step(&stream);
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  input.remove_prefix(given - stream.avail_in);
  written += space - stream.avail_out;
  return status;
}

}  // namespace

GzipReader::GzipReader() : stream_(std::make_unique<z_stream>()) {
  if (inflateInit2(stream_.get(), kGzipWindow) != Z_OK) throw std::bad_alloc();
}

GzipReader::~GzipReader() { inflateEnd(stream_.get()); }

std::size_t GzipReader::unpack(std::string_view& packed, char* out, std::size_t count) {
  std::size_t written = 0;
  while (written < count && !trailing_) {
    if (between_archives_) {
      // Some tools fill the last block of a file with zeros.
      packed.remove_prefix(std::min(packed.find_first_not_of('\0'), packed.size()));
      trailing_ = !packed.empty() && packed[0] != kGzipSignature[0];
      if (packed.empty() || trailing_) break;
      inflateReset(stream_.get());
      after_first_ = true;
    }
    const int status = run_zlib(*stream_, packed, out, count, written,
                                [](z_stream* stream) { return inflate(stream, Z_NO_FLUSH); });
    between_archives_ = status == Z_STREAM_END;
    if (status == Z_BUF_ERROR) break;  // it needs more input
    trailing_ =
        status == Z_DATA_ERROR && after_first_ && stream_->total_in <= kGzipSignature.size();
    if (status != Z_OK && status != Z_STREAM_END && !trailing_) {
      fail(Fault::data, "the gzip archive is damaged (",
           stream_->msg != nullptr ? stream_->msg : "unknown fault", ")");
    }
  }
  if (trailing_) pass_over(packed);
  return written;
}

/// A further archive among such bytes shows that they are a damaged one, and that rows are lost.
void GzipReader::pass_over(std::string_view& packed) {
  if (packed.find(concat(kGzipSignature, '\x08')) != std::string_view::npos) {
    fail(Fault::data, "the gzip archive is damaged (other bytes stand between its parts)");
  }
  packed = {};
}

void GzipReader::check_complete() const {
  if (between_archives_ || trailing_) return;
  fail(Fault::data, "the gzip archive is truncated: it ends before its data does");
}

GzipWriter::GzipWriter() : stream_(std::make_unique<z_stream>()) {
  constexpr int kDefaultMemoryLevel = 8;
  if (deflateInit2(stream_.get(), Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow,
                   kDefaultMemoryLevel, Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
}

GzipWriter::~GzipWriter() { deflateEnd(stream_.get()); }

std::string GzipWriter::pack(std::string_view piece, bool last) {
  constexpr std::size_t kRoom = std::size_t{1} << 16U;
  std::string packed;
  std::size_t written = 0;
  for (int status = Z_OK; !piece.empty() || (last && status != Z_STREAM_END);) {
    packed.resize(written + kRoom);
    const int flush = last && piece.empty() ? Z_FINISH : Z_NO_FLUSH;
    status = run_zlib(*stream_, piece, packed.data(), packed.size(), written,
                      [flush](z_stream* stream) { return deflate(stream, flush); });
  }
  packed.resize(written);
  return packed;
}

}  // namespace gbfrs
