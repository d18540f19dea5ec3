// What the values of an event column mean.
#pragma once

#include <string>
#include <vector>

#include "data/table.h"

namespace gbfrs {

/// The coding that these values of an event column show; none if the option event_value is set.
EventCoding coding_of_events(const std::vector<std::string>& values, const Options& options);

/// Makes survival times of the table's numbers: by the option event_value, or else by the coding
/// that the events show.
void take_events(const Column& events, const Options& options, Table& table);

/// The warning for a column of this name whose coding is `from_one`.
std::string event_coding_warning(const std::string& name);

/// Warns if a column's name, such as "CNSR" or "alive", contradicts how its values were read, and
/// of items of the option event_value that are absent from the values of a `whole` table.
void warn_of_events(const std::string& name, const std::vector<std::string>& values, bool whole,
                    const Options& options, std::vector<std::string>& warnings);

/// The coding of two parts of a table together. Throws if either was read by another one.
EventCoding joint_coding(EventCoding one, EventCoding other);

/// Reads a batch's events by the coding of the rest of its table, or throws if they contradict it.
void conform_events(Table& batch, EventCoding rest);

}  // namespace gbfrs
