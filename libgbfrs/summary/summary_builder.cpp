// What adding a batch and merging have in common: the checks that two parts are of one table, and
// the steps that join them.
#include "summary/summary_builder.h"

#include <algorithm>

#include "base/error.h"
#include "data/names.h"
#include "data/sparse.h"

namespace gbfrs {
namespace {

template <class... Parts>
[[noreturn]] void fail_other_table(const Parts&... parts) {
  fail(Fault::data, "these rows are not of the summary's table: ", parts...);
}

std::string describe_column(const Column& column) {
  constexpr const char* kTypes[] = {"numeric", "nominal", "ordinal"};
  return concat(in_quotes(column.name), " (", kTypes[static_cast<int>(column.type)],
                column.left_out.empty() ? "" : ", ", column.left_out, ")");
}

}  // namespace

std::vector<Code> SeenNames::add(const std::vector<std::string>& more, const Indices& first_rows,
                                 Index shift) {
  std::vector<Code> codes;
  for (std::size_t i = 0; i < more.size(); ++i) {
    codes.push_back(names.add(more[i]));
    first.resize(names.size(), -1);
    Index& row = first[codes.back()];
    if (first_rows[i] >= 0 && (row < 0 || first_rows[i] + shift < row)) row = first_rows[i] + shift;
  }
  return codes;
}

std::vector<Code> SeenNames::in_order(std::vector<std::string>& ordered) const {
  Indices order = first_indices(names.size());
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
    return std::pair(first[a] < 0, first[a]) < std::pair(first[b] < 0, first[b]);
  });
  std::vector<Code> places(order.size());
  ordered.clear();
  for (const Index code : order) {
    places[code] = static_cast<Code>(ordered.size());
    ordered.push_back(names.texts()[code]);
  }
  return places;
}

SummaryBuilder::SummaryBuilder(const Options& options)
    : reading_(options), rule_(options), totals_(TargetKind::classes) {
  for (const char* name : kSummaryOptions) options_.set(name, options.text(name));
}

void SummaryBuilder::expect_rows(Index rows) {
  check_usable();
  rule_.expect_rows(rows);
}

Index SummaryBuilder::codes() const {
  return shape_.target == TargetKind::classes    ? classes_.names.size()
         : shape_.target == TargetKind::survival ? 2
                                                 : 1;
}

Index SummaryBuilder::seen_rows() const {
  Index rows = 0;
  for (const Span& span : spans_) rows += span.second - span.first;
  return rows;
}

void SummaryBuilder::check_usable() const {
  if (!spoiled_) return;
  fail(Fault::argument, "the summary is incomplete, because a call that changed it was cancelled ",
       "or ran out of memory; make a new one");
}

void SummaryBuilder::check_shape(const Shape& other) const {
  if (!shape_.known) return;
  if (other.target != shape_.target) {
    fail_other_table("their target is of the kind ", target_name(other.target), ", not ",
                     target_name(shape_.target));
  }
  if (other.label_name != shape_.label_name) {
    fail_other_table("their label is ", in_quotes(other.label_name), ", not ",
                     in_quotes(shape_.label_name));
  }
  if (other.weighted != shape_.weighted) fail_other_table("only some of the rows have weights");
  if (other.grouped != shape_.grouped) fail_other_table("only some of the rows have groups");
  if (other.entered != shape_.entered)
    fail_other_table("only some of the rows have times of entry");
  if (other.outcomes != shape_.outcomes)
    fail_other_table("their outcomes are ", some_of(other.outcomes), ", not ",
                     some_of(shape_.outcomes));
  const bool fits = other.width == shape_.width ||
                    (other.width < shape_.width ? other.may_widen : shape_.may_widen);
  if (!fits) fail_other_table("they have ", counted(other.width, "column"), ", not ", shape_.width);
}

/// `other` is null where the other rows leave this column unlisted.
void SummaryBuilder::check_column(Index index, const Column* other, const Shape& shape) const {
  if (!shape_.known) return;
  Table names;
  names.unnamed = shape.unnamed;
  const auto found = tracked_.find(index);
  const Column unnamed =
      found == tracked_.end() || other == nullptr ? unnamed_column(names, index) : Column();
  const Column& ours = found == tracked_.end() ? unnamed : found->second.column;
  const Column& theirs = other == nullptr ? unnamed : *other;
  // A pattern in the option ignore finds a sparse column only in the batches where it has cells.
  const bool both_listed = &ours != &unnamed && &theirs != &unnamed;
  if (ours.name != theirs.name || ours.type != theirs.type ||
      (both_listed && ours.left_out != theirs.left_out)) {
    fail_other_table("their column ", index + 1, " is ", describe_column(theirs), ", not ",
                     describe_column(ours));
  }
  if (ours.type == FeatureType::ordinal && ours.levels != theirs.levels) {
    fail_other_table("their ordinal column ", in_quotes(ours.name), " has other levels");
  }
}

void SummaryBuilder::check_span(const Span& span) const {
  const auto next = std::partition_point(
      spans_.begin(), spans_.end(), [&](const Span& known) { return known.second <= span.first; });
  if (next == spans_.end() || next->first >= span.second || span.first == span.second) return;
  fail(Fault::argument, "the rows overlap: the summary already has row ",
       std::max(span.first, next->first) + 1,
       ". A batch's first_row is the number of rows before it; with counts, the sum of their "
       "counts");
}

void SummaryBuilder::check_classes(const std::vector<std::string>& classes) const {
  const auto is_new = [this](const std::string& name) { return classes_.names.find(name) < 0; };
  if (classes_.names.size() + std::count_if(classes.begin(), classes.end(), is_new) <= kMostLevels)
    return;
  fail(Fault::data, "the label has more than ", kMostLevels, " different values, too many for ",
       "classes; ", option_flag("target", "number"), " predicts it as a number");
}

void SummaryBuilder::add_shape(const Shape& other) {
  if (!shape_.known) {
    shape_ = other;
    totals_ = ColumnTotals(other.target);
    outcomes_.resize(other.outcomes.size());
  }
  shape_.width = std::max(shape_.width, other.width);
  shape_.may_widen = shape_.may_widen && other.may_widen;
  shape_.from_file = shape_.from_file && other.from_file;
  shape_.counted = shape_.counted || other.counted;
}

void SummaryBuilder::add_span(const Span& span) {
  if (span.first == span.second) return;
  auto place = spans_.insert(std::lower_bound(spans_.begin(), spans_.end(), span), span);
  if (place != spans_.begin() && place[-1].second == span.first) {
    place[-1].second = span.second;
    place = spans_.erase(place) - 1;
  }
  if (place + 1 != spans_.end() && place[1].first == span.second) {
    place->second = place[1].second;
    spans_.erase(place + 1);
  }
}

void SummaryBuilder::add_warnings(const std::vector<std::string>& warnings) {
  constexpr std::size_t kMostWarnings = 100;  // each batch may word one differently
  for (const std::string& warning : warnings) {
    const bool known = std::find(warnings_.begin(), warnings_.end(), warning) != warnings_.end();
    if (!known && warnings_.size() < kMostWarnings) warnings_.push_back(warning);
  }
}

void SummaryBuilder::add_counter(Index index, const Counter& counter) {
  Counter& own = counters_.try_emplace(index, Counter{counter.offset, 0}).first->second;
  if (own.offset == counter.offset) own.rows += counter.rows;
}

/// Returns no codes once the column has too many levels.
std::vector<Code> SummaryBuilder::add_levels(Tracked& tracked,
                                             const std::vector<std::string>& levels,
                                             const Indices& first_rows, Index shift) const {
  if (tracked.overflowed) return {};
  std::vector<Code> codes = tracked.levels.add(levels, first_rows, shift);
  if (tracked.levels.names.size() <= kMostLevels) return codes;
  tracked.overflowed = true;
  tracked.scattered = seen_rows() - tracked.column.missing < 2 * tracked.levels.names.size();
  // A few are enough to tell free text from identifiers.
  constexpr Index kLevelsToKeep = 1000;
  const std::vector<std::string>& all = tracked.levels.names.texts();
  SeenNames few;
  few.add({all.begin(), all.begin() + kLevelsToKeep}, Indices(kLevelsToKeep), 0);
  tracked.levels = std::move(few);
  tracked.head.clear();
  return {};
}

void SummaryBuilder::add_to_sample(std::vector<SampledRow> rows) {
  const Index before = size_of(sample_);
  sample_.insert(sample_.end(), std::make_move_iterator(rows.begin()),
                 std::make_move_iterator(rows.end()));
  std::inplace_merge(sample_.begin(), sample_.begin() + before, sample_.end(),
                     [](const Pick& a, const Pick& b) { return a.priority < b.priority; });
  cutoffs_ = rule_.keep(sample_, codes());
}

void SummaryBuilder::merge(const SummaryBuilder& other) {
  check_usable();
  other.check_usable();
  for (const char* name : kSummaryOptions) {
    // Whether the kinds of target agree shows in the shapes.
    if (options_.text(name) == other.options_.text(name) || name == std::string_view("target"))
      continue;
    fail(Fault::option, "summaries with different options cannot be merged: '", name, "' is '",
         options_.text(name), "' in one and '", other.options_.text(name), "' in the other");
  }
  if (!other.shape_.known) return;
  check_shape(other.shape_);
  for (const auto& [index, theirs] : other.tracked_) {
    check_column(index, &theirs.column, other.shape_);
    const auto ours = tracked_.find(index);
    if (ours == tracked_.end() || ours->second.usual == theirs.usual) continue;
    fail_other_table("an absent cell of ", in_quotes(theirs.column.name), " has another level");
  }
  for (const auto& entry : tracked_) {
    if (other.tracked_.count(entry.first) == 0) check_column(entry.first, nullptr, other.shape_);
  }
  for (const Span& span : other.spans_) check_span(span);
  if (&other == this) return;  // only one without rows gets this far
  check_classes(other.classes_.names.texts());
  reading_.join(other.reading_);

  spoiled_ = true;
  add_shape(other.shape_);
  for (const Span& span : other.spans_) add_span(span);
  add_warnings(other.warnings_);
  for (const auto& [index, counter] : other.counters_) add_counter(index, counter);
  rule_.ceiling = std::min(rule_.ceiling, other.rule_.ceiling);
  LevelCodes levels;
  for (const auto& [index, theirs] : other.tracked_) {
    const auto [entry, is_new] = tracked_.try_emplace(index, theirs);
    Tracked& ours = entry->second;
    if (is_new) continue;
    ours.column.missing += theirs.column.missing;
    if (theirs.overflowed && !ours.overflowed) {
      ours.overflowed = true;
      ours.scattered = theirs.scattered;
      ours.levels = theirs.levels;
    }
    const bool nominal = ours.column.type == FeatureType::nominal;
    if (nominal)
      levels[index] = add_levels(ours, theirs.levels.names.texts(), theirs.levels.first, 0);
    ours.head.resize(ours.overflowed ? 0 : std::max(ours.head.size(), theirs.head.size()),
                     kMissing);
    for (std::size_t row = 0; row < std::min(ours.head.size(), theirs.head.size()); ++row) {
      const double cell = theirs.head[row];
      if (!std::isnan(cell))
        ours.head[row] = nominal ? levels[index][static_cast<Index>(cell)] : cell;
    }
  }
  Recoding recoding{classes_.add(other.classes_.names.texts(), other.classes_.first, 0),
                    [&](Index index) {
                      const auto found = levels.find(index);
                      return found == levels.end() ? nullptr : &found->second;
                    }};
  census_.add(other.census_, recoding.labels);
  totals_.merge(other.totals_, recoding);
  std::vector<std::vector<Code>> outcome_codes;
  for (std::size_t k = 0; k < outcomes_.size(); ++k) {
    const TrackedOutcome& theirs = other.outcomes_[k];
    outcome_codes.push_back(
        outcomes_[k].classes.add(theirs.classes.names.texts(), theirs.classes.first, 0));
    outcomes_[k].census.add(theirs.census, outcome_codes.back());
  }
  std::vector<SampledRow> rows;
  for (const SampledRow& row : other.sample_) {
    Pick pick = row;
    if (!recoding.labels.empty()) pick.label = recoding.labels[row.label];
    if (!cutoffs_.admits(pick)) continue;
    SampledRow& copy = rows.emplace_back(row);
    copy.label = pick.label;
    for (std::size_t k = 0; k < outcomes_.size(); ++k) {
      double& cell = copy.outcomes[k];
      if (!outcome_codes[k].empty() && !std::isnan(cell))
        cell = outcome_codes[k][static_cast<Index>(cell)];
    }
    for (Index i = 0; i < size_of(copy.stored) && !levels.empty(); ++i) {
      const std::vector<Code>* codes = recoding.levels(copy.index(i));
      double& cell = copy.stored[i];
      if (codes != nullptr && !codes->empty() && !std::isnan(cell))
        cell = 1 + (*codes)[static_cast<Index>(cell) - 1];
    }
  }
  add_to_sample(std::move(rows));
  spoiled_ = false;
}

}  // namespace gbfrs
