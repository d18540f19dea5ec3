// The calls that give a finished dataset.
#include "api_barrier.h"
#include "api_handles.h"
#include "io/read.h"

using namespace gbfrs;
using namespace gbfrs::api;

gbfrs_status gbfrs_dataset_finish(gbfrs_dataset* dataset, const gbfrs_options* options) {
  return guarded([&] {
    Table& table = unfinished(dataset).table;
    // The work is done on a copy, which shares the cells, so that a failure changes nothing.
    table = with_run(options, [&](Run& run) {
      run.progress.begin("checking", 1);
      return finish_table(table, run.options, run.for_each());
    });
    dataset->finished = true;
  });
}
