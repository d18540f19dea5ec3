#include "io/read/assemble.h"

#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "data/identifiers.h"
#include "data/levels.h"
#include "io/read/column_typing.h"

namespace gbfrs {
namespace {

/// Names that a label has, the likeliest first. The first few are no guess.
constexpr std::string_view kLabelNames[] = {"class",     "label",    "target",  "classes",
                                            "labels",    "y",        "outcome", "response",
                                            "diagnosis", "survived", "species"};
constexpr Index kSureLabelNames = 5;

Index rank_as_label_name(std::string_view name) {
  if (name.size() > 16) return static_cast<Index>(std::size(kLabelNames));
  return std::find(std::begin(kLabelNames), std::end(kLabelNames), fold_case(name)) - kLabelNames;
}

void take_label(Column column, Table& table) {
  make_nominal(column, table.rows);
  table.labels = codes_of(column, table.rows);
  table.classes = std::move(column.levels);
  table.label_name = std::move(column.name);
}

/// Finds the label where no option names it.
class LabelGuess {
 public:
  LabelGuess(RawTable& raw, const ColumnTyper& typer, const std::vector<ColumnUse>& uses)
      : raw_(raw), typer_(typer), uses_(uses) {
    for (Index j = 0; j < size_of(uses); ++j) {
      const bool taken = uses[j] == ColumnUse::unused || uses[j] == ColumnUse::weights;
      if (!taken) free_.push_back(j);
    }
    const auto blank = [](double cell) { return std::isnan(cell) && text_in_cell(cell) < 0; };
    while (free_.size() > 1 &&
           rank_as_label_name(raw.columns[free_.back()].name) >= kSureLabelNames) {
      const auto& cells = raw.columns[free_.back()].cells;
      if (!std::all_of(cells.begin(), cells.end(), blank)) break;
      free_.pop_back();
    }
    if (free_.empty()) fail(Fault::data, "no column is left to be the label");
  }

  Index find() {
    std::vector<std::pair<Index, Index>> ranked;
    for (const Index j : free_) {
      const Index rank = rank_as_label_name(raw_.columns[j].name);
      if (rank < static_cast<Index>(std::size(kLabelNames))) ranked.emplace_back(rank, j);
    }
    std::sort(ranked.begin(), ranked.end());
    const bool sure = !ranked.empty() && ranked[0].first < kSureLabelNames;
    if (sure && (ranked.size() == 1 || ranked[1].first >= kSureLabelNames)) return ranked[0].second;
    if (sure) return announce(ranked[0].second, "for its name");
    if (free_.back() == raw_.usual_label) return raw_.usual_label;
    for (const auto& [rank, j] : ranked) {
      // In x, y, kind, y is a coordinate.
      const bool coordinate = j > 0 && fold_case(raw_.columns[j - 1].name) == "x";
      if (!coordinate && holds_classes(j)) return announce(j, "for its name");
    }
    if (!holds_classes(free_.back()) && holds_classes(free_.front())) {
      return announce(free_.front(), "as the first column, since the last holds no classes");
    }
    return announce(free_.back(), "as the last column");
  }

 private:
  bool holds_classes(Index j) const {
    if (uses_[j] == ColumnUse::nominal) return true;
    const RawColumn& whole = raw_.columns[j];
    Table trial;
    trial.rows = size_of(whole.cells);
    Column column = typer_.type(whole, j, ColumnUse::unused).column;
    trial.rows = std::min<Index>(trial.rows, 100'000);
    take_label(std::move(column), trial);
    const Indices sizes = renumber_levels(trial.labels, trial.classes);
    const bool scattered = sizes.size() > 5 && 4 * size_of(sizes) > 3 * trial.rows;
    return !scattered && look_of_label(trial.classes, sizes) == LabelLook::classes;
  }

  Index announce(Index j, const char* why) {
    raw_.warnings.push_back(concat(in_quotes(raw_.columns[j].name), " is taken to be the label, ",
                                   why, "; --label names another"));
    return j;
  }

  RawTable& raw_;
  const ColumnTyper& typer_;
  const std::vector<ColumnUse>& uses_;
  Indices free_;
};

/// What the options want of each column; the label is one of them unless it is left to a guess.
std::vector<ColumnUse> uses_of_columns(const RawTable& raw, const NameIndex& index,
                                       const Options& options) {
  std::vector<ColumnUse> uses(raw.columns.size(), ColumnUse::guess);
  for (const Index j : index.listed(options, "numeric")) uses[j] = ColumnUse::numeric;
  for (const Index j : index.listed(options, "nominal")) uses[j] = ColumnUse::nominal;
  for (const Index j : index.listed(options, "ignore")) uses[j] = ColumnUse::unused;
  if (!options.is("weights", "")) {
    uses[column_by_option(index, size_of(uses), options, "weights")] = ColumnUse::weights;
  }
  return uses;
}

NameIndex index_of_columns(const RawTable& raw, const Options& options) {
  std::vector<std::string> names;
  for (const char* option : {"label", "weights", "ignore", "nominal", "numeric"}) {
    if (options.is(option, "") || !names.empty()) continue;
    for (const RawColumn& column : raw.columns) names.push_back(column.name);
  }
  return NameIndex(names);
}

Table table_of_columns(RawTable& raw, std::vector<TypedColumn>& typed,
                       const std::vector<ColumnUse>& uses, Index label) {
  Table table;
  table.rows = size_of(raw.lines);
  table.lines = std::move(raw.lines);
  table.weights = std::move(raw.weights);
  table.warnings = std::move(raw.warnings);
  table.columns.reserve(typed.size() - 1);
  for (Index j = 0; j < size_of(typed); ++j) {
    Column& column = typed[j].column;
    if (j == label) {
      take_label(std::move(column), table);
      continue;
    }
    if (uses[j] == ColumnUse::weights) {
      table.weights.resize(table.rows, 1);
      for (Index row = 0; row < table.rows; ++row) table.weights[row] *= column.cells.at(row);
      column.left_out = "weights";
    }
    table.columns.push_back(std::move(column));
  }
  return table;
}

/// Adds what typing had to say of the label and of the columns that are not left out.
void add_column_warnings(const std::vector<TypedColumn>& typed, Index label, Table& table) {
  constexpr Index kShown = 10;
  Index count = 0;
  for (Index j = 0; j < size_of(typed); ++j) {
    if (j != label && !table.columns[j < label ? j : j - 1].left_out.empty()) continue;
    for (const std::string& warning : typed[j].warnings) {
      if (++count <= kShown) table.warnings.push_back(warning);
    }
  }
  if (count <= kShown) return;
  table.warnings.push_back(concat(counted(count - kShown, "more warning"), " on single columns"));
}

}  // namespace

Index column_by_option(const NameIndex& names, Index count, const Options& options,
                       const char* option) {
  const std::string value = options.text(option);
  const std::string folded = fold_case(value);
  if ((folded == "first" || folded == "last") && !names.has(value)) {
    // A column named Last does not take the place of the word last.
    if (value == folded || names.spelled(value).empty()) return folded == "first" ? 0 : count - 1;
  }
  return names.one(value, option);
}

bool is_label_name(std::string_view name) {
  return name.size() > 1 && rank_as_label_name(name) < static_cast<Index>(std::size(kLabelNames));
}

Table assemble_table(RawTable raw, const Options& options, const ForEach& for_each) {
  const Index count = size_of(raw.columns);
  if (raw.lines.empty()) fail(Fault::data, "the file has no rows of data");
  const NameIndex index = index_of_columns(raw, options);
  const ColumnTyper typer(raw, options);
  std::vector<ColumnUse> uses = uses_of_columns(raw, index, options);
  const Index label = options.is("label", "") ? LabelGuess(raw, typer, uses).find()
                                              : column_by_option(index, count, options, "label");
  if (uses[label] == ColumnUse::weights) {
    fail(Fault::option, "--weights: ", in_quotes(raw.columns[label].name), " is the label");
  }
  if (uses[label] != ColumnUse::nominal && uses[label] != ColumnUse::numeric) {
    uses[label] = ColumnUse::label;
  }
  std::vector<TypedColumn> typed(count);
  for_each(count, [&](Index j) { typed[j] = typer.type(std::move(raw.columns[j]), j, uses[j]); });
  Table table = finish_table(table_of_columns(raw, typed, uses, label), options, for_each);
  add_column_warnings(typed, label, table);
  return table;
}

}  // namespace gbfrs
