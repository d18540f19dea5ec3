// Checks of the target, the weights and the counts. Those of single rows are apart from those of
// the whole table, which rest on a census that batches can add up.
#pragma once

#include <cmath>

#include "data/table.h"

namespace gbfrs {

/// What the labels of some rows add up to. A row counts as often as Table::counts says.
struct LabelCensus {
  Indices rows;           ///< for each label code
  Indices usable;         ///< for each label code, its rows with a weight above 0
  double low = HUGE_VAL;  ///< of the usable rows' numbers or times
  double high = -HUGE_VAL;
  double plain_low = HUGE_VAL;  ///< the same without those that may be codes for a missing value
  double plain_high = -HUGE_VAL;
  Index unlabeled = 0;
  Index first_unlabeled = -1;        ///< a row of the whole table, or -1
  std::string unlabeled_place = {};  ///< that row, as a message names it
  Index timeless = 0;                ///< censored rows among them, which lack a time
  /// For each of several outcomes. `add` leaves these alone, since each has its own codes.
  std::vector<LabelCensus> outcomes = {};

  /// Widens the ranges to hold a value.
  void add_value(double value);
  /// Adds other rows, whose label code c is `codes[c]` here, or c if that is empty.
  void add(const LabelCensus& other, const std::vector<Code>& codes);
};

/// Whether numbers are too varied to be classes: what the option target's "auto" takes as a number.
/// NaN is passed over.
bool looks_continuous(const double* values, Index rows);

/// Checks the codes of classes, and numbers them by first appearance. An empty name is no class.
void number_classes(Table& table, const ForEach& for_each);

/// Gives the label the kind that the option target asks for, checks each row's target, weight and
/// count, and numbers the classes by first appearance.
LabelCensus check_label_rows(Table& table, const Options& options, const ForEach& for_each);

/// What is known of a label beside its values.
struct LabelRole {
  bool known_classes = false;  ///< the user has said that it holds classes
  bool among_several = false;  ///< advice then names its column, and not the option target
};

/// Throws unless there is something to predict: two classes, two numbers, or an event. Labels that
/// look continuous, like times or like identifiers are refused as classes, unless they are known.
/// Only the table's kind of target and its names are read.
void check_whole_label(const Table& table, const LabelCensus& census, LabelRole role);

/// Warnings about a label that may not mean what it was taken for: whole numbers as many classes,
/// and values that may mark a missing label. They rest on the census, as check_whole_label does.
std::vector<std::string> label_warnings(const Table& table, const LabelCensus& census,
                                        LabelRole role);

/// Turns classes into the numbers that they spell, or throws and names the row.
void classes_to_numbers(Table& table);

/// Makes each different number a class.
void numbers_to_classes(Table& table);

/// Turns classes into numbers if they look continuous, and returns whether it did.
bool take_as_number_if_continuous(Table& table, const LabelCensus& census);

}  // namespace gbfrs
