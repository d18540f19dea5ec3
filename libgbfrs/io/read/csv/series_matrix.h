// The series matrix of NCBI's Gene Expression Omnibus: lines that start with "!" describe the
// samples, and a table with a probe in each row follows between two markers.
#pragma once

#include <string>

#include "io/read/csv/side_labels.h"
#include "io/read/text_source.h"

namespace gbfrs {

constexpr std::string_view kSeriesTableEnd = "!series_matrix_table_end";

struct SeriesHead {
  std::string text;  ///< its lines as they are
  /// The first column has the samples' names. Each characteristic, such as "tissue", is a column,
  /// and so are the title and the source.
  SideTable samples;
};

/// Moves the source to the table's header.
SeriesHead read_series_head(TextSource& source);

}  // namespace gbfrs
