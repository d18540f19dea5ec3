// Checks on what a caller passes in. Each `name` is the argument's name in gbfrs.h.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/error.h"
#include "base/index.h"

namespace gbfrs::api {

[[noreturn]] void fail_null(const char* name);
[[noreturn]] void fail_choice(const char* name, std::string_view given,
                              const std::vector<std::string>& valid);

template <class T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) fail_null(name);
  return *pointer;
}

/// `size` is not negative, and that many items of `item_bytes` each can be addressed.
void check_size(Index size, const char* name, std::size_t item_bytes);

/// An array of `size` items, which may be NULL if there are none.
template <class T>
void check_array(const T* items, const char* name, Index size, const char* size_name) {
  check_size(size, size_name, sizeof(T));
  if (size > 0 && items == nullptr) fail_null(name);
}

/// `index` lies in 0 ... count - 1.
void check_index(Index index, const char* name, Index count);

template <class Item>
const Item& item_at(const std::vector<Item>& items, Index index, const char* name) {
  check_index(index, name, size_of(items));
  return items[index];
}

/// Text that is there and is UTF-8.
std::string_view text_argument(const char* text, const char* name);

/// The same for `texts[index]`.
std::string_view text_item(const char* const* texts, Index index);

/// A copy of the arguments `texts` and `count`.
std::vector<std::string> texts_argument(const char* const* texts, Index count);

/// A path, whose bytes are the operating system's to judge.
std::string path_argument(const char* path, const char* name);

/// The arguments `bytes` and `size`.
std::string_view bytes_argument(const std::uint8_t* bytes, Index size);

/// The value that goes with `word`; any other word is an error that lists the valid ones.
template <class Value>
Value choose(const char* word, const char* name,
             std::initializer_list<std::pair<const char*, Value>> choices) {
  const std::string_view given = text_argument(word, name);
  for (const auto& choice : choices) {
    if (given == choice.first) return choice.second;
  }
  std::vector<std::string> words;
  for (const auto& choice : choices) words.emplace_back(choice.first);
  fail_choice(name, given, words);
}

}  // namespace gbfrs::api
