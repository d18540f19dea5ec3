#include "io/arrow/arrow_reader.h"

#include <algorithm>
#include <cstring>

#include "base/error.h"
#include "data/roles/events.h"
#include "data/roles/table_reading.h"
#include "io/read/assemble.h"

namespace gbfrs {
namespace {

/// Its null count may be -1, for "not yet counted".
bool has_null_rows(const ArrowArray& batch) {
  if (batch.null_count >= 0) return batch.null_count > 0;
  if (batch.n_buffers < 1 || batch.buffers == nullptr || batch.buffers[0] == nullptr) return false;
  const auto* valid = static_cast<const std::uint8_t*>(batch.buffers[0]);
  for (Index place = batch.offset; place < batch.offset + batch.length; ++place) {
    if ((valid[place / 8] >> (place % 8) & 1) == 0) return true;
  }
  return false;
}

}  // namespace

/// Metadata is a count of pairs, and then each key and value as its length and its bytes.
std::string_view pandas_index_columns(const char* metadata) {
  const auto take_size = [&metadata] {
    std::int32_t size = 0;
    std::memcpy(&size, metadata, sizeof size);
    metadata += sizeof size;
    return static_cast<std::size_t>(std::max(size, 0));
  };
  const auto take_text = [&] {
    const std::size_t size = take_size();
    metadata += size;
    return std::string_view(metadata - size, size);
  };
  for (std::size_t pairs = metadata == nullptr ? 0 : take_size(); pairs > 0; --pairs) {
    const std::string_view key = take_text();
    std::string_view json = take_text();
    constexpr std::string_view kListKey = "\"index_columns\"";
    if (key != "pandas" || json.find(kListKey) == std::string_view::npos) continue;
    json.remove_prefix(json.find(kListKey) + kListKey.size());
    // An index that is only a range is described by an object, and has no column.
    return json.substr(0, json.find_first_of("]{"));
  }
  return {};
}

ArrowReader::ArrowReader(ArrowArrayStream& stream, const Options& options)
    : stream_(stream), options_(options) {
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
  shape_.is_file = false;
  shape_.unnamed_first = names.size() > 1 && names[0].empty() && !names[1].empty();
  make_names_unique(names, shape_.warnings);
  warn_of_file_options(options, shape_.warnings);
  std::vector<bool> ignored(names.size());
  if (!options.ignore.empty()) {
    for (const Index j : NameIndex(names).listed(options, "ignore")) ignored[j] = true;
  }
  const std::string_view index_columns = pandas_index_columns(schema->metadata);
  for (Index j = 0; j < size_of(names); ++j) {
    ColumnShape& column = shape_.columns.emplace_back();
    column.name = names[j];
    column.is_index = index_columns.find(concat('"', names[j], '"')) != std::string_view::npos;
    columns_.emplace_back(*schema->children[j], ignored[j]).describe(column);
  }
  survey_.emplace(shape_, options);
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
    if (has_null_rows(*batch_.get()))
      fail(Fault::data, "an Arrow record batch has rows that are null as a whole");
  }
  return !ended_;
}

RawTable ArrowReader::read(Index cells, Progress& progress) {
  constexpr Index kCellsBetweenPolls = 1'000'000;
  constexpr Index kLeastRows = 64;
  const Index wanted = std::max(kLeastRows, cells / size_of(columns_));
  Index rows = 0;
  while (rows < wanted && load_batch()) {
    const Index count = std::min({wanted - rows, batch_->length - used_,
                                  kLeastRows + kCellsBetweenPolls / size_of(columns_)});
    for (Index j = 0; j < size_of(columns_); ++j)
      columns_[j].append(*batch_->children[j], batch_->offset + used_, count, shape_.columns[j]);
    used_ += count;
    rows += count;
    progress.poll();
  }
  RawTable raw;
  raw.last = !load_batch();
  raw.lines = first_indices(rows);
  for (Index& line : raw.lines) line += rows_ + 1;
  for (Index j = 0; j < size_of(columns_); ++j)
    raw.columns.push_back(columns_[j].take(shape_.columns[j]));
  return raw;
}

void ArrowReader::refuse_other_plan(const TablePlan& plan) const {
  const bool other_label = plan.labels != plan_->labels;
  std::size_t i = 0;
  while (!other_label && plan.targets[i] == plan_->targets[i]) ++i;
  const std::string& label = shape_.columns[plan.labels[i]].name;
  const char* kind = target_name(plan.targets[i]);
  const char* type = plan.targets[i] == TargetKind::number ? "numeric" : "nominal";
  fail(Fault::data, "the rows after row ", rows_, " show that ",
       other_label ? concat(in_quotes(label), " is the label")
                   : concat("the label ", in_quotes(label), " is of the kind ", kind),
       ", but a stream cannot be read again; give ",
       other_label              ? option_text("label", {label})
       : plan.labels.size() > 1 ? option_text(type, {label})
                                : option_flag("target", kind));
}

Table ArrowReader::next(Index cells, Progress& progress, const ForEach& for_each) {
  RawTable raw = read(cells, progress);
  const Index rows = raw.rows();
  if (rows == 0 && plan_) return {};
  if (const MissingCells missing(options_); !missing.empty()) {
    for (RawColumn& column : raw.columns) clear_missing(column, missing);
  }
  survey_->add(raw, for_each);
  TablePlan plan = survey_->plan(for_each);
  if (!plan.refusal.empty()) fail(Fault::data, plan.refusal);
  if (plan_) {
    joint_coding(plan_->events, plan.events);
    if (plan.labels != plan_->labels || plan.targets != plan_->targets) refuse_other_plan(plan);
    plan.first_is_index = plan_->first_is_index;
  }
  const bool last = raw.last;
  Table table = assemble_table(std::move(raw), shape_, plan, options_, rows_, for_each);
  if (last) {
    table.warnings = shape_.warnings;
    table.warnings.insert(table.warnings.end(), plan.warnings.begin(), plan.warnings.end());
  }
  plan_ = std::move(plan);
  rows_ += rows;
  return table;
}

}  // namespace gbfrs
