// The calls that give a finished dataset.
#include "api_barrier.h"
#include "api_handles.h"
#include "base/pages.h"
#include "io/read/read.h"

using namespace gbfrs;
using namespace gbfrs::api;

gbfrs_status gbfrs_dataset_finish(gbfrs_dataset* dataset, const gbfrs_options* options) {
  return guarded([&] {
    Table& table = unfinished(dataset).table;
    // The work is done on a copy, which shares the cells, so that a failure changes nothing.
    Table copy;
    copy.labels = with_room_for<Code>(size_of(table.labels));
    copy = table;
    table = with_run(options, [&](Run& run) {
      run.progress.begin("checking", 1);
      return finish_table(std::move(copy), run.options, run.for_each());
    });
    dataset->finished = true;
  });
}

gbfrs_status gbfrs_dataset_read(const char* path, const gbfrs_options* options,
                                gbfrs_dataset** dataset) {
  return guarded_create(dataset, "dataset", [&] {
    const std::string file = path_argument(path, "path");
    return with_run(options, [&](Run& run) {
      return gbfrs_dataset{read_table(file, run.options, run.progress, run.for_each()), true, true};
    });
  });
}

gbfrs_status gbfrs_dataset_read_bytes(const uint8_t* bytes, int64_t size,
                                      const gbfrs_options* options, gbfrs_dataset** dataset) {
  return guarded_create(dataset, "dataset", [&] {
    const std::string_view content = bytes_argument(bytes, size);
    return with_run(options, [&](Run& run) {
      return gbfrs_dataset{read_table_bytes(content, run.options, run.progress, run.for_each()),
                           true, true};
    });
  });
}
