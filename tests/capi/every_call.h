// One valid call of every fallible function, for the tests of rules that hold for them all.
#pragma once

#include <functional>
#include <type_traits>
#include <utility>

#include "arrow_producer.h"
#include "support.h"

namespace support {

/// Makes its call with the pointer at this place among the arguments replaced by NULL; -1 for none.
using Call = std::function<gbfrs_status(int null_at)>;

template <class Argument>
Argument null_if(bool wanted, Argument argument) {
  if constexpr (std::is_pointer_v<Argument>) return wanted ? nullptr : argument;
  return argument;
}

template <class... Parameters, int... Places, class... Arguments>
gbfrs_status call_with_null(int null_at, gbfrs_status (*function)(Parameters...),
                            std::integer_sequence<int, Places...> /*places*/,
                            Arguments... arguments) {
  return function(null_if<Parameters>(Places == null_at, arguments)...);
}

template <class Function, class... Arguments>
gbfrs_status call_with_null(int null_at, Function function, Arguments... arguments) {
  return call_with_null(null_at, function, std::make_integer_sequence<int, sizeof...(Arguments)>(),
                        arguments...);
}

/// The calls, with their inputs and room for their outputs.
class EveryCall {
 public:
  EveryCall() {
    add_dataset_calls();
    add_selection_calls();
    add_ball_calls();
    add_other_calls();
    add_target_calls();
    add_summary_calls();
    add_model_calls();
    reset();
  }
  ~EveryCall() { free_outputs(); }
  EveryCall(const EveryCall&) = delete;
  EveryCall& operator=(const EveryCall&) = delete;

  bool has_output() const {
    return out_options_ || out_dataset_ || out_selection_ || out_suspects_ || out_balls_ ||
           out_evaluation_ || out_summary_ || out_scorer_;
  }

  /// Undoes what any call did.
  void reset() {
    free_outputs();
    draft_ = small_.unfinished();
    changed_ = options_with();
    growing_ = make(gbfrs_summary_free, gbfrs_summary_create, nullptr);
  }

  static constexpr int64_t kRoom = 1 << 16;
  std::map<std::string, Call> calls;
  int64_t capacity = kRoom;
  int64_t length = 0;
  std::string text = std::string(kRoom, '\0');
  Indices integers = Indices(kRoom);
  std::vector<uint8_t> bytes = std::vector<uint8_t>(kRoom);
  Numbers reals = Numbers(kRoom);
  Folder folder;
  /// Those of every call that takes options.
  Owned<gbfrs_options> options = options_with({{"folds", "2"}, {"threads", "1"}, {"weights", "w"}});

 private:
  void add_dataset_calls();
  void add_selection_calls();
  void add_ball_calls();
  void add_other_calls();
  void add_target_calls();
  void add_summary_calls();
  void add_model_calls();

  void free_outputs() {
    gbfrs_options_free(std::exchange(out_options_, nullptr));
    gbfrs_dataset_free(std::exchange(out_dataset_, nullptr));
    gbfrs_selection_free(std::exchange(out_selection_, nullptr));
    gbfrs_suspects_free(std::exchange(out_suspects_, nullptr));
    gbfrs_balls_free(std::exchange(out_balls_, nullptr));
    gbfrs_evaluation_free(std::exchange(out_evaluation_, nullptr));
    gbfrs_summary_free(std::exchange(out_summary_, nullptr));
    gbfrs_scorer_free(std::exchange(out_scorer_, nullptr));
    gbfrs_model_free(std::exchange(out_model_, nullptr));
  }

  // Column b is twice a, and the missing cell draws a warning, so no output is empty.
  std::string csv_ =
      "a,b,hue,gap,w,class\n0.1,0.2,red,0.5,1,x\n0.9,1.8,red,0.1,1,y\n0.2,0.4,blue,,2,x\n"
      "0.8,1.6,blue,0.7,1,y\n0.15,0.3,green,0.3,1,x\n0.7,1.4,green,0.4,2,y\n"
      "0.3,0.6,red,0.9,1,x\n0.85,1.7,blue,0.2,1,y\n";
  Columns small_ = planted(4, 2);
  Numbers cells_ = small_.row_major();
  std::vector<float> floats_ = {1, 2, 4, 3};
  std::vector<int32_t> codes_ = {0, 1, 0, 1};
  std::vector<const char*> digits_ = {"1", "2", "1", "2"};
  std::vector<const char*> texts_ = {"p", "q", "p", "q"};
  Indices subset_ = {0, 2};
  Owned<gbfrs_options> changed_ = options_with();
  Owned<gbfrs_dataset> draft_ = new_dataset();
  Owned<gbfrs_dataset> dataset_ = parse_dataset(csv_, {{"weights", "w"}});
  Owned<gbfrs_selection> selection_ = select_from(dataset_);
  Owned<gbfrs_suspects> suspects_ = suspects_from(dataset_, selection_);
  Owned<gbfrs_balls> balls_ = balls_from(dataset_);
  Owned<gbfrs_evaluation> evaluation_ = evaluation_from(dataset_, {{"folds", "2"}});
  std::string json_ = report_of(selection_);
  std::string csv_path_ = folder.write("table.csv", csv_);
  std::string json_path_ = folder.write("selection.json", json_);
  std::string out_path_ = folder.write("out", "as it was");

  Owned<gbfrs_dataset> numbers_ =
      parse_dataset(csv_, {{"label", "b"}, {"target", "number"}, {"counts", "w"}});
  Owned<gbfrs_dataset> outcomes_ = parse_dataset(csv_, {{"outcomes", "class,b"}, {"group", "hue"}});
  Owned<gbfrs_dataset> entered_ =
      parse_dataset("a,from,time,e\n1,0,2,1\n5,1,3,0\n", {{"event", "e"}, {"entry", "from"}});
  Owned<gbfrs_selection> resampled_ = select_from(dataset_, {{"resamples", "2"}});
  Owned<gbfrs_suspects> suspect_numbers_ = suspects_from(numbers_, select_from(numbers_));
  Indices starts_ = {0, 1, 2, 3, 4};
  ArrowProducer arrow_{{arrow_field("a", "f", floats_), arrow_field("w", "f", floats_),
                        arrow_field("class", "i", codes_)},
                       3};
  Owned<gbfrs_summary> growing_ = make(gbfrs_summary_free, gbfrs_summary_create, nullptr);
  Owned<gbfrs_summary> summary_ =
      make(gbfrs_summary_free, gbfrs_summary_read, csv_path_.c_str(), options.get());
  Owned<gbfrs_scorer> scorer_ =
      make(gbfrs_scorer_free, gbfrs_scorer_create, summary_.get(), selection_.get(), nullptr);
  std::vector<uint8_t> summary_bytes_ = array_from<uint8_t>(gbfrs_summary_to_bytes, summary_.get());
  std::vector<uint8_t> scorer_bytes_ = array_from<uint8_t>(gbfrs_scorer_to_bytes, scorer_.get());

  ArrowProducer new_rows_{{arrow_field("a", "f", floats_), arrow_field("b", "f", floats_),
                           arrow_field("hue", "i", codes_), arrow_field("gap", "f", floats_)},
                          3};
  Owned<gbfrs_model> model_ =
      make(gbfrs_model_free, gbfrs_model_fit, dataset_.get(), selection_.get(), nullptr);
  std::vector<uint8_t> model_bytes_ = array_from<uint8_t>(gbfrs_model_to_bytes, model_.get());
  std::string model_path_ = folder.write("model", {model_bytes_.begin(), model_bytes_.end()});
  Owned<gbfrs_selection> tested_ =
      select_from(parse_dataset(csv_, {{"outcomes", "class,b"}}), {{"fdr", "0.5"}});
  Owned<gbfrs_dataset> unclear_ = parse_dataset("a,class\n1,x\n1,y\n2,x\n2,y\n");
  Owned<gbfrs_suspects> unclear_suspects_ = suspects_from(unclear_, select_from(unclear_));

  int64_t count_ = 0;
  double real_ = 0;
  gbfrs_feature_type type_ = GBFRS_NUMERIC;
  gbfrs_options* out_options_ = nullptr;
  gbfrs_dataset* out_dataset_ = nullptr;
  gbfrs_selection* out_selection_ = nullptr;
  gbfrs_suspects* out_suspects_ = nullptr;
  gbfrs_balls* out_balls_ = nullptr;
  gbfrs_evaluation* out_evaluation_ = nullptr;
  gbfrs_summary* out_summary_ = nullptr;
  gbfrs_scorer* out_scorer_ = nullptr;
  gbfrs_model* out_model_ = nullptr;
};

#define ADD_CALL(function, ...) \
  calls[#function] = [=](int null_at) { return call_with_null(null_at, function, __VA_ARGS__); }
#define OUT_TEXT text.data(), capacity, &length
#define OUT_INTEGERS integers.data(), capacity, &length
#define OUT_REALS reals.data(), capacity, &length

inline void EveryCall::add_dataset_calls() {
  ADD_CALL(gbfrs_dataset_read, csv_path_.c_str(), options.get(), &out_dataset_);
  ADD_CALL(gbfrs_dataset_read_bytes, bytes_of(csv_), csv_.size(), options.get(), &out_dataset_);
  ADD_CALL(gbfrs_dataset_create, &out_dataset_);
  ADD_CALL(gbfrs_dataset_add_matrix_f64, draft_.get(), cells_.data(), 4, 2, 2, 1, GBFRS_COPY);
  ADD_CALL(gbfrs_dataset_add_matrix_f32, draft_.get(), floats_.data(), 4, 1, 1, 4, GBFRS_BORROW);
  ADD_CALL(gbfrs_dataset_add_column_f64, draft_.get(), "c", cells_.data(), 4, GBFRS_BORROW);
  ADD_CALL(gbfrs_dataset_add_column_dates, draft_.get(), "c", cells_.data(), 4, GBFRS_COPY);
  ADD_CALL(gbfrs_dataset_add_column_f32, draft_.get(), "c", floats_.data(), 4, GBFRS_COPY);
  ADD_CALL(gbfrs_dataset_add_column_coded, draft_.get(), "c", GBFRS_ORDINAL, codes_.data(), 4,
           texts_.data(), 2);
  ADD_CALL(gbfrs_dataset_add_column_text, draft_.get(), "c", texts_.data(), 4);
  ADD_CALL(gbfrs_dataset_set_feature_names, draft_.get(), texts_.data(), 2);
  ADD_CALL(gbfrs_dataset_set_labels_f64, draft_.get(), small_.labels.data(), 4);
  ADD_CALL(gbfrs_dataset_set_labels_coded, draft_.get(), codes_.data(), 4, texts_.data(), 2);
  ADD_CALL(gbfrs_dataset_set_labels_text, draft_.get(), texts_.data(), 4);
  ADD_CALL(gbfrs_dataset_set_label_name, draft_.get(), "a name too long for a short string");
  ADD_CALL(gbfrs_dataset_set_weights, draft_.get(), cells_.data(), 4);
  ADD_CALL(gbfrs_dataset_finish, draft_.get(), options.get());
  const gbfrs_dataset* dataset = dataset_.get();
  ADD_CALL(gbfrs_dataset_count, dataset, "rows", &count_);
  ADD_CALL(gbfrs_dataset_feature_name, dataset, 0, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_feature_type, dataset, 0, &type_);
  ADD_CALL(gbfrs_dataset_left_out, dataset, 0, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_values, dataset, 0, OUT_REALS);
  ADD_CALL(gbfrs_dataset_holds_dates, dataset, 2, &count_);
  ADD_CALL(gbfrs_dataset_level_count, dataset, 2, &count_);
  ADD_CALL(gbfrs_dataset_level_name, dataset, 2, 1, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_label_name, dataset, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_labels, dataset, OUT_INTEGERS);
  ADD_CALL(gbfrs_dataset_class_name, dataset, 1, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_weights, dataset, OUT_REALS);
  ADD_CALL(gbfrs_dataset_lines, dataset, OUT_INTEGERS);
  ADD_CALL(gbfrs_dataset_warning, dataset, 0, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_warning_parts, dataset, 0, OUT_TEXT);
}

inline void EveryCall::add_selection_calls() {
  const gbfrs_selection* selection = selection_.get();
  ADD_CALL(gbfrs_select, dataset_.get(), options.get(), &out_selection_);
  ADD_CALL(gbfrs_select_from_balls, dataset_.get(), balls_.get(), options.get(), &out_selection_);
  ADD_CALL(gbfrs_select_matrix, cells_.data(), 4, 2, codes_.data(), options.get(), OUT_INTEGERS);
  ADD_CALL(gbfrs_selection_count, selection, "rows", &count_);
  ADD_CALL(gbfrs_selection_indices, selection, OUT_INTEGERS);
  ADD_CALL(gbfrs_selection_scores, selection, OUT_REALS);
  ADD_CALL(gbfrs_selection_relevance, selection, OUT_REALS);
  ADD_CALL(gbfrs_selection_stand_ins, selection, 0, OUT_INTEGERS);
  ADD_CALL(gbfrs_selection_feature_name, selection, 0, OUT_TEXT);
  ADD_CALL(gbfrs_selection_feature_type, selection, 0, &type_);
  ADD_CALL(gbfrs_selection_label_name, selection, OUT_TEXT);
  ADD_CALL(gbfrs_selection_stop_reason, selection, OUT_TEXT);
  ADD_CALL(gbfrs_selection_warning, selection, 0, OUT_TEXT);
  ADD_CALL(gbfrs_selection_warning_parts, selection, 0, OUT_TEXT);
  ADD_CALL(gbfrs_selection_options, selection, &out_options_);
  ADD_CALL(gbfrs_selection_report, selection, "text", OUT_TEXT);
  ADD_CALL(gbfrs_selection_save, selection, out_path_.c_str());
  ADD_CALL(gbfrs_selection_load, json_path_.c_str(), &out_selection_);
  ADD_CALL(gbfrs_selection_load_bytes, bytes_of(json_), json_.size(), &out_selection_);
  ADD_CALL(gbfrs_selection_apply, selection, csv_path_.c_str(), out_path_.c_str(), options.get());
  ADD_CALL(gbfrs_suspects_find, dataset_.get(), selection, options.get(), &out_suspects_);
  ADD_CALL(gbfrs_suspects_scores, suspects_.get(), OUT_REALS);
  ADD_CALL(gbfrs_suspects_suggested, suspects_.get(), OUT_INTEGERS);
  ADD_CALL(gbfrs_suspects_report, suspects_.get(), 3, "csv", OUT_TEXT);
}

inline void EveryCall::add_ball_calls() {
  const gbfrs_balls* balls = balls_.get();
  const int64_t* subset = subset_.data();
  ADD_CALL(gbfrs_balls_generate, dataset_.get(), options.get(), &out_balls_);
  ADD_CALL(gbfrs_balls_count, balls, "balls", &count_);
  ADD_CALL(gbfrs_balls_labels, balls, OUT_INTEGERS);
  ADD_CALL(gbfrs_balls_class_name, balls, 0, OUT_TEXT);
  ADD_CALL(gbfrs_balls_sizes, balls, OUT_INTEGERS);
  ADD_CALL(gbfrs_balls_purities, balls, OUT_REALS);
  ADD_CALL(gbfrs_balls_radii, balls, OUT_REALS);
  ADD_CALL(gbfrs_balls_centers, balls, OUT_REALS);
  ADD_CALL(gbfrs_balls_coordinate_features, balls, OUT_INTEGERS);
  ADD_CALL(gbfrs_balls_coordinate_name, balls, 0, OUT_TEXT);
  ADD_CALL(gbfrs_balls_rows, balls, 0, OUT_INTEGERS);
  ADD_CALL(gbfrs_balls_warning, balls, 0, OUT_TEXT);
  ADD_CALL(gbfrs_balls_warning_parts, balls, 0, OUT_TEXT);
  ADD_CALL(gbfrs_balls_report, balls, "json", OUT_TEXT);
  ADD_CALL(gbfrs_balls_plot, balls, dataset_.get(), 0, 3, OUT_TEXT);
  ADD_CALL(gbfrs_balls_similarity, balls, subset, 2, 0, 0, OUT_REALS);
  ADD_CALL(gbfrs_balls_lower_approximation, balls, subset, 2, 0, 0, OUT_REALS);
  ADD_CALL(gbfrs_balls_upper_approximation, balls, subset, 2, 0, 0, OUT_REALS);
  ADD_CALL(gbfrs_balls_positive_region, balls, subset, 2, 0, OUT_REALS);
  ADD_CALL(gbfrs_balls_dependency, balls, subset, 2, 0, &real_);
  ADD_CALL(gbfrs_balls_significance, balls, subset, 2, 1, &real_);
}

inline void EveryCall::add_other_calls() {
  const gbfrs_evaluation* evaluation = evaluation_.get();
  const gbfrs_progress_callback go_on = [](const char*, double, void*) { return 0; };
  ADD_CALL(gbfrs_build_info, OUT_TEXT);
  ADD_CALL(gbfrs_option_info, 0, "help", OUT_TEXT);
  ADD_CALL(gbfrs_options_create, &out_options_);
  ADD_CALL(gbfrs_options_set, changed_.get(), "method", "paper");
  ADD_CALL(gbfrs_options_set_int, changed_.get(), "seed", 3);
  ADD_CALL(gbfrs_options_set_double, changed_.get(), "purity", 0.7);
  ADD_CALL(gbfrs_options_set_list, changed_.get(), "ignore", texts_.data(), 2);
  ADD_CALL(gbfrs_options_get, changed_.get(), "method", OUT_TEXT);
  ADD_CALL(gbfrs_options_set_progress, changed_.get(), go_on, &count_);
  ADD_CALL(gbfrs_evaluate, dataset_.get(), options.get(), &out_evaluation_);
  ADD_CALL(gbfrs_evaluation_count, evaluation, "rows", &count_);
  ADD_CALL(gbfrs_evaluation_method, evaluation, 0, OUT_TEXT);
  ADD_CALL(gbfrs_evaluation_measure, evaluation, "accuracy", OUT_REALS);
  ADD_CALL(gbfrs_evaluation_frequencies, evaluation, 1, OUT_REALS);
  ADD_CALL(gbfrs_evaluation_warning, evaluation, 0, OUT_TEXT);
  ADD_CALL(gbfrs_evaluation_warning_parts, evaluation, 0, OUT_TEXT);
  ADD_CALL(gbfrs_evaluation_report, evaluation, "svg", OUT_TEXT);
  ADD_CALL(gbfrs_report_save, bytes_of(csv_), csv_.size(), out_path_.c_str());
}

inline void EveryCall::add_target_calls() {
  const gbfrs_suspects* suspects = suspects_.get();
  ADD_CALL(gbfrs_dataset_set_row_property, draft_.get(), "weights", cells_.data(), 4);
  ADD_CALL(gbfrs_dataset_set_row_property_text, draft_.get(), "weights", digits_.data(), 4);
  ADD_CALL(gbfrs_dataset_set_counts, draft_.get(), cells_.data(), 4);
  ADD_CALL(gbfrs_dataset_set_target_numbers, draft_.get(), cells_.data(), 4);
  ADD_CALL(gbfrs_dataset_set_target_survival, draft_.get(), cells_.data(), codes_.data(), 4);
  ADD_CALL(gbfrs_guess_target, cells_.data(), 4, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_target, numbers_.get(), OUT_TEXT);
  ADD_CALL(gbfrs_dataset_target_values, numbers_.get(), OUT_REALS);
  ADD_CALL(gbfrs_dataset_counts, numbers_.get(), OUT_REALS);
  ADD_CALL(gbfrs_dataset_entries, entered_.get(), OUT_REALS);
  ADD_CALL(gbfrs_dataset_groups, outcomes_.get(), OUT_INTEGERS);
  ADD_CALL(gbfrs_dataset_outcome_name, outcomes_.get(), 0, OUT_TEXT);
  ADD_CALL(gbfrs_dataset_outcome_values, outcomes_.get(), 1, OUT_REALS);
  ADD_CALL(gbfrs_dataset_outcome_class_count, outcomes_.get(), 0, &count_);
  ADD_CALL(gbfrs_dataset_outcome_class_name, outcomes_.get(), 0, 1, OUT_TEXT);
  ADD_CALL(gbfrs_selection_measure, selection_.get(), "dependency", OUT_REALS);
  ADD_CALL(gbfrs_selection_frequencies, resampled_.get(), OUT_REALS);
  ADD_CALL(gbfrs_selection_target, selection_.get(), OUT_TEXT);
  ADD_CALL(gbfrs_selection_class_name, selection_.get(), 1, OUT_TEXT);
  ADD_CALL(gbfrs_suspects_count, suspects, "classes", &count_);
  ADD_CALL(gbfrs_suspects_labels, suspects, OUT_INTEGERS);
  ADD_CALL(gbfrs_suspects_lines, suspects, OUT_INTEGERS);
  ADD_CALL(gbfrs_suspects_rows, suspects, OUT_INTEGERS);
  ADD_CALL(gbfrs_suspects_values, suspect_numbers_.get(), OUT_REALS);
  ADD_CALL(gbfrs_suspects_suggested_values, suspect_numbers_.get(), OUT_REALS);
  ADD_CALL(gbfrs_suspects_wrong_labels, suspects, &real_);
  ADD_CALL(gbfrs_suspects_target, suspects, OUT_TEXT);
  ADD_CALL(gbfrs_suspects_class_name, suspects, 1, OUT_TEXT);
  ADD_CALL(gbfrs_balls_target, balls_.get(), OUT_TEXT);
  ADD_CALL(gbfrs_balls_values, balls_.get(), OUT_REALS);
  ADD_CALL(gbfrs_evaluation_target, evaluation_.get(), OUT_TEXT);
}

inline void EveryCall::add_summary_calls() {
  const gbfrs_summary* summary = summary_.get();
  ADD_CALL(gbfrs_dataset_add_sparse_f64, draft_.get(), GBFRS_CSR, starts_.data(), codes_.data(),
           cells_.data(), 4, 4, 2, GBFRS_COPY);
  ADD_CALL(gbfrs_dataset_add_sparse_f32, draft_.get(), GBFRS_CSC, starts_.data(), codes_.data(),
           floats_.data(), 4, 4, 4, GBFRS_BORROW);
  ADD_CALL(gbfrs_dataset_sparse_cells, dataset_.get(), &count_);
  ADD_CALL(gbfrs_dataset_from_arrow, arrow_.stream(), options.get(), &out_dataset_);
  ADD_CALL(gbfrs_summary_from_arrow, arrow_.stream(), options.get(), &out_summary_);
  ADD_CALL(gbfrs_summary_read, csv_path_.c_str(), options.get(), &out_summary_);
  ADD_CALL(gbfrs_summary_suspects, summary, selection_.get(), 3, options.get(), &out_suspects_);
  ADD_CALL(gbfrs_summary_create, options.get(), &out_summary_);
  ADD_CALL(gbfrs_summary_expect_rows, growing_.get(), 8);
  ADD_CALL(gbfrs_summary_add, growing_.get(), dataset_.get(), 0, options.get());
  ADD_CALL(gbfrs_summary_merge, growing_.get(), summary);
  ADD_CALL(gbfrs_summary_to_bytes, summary, bytes.data(), capacity, &length);
  ADD_CALL(gbfrs_summary_from_bytes, summary_bytes_.data(), summary_bytes_.size(), &out_summary_);
  ADD_CALL(gbfrs_summary_count, summary, "rows", &count_);
  ADD_CALL(gbfrs_summary_select, summary, options.get(), &out_selection_);
  ADD_CALL(gbfrs_scorer_create, summary, selection_.get(), options.get(), &out_scorer_);
  ADD_CALL(gbfrs_scorer_to_bytes, scorer_.get(), bytes.data(), capacity, &length);
  ADD_CALL(gbfrs_scorer_from_bytes, scorer_bytes_.data(), scorer_bytes_.size(), &out_scorer_);
  ADD_CALL(gbfrs_scorer_score, scorer_.get(), dataset_.get(), 0, options.get(), &out_suspects_);
}

inline void EveryCall::add_model_calls() {
  const gbfrs_model* model = model_.get();
  ADD_CALL(gbfrs_model_fit, dataset_.get(), selection_.get(), options.get(), &out_model_);
  ADD_CALL(gbfrs_summary_fit_model, summary_.get(), selection_.get(), options.get(), &out_model_);
  ADD_CALL(gbfrs_model_count, model, "outputs", &count_);
  ADD_CALL(gbfrs_model_feature_name, model, 0, OUT_TEXT);
  ADD_CALL(gbfrs_model_feature_type, model, 0, &type_);
  ADD_CALL(gbfrs_model_outcome_name, model, 0, OUT_TEXT);
  ADD_CALL(gbfrs_model_target, model, 0, OUT_TEXT);
  ADD_CALL(gbfrs_model_class_count, model, 0, &count_);
  ADD_CALL(gbfrs_model_class_name, model, 0, 1, OUT_TEXT);
  ADD_CALL(gbfrs_model_predict, model, dataset_.get(), options.get(), OUT_REALS);
  ADD_CALL(gbfrs_model_read, model, csv_path_.c_str(), options.get(), &out_dataset_);
  ADD_CALL(gbfrs_model_read_arrow, model, new_rows_.stream(), options.get(), &out_dataset_);
  ADD_CALL(gbfrs_model_predict_file, model, csv_path_.c_str(), out_path_.c_str(), options.get());
  ADD_CALL(gbfrs_model_to_bytes, model, bytes.data(), capacity, &length);
  ADD_CALL(gbfrs_model_from_bytes, model_bytes_.data(), model_bytes_.size(), &out_model_);
  ADD_CALL(gbfrs_model_save, model, out_path_.c_str());
  ADD_CALL(gbfrs_model_load, model_path_.c_str(), &out_model_);
  ADD_CALL(gbfrs_selection_step_text, selection_.get(), "high_class", 0, OUT_TEXT);
  ADD_CALL(gbfrs_selection_served_outcomes, tested_.get(), 0, OUT_INTEGERS);
  ADD_CALL(gbfrs_selection_outcome_name, tested_.get(), 1, OUT_TEXT);
  ADD_CALL(gbfrs_selection_feature_measure, tested_.get(), "p_value", OUT_REALS);
  ADD_CALL(gbfrs_suspects_warning, unclear_suspects_.get(), 0, OUT_TEXT);
  ADD_CALL(gbfrs_suspects_warning_parts, unclear_suspects_.get(), 0, OUT_TEXT);
}

#undef ADD_CALL
#undef OUT_TEXT
#undef OUT_INTEGERS
#undef OUT_REALS

}  // namespace support
