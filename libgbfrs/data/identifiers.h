// Guesses about what a column is for.
#pragma once

#include <string>
#include <vector>

#include "data/table.h"

namespace gbfrs {

/// "row number", "identifier" or "text" if the column only tells rows apart; otherwise null.
/// A nominal column has no unused level. An ordinary column costs a look at a few cells.
const char* identifier_kind(const Column& column, Index rows);

enum class LabelLook { classes, continuous, identifier };

/// What a label looks like, given its classes and the number of rows of each.
LabelLook look_of_label(const std::vector<std::string>& classes, const Indices& sizes);

}  // namespace gbfrs
