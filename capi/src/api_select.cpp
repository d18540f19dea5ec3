// The calls that run a method.
#include "api_balls.h"
#include "api_barrier.h"
#include "api_columns.h"
#include "api_outputs.h"
#include "evaluate/resample.h"
#include "evaluate/tuning.h"
#include "select/methods.h"
#include "select/select.h"
#include "select/suspects.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

/// The table's usable rows, with the run's options tuned on them.
RowSet tuned_rows(const Table& table, Run& run) {
  RowSet row_set = whole_table(table);
  tune_options(row_set, run);
  return row_set;
}

gbfrs_selection select_from_rows(const RowSet& row_set, const BallSet* balls, Run& run) {
  Selection result = select_features(row_set, run, balls);
  add_frequencies(row_set, run, result);
  return {std::move(result)};
}

Table table_over_matrix(const double* values, Index rows, Index columns, const Code* codes) {
  Table table;
  table.rows = rows;
  table.columns = matrix_columns(values, {rows, columns, columns, 1}, false, 0);
  CodedCells labels = categories_from_numbers(codes, "codes", rows);
  table.labels = std::move(labels.codes);
  table.classes = std::move(labels.levels);
  return table;
}

}  // namespace

gbfrs_status gbfrs_select(const gbfrs_dataset* dataset, const gbfrs_options* options,
                          gbfrs_selection** selection) {
  return guarded_create(selection, "selection", [&] {
    const Table& table = table_of(dataset);
    return with_run(options, [&](Run& run) {
      if (method_of(run.options).exact())
        return select_from_rows(tuned_rows(table, run), nullptr, run);
      run.progress.begin("survey", 0.15);
      const Summary summary = summarize(table, run);
      Selection result = select_features(summary, run);
      add_frequencies(summary, run, result);
      return gbfrs_selection{std::move(result)};
    });
  });
}

gbfrs_status gbfrs_select_from_balls(const gbfrs_dataset* dataset, const gbfrs_balls* balls,
                                     const gbfrs_options* options, gbfrs_selection** selection) {
  return guarded_create(selection, "selection", [&] {
    const Table& table = table_of(dataset);
    const BallSet& given = balls_made_from(balls, table);
    return with_run(options,
                    [&](Run& run) { return select_from_rows(whole_table(table), &given, run); });
  });
}

gbfrs_status gbfrs_select_matrix(const double* values, int64_t rows, int64_t columns,
                                 const int32_t* codes, const gbfrs_options* options, int64_t* out,
                                 int64_t capacity, int64_t* length) {
  return guarded([&] {
    const OutBuffer output(out, capacity, length);
    output.give(with_run(options, [&](Run& run) {
      Table table = table_over_matrix(values, rows, columns, codes);
      run.progress.begin("checking", 0.02);
      table = finish_table(std::move(table), run.options, run.for_each());
      return choose_features(tuned_rows(table, run), run);
    }));
  });
}

gbfrs_status gbfrs_balls_generate(const gbfrs_dataset* dataset, const gbfrs_options* options,
                                  gbfrs_balls** balls) {
  return guarded_create(balls, "balls", [&] {
    const Table& table = table_of(dataset);
    return with_run(options, [&](Run& run) {
      return gbfrs_balls{generate_balls(tuned_rows(table, run), run), table_fingerprint(table),
                         FeatureIndices(table)};
    });
  });
}

gbfrs_status gbfrs_suspects_find(const gbfrs_dataset* dataset, const gbfrs_selection* selection,
                                 const gbfrs_options* options, gbfrs_suspects** suspects) {
  return guarded_create(suspects, "suspects", [&] {
    const Table& table = table_of(dataset);
    const Selection& chosen = result_of(selection);
    return with_run(options,
                    [&](Run& run) { return gbfrs_suspects{find_suspects(table, chosen, run)}; });
  });
}
