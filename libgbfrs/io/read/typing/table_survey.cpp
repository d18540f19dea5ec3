#include "io/read/typing/table_survey.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/unicode.h"
#include "data/roles/column_types.h"
#include "data/roles/events.h"
#include "data/roles/survival_times.h"

namespace gbfrs {
namespace {

using ReadingKind = ColumnReading::Kind;

/// Spares the user a refusal for each column in turn.
std::string advice_on_all_strays(const std::vector<ColumnType>& types, const FileShape& file) {
  constexpr Index kMostNames = 20;
  std::vector<std::string> names;
  for (std::size_t j = 0; j < types.size(); ++j) {
    if (types[j].has_strays) names.push_back(file.columns[j].name);
  }
  if (names.size() < 2) return {};
  return concat(". In all, ", names.size(), " columns have words among their numbers; ",
                size_of(names) <= kMostNames
                    ? option_text("numeric", names)
                    : concat(option_flag("numeric"), " with a pattern of * and ?"),
                " takes the words in all of them as missing");
}

}  // namespace

std::string without_digits(std::string name) {
  const auto digit = [](char c) { return c >= '0' && c <= '9'; };
  name.erase(std::remove_if(name.begin(), name.end(), digit), name.end());
  return name;
}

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
    if (column.role != nullptr && use == ColumnUse::unused) column.left_out = "ignored";
    column.role = roles_.row_roles[j];
    // As numbers, long codes of groups would lose their last digits.
    column.spelled =
        column.spelled || use == ColumnUse::nominal || column.role == find_row_role("group");
    column.ignored =
        use == ColumnUse::unused && (column.left_out.empty() || column.left_out == "ignored");
    if (use != ColumnUse::guess && use != ColumnUse::unused) column.sparse = false;
  }
  for (const Index j : roles_.passed_over) file.columns[j].left_out = "ignored";
  for (const Index j : roles_.labels) file.columns[j].ordered = false;
  for (const Index j : roles_.candidates()) {
    label_values_[j];
    ColumnShape& column = file.columns[j];
    column.sparse = column.ignored = false;
    // As numbers, the classes 1.1 and 1.10 would be one.
    const bool may_be_classes =
        !wants_number_ && (!column.varied || options.target == TargetWish::classes);
    column.spelled = column.spelled || may_be_classes;
  }
  if (roles_.event >= 0) label_values_[roles_.event];
  for (Index j = 0; j < size_of(file.columns); ++j) {
    const bool feature = roles_.uses[j] == ColumnUse::guess || roles_.uses[j] == ColumnUse::numeric;
    file.columns[j].ordered = file.columns[j].ordered && feature;
  }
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

bool TableSurvey::holds_marked_times(Index column) const {
  const std::vector<std::string>& texts = profiles_[column].texts.texts();
  if (roles_.event >= 0 || roles_.labels.size() > 1 || roles_.uses[column] == ColumnUse::nominal ||
      std::none_of(texts.begin(), texts.end(), has_censoring_mark)) {
    return false;
  }
  return options_.target == TargetWish::survival ||
         (options_.target == TargetWish::automatic &&
          looks_like_marked_times(label_values_.at(column).values()));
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
  if (holds_marked_times(column)) look = LabelLook::continuous;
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

ColumnType TableSurvey::type_label(Index label, TargetKind& target) const {
  const ColumnUse wish = roles_.uses[label];
  if (holds_marked_times(label)) {
    target = TargetKind::survival;
    return type_column(profiles_[label], file_, label, ColumnUse::marked_time, options_);
  }
  const auto as_number = [&] {
    target = roles_.event >= 0 ? TargetKind::survival : TargetKind::number;
    return type_column(profiles_[label], file_, label,
                       wish == ColumnUse::numeric ? wish : ColumnUse::target, options_);
  };
  const bool settled_by_name =
      roles_.labels.size() > 1 && (wish == ColumnUse::numeric || wish == ColumnUse::nominal);
  if (settled_by_name ? wish == ColumnUse::numeric : wants_number_) return as_number();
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
                                   option_text("numeric", {file_.columns[label].name}),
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
  if (!roles_.labels.empty() || file_.headerless || file_.transposed || !file_.is_file ||
      width < 4 || plan.labels[0] != width - 1 ||
      judge_label_name(file_.columns.back().name) != LabelName::none) {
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

void TableSurvey::warn_of_roles(TablePlan& plan) const {
  std::vector<std::string> passed_over;
  for (const Index j : roles_.passed_over) passed_over.push_back(in_quotes(file_.columns[j].name));
  if (!passed_over.empty()) {
    plan.warnings.push_back(concat("left out as further labels of the file: ", some_of(passed_over),
                                   " (", option_flag("nominal"), " or ", option_flag("numeric"),
                                   " brings one back)"));
  }
  const Index label = plan.labels[0];
  const bool dated = file_.columns[label].dated || plan.readings[label].kind == ReadingKind::dates;
  if (plan.targets[0] == TargetKind::survival && dated && roles_.entry < 0) {
    plan.warnings.push_back(dated_time_warning(file_.columns[label].name));
  }
  if (roles_.event < 0) return;
  const std::string& event = file_.columns[roles_.event].name;
  if (plan.events == EventCoding::from_one) plan.warnings.push_back(event_coding_warning(event));
  warn_of_events(event, label_values_.at(roles_.event).values(), true, options_, plan.warnings);
}

TablePlan TableSurvey::plan(const ForEach& for_each) const {
  TablePlan plan;
  plan.uses = roles_.uses;
  plan.labels = roles_.labels.empty() ? Indices{guess_label(plan)} : roles_.labels;
  plan.targets.resize(plan.labels.size(), TargetKind::classes);
  for (const Index j : plan.labels) plan.uses[j] = ColumnUse::label;
  plan.first_is_index = plan.uses[0] != ColumnUse::label && first_is_index();
  plan.lowest_index = file_.numbered && has_index_zero_ ? 0 : 1;
  std::vector<ColumnType> types(profiles_.size());
  for_each_column(size_of(types), for_each, [&](Index j) {
    if (plan.uses[j] == ColumnUse::label) return;
    types[j] = type_column(profiles_[j], file_, j, plan.uses[j], options_);
  });
  for_each_column(size_of(plan.labels), for_each, [&](Index i) {
    types[plan.labels[i]] = type_label(plan.labels[i], plan.targets[i]);
  });
  for (ColumnType& type : types) {
    plan.readings.push_back(std::move(type.reading));
    if (plan.refusal.empty()) plan.refusal = std::move(type.refusal);
  }
  if (!plan.refusal.empty()) plan.refusal += advice_on_all_strays(types, file_);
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
  if (roles_.event >= 0)
    plan.events = coding_of_events(label_values_.at(roles_.event).values(), options_);
  warn_of_roles(plan);
  std::vector<std::string> warnings;
  for (std::size_t j = 0; j < types.size(); ++j) {
    if (plan.uses[j] == ColumnUse::unused) continue;
    warnings.insert(warnings.end(), types[j].warnings.begin(), types[j].warnings.end());
  }
  add_column_warnings(std::move(warnings), plan.warnings);
  return plan;
}

bool TableSurvey::agree(const TablePlan& a, const TablePlan& b) const {
  const auto whole = [](const TablePlan& plan) {
    return std::tuple(plan.labels, plan.targets, plan.events == EventCoding::from_one,
                      plan.first_is_index, plan.lowest_index);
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
