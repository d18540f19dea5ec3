#include "io/read/batch_source.h"

#include <algorithm>

#include "base/error.h"
#include "io/read/csv/series_matrix.h"
#include "io/read/csv/transposed.h"
#include "io/read/formats.h"

namespace gbfrs {

FileFormat format_of(TextSource& source, const Options& options) {
  const InputFormat asked = options.input_format;
  const bool open = asked == InputFormat::automatic;
  if (asked == InputFormat::arff || (open && looks_like_arff(source))) return FileFormat::arff;
  if (open && looks_like_series_matrix(source)) return FileFormat::series_matrix;
  if (asked == InputFormat::libsvm || (open && looks_like_libsvm(source)))
    return FileFormat::libsvm;
  return FileFormat::csv;
}

BatchSource::BatchSource(TextSource& text, const Options& options, Progress& progress,
                         const ForEach& for_each, const std::vector<std::string>* wanted)
    : text_(text), for_each_(for_each), missing_(options) {
  const FileFormat format = format_of(text, options);
  const bool series = format == FileFormat::series_matrix;
  const bool transposed = series || options.transpose;
  if (transposed && !series && format != FileFormat::csv) {
    fail(Fault::option, option_flag("transpose"),
         " is for CSV and TSV files, not for ARFF or LIBSVM");
  }
  std::optional<SideTable> side;
  if (series) side = read_series_head(text).samples;
  if (!options.labels.empty()) {
    if (format == FileFormat::libsvm) {
      fail(Fault::option, option_flag("labels"),
           " matches samples by name, and a LIBSVM file has no names");
    }
    side = read_side_table(options, for_each);
    labels_checksum_ = side->checksum;
  }
  // The wanted columns take the place of the labels, in the header and in a side table.
  Options asked = options;
  if (wanted != nullptr) asked.outcomes = *wanted;
  const EmptyRows empty_rows = wanted != nullptr ? EmptyRows::kept : EmptyRows::skipped;
  const SideTable* samples = side ? &*side : nullptr;
  reader_ = transposed ? open_transposed(text, options, series, samples, progress, for_each)
            : format == FileFormat::csv  ? open_csv(text, asked, for_each, empty_rows)
            : format == FileFormat::arff ? open_arff(text, options)
                                         : open_libsvm(text, options);
  if (format == FileFormat::csv && shape().columns.size() == 1 && wanted == nullptr &&
      !text.peek(1).empty()) {
    fail(Fault::data, "the table has no features: the file has only one column. If it has more, ",
         "give ", option_flag("delimiter"));
  }
  for (const std::string& mark : shape().missing_marks) missing_.add(mark);
  if (side && wanted != nullptr) {
    const NameIndex own(shape().names());
    const NameIndex others(side->shape.names());
    const auto is_not_joined = [&](const std::string& name) {
      return own.has(name) || !others.has(name);
    };
    std::vector<std::string>& joined = asked.outcomes;
    joined.erase(std::remove_if(joined.begin(), joined.end(), is_not_joined), joined.end());
    if (joined.empty()) side.reset();
  }
  if (side) labels_.emplace(std::move(*side), shape(), asked);
}

RawTable BatchSource::read(Index cells) {
  RawTable batch = reader_->read(cells);
  rows_ += batch.rows();
  if (rows_ == 0) fail(Fault::data, "the file has no rows of data");
  if (labels_) labels_->join(batch);
  if (!missing_.empty()) {
    for_each_column(size_of(batch.columns), for_each_,
                    [&](Index j) { clear_missing(batch.columns[j], missing_); });
  }
  if (!batch.last) return batch;
  if (labels_) labels_->finish(shape());
  if (text_.had_trailing_bytes()) {
    shape().warnings.emplace_back("other bytes follow the gzip archive, and were passed over");
  }
  if (text_.guessed_encoding()) {
    shape().warnings.push_back(concat(
        "the file is not UTF-8, so it was read as Windows-1252; if names come out wrong, save it "
        "as UTF-8 (",
        option_flag("encoding", "windows-1252"), " confirms the guess)"));
  }
  return batch;
}

}  // namespace gbfrs
