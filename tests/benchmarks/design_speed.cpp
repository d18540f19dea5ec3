// One selection of 20 features through the C API on a planted table of 100,000 x 100 that has so
// many levels, classes, outcomes or groups, or is ordered or adjusted. Prints the seconds, and the
// peak memory in MB beyond what the table takes.
//
//   design_speed plain|levels|classes|outcomes|groups|ordered|adjust COUNT
#include <cmath>
#include <cstdio>

#include "../../bindings/cli/library.h"
#include "planted_cells.h"
#include "timing.h"

namespace {

using gbfrs::Index;

constexpr Index kRows = 100000;
constexpr Index kColumns = 100;

/// One of `count` equal ranges of values that lie within 3 of 0.
int32_t range_of(double value, Index count) {
  return static_cast<int32_t>(std::clamp<Index>(
      std::lround(std::floor((value + 3) / 6 * static_cast<double>(count))), 0, count - 1));
}

class Design {
 public:
  Design(std::string kind, Index count) : kind_(std::move(kind)), count_(count) {
    for (Index k = 0; k < std::max<Index>(2, count); ++k) names_.push_back("v" + std::to_string(k));
    for (const std::string& name : names_) texts_.push_back(name.c_str());
    set("features", "20");
    set("threads", "2");
    if (kind_ == "ordered") set("ordered", "true");
    if (kind_ == "adjust") set("adjust", "x99,x100");
    if (kind_ == "outcomes") set("outcomes", "v*");
    add_features();
    add_target();
    if (kind_ != "groups") return;
    std::vector<double> groups(kRows);
    for (Index i = 0; i < kRows; ++i) groups[i] = static_cast<double>(i % count);
    cli::check(gbfrs_dataset_set_row_property(dataset_.get(), "group", groups.data(), kRows));
  }

  void select() const {
    cli::check(gbfrs_dataset_finish(dataset_.get(), options_.get()));
    cli::make(gbfrs_selection_free, gbfrs_select, dataset_.get(), options_.get());
  }

 private:
  void set(const char* name, const char* value) const {
    cli::check(gbfrs_options_set(options_.get(), name, value));
  }
  const double* column(Index c) const { return &table_.cells[c * kRows]; }

  void add_features() const {
    std::vector<int32_t> codes(kRows);
    for (Index c = 0; c < kColumns; ++c) {
      const std::string name = "x" + std::to_string(c + 1);
      for (Index i = 0; i < kRows && kind_ == "levels"; ++i)
        codes[i] = range_of(column(c)[i], count_);
      cli::check(kind_ == "levels"
                     ? gbfrs_dataset_add_column_coded(dataset_.get(), name.c_str(), GBFRS_NOMINAL,
                                                      codes.data(), kRows, texts_.data(), count_)
                     : gbfrs_dataset_add_column_f64(dataset_.get(), name.c_str(), column(c), kRows,
                                                    GBFRS_BORROW));
    }
  }

  /// Many classes are ranges of the sum of three columns. An outcome adds up two of the first five.
  void add_target() const {
    gbfrs::Random random(2);
    std::vector<double> values(kRows);
    for (Index k = 0; k < count_ && kind_ == "outcomes"; ++k) {
      for (Index i = 0; i < kRows; ++i)
        values[i] = column(k % 5)[i] + column((k + 1) % 5)[i] + 4 * random.uniform();
      cli::check(gbfrs_dataset_add_column_f64(dataset_.get(), texts_[k], values.data(), kRows,
                                              GBFRS_COPY));
    }
    if (kind_ == "outcomes") return;
    std::vector<int32_t> labels = table_.labels;
    for (Index i = 0; i < kRows && kind_ == "classes"; ++i)
      labels[i] = range_of(column(0)[i] + column(1)[i] + column(2)[i], count_);
    cli::check(gbfrs_dataset_set_labels_coded(dataset_.get(), labels.data(), kRows, texts_.data(),
                                              kind_ == "classes" ? count_ : 2));
  }

  std::string kind_;
  Index count_;
  bench::PlantedCells table_{kRows, kColumns};
  std::vector<std::string> names_;
  std::vector<const char*> texts_;
  cli::Owned<gbfrs_options> options_ = cli::make(gbfrs_options_free, gbfrs_options_create);
  cli::Owned<gbfrs_dataset> dataset_ = cli::make(gbfrs_dataset_free, gbfrs_dataset_create);
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: design_speed plain|levels|classes|outcomes|groups|ordered|adjust COUNT\n",
               stderr);
    return 2;
  }
  const Design design(argv[1], std::stoll(argv[2]));
  const double before = bench::peak_megabytes();
  const double seconds = bench::seconds_of([&] { design.select(); });
  std::printf("%.6f %.1f\n", seconds, bench::peak_megabytes() - before);
}
