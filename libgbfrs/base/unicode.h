// UTF-8 helpers on which the process's locale has no effect.
#pragma once

#include <string>
#include <string_view>

namespace gbfrs {

/// How many bytes at the start of `bytes` are whole, valid UTF-8 characters.
std::size_t valid_utf8_prefix(std::string_view bytes);

void append_utf8(char32_t character, std::string& text);

char32_t from_windows_1252(char byte);

/// Appends `bytes`, reading each byte that is not UTF-8 as Windows-1252.
void append_repaired(std::string_view bytes, std::string& text);

/// Makes `text` valid UTF-8 in that way, and returns whether it had to.
bool repair_utf8(std::string& text);

/// Joins Latin, Cyrillic and kana letters with the separate accents that macOS stores after them.
std::string compose_accents(std::string_view text);

/// Composed, with Latin, Greek and Cyrillic letters in lower case and full-width ones narrowed.
std::string fold_case(std::string_view text);

}  // namespace gbfrs
