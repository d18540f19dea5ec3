// All that a TableFile hands over, in a form that does not depend on the size of its batches.
#pragma once

#include <cmath>
#include <string>

#include "base/error.h"
#include "data/counts.h"
#include "io/read/table_file.h"

namespace gbfrs {

struct RowsAsText {
  void add(const Table& batch, Index first_row) {
    ++batches;
    for (Index row = 0; row < batch.rows; first_row += batch.count(row++)) {
      text += concat(first_row, " line ", batch.lines.empty() ? 0 : batch.lines[row], ' ',
                     batch.label_name, ' ', target_name(batch.target), ' ');
      const Code label = batch.labels[row];
      text +=
          batch.target == TargetKind::classes && label >= 0 ? batch.classes[label] : concat(label);
      if (!batch.values.empty()) text += concat(' ', shown(batch.values[row]));
      text += concat(" weight ", batch.weights.empty() ? "1" : shown(batch.weights[row]));
      if (!batch.groups.empty()) text += concat(" group ", batch.groups[row]);
      if (!batch.entries.empty()) text += concat(" entry ", shown(batch.entries[row]));
      for (const Outcome& outcome : batch.outcomes) {
        const Code code = outcome.labels[row];
        text += concat(' ', outcome.name, ':',
                       code < 0                 ? "?"
                       : outcome.values.empty() ? '<' + outcome.classes[code]
                                                : shown(outcome.values[row]));
      }
      for (const Column& column : batch.columns) {
        const double cell = column.cells.at(row);
        const bool level = column.type != FeatureType::numeric && !std::isnan(cell);
        text += concat(' ', column.name, column.left_out, '=',
                       level ? '<' + column.levels[static_cast<std::size_t>(cell)] : shown(cell));
      }
      for (const SparseBlock& block : batch.sparse) {
        block.matrix->for_line(row, [&](Index /*row*/, Index column, double cell) {
          text += concat(" x", batch.unnamed.first_number + column, '=', shown(cell));
        });
      }
      text += '\n';
    }
    text += join(batch.warnings, "\n");
  }

  static std::string shown(double cell) { return std::isnan(cell) ? "?" : format_number(cell); }

  std::string text;
  std::string error;  ///< the message, if the file is refused
  Index batches = 0;
  Index passes = 1;
};

inline RowsAsText rows_as_text(TableFile& file, const ForEach& for_each) {
  RowsAsText rows;
  Progress progress;
  try {
    auto whole = file.read([&](const Table& batch, Index first) { rows.add(batch, first); },
                           [&] {
                             rows = {"", "", 0, 2};
                           },
                           progress, for_each);
    if (whole) {
      check_counts(*whole);
      rows.add(*whole, 0);
    }
  } catch (const Error& error) {
    rows = {"", error.what()};
  }
  return rows;
}

}  // namespace gbfrs
