// Reports, saved selections, and the files that they go to.
#include "api_balls.h"
#include "api_barrier.h"
#include "api_outputs.h"
#include "io/file/file.h"
#include "io/plot/plots.h"
#include "io/read/apply.h"
#include "io/report/report.h"
#include "io/report/saved_selection.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

template <class... Inputs>
using ReportWriter = std::string (*)(Inputs...);

}  // namespace

gbfrs_status gbfrs_selection_report(const gbfrs_selection* selection, const char* format, char* out,
                                    int64_t capacity, int64_t* length) {
  return guarded([&] {
    const auto write = choose<ReportWriter<const Selection&>>(format, "format",
                                                              {{"text", selection_text},
                                                               {"json", selection_json},
                                                               {"csv", selection_csv},
                                                               {"features", features_csv},
                                                               {"svg", plot_selection}});
    OutBuffer(out, capacity, length).give(write(result_of(selection)));
  });
}

gbfrs_status gbfrs_suspects_report(const gbfrs_suspects* suspects, int64_t worst,
                                   const char* format, char* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] {
    const auto write = choose<ReportWriter<const Suspects&, Index>>(
        format, "format",
        {{"text", suspects_text}, {"json", suspects_json}, {"csv", suspects_csv}});
    if (worst < 0) fail(Fault::argument, "argument 'worst' is negative: ", worst);
    OutBuffer(out, capacity, length).give(write(result_of(suspects), worst));
  });
}

gbfrs_status gbfrs_balls_report(const gbfrs_balls* balls, const char* format, char* out,
                                int64_t capacity, int64_t* length) {
  return guarded([&] {
    const auto write = choose<ReportWriter<const BallSet&>>(
        format, "format", {{"text", balls_text}, {"json", balls_json}, {"csv", balls_csv}});
    OutBuffer(out, capacity, length).give(write(result_of(balls)));
  });
}

gbfrs_status gbfrs_balls_plot(const gbfrs_balls* balls, const gbfrs_dataset* dataset,
                              int64_t x_feature, int64_t y_feature, char* out, int64_t capacity,
                              int64_t* length) {
  return guarded([&] {
    const Table& table = table_of(dataset);
    const BallSet& given = balls_made_from(balls, table);
    OutBuffer(out, capacity, length)
        .give(plot_balls(given, table, balls->features.column_at(x_feature),
                         balls->features.column_at(y_feature)));
  });
}

gbfrs_status gbfrs_evaluation_report(const gbfrs_evaluation* evaluation, const char* format,
                                     char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const auto write = choose<ReportWriter<const Evaluation&>>(format, "format",
                                                               {{"text", evaluation_text},
                                                                {"json", evaluation_json},
                                                                {"csv", evaluation_csv},
                                                                {"svg", plot_evaluation}});
    OutBuffer(out, capacity, length).give(write(result_of(evaluation)));
  });
}

gbfrs_status gbfrs_report_save(const uint8_t* bytes, int64_t size, const char* path) {
  return guarded([&] { write_file(path_argument(path, "path"), bytes_argument(bytes, size)); });
}

gbfrs_status gbfrs_selection_save(const gbfrs_selection* selection, const char* path) {
  return guarded(
      [&] { write_file(path_argument(path, "path"), selection_json(result_of(selection))); });
}

gbfrs_status gbfrs_selection_load(const char* path, gbfrs_selection** selection) {
  return guarded_create(selection, "selection", [&] {
    return gbfrs_selection{load_selection(path_argument(path, "path"))};
  });
}

gbfrs_status gbfrs_selection_load_bytes(const uint8_t* bytes, int64_t size,
                                        gbfrs_selection** selection) {
  return guarded_create(selection, "selection", [&] {
    return gbfrs_selection{parse_selection(bytes_argument(bytes, size))};
  });
}

gbfrs_status gbfrs_selection_apply(const gbfrs_selection* selection, const char* input_path,
                                   const char* output_path, const gbfrs_options* options) {
  return guarded([&] {
    Run run = start_run(options);
    apply_selection(result_of(selection), path_argument(input_path, "input_path"),
                    path_argument(output_path, "output_path"), run.options, run.progress);
    finish_after_change(run);
  });
}
