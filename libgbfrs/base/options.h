#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/index.h"
#include "base/options/values.h"

namespace gbfrs {

enum class OptionType { integer, real, flag, choice, text, list };

/// One row of options.inc.
struct OptionSpec {
  const char* name;
  const char* group;  ///< read, table, select, evaluate or run
  OptionType type;
  const char* default_value;
  const char* words;  ///< the words that it takes, parted by '|', alone or beside numbers
  double low;         ///< the range of a number, or of a list's numbers; none if low == high
  double high;
  const char* help;
  /// Between its member and its items in their canonical spelling: one item, unless it is a list.
  void (*store)(const std::vector<std::string>& items, OptionValues& values);
  std::vector<std::string> (*items)(const OptionValues& values);
};

/// Every option of the library.
const std::vector<OptionSpec>& option_table();
/// The option of this name, or null.
const OptionSpec* find_option(std::string_view name);
const char* type_name(OptionType type);
/// What an option takes, in words: "0 to 1, or auto".
std::string describe_range(const OptionSpec& spec);

/// A value for each option. The core reads the typed members, such as `options.max_features`. Text
/// is checked and parsed once, as it is set; names are for callers, and for code that serves
/// several options alike.
class Options : public OptionValues {
 public:
  Options();

  /// Commas part the items of a list; a backslash makes a following comma or backslash plain.
  void set(std::string_view name, std::string_view value);
  void set_list(std::string_view name, const std::vector<std::string>& items);

  /// The value in the form that `set` takes.
  std::string text(std::string_view name) const;
  std::vector<std::string> list(std::string_view name) const;
};

}  // namespace gbfrs
