// Survival times: those written as 6.8+, times of entry, and times that are likely a mistake.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "data/roles/labels.h"

namespace gbfrs {

/// Whether a text ends in the plus that marks a censored time.
inline bool has_censoring_mark(std::string_view text) {
  return text.size() > 1 && text.back() == '+';
}

/// Whether a label's different values are times, some of them marked as censored. Grades such as
/// 1+ and 2+ are too few, and an open-ended last class such as 90+ is only one.
bool looks_like_marked_times(const std::vector<std::string>& values);

/// Turns classes such as 6.8 and 6.8+ into survival times, or throws and names the row.
void classes_to_marked_times(Table& table, const ForEach& for_each);

/// Checks the times of entry against the rows' own. A row without one, or that left as it entered,
/// loses its label.
void check_entries(Table& table);

/// The warning for a survival time of this name that holds dates, and has no entry.
std::string dated_time_warning(const std::string& name);

/// A warning if most censored rows were left out for lack of a time; or nothing.
std::string timeless_rows_warning(const Table& table, const LabelCensus& census);

}  // namespace gbfrs
