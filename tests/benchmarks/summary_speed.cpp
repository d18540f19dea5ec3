// A generated sparse table, added to a summary in batches, and 20 features selected from that.
// Prints the seconds for adding and for selecting, the peak memory in MB, and how many of the 20
// planted columns were chosen.
//
//   summary_speed ROWS COLUMNS CELLS_IN_ROW
#include <cstdio>

#include "../../bindings/cli/library.h"
#include "base/random.h"
#include "timing.h"

namespace {

using gbfrs::Index;

constexpr Index kPlanted = 20;
constexpr Index kCellsInBatch = 2'000'000;

/// A row has one cell in each of `cells` equal ranges of columns. The first column of each of the
/// first ranges is planted: class 1 has it six times as often as class 0.
cli::Owned<gbfrs_dataset> make_batch(Index rows, Index columns, Index cells,
                                     gbfrs::Random& random) {
  const Index range = columns / cells;
  gbfrs::Indices starts = {0};
  std::vector<int32_t> indices;
  std::vector<double> values;
  std::vector<double> labels;
  for (Index row = 0; row < rows; ++row) {
    labels.push_back(static_cast<double>(random.below(2)));
    for (Index i = 0; i < cells; ++i) {
      const bool planted = i < kPlanted && random.uniform() < 0.02 + 0.1 * labels.back();
      indices.push_back(
          static_cast<int32_t>(i * range + (planted ? 0 : 1 + random.below(range - 1))));
      values.push_back(random.uniform());
    }
    starts.push_back(gbfrs::size_of(values));
  }
  auto batch = cli::make(gbfrs_dataset_free, gbfrs_dataset_create);
  cli::check(gbfrs_dataset_add_sparse_f64(batch.get(), GBFRS_CSR, starts.data(), indices.data(),
                                          values.data(), starts.back(), rows, columns, GBFRS_COPY));
  cli::check(gbfrs_dataset_set_labels_f64(batch.get(), labels.data(), rows));
  return batch;
}

}  // namespace

int main(int argc, char** argv) {
  const Index rows = argc == 4 ? std::stoll(argv[1]) : 0;
  const Index columns = argc == 4 ? std::stoll(argv[2]) : 0;
  const Index cells = argc == 4 ? std::stoll(argv[3]) : 0;
  if (cells < kPlanted || columns < 2 * cells) {
    std::fputs("usage: summary_speed ROWS COLUMNS CELLS_IN_ROW, with 20 cells or more\n", stderr);
    return 2;
  }
  const auto options = cli::make(gbfrs_options_free, gbfrs_options_create);
  cli::check(gbfrs_options_set_int(options.get(), "features", kPlanted));
  const auto summary = cli::make(gbfrs_summary_free, gbfrs_summary_create, options.get());
  gbfrs::Random random(1);
  const Index batch_rows = 1 + kCellsInBatch / cells;
  double adding = 0;
  for (Index first = 0; first < rows; first += batch_rows) {
    const auto batch = make_batch(std::min(batch_rows, rows - first), columns, cells, random);
    adding += bench::seconds_of(
        [&] { cli::check(gbfrs_summary_add(summary.get(), batch.get(), first, nullptr)); });
  }
  gbfrs::Indices chosen(kPlanted, -1);
  const double selecting = bench::seconds_of([&] {
    const auto selection =
        cli::make(gbfrs_selection_free, gbfrs_summary_select, summary.get(), options.get());
    int64_t count = 0;
    cli::check(gbfrs_selection_indices(selection.get(), chosen.data(), kPlanted, &count));
  });
  const auto found = std::count_if(chosen.begin(), chosen.end(),
                                   [&](Index column) { return column % (columns / cells) == 0; });

  std::printf("%.3f %.3f %.1f %d\n", adding, selecting, bench::peak_megabytes(),
              static_cast<int>(found));
}
