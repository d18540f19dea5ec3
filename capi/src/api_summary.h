// The handles of summaries and scorers.
#pragma once

#include <memory>

#include "api_handles.h"
#include "select/batch_scorer.h"
#include "summary/summary_builder.h"

namespace gbfrs {
class TableFile;
}

struct gbfrs_summary {
  gbfrs::SummaryBuilder builder;
  /// A finished table that was small enough to read whole. The builder is then still empty.
  std::shared_ptr<const gbfrs::Table> whole = nullptr;
  /// What gbfrs_summary_read keeps to read its file again; null once other rows have been added.
  std::shared_ptr<gbfrs::TableFile> source = nullptr;
};

struct gbfrs_scorer {
  gbfrs::BatchScorer scorer;
};

namespace gbfrs::api {

/// The scorer for a selection that was made from this summary or from a table like it.
BatchScorer scorer_of(const gbfrs_summary& summary, const Selection& selection, Run& run);

/// The finished summary, which has the selection's columns among its features.
Summary summary_with_columns_of(const gbfrs_summary& summary, const Selection& selection, Run& run);

}  // namespace gbfrs::api
