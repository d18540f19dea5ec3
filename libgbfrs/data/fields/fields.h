// The numbers of results, each described once in an .inc file of this folder:
//
//   GBFRS_FIELD(name, kind, the release that added it, help)
//
// A row gives the member in data/results.h, the key in JSON, the column in CSV, loading, the word
// that the C API's getter takes, and the accessors of Java and C#. New rows go at the end.
#pragma once

#include <vector>

#include "data/results.h"

namespace gbfrs {

/// A count is a whole number of 0 or more, a share lies in [0, 1], and a sign is -1, 0 or 1. A
/// share or a real is NaN where it has no value.
enum class FieldKind { count, share, real, sign };

enum class Release { v1_0, v1_1, v1_2 };

template <class Record>
struct Field {
  const char* name;
  FieldKind kind;
  Release since;
  double (*get)(const Record& record);
  void (*set)(Record& record, double value);
};

template <class Record>
using Fields = std::vector<Field<Record>>;

const Fields<Selection>& selection_fields();
const Fields<Step>& step_fields();
const Fields<Evaluation>& evaluation_fields();
const Fields<EvaluationEntry>& entry_fields();

}  // namespace gbfrs
