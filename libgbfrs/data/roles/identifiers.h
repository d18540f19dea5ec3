// Guesses about what a column is for.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "data/table.h"

namespace gbfrs {

/// Only the first rows are looked at, so that a streamed table is judged as a whole one is.
constexpr Index kRowsLookedAt = 10'000;

/// The words of "PassengerId" or "sample_no", in lower case.
std::vector<std::string> words_of_name(std::string_view name);

/// Whether a column's name or place makes its first cells matter. Any other column is an identifier
/// only if it counts the rows, or has about as many levels as rows.
bool name_may_mean_identifier(const Column& column);

/// "row number", "identifier" or "text" if the column only tells rows apart; otherwise null.
/// A nominal column has no unused level. An ordinary column costs a look at a few cells.
const char* identifier_kind(const Column& column, Index rows);

/// Whether a name is that under which a data frame saves its index: "__index_level_0__".
bool is_frame_index_name(std::string_view name);

/// Whether a name is one such as "id" or "PatientId".
bool is_identifier_name(std::string_view name);

/// A warning about the candidates that are named as identifiers but repeat too often to be left
/// out, such as "site_id"; or nothing. The columns that the user has `typed` are meant as features.
std::string repeated_identifier_warning(const Table& table, const std::vector<bool>& typed);

/// How a label's values are spread over its rows.
struct LabelSpread {
  void add_number(double value, Index value_rows);
  void add_word(Index value_rows);

  Index rows = 0;
  Index values = 0;
  Index words = 0;   ///< values that are no numbers
  Index single = 0;  ///< values with one row
  bool fractions = false;
};

enum class LabelLook { classes, continuous, identifier };

LabelLook look_of_label(const LabelSpread& spread);

/// What a label looks like, given its classes and the number of rows of each.
LabelLook look_of_label(const std::vector<std::string>& classes, const Indices& sizes);

}  // namespace gbfrs
