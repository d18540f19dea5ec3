#include "api_arguments.h"

#include <cstddef>
#include <limits>

#include "base/unicode.h"

namespace gbfrs::api {

void fail_null(const char* name) { fail(Fault::argument, "argument '", name, "' is NULL"); }

void fail_choice(const char* name, std::string_view given, const std::vector<std::string>& valid) {
  fail(Fault::argument, "argument '", name, "' cannot be '", given, "'; it takes ",
       join(valid, ", "));
}

void check_size(Index size, const char* name, std::size_t item_bytes) {
  if (size < 0) fail(Fault::argument, "argument '", name, "' is negative: ", size);
  if (size > std::numeric_limits<std::ptrdiff_t>::max() / static_cast<Index>(item_bytes)) {
    fail(Fault::argument, "argument '", name, "' is too large: ", size, " overflows in bytes");
  }
}

void check_index(Index index, const char* name, Index count) {
  if (index >= 0 && index < count) return;
  fail(Fault::argument, "argument '", name, "' is out of range: ", index,
       count == 0 ? ", where there are none" : concat(" is not in 0 to ", count - 1));
}

std::string_view text_argument(const char* text, const char* name) {
  const std::string_view view = &required(text, name);
  const std::size_t valid = valid_utf8_prefix(view);
  if (valid < view.size()) {
    fail(Fault::argument, "argument '", name, "' is not UTF-8 at byte ", valid + 1);
  }
  return view;
}

std::string_view text_item(const char* const* texts, Index index) {
  if (texts[index] != nullptr) {
    const std::string_view view = texts[index];
    if (valid_utf8_prefix(view) == view.size()) return view;
  }
  return text_argument(texts[index], concat("texts[", index, "]").c_str());
}

std::vector<std::string> texts_argument(const char* const* texts, Index count) {
  check_array(texts, "texts", count, "count");
  std::vector<std::string> copies;
  copies.reserve(count);
  for (Index i = 0; i < count; ++i) copies.emplace_back(text_item(texts, i));
  return copies;
}

std::string path_argument(const char* path, const char* name) { return &required(path, name); }

std::string_view bytes_argument(const std::uint8_t* bytes, Index size) {
  check_array(bytes, "bytes", size, "size");
  if (size == 0) return "";
  return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size)};
}

}  // namespace gbfrs::api
