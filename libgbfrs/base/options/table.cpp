// Turns the rows of options.inc into the table through which options are reached by name.
#include <algorithm>
#include <limits>
#include <type_traits>

#include "base/options.h"
#include "base/text.h"

namespace gbfrs {
namespace {

using OptionItems = std::vector<std::string>;

/// Between a single value and its canonical text.
template <class Value>
struct OptionCodec {
  static constexpr OptionType kType = std::is_enum_v<Value>           ? OptionType::choice
                                      : std::is_same_v<Value, bool>   ? OptionType::flag
                                      : std::is_same_v<Value, Index>  ? OptionType::integer
                                      : std::is_same_v<Value, double> ? OptionType::real
                                                                      : OptionType::text;
  static constexpr const char* kWords = kWordsOf<Value>;

  static Value read(const std::string& text) {
    if constexpr (kType == OptionType::choice) {
      int place = 0;
      while (word_at(kWords, place) != text) ++place;
      return static_cast<Value>(place);
    } else if constexpr (kType == OptionType::flag) {
      return text == "true";
    } else if constexpr (kType == OptionType::integer) {
      return parse_integer(text).value();
    } else if constexpr (kType == OptionType::real) {
      return parse_number(text).value();
    } else {
      return text;
    }
  }

  static std::string write(const Value& value) {
    if constexpr (kType == OptionType::choice) {
      return word_of(value);
    } else if constexpr (kType == OptionType::flag) {
      return value ? "true" : "false";
    } else {
      return concat(value);
    }
  }
};

template <class Number>
struct OptionCodec<OrWord<Number>> : OptionCodec<Number> {
  static OrWord<Number> read(const std::string& text) {
    if (parse_number(text)) return OptionCodec<Number>::read(text);
    return OptionCodec<Word>::read(text);
  }

  static std::string write(const OrWord<Number>& value) {
    return value.is_number() ? concat(value.number()) : word_of(value.word());
  }
};

template <class Item>
struct OptionCodec<std::vector<Item>> {
  static constexpr OptionType kType = OptionType::list;
  static constexpr const char* kWords = kWordsOf<Item>;
};

template <class Value>
void read_items(const OptionItems& items, Value& value) {
  value = OptionCodec<Value>::read(items.front());
}

template <class Item>
void read_items(const OptionItems& items, std::vector<Item>& list) {
  std::vector<Item> read(items.size());
  std::transform(items.begin(), items.end(), read.begin(), OptionCodec<Item>::read);
  list = std::move(read);
}

template <class Value>
OptionItems written_items(const Value& value) {
  return {OptionCodec<Value>::write(value)};
}

template <class Item>
OptionItems written_items(const std::vector<Item>& list) {
  OptionItems items(list.size());
  std::transform(list.begin(), list.end(), items.begin(), OptionCodec<Item>::write);
  return items;
}

template <auto Member>
constexpr OptionSpec option_row(const char* name, const char* group, const char* default_value,
                                const char* words, double low, double high, const char* help) {
  using Codec = OptionCodec<std::decay_t<decltype(std::declval<OptionValues>().*Member)>>;
  if constexpr (Codec::kWords != nullptr) words = Codec::kWords + 1;
  const auto store = [](const OptionItems& items, OptionValues& values) {
    read_items(items, values.*Member);
  };
  const auto items = [](const OptionValues& values) { return written_items(values.*Member); };
  return {name, group, Codec::kType, default_value, words, low, high, help, store, items};
}

}  // namespace

std::string word_at(const char* words, int place) {
  std::string_view rest = words + 1;
  for (; place > 0; --place) rest.remove_prefix(rest.find('|') + 1);
  return std::string(rest.substr(0, rest.find('|')));
}

const std::vector<OptionSpec>& option_table() {
  constexpr double kAny = std::numeric_limits<double>::infinity();
  static const std::vector<OptionSpec> table = {
#define GBFRS_OPTION(name, group, Type, ...) \
  option_row<&OptionValues::name>(#name, #group, __VA_ARGS__),
#include "base/options/options.inc"
#undef GBFRS_OPTION
  };
  return table;
}

}  // namespace gbfrs
