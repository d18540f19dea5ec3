#include "base/bytes.h"

#include <algorithm>

#include "base/error.h"
#include "base/random.h"

namespace gbfrs {
namespace {

constexpr std::size_t kWordBytes = 8;

std::uint64_t word_of(std::string_view bytes) {
  std::uint64_t word = 0;
  for (std::size_t i = 0; i < std::min(bytes.size(), kWordBytes); ++i) {
    word |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
  }
  return word;
}

/// Each step is one to one, so a change to any single word changes the sum.
std::uint64_t checksum_of(std::string_view bytes) {
  std::uint64_t sum = bytes.size();
  for (std::size_t at = 0; at < bytes.size(); at += kWordBytes) {
    sum = Random::mix(sum + word_of(bytes.substr(at)) + 1);
  }
  return sum;
}

}  // namespace

Archive::Archive(std::string_view kind, std::uint32_t version)
    : kind_(kind), reading_(false), version_(version), written_(concat("gbfrs ", kind, '\n')) {
  one(version);
}

Archive::Archive(std::string_view kind, std::uint32_t version, std::string_view bytes)
    : kind_(kind), reading_(true), rest_(bytes) {
  const std::string mark = concat("gbfrs ", kind, '\n');
  if (bytes.substr(0, mark.size()) != mark) {
    fail(Fault::data, "the bytes are not those of a ", kind, ", or are damaged");
  }
  rest_.remove_prefix(mark.size());
  one(version_);
  require(rest_.size() >= kWordBytes);
  rest_.remove_suffix(kWordBytes);
  const std::size_t summed = bytes.size() - kWordBytes;
  require(checksum_of(bytes.substr(0, summed)) == word_of(bytes.substr(summed)));
  if (version_ >= 1 && version_ <= version) return;
  fail(Fault::data, "the ", kind, "'s bytes have version ", version_,
       ", but this gbfrs reads version ", version, "; make it again from the table");
}

void Archive::require(bool holds) const {
  if (!holds) fail(Fault::data, "the ", kind_, "'s bytes are damaged or cut short");
}

void Archive::bits(std::uint64_t& value, std::size_t width) {
  if (reading_) {
    require(rest_.size() >= width);
    value = word_of(rest_.substr(0, width));
    rest_.remove_prefix(width);
    return;
  }
  char bytes[kWordBytes];
  for (std::size_t i = 0; i < kWordBytes; ++i) bytes[i] = static_cast<char>(value >> (8 * i));
  written_.append(bytes, width);
}

std::size_t Archive::size(std::size_t own) {
  std::uint64_t count = own;
  one(count);
  require(!reading_ || count <= rest_.size());
  return count;
}

void Archive::one(std::string& text) {
  const std::size_t length = size(text.size());
  if (reading_) {
    text = rest_.substr(0, length);
    rest_.remove_prefix(length);
  } else {
    written_ += text;
  }
}

std::string Archive::finish() && {
  std::uint64_t sum = checksum_of(written_);
  one(sum);
  return std::move(written_);
}

}  // namespace gbfrs
