#include "io/read/typing/table_survey.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/unicode.h"

namespace gbfrs {
namespace {

using ReadingKind = ColumnReading::Kind;

/// "GSM" for "GSM1042", and "case_" for "case_3".
std::string without_digits(std::string name) {
  const auto digit = [](char c) { return c >= '0' && c <= '9'; };
  name.erase(std::remove_if(name.begin(), name.end(), digit), name.end());
  return name;
}

void add_column_warnings(std::vector<ColumnType>& types, TablePlan& plan) {
  constexpr Index kShown = 10;
  Index count = 0;
  for (Index j = 0; j < size_of(types); ++j) {
    if (plan.uses[j] == ColumnUse::unused) continue;
    for (std::string& warning : types[j].warnings) {
      if (++count <= kShown) plan.warnings.push_back(std::move(warning));
    }
  }
  if (count <= kShown) return;
  plan.warnings.push_back(concat(counted(count - kShown, "more warning"), " on single columns"));
}

}  // namespace

TableSurvey::TableSurvey(FileShape& file, const Options& options)
    : file_(file),
      options_(options),
      roles_(file, options),
      wants_number_(roles_.event >= 0 || options.target == TargetWish::number ||
                    options.target == TargetWish::survival),
      profiles_(file.columns.size()),
      had_texts_(file.columns.size()) {
  for (Index j = 0; j < size_of(file.columns); ++j) {
    const ColumnUse use = roles_.uses[j];
    ColumnShape& column = file.columns[j];
    column.spelled = column.spelled || use == ColumnUse::nominal;
    if (use != ColumnUse::guess && use != ColumnUse::unused) column.sparse = false;
  }
  for (const Index j : roles_.candidates()) {
    label_values_[j];
    ColumnShape& column = file.columns[j];
    column.sparse = false;
    // As numbers, the classes 1.1 and 1.10 would be one.
    const bool may_be_classes =
        !wants_number_ && (!column.varied || options.target == TargetWish::classes);
    column.spelled = column.spelled || may_be_classes;
  }
  if (roles_.event >= 0) label_values_[roles_.event];
}

void TableSurvey::add(const RawTable& batch, const ForEach& for_each) {
  for (std::size_t j = 0; j < profiles_.size(); ++j) had_texts_[j] = profiles_[j].texts.size() > 0;
  const RawCells* counts = roles_.counts < 0 ? nullptr : &batch.columns[roles_.counts].cells;
  for_each_column(size_of(profiles_), for_each, [&](Index j) {
    const bool values_matter = !batch.last || j == 0 || file_.columns[j].mark == ',';
    profiles_[j].add(batch.columns[j], batch.lines, values_matter);
    const auto values = label_values_.find(j);
    if (values != label_values_.end()) values->second.add(batch.columns[j], counts);
  });
  const auto& indices = batch.sparse.columns;
  has_index_zero_ = has_index_zero_ || std::count(indices.begin(), indices.end(), 0) > 0;
  rows_ += batch.rows();
}

TableSurvey::LabelTrial TableSurvey::try_label(Index column) const {
  const ColumnUse wish = roles_.uses[column];
  const bool told = wish == ColumnUse::nominal || wish == ColumnUse::numeric;
  const LabelValues& values = label_values_.at(column);
  ColumnType type =
      type_column(profiles_[column], file_, column, told ? wish : ColumnUse::label, options_);
  const LabelSpread spread = values.spread(type.reading);
  LabelLook look = look_of_label(spread);
  if (values.overflowed()) look = spread.words > 0 ? LabelLook::identifier : LabelLook::continuous;
  return {std::move(type), spread, wish == ColumnUse::nominal ? LabelLook::classes : look};
}

Index TableSurvey::guess_label(TablePlan& plan) const {
  const auto name = [this](Index j) -> const std::string& { return file_.columns[j].name; };
  const auto announce = [&](Index j, const char* why) {
    plan.warnings.push_back(concat(in_quotes(name(j)), " is taken to be the label, ", why, "; ",
                                   option_flag("label"), " names another"));
    return j;
  };
  const auto holds_classes = [this](Index j) {
    const LabelTrial trial = try_label(j);
    const bool scattered = trial.spread.values > 5 && 4 * trial.spread.values > 3 * rows_ &&
                           roles_.uses[j] != ColumnUse::nominal && roles_.counts < 0;
    return trial.look == LabelLook::classes && !scattered;
  };
  const auto filled = std::find_if(roles_.last.begin(), roles_.last.end() - 1, [this](Index j) {
    return profiles_[j].numbers > 0 || profiles_[j].texts.size() > 0;
  });
  const Index last = *filled;
  const Indices& named = roles_.named;
  if (!named.empty() && judge_label_name(name(named[0])) != LabelName::likely) {
    return announce(named[0], "for its name");
  }
  if (last == file_.usual_label) return last;
  for (const Index j : named) {
    if (wants_number_ ? try_label(j).type.reading.gives_numbers() : holds_classes(j)) {
      return announce(j, "for its name");
    }
  }
  if (wants_number_ || holds_classes(last)) return announce(last, "as the last column");
  const auto is_target = [&](Index j) {
    return try_label(j).look == LabelLook::continuous && !is_identifier_name(name(j)) &&
           options_.target != TargetWish::classes;
  };
  for (const Index j : named) {
    if (is_target(j)) return announce(j, "for its name");
  }
  if (!holds_classes(roles_.first)) return announce(last, "as the last column");
  if (!is_target(last)) {
    return announce(roles_.first, "as the first column, since the last holds no classes");
  }
  // No names tell a target from a feature here, but a table is seldom sorted by a feature.
  const Index classes = try_label(roles_.first).spread.values;
  if (file_.headerless && label_values_.at(roles_.first).grouped() && classes > 1 &&
      classes <= kManyValues) {
    return announce(roles_.first, "as the first column, by whose classes the rows are sorted");
  }
  return announce(last, "as the last column");
}

ColumnType TableSurvey::type_label(TablePlan& plan) const {
  const Index label = plan.label;
  const ColumnUse wish = roles_.uses[label];
  const auto as_number = [&] {
    plan.target = roles_.event >= 0 ? TargetKind::survival : TargetKind::number;
    return type_column(profiles_[label], file_, label,
                       wish == ColumnUse::numeric ? wish : ColumnUse::target, options_);
  };
  if (wants_number_) return as_number();
  auto [type, spread, look] = try_label(label);
  const bool open = wish != ColumnUse::nominal && options_.target == TargetWish::automatic;
  // Measurements with a stray word among them are no classes either.
  constexpr Index kStrayWords = 3;
  const bool strays = spread.words > 0 && spread.words <= kStrayWords &&
                      spread.values > kManyValues + kStrayWords &&
                      3 * spread.single >= spread.values;
  if (open && (look == LabelLook::continuous || strays)) return as_number();
  const LabelValues& values = label_values_.at(label);
  if (open && values.overflowed()) {
    type.refusal =
        concat("the label ", in_quotes(file_.columns[label].name),
               " looks like an identifier: it has ", spread.values,
               " different values or more. Name another column with ", option_flag("label"));
  }
  ColumnReading& reading = type.reading;
  if (!reading.gives_numbers()) return std::move(type);
  if (!reading.unit.empty() && !is_sign(reading.unit)) {
    reading = {};
    reading.kind = ReadingKind::categories;
    return std::move(type);
  }
  const std::string twins = wish == ColumnUse::numeric ? "" : values.twin_spellings(reading);
  if (reading.kind == ReadingKind::numbers) reading.kind = ReadingKind::numbered_classes;
  reading.keeps_spelling = !twins.empty();
  if (reading.keeps_spelling) {
    type.warnings.push_back(concat("the labels ", twins, " count as different classes; ",
                                   option_flag("numeric", in_quotes(file_.columns[label].name)),
                                   " makes them one"));
  }
  return std::move(type);
}

/// pandas and R write their row numbers under an empty name, in any order and with any gaps.
bool TableSurvey::first_is_index() const {
  constexpr Index kRowsToJudge = 5;
  const ColumnProfile& profile = profiles_[0];
  if (!file_.unnamed_first || roles_.uses[0] != ColumnUse::guess || rows_ < kRowsToJudge) {
    return false;
  }
  std::vector<double> values = profile.first_numbers;
  for (const std::string& text : profile.texts.texts()) {
    values.push_back(parse_number(text).value_or(kMissing));
  }
  const auto is_place = [](double value) { return value >= 0 && value == std::floor(value); };
  return size_of(values) >= std::min(rows_, kManyValues) &&
         std::all_of(values.begin(), values.end(), is_place);
}

/// Whether the rows have names, and the label is but the last of many like columns of numbers.
bool TableSurvey::looks_transposed(const TablePlan& plan) const {
  const Index width = size_of(profiles_);
  const Index names = profiles_[0].texts.size();
  if (roles_.label >= 0 || file_.headerless || file_.transposed || width < 4 ||
      plan.label != width - 1 ||
      judge_label_name(file_.columns[plan.label].name) != LabelName::none) {
    return false;
  }
  const std::string corner = fold_case(file_.columns[0].name);
  bool of_genes = false;
  for (const char* word : {"gene", "probe", "id_ref", "feature", "transcript", "symbol", "ensembl",
                           "entrez", "protein", "otu", "taxon", "metabolite"}) {
    of_genes = of_genes || corner.find(word) != std::string::npos;
  }
  const bool named_rows =
      !plan.readings[0].gives_numbers() && (profiles_[0].condensed() || 10 * names >= 9 * rows_);
  const bool alike = without_digits(file_.columns[width - 1].name) ==
                     without_digits(file_.columns[width - 2].name);
  const bool numbers = std::all_of(plan.readings.begin() + width / 2, plan.readings.end() - 1,
                                   [](const auto& reading) { return reading.gives_numbers(); });
  return numbers && (named_rows ? of_genes || alike : of_genes && alike);
}

TablePlan TableSurvey::plan(const ForEach& for_each) const {
  TablePlan plan;
  plan.uses = roles_.uses;
  plan.label = roles_.label >= 0 ? roles_.label : guess_label(plan);
  plan.uses[plan.label] = ColumnUse::label;
  plan.first_is_index = plan.label != 0 && first_is_index();
  plan.lowest_index = file_.numbered && has_index_zero_ ? 0 : 1;
  std::vector<ColumnType> types(profiles_.size());
  for_each_column(size_of(types), for_each, [&](Index j) {
    types[j] = j == plan.label ? type_label(plan)
                               : type_column(profiles_[j], file_, j, plan.uses[j], options_);
  });
  for (ColumnType& type : types) {
    plan.readings.push_back(std::move(type.reading));
    if (plan.refusal.empty()) plan.refusal = std::move(type.refusal);
  }
  if (looks_transposed(plan)) {
    const std::string hint = concat(
        "the table looks transposed, with a feature in each row and a sample in each column; if "
        "it is, give ",
        option_flag("transpose"), ", and ", option_flag("labels", "FILE"),
        " for the samples' labels");
    plan.warnings.push_back(hint);
    if (!plan.refusal.empty()) plan.refusal += ". Also, " + hint;
  }
  if (plan.first_is_index) {
    plan.warnings.push_back(concat("left out as row number: ", in_quotes(file_.columns[0].name),
                                   ", which has no name in the header (", option_flag("numeric"),
                                   " brings it back)"));
  }
  if (roles_.event >= 0) {
    const LabelValues& events = label_values_.at(roles_.event);
    plan.event_is_two = events.has(2) && !events.has(0);
  }
  if (plan.event_is_two) {
    plan.warnings.push_back(concat("the event ", in_quotes(file_.columns[roles_.event].name),
                                   " is read as R does: 1 is censored, and 2 is the event"));
  }
  add_column_warnings(types, plan);
  return plan;
}

bool TableSurvey::agree(const TablePlan& a, const TablePlan& b) const {
  const auto whole = [](const TablePlan& plan) {
    return std::tie(plan.label, plan.target, plan.event_is_two, plan.first_is_index,
                    plan.lowest_index);
  };
  if (whole(a) != whole(b)) return false;
  for (std::size_t j = 0; j < profiles_.size(); ++j) {
    const ColumnReading& one = a.readings[j];
    const ColumnReading& other = b.readings[j];
    if (one.kind != other.kind || one.blank_is_level != other.blank_is_level) return false;
    if (had_texts_[j] && one.for_texts() != other.for_texts()) return false;
  }
  return true;
}

}  // namespace gbfrs
