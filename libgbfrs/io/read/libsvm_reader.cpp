#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "io/read/formats.h"
#include "io/read/libsvm.h"
#include "io/read/limits.h"
#include "io/read/typing/column_reading.h"

namespace gbfrs {
namespace {

/// Its first column is the label. Features that an option names as the weights, the counts or the
/// event follow, and all others stay sparse under their indices.
class LibsvmReader : public RawReader {
 public:
  LibsvmReader(TextSource& source, const Options& options) : rows_(source), missing_(options) {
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
    label.cells.push_back(is_missing_mark(row_.label) ? kMissing
                                                      : text_cell(label.texts.add(row_.label)));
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
  Indices taken_out_;
  LibsvmRow row_;  // read, but not yet in a batch
  bool more_;
};

/// For a label that is one of the features: the whole file as an ordinary table.
class DenseLibsvmReader : public RawReader {
 public:
  explicit DenseLibsvmReader(TextSource& source)
      : table_(LibsvmReader(source, Options()).read(kWholeFile)) {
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
  const std::string label = fold_case(options.label);
  if (label == "last" || index_in_name(label) >= 0)
    return std::make_unique<DenseLibsvmReader>(source);
  return std::make_unique<LibsvmReader>(source, options);
}

}  // namespace gbfrs
