#include "data/roles/missing_cells.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "data/levels.h"
#include "data/roles/cell_text.h"

namespace gbfrs {
namespace {

void clear_levels(std::vector<Code>& codes, const std::vector<std::string>& levels,
                  const MissingCells& missing) {
  std::vector<bool> named;
  named.reserve(levels.size());
  for (const std::string& level : levels) named.push_back(missing.has(trim_cell(level)));
  for (Code& code : codes) {
    if (code >= 0 && code < size_of(levels) && named[code]) code = -1;
  }
}

}  // namespace

MissingCells::MissingCells(const Options& options) {
  for (const std::string& item : options.missing) add(trim_cell(item));
}

void MissingCells::add(std::string_view text) {
  texts_.add(text);
  auto number = parse_cell_number(text, '.');
  if (!number) number = parse_cell_number(text, ',');
  if (number) numbers_.push_back(*number);
}

bool MissingCells::has(double number) const {
  return std::find(numbers_.begin(), numbers_.end(), number) != numbers_.end();
}

bool MissingCells::has(std::string_view text) const {
  if (texts_.find(text) >= 0) return true;
  return !numbers_.empty() && has(parse_cell_number(text, '.').value_or(kMissing));
}

void MissingCells::clear(Table& table) const {
  if (empty()) return;
  clear_sparse(table);
  for (Column& column : table.columns) {
    if (!column.cells.sparse()) clear_dense(column, table.rows);
  }
  if (table.given_events) clear_dense(*table.given_events, table.rows);
  clear_levels(table.labels, table.classes, *this);
  for (double& value : table.values) value = has(value) ? kMissing : value;
}

void MissingCells::clear_dense(Column& column, Index rows) const {
  if (column.type != FeatureType::numeric) {
    std::vector<Code> codes = codes_of(column, rows);
    clear_levels(codes, column.levels, *this);
    column.cells = Cells::owning(std::move(codes));
    return;
  }
  Index row = numbers_.empty() ? rows : 0;
  while (row < rows && !has(column.cells.at(row))) ++row;
  if (row == rows) return;
  std::vector<double> cells = numbers_of(column, rows);
  for (double& cell : cells) cell = has(cell) ? kMissing : cell;
  column.cells = Cells::owning(std::move(cells));
}

void MissingCells::clear_sparse(Table& table) const {
  for (SparseBlock& block : table.sparse) {
    if (has(0.0)) {
      fail(Fault::option, option_flag("missing"),
           ": 0 cannot mark a missing cell of a sparse matrix, whose absent cells are 0");
    }
    const SparseMatrix::Shared old = block.matrix;
    Index cell = 0;
    while (cell < old->cells() && !has(old->value(cell))) ++cell;
    if (cell == old->cells()) continue;
    std::vector<double> values(old->cells());
    for (cell = 0; cell < old->cells(); ++cell) {
      values[cell] = has(old->value(cell)) ? kMissing : old->value(cell);
    }
    Indices starts(old->lines() + 1);
    for (Index line = 0; line <= old->lines(); ++line) starts[line] = old->start(line);
    block.matrix = SparseMatrix::owning(
        old->by_row() ? SparseLayout::rows : SparseLayout::columns, old->rows(), old->columns(),
        std::move(starts), {old->indices(), old->indices() + old->cells()}, std::move(values));
    for (Column& column : table.columns) {
      if (!column.cells.sparse() || column.cells.matrix() != old.get()) continue;
      column.cells = Cells(block.matrix, column.cells.matrix_column());
    }
  }
}

bool is_missing_code(double number) {
  const double size = std::abs(number);
  const double hundredths = std::round(100 * size);
  if (!(size >= 7 && size < 1e10) || std::abs(100 * size - hundredths) > 1e-3) return false;
  std::string digits = format_number(hundredths);
  const bool whole = size == std::floor(size);
  digits.resize(digits.size() - (whole ? 2 : digits.back() == '0' ? 1 : 0));
  const std::size_t nines = std::min(digits.find_first_not_of('9'), digits.size());
  if (nines == digits.size()) return whole || size > 99;
  if (!whole) return false;
  // 97 and 98, or 77 and 88, stand for "refused" and "does not know".
  const bool repeated = digits.find_first_not_of(digits[0]) == std::string::npos;
  if ((repeated || nines + 1 == digits.size()) && digits.back() >= '7') {
    return number < 0 || digits.size() > 1;
  }
  const bool round = digits[0] == '1' && digits.find_first_not_of('0', 1) == std::string::npos;
  return (number <= -100 && round) || number == -32768;
}

}  // namespace gbfrs
