// Looking at a finished dataset.
#include <unordered_map>

#include "api_barrier.h"
#include "api_handles.h"
#include "api_outputs.h"
#include "data/sparse.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

/// A feature of a dataset, be it listed or not.
class DatasetColumn {
 public:
  DatasetColumn(const gbfrs_dataset* dataset, Index feature) {
    static constexpr double kZero = 0;
    const Table& table = table_of(dataset);
    check_index(feature, "feature", table.width());
    if (const Index column = table.column_at(feature); column >= 0) {
      listed_ = &table.columns[column];
    } else {
      unlisted_ = unnamed_column(table, feature);
      unlisted_.cells = Cells(&kZero, 0);
    }
  }

  const Column* operator->() const { return listed_ != nullptr ? listed_ : &unlisted_; }

 private:
  const Column* listed_ = nullptr;
  Column unlisted_;
};

}  // namespace

gbfrs_status gbfrs_dataset_count(const gbfrs_dataset* dataset, const char* what, int64_t* value) {
  return guarded([&] {
    const Table& table = table_of(dataset);
    required(value, "value") = choose<Index>(what, "what",
                                             {{"rows", table.rows},
                                              {"unlabeled_rows", table.unlabeled_rows},
                                              {"missing_cells", table.missing_cells},
                                              {"features", table.width()},
                                              {"classes", size_of(table.classes)},
                                              {"outcomes", size_of(table.outcomes)},
                                              {"warnings", size_of(table.warnings)}});
  });
}

gbfrs_status gbfrs_dataset_feature_name(const gbfrs_dataset* dataset, int64_t feature, char* out,
                                        int64_t capacity, int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(DatasetColumn(dataset, feature)->name); });
}

gbfrs_status gbfrs_dataset_feature_type(const gbfrs_dataset* dataset, int64_t feature,
                                        gbfrs_feature_type* type) {
  return guarded(
      [&] { required(type, "type") = public_type(DatasetColumn(dataset, feature)->type); });
}

gbfrs_status gbfrs_dataset_left_out(const gbfrs_dataset* dataset, int64_t feature, char* out,
                                    int64_t capacity, int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(DatasetColumn(dataset, feature)->left_out); });
}

gbfrs_status gbfrs_dataset_values(const gbfrs_dataset* dataset, int64_t feature, double* out,
                                  int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Cells cells = DatasetColumn(dataset, feature)->cells;
    OutBuffer(out, capacity, length).give_each(dataset->table.rows, [&](Index row) {
      return cells.at(row);
    });
  });
}

gbfrs_status gbfrs_dataset_holds_dates(const gbfrs_dataset* dataset, int64_t feature,
                                       int64_t* value) {
  return guarded([&] {
    const DatasetColumn column(dataset, feature);
    required(value, "value") = column->dated && column->type == FeatureType::numeric ? 1 : 0;
  });
}

gbfrs_status gbfrs_dataset_level_count(const gbfrs_dataset* dataset, int64_t feature,
                                       int64_t* value) {
  return guarded(
      [&] { required(value, "value") = size_of(DatasetColumn(dataset, feature)->levels); });
}

gbfrs_status gbfrs_dataset_level_name(const gbfrs_dataset* dataset, int64_t feature, int64_t level,
                                      char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(DatasetColumn(dataset, feature)->levels, level, "level"));
  });
}

gbfrs_status gbfrs_dataset_label_name(const gbfrs_dataset* dataset, char* out, int64_t capacity,
                                      int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).label_name); });
}

gbfrs_status gbfrs_dataset_labels(const gbfrs_dataset* dataset, int64_t* out, int64_t capacity,
                                  int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).labels); });
}

gbfrs_status gbfrs_dataset_class_name(const gbfrs_dataset* dataset, int64_t index, char* out,
                                      int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(table_of(dataset).classes, index, "index"));
  });
}

gbfrs_status gbfrs_dataset_weights(const gbfrs_dataset* dataset, double* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).weights); });
}

gbfrs_status gbfrs_dataset_lines(const gbfrs_dataset* dataset, int64_t* out, int64_t capacity,
                                 int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).lines); });
}

gbfrs_status gbfrs_dataset_warning(const gbfrs_dataset* dataset, int64_t index, char* out,
                                   int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(table_of(dataset).warnings, index, false, {out, capacity, length});
  });
}

gbfrs_status gbfrs_dataset_warning_parts(const gbfrs_dataset* dataset, int64_t index, char* out,
                                         int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(table_of(dataset).warnings, index, true, {out, capacity, length});
  });
}

gbfrs_status gbfrs_dataset_target(const gbfrs_dataset* dataset, char* out, int64_t capacity,
                                  int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(target_name(table_of(dataset).target)); });
}

gbfrs_status gbfrs_dataset_target_values(const gbfrs_dataset* dataset, double* out,
                                         int64_t capacity, int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).values); });
}

gbfrs_status gbfrs_dataset_entries(const gbfrs_dataset* dataset, double* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).entries); });
}

gbfrs_status gbfrs_dataset_groups(const gbfrs_dataset* dataset, int64_t* out, int64_t capacity,
                                  int64_t* length) {
  return guarded([&] {
    const std::vector<std::uint64_t>& groups = table_of(dataset).groups;
    std::unordered_map<std::uint64_t, Index> numbers;
    Indices numbered;
    numbered.reserve(groups.size());
    for (const std::uint64_t group : groups) {
      numbered.push_back(
          group == kNoGroup ? -1 : numbers.try_emplace(group, size_of(numbers)).first->second);
    }
    OutBuffer(out, capacity, length).give(numbered);
  });
}

gbfrs_status gbfrs_dataset_outcome_name(const gbfrs_dataset* dataset, int64_t index, char* out,
                                        int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(table_of(dataset).outcomes, index, "index").name);
  });
}

gbfrs_status gbfrs_dataset_outcome_values(const gbfrs_dataset* dataset, int64_t outcome,
                                          double* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Outcome& found = item_at(table_of(dataset).outcomes, outcome, "outcome");
    OutBuffer(out, capacity, length).give_each(size_of(found.labels), [&](Index row) {
      return found.values.empty() ? Cells::to_number(found.labels[row]) : found.values[row];
    });
  });
}

gbfrs_status gbfrs_dataset_outcome_class_count(const gbfrs_dataset* dataset, int64_t outcome,
                                               int64_t* value) {
  return guarded([&] {
    required(value, "value") =
        size_of(item_at(table_of(dataset).outcomes, outcome, "outcome").classes);
  });
}

gbfrs_status gbfrs_dataset_outcome_class_name(const gbfrs_dataset* dataset, int64_t outcome,
                                              int64_t index, char* out, int64_t capacity,
                                              int64_t* length) {
  return guarded([&] {
    const Outcome& found = item_at(table_of(dataset).outcomes, outcome, "outcome");
    OutBuffer(out, capacity, length).give(item_at(found.classes, index, "index"));
  });
}

gbfrs_status gbfrs_dataset_counts(const gbfrs_dataset* dataset, double* out, int64_t capacity,
                                  int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(table_of(dataset).counts); });
}

gbfrs_status gbfrs_dataset_sparse_cells(const gbfrs_dataset* dataset, int64_t* value) {
  return guarded([&] { required(value, "value") = table_of(dataset).sparse_cells; });
}
