// Files by UTF-8 path. The path "-" is standard input or output. Failures throw Fault::io.
#pragma once

#include <string>
#include <string_view>

#include "base/index.h"
#include "base/progress.h"

namespace gbfrs {

class InputFile {
 public:
  explicit InputFile(const std::string& path);
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  /// The size in bytes, or -1 for a pipe or a device.
  Index size() const { return size_; }
  /// Reads `count` bytes, or fewer at the end. Polls `progress` while it waits for a pipe.
  std::size_t read(char* out, std::size_t count, Progress& progress);

  /// Call before the first read. What comes through a pipe is then copied to a temporary file that
  /// has no name, and so goes when this object or the process does.
  void allow_rewinding();
  /// Goes back to where reading began. A pipe must have been read to its end.
  void rewind();

 private:
  void copy_aside(std::string_view bytes);

  std::string name_;
  int descriptor_ = 0;
  Index start_ = 0;
  int copy_ = -1;
  int copy_error_ = 0;  // why there is no copy; it matters only if one is needed
  bool owned_;
  bool ended_ = false;
  Index size_ = -1;
};

/// Writes to a temporary file that `commit` renames, so that a failure leaves an existing file
/// whole. A symbolic link is followed and kept, and a replaced file keeps its permissions.
/// A device or a pipe is written directly; if it is closed, that is an error and not a signal.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  /// Removes the temporary file unless it was committed.
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  /// Unbuffered: hand it large pieces.
  void write(std::string_view bytes);
  void commit();

 private:
  std::string name_;
  std::string target_;
  std::string temporary_;  // empty when writing directly
  int descriptor_ = 1;
  bool owned_;
};

/// A whole file. One of more than `limit` bytes throws Fault::data.
std::string read_file(const std::string& path, Index limit = Index{1} << 30);

void write_file(const std::string& path, std::string_view bytes);

}  // namespace gbfrs
