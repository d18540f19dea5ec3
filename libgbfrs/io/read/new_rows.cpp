#include "io/read/new_rows.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "base/error.h"
#include "io/read/batch_source.h"
#include "io/read/libsvm.h"

namespace gbfrs {

Options options_for_new_rows(const Options& call, const Options& training) {
  Options options = call;
  options.label.clear();
  options.outcomes.clear();
  options.adjust.clear();
  for (const RowRole& role : row_roles()) options.set(role.option, "");
  options.missing.insert(options.missing.end(), training.missing.begin(), training.missing.end());
  return options;
}

TrainedColumns::TrainedColumns(const std::vector<Column>& inputs, FileShape& file,
                               const Options& options)
    : inputs_(inputs), file_(file), options_(options), missing_(options) {
  const NameIndex names(file.names());
  Dictionary own;
  for (const Column& input : inputs) {
    own.add(input.name);
    notations_.emplace_back(input.notation);
  }
  std::vector<std::string> lacking;
  std::unordered_set<Index> taken;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const std::string& name = inputs[i].name;
    // Another letter case will do, unless that is the name of another input.
    const Indices found = names.spelled(name);
    const bool named = found.size() == 1 && (names.has(name) || own.find(names.name(found[0])) < 0);
    Index place = named ? found[0] : -1;
    if (file.numbered) place = index_in_name(name);
    if (file.headerless && notations_[i].columns > 0) place = place_without_header(i);
    if (place < 0 || !taken.insert(place).second) lacking.push_back(in_quotes(name));
    places_.push_back(place);
  }
  if (!lacking.empty()) {
    const bool turned =
        std::any_of(file.first_cells.begin(), file.first_cells.end(),
                    [&own](const std::string& cell) { return own.find(cell) >= 0; });
    fail(Fault::data, file.is_file ? "the file" : "the table", " lacks ",
         counted(size_of(lacking), "column"), " of the model: ", some_of(lacking),
         turned && !file.transposed
             ? concat(". If it has a feature in each row, give ", option_flag("transpose"))
             : "");
  }
  if (file.numbered) return;
  for (ColumnShape& column : file.columns) column.ignored = true;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    ColumnShape& column = file.columns[places_[i]];
    column.ignored = column.sparse = column.ordered = false;
    column.spelled = column.spelled || inputs[i].type != FeatureType::numeric;
    column.notation = &notations_[i];
    if (column.mark == kNoMark && notations_[i].decimal_comma) column.mark = ',';
  }
}

/// Places are all there is to go by, so the file has the training's columns, with or without
/// labels.
Index TrainedColumns::place_without_header(std::size_t input) const {
  const Notation& notation = notations_[input];
  const Index width = size_of(file_.columns);
  if (width != notation.columns && width != notation.columns - notation.labels) {
    fail(Fault::data, "the file has no header and ", counted(width, "column"),
         ", but the model was fitted on ", counted(notation.columns - notation.labels, "feature"),
         " and ", counted(notation.labels, "label"));
  }
  const Index place = index_in_name(inputs_[input].name) - 1 -
                      (width == notation.columns ? 0 : notation.labels_before);
  return place < width ? place : -1;
}

Column TrainedColumns::read(RawTable& raw, std::size_t input) const {
  const Index j = places_[input];
  ColumnReading reading;
  if (inputs_[input].type == FeatureType::numeric) {
    ColumnProfile profile;
    profile.add(raw.columns[j], raw.lines, true);
    ColumnType type = type_column(profile, file_, j, ColumnUse::trained, options_);
    if (!type.refusal.empty()) fail(Fault::data, type.refusal);
    reading = std::move(type.reading);
  } else {
    const std::vector<std::string>& levels = inputs_[input].levels;
    reading.kind = ColumnReading::Kind::categories;
    reading.blank_is_level = std::count(levels.begin(), levels.end(), kBlankLevel) > 0;
  }
  Column column = read_column(std::move(raw.columns[j]), reading, missing_);
  for (Index row = 0; row < raw.rows(); ++row) {
    if (!std::isinf(column.cells.at(row))) continue;
    fail(Fault::data, cell_place(file_, raw.lines[row], j), " is infinite; ",
         option_text("missing", {"inf", "-inf"}), " takes such cells as missing");
  }
  return column;
}

/// An index that no row has is a column of zeros, and not a missing one.
void TrainedColumns::add_numbered(const SparseRows& rows, Table& table) const {
  std::unordered_map<Index, std::vector<double>> cells;
  for (const Index index : places_) cells[index].resize(table.rows);
  for (Index row = 0; row < table.rows; ++row) {
    for (Index k = rows.starts[row]; k < rows.starts[row + 1]; ++k) {
      const auto column = cells.find(rows.columns[k]);
      if (column != cells.end()) column->second[row] = rows.cells[k];
    }
  }
  for (std::size_t i = 0; i < inputs_.size(); ++i) {
    table.columns[i].cells = Cells::owning(std::move(cells[places_[i]]));
  }
}

Table TrainedColumns::assemble(RawTable raw, Index first_row, const ForEach& for_each) const {
  Table table;
  table.rows = raw.rows();
  table.first_row = first_row;
  table.is_read = true;
  table.columns.resize(inputs_.size());
  if (file_.numbered) {
    add_numbered(raw.sparse, table);
  } else {
    for_each(size_of(inputs_), [&](Index i) { table.columns[i] = read(raw, i); });
  }
  for (std::size_t i = 0; i < inputs_.size(); ++i) table.columns[i].name = inputs_[i].name;
  if (file_.is_file && !file_.transposed) table.lines = std::move(raw.lines);
  return table;
}

void read_new_rows(TextSource& text, const std::vector<Column>& inputs, const Options& options,
                   Index cells, const std::function<void(Table)>& use, Progress& progress,
                   const ForEach& for_each) {
  const std::vector<std::string> names = names_of_columns(inputs);
  BatchSource source(text, options, progress, for_each, &names);
  const TrainedColumns columns(inputs, source.shape(), options);
  Index first_row = 0;
  for (bool last = false; !last;) {
    RawTable raw = source.read(cells);
    last = raw.last;
    const Index rows = raw.rows();
    if (rows > 0) use(columns.assemble(std::move(raw), first_row, for_each));
    first_row += rows;
  }
}

}  // namespace gbfrs
