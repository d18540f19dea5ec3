// The groups that rows belong to, such as patients with several visits.
#pragma once

#include "data/table.h"

namespace gbfrs {

/// Sets Table::groups. A number is the same group in any spelling, and as a number or a text.
void take_groups(const Column& column, Table& table);

/// Throws and names the first usable row without a group, if the table has groups.
void check_groups(const Table& table);

}  // namespace gbfrs
