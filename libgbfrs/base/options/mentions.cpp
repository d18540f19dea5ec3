#include "base/options/mentions.h"

#include <algorithm>

#include "base/options.h"
#include "base/text.h"
#include "base/unicode.h"

namespace gbfrs {
namespace {

// U+FDD0 and U+FDD1, which Unicode keeps for a program's internal use.
constexpr std::string_view kOpeningMark = "\xEF\xB7\x90";
constexpr std::string_view kClosingMark = "\xEF\xB7\x91";
/// A quote within a shell's single quotes.
constexpr std::string_view kShellQuote = "'\\''";
constexpr char kPartSeparator = '\x1F';
constexpr std::size_t kNowhere = std::string_view::npos;

bool begins_with(std::string_view text, std::string_view start) {
  return text.substr(0, start.size()) == start;
}

/// The start of `text` that consists of these characters.
std::string_view run_of(std::string_view text, const char* characters) {
  return text.substr(0, text.find_first_not_of(characters));
}

std::string_view leading_name(std::string_view text) {
  return run_of(text, "abcdefghijklmnopqrstuvwxyz_-");
}

struct Mention {
  std::string_view kind;
  std::string_view name;
  std::string_view value;
  std::size_t length = 0;  ///< with its marks; 0 if there is none
};

/// The mention that `text` begins with.
Mention leading_mention(std::string_view text) {
  if (!begins_with(text, kOpeningMark) || text.find(kClosingMark) == kNowhere) return {};
  std::string_view inside = text.substr(0, text.find(kClosingMark)).substr(kOpeningMark.size());
  const std::size_t length = kOpeningMark.size() + inside.size() + kClosingMark.size();
  const auto is_quoted = [&inside] {
    return inside.size() >= 2 && inside.front() == '\'' && inside.back() == '\'';
  };
  const auto unquoted = [&inside] { return inside.substr(1, inside.size() - 2); };
  if (is_quoted()) return {"name", unquoted(), "", length};
  if (!begins_with(inside, "--")) return {};
  const std::string_view name = leading_name(inside.substr(2));
  inside.remove_prefix(std::min(inside.size(), name.size() + 3));
  return is_quoted() ? Mention{"text", name, unquoted(), length}
                     : Mention{"set", name, inside, length};
}

bool is_word_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

/// The text in quotes that `text` begins with, if any. It ends at a quote that no letter follows.
std::string_view leading_quotation(std::string_view text) {
  if (!begins_with(text, "'")) return {};
  for (std::size_t end = 2; end <= text.size(); ++end) {
    if (begins_with(text.substr(end - 1), kShellQuote)) {
      end += kShellQuote.size() - 1;
    } else if (text[end - 1] == '\'' && (end == text.size() || !is_word_character(text[end]))) {
      return text.substr(0, end);
    }
  }
  return {};
}

/// The flag that `text` begins with, if any, with the next word if that is its value.
std::string_view leading_flag(std::string_view text) {
  if (!begins_with(text, "--")) return {};
  std::string name(leading_name(text.substr(2)));
  std::replace(name.begin(), name.end(), '-', '_');
  const OptionSpec* spec = find_option(name);
  if (spec == nullptr) return {};
  const std::size_t end = name.size() + 2;
  if (!begins_with(text.substr(end), " ")) return text.substr(0, end);
  const std::string_view rest = text.substr(end + 1);
  std::string_view value = run_of(rest, "abcdefghijklmnopqrstuvwxyz0123456789-");
  if (concat('|', spec->words, '|').find(concat('|', value, '|')) == kNowhere || value.empty()) {
    value = begins_with(rest, "FILE") ? "FILE" : leading_quotation(rest);
  }
  return text.substr(0, value.empty() ? end : end + 1 + value.size());
}

std::string between_marks(std::string_view text) {
  return concat(kOpeningMark, text, kClosingMark);
}

}  // namespace

std::string option_flag(std::string_view name, std::string_view value) {
  std::string flag = concat("--", name);
  std::replace(flag.begin(), flag.end(), '_', '-');
  return between_marks(concat(flag, value.empty() ? "" : " ", value));
}

std::string option_text(std::string_view name, const std::vector<std::string>& items) {
  Options options;
  const bool list = find_option(name)->type == OptionType::list;
  list ? options.set_list(name, items) : options.set(name, items.front());
  std::string text = without_marks(options.text(name));
  repair_utf8(text);
  std::string quoted = "'";
  for (const char& c : text) quoted += c == '\'' ? kShellQuote : std::string_view(&c, 1);
  return option_flag(name, quoted + '\'');
}

std::string option_name(std::string_view name) { return between_marks(concat('\'', name, '\'')); }

std::size_t first_flag(std::string_view message) {
  return message.find(concat(kOpeningMark, "--"));
}

std::string without_marks(std::string_view message) {
  std::string plain(message.size(), ' ');
  plain.resize(copy_without_marks(message, plain.data()) - plain.data());
  return plain;
}

std::string with_marks(std::string_view saved) {
  if (saved.find(kOpeningMark) != kNowhere) return std::string(saved);
  constexpr std::string_view kBeforeName = "option ";
  std::string message;
  for (std::size_t at = 0; at < saved.size();) {
    const std::string_view rest = saved.substr(at);
    const bool starts_word = at == 0 || saved[at - 1] == ' ' || saved[at - 1] == '(';
    std::string_view piece = starts_word ? leading_flag(rest) : "";
    bool is_option = !piece.empty();
    if (starts_word && !is_option) {
      piece = leading_quotation(rest);
      if (piece.empty() && begins_with(rest, "'")) return message.append(rest);
      is_option = !piece.empty() && at >= kBeforeName.size() &&
                  begins_with(saved.substr(at - kBeforeName.size()), kBeforeName) &&
                  find_option(piece.substr(1, piece.size() - 2)) != nullptr;
    }
    if (piece.empty()) piece = rest.substr(0, 1);
    message += is_option ? between_marks(piece) : std::string(piece);
    at += piece.size();
  }
  return message;
}

char* copy_without_marks(std::string_view message, char* out) noexcept {
  while (!message.empty()) {
    const bool mark = begins_with(message, kOpeningMark) || begins_with(message, kClosingMark);
    if (!mark) *out++ = message.front();
    message.remove_prefix(mark ? kOpeningMark.size() : 1);
  }
  return out;
}

char* copy_in_parts(std::string_view message, char* out) noexcept {
  const auto copy = [&out](std::string_view text) {
    char* start = out;
    out = copy_without_marks(text, out);
    std::replace(start, out, kPartSeparator, ' ');
    return start;
  };
  while (!message.empty()) {
    const Mention mention = leading_mention(message);
    if (mention.length == 0) {
      const std::string_view text = message.substr(0, message.find(kOpeningMark, 1));
      copy(text);
      message.remove_prefix(text.size());
      continue;
    }
    *out++ = kPartSeparator;
    copy(mention.kind);
    *out++ = kPartSeparator;
    char* name = copy(mention.name);
    std::replace(name, out, '-', '_');
    *out++ = kPartSeparator;
    std::string_view value = mention.value;
    for (std::size_t quote = 0; (quote = value.find(kShellQuote)) != kNowhere;) {
      copy(value.substr(0, quote + 1));
      value.remove_prefix(quote + kShellQuote.size());
    }
    copy(value);
    *out++ = kPartSeparator;
    message.remove_prefix(mention.length);
  }
  return out;
}

}  // namespace gbfrs
