#include "io/read/typing/column_roles.h"

#include <algorithm>
#include <iterator>

#include "base/error.h"
#include "base/unicode.h"
#include "data/roles/identifiers.h"

namespace gbfrs {
namespace {

/// Names that a label has, the likeliest first. The first few are no guess.
constexpr std::string_view kLabelNames[] = {"class",     "label",    "target",  "classes",
                                            "labels",    "y",        "outcome", "response",
                                            "diagnosis", "survived", "species"};
constexpr Index kSureLabelNames = 5;
constexpr auto kNoLabelName = static_cast<Index>(std::size(kLabelNames));

Index rank_as_label_name(std::string_view name) {
  if (name.size() > 16) return kNoLabelName;
  return std::find(std::begin(kLabelNames), std::end(kLabelNames), fold_case(name)) - kLabelNames;
}

/// Whether a name is that of a survival time: "time", "OS.time", "futime", "os_months".
bool is_time_name(std::string_view name) {
  const std::string folded = fold_case(name);
  for (const std::string_view end : {"time", "duration", "days", "months", "years", "survival"}) {
    if (folded.size() >= end.size() && folded.substr(folded.size() - end.size()) == end)
      return true;
  }
  return false;
}

/// Building the index takes a while for very many columns, so it is empty if no option needs it.
NameIndex index_for_options(const FileShape& file, const Options& options) {
  bool needed = false;
  for (const char* option : {"label", "outcomes", "ignore", "nominal", "numeric"}) {
    needed = needed || !options.text(option).empty();
  }
  for (const RowRole& role : row_roles()) needed = needed || !options.text(role.option).empty();
  return NameIndex(needed ? file.names() : std::vector<std::string>());
}

void find_label_candidates(const FileShape& file, ColumnRoles& roles) {
  Indices free;
  for (Index j = 0; j < size_of(roles.uses); ++j) {
    const ColumnUse use = roles.uses[j];
    const bool taken =
        use != ColumnUse::guess && use != ColumnUse::nominal && use != ColumnUse::numeric;
    const bool index = file.columns[j].is_index || is_frame_index_name(file.columns[j].name);
    if (!taken && !index) free.push_back(j);
  }
  if (free.empty()) fail(Fault::data, "no column is left to be the label");
  std::vector<std::pair<Index, Index>> ranked;
  for (const Index j : free) {
    const std::string& name = file.columns[j].name;
    // Beside an event, a time is likelier than what is named as a class.
    const bool time = roles.event >= 0 && is_time_name(name);
    const Index rank = time ? (fold_case(name) == "time" ? -2 : -1) : rank_as_label_name(name);
    // In x, y, kind, y is a coordinate.
    const bool coordinate = rank >= kSureLabelNames && rank < kNoLabelName && j > 0 &&
                            fold_case(file.columns[j - 1].name) == "x";
    if (rank < kNoLabelName && !coordinate) ranked.emplace_back(rank, j);
  }
  std::sort(ranked.begin(), ranked.end());
  for (const auto& [rank, j] : ranked) roles.named.push_back(j);
  const bool one_sure = !ranked.empty() && ranked[0].first >= 0 &&
                        ranked[0].first < kSureLabelNames &&
                        (ranked.size() == 1 || ranked[1].first >= kSureLabelNames);
  const bool flagged = file.usual_label >= 0 && file.usual_label != free.back() &&
                       std::count(free.begin(), free.end(), file.usual_label) > 0;
  if (one_sure) roles.labels = {ranked[0].second};
  if (flagged || file.numbered) roles.labels = {flagged ? file.usual_label : 0};
  roles.first = free.front();
  do {
    roles.last.push_back(free.back());
    free.pop_back();
  } while (!free.empty() && file.columns[roles.last.back()].blank);
}

}  // namespace

LabelName judge_label_name(std::string_view name) {
  const Index rank = rank_as_label_name(name);
  return rank < kSureLabelNames ? LabelName::sure
         : rank < kNoLabelName  ? LabelName::likely
                                : LabelName::none;
}

ColumnRoles::ColumnRoles(const FileShape& file, const Options& options)
    : uses(file.columns.size(), ColumnUse::guess), labels(file.given_labels) {
  const NameIndex index = index_for_options(file, options);
  const Index count = size_of(uses);
  for (Index j = 0; j < count; ++j) {
    if (!file.columns[j].left_out.empty()) uses[j] = ColumnUse::unused;
  }
  if (file.numbered) {
    // The other names in these lists are those of features, which finish_table looks up.
    for (const std::string& item : options.nominal) {
      for (const Index j : index.spelled(item)) uses[j] = ColumnUse::nominal;
    }
  } else {
    for (const Index j : index.listed(options, "numeric")) uses[j] = ColumnUse::numeric;
    for (const Index j : index.listed(options, "nominal")) uses[j] = ColumnUse::nominal;
    for (const Index j : index.listed(options, "ignore")) uses[j] = ColumnUse::unused;
  }
  if (labels.empty()) labels = label_columns(index, options);
  if (labels.empty() && options.event.empty()) {
    std::copy_if(file.usual_outcomes.begin(), file.usual_outcomes.end(), std::back_inserter(labels),
                 [this](Index j) { return uses[j] != ColumnUse::unused; });
  }
  row_roles = roles_of_columns(index, labels, options);
  row_roles.resize(count);
  std::vector<bool> is_label(count);
  for (const Index j : labels) is_label[j] = true;
  for (const Index j : file.usual_outcomes) {
    if (labels.empty() || is_label[j] || row_roles[j] != nullptr || uses[j] != ColumnUse::guess)
      continue;
    uses[j] = ColumnUse::unused;
    if (!file.numbered) passed_over.push_back(j);
  }
  for (Index j = 0; j < count; ++j) {
    // A role that the file declares gives way to the options.
    const RowRole* declared = file.columns[j].role;
    if (declared != nullptr && row_roles[j] == nullptr && !is_label[j]) {
      const bool heeded = uses[j] != ColumnUse::unused && options.text(declared->option).empty();
      row_roles[j] = heeded ? declared : nullptr;
      uses[j] = ColumnUse::unused;
    }
    if (row_roles[j] == nullptr) continue;
    uses[j] = ColumnUse::role;
    if (row_roles[j] == find_row_role("counts")) counts = j;
    if (row_roles[j] == find_row_role("event")) event = j;
    if (row_roles[j] == find_row_role("entry")) entry = j;
  }
  if (event < 0 && !options.event_value.empty()) {
    fail(Fault::option, option_flag("event_value"), " needs ", option_flag("event"),
         ", the column that holds those values");
  }
  if (labels.empty()) find_label_candidates(file, *this);
}

Indices ColumnRoles::candidates() const {
  if (!labels.empty()) return labels;
  Indices all = named;
  all.push_back(first);
  all.insert(all.end(), last.begin(), last.end());
  return all;
}

}  // namespace gbfrs
