#include "data/sparse_scan.h"

namespace gbfrs {

void SparseScan::Source::set_id(Index column, Index id) {
  const Code number = columns.add(column);
  ids.resize(columns.size());
  ids[number] = id;
}

SparseScan::Source& SparseScan::source_of(const SparseMatrix* matrix) {
  for (Source& source : sources_) {
    if (source.matrix == matrix) return source;
  }
  return sources_.emplace_back(Source{matrix});
}

void SparseScan::add(const Cells& cells, Index id) {
  source_of(cells.matrix()).set_id(cells.matrix_column(), id);
}

void SparseScan::add_unlisted(const Table& table) {
  if (table.unlisted == 0) return;
  for (const SparseBlock& block : table.sparse) {
    Source& source = source_of(block.matrix.get());
    source.first = block.first;
    for (const Column& listed : table.columns) {
      const Index column = listed.index - block.first;
      const bool within = column >= 0 && column < block.matrix->columns();
      if (within && source.columns.find(column) < 0) source.set_id(column, -1);
    }
  }
}

std::vector<Code> SparseScan::first_positions(const Indices& rows, Index table_rows) {
  std::vector<Code> positions(table_rows, -1);
  for (Index i = size_of(rows) - 1; i >= 0; --i) positions[rows[i]] = static_cast<Code>(i);
  return positions;
}

SparseMatrix::Shared sparse_cells_of_rows(const Table& table, const Indices& columns,
                                          const Indices& rows) {
  SparseScan scan;
  std::vector<double> absent(columns.size());
  for (Index slot = 0; slot < size_of(columns); ++slot) {
    const Cells& cells = table.columns[columns[slot]].cells;
    if (cells.sparse()) scan.add(cells, slot);
    absent[slot] = cells.absent();
  }
  return collect_by_column(size_of(rows), size_of(columns), [&](const auto& use) {
    scan.visit_rows(rows, [&](Index position, Index slot, double value) {
      if (value != absent[slot]) use(position, slot, value);
    });
  });
}

}  // namespace gbfrs
