#include "io/read/column_typing.h"

#include <algorithm>
#include <set>

#include "base/error.h"
#include "base/unicode.h"
#include "data/levels.h"
#include "data/names.h"

namespace gbfrs {
namespace {

/// Merges the letter cases of true and false or yes and no. Of other levels that are spelled nearly
/// alike it returns a warning, since Aa and AA may well differ.
std::string reconcile_spellings(std::vector<std::string>& levels) {
  if (levels.size() > 1000) return {};
  Dictionary keys;
  Indices first_level;
  std::vector<std::pair<Index, Index>> twins;
  for (Index i = 0; i < size_of(levels); ++i) {
    std::string key = fold_case(levels[i]);
    if (key.size() > 1 && key.back() == '.') key.pop_back();
    const Code code = keys.add(key);
    if (code == size_of(first_level)) first_level.push_back(i);
    if (first_level[code] != i) twins.emplace_back(first_level[code], i);
  }
  const auto only = [&keys](std::string_view yes, std::string_view no) {
    return keys.size() == (keys.find(yes) >= 0 ? 1 : 0) + (keys.find(no) >= 0 ? 1 : 0);
  };
  if (twins.empty()) return {};
  if (only("true", "false") || only("yes", "no")) {
    for (const auto& [first, twin] : twins) levels[twin] = levels[first];
    return {};
  }
  return concat(in_quotes(levels[twins[0].first]), " and ", in_quotes(levels[twins[0].second]),
                " are spelled nearly alike, but count as different categories");
}

}  // namespace

/// One column on its way from raw cells to a type.
class ColumnTyper::Reading {
 public:
  Reading(const ColumnTyper& typer, RawColumn& raw, ColumnUse use, TypedColumn& result)
      : typer_(typer), raw_(raw), use_(use), result_(result), texts_(raw.texts.texts()) {}

  void run() {
    const bool declared = raw_.declared == Declared::categories && use_ != ColumnUse::weights;
    if (declared || use_ == ColumnUse::nominal) return become_categories();
    if (texts_.empty()) return become_numbers();
    count_cells();
    read_texts_as_numbers();
    if (numbers_ == 0 && use_ != ColumnUse::label) read_texts_as_dates();
    const bool required = use_ == ColumnUse::weights || raw_.declared == Declared::numbers;
    if (numbers_ == 0 && !required && !all_have_other_mark()) return become_categories();
    if (words_ == 0) return become_numbers();
    if (use_ == ColumnUse::label) return become_categories();
    if (required || use_ == ColumnUse::numeric || words_are_strays()) return drop_strays();
    if (10 * numbers_ >= words_) {
      warn(concat("it mixes ", kind_, "s with words such as ", in_quotes(texts_[first_word()]),
                  " and is taken as categories; --numeric ", in_quotes(raw_.name),
                  " takes the words as missing"));
    }
    become_categories();
  }

 private:
  void warn(const std::string& text) {
    result_.warnings.push_back(concat("column ", in_quotes(raw_.name), ": ", text));
  }

  [[noreturn]] void refuse(Code text, const std::string& why) const {
    Index row = 0;
    while (text_in_cell(raw_.cells[row]) != text) ++row;
    fail(Fault::data, "line ", typer_.table_.lines[row], ", column ", in_quotes(raw_.name), ": ",
         in_quotes(texts_[text]), ' ', why);
  }

  void count_cells() {
    sizes_.resize(texts_.size());
    values_.resize(texts_.size(), kMissing);
    for (const double cell : raw_.cells) {
      if (!std::isnan(cell)) {
        ++numbers_;
        plain_nonzero_ = plain_nonzero_ || cell != 0;
      } else if (const Code text = text_in_cell(cell); text >= 0) {
        ++sizes_[text];
      }
    }
    for (Code i = 0; i < size_of(texts_); ++i) {
      if (sizes_[i] == 0 || is_missing_number(texts_[i])) continue;
      open_.push_back(i);
      words_ += sizes_[i];
    }
  }

  /// Gives a value to each open text for which `read` has one.
  template <class Read>
  void settle(Read read) {
    const auto settled = [&](Code text) {
      const std::optional<double> value = read(text);
      if (!value) return false;
      values_[text] = *value;
      numbers_ += sizes_[text];
      words_ -= sizes_[text];
      return true;
    };
    open_.erase(std::remove_if(open_.begin(), open_.end(), settled), open_.end());
  }

  void read_texts_as_numbers() {
    if (raw_.mark == kNoMark) {
      MarkEvidence evidence;
      evidence.whole = numbers_ > 0;
      for (const Code text : open_) evidence.add(texts_[text]);
      raw_.mark = evidence.decide(typer_.table_.evidence, typer_.table_.delimiter);
    }
    settle([this](Code text) {
      const auto value = read_number(text, texts_[text]);
      plain_nonzero_ = plain_nonzero_ || value.value_or(0) != 0;
      return value;
    });
    // 50% beside 0.5 is not settled, nor is $5 beside €5.
    if (plain_nonzero_) return;
    std::string_view unit;
    settle([&](Code text) -> std::optional<double> {
      const Amount amount = split_amount(texts_[text]);
      if (amount.unit.empty() || (!unit.empty() && amount.unit != unit)) return std::nullopt;
      const auto value = read_number(text, amount.number);
      if (value) unit = amount.unit;
      return value && amount.negated ? -*value : value;
    });
  }

  std::optional<double> read_number(Code text, std::string_view number) {
    if (raw_.mark != kNoMark) return parse_cell_number(number, raw_.mark);
    const auto value = parse_cell_number(number, '.');
    if (value && value != parse_cell_number(number, ',') && doubt_.empty()) {
      doubtful_ = text;
      doubt_ =
          "may have a decimal mark or a thousands separator; give --decimal point or --decimal "
          "comma";
    }
    return value;
  }

  void read_texts_as_dates() {
    Indices readable(2);
    Code differing = -1;
    bool dotted = true;
    for (const Code text : open_) {
      const auto day_first = parse_date(texts_[text], DateOrder::dmy);
      const auto month_first = parse_date(texts_[text], DateOrder::mdy);
      readable[0] += day_first ? sizes_[text] : 0;
      readable[1] += month_first ? sizes_[text] : 0;
      if (day_first == month_first) continue;
      if (differing < 0) differing = text;
      dotted = dotted && texts_[text].find('.') < 3;
    }
    if (readable[0] + readable[1] == 0) return;
    std::optional<DateOrder> order = typer_.date_order_ ? typer_.date_order_ : raw_.date_order;
    if (!order && readable[0] == readable[1] && differing >= 0 && !dotted) {
      doubtful_ = differing;
      doubt_ = "may start with the day or the month; give --date-order dmy or --date-order mdy";
    }
    if (!order) order = readable[1] > readable[0] ? DateOrder::mdy : DateOrder::dmy;
    kind_ = "date";
    settle([&](Code text) { return parse_date(texts_[text], *order); });
    // Dates in the other order are faults, however many they are.
    misordered_ = std::any_of(open_.begin(), open_.end(), [&](Code text) {
      return parse_date(texts_[text], order == DateOrder::dmy ? DateOrder::mdy : DateOrder::dmy);
    });
    if (misordered_ && numbers_ == 0) raw_.declared = Declared::numbers;
  }

  Code first_word() const { return open_.front(); }

  bool has_other_mark(Code text) const {
    return parse_cell_number(texts_[text], raw_.mark == ',' ? '.' : ',').has_value();
  }

  bool all_have_other_mark() const {
    return !open_.empty() &&
           std::all_of(open_.begin(), open_.end(), [this](Code t) { return has_other_mark(t); });
  }

  /// Whether the words are faults in a column of numbers, and not its categories as in 2, 3, 4+.
  bool words_are_strays() const {
    if (misordered_ || (words_ == 1 && numbers_ > 0) || 10 * words_ <= numbers_) return true;
    if (all_have_other_mark()) return true;
    if (open_.size() > 3) return false;
    std::set<double> distinct;
    for (const double cell : raw_.cells) {
      if (const double value = value_of(cell); !std::isnan(value)) distinct.insert(value);
      if (distinct.size() > 10) return true;
    }
    return false;
  }

  void drop_strays() {
    if (use_ != ColumnUse::numeric && use_ != ColumnUse::unused) {
      std::string why = concat("is not a ", kind_);
      if (use_ == ColumnUse::weights) refuse(first_word(), why + ", as a weight must be");
      why += words_ > 1 ? concat(", nor are ", counted(words_ - 1, "more cell"), ". ") : ". ";
      if (misordered_) why += "If day and month are swapped, see --date-order. ";
      if (has_other_mark(first_word())) why += "If it has the file's decimal mark, see --decimal. ";
      const std::string name = in_quotes(raw_.name);
      refuse(first_word(), concat(why, "Use --missing ", in_quotes(texts_[first_word()]),
                                  " if it marks a missing cell, --numeric ", name,
                                  " to take all such cells as missing, or --nominal ", name,
                                  " if the column holds categories"));
    }
    warn(concat("taken as missing for not being a ", kind_, ": ", counted(words_, "cell"),
                ", such as ", in_quotes(texts_[first_word()])));
    become_numbers();
  }

  double value_of(double cell) const {
    const Code text = text_in_cell(cell);
    return text < 0 ? cell : values_[text];
  }

  void become_numbers() {
    if (!doubt_.empty() && use_ != ColumnUse::unused) refuse(doubtful_, doubt_);
    bool fractions = false;
    const RawTable& table = typer_.table_;
    const bool surprising = raw_.mark == ',' && !typer_.mark_given_ &&
                            (table.delimiter == ',' || table.evidence.points > 0);
    if (!texts_.empty() || surprising) {
      for (double& cell : raw_.cells) {
        cell = value_of(cell);
        fractions = fractions || cell > std::floor(cell);
      }
    }
    if (surprising && fractions) {
      warn(concat("its commas are read as decimal marks; --nominal ", in_quotes(raw_.name),
                  " takes the cells as categories"));
    }
    typer_.mark_missing(raw_);
    result_.column.cells = std::move(raw_.cells).release();
  }

  void become_categories() {
    std::vector<Code> codes;
    codes.reserve(raw_.cells.size());
    for (const double cell : raw_.cells) {
      codes.push_back(std::isnan(cell) ? text_in_cell(cell) : raw_.texts.add(format_number(cell)));
    }
    Column& column = result_.column;
    column.type = FeatureType::nominal;
    column.levels = std::move(raw_.texts).release();
    for (std::string& level : column.levels) level = compose_accents(level);
    renumber_levels(codes, column.levels);
    column.cells = Cells::owning(std::move(codes));
    if (raw_.declared == Declared::categories || use_ == ColumnUse::nominal) return;
    if (const auto doubt = reconcile_spellings(column.levels); !doubt.empty()) warn(doubt);
  }

  const ColumnTyper& typer_;
  RawColumn& raw_;
  ColumnUse use_;
  TypedColumn& result_;
  const std::vector<std::string>& texts_;
  Indices sizes_;               // the cells of each text
  std::vector<double> values_;  // of each text
  std::vector<Code> open_;      // the texts that are neither missing nor numbers so far
  Index numbers_ = 0;           // cells
  Index words_ = 0;             // cells with an open text
  bool plain_nonzero_ = false;
  bool misordered_ = false;
  const char* kind_ = "number";
  Code doubtful_ = -1;  // a text with two readings, which matters if the column is numeric
  std::string doubt_;
};

ColumnTyper::ColumnTyper(const RawTable& table, const Options& options)
    : table_(table), mark_given_(!options.is("decimal", "auto")) {
  for (const std::string& item : options.list("missing")) {
    const std::string_view text = trim_cell(item);
    missing_texts_.add(text);
    auto number = parse_cell_number(text, '.');
    if (!number) number = parse_cell_number(text, ',');
    if (number) missing_numbers_.push_back(*number);
  }
  if (!options.is("date_order", "auto")) {
    date_order_ = options.is("date_order", "dmy") ? DateOrder::dmy : DateOrder::mdy;
  }
}

void ColumnTyper::mark_missing(RawColumn& raw) const {
  if (missing_texts_.size() == 0) return;
  std::vector<bool> missing;
  for (const std::string& text : raw.texts.texts())
    missing.push_back(missing_texts_.find(text) >= 0);
  for (double& cell : raw.cells) {
    const Code text = text_in_cell(cell);
    if (text >= 0 ? missing[text]
                  : std::count(missing_numbers_.begin(), missing_numbers_.end(), cell) > 0) {
      cell = kMissing;
    }
  }
}

TypedColumn ColumnTyper::type(RawColumn raw, Index place, ColumnUse use) const {
  TypedColumn result;
  mark_missing(raw);
  Reading(*this, raw, use, result).run();
  result.column.name = std::move(raw.name);
  result.column.file_column = place;
  return result;
}

}  // namespace gbfrs
