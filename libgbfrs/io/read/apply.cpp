#include "io/read/apply.h"

#include <algorithm>
#include <map>

#include "base/error.h"
#include "base/unicode.h"
#include "io/file/text_output.h"
#include "io/read/arff_syntax.h"
#include "io/read/csv/csv_delimiter.h"
#include "io/read/csv/csv_footer.h"
#include "io/read/csv/series_matrix.h"
#include "io/read/csv/transposed.h"
#include "io/read/formats.h"
#include "io/read/libsvm.h"
#include "io/read/limits.h"
#include "io/read/typing/column_roles.h"

namespace gbfrs {
namespace {

/// A weight says how much a row mattered to the selection, and not what the row is.
bool is_kept_role(const RowRole* role) {
  return role != nullptr && role != find_row_role("weights");
}

/// Copies one file with the columns of one selection.
class ColumnCopier {
 public:
  ColumnCopier(const Selection& selection, TextSource& source, const Options& options,
               const std::function<void(std::string_view)>& write)
      : selection_(selection), source_(source), options_(options), write_(write) {
    for (const Step& step : selection.selected) {
      chosen_.push_back(selection.feature(step.feature).name);
    }
  }

  void run() {
    const FileFormat format = format_of(source_, options_);
    if (format == FileFormat::csv) is_transposed() ? copy_transposed(false) : copy_csv();
    if (format == FileFormat::series_matrix) copy_transposed(true);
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

  /// An option of this call, or else of the one that made the selection.
  std::string setting(const char* option) const {
    return (options_.text(option).empty() ? selection_.options : options_).text(option);
  }

  /// The columns that are kept beside the chosen ones and the label, if the file has them.
  std::vector<std::string> companions() const {
    std::vector<std::string> names;
    for (const FeatureSummary& feature : selection_.features) {
      if (feature.left_out == "adjust") names.push_back(feature.name);
    }
    for (const FeatureSummary& feature : selection_.features) {
      if (is_kept_role(find_row_role(feature.left_out))) names.push_back(feature.name);
    }
    for (const RowRole& role : row_roles()) {
      if (is_kept_role(&role) && !setting(role.option).empty())
        names.push_back(setting(role.option));
    }
    return names;
  }

  std::vector<std::string> labels() const {
    return selection_.outcomes.empty() ? std::vector{selection_.label_name} : selection_.outcomes;
  }

  /// A selection from a transposed file may be applied to an ordinary one, which names a chosen
  /// feature near its start.
  bool is_transposed() const {
    if (options_.transpose) return true;
    if (!selection_.options.transpose) return false;
    const std::string_view first = source_.peek(1);
    return std::any_of(chosen_.begin(), chosen_.end(), [first](const std::string& name) {
      return first.find(name) == std::string_view::npos;
    });
  }

  /// The places among `names` of the chosen columns, and of those others that are there.
  Indices find_columns(const std::vector<std::string>& names) const {
    const NameIndex index(names);
    Dictionary known;
    for (const FeatureSummary& feature : selection_.features) known.add(feature.name);
    for (const std::string& name : labels()) known.add(name);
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
    const auto keep = [&](Index place) {
      if (place >= 0 && !taken[place]) places.push_back(place);
      if (place >= 0) taken[place] = true;
    };
    // The samples' names are all that ties the rows to their labels.
    const bool labels_apart = !setting("labels").empty();
    if (labels_apart && !taken[0]) places.insert(places.begin(), 0);
    taken[0] = taken[0] || labels_apart;
    for (const std::string& name : companions()) keep(find(name));
    const Indices named = labels_apart ? Indices() : label_columns(index, options_);
    for (const Index place : named) keep(place);
    for (const std::string& name : labels()) keep(named.empty() ? find(name) : -1);
    return places;
  }

  /// Without a header, places are all there is to go by, so the number of columns must agree.
  Indices find_unnamed_columns(const CsvLayout& layout) const {
    const Index features = selection_.feature_count();
    std::vector<std::string> names = layout.shape.names();
    const bool unnamed = std::all_of(chosen_.begin(), chosen_.end(), [](const std::string& name) {
      return index_in_name(name) >= 0;
    });
    if (unnamed && layout.width() == features) {
      for (Index j = 0; j < features; ++j) names[j] = selection_.feature(j).name;
      std::vector<std::string> warnings;
      make_names_unique(names, warnings);
    } else if (unnamed && layout.width() != features + size_of(labels())) {
      fail(Fault::data, "the file has no header and ", counted(layout.width(), "column"),
           ", but the selection was made from ", counted(features, "feature"), " and ",
           labels().size() == 1 ? "a label" : counted(size_of(labels()), "label"));
    }
    return find_columns(names);
  }

  template <class Cell>
  void append_cells(const Indices& places, char delimiter, Cell cell) {
    for (const Index& place : places) {
      if (&place != places.data()) out_ += delimiter;
      out_ += cell(place);
    }
  }

  void keep_byte_order_mark() {
    // Excel takes a file without the mark for one in the local code page.
    if (source_.had_byte_order_mark()) out_ = "\xEF\xBB\xBF";
  }

  void copy_csv() {
    const CsvSyntax syntax = find_csv_syntax(source_, options_);
    const CsvLayout layout = find_csv_layout(source_, syntax, options_, chosen_);
    const Indices places =
        layout.header.empty() ? find_unnamed_columns(layout) : find_columns(layout.shape.names());
    keep_byte_order_mark();
    for (const auto& row : layout.header) {
      append_cells(places, syntax.delimiter(), [&](Index j) -> std::string_view { return row[j]; });
      end_row(layout.line_end);
    }
    Footer footer;
    std::vector<std::size_t> held;  // where the rows start that are dropped if they are the last
    CsvRecords records(source_, syntax);
    for (CsvRecord record; records.next(record);) {
      if (starts_with_line(record.raw, layout.header_line)) continue;
      if (!record.shape.is_row(layout.width(), record.line, layout.least_fields())) continue;
      if (size_of(record.fields) < layout.width()) record.fields.resize(layout.width());
      for (const CsvField& field : record.fields) {
        if (field.form == CsvField::Form::plain) continue;
        syntax.swallows_rows(field, layout.width(), record.line);
      }
      const std::size_t start = out_.size();
      append_cells(places, syntax.delimiter(), [&](Index j) { return record.fields[j].raw; });
      if (out_.size() == start) out_ += syntax.empty_field();  // a blank line would be no row
      out_ += record.raw.substr(record.raw.find_last_not_of("\r\n") + 1);
      footer.see(Footer::kind_of_row(record.shape), record.line);
      held.push_back(start);
      if (footer.pending()) continue;
      held.clear();
      end_row("");
    }
    if (footer.rows() > 0) out_.resize(held[0]);
  }

  /// Keeps the first row, and whole rows in place of columns.
  void copy_transposed(bool series_matrix) {
    keep_byte_order_mark();
    if (series_matrix) out_ += read_series_head(source_).text;
    const CsvLayout layout = find_transposed_layout(source_, options_, series_matrix);
    Dictionary wanted;
    for (const auto& names :
         {chosen_, companions(), labels(), options_.outcomes, {setting("label")}}) {
      for (const std::string& name : names) wanted.add(fold_case(name));
    }
    // A row's name is known only once all are, so any that may be wanted is kept until then.
    const auto may_be_wanted = [&](const std::string& name) {
      const auto starts = [&](const std::string& other) { return other.rfind(name + '_', 0) == 0; };
      return name.empty() || wanted.find(fold_case(name)) >= 0 ||
             std::any_of(chosen_.begin(), chosen_.end(), starts);
    };
    const bool unnamed = parse_number(layout.shape.columns[0].name).has_value();
    std::vector<std::string> names = {unnamed ? "" : layout.shape.columns[0].name};
    std::map<Index, std::string> rows;
    rows[0] = join(layout.header[0], std::string(1, layout.syntax.delimiter())) + layout.line_end;
    for_each_transposed_row(source_, layout, series_matrix, [&](const CsvRecord& record) {
      names.push_back(unnamed ? "" : compose_accents(record.fields[0].value()));
      if (may_be_wanted(names.back())) rows[size_of(names) - 1] = record.raw;
    });
    std::vector<std::string> warnings;
    make_names_unique(names, warnings);
    Indices places = find_columns(names);
    if (!unnamed) {
      places.erase(std::remove(places.begin(), places.end(), 0), places.end());
      places.insert(places.begin(), 0);
    }
    for (const Index place : places) out_ += rows[place];
    if (series_matrix) out_ += concat(kSeriesTableEnd, layout.line_end);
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

  /// Moves MEKA's labels to where its -C expects them, and corrects their number.
  static std::string relation_for(const ArffHeader& header, Indices& places) {
    const MekaLabels labels(header.relation);
    const Index width = size_of(header.attributes);
    if (labels.count == 0 || labels.count >= width || labels.count <= -width)
      return header.relation;
    const bool first = labels.count > 0;
    const Index border = first ? labels.count : width + labels.count;
    const auto middle = std::stable_partition(places.begin(), places.end(),
                                              [border](Index j) { return j < border; });
    const Index count = first ? middle - places.begin() : middle - places.end();
    return std::string(header.relation).replace(labels.start, labels.length, concat(count));
  }

  void copy_arff() {
    const ArffHeader header = read_arff_header(source_);
    std::vector<std::string> names;
    for (const ArffAttribute& attribute : header.attributes) names.push_back(attribute.name);
    Indices places = find_columns(names);
    Indices new_place(names.size(), -1);
    out_ = relation_for(header, places);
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
      kept.push_back(index_in_name(name));
      if (kept.back() < 0 && name != kLibsvmLabelName) missing.push_back(in_quotes(name));
    }
    if (!missing.empty()) refuse_missing(missing);
    const Index first = kept.empty() ? 1 : std::max<Index>(kept[0], 0);
    for (const std::string& name : labels()) kept.push_back(index_in_name(name));
    for (const std::string& name : companions()) kept.push_back(index_in_name(fold_case(name)));
    std::sort(kept.begin(), kept.end());
    LibsvmRows rows(source_);
    for (LibsvmRow row; rows.next(row); end_row(row.line_end)) {
      const std::size_t start = out_.size();
      out_ += row.lead;
      for (const LibsvmCell& cell : row.cells) {
        if (!std::binary_search(kept.begin(), kept.end(), cell.index)) continue;
        out_ += ' ';
        out_ += cell.raw;
      }
      if (out_.size() == start) out_ += concat(' ', first, ":0");  // a blank line would be no row
      if (!row.comment.empty()) out_ += concat(' ', row.comment);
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
  TextOutput output(output_path);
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
