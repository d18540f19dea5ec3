#include "io/arrow/arrow_reader.h"

#include <algorithm>

#include "base/error.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/roles/labels.h"

namespace gbfrs {
namespace {

/// The field that the option label names; without one, a field with a label's usual name, or else
/// the last that is not `taken`.
Index label_field(const NameIndex& names, Index fields, const Indices& taken,
                  const std::string& wish) {
  const bool by_place = wish.empty() || ((wish == "first" || wish == "last") && !names.has(wish));
  if (!by_place) return names.one(wish, "label");
  const auto is_free = [&](Index field) {
    return std::find(taken.begin(), taken.end(), field) == taken.end();
  };
  for (const char* usual : {"class", "label", "target", "outcome"}) {
    const Indices found = names.spelled(usual);
    if (wish.empty() && found.size() == 1 && is_free(found[0])) return found[0];
  }
  Indices order = first_indices(fields);
  if (wish != "first") std::reverse(order.begin(), order.end());
  const auto found = std::find_if(order.begin(), order.end(), is_free);
  if (found == order.end()) fail(Fault::data, "the Arrow stream has no column for the label");
  return *found;
}

/// A column's cells as numbers; true is 1 and false is 0.
std::vector<double> numbers_of_role(Column column, Index rows, const char* role) {
  column.type = column.type == FeatureType::ordinal ? FeatureType::nominal : column.type;
  if (const std::vector<std::string> words = make_numeric(column, rows); !words.empty()) {
    fail(Fault::data, "the ", role, " column ", in_quotes(column.name), " holds ",
         in_quotes(words[0]), ", which is no number");
  }
  std::vector<double> numbers(rows);
  column.cells.gather(first_indices(rows).data(), rows, numbers.data());
  return numbers;
}

}  // namespace

ArrowReader::ArrowReader(ArrowArrayStream& stream, const Options& options) : stream_(stream) {
  if (stream.release == nullptr || stream.get_schema == nullptr || stream.get_next == nullptr) {
    fail(Fault::argument, "argument 'stream' has been released");
  }
  ArrowOwner<ArrowSchema> schema;
  check_call(stream.get_schema(&stream, schema.get()));
  if (schema->format == nullptr || std::string_view(schema->format) != "+s" ||
      schema->n_children <= 0 || schema->children == nullptr) {
    fail(Fault::data, "the Arrow stream is no table: its type is not a struct of columns");
  }
  std::vector<std::string> names;
  for (Index j = 0; j < schema->n_children; ++j) {
    const char* name = schema->children[j]->name;
    names.emplace_back(name == nullptr ? "" : name);
  }
  std::vector<std::string> warnings;  // finishing the table gives them again
  make_names_unique(names, warnings);
  const NameIndex index(names);
  const auto named = [&](const char* option) {
    return options.text(option).empty() ? -1 : index.one(options.text(option), option);
  };
  event_ = named("event");
  weights_ = named("weights");
  counts_ = named("counts");
  const Indices roles = {event_, weights_, counts_};
  label_ = label_field(index, size_of(names), roles, options.label);
  if (std::count(roles.begin(), roles.end(), label_) > 0) {
    fail(Fault::option, "the column ", in_quotes(names[label_]),
         " cannot be the label and also the ", "event, the weights or the counts");
  }
  std::vector<bool> skipped(names.size());
  for (const Index j : index.listed(options, "ignore")) {
    const ArrowSchema& field = *schema->children[j];
    const auto readable = [](const ArrowSchema* part) {
      return part == nullptr || (part->format != nullptr && ArrowType::of(part->format));
    };
    skipped[j] = !readable(&field) || !readable(field.dictionary);
  }
  for (Index j = 0; j < size_of(names); ++j)
    columns_.emplace_back(*schema->children[j], skipped[j], j == label_);

  const Indices nominal = index.listed(options, "nominal");
  if (event_ >= 0) {
    target_ = TargetKind::survival;
  } else if (options.target == TargetWish::number) {
    target_ = TargetKind::number;
  } else if (options.target != TargetWish::automatic || !columns_[label_].numeric() ||
             std::count(nominal.begin(), nominal.end(), label_) > 0) {
    target_ = TargetKind::classes;
  }
}

void ArrowReader::check_call(int code) const {
  if (code == 0) return;
  const char* message =
      stream_.get_last_error == nullptr ? nullptr : stream_.get_last_error(&stream_);
  fail(Fault::io, "the Arrow stream failed with error ", code, message == nullptr ? "" : ": ",
       message == nullptr ? "" : message);
}

/// Returns whether `batch_` has a row that is not yet used.
bool ArrowReader::load_batch() {
  while (!ended_ && used_ == batch_->length) {
    batch_.reset();
    used_ = 0;
    check_call(stream_.get_next(&stream_, batch_.get()));
    ended_ = batch_->release == nullptr;
    if (ended_) break;
    if (batch_->n_children != size_of(columns_) || batch_->children == nullptr ||
        batch_->length < 0 || batch_->offset < 0) {
      fail(Fault::data, "an Arrow record batch does not fit the stream's schema");
    }
    if (batch_->null_count > 0)
      fail(Fault::data, "an Arrow record batch has rows that are null as a whole");
  }
  return !ended_;
}

Table ArrowReader::next(Index cells, Progress& progress) {
  constexpr Index kCellsBetweenPolls = 1'000'000;
  constexpr Index kLeastRows = 64;
  const Index wanted = std::max(kLeastRows, cells / size_of(columns_));
  Index rows = 0;
  while (rows < wanted && load_batch()) {
    const Index count = std::min({wanted - rows, batch_->length - used_,
                                  kLeastRows + kCellsBetweenPolls / size_of(columns_)});
    for (Index j = 0; j < size_of(columns_); ++j)
      columns_[j].append(*batch_->children[j], batch_->offset + used_, count);
    used_ += count;
    rows += count;
    progress.poll();
  }
  return take_table(rows);
}

Table ArrowReader::take_table(Index rows) {
  Table table;
  table.rows = rows;
  table.first_row = rows_before_;
  rows_before_ += rows;
  take_label(table);
  for (Index j = 0; j < size_of(columns_); ++j) {
    if (j == label_) continue;
    Column& column = table.columns.emplace_back(columns_[j].take());
    if (j == weights_) table.weights = numbers_of_role(column, rows, "weights");
    if (j == counts_) table.counts = numbers_of_role(column, rows, "counts");
    column.left_out = j == weights_  ? "weights"
                      : j == counts_ ? "counts"
                      : j == event_  ? "event"
                                     : "";
    if (j != event_) continue;
    const std::vector<double> events = numbers_of_role(column, rows, "event");
    for (Index row = 0; row < rows; ++row) {
      if (events[row] != 0 && events[row] != 1 && !std::isnan(events[row])) {
        fail(Fault::data, "the event of ", row_place(table, row), " is ", events[row],
             "; it is 1 or true where the time ended in the event, and 0 or false elsewhere");
      }
      table.labels[row] = std::isnan(events[row]) ? -1 : static_cast<Code>(events[row]);
    }
  }
  return table;
}

void ArrowReader::take_label(Table& table) {
  ArrowColumn& source = columns_[label_];
  if (!target_)
    target_ = looks_continuous(source.numbers().data(), table.rows) ? TargetKind::number
                                                                    : TargetKind::classes;
  table.target = *target_;
  Column label = table.target == TargetKind::classes ? source.take_as_nominal() : source.take();
  if (!label.name.empty()) table.label_name = label.name;
  if (table.target == TargetKind::classes) {
    table.labels = codes_of(label, table.rows);
    table.classes = std::move(label.levels);
  } else {
    table.labels.assign(table.rows, 0);
    table.values = numbers_of_role(label, table.rows, "label");
  }
}

}  // namespace gbfrs
