// The summary of a table that comes in batches. Builders of parts merge into that of the whole, and
// the result is the one that the table would give in memory.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/dictionary.h"
#include "data/roles/labels.h"
#include "data/roles/table_reading.h"
#include "summary/column_totals.h"
#include "summary/row_draw.h"

namespace gbfrs {

/// Row numbers up to here leave room to count on.
constexpr Index kLastFirstRow = Index{1} << 62U;

/// Classes or levels, numbered as they come, with the first row that has each.
struct SeenNames {
  /// Returns the number here of each name. A first row is -1 if only rows with a count of 0 have
  /// it.
  std::vector<Code> add(const std::vector<std::string>& more, const Indices& first_rows,
                        Index shift);
  /// For each number here, its place in the order of first rows; `ordered` receives the names so.
  std::vector<Code> in_order(std::vector<std::string>& ordered) const;

  Dictionary names;
  Indices first;
};

class SummaryBuilder {
 public:
  /// Keeps the seed, max_rows and the options of the groups "read" and "table".
  explicit SummaryBuilder(const Options& options);
  /// From to_bytes.
  explicit SummaryBuilder(std::string_view bytes);

  /// Says that the whole table has at least so many usable rows, so that a part keeps fewer.
  void expect_rows(Index rows);

  /// Adds a table, finished or not, whose first row comes after `first_row` others. With counts
  /// those are the rows that they stand for. A batch that is refused changes nothing, but after a
  /// cancellation or a lack of memory the builder refuses all further use.
  void add(Table batch, Index first_row, Run& run);
  void merge(const SummaryBuilder& other);

  /// Checks the table as a whole. The run's options give class_weight and include.
  Summary finish(Run& run) const;
  std::string to_bytes() const;

  const Options& options() const { return options_; }
  const TableReading& reading() const { return reading_; }
  Index rows() const { return totals_.rows().rows(); }
  /// The rows that the batches stood for, with a target or without.
  Index seen_rows() const;
  Index sampled_rows() const { return size_of(sample_); }
  Index width() const { return shape_.width; }

 private:
  /// What all batches have in common.
  struct Shape {
    bool known = false;
    TargetKind target = TargetKind::classes;
    std::string label_name;
    bool weighted = false;
    bool from_file = false;
    Index width = 0;
    bool may_widen = false;  ///< it ends in a sparse matrix, whose last columns may have been empty
    UnnamedColumns unnamed;
    bool grouped = false;
    bool entered = false;  ///< its rows have times of entry
    bool counted = false;
    std::vector<std::string> outcomes;  ///< their names
  };

  /// A column that some batch listed.
  struct Tracked {
    Column column;  ///< without cells; with levels only if it is ordinal
    SeenNames levels;
    std::string usual = "0";  ///< the level that sampled rows leave out
    /// Once its levels are more than kMostLevels: whether most of them had one row.
    bool overflowed = false;
    bool scattered = false;
    std::vector<double> head;  ///< its first cells, if its name may make it an identifier
  };

  /// What the batches have shown of one of several outcomes.
  struct TrackedOutcome {
    SeenNames classes;
    LabelCensus census;
  };

  struct SampledRow : Pick {
    Index line = 0;
    double value = 0;
    std::vector<double> stored;          ///< its cells other than 0; a level as its number plus 1
    std::vector<std::uint32_t> indices;  ///< of their columns; empty while those are 0, 1, 2, ...

    std::uint64_t group = 0;
    double entry = 0;
    std::vector<double> outcomes = {};  ///< numbers or codes of classes; NaN for a gap

    Index index(Index i) const { return indices.empty() ? i : indices[i]; }
    void store(Index column, double cell) {
      if (cell == 0) return;
      if (!indices.empty() || column != size_of(stored)) {
        while (indices.size() < stored.size())
          indices.push_back(static_cast<std::uint32_t>(indices.size()));
        indices.push_back(static_cast<std::uint32_t>(column));
      }
      stored.push_back(cell);
    }
  };

  /// A column whose cell has been the row's number plus `offset` in so many rows.
  struct Counter {
    double offset = 0;
    Index rows = 0;
  };

  using Span = std::pair<Index, Index>;
  using LevelCodes = std::map<Index, std::vector<Code>>;
  class Finisher;

  void check_usable() const;
  void check_shape(const Shape& other) const;
  void check_column(Index index, const Column* other, const Shape& shape) const;
  void check_span(const Span& span) const;
  void check_classes(const std::vector<std::string>& classes) const;

  void add_shape(const Shape& other);
  void add_span(const Span& span);
  void add_warnings(const std::vector<std::string>& warnings);
  void add_counter(Index index, const Counter& counter);
  std::vector<Code> add_levels(Tracked& tracked, const std::vector<std::string>& levels,
                               const Indices& first_rows, Index shift) const;
  void add_to_sample(std::vector<SampledRow> rows);

  LevelCodes track_columns(const Table& batch, Indices& kept);
  void track_counters(const Table& batch);
  void track_outcomes(Table& batch, const LabelCensus& census);
  std::vector<SampledRow> copy_rows(const Table& batch, const Indices& columns,
                                    const LevelCodes& levels, const std::vector<Pick>& picks,
                                    Run& run) const;
  Index codes() const;
  void transfer_all(Archive& archive);
  void check_read(const Archive& archive) const;

  Options options_;
  TableReading reading_;
  SampleRule rule_;
  bool spoiled_ = false;
  Shape shape_;
  std::vector<Span> spans_;  // of the rows added, ascending and apart
  SeenNames classes_;
  LabelCensus census_;
  std::vector<TrackedOutcome> outcomes_;
  std::map<Index, Tracked> tracked_;  // by index
  std::map<Index, Counter> counters_;
  ColumnTotals totals_;
  std::vector<SampledRow> sample_;  // by rising priority
  Cutoffs cutoffs_;
  std::vector<std::string> warnings_;
};

/// The options that a builder keeps.
constexpr std::array<const char*, 6> kSummaryOptions = {"seed",   "max_rows", "target",
                                                        "ignore", "nominal",  "numeric"};

}  // namespace gbfrs
