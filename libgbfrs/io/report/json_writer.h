// Writes a JSON document from front to back, so that an array of a million items needs no tree.
// nlohmann-json spells every string and fraction. Its arrays and objects are not used, because they
// allocate as they are destroyed, which ends the process when memory has run out.
#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "base/options.h"
#include "data/fields/fields.h"

namespace gbfrs::report {

class JsonWriter {
 public:
  /// Whether the items of an array or object share one line, or each has its own.
  enum Layout { kOneLine, kLines };

  /// Opens the document, an object whose first member is "format_version".
  JsonWriter();
  std::string finished() &&;

  /// Names the next value. The name is a plain word of our own.
  JsonWriter& key(const char* name);

  /// Text, a flag or a number. NaN and the infinities become null.
  template <class Value>
  void value(const Value& given) {
    if constexpr (std::is_same_v<Value, bool>) {
      append_item(given ? "true" : "false");
    } else if constexpr (std::is_integral_v<Value>) {
      append_item(std::to_string(given));
    } else if constexpr (std::is_floating_point_v<Value>) {
      append_number(given);
    } else {
      append_text(given);
    }
  }

  template <class Value>
  void member(const char* name, const Value& given) {
    key(name).value(given);
  }

  /// A member for each field of a record.
  template <class Record>
  void members(const Fields<Record>& fields, const Record& record) {
    for (const Field<Record>& field : fields) member(field.name, field.get(record));
  }

  /// An object of the members that write_members() writes.
  template <class Write>
  void object(const Write& write_members, Layout layout = kOneLine) {
    open('{', layout);
    write_members();
    close('}');
  }

  /// An array of values.
  template <class Items>
  void array(const Items& items, Layout layout = kOneLine) {
    open('[', layout);
    for (const auto& item : items) value(item);
    close(']');
  }

  /// An array with an object for each item, of the members that write_members(item) writes.
  template <class Items, class Write>
  void objects(const Items& items, const Write& write_members, Layout layout = kLines) {
    open('[', layout);
    for (const auto& item : items) object([&] { write_members(item); });
    close(']');
  }

 private:
  struct Level {
    Layout layout;
    bool empty = true;
  };

  void open(char bracket, Layout layout);
  void close(char bracket);
  void new_line();
  void append_item(std::string_view json);
  void append_number(double number);
  void append_text(std::string_view text);

  std::string text_;
  std::vector<Level> levels_;  // the arrays and objects that are still open
  bool after_key_ = false;
};

/// The member "warnings", with options spelled as flags.
void write_warnings(JsonWriter& json, const std::vector<std::string>& warnings);

/// The member "options", with all that bear on a result: not `threads`, nor `skipped_group`.
void write_options(JsonWriter& json, const Options& options, std::string_view skipped_group = "");

}  // namespace gbfrs::report
