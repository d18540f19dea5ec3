#include "base/error.h"
#include "data/names.h"
#include "io/read/arff_syntax.h"
#include "io/read/formats.h"

namespace gbfrs {
namespace {

using ArffType = ArffAttribute::Type;

RawColumn column_of_attribute(const ArffAttribute& attribute) {
  RawColumn column;
  column.name = attribute.name;
  for (const std::string& level : attribute.levels) column.texts.add(level);
  if (attribute.type != ArffType::date) {
    column.declared =
        attribute.type == ArffType::numeric ? Declared::numbers : Declared::categories;
  } else {
    const std::string& format = attribute.date_format;
    column.date_order = format.find('d') < format.find('M') ? DateOrder::dmy : DateOrder::mdy;
  }
  return column;
}

/// What a sparse row means by leaving a cell out: 0, or the first declared value.
double unlisted_cell(const ArffAttribute& attribute) {
  if (attribute.type == ArffType::numeric) return 0;
  return attribute.levels.empty() ? kMissing : text_cell(0);
}

double cell_of_value(std::string_view raw, ArffType type, RawColumn& column, Index line) {
  if (raw == "?" || raw.empty()) return kMissing;
  if (type == ArffType::numeric) {
    if (const auto number = parse_cell_number(raw, '.')) return *number;
  }
  const std::string value = arff_value(raw);
  if (type != ArffType::nominal) {
    const bool missing = type != ArffType::string && is_missing_mark(value);
    return missing ? kMissing : text_cell(column.texts.add(value));
  }
  Code level = column.texts.find(value);
  if (level < 0) level = column.texts.find(trim_cell(value));
  if (level >= 0) return text_cell(level);
  if (is_missing_mark(value)) return kMissing;
  fail(Fault::data, "line ", line, ", column ", in_quotes(column.name), ": ", in_quotes(value),
       " is not among the values that its @attribute declares");
}

}  // namespace

RawTable read_arff(TextSource& source, const ForEach& for_each) {
  ArffHeader header = read_arff_header(source);
  const Index width = size_of(header.attributes);
  RawTable table;
  table.warnings = std::move(header.warnings);
  table.usual_label = width - 1;
  std::vector<double> unlisted;
  for (const ArffAttribute& attribute : header.attributes) {
    table.columns.push_back(column_of_attribute(attribute));
    unlisted.push_back(unlisted_cell(attribute));
  }
  SparseCells sparse;
  for (ArffRow row; read_arff_row(source, width, row); table.lines.push_back(row.line)) {
    const Index place = size_of(table.lines);
    if (row.sparse) SparseCells::check_size(place + 1, width, row.line);
    for (const auto& [j, raw] : row.cells) {
      RawColumn& column = table.columns[j];
      const double cell = cell_of_value(raw, header.attributes[j].type, column, row.line);
      if (row.sparse) {
        sparse.add(place, j, cell);
      } else {
        column.cells.fill_up_to(place, unlisted[j]);
        column.cells.push_back(cell);
      }
    }
    if (row.weight.empty()) continue;
    table.weights.resize(place, 1);
    table.weights.push_back(parse_number(row.weight).value());
  }
  if (!table.weights.empty()) table.weights.resize(table.lines.size(), 1);
  sparse.write(table, unlisted, for_each);
  return table;
}

}  // namespace gbfrs
