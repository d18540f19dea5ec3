#include "io/file/byte_stream.h"

#include <algorithm>
#include <utility>

namespace gbfrs {

bool ByteStream::refill(Progress& progress) {
  constexpr Index kBufferBytes = Index{1} << 16U;
  if (rest_.empty() && file_ != nullptr) {
    // A small file gets a small buffer.
    buffer_.resize(size_ >= read_ ? std::min(kBufferBytes, size_ - read_ + 1) : kBufferBytes);
    rest_ = {buffer_.data(), file_->read(buffer_.data(), buffer_.size(), progress)};
    read_ += size_of(rest_);
  }
  return !rest_.empty();
}

void ByteStream::append_to(std::string& out, std::size_t count, Progress& progress) {
  if (!std::exchange(started_, true) && refill(progress) && rest_.substr(0, 2) == kGzipSignature) {
    gzip_.emplace();
  }
  const std::size_t end = out.size() + count;
  for (bool more = true; more && out.size() < end;) {
    const std::size_t filled = out.size();
    if (!gzip_ && rest_.empty() && file_ != nullptr && (size_ < 0 || read_ < size_)) {
      // Past its first bytes, a plain file needs no copy.
      out.resize(end);
      out.resize(filled + file_->read(&out[filled], end - filled, progress));
      read_ += static_cast<Index>(out.size() - filled);
      return;
    }
    more = refill(progress);
    if (gzip_) {
      out.resize(end);
      out.resize(filled + gzip_->unpack(rest_, &out[filled], end - filled));
      if (!more && out.size() < end) gzip_->check_complete();
    } else {
      out += rest_.substr(0, end - filled);
      rest_.remove_prefix(out.size() - filled);
    }
  }
}

double ByteStream::fraction() const {
  if (size_ <= 0) return 0;
  return static_cast<double>(read_ - size_of(rest_)) / static_cast<double>(size_);
}

}  // namespace gbfrs
