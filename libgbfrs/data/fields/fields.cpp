#include "data/fields/fields.h"

#include <type_traits>

namespace gbfrs {
namespace {

template <class Record, auto Member>
constexpr Field<Record> field_row(const char* name, FieldKind kind, Release since) {
  return {name, kind, since,
          [](const Record& record) { return static_cast<double>(record.*Member); },
          [](Record& record, double value) {
            record.*Member = static_cast<std::decay_t<decltype(record.*Member)>>(value);
          }};
}

}  // namespace

#define GBFRS_FIELD(name, kind, since, help) \
  field_row<Record, &Record::name>(#name, FieldKind::kind, Release::since),

const Fields<Selection>& selection_fields() {
  using Record = Selection;
  static const Fields<Record> fields = {
#include "data/fields/selection.inc"
  };
  return fields;
}

const Fields<Step>& step_fields() {
  using Record = Step;
  static const Fields<Record> fields = {
#include "data/fields/step.inc"
  };
  return fields;
}

const Fields<Evaluation>& evaluation_fields() {
  using Record = Evaluation;
  static const Fields<Record> fields = {
#include "data/fields/evaluation.inc"
  };
  return fields;
}

const Fields<EvaluationEntry>& entry_fields() {
  using Record = EvaluationEntry;
  static const Fields<Record> fields = {
#include "data/fields/entry.inc"
  };
  return fields;
}

#undef GBFRS_FIELD

}  // namespace gbfrs
