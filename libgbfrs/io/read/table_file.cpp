#include "io/read/table_file.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "data/counts.h"
#include "io/read/assemble.h"
#include "io/read/batch_source.h"

namespace gbfrs {

/// One pass over the file. It keeps a batch back, so that the last one can be given the warnings.
class TableFile::Pass {
 public:
  Pass(TableFile& file, Progress& progress, const ForEach& for_each)
      : file_(file),
        for_each_(for_each),
        text_(file.file_ ? TextSource(*file.file_, file.options_, progress)
                         : TextSource(file.bytes_, file.options_, progress)),
        source_(text_, file.options_, progress, for_each) {}

  FileShape& shape() { return source_.shape(); }
  std::uint64_t checksum() const { return source_.checksum(); }

  RawTable next() {
    const auto& columns = shape().columns;
    const Index dense = std::count_if(columns.begin(), columns.end(),
                                      [](const ColumnShape& column) { return !column.sparse; });
    const BatchSizes& sizes = file_.sizes_;
    RawTable raw =
        source_.read(std::max(rows_ == 0 ? sizes.first : sizes.later, sizes.least_rows * dense));
    rows_ += raw.rows();
    return raw;
  }

  /// Hands over the batch before this one.
  void keep(RawTable raw, const TablePlan& plan, const BatchUser& use) {
    if (raw.rows() == 0) return;
    hand_over(use);
    kept_ = assemble_table(std::move(raw), shape(), plan, file_.options_, handed_over_, for_each_);
  }

  void drop() { kept_.reset(); }

  /// The batch that was kept, with the warnings.
  Table& last_batch() {
    kept_->warnings = file_.shape_.warnings;
    const auto& more = file_.plan_.warnings;
    kept_->warnings.insert(kept_->warnings.end(), more.begin(), more.end());
    return *kept_;
  }

  void hand_over(const BatchUser& use) {
    if (!kept_) return;
    check_counts(*kept_);
    const Index first_row = std::exchange(handed_over_, handed_over_ + counted_rows(*kept_));
    use(*std::exchange(kept_, std::nullopt), first_row);
  }

 private:
  TableFile& file_;
  const ForEach& for_each_;
  TextSource text_;
  BatchSource source_;
  Index rows_ = 0;
  Index handed_over_ = 0;
  std::optional<Table> kept_;
};

TableFile::TableFile(const std::string& path, Options options, BatchSizes sizes)
    : file_(std::in_place, path), options_(std::move(options)), sizes_(sizes) {
  if (sizes.first != kWholeFile) file_->allow_rewinding();
}

TableFile::TableFile(std::string_view bytes, Options options, BatchSizes sizes)
    : bytes_(bytes), options_(std::move(options)), sizes_(sizes) {}

std::optional<Table> TableFile::read(const BatchUser& use, const std::function<void()>& start_again,
                                     Progress& progress, const ForEach& for_each) {
  constexpr double kShareOfSecondPass = 0.9;
  {
    Pass pass(*this, progress, for_each);
    TableSurvey survey(pass.shape(), options_);
    // Whether every batch so far was read as the rows so far ask for.
    bool steady = true;
    Index batches = 0;
    for (bool last = false; !last; ++batches) {
      RawTable raw = pass.next();
      last = raw.last;
      survey.add(raw, for_each);
      if (!steady && !last) continue;
      TablePlan plan = survey.plan(for_each);
      steady = steady && plan.refusal.empty() && (batches == 0 || survey.agree(plan_, plan));
      plan_ = std::move(plan);
      steady ? pass.keep(std::move(raw), plan_, use) : pass.drop();
    }
    if (!plan_.refusal.empty()) fail(Fault::data, plan_.refusal);
    shape_ = pass.shape();
    checksum_ = pass.checksum();
    if (steady) {
      Table& table = pass.last_batch();
      if (batches == 1) return std::move(table);
      pass.hand_over(use);
      return std::nullopt;
    }
  }
  start_again();
  progress.begin("reading again", kShareOfSecondPass);
  read_again(use, progress, for_each);
  return std::nullopt;
}

void TableFile::read_again(const BatchUser& use, Progress& progress, const ForEach& for_each) {
  const std::lock_guard<std::mutex> lock(turn_);
  const auto refuse_change = [] {
    fail(Fault::io, "the file has changed since it was first read");
  };
  if (file_) file_->rewind();
  Pass pass(*this, progress, for_each);
  if (pass.shape().names() != shape_.names()) refuse_change();
  pass.shape().columns = shape_.columns;
  for (bool last = false; !last;) {
    RawTable raw = pass.next();
    last = raw.last;
    const auto& indices = raw.sparse.columns;
    if (shape_.numbered && plan_.lowest_index == 1 &&
        std::count(indices.begin(), indices.end(), 0) > 0) {
      refuse_change();
    }
    pass.keep(std::move(raw), plan_, use);
  }
  if (pass.checksum() != checksum_) refuse_change();
  pass.last_batch();
  pass.hand_over(use);
}

}  // namespace gbfrs
