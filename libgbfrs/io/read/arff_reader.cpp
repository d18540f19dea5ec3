#include <set>
#include <utility>

#include "base/error.h"
#include "data/names.h"
#include "io/read/arff_syntax.h"
#include "io/read/formats.h"
#include "io/read/typing/column_reading.h"

namespace gbfrs {
namespace {

using ArffType = ArffAttribute::Type;

class ArffReader : public RawReader {
 public:
  ArffReader(TextSource& source, const Options& options) : source_(source), missing_(options) {
    ArffHeader header = read_arff_header(source);
    attributes_ = std::move(header.attributes);
    shape.warnings = std::move(header.warnings);
    shape.usual_label = size_of(attributes_) - 1;
    declare_outcomes(MekaLabels(header.relation).count);
    more_ = read_arff_row(source_, size_of(attributes_), row_);
    for (const ArffAttribute& attribute : attributes_) {
      ColumnShape& column = shape.columns.emplace_back();
      column.name = attribute.name;
      column.dated = attribute.type == ArffType::date;
      if (!column.dated) {
        column.declared =
            attribute.type == ArffType::numeric ? Declared::numbers : Declared::categories;
      }
      // The first row decides how the file is held. Later rows may be of either form.
      column.sparse = more_ && row_.sparse &&
                      (attribute.type == ArffType::numeric || !attribute.levels.empty());
      Dictionary& levels = levels_.emplace_back();
      for (const std::string& level : attribute.levels) levels.add(level);
      column.levels = levels.texts();
    }
  }

  RawTable read(Index cells) override {
    RawTable batch;
    batch.columns.resize(attributes_.size());
    Indices dense;
    for (Index j = 0; j < size_of(attributes_); ++j) {
      if (shape.columns[j].sparse) continue;
      dense.push_back(j);
      batch.columns[j].texts = levels_[j];
    }
    const auto full = [&] {
      return batch.rows() > 0 && awaited_.empty() &&
             batch.rows() * size_of(dense) + size_of(batch.sparse.cells) >= cells;
    };
    for (; more_ && !full(); more_ = read_arff_row(source_, size_of(attributes_), row_)) {
      add_row(dense, batch);
    }
    if (!batch.weights.empty()) batch.weights.resize(batch.rows(), 1);
    for (const Index j : std::exchange(awaited_, {})) {
      // No row lists a string there.
      std::fill(batch.columns[j].cells.begin(), batch.columns[j].cells.end(), kMissing);
    }
    batch.last = !more_;
    return batch;
  }

 private:
  void declare_outcomes(Index count) {
    const Index width = size_of(attributes_);
    if (count >= width || count <= -width) {
      shape.warnings.push_back(concat("the relation's -C ", count,
                                      " is passed over, since the file has only ",
                                      counted(width, "attribute")));
      return;
    }
    shape.usual_outcomes = first_indices(std::abs(count));
    for (Index& j : shape.usual_outcomes) j += count < 0 ? width + count : 0;
  }

  void add_row(const Indices& dense, RawTable& batch) {
    for (const auto& [j, raw] : row_.cells) {
      if (!shape.columns[j].sparse) {
        batch.columns[j].cells.push_back(dense_cell(raw, j, batch.columns[j]));
      } else if (const double cell = sparse_cell(raw, j); cell != 0) {
        batch.sparse.add(j, cell);
      }
    }
    for (const Index j : dense) {
      if (!row_.sparse) break;
      RawColumn& column = batch.columns[j];
      if (column.cells.size() == batch.rows()) column.cells.push_back(unlisted_cell(j, column));
    }
    if (size_of(dense) < size_of(attributes_)) batch.sparse.end_row();
    if (!row_.weight.empty()) {
      batch.weights.resize(batch.rows(), 1);
      batch.weights.push_back(parse_number(row_.weight).value());
    }
    batch.lines.push_back(row_.line);
  }

  /// What a sparse row means by leaving a cell out, as in Weka: 0, which is also the first declared
  /// value, the first string, or 1970-01-01.
  double unlisted_cell(Index j, RawColumn& column) {
    if (attributes_[j].type == ArffType::numeric) return dense_cell("0", j, column);
    if (attributes_[j].type == ArffType::date) return 0;
    if (levels_[j].size() > 0) return text_cell(0);
    if (attributes_[j].type != ArffType::string) return kMissing;
    awaited_.insert(j);
    return text_cell(0);
  }

  [[noreturn]] void refuse(Index j, const std::string& value, const std::string& why) const {
    fail(Fault::data, "line ", row_.line, ", column ", in_quotes(attributes_[j].name), ": ",
         in_quotes(value), ' ', why);
  }

  /// The place of a value among the declared ones; -1 if it is missing.
  Code level_of(const std::string& value, Index j) const {
    Code level = levels_[j].find(value);
    if (level < 0) level = levels_[j].find(trim_cell(value));
    if (level >= 0 || is_missing_mark(value) || missing_.has(value)) return level;
    refuse(j, value, "is not among the values that its @attribute declares");
  }

  double dense_cell(std::string_view raw, Index j, RawColumn& column) {
    if (raw == "?" || raw.empty()) return kMissing;
    const ArffType type = attributes_[j].type;
    if (type == ArffType::numeric && !shape.columns[j].spelled) {
      if (const auto number = parse_cell_number(raw, '.')) return *number;
    }
    const std::string value = arff_value(raw);
    if (type == ArffType::nominal) {
      const Code level = level_of(value, j);
      return level < 0 ? kMissing : text_cell(level);
    }
    if (type != ArffType::string && is_missing_mark(value)) return kMissing;
    if (type == ArffType::date) {
      // Any date that does not follow the pattern is read as in CSV.
      const std::string& pattern = attributes_[j].date_format;
      if (const auto days = parse_date_by_pattern(value, pattern)) return *days;
    }
    const double cell = column.cell_of(value, shape.columns[j].ignored);
    if (type == ArffType::string && levels_[j].size() == 0) {
      levels_[j] = column.texts;
      awaited_.erase(j);
    }
    return cell;
  }

  double sparse_cell(std::string_view raw, Index j) const {
    if (raw == "?" || raw.empty()) return kMissing;
    const std::string value = arff_value(raw);
    if (missing_.has(value)) return kMissing;
    if (attributes_[j].type == ArffType::nominal) return Cells::to_number(level_of(value, j));
    if (const auto number = parse_cell_number(value, '.')) return *number;
    if (is_missing_number(value)) return kMissing;
    refuse(j, value,
           concat("is not a number. Use ", option_text("missing", {value}),
                  " if it marks a missing cell"));
  }

  TextSource& source_;
  MissingCells missing_;
  std::vector<ArffAttribute> attributes_;
  std::vector<Dictionary> levels_;  // the declared ones; of a string attribute, its first value
  std::set<Index> awaited_;         // string attributes whose first value is used, but yet to come
  ArffRow row_;                     // read, but not yet in a batch
  bool more_;
};

}  // namespace

std::unique_ptr<RawReader> open_arff(TextSource& source, const Options& options) {
  return std::make_unique<ArffReader>(source, options);
}

}  // namespace gbfrs
