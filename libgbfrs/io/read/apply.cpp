#include "io/read/apply.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"
#include "io/read/arff_syntax.h"
#include "io/read/assemble.h"
#include "io/read/csv_layout.h"
#include "io/read/formats.h"
#include "io/read/libsvm.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

/// Copies one file with the columns of one selection.
class ColumnCopier {
 public:
  ColumnCopier(const Selection& selection, TextSource& source, const Options& options,
               const std::function<void(std::string_view)>& write)
      : selection_(selection), source_(source), options_(options), write_(write) {
    for (const Step& step : selection.selected) {
      chosen_.push_back(selection.features[step.feature].name);
    }
  }

  void run() {
    const FileFormat format = format_of(source_, options_);
    if (format == FileFormat::csv) copy_csv();
    if (format == FileFormat::arff) copy_arff();
    if (format == FileFormat::libsvm) copy_libsvm();
    write_(out_);
  }

 private:
  void end_row(std::string_view line_end) {
    out_ += line_end;
    if (out_.size() < kPieceBytes) return;
    write_(out_);
    out_.clear();
  }

  [[noreturn]] static void refuse_missing(const std::vector<std::string>& missing) {
    fail(Fault::data, "the file lacks ", counted(size_of(missing), "column"),
         " of the selection: ", some_of(missing));
  }

  /// The places of the chosen columns among `names`, and last that of the label if it is there.
  Indices find_columns(const std::vector<std::string>& names) const {
    const NameIndex index(names);
    Dictionary known;
    for (const FeatureSummary& feature : selection_.features) known.add(feature.name);
    known.add(selection_.label_name);
    // Another letter case will do, unless that is the name of another column.
    const auto find = [&](const std::string& name) -> Index {
      const Indices found = index.spelled(name);
      if (found.size() != 1) return -1;
      return names[found[0]] == name || known.find(names[found[0]]) < 0 ? found[0] : -1;
    };
    Indices places;
    std::vector<bool> taken(names.size());
    std::vector<std::string> missing;
    for (const std::string& name : chosen_) {
      const Index place = find(name);
      if (place < 0 || taken[place]) {
        missing.push_back(in_quotes(name));
      } else {
        places.push_back(place);
        taken[place] = true;
      }
    }
    if (!missing.empty()) refuse_missing(missing);
    const Index label = options_.is("label", "")
                            ? find(selection_.label_name)
                            : column_by_option(index, size_of(names), options_, "label");
    if (label >= 0 && !taken[label]) places.push_back(label);
    return places;
  }

  /// Without a header, places are all there is to go by, so the number of columns must agree.
  Indices find_unnamed_columns(const CsvLayout& layout) const {
    const Index features = size_of(selection_.features);
    std::vector<std::string> names = layout.names;
    const bool unnamed = std::all_of(chosen_.begin(), chosen_.end(),
                                     [](const std::string& name) { return index_in(name) >= 0; });
    if (unnamed && layout.width() == features) {
      for (Index j = 0; j < features; ++j) names[j] = selection_.features[j].name;
      std::vector<std::string> warnings;
      make_names_unique(names, warnings);
    } else if (unnamed && layout.width() != features + 1) {
      fail(Fault::data, "the file has no header and ", counted(layout.width(), "column"),
           ", but the selection was made from ", counted(features, "feature"), " and a label");
    }
    return find_columns(names);
  }

  /// The 7 of the name x7, or -1.
  static Index index_in(const std::string& name) {
    Index index = -1;
    if (!name.empty()) std::from_chars(name.data() + 1, name.data() + name.size(), index);
    return name == concat('x', index) ? index : -1;
  }

  template <class Cell>
  void append_cells(const Indices& places, char delimiter, Cell cell) {
    for (const Index& place : places) {
      if (&place != places.data()) out_ += delimiter;
      out_ += cell(place);
    }
  }

  void copy_csv() {
    const CsvLayout layout = find_csv_layout(source_, options_, chosen_);
    const Indices places =
        layout.header.empty() ? find_unnamed_columns(layout) : find_columns(layout.names);
    const char delimiter = layout.syntax.delimiter();
    // Excel takes a file without the mark for one in the local code page.
    if (source_.had_byte_order_mark()) out_ = "\xEF\xBB\xBF";
    if (!layout.header.empty()) {
      append_cells(places, delimiter,
                   [&](Index j) -> std::string_view { return layout.header[j]; });
      end_row(layout.line_end);
    }
    CsvRecord record;
    Index totals = 0;
    std::size_t held = std::string::npos;  // where a row starts that is dropped if it is the last
    while (const std::size_t size = layout.syntax.end_of_records(source_, 0, kPieceBytes)) {
      Index line = source_.line();
      for (std::string_view text = source_.peek(size); !text.empty();) {
        layout.syntax.read_record(text, line, record);
        if (!record.shape.is_row(layout.width(), record.line)) continue;
        const std::size_t start = out_.size();
        append_cells(places, delimiter, [&](Index j) { return record.fields[j].raw; });
        if (out_.size() == start) out_ += "\"\"";  // a blank line would be no row
        held = record.shape.is_total() && ++totals == 1 ? start : std::string::npos;
        out_ += record.raw.substr(record.raw.find_last_not_of("\r\n") + 1);
        if (held == std::string::npos) end_row("");
      }
      source_.advance(size, line - source_.line());
    }
    out_.resize(std::min(held, out_.size()));
  }

  void append_sparse_row(const ArffRow& row, const Indices& new_place) {
    std::vector<ArffCell> cells;
    for (const ArffCell& cell : row.cells) {
      if (new_place[cell.column] >= 0) cells.push_back({new_place[cell.column], cell.raw});
    }
    std::sort(cells.begin(), cells.end(), [](auto& a, auto& b) { return a.column < b.column; });
    out_ += '{';
    append_cells(first_indices(size_of(cells)), ',',
                 [&](Index i) { return concat(cells[i].column, ' ', cells[i].raw); });
    out_ += '}';
  }

  void copy_arff() {
    const ArffHeader header = read_arff_header(source_);
    std::vector<std::string> names;
    for (const ArffAttribute& attribute : header.attributes) names.push_back(attribute.name);
    const Indices places = find_columns(names);
    Indices new_place(names.size(), -1);
    out_ = header.relation;
    for (Index i = 0; i < size_of(places); ++i) {
      new_place[places[i]] = i;
      out_ += header.attributes[places[i]].declaration;
    }
    out_ += header.data;
    const std::string line_end = header.data.substr(header.data.find_last_not_of("\r\n") + 1);
    for (ArffRow row; read_arff_row(source_, size_of(names), row); end_row(line_end)) {
      if (row.sparse) {
        append_sparse_row(row, new_place);
      } else {
        append_cells(places, ',',
                     [&](Index j) { return row.cells[j].raw.empty() ? "?" : row.cells[j].raw; });
      }
      if (!row.weight.empty()) out_ += concat(",{", row.weight, '}');
    }
  }

  /// The indices stay as they are, since they are the columns' names. One that no row has is a
  /// column of zeros, not a missing one.
  void copy_libsvm() {
    Indices kept;
    std::vector<std::string> missing;
    for (const std::string& name : chosen_) {
      kept.push_back(index_in(name));
      if (kept.back() < 0 && name != kLibsvmLabelName) missing.push_back(in_quotes(name));
    }
    if (!missing.empty()) refuse_missing(missing);
    kept.push_back(index_in(selection_.label_name));
    std::sort(kept.begin(), kept.end());
    for (LibsvmRow row; read_libsvm_row(source_, row); end_row(row.line_end)) {
      out_ += row.label;
      for (const LibsvmCell& cell : row.cells) {
        if (!std::binary_search(kept.begin(), kept.end(), cell.index)) continue;
        out_ += ' ';
        out_ += cell.raw;
      }
    }
  }

  const Selection& selection_;
  TextSource& source_;
  const Options& options_;
  const std::function<void(std::string_view)>& write_;
  std::vector<std::string> chosen_;
  std::string out_;
};

}  // namespace

void apply_selection(const Selection& selection, const std::string& input_path,
                     const std::string& output_path, const Options& options, Progress& progress) {
  progress.begin("applying", 1);
  std::optional<InputFile> input(std::in_place, input_path);
  OutputFile output(output_path);
  TextSource source(*input, options, progress);
  ColumnCopier(selection, source, options, [&](std::string_view text) {
    output.write(text);
  }).run();
  input.reset();  // Windows cannot replace a file that is open
  output.commit();
}

void apply_selection_bytes(const Selection& selection, std::string_view bytes,
                           const std::function<void(std::string_view)>& write,
                           const Options& options, Progress& progress) {
  progress.begin("applying", 1);
  TextSource source(bytes, options, progress);
  ColumnCopier(selection, source, options, write).run();
}

}  // namespace gbfrs
