// What the values of an event column mean.
#pragma once

#include <string>
#include <vector>

#include "data/table.h"

namespace gbfrs {

/// The coding that these values of an event column show.
EventCoding coding_of_events(const std::vector<std::string>& values);

/// Makes survival times of the table's numbers, by the coding that the events show.
void take_events(const Column& events, Table& table);

/// The warning for a column of this name whose coding is `from_one`.
std::string event_coding_warning(const std::string& name);

/// The coding of two parts of a table together. Throws if either was read by another one.
EventCoding joint_coding(EventCoding one, EventCoding other);

/// Reads a batch's events by the coding of the rest of its table, and returns their joint coding.
EventCoding conform_events(Table& batch, EventCoding rest);

}  // namespace gbfrs
