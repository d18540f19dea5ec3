#include "io/read/typing/column_roles.h"

#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"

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
  for (const char* option :
       {"label", "weights", "counts", "event", "ignore", "nominal", "numeric"}) {
    if (!options.text(option).empty()) return NameIndex(file.names());
  }
  return NameIndex({});
}

void find_label_candidates(const FileShape& file, ColumnRoles& roles) {
  Indices free;
  for (Index j = 0; j < size_of(roles.uses); ++j) {
    const ColumnUse use = roles.uses[j];
    const bool taken =
        use != ColumnUse::guess && use != ColumnUse::nominal && use != ColumnUse::numeric;
    if (!taken) free.push_back(j);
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
  if (one_sure) roles.label = ranked[0].second;
  if (flagged || file.numbered) roles.label = flagged ? file.usual_label : 0;
  roles.first = free.front();
  do {
    roles.last.push_back(free.back());
    free.pop_back();
  } while (!free.empty() && file.columns[roles.last.back()].blank);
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

LabelName judge_label_name(std::string_view name) {
  const Index rank = rank_as_label_name(name);
  return rank < kSureLabelNames ? LabelName::sure
         : rank < kNoLabelName  ? LabelName::likely
                                : LabelName::none;
}

ColumnRoles::ColumnRoles(const FileShape& file, const Options& options)
    : uses(file.columns.size(), ColumnUse::guess), label(file.given_label) {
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
  if (label < 0 && !options.label.empty()) label = column_by_option(index, count, options, "label");
  std::vector<std::pair<Index, const char*>> taken = {{label, "the label"}};
  const auto take = [&](const char* option, const char* part, ColumnUse use) -> Index {
    if (options.text(option).empty()) return -1;
    const Index j = column_by_option(index, count, options, option);
    for (const auto& [other, other_part] : taken) {
      if (other != j) continue;
      fail(Fault::option, option_flag(option), ": ", in_quotes(file.columns[j].name), " is ",
           other_part);
    }
    taken.emplace_back(j, part);
    uses[j] = use;
    return j;
  };
  take("weights", "the column of weights", ColumnUse::weights);
  counts = take("counts", "the column of counts", ColumnUse::counts);
  event = take("event", "the event", ColumnUse::event);
  if (label < 0) find_label_candidates(file, *this);
}

Indices ColumnRoles::candidates() const {
  if (label >= 0) return {label};
  Indices all = named;
  all.push_back(first);
  all.insert(all.end(), last.begin(), last.end());
  return all;
}

}  // namespace gbfrs
