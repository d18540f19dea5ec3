#include "io/arrow/arrow_reader.h"

#include "base/error.h"
#include "data/roles/events.h"
#include "io/read/assemble.h"
#include "io/read/new_rows.h"

namespace gbfrs {

ArrowReader::ArrowReader(ArrowArrayStream& stream, const Options& options)
    : options_(options), source_(stream, options), survey_(source_.shape, options) {}

void ArrowReader::refuse_other_plan(const TablePlan& plan) const {
  const bool other_label = plan.labels != plan_->labels;
  std::size_t i = 0;
  while (!other_label && plan.targets[i] == plan_->targets[i]) ++i;
  const std::string& label = source_.shape.columns[plan.labels[i]].name;
  const char* kind = target_name(plan.targets[i]);
  const char* type = plan.targets[i] == TargetKind::number ? "numeric" : "nominal";
  fail(Fault::data, "the rows after row ", rows_, " show that ",
       other_label ? concat(in_quotes(label), " is the label")
                   : concat("the label ", in_quotes(label), " is of the kind ", kind),
       ", but a stream cannot be read again; give ",
       other_label              ? option_text("label", {label})
       : plan.labels.size() > 1 ? option_text(type, {label})
                                : option_flag("target", kind));
}

Table ArrowReader::next(Index cells, Progress& progress, const ForEach& for_each) {
  RawTable raw = source_.read(cells, progress);
  const Index rows = raw.rows();
  if (rows == 0 && plan_) return {};
  survey_.add(raw, for_each);
  TablePlan plan = survey_.plan(for_each);
  if (!plan.refusal.empty()) fail(Fault::data, plan.refusal);
  if (plan_) {
    joint_coding(plan_->events, plan.events);
    if (plan.labels != plan_->labels || plan.targets != plan_->targets) refuse_other_plan(plan);
    plan.first_is_index = plan_->first_is_index;
  }
  const bool last = raw.last;
  Table table = assemble_table(std::move(raw), source_.shape, plan, options_, rows_, for_each);
  if (last) {
    table.warnings = source_.shape.warnings;
    table.warnings.insert(table.warnings.end(), plan.warnings.begin(), plan.warnings.end());
  }
  plan_ = std::move(plan);
  rows_ += rows;
  return table;
}

Table read_new_rows(ArrowArrayStream& stream, const std::vector<Column>& inputs,
                    const Options& options, Progress& progress, const ForEach& for_each) {
  const std::vector<std::string> names = names_of_columns(inputs);
  ArrowSource source(stream, options, &names);
  const TrainedColumns columns(inputs, source.shape, options);
  return columns.assemble(source.read(kWholeFile, progress), 0, for_each);
}

}  // namespace gbfrs
