// A summary as bytes. The checksum finds damage; the checks after it keep even forged bytes from
// leading to a read out of bounds.
#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "summary/summary_builder.h"

namespace gbfrs {
namespace {

/// Version 2 added what batches are read by, groups, entries, outcomes, and the reach of rows with
/// weights.
constexpr std::uint32_t kSummaryVersion = 2;

bool is_text(std::string_view text) { return valid_utf8_prefix(text) == text.size(); }

bool are_texts(const std::vector<std::string>& texts) {
  return std::all_of(texts.begin(), texts.end(), is_text);
}

/// Two of these can be added without overflow.
bool is_count(Index count) { return count >= 0 && count < kLastFirstRow; }

void transfer_names(Archive& archive, SeenNames& seen) {
  std::vector<std::string> names = seen.names.texts();
  archive(names, seen.first);
  archive.require(!archive.reading() || are_texts(names));
  for (Index i = 0; archive.reading() && i < size_of(names); ++i)
    archive.require(seen.names.add(names[i]) == i);
  archive.require(seen.first.size() == names.size() && size_of(names) <= kMostLevels);
}

template <class Item, class Transfer>
void transfer_items(Archive& archive, std::vector<Item>& items, const Transfer& one) {
  const std::size_t count = archive.size(items.size());
  for (std::size_t i = 0; i < count; ++i) one(archive.reading() ? items.emplace_back() : items[i]);
}

template <class Item, class Transfer>
void transfer_items(Archive& archive, std::map<Index, Item>& items, const Transfer& one) {
  Indices keys;
  for (const auto& entry : items) keys.push_back(entry.first);
  archive(keys);
  for (const Index key : keys) one(archive.reading() ? items[key] : items.at(key));
}

/// ColumnTotals does not show its columns, so this reads them ahead, from a copy of the archive.
void check_totals_ahead(Archive archive, Index width) {
  constexpr Index kShardsInBytes = 64;  // fixed by kSummaryVersion
  RowTotals rows;
  archive(rows);
  archive.require(rows.heaviest >= 0 && std::isfinite(rows.heaviest));
  const auto has_cells = [](const Group& group) { return group.bin != Group::kGaps; };
  for (Index place = 0; place < kShardsInBytes; ++place) {
    TotalsShard shard;
    archive(shard);
    shard.for_each_column(
        [&](Index index, const NumberSums& numbers, const std::vector<Group>& groups) {
          archive.require(index < width && index % kShardsInBytes == place);
          archive.require(numbers.low >= numbers.high ||
                          std::any_of(groups.begin(), groups.end(), has_cells));
        });
  }
}

}  // namespace

/// Writing changes nothing.
void SummaryBuilder::transfer_all(Archive& archive) {
  for (const char* name : kSummaryOptions) {
    std::string value = options_.text(name);
    archive(value);
    if (!archive.reading()) continue;
    archive.require(is_text(value));
    options_.set(name, value);
  }
  if (archive.reading()) rule_ = SampleRule(options_);
  archive(rule_.ceiling, shape_.known, shape_.target, shape_.label_name, shape_.weighted,
          shape_.from_file, shape_.width, shape_.may_widen, shape_.unnamed.first_number,
          shape_.unnamed.first_file_column, warnings_);
  if (archive.reading())
    std::transform(warnings_.begin(), warnings_.end(), warnings_.begin(), with_marks);
  if (archive.reading()) check_totals_ahead(archive, shape_.width);
  archive(totals_);
  archive(census_.rows, census_.usable, census_.low, census_.high, census_.unlabeled,
          census_.first_unlabeled, census_.unlabeled_place);
  if (archive.version() > 1) {
    archive(census_.plain_low, census_.plain_high, census_.timeless, reading_);
  } else {
    census_.plain_low = census_.low;
    census_.plain_high = census_.high;
  }
  transfer_names(archive, classes_);
  if (archive.version() > 1) {
    archive(shape_.grouped, shape_.entered, shape_.counted, shape_.outcomes);
    transfer_items(archive, outcomes_, [&](TrackedOutcome& outcome) {
      LabelCensus& census = outcome.census;
      archive(census.rows, census.usable, census.low, census.high, census.plain_low,
              census.plain_high, census.unlabeled, census.first_unlabeled, census.unlabeled_place);
      transfer_names(archive, outcome.classes);
    });
  }
  transfer_items(archive, spans_, [&](Span& span) { archive(span.first, span.second); });
  transfer_items(archive, counters_,
                 [&](Counter& counter) { archive(counter.offset, counter.rows); });
  transfer_items(archive, tracked_, [&](Tracked& tracked) {
    Column& column = tracked.column;
    archive(column.name, column.type, column.levels, column.left_out, column.file_column,
            column.missing, column.index, tracked.usual, tracked.overflowed, tracked.scattered,
            tracked.head);
    if (archive.version() > 1) archive(column.notation);
    transfer_names(archive, tracked.levels);
  });
  transfer_items(archive, sample_, [&](SampledRow& row) {
    archive(row.priority, row.number, row.cells, row.label, row.line, row.value, row.weight,
            row.stored, row.indices);
    if (shape_.weighted && archive.version() > 1) archive(row.reach);
    if (shape_.grouped) archive(row.group);
    if (shape_.entered) archive(row.entry);
    if (!outcomes_.empty()) archive(row.outcomes);
  });
}

void SummaryBuilder::check_read(const Archive& archive) const {
  const auto is_index = [this](Index index) { return index >= 0 && index < shape_.width; };
  archive.require(shape_.target >= TargetKind::classes && shape_.target <= TargetKind::several &&
                  shape_.target == totals_.rows().target);
  archive.require(shape_.width >= 0 && shape_.width < (Index{1} << 32U) &&
                  shape_.unnamed.first_number >= -1 && shape_.unnamed.first_number <= 1 &&
                  shape_.unnamed.first_file_column < kLastFirstRow);
  archive.require(is_text(shape_.label_name) && is_text(census_.unlabeled_place) &&
                  are_texts(warnings_));
  archive.require(shape_.target == TargetKind::classes || classes_.names.size() == 0);
  const Index expected = shape_.known ? codes() : 0;
  archive.require(size_of(totals_.rows().codes) == expected && size_of(census_.rows) == expected &&
                  size_of(census_.usable) == expected);
  archive.require((shape_.target == TargetKind::several) == !outcomes_.empty() &&
                  shape_.outcomes.size() == outcomes_.size() &&
                  reading_.outcomes.size() == outcomes_.size() && are_texts(shape_.outcomes) &&
                  (!shape_.entered || shape_.target == TargetKind::survival));
  for (std::size_t k = 0; k < outcomes_.size(); ++k) {
    const LabelCensus& census = outcomes_[k].census;
    const Index classes = outcomes_[k].classes.names.size();
    const bool number = reading_.outcomes[k] == TargetKind::number;
    archive.require(size_of(census.rows) == (number ? 1 : classes) &&
                    census.usable.size() == census.rows.size() && (!number || classes == 0) &&
                    is_text(census.unlabeled_place));
    for (const Indices* counts : {&census.rows, &census.usable}) {
      for (const Index count : *counts)
        archive.require(count >= 0 && count <= kLastFirstRow / kMostLevels);
    }
    for (const SampledRow& row : sample_) {
      archive.require(row.outcomes.size() == outcomes_.size() && !std::isinf(row.outcomes[k]));
      archive.require(number || std::isnan(row.outcomes[k]) ||
                      (row.outcomes[k] >= 0 && row.outcomes[k] < static_cast<double>(classes)));
    }
  }
  Index end = 0;
  for (const Span& span : spans_) {
    archive.require(span.first >= end && span.second > span.first);
    end = span.second;
  }
  for (const auto& entry : counters_) {
    archive.require(is_index(entry.first) && is_count(entry.second.rows) && !spans_.empty());
  }
  const auto is_level = [](const Tracked& tracked, double code) {
    const Index levels = tracked.column.type == FeatureType::nominal
                             ? tracked.levels.names.size()
                             : size_of(tracked.column.levels);
    return tracked.column.type == FeatureType::numeric || tracked.overflowed || std::isnan(code) ||
           (code >= 0 && code < static_cast<double>(levels));
  };
  for (const auto& [index, tracked] : tracked_) {
    archive.require(is_index(index) && tracked.column.index == index &&
                    tracked.column.type >= FeatureType::numeric &&
                    tracked.column.type <= FeatureType::ordinal);
    archive.require(is_text(tracked.column.name) && is_text(tracked.column.left_out) &&
                    are_texts(tracked.column.levels) && is_count(tracked.column.missing) &&
                    tracked.column.file_column < kLastFirstRow);
    for (const double cell : tracked.head) archive.require(is_level(tracked, cell));
  }
  Indices sampled(expected);
  for (const SampledRow& row : sample_) {
    archive.require(row.label >= 0 && row.label < expected && row.weight > 0 &&
                    std::isfinite(row.weight) && std::isfinite(row.value));
    archive.require(row.indices.empty() || row.indices.size() == row.stored.size());
    archive.require(row.reach > 0 && row.reach <= 1 && std::isfinite(row.entry));
    archive.require(row.cells >= 0 && row.cells <= shape_.width);
    ++sampled[row.label];
    for (Index i = 0; i < size_of(row.stored); ++i) {
      archive.require(is_index(row.index(i)) && !std::isinf(row.stored[i]));
      const auto found = tracked_.find(row.index(i));
      if (found == tracked_.end()) continue;
      archive.require(
          is_level(found->second,
                   row.stored[i] - (found->second.column.type == FeatureType::nominal ? 1 : 0)));
    }
  }
  Index counted_rows = census_.unlabeled;
  archive.require(is_count(counted_rows) && is_count(census_.timeless));
  for (Index code = 0; code < expected; ++code) {
    const Index rows = totals_.rows().codes[code].rows;
    archive.require(rows == census_.usable[code] && sampled[code] <= rows &&
                    (sampled[code] > 0) == (rows > 0));
    archive.require(rows <= census_.rows[code] &&
                    census_.rows[code] < kLastFirstRow - counted_rows);
    counted_rows += census_.rows[code];
  }
}

SummaryBuilder::SummaryBuilder(std::string_view bytes) : SummaryBuilder(Options()) {
  Archive archive("summary", kSummaryVersion, bytes);
  transfer_all(archive);
  archive.require_end();
  check_read(archive);
  if (archive.version() == 1 && shape_.weighted) {
    // Each label code had all of its rows up to some priority, and none beyond.
    std::vector<Priority> last(codes());
    Indices sampled(codes());
    for (const SampledRow& row : sample_) {
      last[row.label] = std::max<Priority>({last[row.label], row.priority, 1});
      ++sampled[row.label];
    }
    for (SampledRow& row : sample_) {
      if (sampled[row.label] < totals_.rows().codes[row.label].rows)
        row.reach = share_of(last[row.label]);
    }
  }
  add_to_sample({});
}

std::string SummaryBuilder::to_bytes() const {
  check_usable();
  Archive archive("summary", kSummaryVersion);
  const_cast<SummaryBuilder&>(*this).transfer_all(archive);  // NOLINT(*-const-cast)
  return std::move(archive).finish();
}

}  // namespace gbfrs
