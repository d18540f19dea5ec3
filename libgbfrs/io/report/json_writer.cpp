#include "io/report/json_writer.h"

#include <cmath>
#include <nlohmann/json.hpp>

#include "base/options/mentions.h"
#include "base/text.h"
#include "base/unicode.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs::report {
namespace {

void write_option(JsonWriter& json, const Options& options, const OptionSpec& spec) {
  if (spec.type == OptionType::flag) return json.value(options.text(spec.name) == "true");
  if (spec.type == OptionType::list) {
    if (spec.low == spec.high) return json.array(options.list(spec.name));
    std::vector<double> numbers;
    for (const std::string& item : options.list(spec.name)) {
      numbers.push_back(parse_number(item).value_or(kMissing));
    }
    return json.array(numbers);
  }
  const std::string text = options.text(spec.name);
  const auto number = parse_number(text);  // rather than a word such as "auto"
  if (number && spec.type == OptionType::integer) return json.value(parse_integer(text).value());
  if (number && spec.type == OptionType::real) return json.value(*number);
  json.value(text);
}

}  // namespace

JsonWriter::JsonWriter() : text_("{"), levels_{{kLines}} {
  member("format_version", kFormatVersion);
}

std::string JsonWriter::finished() && {
  close('}');
  text_ += '\n';
  return std::move(text_);
}

JsonWriter& JsonWriter::key(const char* name) {
  append_item("\"");
  text_.append(name).append("\": ");
  after_key_ = true;
  return *this;
}

void JsonWriter::open(char bracket, Layout layout) {
  append_item({&bracket, 1});
  levels_.push_back({layout});
}

void JsonWriter::close(char bracket) {
  const Level closed = levels_.back();
  levels_.pop_back();
  if (closed.layout == kLines && !closed.empty) new_line();
  text_ += bracket;
}

void JsonWriter::new_line() { text_.append("\n").append(2 * levels_.size(), ' '); }

void JsonWriter::append_item(std::string_view json) {
  if (!std::exchange(after_key_, false)) {
    Level& level = levels_.back();
    if (!std::exchange(level.empty, false)) text_ += level.layout == kLines ? "," : ", ";
    if (level.layout == kLines) new_line();
  }
  text_ += json;
}

void JsonWriter::append_number(double number) {
  const bool whole = number == std::floor(number) && std::abs(number) < 0x1p53;
  if (whole) return value(static_cast<std::int64_t>(number));  // 1, not 1.0
  append_item(nlohmann::json(number).dump());
}

void JsonWriter::append_text(std::string_view text) {
  std::string valid;
  append_repaired(text, valid);
  // JSON allows characters that would garble a terminal. Text with any is escaped throughout.
  const bool escape_all = printable(valid) != valid;
  append_item(nlohmann::json(std::move(valid)).dump(-1, ' ', escape_all));
}

void write_warnings(JsonWriter& json, const std::vector<std::string>& warnings) {
  json.key("warnings").array(each(warnings, without_marks), JsonWriter::kLines);
}

void write_options(JsonWriter& json, const Options& options, std::string_view skipped_group) {
  const auto write_members = [&] {
    for (const OptionSpec& spec : option_table()) {
      if (skipped_group == spec.group || std::string_view("threads") == spec.name) continue;
      write_option(json.key(spec.name), options, spec);
    }
  };
  json.key("options").object(write_members, JsonWriter::kLines);
}

}  // namespace gbfrs::report
