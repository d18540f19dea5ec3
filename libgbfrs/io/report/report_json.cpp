#include <cmath>

#include "base/text.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs::report {
namespace {

std::string joined_members(const JsonMembers& members, std::string_view separator) {
  std::string text;
  for (const auto& [key, value] : members) {
    text.append(text.empty() ? "" : separator).append(json_text(key)).append(": ").append(value);
  }
  return text;
}

std::string json_option(const Options& options, const OptionSpec& spec) {
  const bool numeric =
      spec.type == OptionType::integer || spec.type == OptionType::real || spec.low != spec.high;
  const auto item = [&](const std::string& text) {
    const bool bare = spec.type == OptionType::flag || (numeric && parse_number(text));
    return bare ? text : json_text(text);
  };
  if (spec.type == OptionType::list) return json_array(each(options.list(spec.name), item));
  return item(options.text(spec.name));
}

}  // namespace

std::string json_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return concat('"', printable(escaped), '"');  // its escapes are JSON's own
}

std::string json_number(double value) {
  return std::isfinite(value) ? format_number(value) : "null";
}

std::string json_array(const Texts& values) { return concat("[", join(values, ", "), "]"); }

std::string json_object(const JsonMembers& members) {
  return concat("{", joined_members(members, ", "), "}");
}

std::string json_lines(const Texts& values) {
  return values.empty() ? "[]" : concat("[\n    ", join(values, ",\n    "), "\n  ]");
}

std::string json_options(const Options& options, std::string_view skipped_group) {
  JsonMembers members;
  for (const OptionSpec& spec : option_table()) {
    if (skipped_group == spec.group || std::string_view("threads") == spec.name) continue;
    members.emplace_back(spec.name, json_option(options, spec));
  }
  return concat("{\n    ", joined_members(members, ",\n    "), "\n  }");
}

std::string json_document(const JsonMembers& members) {
  return concat("{\n  \"format_version\": ", kFormatVersion, ",\n  ",
                joined_members(members, ",\n  "), "\n}\n");
}

}  // namespace gbfrs::report
