#include "base/options.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"

namespace gbfrs {
namespace {

std::vector<std::string> split_items(std::string_view text, char separator) {
  std::vector<std::string> items(text.empty() ? 0 : 1);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escape =
        text[i] == '\\' && i + 1 < text.size() && (text[i + 1] == separator || text[i + 1] == '\\');
    if (escape) {
      items.back() += text[++i];
    } else if (text[i] == separator) {
      items.emplace_back();
    } else {
      items.back() += text[i];
    }
  }
  return items;
}

const OptionSpec& spec_of(std::string_view name) {
  if (const OptionSpec* spec = find_option(name)) return *spec;
  std::vector<std::string> names;
  for (const OptionSpec& spec : option_table()) names.emplace_back(spec.name);
  fail(Fault::option, "unknown option '", name, "'; the options are ", join(names, ", "));
}

/// One value or list item in its canonical spelling, if the option takes it.
std::optional<std::string> canonical(const OptionSpec& spec, std::string_view value) {
  const auto words = split_items(spec.words, '|');
  if (std::find(words.begin(), words.end(), value) != words.end()) return std::string(value);
  const bool ranged = spec.low != spec.high;
  const auto within = [&](double x) { return !ranged || (x >= spec.low && x <= spec.high); };
  if (spec.type == OptionType::flag) {
    if (value == "true" || value == "1" || value == "yes") return "true";
    if (value == "false" || value == "0" || value == "no") return "false";
  } else if (spec.type == OptionType::integer) {
    const auto number = parse_integer(value);
    if (number && within(static_cast<double>(*number))) return concat(*number);
  } else if (ranged) {
    const auto number = parse_number(value);
    if (number && within(*number)) return concat(*number);
  } else if (words.empty()) {
    return std::string(value);
  }
  return std::nullopt;
}

std::string checked(const OptionSpec& spec, std::string_view value) {
  const auto text = canonical(spec, value);
  if (!text) {
    fail(Fault::option, "option ", option_name(spec.name), " cannot be '", value, "'; it takes ",
         describe_range(spec));
  }
  return *text;
}

}  // namespace

const OptionSpec* find_option(std::string_view name) {
  for (const OptionSpec& spec : option_table()) {
    if (name == spec.name) return &spec;
  }
  return nullptr;
}

const char* type_name(OptionType type) {
  constexpr const char* kNames[] = {"integer", "real", "flag", "choice", "text", "list"};
  return kNames[static_cast<int>(type)];
}

std::string describe_range(const OptionSpec& spec) {
  if (spec.type == OptionType::flag) return "true or false";
  const std::string words = join(split_items(spec.words, '|'), ", ");
  std::string numbers;
  if (spec.low != spec.high) {
    numbers =
        std::isinf(spec.high) ? concat(spec.low, " or more") : concat(spec.low, " to ", spec.high);
    if (spec.type == OptionType::integer) numbers = "a whole number, " + numbers;
  } else if (spec.type == OptionType::integer) {
    numbers = "a whole number";
  }
  if (numbers.empty()) return words.empty() ? "any text" : words;
  return words.empty() ? numbers : concat(numbers, ", or ", words);
}

Options::Options() {
  for (const OptionSpec& spec : option_table()) set(spec.name, spec.default_value);
}

void Options::set(std::string_view name, std::string_view value) {
  const OptionSpec& spec = spec_of(name);
  if (spec.type == OptionType::list) {
    set_list(name, split_items(value, ','));
  } else {
    spec.store({checked(spec, value)}, *this);
  }
}

void Options::set_list(std::string_view name, const std::vector<std::string>& items) {
  const OptionSpec& spec = spec_of(name);
  if (spec.type != OptionType::list)
    fail(Fault::option, "option ", option_name(name), " is not a list");
  std::vector<std::string> value;
  value.reserve(items.size());
  for (const std::string& item : items) value.push_back(checked(spec, item));
  spec.store(value, *this);
}

std::string Options::text(std::string_view name) const {
  const OptionSpec& spec = spec_of(name);
  if (spec.type != OptionType::list) return spec.items(*this).front();
  std::vector<std::string> escaped;
  for (const std::string& item : spec.items(*this)) {
    escaped.emplace_back();
    for (const char c : item) {
      if (c == ',' || c == '\\') escaped.back() += '\\';
      escaped.back() += c;
    }
  }
  return join(escaped, ",");
}

std::vector<std::string> Options::list(std::string_view name) const {
  return spec_of(name).items(*this);
}

}  // namespace gbfrs
