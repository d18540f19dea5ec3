#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/file/file.h"
#include "io/file/gzip.h"

namespace gbfrs {

/// An OutputFile that is packed if its name ends in .gz.
class TextOutput {
 public:
  explicit TextOutput(const std::string& path) : file_(path) {
    if (path.size() > 3 && path.substr(path.size() - 3) == ".gz") gzip_.emplace();
  }

  void write(std::string_view text) {
    gzip_ ? file_.write(gzip_->pack(text, false)) : file_.write(text);
  }

  void commit() {
    if (gzip_) file_.write(gzip_->pack({}, true));
    file_.commit();
  }

 private:
  OutputFile file_;
  std::optional<GzipWriter> gzip_;
};

}  // namespace gbfrs
