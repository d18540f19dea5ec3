#include "io/file/file.h"

#include <cerrno>
#include <chrono>
#include <system_error>
#include <utility>

#include "base/error.h"
#include "base/unicode.h"
#include "io/file/system_calls.h"

namespace gbfrs {
namespace {

std::string name_of_path(const std::string& path, const char* standard) {
  if (path.empty()) fail(Fault::io, "the path is empty");
  std::string name = path == "-" ? standard : concat('\'', path, '\'');
  repair_utf8(name);
  return name;
}

[[noreturn]] void fail_on_file(const char* verb, const std::string& name, int error = errno) {
  std::string cause = std::generic_category().message(error);
  repair_utf8(cause);
  fail(Fault::io, "cannot ", verb, ' ', name, ": ", cause);
}

/// A name in the target's folder, since a rename cannot cross file systems.
std::string temporary_beside(const std::string& target, int attempt) {
#ifdef _WIN32
  const std::size_t folder = target.find_last_of("/\\:") + 1;
#else
  const std::size_t folder = target.rfind('/') + 1;
#endif
  const auto ticks = std::chrono::steady_clock::now().time_since_epoch().count();
  return concat(target.substr(0, folder), ".gbfrs-", ticks, '-', attempt, ".tmp");
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(name_of_path(path, "standard input")), owned_(path != "-") {
  if (owned_) {
    if (os::kind_of(path) == os::FileKind::directory) fail_on_file("open", name_, EISDIR);
    descriptor_ = os::open_to_read(path);
    if (descriptor_ < 0) fail_on_file("open", name_);
  }
  os::make_binary(descriptor_);
  size_ = os::regular_size(descriptor_);
}

InputFile::~InputFile() {
  if (copy_ >= 0) os::close_file(copy_);
  if (owned_) os::close_file(descriptor_);
}

std::size_t InputFile::read(char* out, std::size_t count, Progress& progress) {
  std::size_t done = 0;
  while (done < count && !ended_) {
    progress.poll();
    if (size_ < 0 && !os::await_input(descriptor_)) continue;
    const Index got = os::read_some(descriptor_, out + done, count - done);
    if (got < 0 && errno != EINTR && errno != EAGAIN) fail_on_file("read", name_);
    if (got > 0) done += got;
    ended_ = got == 0;
  }
  copy_aside({out, done});
  return done;
}

void InputFile::allow_rewinding() {
  if (size_ >= 0) {
    start_ = os::position(descriptor_);
    return;
  }
  copy_ = os::create_unnamed();
  if (copy_ < 0) copy_error_ = errno;
}

void InputFile::copy_aside(std::string_view bytes) {
  while (copy_ >= 0 && !bytes.empty()) {
    const Index written = os::write_some(copy_, bytes.data(), bytes.size());
    if (written > 0) bytes.remove_prefix(written);
    if (written >= 0 || errno == EINTR) continue;
    copy_error_ = errno;
    os::close_file(std::exchange(copy_, -1));
  }
}

void InputFile::rewind() {
  if (size_ < 0) {
    if (copy_ < 0) {
      fail_on_file("make the temporary copy (in TMPDIR) that is needed for a second pass over",
                   name_, copy_error_);
    }
    if (owned_) os::close_file(descriptor_);
    descriptor_ = std::exchange(copy_, -1);
    owned_ = true;
    size_ = os::regular_size(descriptor_);
  }
  if (!os::seek(descriptor_, start_)) fail_on_file("go back in", name_);
  ended_ = false;
}

OutputFile::OutputFile(const std::string& path)
    : name_(name_of_path(path, "standard output")), owned_(path != "-") {
  if (!owned_) {
    os::make_binary(descriptor_);
    return;
  }
  const os::FileKind kind = os::kind_of(path);
  if (kind == os::FileKind::directory) fail_on_file("write", name_, EISDIR);
  if (kind == os::FileKind::other) {
    descriptor_ = os::open_to_write(path);
  } else {
    target_ = os::follow_links(path);
    for (int attempt = 0; attempt < 100; ++attempt) {
      temporary_ = temporary_beside(target_, attempt);
      descriptor_ = os::create_replacement(temporary_, target_);
      if (descriptor_ >= 0 || errno != EEXIST) break;
    }
  }
  if (descriptor_ < 0) fail_on_file("write", name_);
}

OutputFile::~OutputFile() {
  if (owned_) os::close_file(descriptor_);
  if (!temporary_.empty()) os::remove_file(temporary_);
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const Index written = os::write_some(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_on_file("write", name_);
    if (written > 0) bytes.remove_prefix(written);
  }
}

void OutputFile::commit() {
  if (!owned_) return;
  if (!temporary_.empty() && !os::flush_to_disk(descriptor_)) fail_on_file("write", name_);
  owned_ = false;
  if (!os::close_file(descriptor_)) fail_on_file("write", name_);
  if (!temporary_.empty() && !os::replace_file(temporary_, target_)) fail_on_file("write", name_);
  temporary_.clear();
}

std::string read_file(const std::string& path, Index limit) {
  constexpr std::size_t kPiece = std::size_t{1} << 16U;
  InputFile file(path);
  Progress silent;
  std::string bytes;
  while (file.size() <= limit && size_of(bytes) <= limit) {
    const std::size_t before = bytes.size();
    bytes.resize(before + kPiece);
    bytes.resize(before + file.read(bytes.data() + before, kPiece, silent));
    if (bytes.size() == before) return bytes;
  }
  fail(Fault::data, name_of_path(path, "standard input"), " is larger than ", limit, " bytes");
}

void write_file(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace gbfrs
