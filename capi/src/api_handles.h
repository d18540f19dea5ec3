// What the opaque handles of gbfrs.h hold. That of the balls is in api_balls.h.
#pragma once

#include "api_arguments.h"
#include "base/run.h"
#include "data/results.h"
#include "data/table.h"
#include "gbfrs.h"

namespace gbfrs::api {

/// Translates between the caller's indices and a table's columns, for results that outlive it.
class FeatureIndices {
 public:
  explicit FeatureIndices(const Table& table) : width_(table.width()) {
    for (Index j = 0; j < size_of(table.columns); ++j) indices_.push_back(table.index_of(j));
  }

  Index width() const { return width_; }
  Index index_of(Index column) const { return indices_[column]; }
  /// An index that is out of range stays so, for the callee to refuse.
  Index column_at(Index index) const {
    if (index < 0 || index >= width_) return index;
    const auto found = std::lower_bound(indices_.begin(), indices_.end(), index);
    if (found == indices_.end() || *found != index) {
      fail(Fault::argument, "the feature with the index ", index,
           " is a sparse column without cells");
    }
    return found - indices_.begin();
  }

 private:
  Indices indices_;
  Index width_;
};

}  // namespace gbfrs::api

struct gbfrs_options {
  gbfrs::Options values;
  gbfrs_progress_callback callback = nullptr;
  void* user_data = nullptr;
};

struct gbfrs_dataset {
  gbfrs::Table table;
  bool sized = false;  ///< whether anything has fixed the number of rows
  bool finished = false;
};

struct gbfrs_selection {
  gbfrs::Selection result;
};

struct gbfrs_suspects {
  gbfrs::Suspects result;
};

struct gbfrs_evaluation {
  gbfrs::Evaluation result;
  gbfrs::api::FeatureIndices features;
};

namespace gbfrs::api {

/// The table of the argument `dataset`, which has to be finished.
inline const Table& table_of(const gbfrs_dataset* dataset) {
  if (!required(dataset, "dataset").finished) {
    fail(Fault::argument, "the dataset is not finished: call gbfrs_dataset_finish first");
  }
  return dataset->table;
}

/// The argument `dataset`, which has to be unfinished.
inline gbfrs_dataset& unfinished(gbfrs_dataset* dataset) {
  if (required(dataset, "dataset").finished) {
    fail(Fault::argument, "the dataset is finished and can no longer be changed");
  }
  return *dataset;
}

inline const Selection& result_of(const gbfrs_selection* selection) {
  return required(selection, "selection").result;
}

inline const Suspects& result_of(const gbfrs_suspects* suspects) {
  return required(suspects, "suspects").result;
}

inline const Evaluation& result_of(const gbfrs_evaluation* evaluation) {
  return required(evaluation, "evaluation").result;
}

inline gbfrs_feature_type public_type(FeatureType type) {
  if (type == FeatureType::numeric) return GBFRS_NUMERIC;
  return type == FeatureType::nominal ? GBFRS_NOMINAL : GBFRS_ORDINAL;
}

/// The run of one call under the caller's options, which may be NULL.
Run start_run(const gbfrs_options* options);

/// The run for the work on each batch. It can be cancelled, but only the reader moves the progress.
inline Run run_for_batches(Run& run) {
  return Run(run.options, [&run](const char* /*stage*/, double /*fraction*/) {
    run.progress.poll();
    return true;
  });
}

/// Tells the caller that the call is done. Its change is in place, so a wish to cancel comes too
/// late.
inline void finish_after_change(Run& run) {
  try {
    run.progress.finish();
  } catch (const Error&) {
    return;
  }
}

/// What `work(run)` returns, once the caller has been told that the call is done.
template <class Work>
auto with_run(const gbfrs_options* options, const Work& work) {
  Run run = start_run(options);
  auto result = work(run);
  run.progress.finish();
  return result;
}

}  // namespace gbfrs::api
