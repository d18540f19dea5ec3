<abi-corpus version='2.1' soname='libgbfrs.so.1'>
  <elf-function-symbols>
    <elf-symbol name='gbfrs_balls_centers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_class_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_coordinate_features' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_coordinate_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_dependency' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_generate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_labels' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_lower_approximation' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_plot' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_positive_region' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_purities' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_radii' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_report' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_rows' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_significance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_similarity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_sizes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_upper_approximation' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_values' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_balls_warning_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_build_info' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_column_coded' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_column_dates' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_column_f32' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_column_f64' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_column_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_matrix_f32' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_matrix_f64' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_sparse_f32' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_add_sparse_f64' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_class_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_counts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_create' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_entries' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_feature_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_feature_type' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_finish' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_from_arrow' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_groups' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_holds_dates' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_label_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_labels' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_left_out' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_level_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_level_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_lines' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_outcome_class_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_outcome_class_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_outcome_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_outcome_values' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_read_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_counts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_feature_names' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_label_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_labels_coded' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_labels_f64' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_labels_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_row_property' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_row_property_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_target_numbers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_target_survival' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_set_weights' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_sparse_cells' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_target_values' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_values' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_warning_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_dataset_weights' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_frequencies' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_measure' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_method' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_report' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_evaluation_warning_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_guess_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_instruction_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_last_error' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_last_error_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_class_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_class_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_feature_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_feature_type' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_fit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_from_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_load' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_outcome_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_predict' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_predict_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_read_arrow' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_save' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_model_to_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_option_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_option_info' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_create' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_get' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_set_double' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_set_int' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_set_list' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_options_set_progress' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_report_save' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_scorer_create' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_scorer_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_scorer_from_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_scorer_score' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_scorer_to_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_select' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_select_from_balls' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_select_matrix' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_apply' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_class_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_feature_measure' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_feature_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_feature_type' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_frequencies' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_indices' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_label_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_load' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_load_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_measure' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_options' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_outcome_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_relevance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_report' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_save' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_scores' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_served_outcomes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_stand_ins' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_step_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_stop_reason' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_selection_warning_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_create' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_expect_rows' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_fit_model' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_from_arrow' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_from_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_merge' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_select' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_suspects' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_summary_to_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_class_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_find' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_labels' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_lines' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_report' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_rows' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_scores' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_suggested' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_suggested_values' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_target' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_values' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_warning_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_suspects_wrong_labels' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='gbfrs_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='abi.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='gbfrs_feature_type' id='644eb758'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='GBFRS_NUMERIC' value='0'/>
      <enumerator name='GBFRS_NOMINAL' value='1'/>
      <enumerator name='GBFRS_ORDINAL' value='2'/>
    </enum-decl>
    <enum-decl name='gbfrs_memory' id='febd1294'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='GBFRS_BORROW' value='0'/>
      <enumerator name='GBFRS_COPY' value='1'/>
    </enum-decl>
    <enum-decl name='gbfrs_sparse_layout' id='b159102e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='GBFRS_CSR' value='0'/>
      <enumerator name='GBFRS_CSC' value='1'/>
    </enum-decl>
    <enum-decl name='gbfrs_status' id='d6cbaa2d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='GBFRS_OK' value='0'/>
      <enumerator name='GBFRS_ERROR_ARGUMENT' value='1'/>
      <enumerator name='GBFRS_ERROR_OPTION' value='2'/>
      <enumerator name='GBFRS_ERROR_DATA' value='3'/>
      <enumerator name='GBFRS_ERROR_IO' value='4'/>
      <enumerator name='GBFRS_ERROR_BUFFER' value='5'/>
      <enumerator name='GBFRS_ERROR_MEMORY' value='6'/>
      <enumerator name='GBFRS_CANCELLED' value='7'/>
      <enumerator name='GBFRS_ERROR_INTERNAL' value='8'/>
    </enum-decl>
    <type-decl name='float' size-in-bits='32' id='a6c45d85'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='gbfrs_balls' type-id='5ef6677c' id='3299bcd3'/>
    <typedef-decl name='gbfrs_dataset' type-id='de3be38e' id='30fa5c4d'/>
    <typedef-decl name='gbfrs_evaluation' type-id='225dae3c' id='84e1f96d'/>
    <typedef-decl name='gbfrs_feature_type' type-id='644eb758' id='73e299ec'/>
    <typedef-decl name='gbfrs_memory' type-id='febd1294' id='75218dc8'/>
    <typedef-decl name='gbfrs_model' type-id='a03f07e3' id='bb6aed2c'/>
    <typedef-decl name='gbfrs_options' type-id='f7089678' id='13822b2b'/>
    <typedef-decl name='gbfrs_progress_callback' type-id='d16b01c9' id='0ebd23ee'/>
    <typedef-decl name='gbfrs_scorer' type-id='4ff9a3e2' id='a6507383'/>
    <typedef-decl name='gbfrs_selection' type-id='0ea6bc90' id='6701193b'/>
    <typedef-decl name='gbfrs_sparse_layout' type-id='b159102e' id='ba6e854a'/>
    <typedef-decl name='gbfrs_status' type-id='d6cbaa2d' id='ed5c7f59'/>
    <typedef-decl name='gbfrs_summary' type-id='1f86f772' id='0a80b629'/>
    <typedef-decl name='gbfrs_suspects' type-id='215e5d8c' id='41319c19'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <pointer-type-def type-id='07025727' size-in-bits='64' id='a2c1fcbf'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='a6c45d85' const='yes' id='73f3791e'/>
    <pointer-type-def type-id='73f3791e' size-in-bits='64' id='bc47ccdc'/>
    <qualified-type-def type-id='3299bcd3' const='yes' id='538fec43'/>
    <pointer-type-def type-id='538fec43' size-in-bits='64' id='f491294b'/>
    <qualified-type-def type-id='30fa5c4d' const='yes' id='9bc5abbd'/>
    <pointer-type-def type-id='9bc5abbd' size-in-bits='64' id='cf2d1eb5'/>
    <qualified-type-def type-id='84e1f96d' const='yes' id='8d28a83d'/>
    <pointer-type-def type-id='8d28a83d' size-in-bits='64' id='4e009c35'/>
    <qualified-type-def type-id='bb6aed2c' const='yes' id='fb6952fc'/>
    <pointer-type-def type-id='fb6952fc' size-in-bits='64' id='9ccd66e2'/>
    <qualified-type-def type-id='13822b2b' const='yes' id='9a25345b'/>
    <pointer-type-def type-id='9a25345b' size-in-bits='64' id='19918de3'/>
    <qualified-type-def type-id='a6507383' const='yes' id='81b4cf53'/>
    <pointer-type-def type-id='81b4cf53' size-in-bits='64' id='a8a29b7b'/>
    <qualified-type-def type-id='6701193b' const='yes' id='0e983a0b'/>
    <pointer-type-def type-id='0e983a0b' size-in-bits='64' id='1aa381f3'/>
    <qualified-type-def type-id='0a80b629' const='yes' id='ece1c9b9'/>
    <pointer-type-def type-id='ece1c9b9' size-in-bits='64' id='7a705269'/>
    <qualified-type-def type-id='41319c19' const='yes' id='31343b09'/>
    <pointer-type-def type-id='31343b09' size-in-bits='64' id='98391819'/>
    <qualified-type-def type-id='3ff5601b' const='yes' id='922df12b'/>
    <pointer-type-def type-id='922df12b' size-in-bits='64' id='1f526493'/>
    <qualified-type-def type-id='9da381c4' const='yes' id='f07b7694'/>
    <pointer-type-def type-id='f07b7694' size-in-bits='64' id='505bed1a'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='3299bcd3' size-in-bits='64' id='4d47c7da'/>
    <pointer-type-def type-id='4d47c7da' size-in-bits='64' id='97ffbed0'/>
    <pointer-type-def type-id='30fa5c4d' size-in-bits='64' id='914e4e04'/>
    <pointer-type-def type-id='914e4e04' size-in-bits='64' id='ec45126a'/>
    <pointer-type-def type-id='84e1f96d' size-in-bits='64' id='7a2b13ca'/>
    <pointer-type-def type-id='7a2b13ca' size-in-bits='64' id='31d049a0'/>
    <pointer-type-def type-id='73e299ec' size-in-bits='64' id='3152b39d'/>
    <pointer-type-def type-id='bb6aed2c' size-in-bits='64' id='2dc8fd13'/>
    <pointer-type-def type-id='2dc8fd13' size-in-bits='64' id='4c66a0bb'/>
    <pointer-type-def type-id='13822b2b' size-in-bits='64' id='50663f0e'/>
    <pointer-type-def type-id='50663f0e' size-in-bits='64' id='b4f565ac'/>
    <pointer-type-def type-id='a6507383' size-in-bits='64' id='f23bfb50'/>
    <pointer-type-def type-id='f23bfb50' size-in-bits='64' id='ce6ce10e'/>
    <pointer-type-def type-id='6701193b' size-in-bits='64' id='a9878bc6'/>
    <pointer-type-def type-id='a9878bc6' size-in-bits='64' id='cc614484'/>
    <pointer-type-def type-id='0a80b629' size-in-bits='64' id='e806bef0'/>
    <pointer-type-def type-id='e806bef0' size-in-bits='64' id='1c9e712e'/>
    <pointer-type-def type-id='41319c19' size-in-bits='64' id='f8a4415a'/>
    <pointer-type-def type-id='f8a4415a' size-in-bits='64' id='da930350'/>
    <pointer-type-def type-id='1a25d385' size-in-bits='64' id='d16b01c9'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='ArrowArrayStream' is-struct='yes' visibility='default' is-declaration-only='yes' id='07025727'/>
    <class-decl name='gbfrs_balls' is-struct='yes' visibility='default' is-declaration-only='yes' id='5ef6677c'/>
    <class-decl name='gbfrs_dataset' is-struct='yes' visibility='default' is-declaration-only='yes' id='de3be38e'/>
    <class-decl name='gbfrs_evaluation' is-struct='yes' visibility='default' is-declaration-only='yes' id='225dae3c'/>
    <class-decl name='gbfrs_model' is-struct='yes' visibility='default' is-declaration-only='yes' id='a03f07e3'/>
    <class-decl name='gbfrs_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='f7089678'/>
    <class-decl name='gbfrs_scorer' is-struct='yes' visibility='default' is-declaration-only='yes' id='4ff9a3e2'/>
    <class-decl name='gbfrs_selection' is-struct='yes' visibility='default' is-declaration-only='yes' id='0ea6bc90'/>
    <class-decl name='gbfrs_summary' is-struct='yes' visibility='default' is-declaration-only='yes' id='1f86f772'/>
    <class-decl name='gbfrs_suspects' is-struct='yes' visibility='default' is-declaration-only='yes' id='215e5d8c'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='gbfrs_version' mangled-name='gbfrs_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_version'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='gbfrs_instruction_set' mangled-name='gbfrs_instruction_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_instruction_set'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='gbfrs_build_info' mangled-name='gbfrs_build_info' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_build_info'>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_last_error' mangled-name='gbfrs_last_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_last_error'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='gbfrs_last_error_parts' mangled-name='gbfrs_last_error_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_last_error_parts'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='gbfrs_option_count' mangled-name='gbfrs_option_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_option_count'>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='gbfrs_option_info' mangled-name='gbfrs_option_info' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_option_info'>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_create' mangled-name='gbfrs_options_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_create'>
      <parameter type-id='b4f565ac'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_free' mangled-name='gbfrs_options_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_free'>
      <parameter type-id='50663f0e'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_options_set' mangled-name='gbfrs_options_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_set'>
      <parameter type-id='50663f0e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_set_int' mangled-name='gbfrs_options_set_int' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_set_int'>
      <parameter type-id='50663f0e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_set_double' mangled-name='gbfrs_options_set_double' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_set_double'>
      <parameter type-id='50663f0e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_set_list' mangled-name='gbfrs_options_set_list' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_set_list'>
      <parameter type-id='50663f0e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_get' mangled-name='gbfrs_options_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_get'>
      <parameter type-id='19918de3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_options_set_progress' mangled-name='gbfrs_options_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_options_set_progress'>
      <parameter type-id='50663f0e'/>
      <parameter type-id='0ebd23ee'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_read' mangled-name='gbfrs_dataset_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_read'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='ec45126a'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_read_bytes' mangled-name='gbfrs_dataset_read_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_read_bytes'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='ec45126a'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_from_arrow' mangled-name='gbfrs_dataset_from_arrow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_from_arrow'>
      <parameter type-id='a2c1fcbf'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='ec45126a'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_create' mangled-name='gbfrs_dataset_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_create'>
      <parameter type-id='ec45126a'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_free' mangled-name='gbfrs_dataset_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_free'>
      <parameter type-id='914e4e04'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_matrix_f64' mangled-name='gbfrs_dataset_add_matrix_f64' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_matrix_f64'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_matrix_f32' mangled-name='gbfrs_dataset_add_matrix_f32' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_matrix_f32'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='bc47ccdc'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_sparse_f64' mangled-name='gbfrs_dataset_add_sparse_f64' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_sparse_f64'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='ba6e854a'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_sparse_f32' mangled-name='gbfrs_dataset_add_sparse_f32' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_sparse_f32'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='ba6e854a'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='bc47ccdc'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_column_f64' mangled-name='gbfrs_dataset_add_column_f64' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_column_f64'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_column_f32' mangled-name='gbfrs_dataset_add_column_f32' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_column_f32'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='bc47ccdc'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_column_dates' mangled-name='gbfrs_dataset_add_column_dates' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_column_dates'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='75218dc8'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_column_coded' mangled-name='gbfrs_dataset_add_column_coded' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_column_coded'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='73e299ec'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_add_column_text' mangled-name='gbfrs_dataset_add_column_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_add_column_text'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_feature_names' mangled-name='gbfrs_dataset_set_feature_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_feature_names'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_labels_f64' mangled-name='gbfrs_dataset_set_labels_f64' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_labels_f64'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_labels_coded' mangled-name='gbfrs_dataset_set_labels_coded' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_labels_coded'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_labels_text' mangled-name='gbfrs_dataset_set_labels_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_labels_text'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_label_name' mangled-name='gbfrs_dataset_set_label_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_label_name'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_weights' mangled-name='gbfrs_dataset_set_weights' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_weights'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_counts' mangled-name='gbfrs_dataset_set_counts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_counts'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_row_property' mangled-name='gbfrs_dataset_set_row_property' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_row_property'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_row_property_text' mangled-name='gbfrs_dataset_set_row_property_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_row_property_text'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='13956559'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_target_numbers' mangled-name='gbfrs_dataset_set_target_numbers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_target_numbers'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_set_target_survival' mangled-name='gbfrs_dataset_set_target_survival' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_set_target_survival'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_guess_target' mangled-name='gbfrs_guess_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_guess_target'>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_finish' mangled-name='gbfrs_dataset_finish' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_finish'>
      <parameter type-id='914e4e04'/>
      <parameter type-id='19918de3'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_count' mangled-name='gbfrs_dataset_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_count'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_sparse_cells' mangled-name='gbfrs_dataset_sparse_cells' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_sparse_cells'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_feature_name' mangled-name='gbfrs_dataset_feature_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_feature_name'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_feature_type' mangled-name='gbfrs_dataset_feature_type' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_feature_type'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3152b39d'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_holds_dates' mangled-name='gbfrs_dataset_holds_dates' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_holds_dates'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_left_out' mangled-name='gbfrs_dataset_left_out' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_left_out'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_values' mangled-name='gbfrs_dataset_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_values'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_level_count' mangled-name='gbfrs_dataset_level_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_level_count'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_level_name' mangled-name='gbfrs_dataset_level_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_level_name'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_label_name' mangled-name='gbfrs_dataset_label_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_label_name'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_target' mangled-name='gbfrs_dataset_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_target'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_target_values' mangled-name='gbfrs_dataset_target_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_target_values'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_labels' mangled-name='gbfrs_dataset_labels' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_labels'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_class_name' mangled-name='gbfrs_dataset_class_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_class_name'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_outcome_name' mangled-name='gbfrs_dataset_outcome_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_outcome_name'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_outcome_values' mangled-name='gbfrs_dataset_outcome_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_outcome_values'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_outcome_class_count' mangled-name='gbfrs_dataset_outcome_class_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_outcome_class_count'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_outcome_class_name' mangled-name='gbfrs_dataset_outcome_class_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_outcome_class_name'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_groups' mangled-name='gbfrs_dataset_groups' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_groups'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_entries' mangled-name='gbfrs_dataset_entries' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_entries'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_weights' mangled-name='gbfrs_dataset_weights' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_weights'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_counts' mangled-name='gbfrs_dataset_counts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_counts'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_lines' mangled-name='gbfrs_dataset_lines' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_lines'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_warning' mangled-name='gbfrs_dataset_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_warning'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_dataset_warning_parts' mangled-name='gbfrs_dataset_warning_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_dataset_warning_parts'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_select' mangled-name='gbfrs_select' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_select'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='cc614484'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_select_from_balls' mangled-name='gbfrs_select_from_balls' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_select_from_balls'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='f491294b'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='cc614484'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_select_matrix' mangled-name='gbfrs_select_matrix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_select_matrix'>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='1f526493'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_free' mangled-name='gbfrs_selection_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_free'>
      <parameter type-id='a9878bc6'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_selection_count' mangled-name='gbfrs_selection_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_count'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_indices' mangled-name='gbfrs_selection_indices' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_indices'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_scores' mangled-name='gbfrs_selection_scores' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_scores'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_measure' mangled-name='gbfrs_selection_measure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_measure'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_step_text' mangled-name='gbfrs_selection_step_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_step_text'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_served_outcomes' mangled-name='gbfrs_selection_served_outcomes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_served_outcomes'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_outcome_name' mangled-name='gbfrs_selection_outcome_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_outcome_name'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_feature_measure' mangled-name='gbfrs_selection_feature_measure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_feature_measure'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_frequencies' mangled-name='gbfrs_selection_frequencies' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_frequencies'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_relevance' mangled-name='gbfrs_selection_relevance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_relevance'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_stand_ins' mangled-name='gbfrs_selection_stand_ins' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_stand_ins'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_feature_name' mangled-name='gbfrs_selection_feature_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_feature_name'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_feature_type' mangled-name='gbfrs_selection_feature_type' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_feature_type'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3152b39d'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_label_name' mangled-name='gbfrs_selection_label_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_label_name'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_target' mangled-name='gbfrs_selection_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_target'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_class_name' mangled-name='gbfrs_selection_class_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_class_name'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_stop_reason' mangled-name='gbfrs_selection_stop_reason' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_stop_reason'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_warning' mangled-name='gbfrs_selection_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_warning'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_warning_parts' mangled-name='gbfrs_selection_warning_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_warning_parts'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_options' mangled-name='gbfrs_selection_options' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_options'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='b4f565ac'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_report' mangled-name='gbfrs_selection_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_report'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_save' mangled-name='gbfrs_selection_save' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_save'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_load' mangled-name='gbfrs_selection_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_load'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cc614484'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_load_bytes' mangled-name='gbfrs_selection_load_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_load_bytes'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cc614484'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_selection_apply' mangled-name='gbfrs_selection_apply' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_selection_apply'>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='19918de3'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_find' mangled-name='gbfrs_suspects_find' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_find'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='da930350'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_free' mangled-name='gbfrs_suspects_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_free'>
      <parameter type-id='f8a4415a'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_scores' mangled-name='gbfrs_suspects_scores' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_scores'>
      <parameter type-id='98391819'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_suggested' mangled-name='gbfrs_suspects_suggested' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_suggested'>
      <parameter type-id='98391819'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_count' mangled-name='gbfrs_suspects_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_count'>
      <parameter type-id='98391819'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_labels' mangled-name='gbfrs_suspects_labels' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_labels'>
      <parameter type-id='98391819'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_values' mangled-name='gbfrs_suspects_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_values'>
      <parameter type-id='98391819'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_lines' mangled-name='gbfrs_suspects_lines' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_lines'>
      <parameter type-id='98391819'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_suggested_values' mangled-name='gbfrs_suspects_suggested_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_suggested_values'>
      <parameter type-id='98391819'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_rows' mangled-name='gbfrs_suspects_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_rows'>
      <parameter type-id='98391819'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_wrong_labels' mangled-name='gbfrs_suspects_wrong_labels' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_wrong_labels'>
      <parameter type-id='98391819'/>
      <parameter type-id='7408d286'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_target' mangled-name='gbfrs_suspects_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_target'>
      <parameter type-id='98391819'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_class_name' mangled-name='gbfrs_suspects_class_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_class_name'>
      <parameter type-id='98391819'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_warning' mangled-name='gbfrs_suspects_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_warning'>
      <parameter type-id='98391819'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_warning_parts' mangled-name='gbfrs_suspects_warning_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_warning_parts'>
      <parameter type-id='98391819'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_suspects_report' mangled-name='gbfrs_suspects_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_suspects_report'>
      <parameter type-id='98391819'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_create' mangled-name='gbfrs_summary_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_create'>
      <parameter type-id='19918de3'/>
      <parameter type-id='1c9e712e'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_free' mangled-name='gbfrs_summary_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_free'>
      <parameter type-id='e806bef0'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_summary_expect_rows' mangled-name='gbfrs_summary_expect_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_expect_rows'>
      <parameter type-id='e806bef0'/>
      <parameter type-id='9da381c4'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_add' mangled-name='gbfrs_summary_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_add'>
      <parameter type-id='e806bef0'/>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='19918de3'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_from_arrow' mangled-name='gbfrs_summary_from_arrow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_from_arrow'>
      <parameter type-id='a2c1fcbf'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='1c9e712e'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_merge' mangled-name='gbfrs_summary_merge' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_merge'>
      <parameter type-id='e806bef0'/>
      <parameter type-id='7a705269'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_to_bytes' mangled-name='gbfrs_summary_to_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_to_bytes'>
      <parameter type-id='7a705269'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_from_bytes' mangled-name='gbfrs_summary_from_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_from_bytes'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='1c9e712e'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_read' mangled-name='gbfrs_summary_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_read'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='1c9e712e'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_count' mangled-name='gbfrs_summary_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_count'>
      <parameter type-id='7a705269'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_select' mangled-name='gbfrs_summary_select' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_select'>
      <parameter type-id='7a705269'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='cc614484'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_suspects' mangled-name='gbfrs_summary_suspects' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_suspects'>
      <parameter type-id='7a705269'/>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='da930350'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_scorer_create' mangled-name='gbfrs_scorer_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_scorer_create'>
      <parameter type-id='7a705269'/>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='ce6ce10e'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_scorer_free' mangled-name='gbfrs_scorer_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_scorer_free'>
      <parameter type-id='f23bfb50'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_scorer_to_bytes' mangled-name='gbfrs_scorer_to_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_scorer_to_bytes'>
      <parameter type-id='a8a29b7b'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_scorer_from_bytes' mangled-name='gbfrs_scorer_from_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_scorer_from_bytes'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='ce6ce10e'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_scorer_score' mangled-name='gbfrs_scorer_score' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_scorer_score'>
      <parameter type-id='a8a29b7b'/>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='da930350'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_fit' mangled-name='gbfrs_model_fit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_fit'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='4c66a0bb'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_summary_fit_model' mangled-name='gbfrs_summary_fit_model' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_summary_fit_model'>
      <parameter type-id='7a705269'/>
      <parameter type-id='1aa381f3'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='4c66a0bb'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_free' mangled-name='gbfrs_model_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_free'>
      <parameter type-id='2dc8fd13'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_model_count' mangled-name='gbfrs_model_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_count'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_feature_name' mangled-name='gbfrs_model_feature_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_feature_name'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_feature_type' mangled-name='gbfrs_model_feature_type' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_feature_type'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='3152b39d'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_outcome_name' mangled-name='gbfrs_model_outcome_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_outcome_name'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_target' mangled-name='gbfrs_model_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_target'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_class_count' mangled-name='gbfrs_model_class_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_class_count'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_class_name' mangled-name='gbfrs_model_class_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_class_name'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_predict' mangled-name='gbfrs_model_predict' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_predict'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_read' mangled-name='gbfrs_model_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_read'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='ec45126a'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_read_arrow' mangled-name='gbfrs_model_read_arrow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_read_arrow'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='a2c1fcbf'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='ec45126a'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_predict_file' mangled-name='gbfrs_model_predict_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_predict_file'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='19918de3'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_to_bytes' mangled-name='gbfrs_model_to_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_to_bytes'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_from_bytes' mangled-name='gbfrs_model_from_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_from_bytes'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='4c66a0bb'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_save' mangled-name='gbfrs_model_save' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_save'>
      <parameter type-id='9ccd66e2'/>
      <parameter type-id='80f4b756'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_model_load' mangled-name='gbfrs_model_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_model_load'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4c66a0bb'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_generate' mangled-name='gbfrs_balls_generate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_generate'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='97ffbed0'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_free' mangled-name='gbfrs_balls_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_free'>
      <parameter type-id='4d47c7da'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_balls_count' mangled-name='gbfrs_balls_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_count'>
      <parameter type-id='f491294b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_labels' mangled-name='gbfrs_balls_labels' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_labels'>
      <parameter type-id='f491294b'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_class_name' mangled-name='gbfrs_balls_class_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_class_name'>
      <parameter type-id='f491294b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_target' mangled-name='gbfrs_balls_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_target'>
      <parameter type-id='f491294b'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_values' mangled-name='gbfrs_balls_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_values'>
      <parameter type-id='f491294b'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_sizes' mangled-name='gbfrs_balls_sizes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_sizes'>
      <parameter type-id='f491294b'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_purities' mangled-name='gbfrs_balls_purities' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_purities'>
      <parameter type-id='f491294b'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_radii' mangled-name='gbfrs_balls_radii' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_radii'>
      <parameter type-id='f491294b'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_centers' mangled-name='gbfrs_balls_centers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_centers'>
      <parameter type-id='f491294b'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_coordinate_features' mangled-name='gbfrs_balls_coordinate_features' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_coordinate_features'>
      <parameter type-id='f491294b'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_coordinate_name' mangled-name='gbfrs_balls_coordinate_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_coordinate_name'>
      <parameter type-id='f491294b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_rows' mangled-name='gbfrs_balls_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_rows'>
      <parameter type-id='f491294b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_warning' mangled-name='gbfrs_balls_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_warning'>
      <parameter type-id='f491294b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_warning_parts' mangled-name='gbfrs_balls_warning_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_warning_parts'>
      <parameter type-id='f491294b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_report' mangled-name='gbfrs_balls_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_report'>
      <parameter type-id='f491294b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_plot' mangled-name='gbfrs_balls_plot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_plot'>
      <parameter type-id='f491294b'/>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_similarity' mangled-name='gbfrs_balls_similarity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_similarity'>
      <parameter type-id='f491294b'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_lower_approximation' mangled-name='gbfrs_balls_lower_approximation' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_lower_approximation'>
      <parameter type-id='f491294b'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_upper_approximation' mangled-name='gbfrs_balls_upper_approximation' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_upper_approximation'>
      <parameter type-id='f491294b'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_positive_region' mangled-name='gbfrs_balls_positive_region' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_positive_region'>
      <parameter type-id='f491294b'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_dependency' mangled-name='gbfrs_balls_dependency' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_dependency'>
      <parameter type-id='f491294b'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_balls_significance' mangled-name='gbfrs_balls_significance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_balls_significance'>
      <parameter type-id='f491294b'/>
      <parameter type-id='505bed1a'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluate' mangled-name='gbfrs_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluate'>
      <parameter type-id='cf2d1eb5'/>
      <parameter type-id='19918de3'/>
      <parameter type-id='31d049a0'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_free' mangled-name='gbfrs_evaluation_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_free'>
      <parameter type-id='7a2b13ca'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_count' mangled-name='gbfrs_evaluation_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_count'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_target' mangled-name='gbfrs_evaluation_target' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_target'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_method' mangled-name='gbfrs_evaluation_method' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_method'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_measure' mangled-name='gbfrs_evaluation_measure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_measure'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_frequencies' mangled-name='gbfrs_evaluation_frequencies' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_frequencies'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_warning' mangled-name='gbfrs_evaluation_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_warning'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_warning_parts' mangled-name='gbfrs_evaluation_warning_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_warning_parts'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_evaluation_report' mangled-name='gbfrs_evaluation_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_evaluation_report'>
      <parameter type-id='4e009c35'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-decl name='gbfrs_report_save' mangled-name='gbfrs_report_save' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='gbfrs_report_save'>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <return type-id='ed5c7f59'/>
    </function-decl>
    <function-type size-in-bits='64' id='1a25d385'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='95e97e5e'/>
    </function-type>
  </abi-instr>
</abi-corpus>
