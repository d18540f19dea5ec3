#pragma once

#include <vector>

#include "base/key_numbers.h"
#include "data/table.h"

namespace gbfrs {

/// Visits the stored cells of many sparse columns together, in the order in which they lie, so that
/// the time follows the cells in either layout. Each column's rows come in ascending order.
class SparseScan {
 public:
  /// Adds sparse cells, which are reported as `id`.
  void add(const Cells& cells, Index id);
  /// Adds the columns of the table that have no Column. Each is reported as its index.
  void add_unlisted(const Table& table);

  bool empty() const { return sources_.empty(); }

  /// Calls use(row, id, value).
  template <class Use>
  void visit(const Use& use) const {
    for (const Source& source : sources_) visit_source(source, use);
  }

  /// Calls use(position in `rows`, id, value). The rows ascend, and may repeat.
  template <class Use>
  void visit_rows(const Indices& rows, const Use& use) const {
    std::vector<Code> first_position;  // of each row, or -1
    for (const Source& source : sources_) {
      if (source.matrix->by_row()) {
        for (Index i = 0; i < size_of(rows); ++i) {
          source.matrix->for_line(rows[i], [&](Index /*row*/, Index column, double value) {
            if (const Index id = source.id_of(column); id >= 0) use(i, id, value);
          });
        }
        continue;
      }
      if (first_position.empty()) first_position = first_positions(rows, source.matrix->rows());
      visit_source(source, [&](Index row, Index id, double value) {
        for (Index i = first_position[row]; i >= 0 && i < size_of(rows) && rows[i] == row; ++i) {
          use(i, id, value);
        }
      });
    }
  }

 private:
  struct Source {
    /// -1 for a column that is not visited.
    Index id_of(Index column) const {
      const Code known = columns.find(column);
      return known >= 0 ? ids[known] : first < 0 ? -1 : first + column;
    }
    void set_id(Index column, Index id);

    const SparseMatrix* matrix;
    KeyNumbers columns = {};
    Indices ids = {};  // for each of `columns`
    Index first = -1;  // any other column's id is this plus its place; -1 if there are none
  };

  template <class Use>
  static void visit_source(const Source& source, const Use& use) {
    const SparseMatrix& matrix = *source.matrix;
    const bool every_line = matrix.by_row() || source.first >= 0;
    for (Index i = 0; i < (every_line ? matrix.lines() : source.columns.size()); ++i) {
      const Index line = every_line ? i : source.columns.keys()[i];
      const Index line_id = matrix.by_row() ? -1 : source.id_of(line);
      matrix.for_line(line, [&](Index row, Index column, double value) {
        const Index id = matrix.by_row() ? source.id_of(column) : line_id;
        if (id >= 0) use(row, id, value);
      });
    }
  }

  static std::vector<Code> first_positions(const Indices& rows, Index table_rows);
  Source& source_of(const SparseMatrix* matrix);

  std::vector<Source> sources_;
};

/// The cells of these ascending rows in these columns of the table, as a matrix stored by column.
/// It holds those cells of sparse columns that differ from an absent one, and none of dense
/// columns.
SparseMatrix::Shared sparse_cells_of_rows(const Table& table, const Indices& columns,
                                          const Indices& rows);

}  // namespace gbfrs
