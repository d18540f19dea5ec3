// Suspect labels of a table that comes in batches.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "data/roles/table_reading.h"
#include "summary/summary.h"

namespace gbfrs {

class LabelScorer;

/// It holds the sample's cells in the selected columns, and refers to nothing.
class BatchScorer {
 public:
  /// `table_options` and `reading` are those by which the summary's batches were taken in.
  BatchScorer(const Summary& summary, const Selection& selection, const Options& table_options,
              TableReading reading, Run& run);
  /// From to_bytes.
  explicit BatchScorer(std::string_view bytes);

  /// Scores a table, finished or not, whose columns, levels and classes are matched by name. Its
  /// rows are numbered from `first_row` on, which plays no part in their scores.
  Suspects score(Table batch, Index first_row, Run& run) const;

  std::string to_bytes() const;

 private:
  void start(Summary summary, Run& run);

  Options options_;
  TableReading reading_;
  std::shared_ptr<const LabelScorer> scorer_;
};

}  // namespace gbfrs
