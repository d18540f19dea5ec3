#include "base/unicode.h"

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace gbfrs {
namespace {

/// The letters that one combining mark joins, and what each becomes.
struct Accent {
  char32_t mark;
  std::string_view plain;
  std::string_view composed;
};

constexpr Accent kAccents[] = {
    {0x0300, "AEIOUaeiouЕИеи", "ÀÈÌÒÙàèìòùЀЍѐѝ"},
    {0x0301, "AEIOUYaeiouyCcLlNnRrSsZzГКгк", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźЃЌѓќ"},
    {0x0302, "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    {0x0303, "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"},
    {0x0304, "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"},
    {0x0306, "AaEeGgIiOoUuУИиу", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў"},
    {0x0307, "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    {0x0308, "AEIOUaeiouyYЕІеі", "ÄËÏÖÜäëïöüÿŸЁЇёї"},
    {0x030A, "AaUu", "ÅåŮů"},
    {0x030B, "OoUu", "ŐőŰű"},
    {0x030C, "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    {0x0327, "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {0x0328, "AaEeIiUu", "ĄąĘęĮįŲų"},
    {0x3099, "かきくけこさしすせそたちつてと", "がぎぐげござじずぜぞだぢづでど"},
    {0x3099, "はひふへほうゝカキクケコサシス", "ばびぶべぼゔゞガギグゲゴザジズ"},
    {0x3099, "セソタチツテトハヒフヘホウ", "ゼゾダヂヅデドバビブベボヴ"},
    {0x309A, "はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"},
};

bool is_ascii(char byte) { return static_cast<unsigned char>(byte) < 0x80; }

/// Reads the character that `bytes` start with, and returns its length; 0 if it is not valid.
std::size_t decode_character(std::string_view bytes, char32_t& character) {
  character = static_cast<unsigned char>(bytes[0]);
  if (character < 0x80) return 1;
  if (character < 0xC2 || character > 0xF4) return 0;
  const std::size_t length = 2 + (character >= 0xE0 ? 1 : 0) + (character >= 0xF0 ? 1 : 0);
  if (bytes.size() < length) return 0;
  character &= 0x7FU >> length;
  for (std::size_t i = 1; i < length; ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    if ((byte & 0xC0U) != 0x80) return 0;
    character = character << 6U | (byte & 0x3FU);
  }
  constexpr char32_t kLeast[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character < 0xE000;
  return character < kLeast[length] || character > 0x10FFFF || surrogate ? 0 : length;
}

std::u32string characters_of(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    char32_t character = 0;
    const std::size_t length = decode_character(text, character);
    characters += length > 0 ? character : from_windows_1252(text[0]);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return characters;
}

/// The letter with this mark, or 0 if there is none.
char32_t with_accent(char32_t letter, char32_t mark) {
  for (const Accent& accent : kAccents) {
    if (accent.mark != mark) continue;
    const std::size_t place = characters_of(accent.plain).find(letter);
    if (place != std::u32string::npos) return characters_of(accent.composed)[place];
  }
  return 0;
}

std::u32string composed_characters(std::string_view text) {
  std::u32string composed;
  for (const char32_t character : characters_of(text)) {
    const char32_t joined = composed.empty() ? 0 : with_accent(composed.back(), character);
    if (joined != 0) {
      composed.back() = joined;
    } else {
      composed += character;
    }
  }
  return composed;
}

char32_t lower_case(char32_t c) {
  const auto within = [&c](char32_t low, char32_t high) { return c >= low && c <= high; };
  if (within(0xFF01, 0xFF5E)) c -= 0xFEE0;
  if (within('A', 'Z') || (within(0xC0, 0xDE) && c != 0xD7)) return c + 0x20;
  if (within(0x391, 0x3AB) || within(0x410, 0x42F)) return c + 0x20;
  if (within(0x400, 0x40F)) return c + 0x50;
  if (within(0x100, 0x137) || within(0x14A, 0x177)) return c | 1U;
  if (within(0x139, 0x148) || within(0x179, 0x17E)) return c + (c & 1U);
  return c == 0x3C2 ? 0x3C3 : c;  // the final sigma
}

}  // namespace

std::size_t valid_utf8_prefix(std::string_view bytes) {
  std::size_t done = 0;
  while (done < bytes.size()) {
    std::uint64_t words[4];
    if (bytes.size() - done >= sizeof words) {
      std::memcpy(words, bytes.data() + done, sizeof words);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080U) == 0) {
        done += sizeof words;
        continue;
      }
    }
    for (const std::size_t stop = std::min(bytes.size(), done + sizeof words); done < stop;) {
      char32_t character = 0;
      const std::size_t length = decode_character(bytes.substr(done), character);
      if (length == 0) return done;
      done += length;
    }
  }
  return done;
}

void append_utf8(char32_t character, std::string& text) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  unsigned tail = 1 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
  text += static_cast<char>((0xFF80U >> tail) | (character >> (6 * tail)));
  while (tail-- > 0) text += static_cast<char>(0x80U | ((character >> (6 * tail)) & 0x3FU));
}

char32_t from_windows_1252(char byte) {
  constexpr char32_t kUnlikeLatin1[] = {
      0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
      0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x80 && code < 0xA0 ? kUnlikeLatin1[code - 0x80] : code;
}

void append_repaired(std::string_view bytes, std::string& text) {
  while (true) {
    const std::size_t valid = valid_utf8_prefix(bytes);
    text += bytes.substr(0, valid);
    if (valid == bytes.size()) return;
    append_utf8(from_windows_1252(bytes[valid]), text);
    bytes.remove_prefix(valid + 1);
  }
}

bool repair_utf8(std::string& text) {
  if (valid_utf8_prefix(text) == text.size()) return false;
  std::string repaired;
  append_repaired(text, repaired);
  text = std::move(repaired);
  return true;
}

std::string compose_accents(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), is_ascii)) return std::string(text);
  std::string composed;
  for (const char32_t character : composed_characters(text)) append_utf8(character, composed);
  return composed;
}

std::string fold_case(std::string_view text) {
  std::string folded;
  if (std::all_of(text.begin(), text.end(), is_ascii)) {
    for (const char c : text) folded += c >= 'A' && c <= 'Z' ? static_cast<char>(c + 0x20) : c;
  } else {
    for (const char32_t c : composed_characters(text)) append_utf8(lower_case(c), folded);
  }
  return folded;
}

}  // namespace gbfrs
