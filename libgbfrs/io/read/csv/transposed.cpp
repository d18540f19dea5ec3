#include "io/read/csv/transposed.h"

#include <set>
#include <utility>

#include "base/error.h"
#include "data/roles/identifiers.h"
#include "io/read/csv/csv_delimiter.h"
#include "io/read/csv/csv_head.h"
#include "io/read/csv/series_matrix.h"
#include "io/read/formats.h"
#include "io/read/limits.h"
#include "io/read/typing/column_roles.h"

namespace gbfrs {
namespace {

/// The text of a file turned around: line i holds what was column i.
class TurnedText {
 public:
  explicit TurnedText(const CsvLayout& layout)
      : delimiter_(layout.syntax.delimiter()),
        lines_(layout.header[0]),
        numbers_(lines_.size()),
        worded_(lines_.size()) {}

  void add_row(const CsvRecord& record) {
    constexpr Index kRowsToJudge = 50;
    check_column_limit(++rows_ + 1, record.line);
    for (std::size_t j = 0; j < lines_.size(); ++j) {
      lines_[j] += delimiter_;
      lines_[j] += record.fields[j].raw;
      if (rows_ > kRowsToJudge) continue;
      const CellKind kind = kind_of_cell(record.fields[j].text);
      numbers_[j] += kind == CellKind::number ? 1 : kind == CellKind::word ? -1 : 0;
      worded_[j] = worded_[j] || kind == CellKind::word;
    }
  }

  Index rows() const { return rows_; }

  /// The columns that are no samples: those of words among columns of numbers, such as a gene's
  /// description, and those that the samples' labels show to be notes.
  std::vector<bool> annotations(const FileShape& file, const SideTable* samples) const {
    std::vector<bool> notes(lines_.size());
    if (samples != nullptr) notes = find_notes(*samples, file.names(), worded_);
    const auto is_words = [](Index lead) { return lead < 0; };
    if (2 * std::count_if(numbers_.begin() + 1, numbers_.end(), is_words) < size_of(lines_) - 1) {
      for (Index j = 1; j < size_of(lines_); ++j) notes[j] = notes[j] || is_words(numbers_[j]);
    }
    return notes;
  }

  void drop(Index column) { lines_[column].clear(); }

  /// Adds an empty feature of this name, for the option ignore to find.
  void add_empty_row(const std::string& raw_name, const std::string& empty_field) {
    for (std::string& line : lines_) {
      if (!line.empty())
        line += concat(delimiter_, &line == lines_.data() ? raw_name : empty_field);
    }
  }

  std::string release() && {
    std::size_t size = 0;
    for (const std::string& line : lines_) size += line.size() + 1;
    std::string text;
    text.reserve(size);
    for (std::string& line : lines_) text.append(std::exchange(line, {})) += '\n';
    return text;
  }

 private:
  char delimiter_;
  std::vector<std::string> lines_;
  Indices numbers_;           // for each column, the lead of numbers over words in the first rows
  std::vector<bool> worded_;  // whether it has a word there
  Index rows_ = 0;
};

/// Whether the first row of a transposed file holds the samples' names.
bool names_samples(const CsvLayout& layout, const Options& options) {
  if (options.header != HasHeader::automatic) return options.header == HasHeader::yes;
  const FileShape& file = layout.shape;
  if (file.unnamed_first || is_identifier_name(file.columns[0].name)) return true;
  Dictionary names;
  bool words = false;
  for (Index j = 1; j < layout.width(); ++j) {
    names.add(layout.header[0][j]);
    words = words || kind_of_cell(file.columns[j].name) == CellKind::word;
  }
  return words && names.size() == layout.width() - 1 &&
         judge_label_name(file.columns[0].name) == LabelName::none;
}

class TransposedReader : public RawReader {
 public:
  TransposedReader(TextSource& source, const Options& options, bool series_matrix,
                   const SideTable* samples, Progress& progress, const ForEach& for_each) {
    const CsvLayout original = find_transposed_layout(source, options, series_matrix);
    TurnedText turned(original);
    // The items of the option ignore that name no feature may name columns of the file.
    std::set<std::string, std::less<>> ignored(options.ignore.begin(), options.ignore.end());
    for_each_transposed_row(source, original, series_matrix, [&](const CsvRecord& record) {
      turned.add_row(record);
      if (!ignored.empty()) ignored.erase(record.fields[0].value());
    });
    if (turned.rows() == 0) {
      fail(Fault::data, series_matrix ? "the GEO series matrix has no values; for sequencing data "
                                        "they are in the series' supplementary files"
                                      : "the file has only one row, and so no features");
    }
    std::vector<std::string> annotations;
    const std::vector<bool> notes = turned.annotations(original.shape, samples);
    for (Index j = 1; j < original.width(); ++j) {
      const std::string& name = original.shape.columns[j].name;
      const bool named = ignored.count(name) > 0;
      if (notes[j] || named) turned.drop(j);
      if (named) {
        turned.add_empty_row(original.header[0][j], original.syntax.empty_field());
      } else if (notes[j]) {
        annotations.push_back(in_quotes(name));
      }
    }
    text_ = std::move(turned).release();

    Options plain;
    plain.set("skip", "0");
    plain.set("encoding", "utf-8");
    plain.decimal = options.decimal;
    // Only a number in the corner shows that the features have no names.
    const bool unnamed = kind_of_cell(original.shape.columns[0].name) == CellKind::number;
    plain.set("header", unnamed ? "no" : "yes");
    source_.emplace(text_, plain, progress);
    reader_ = open_csv(*source_, find_csv_layout(*source_, original.syntax, plain, {}), for_each);

    shape = std::exchange(reader_->shape, {});
    shape.transposed = true;
    if (!unnamed && names_samples(original, options)) shape.columns[0].left_out = "identifier";
    for (const std::string& warning : original.shape.warnings) {
      if (warning.find("titles") != std::string::npos) shape.warnings.push_back(warning);
    }
    if (!annotations.empty()) {
      shape.warnings.push_back("left out as notes on the features, not samples: " +
                               some_of(annotations));
    }
  }

  /// All of the text is in memory, and batches of few and very wide rows would only cost time.
  RawTable read(Index /*cells*/) override {
    std::swap(shape, reader_->shape);
    RawTable batch = reader_->read(kWholeFile);
    std::swap(shape, reader_->shape);
    return batch;
  }

 private:
  std::string text_;
  std::optional<TextSource> source_;
  std::unique_ptr<RawReader> reader_;
};

}  // namespace

CsvLayout find_transposed_layout(TextSource& source, Options options, bool series_matrix) {
  options.transpose = true;
  const CsvSyntax syntax = series_matrix ? CsvSyntax('\t') : find_csv_syntax(source, options);
  if (series_matrix) options.skip = Index{0};
  return find_csv_layout(source, syntax, options, {});
}

void for_each_transposed_row(TextSource& source, const CsvLayout& layout, bool series_matrix,
                             const std::function<void(const CsvRecord&)>& use) {
  CsvRecords records(source, layout.syntax);
  for (CsvRecord record; records.next(record);) {
    if (series_matrix && record.shape.first_text == kSeriesTableEnd) {
      // Only the end of a gzip archive shows whether it is whole.
      while (records.next(record)) continue;
      return;
    }
    if (record.shape.is_row(layout.width(), record.line, layout.width())) use(record);
  }
  if (series_matrix) {
    fail(Fault::data, "the GEO series matrix is cut short: it has no line ", kSeriesTableEnd);
  }
}

std::unique_ptr<RawReader> open_transposed(TextSource& source, const Options& options,
                                           bool series_matrix, const SideTable* samples,
                                           Progress& progress, const ForEach& for_each) {
  return std::make_unique<TransposedReader>(source, options, series_matrix, samples, progress,
                                            for_each);
}

}  // namespace gbfrs
