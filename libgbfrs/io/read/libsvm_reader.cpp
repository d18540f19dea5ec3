#include <algorithm>
#include <map>

#include "base/error.h"
#include "base/unicode.h"
#include "io/read/formats.h"
#include "io/read/libsvm.h"
#include "io/read/limits.h"
#include "io/read/typing/column_reading.h"

namespace gbfrs {
namespace {

/// The labels of a multi-label file are the columns class_1, class_2, ...
constexpr std::string_view kLabelSetPrefix = "class_";

/// Its first column is the label. Features that an option gives a row role follow, and all others
/// stay sparse under their indices.
class LibsvmReader : public RawReader {
 public:
  /// With `label_sets`, a row may have several labels or none.
  LibsvmReader(LibsvmRows rows, const Options& options, bool label_sets)
      : rows_(rows), missing_(options), label_sets_(label_sets) {
    shape.numbered = true;
    shape.columns.emplace_back().name = kLibsvmLabelName;
    for (const RowRole& role : row_roles()) {
      const std::string name = fold_case(options.text(role.option));
      const Index index = index_in_name(name);
      if (index < 0 || std::count(taken_out_.begin(), taken_out_.end(), index) > 0) continue;
      taken_out_.push_back(index);
      shape.columns.emplace_back().name = name;
    }
    more_ = rows_.next(row_);
  }

  RawTable read(Index cells) override {
    RawTable batch;
    batch.columns.resize(1 + taken_out_.size());
    for (; more_ && (batch.lines.empty() || batch.rows() + size_of(batch.sparse.cells) < cells);
         more_ = rows_.next(row_)) {
      add_row(batch);
    }
    if (!batch.weights.empty()) batch.weights.resize(batch.rows(), 1);
    batch.last = !more_;
    return batch;
  }

 private:
  void add_row(RawTable& batch) {
    RawColumn& label = batch.columns[0];
    if (!label_sets_ && row_.label.find(',') != std::string_view::npos) {
      fail(Fault::data, "line ", row_.line, " has the labels ", in_quotes(row_.label),
           ", unlike the first rows; ", option_text("outcomes", {concat(kLabelSetPrefix, '*')}),
           " takes each label as an outcome");
    }
    const bool missing = is_missing_mark(row_.label) && !(label_sets_ && row_.label.empty());
    label.cells.push_back(missing ? kMissing : text_cell(label.texts.add(row_.label)));
    for (std::size_t k = 1; k < batch.columns.size(); ++k) batch.columns[k].cells.push_back(0);
    for (const LibsvmCell& cell : row_.cells) {
      const auto taken = std::find(taken_out_.begin(), taken_out_.end(), cell.index);
      if (taken != taken_out_.end()) {
        batch.columns[1 + (taken - taken_out_.begin())].cells[batch.rows()] = cell.value;
      } else {
        batch.sparse.add(cell.index, missing_.has(cell.value) ? kMissing : cell.value);
      }
    }
    batch.sparse.end_row();
    if (row_.weight) {
      batch.weights.resize(batch.rows(), 1);
      batch.weights.push_back(*row_.weight);
    }
    batch.lines.push_back(row_.line);
  }

  LibsvmRows rows_;
  MissingCells missing_;
  bool label_sets_;
  Indices taken_out_;
  LibsvmRow row_;  // read, but not yet in a batch
  bool more_;
};

/// A multi-label file, with a column of 0 and 1 for each label. Only its end shows which labels
/// there are, so it is read whole.
class LabelSetReader : public RawReader {
 public:
  LabelSetReader(LibsvmRows rows, const Options& options) {
    LibsvmReader reader(rows, options, true);
    table_ = reader.read(kWholeFile);
    shape = std::move(reader.shape);
    const RawColumn sets = std::move(table_.columns[0]);
    table_.columns.erase(table_.columns.begin());
    shape.columns.erase(shape.columns.begin());
    // Each label, with the sets that have it. Shorter first puts numbers in their order.
    std::map<std::pair<std::size_t, std::string_view>, std::vector<Code>> labels;
    for (Code set = 0; set < sets.texts.size(); ++set) {
      for (std::string_view rest = sets.texts.texts()[set]; !rest.empty();) {
        const std::string_view label = rest.substr(0, rest.find(','));
        if (!label.empty()) labels[{label.size(), label}].push_back(set);
        rest.remove_prefix(std::min(label.size() + 1, rest.size()));
      }
    }
    if (labels.empty()) fail(Fault::data, "no row of the LIBSVM file has a label");
    if (size_of(labels) > kMaxColumns || size_of(labels) * table_.rows() > kMaxDenseCells) {
      fail(Fault::data, "the file's ", table_.rows(), " rows x ", labels.size(),
           " labels are beyond the limit of ", kMaxColumns, " labels or ", kMaxDenseCells,
           " cells");
    }
    for (const auto& [label, holders] : labels) add_label(label.second, holders, sets);
    std::vector<std::string> names = shape.names();
    make_names_unique(names, shape.warnings);
    for (std::size_t j = 0; j < names.size(); ++j) shape.columns[j].name = std::move(names[j]);
  }

  RawTable read(Index /*cells*/) override { return std::move(table_); }

 private:
  void add_label(std::string_view label, const std::vector<Code>& holders, const RawColumn& sets) {
    shape.usual_outcomes.push_back(size_of(shape.columns));
    shape.columns.emplace_back().name = concat(kLabelSetPrefix, label);
    std::vector<double> of_set(sets.texts.size());
    for (const Code set : holders) of_set[set] = 1;
    RawCells& cells = table_.columns.emplace_back().cells;
    cells.resize(table_.rows());
    for (Index row = 0; row < table_.rows(); ++row) {
      const Code set = text_in_cell(sets.cells[row]);
      cells[row] = set < 0 ? kMissing : of_set[set];
    }
  }

  RawTable table_;
};

/// For a label that is one of the features: the whole file as an ordinary table.
class DenseLibsvmReader : public RawReader {
 public:
  explicit DenseLibsvmReader(LibsvmRows rows)
      : table_(LibsvmReader(rows, Options(), rows.has_label_sets()).read(kWholeFile)) {
    const SparseRows sparse = std::move(table_.sparse);
    const auto& indices = sparse.columns;
    const Index lowest = std::count(indices.begin(), indices.end(), 0) > 0 ? 0 : 1;
    const Index highest = indices.empty() ? 0 : *std::max_element(indices.begin(), indices.end());
    if (highest > kMaxColumns || highest * table_.rows() > kMaxDenseCells) {
      fail(Fault::data, "with ", option_flag("label"),
           " naming a feature, a LIBSVM file is held densely, and its ", table_.rows(), " rows x ",
           highest, " columns are beyond the limit of ", kMaxColumns, " columns or ",
           kMaxDenseCells, " cells");
    }
    shape.columns.emplace_back().name = kLibsvmLabelName;
    for (Index index = lowest; index <= highest; ++index) {
      shape.columns.emplace_back().name = concat('x', index);
      table_.columns.emplace_back().cells.fill_up_to(table_.rows(), 0);
    }
    for (Index row = 0; row < table_.rows(); ++row) {
      for (Index k = sparse.starts[row]; k < sparse.starts[row + 1]; ++k) {
        table_.columns[1 + indices[k] - lowest].cells[row] = sparse.cells[k];
      }
    }
  }

  RawTable read(Index /*cells*/) override { return std::move(table_); }

 private:
  RawTable table_;
};

}  // namespace

std::unique_ptr<RawReader> open_libsvm(TextSource& source, const Options& options) {
  const LibsvmRows rows(source);
  bool label_sets = rows.has_label_sets();
  std::vector<std::string> labels = options.outcomes;
  labels.push_back(options.label);
  for (const std::string& given : labels) {
    const std::string label = fold_case(given);
    if (label == "last" || label.substr(0, 1) == "x")
      return std::make_unique<DenseLibsvmReader>(rows);
    label_sets = label_sets || label.substr(0, kLabelSetPrefix.size()) == kLabelSetPrefix;
  }
  if (label_sets) return std::make_unique<LabelSetReader>(rows, options);
  return std::make_unique<LibsvmReader>(rows, options, false);
}

}  // namespace gbfrs
