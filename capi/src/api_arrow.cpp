// Datasets and summaries from Arrow streams.
#include <limits>

#include "api_barrier.h"
#include "api_summary.h"
#include "io/arrow/arrow_reader.h"

using namespace gbfrs;
using namespace gbfrs::api;

gbfrs_status gbfrs_dataset_from_arrow(ArrowArrayStream* stream, const gbfrs_options* options,
                                      gbfrs_dataset** dataset) {
  ArrowOwner<ArrowArrayStream> owned(stream);
  return guarded_create(dataset, "dataset", [&] {
    required(stream, "stream");
    return with_run(options, [&](Run& run) {
      run.progress.begin("reading", 0.8);
      Table table = ArrowReader(*owned.get(), run.options)
                        .next(std::numeric_limits<Index>::max(), run.progress, run.for_each());
      run.progress.begin("checking", 1);
      return gbfrs_dataset{finish_table(std::move(table), run.options, run.for_each()), true, true};
    });
  });
}

gbfrs_status gbfrs_summary_from_arrow(ArrowArrayStream* stream, const gbfrs_options* options,
                                      gbfrs_summary** summary) {
  // The first batch is the larger, since later rows cannot change how it was read.
  constexpr Index kFirstCells = 8'000'000;
  constexpr Index kLaterCells = 2'000'000;
  ArrowOwner<ArrowArrayStream> owned(stream);
  return guarded_create(summary, "summary", [&] {
    required(stream, "stream");
    return with_run(options, [&](Run& run) {
      run.progress.begin("reading", 1);
      ArrowReader reader(*owned.get(), run.options);
      gbfrs_summary result{SummaryBuilder(run.options)};
      Index first_row = 0;
      for (Index cells = kFirstCells;; cells = kLaterCells) {
        Table batch = reader.next(cells, run.progress, run.for_each());
        if (batch.rows == 0) return result;
        result.builder.add(std::move(batch), first_row, run);
        first_row = result.builder.seen_rows();
      }
    });
  });
}
