// The options as typed values, made from their descriptions in options.inc and choices.inc.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/index.h"

namespace gbfrs {

#define GBFRS_CHOICE(Enum, help) enum class Enum {
#define GBFRS_WORD(member, ...) member,
#define GBFRS_END \
  }               \
  ;
#include "base/options/choices.inc"
#undef GBFRS_CHOICE
#undef GBFRS_WORD
#undef GBFRS_END

/// The words of an enum in its order, each after a '|'.
template <class Enum>
inline constexpr const char* kWordsOf = nullptr;

#define GBFRS_CHOICE(Enum, help) \
  template <>                    \
  inline constexpr const char* kWordsOf<Enum> =
#define GBFRS_WORD(member, word, ...) "|" word
#define GBFRS_END ;
#include "base/options/choices.inc"
#undef GBFRS_CHOICE
#undef GBFRS_WORD
#undef GBFRS_END

/// The word at this place among `words`, each of which stands after a '|'.
std::string word_at(const char* words, int place);

/// A choice as the user spells it: "far-fie" for MethodName::far_fie.
template <class Enum>
std::string word_of(Enum member) {
  return word_at(kWordsOf<Enum>, static_cast<int>(member));
}

/// What can stand in place of an option's number.
enum class Word { automatic, all, none };

template <>
inline constexpr const char* kWordsOf<Word> = "|auto|all|none";

/// An option's number, or else a word.
template <class Number>
class OrWord {
 public:
  OrWord(Word word = Word::automatic) : word_(word) {}
  OrWord(Number number) : number_(number) {}

  bool is_number() const { return number_.has_value(); }
  bool is(Word word) const { return !is_number() && word_ == word; }
  Number number() const { return number_.value(); }
  Number number_or(Number otherwise) const { return number_.value_or(otherwise); }
  Word word() const { return word_; }

 private:
  std::optional<Number> number_;
  Word word_ = Word::automatic;
};

/// A member for each option, under the option's name.
struct OptionValues {
  using Text = std::string;
  template <class Item>
  using List = std::vector<Item>;

#define GBFRS_OPTION(name, group, Type, ...) Type name = {};
#include "base/options/options.inc"
#undef GBFRS_OPTION
};

}  // namespace gbfrs
