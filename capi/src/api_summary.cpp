// Summaries of tables that come in batches, and scoring such batches.
#include "api_summary.h"

#include "api_barrier.h"
#include "api_outputs.h"
#include "data/sparse.h"
#include "evaluate/resample.h"
#include "select/select.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

/// Calls `use` with a builder that has all of the summary's rows.
template <class Use>
auto with_builder(const gbfrs_summary& summary, const Use& use) {
  if (summary.whole == nullptr) return use(summary.builder);
  SummaryBuilder builder = summary.builder;
  Run run(summary.builder.options());
  builder.add(*summary.whole, 0, run);
  return use(builder);
}

SummaryBuilder& builder_to_change(gbfrs_summary& summary) {
  if (summary.whole != nullptr) {
    summary.builder = with_builder(summary, [](const SummaryBuilder& builder) { return builder; });
    summary.whole = nullptr;
  }
  return summary.builder;
}

/// The seed and max_rows that drew the sample hold for the whole run.
Summary finish_summary(const gbfrs_summary& summary, Run& run) {
  for (const char* name : kSummaryOptions)
    run.options.set(name, summary.builder.options().text(name));
  run.progress.begin("survey", 0.1);
  return summary.whole != nullptr ? summarize(*summary.whole, run) : summary.builder.finish(run);
}

}  // namespace

Summary gbfrs::api::summary_with_columns_of(const gbfrs_summary& summary,
                                            const Selection& selection, Run& run) {
  // A very wide summary keeps only its clearest columns, and those that are included.
  std::vector<std::string> chosen = selection.options.adjust;
  for (const Step& step : selection.selected)
    chosen.push_back(selection.feature(step.feature).name);
  const bool wide = summary.builder.width() > kWidthToListWhole;
  run.options.include = wide ? chosen : std::vector<std::string>();
  return finish_summary(summary, run);
}

BatchScorer gbfrs::api::scorer_of(const gbfrs_summary& summary, const Selection& selection,
                                  Run& run) {
  const Summary finished = summary_with_columns_of(summary, selection, run);
  run.progress.begin("balls", 0.3);
  return {finished, selection, summary.builder.options(), summary.builder.reading(), run};
}

gbfrs_status gbfrs_summary_create(const gbfrs_options* options, gbfrs_summary** summary) {
  return guarded_create(summary, "summary", [&] {
    return gbfrs_summary{SummaryBuilder(options == nullptr ? Options() : options->values)};
  });
}

void gbfrs_summary_free(gbfrs_summary* summary) { delete summary; }

gbfrs_status gbfrs_summary_expect_rows(gbfrs_summary* summary, int64_t rows) {
  return guarded([&] {
    check_size(rows, "rows", 1);
    required(summary, "summary").builder.expect_rows(rows);
  });
}

gbfrs_status gbfrs_summary_add(gbfrs_summary* summary, const gbfrs_dataset* batch,
                               int64_t first_row, const gbfrs_options* options) {
  return guarded([&] {
    const Table& table = required(batch, "batch").table;
    SummaryBuilder& builder = builder_to_change(required(summary, "summary"));
    Run run = start_run(options);
    run.progress.begin("survey", 1);
    builder.add(table, first_row, run);
    summary->source = nullptr;
    finish_after_change(run);
  });
}

gbfrs_status gbfrs_summary_merge(gbfrs_summary* summary, const gbfrs_summary* other) {
  return guarded([&] {
    const gbfrs_summary& added = required(other, "other");
    SummaryBuilder& builder = builder_to_change(required(summary, "summary"));
    with_builder(added, [&](const SummaryBuilder& part) { builder.merge(part); });
    summary->source = nullptr;
  });
}

gbfrs_status gbfrs_summary_to_bytes(const gbfrs_summary* summary, uint8_t* out, int64_t capacity,
                                    int64_t* length) {
  return guarded([&] {
    const OutBuffer output(out, capacity, length);
    give_bytes(output, out,
               with_builder(required(summary, "summary"), std::mem_fn(&SummaryBuilder::to_bytes)));
  });
}

gbfrs_status gbfrs_summary_from_bytes(const uint8_t* bytes, int64_t size, gbfrs_summary** summary) {
  return guarded_create(summary, "summary",
                        [&] { return gbfrs_summary{SummaryBuilder(bytes_argument(bytes, size))}; });
}

gbfrs_status gbfrs_summary_count(const gbfrs_summary* summary, const char* what, int64_t* value) {
  return guarded([&] {
    const auto count =
        choose<Index (SummaryBuilder::*)() const>(what, "what",
                                                  {{"rows", &SummaryBuilder::rows},
                                                   {"sampled_rows", &SummaryBuilder::sampled_rows},
                                                   {"features", &SummaryBuilder::width}});
    required(value, "value") = with_builder(required(summary, "summary"), std::mem_fn(count));
  });
}

gbfrs_status gbfrs_summary_select(const gbfrs_summary* summary, const gbfrs_options* options,
                                  gbfrs_selection** selection) {
  return guarded_create(selection, "selection", [&] {
    const gbfrs_summary& parts = required(summary, "summary");
    return with_run(options, [&](Run& run) {
      const Summary finished = finish_summary(parts, run);
      Selection result = select_features(finished, run);
      add_frequencies(finished, run, result);
      return gbfrs_selection{std::move(result)};
    });
  });
}

gbfrs_status gbfrs_scorer_create(const gbfrs_summary* summary, const gbfrs_selection* selection,
                                 const gbfrs_options* options, gbfrs_scorer** scorer) {
  return guarded_create(scorer, "scorer", [&] {
    const gbfrs_summary& parts = required(summary, "summary");
    const Selection& chosen = result_of(selection);
    return with_run(options, [&](Run& run) { return gbfrs_scorer{scorer_of(parts, chosen, run)}; });
  });
}

void gbfrs_scorer_free(gbfrs_scorer* scorer) { delete scorer; }

gbfrs_status gbfrs_scorer_to_bytes(const gbfrs_scorer* scorer, uint8_t* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] {
    const OutBuffer output(out, capacity, length);
    give_bytes(output, out, required(scorer, "scorer").scorer.to_bytes());
  });
}

gbfrs_status gbfrs_scorer_from_bytes(const uint8_t* bytes, int64_t size, gbfrs_scorer** scorer) {
  return guarded_create(scorer, "scorer",
                        [&] { return gbfrs_scorer{BatchScorer(bytes_argument(bytes, size))}; });
}

gbfrs_status gbfrs_scorer_score(const gbfrs_scorer* scorer, const gbfrs_dataset* batch,
                                int64_t first_row, const gbfrs_options* options,
                                gbfrs_suspects** suspects) {
  return guarded_create(suspects, "suspects", [&] {
    const BatchScorer& model = required(scorer, "scorer").scorer;
    const Table& table = required(batch, "batch").table;
    if (first_row < -1 || first_row > kLastFirstRow)
      fail(Fault::argument, "argument 'first_row' is out of range: ", first_row);
    return with_run(options, [&](Run& run) {
      run.progress.begin("labels", 1);
      return gbfrs_suspects{model.score(table, first_row, run)};
    });
  });
}
