#include "io/arrow/arrow_source.h"

#include <algorithm>
#include <cstring>

#include "base/error.h"
#include "data/roles/table_reading.h"
#include "io/read/typing/column_reading.h"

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

ArrowSource::ArrowSource(ArrowArrayStream& stream, const Options& options,
                         const std::vector<std::string>* wanted)
    : stream_(stream), missing_(options) {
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
  shape.is_file = false;
  shape.unnamed_first = names.size() > 1 && names[0].empty() && !names[1].empty();
  make_names_unique(names, shape.warnings);
  warn_of_file_options(options, shape.warnings);
  std::vector<bool> ignored(names.size(), wanted != nullptr);
  if (wanted != nullptr) {
    const NameIndex index(names);
    for (const std::string& name : *wanted) {
      for (const Index j : index.spelled(name)) ignored[j] = false;
    }
  } else if (!options.ignore.empty()) {
    for (const Index j : NameIndex(names).listed(options, "ignore")) ignored[j] = true;
  }
  const std::string_view index_columns = pandas_index_columns(schema->metadata);
  for (Index j = 0; j < size_of(names); ++j) {
    ColumnShape& column = shape.columns.emplace_back();
    column.name = names[j];
    column.is_index = index_columns.find(concat('"', names[j], '"')) != std::string_view::npos;
    columns_.emplace_back(*schema->children[j], ignored[j]).describe(column);
  }
}

void ArrowSource::check_call(int code) const {
  if (code == 0) return;
  const char* message =
      stream_.get_last_error == nullptr ? nullptr : stream_.get_last_error(&stream_);
  fail(Fault::io, "the Arrow stream failed with error ", code, message == nullptr ? "" : ": ",
       message == nullptr ? "" : message);
}

/// Returns whether `batch_` has a row that is not yet used.
bool ArrowSource::load_batch() {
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

RawTable ArrowSource::read(Index cells, Progress& progress) {
  constexpr Index kCellsBetweenPolls = 1'000'000;
  constexpr Index kLeastRows = 64;
  const Index wanted = std::max(kLeastRows, cells / size_of(columns_));
  Index rows = 0;
  while (rows < wanted && load_batch()) {
    const Index count = std::min({wanted - rows, batch_->length - used_,
                                  kLeastRows + kCellsBetweenPolls / size_of(columns_)});
    for (Index j = 0; j < size_of(columns_); ++j)
      columns_[j].append(*batch_->children[j], batch_->offset + used_, count, shape.columns[j]);
    used_ += count;
    rows += count;
    progress.poll();
  }
  RawTable raw;
  raw.last = !load_batch();
  raw.lines = first_indices(rows);
  for (Index& line : raw.lines) line += rows_ + 1;
  for (Index j = 0; j < size_of(columns_); ++j)
    raw.columns.push_back(columns_[j].take(shape.columns[j]));
  for (RawColumn& column : raw.columns) {
    if (!missing_.empty()) clear_missing(column, missing_);
  }
  rows_ += rows;
  return raw;
}

}  // namespace gbfrs
