// One selection through the C API on a planted table. Prints the seconds, the peak memory in MB
// beyond what the table takes, how many of the five planted columns came first, and the seconds of
// one plain read of the table on as many threads.
//
//   select_speed ROWS COLUMNS [OPTION VALUE]...
#include <cstdio>

#include "../../bindings/cli/library.h"
#include "base/workers.h"
#include "math/matrix.h"
#include "planted_cells.h"
#include "timing.h"

namespace {

gbfrs::Indices select_from(const bench::PlantedCells& table, const gbfrs_options* options) {
  const char* const classes[] = {"no", "yes"};
  const auto dataset = cli::make(gbfrs_dataset_free, gbfrs_dataset_create);
  cli::check(gbfrs_dataset_add_matrix_f64(dataset.get(), table.cells.data(), table.rows,
                                          table.columns, 1, table.rows, GBFRS_BORROW));
  cli::check(
      gbfrs_dataset_set_labels_coded(dataset.get(), table.labels.data(), table.rows, classes, 2));
  cli::check(gbfrs_dataset_finish(dataset.get(), options));
  const auto selection = cli::make(gbfrs_selection_free, gbfrs_select, dataset.get(), options);
  gbfrs::Indices chosen(cli::count_from(gbfrs_selection_count, selection.get(), "selected"));
  int64_t count = 0;
  cli::check(
      gbfrs_selection_indices(selection.get(), chosen.data(), gbfrs::size_of(chosen), &count));
  return chosen;
}

double sum_of_cells(const bench::PlantedCells& table, int threads) {
  gbfrs::Vector sums(table.columns);
  gbfrs::Workers(threads).for_each(table.columns, [&](gbfrs::Index column, int /*worker*/) {
    sums[column] =
        Eigen::Map<const gbfrs::Vector>(&table.cells[column * table.rows], table.rows).sum();
  });
  return sums.sum();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3 || argc % 2 == 0) {
    std::fputs("usage: select_speed ROWS COLUMNS [OPTION VALUE]...\n", stderr);
    return 2;
  }
  const auto options = cli::make(gbfrs_options_free, gbfrs_options_create);
  int threads = 0;
  for (int i = 3; i < argc; i += 2) {
    cli::check(gbfrs_options_set(options.get(), argv[i], argv[i + 1]));
    if (std::string(argv[i]) == "threads") threads = std::stoi(argv[i + 1]);
  }
  const bench::PlantedCells table(std::stoll(argv[1]), std::stoll(argv[2]));
  const double before = bench::peak_megabytes();
  gbfrs::Indices chosen;
  const double seconds = bench::seconds_of([&] { chosen = select_from(table, options.get()); });
  const double megabytes = bench::peak_megabytes() - before;
  const double reading = bench::seconds_of([&] { sum_of_cells(table, threads); });
  std::printf("%.6f %.1f %d %.6f\n", seconds, megabytes, bench::PlantedCells::found_in(chosen),
              reading);
}
