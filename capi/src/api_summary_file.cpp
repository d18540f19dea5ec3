// Summaries of files, which are streamed, and their suspect labels.
#include <algorithm>
#include <cmath>

#include "api_barrier.h"
#include "api_summary.h"
#include "io/read/table_file.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

/// Applies `change` to each pair of vectors that have an item for each row.
template <class Change>
void for_row_items(Suspects& a, const Suspects& b, const Change& change) {
  change(a.scores, b.scores);
  change(a.labels, b.labels);
  change(a.suggested, b.suggested);
  change(a.lines, b.lines);
  change(a.values, b.values);
  change(a.suggested_values, b.suggested_values);
  change(a.rows, b.rows);
}

/// The most suspect rows of the batches so far.
class WorstRows {
 public:
  explicit WorstRows(Index most) : most_(most) {}

  void add(Suspects batch) {
    // A row with a count is still one row of its file.
    batch.rows = first_indices(size_of(batch.scores));
    for (Index& row : batch.rows) row += seen_;
    kept_.wrong_labels = batch.wrong_labels + (seen_ == 0 ? 0 : kept_.wrong_labels);
    seen_ += size_of(batch.rows);
    kept_.classes = batch.classes;
    kept_.target = batch.target;
    kept_.warnings = batch.warnings;
    for_row_items(kept_, batch, [](auto& items, const auto& more) {
      items.insert(items.end(), more.begin(), more.end());
    });
    if (size_of(kept_.scores) / 2 > most_) drop_others();
  }

  /// The worst first, and of equal ones the earlier row.
  Suspects release() && {
    drop_others();
    return std::move(kept_);
  }

 private:
  void drop_others() {
    const std::vector<double>& scores = kept_.scores;
    Indices order;
    for (Index i = 0; i < size_of(scores); ++i) {
      if (!std::isnan(scores[i])) order.push_back(i);
    }
    const Index count = std::min(most_, size_of(order));
    std::partial_sort(order.begin(), order.begin() + count, order.end(), [&](Index a, Index b) {
      return scores[a] != scores[b] ? scores[a] > scores[b] : kept_.rows[a] < kept_.rows[b];
    });
    for_row_items(kept_, kept_, [&](auto& items, const auto& all) {
      std::decay_t<decltype(all)> picked;
      for (Index i = 0; i < count && !all.empty(); ++i) picked.push_back(all[order[i]]);
      items = std::move(picked);
    });
  }

  Index most_;
  Index seen_ = 0;
  Suspects kept_;
};

}  // namespace

gbfrs_status gbfrs_summary_read(const char* path, const gbfrs_options* options,
                                gbfrs_summary** summary) {
  return guarded_create(summary, "summary", [&] {
    const std::string name = path_argument(path, "path");
    return with_run(options, [&](Run& run) {
      constexpr double kShareOfReading = 0.95;
      run.progress.begin("reading", kShareOfReading);
      gbfrs_summary result{SummaryBuilder(run.options)};
      const auto file = std::make_shared<TableFile>(name, run.options);
      Run batches = run_for_batches(run);
      std::optional<Table> whole = file->read(
          [&](Table batch, Index first_row) {
            result.builder.add(std::move(batch), first_row, batches);
          },
          [&] { result.builder = SummaryBuilder(run.options); }, run.progress, batches.for_each());
      if (whole) {
        run.progress.begin("checking", 1);
        result.whole = std::make_shared<const Table>(
            finish_table(std::move(*whole), run.options, batches.for_each()));
      } else {
        result.source = file;
      }
      return result;
    });
  });
}

gbfrs_status gbfrs_summary_suspects(const gbfrs_summary* summary, const gbfrs_selection* selection,
                                    int64_t worst, const gbfrs_options* options,
                                    gbfrs_suspects** suspects) {
  return guarded_create(suspects, "suspects", [&] {
    const gbfrs_summary& read = required(summary, "summary");
    const Selection& chosen = result_of(selection);
    check_size(worst, "worst", 1);
    if (read.whole == nullptr && read.source == nullptr) {
      fail(Fault::argument,
           "the summary has no file to read again, since it was not read from one ",
           "or has had rows added; score its batches with a scorer");
    }
    return with_run(options, [&](Run& run) {
      const BatchScorer scorer = scorer_of(read, chosen, run);
      run.progress.begin("labels", 1);
      WorstRows rows(worst);
      if (read.whole != nullptr) {
        rows.add(scorer.score(*read.whole, 0, run));
      } else {
        Run batches = run_for_batches(run);
        read.source->read_again(
            [&](Table batch, Index first_row) {
              rows.add(scorer.score(std::move(batch), first_row, batches));
            },
            run.progress, batches.for_each());
      }
      return gbfrs_suspects{std::move(rows).release()};
    });
  });
}
