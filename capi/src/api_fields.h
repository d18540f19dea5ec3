// The getters that take the name of a result's field.
#pragma once

#include "api_arguments.h"
#include "data/fields/fields.h"

namespace gbfrs::api {

/// The field that the argument `what` names. `others` are the caller's further words, for the
/// message if there is none.
template <class Record>
const Field<Record>& field_named(const char* what, const Fields<Record>& fields,
                                 std::vector<std::string> others = {}) {
  const std::string_view name = text_argument(what, "what");
  for (const Field<Record>& field : fields) {
    if (name == field.name) return field;
    others.emplace_back(field.name);
  }
  fail_choice("what", name, others);
}

/// The count that the argument `what` names: the size of one of a result's lists, or a field.
template <class Record>
Index count_named(const char* what, std::initializer_list<std::pair<const char*, Index>> sizes,
                  const Fields<Record>& fields, const Record& record) {
  std::vector<std::string> words;
  for (const auto& [word, size] : sizes) {
    if (text_argument(what, "what") == word) return size;
    words.emplace_back(word);
  }
  return static_cast<Index>(field_named(what, fields, std::move(words)).get(record));
}

}  // namespace gbfrs::api
