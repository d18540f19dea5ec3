// The header and the rows of Weka's ARFF.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/read/text_source.h"

namespace gbfrs {

struct ArffAttribute {
  enum class Type { numeric, nominal, string, date };

  std::string name;  ///< made unique
  Type type = Type::numeric;
  std::vector<std::string> levels;
  std::string date_format;
  std::string declaration;  ///< its line as it is
};

struct ArffHeader {
  std::string relation;  ///< the line @relation as it is
  std::vector<ArffAttribute> attributes;
  std::string data;  ///< the line @data as it is
  std::vector<std::string> warnings;
};

/// MEKA's "-C 3" in the name of a relation, which makes the first three attributes the labels; with
/// "-C -3" they are the last three.
struct MekaLabels {
  explicit MekaLabels(std::string_view relation);

  Index count = 0;        ///< with its sign; 0 if there is none
  std::size_t start = 0;  ///< of the number's text
  std::size_t length = 0;
};

/// Moves the source past the line @data.
ArffHeader read_arff_header(TextSource& source);

struct ArffCell {
  Index column;
  std::string_view raw;  ///< with its quotes
};

/// A name or a value without its quotes and escapes.
std::string arff_value(std::string_view raw);

struct ArffRow {
  std::vector<ArffCell> cells;  ///< in ascending columns
  bool sparse = false;
  std::string_view weight;  ///< between its braces; empty if there is none
  Index line = 0;
};

/// Reads the next row, whose views last until the source is used again. False after the last.
bool read_arff_row(TextSource& source, Index width, ArffRow& row);

}  // namespace gbfrs
