#include "io/read/typing/column_typing.h"

#include <algorithm>
#include <map>

#include "base/options/mentions.h"
#include "base/text.h"
#include "base/unicode.h"
#include "data/names.h"
#include "data/roles/identifiers.h"

namespace gbfrs {
namespace {

/// With more different numbers than this, a few different words beside them are strays.
constexpr Index kSeveralValues = 10;
constexpr Index kFewWords = 3;
constexpr std::size_t kLongestAdvisedText = 200;

/// Settles one column's texts, first as numbers, then as amounts, dates or durations, and judges
/// the words that are left.
class ColumnJudge {
 public:
  using Kind = ColumnReading::Kind;

  ColumnJudge(const ColumnProfile& profile, const FileShape& file, Index column, ColumnUse use,
              const Options& options)
      : profile_(profile),
        texts_(profile.texts.texts()),
        file_(file),
        column_(column),
        shape_(file.columns[column]),
        use_(use == ColumnUse::marked_time ? ColumnUse::target : use),
        options_(options),
        numbers_(profile.numbers),
        values_(profile.first_numbers),
        nonzero_(profile.numbers > profile.zeros) {
    reading_.mark = shape_.mark;
    reading_.marked_times = use == ColumnUse::marked_time;
  }

  ColumnType judge() && {
    decide();
    return {std::move(reading_), std::move(warnings_), std::move(refusal_), has_strays_};
  }

 private:
  void decide() {
    const bool has_role = use_ == ColumnUse::role;
    const bool needed = has_role ? shape_.role->holds_numbers
                                 : use_ == ColumnUse::target || use_ == ColumnUse::trained;
    reading_.truths = needed;
    if (use_ == ColumnUse::nominal || (has_role && !needed) ||
        (shape_.declared == Declared::categories && !needed)) {
      reading_.kind = shape_.ordered ? Kind::ordered_categories : Kind::categories;
      reading_.blank_is_level = use_ == ColumnUse::nominal && holds_ticks();
      return;
    }
    if ((use_ == ColumnUse::guess || use_ == ColumnUse::label) && holds_ticks())
      return take_ticks();
    for (Code text = 0; text < size_of(texts_); ++text) {
      if (!is_missing_number(texts_[text])) open_.push_back(text);
    }
    read_as_numbers();
    if (!nonzero_) read_as_amounts();
    if (numbers_ == 0 && use_ != ColumnUse::label) read_as_dates();
    const bool required = needed || shape_.declared == Declared::numbers || misordered_;
    if (open_.empty() && (numbers_ > 0 || texts_.empty() || required)) return take_numbers();
    if (use_ == ColumnUse::label && (numbers_ > 0 || !(required || all_have_other_mark()))) {
      return take_categories();
    }
    const bool told = use_ == ColumnUse::numeric && numbers_ > 0;
    if (required || told || words_are_strays()) return take_strays();
    if (numbers_ > 0 && 10 * numbers_ >= words() && !is_scattered()) {
      warn(concat("it mixes ", kind_name(), "s with words such as ", in_quotes(texts_[open_[0]]),
                  " and is taken as categories; ", advise("numeric"),
                  " takes the words as missing"));
    }
    take_categories();
  }

  void warn(const std::string& text) {
    warnings_.push_back(concat("column ", in_quotes(shape_.name), ": ", text));
  }

  std::string advise(const char* option) const { return option_text(option, {shape_.name}); }

  void refuse(Code text, const std::string& why) {
    if (use_ == ColumnUse::unused || !refusal_.empty()) return;
    refusal_ = concat(cell_place(file_, profile_.uses[text].first_line, column_), ": ",
                      in_quotes(texts_[text]), ' ', why);
  }

  const char* kind_name() const {
    return reading_.kind == Kind::dates       ? "date"
           : reading_.kind == Kind::durations ? "duration"
                                              : "number";
  }

  /// The cells, and the different texts, among the open ones for which something holds.
  struct Share {
    Index cells = 0;
    Index texts = 0;
  };

  template <class Holds>
  Share share_where(Holds holds) const {
    Share share;
    for (const Code text : open_) {
      if (!holds(texts_[text])) continue;
      share.cells += profile_.uses[text].cells;
      ++share.texts;
    }
    return share;
  }

  Share share_read_by(const ColumnReading& reading) const {
    return share_where([&](std::string_view text) { return reading.value_of(text).has_value(); });
  }

  /// The cells that are neither missing nor numbers so far.
  Index words() const {
    return share_where([](std::string_view) { return true; }).cells;
  }

  /// A reading that leaves words over needs many values, or it would spoil 1st, 2nd, 3rd.
  bool is_convincing(Share share) const {
    return share.cells > 0 && (share.texts == size_of(open_) || share.texts > kSeveralValues ||
                               use_ == ColumnUse::numeric);
  }

  /// Takes the open texts that the reading has a value for as numbers.
  void settle() {
    const auto settled = [this](Code text) {
      const auto value = reading_.value_of(texts_[text]);
      if (!value) return false;
      numbers_ += profile_.uses[text].cells;
      nonzero_ = nonzero_ || *value != 0;
      if (size_of(values_) <= kManyValues &&
          std::count(values_.begin(), values_.end(), *value) == 0) {
        values_.push_back(*value);
      }
      if (reading_.kind == Kind::numbers && reading_.mark == kNoMark && doubtful_ < 0) {
        const std::string_view number = split_amount(texts_[text]).number;
        if (parse_cell_number(number, '.') != parse_cell_number(number, ',')) doubtful_ = text;
      }
      return true;
    };
    open_.erase(std::remove_if(open_.begin(), open_.end(), settled), open_.end());
  }

  void read_as_numbers() {
    if (reading_.mark == kNoMark && !open_.empty()) {
      MarkEvidence evidence;
      evidence.whole = numbers_ > 0;
      for (const Code text : open_) evidence.add(texts_[text]);
      reading_.mark = evidence.decide(file_.evidence, file_.delimiter);
    }
    settle();
  }

  /// Takes the commonest unit. 50% beside 0.5 is not settled, nor is $5 beside €5.
  void read_as_amounts() {
    std::map<std::string_view, Index> cells_of_unit;
    std::string_view commonest;
    for (const Code text : open_) {
      const std::string_view unit = split_amount(texts_[text]).unit;
      if (unit.empty()) continue;
      const Index cells = cells_of_unit[unit] += profile_.uses[text].cells;
      if (cells > cells_of_unit[commonest]) commonest = unit;
    }
    if (commonest.empty()) return;
    ColumnReading amounts = reading_;
    amounts.unit = commonest;
    const Share share = share_read_by(amounts);
    if (!is_sign(commonest)) {
      const auto is_duration = [](std::string_view text) { return parse_duration(text, false); };
      const bool durations =
          use_ != ColumnUse::label && numbers_ == 0 && share_where(is_duration).cells > share.cells;
      if (durations || !is_convincing(share)) return;
      if (!is_known_unit(commonest) && 10 * share.cells < 9 * words()) return;
    }
    if (share.cells == 0) return;
    reading_ = std::move(amounts);
    settle();
  }

  void read_as_dates() {
    ColumnReading day_first;
    day_first.kind = Kind::dates;
    ColumnReading month_first = day_first;
    month_first.date_order = DateOrder::mdy;
    const Index dmy = share_read_by(day_first).cells;
    const Index mdy = share_read_by(month_first).cells;
    ColumnReading durations;
    durations.kind = Kind::durations;
    const bool known_minutes = shape_.notation != nullptr && shape_.notation->minutes_first;
    durations.minutes_first = known_minutes || share_where(counts_minutes).cells > 0;
    if (const Share share = share_read_by(durations);
        known_minutes || (share.cells > std::max(dmy, mdy) && is_convincing(share))) {
      reading_ = std::move(durations);
      return settle();
    }
    if (dmy + mdy == 0) return;
    DateOrder order = options_.date_order;
    if (order == DateOrder::automatic && shape_.notation != nullptr)
      order = shape_.notation->date_order;
    const bool given = order != DateOrder::automatic;
    const bool month_is_first = given ? order == DateOrder::mdy : mdy > dmy;
    if (!given && dmy == mdy) {
      // Dates with dots start with the day.
      const auto doubtful = std::find_if(open_.begin(), open_.end(), [&](Code text) {
        const std::string& date = texts_[text];
        return day_first.value_of(date) != month_first.value_of(date) && date.find('.') >= 3;
      });
      if (doubtful != open_.end()) doubtful_ = *doubtful;
    }
    reading_ = month_is_first ? month_first : day_first;
    reading_.shows_date_order = given || dmy != mdy;
    settle();
    // Dates in the other order are faults, however many they are.
    misordered_ = share_read_by(month_is_first ? day_first : month_first).cells > 0;
  }

  bool has_other_mark(std::string_view text) const {
    return parse_cell_number(text, reading_.mark == ',' ? '.' : ',').has_value();
  }

  bool all_have_other_mark() const {
    const Share share = share_where([this](std::string_view text) { return has_other_mark(text); });
    return share.texts > 0 && share.texts == size_of(open_);
  }

  bool has_fractions() const {
    return std::any_of(values_.begin(), values_.end(), [](double x) { return x > std::floor(x); });
  }

  /// Whether, as categories, it has so few rows to a level that it will be left out.
  bool is_scattered() const {
    const Index levels = size_of(profile_.first_numbers) + size_of(texts_);
    return profile_.condensed() || size_of(profile_.first_numbers) > kManyValues ||
           (levels >= kManyValues && numbers_ + words() < 2 * levels);
  }

  /// Whether the words are faults in a column of numbers, and not its categories as in 2, 3, 4+.
  bool words_are_strays() const {
    const Index word_cells = words();
    const Index values = size_of(values_);
    if (all_have_other_mark()) return true;
    if (numbers_ > 0 && (word_cells == 1 || 10 * word_cells <= numbers_)) return true;
    if (values > kSeveralValues && size_of(open_) <= kFewWords) return true;
    // What is mostly measurements, such as <0.1 or 5 kg, would be useless as categories.
    const Share measured = share_where(is_measurement);
    const Index measures = numbers_ + measured.cells;
    const Index different = values + measured.texts;
    const bool varied =
        different > kManyValues || (different > kSeveralValues && measures < 3 * different);
    if (!varied || measures < word_cells - measured.cells) return false;
    // Ticket numbers are whole, and some of them have letters in front.
    const bool codes =
        2 * share_where(is_code).cells > word_cells || is_identifier_name(shape_.name);
    return !codes || (reading_.kind == Kind::numbers && has_fractions());
  }

  /// Only what will settle the matter if it is followed.
  std::string advice_on_strays() const {
    std::vector<std::string> advice;
    const auto unfit = [](std::string_view text) {
      return text.size() > kLongestAdvisedText || text.find_first_of("\r\n") < text.size();
    };
    const bool trained = use_ == ColumnUse::trained;
    if ((numbers_ > 0 || trained) && size_of(open_) <= kFewWords && share_where(unfit).texts == 0) {
      std::vector<std::string> items = options_.missing;
      for (const Code text : open_) items.push_back(texts_[text]);
      advice.push_back(concat(option_text("missing", items), open_.size() == 1
                                                                 ? " if it marks a missing cell"
                                                                 : " if they mark missing cells"));
    }
    if (trained) {
      return concat("The model was fitted on numbers there", advice.empty() ? "" : "; use ",
                    join(advice, ""));
    }
    if (use_ == ColumnUse::target) {
      if (numbers_ > 0) advice.push_back(concat(advise("numeric"), " to leave such rows out"));
      advice.push_back(concat(option_flag("label"), " to name another column"));
    } else {
      if (numbers_ > 0) {
        advice.push_back(concat(advise("numeric"), " to take all such cells as missing"));
      }
      advice.push_back(concat(advise("nominal"), " if the column holds categories"));
      if (use_ != ColumnUse::label) advice.push_back(concat(advise("ignore"), " to leave it out"));
    }
    if (advice.size() > 1) advice.back().insert(0, "or ");
    return "Use " + join(advice, ", ");
  }

  void take_strays() {
    const Code first = open_[0];
    std::string why = concat("is not a ", kind_name());
    if (!reading_.unit.empty()) why += concat(" in ", in_quotes(reading_.unit));
    if (use_ == ColumnUse::role) {
      refuse(first, concat(why, ", as a ", shape_.role->noun, " must be"));
    } else if (use_ == ColumnUse::trained
                   ? shape_.notation->words_are_missing && !misordered_ && !all_have_other_mark()
                   : use_ == ColumnUse::numeric && numbers_ > 0) {
      warn(concat("taken as missing for not being a ", kind_name(), ": ", counted(words(), "cell"),
                  ", such as ", in_quotes(texts_[first])));
    } else {
      why += words() > 1 ? concat(", nor are ", counted(words() - 1, "more cell"), ". ") : ". ";
      if (misordered_)
        why += concat("If day and month are swapped, see ", option_flag("date_order"), ". ");
      if (has_other_mark(texts_[first]))
        why += concat("If it has the file's decimal mark, see ", option_flag("decimal"), ". ");
      refuse(first, why + advice_on_strays());
      has_strays_ = use_ == ColumnUse::guess && numbers_ > 0;
    }
    take_numbers();
  }

  void take_numbers() {
    const std::string& unit = shape_.notation == nullptr ? reading_.unit : shape_.notation->unit;
    if (refusal_.empty() && !unit.empty() && !reading_.unit.empty() && unit != reading_.unit) {
      refusal_ = concat("column ", in_quotes(shape_.name), " is in ", in_quotes(reading_.unit),
                        ", but the model was fitted on ", in_quotes(unit));
    }
    if (doubtful_ >= 0) {
      refuse(
          doubtful_,
          reading_.kind == Kind::dates
              ? concat("may start with the day or the month; give ",
                       option_flag("date_order", "dmy"), " or ", option_flag("date_order", "mdy"))
              : concat("may have a decimal mark or a thousands separator; give ",
                       option_flag("decimal", "point"), " or ", option_flag("decimal", "comma")));
    }
    if (reading_.mark == ',' && (file_.delimiter == ',' || file_.evidence.points > 0) &&
        options_.decimal == DecimalMark::automatic && has_fractions()) {
      warn(concat("its commas are read as decimal marks; ", advise("nominal"),
                  " takes the cells as categories"));
    }
  }

  /// Whether it has blanks and one other value, such as x or 1. A blank then says no.
  bool holds_ticks() const {
    if (profile_.blanks < 2 || texts_.size() > kFewWords) return false;
    if (texts_.empty()) return profile_.ones >= 2 && profile_.ones == profile_.numbers;
    const std::string tick = spelling_key(texts_[0]);
    const auto is_tick = [&](const std::string& text) { return spelling_key(text) == tick; };
    return profile_.numbers == 0 && std::all_of(texts_.begin(), texts_.end(), is_tick) &&
           !is_missing_number(tick) && !is_missing_mark(texts_[0]) &&
           (tick == "1" || !parse_cell_number(tick, '.'));
  }

  void take_ticks() {
    reading_.kind = Kind::categories;
    reading_.blank_is_level = true;
    if (texts_.size() > 1) reading_.spellings = {texts_[0]};
    if (use_ == ColumnUse::label) warn("it has only one value, so its blanks are the other class");
  }

  void take_categories() {
    reading_ = {};
    reading_.kind = Kind::categories;
    if (is_scattered()) return;
    reconcile_spellings();
    const auto quoted = std::find_if(texts_.begin(), texts_.end(), is_missing_mark);
    if (quoted == texts_.end()) return;
    warn(concat(in_quotes(*quoted), " is in quotes, so it counts as a category; ",
                option_text("missing", {*quoted}), " takes it as missing"));
  }

  /// Merges the letter cases of true and false or yes and no. Of other levels that are spelled
  /// nearly alike it warns, since Aa and AA may well differ.
  void reconcile_spellings() {
    Dictionary keys;
    std::vector<std::string> firsts;
    std::string twins;
    for (const std::string& text : texts_) {
      const Code key = keys.add(spelling_key(text));
      if (key == size_of(firsts)) {
        firsts.push_back(text);
      } else if (twins.empty() && compose_accents(firsts[key]) != compose_accents(text)) {
        twins = concat(in_quotes(firsts[key]), " and ", in_quotes(text));
      }
    }
    if (twins.empty()) return;
    const auto only = [&keys](std::string_view yes, std::string_view no) {
      return keys.size() == (keys.find(yes) >= 0 ? 1 : 0) + (keys.find(no) >= 0 ? 1 : 0);
    };
    if (only("true", "false") || only("yes", "no")) {
      reading_.spellings = std::move(firsts);
    } else {
      warn(twins + " are spelled nearly alike, but count as different categories");
    }
  }

  const ColumnProfile& profile_;
  const std::vector<std::string>& texts_;
  const FileShape& file_;
  Index column_;
  const ColumnShape& shape_;
  ColumnUse use_;
  const Options& options_;

  std::vector<Code> open_;      // the texts that are neither missing nor numbers so far
  Index numbers_;               // the cells that are numbers so far
  std::vector<double> values_;  // the first few different ones of them
  bool nonzero_;
  bool misordered_ = false;
  bool has_strays_ = false;
  Code doubtful_ = -1;  // a text with two readings, which matters if the column is numeric

  ColumnReading reading_;
  std::vector<std::string> warnings_;
  std::string refusal_;
};

}  // namespace

std::string cell_place(const FileShape& file, Index line, Index column) {
  return concat(file.transposed ? "column "
                : file.is_file  ? "line "
                                : "row ",
                line, file.transposed ? ", row " : ", column ",
                in_quotes(file.columns[column].name));
}

ColumnType type_column(const ColumnProfile& profile, const FileShape& file, Index column,
                       ColumnUse use, const Options& options) {
  return ColumnJudge(profile, file, column, use, options).judge();
}

}  // namespace gbfrs
