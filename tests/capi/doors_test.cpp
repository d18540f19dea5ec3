// A table means the same through every door: a file, an Arrow stream, a builder, and batches.
#include <algorithm>
#include <cmath>
#include <functional>

#include "arrow_producer.h"
#include "support.h"

BOOST_AUTO_TEST_SUITE(doors)
using namespace support;

/// A column as a data frame holds it: numbers, or texts of which the empty one is missing.
struct FrameColumn {
  std::string name;
  Numbers numbers = {};
  Names texts = {};
};

struct Frame {
  std::vector<FrameColumn> columns;
  int64_t rows = 0;
  Settings settings = {};

  std::string csv() const {
    std::string text;
    for (int64_t row = -1; row < rows; ++row) {
      for (const FrameColumn& column : columns) {
        text += row < 0                           ? column.name
                : !column.texts.empty()           ? column.texts[row]
                : std::isnan(column.numbers[row]) ? "NA"
                                                  : std::to_string(column.numbers[row]);
        text += &column == &columns.back() ? '\n' : ',';
      }
    }
    return text;
  }

  std::vector<ArrowField> fields() const {
    std::vector<ArrowField> all;
    for (const FrameColumn& column : columns) {
      if (column.texts.empty()) {
        all.push_back(arrow_field(column.name, "g", column.numbers));
        continue;
      }
      std::string valid(rows / 8 + 1, '\0');
      std::vector<int32_t> offsets = {0};
      std::string data;
      for (int64_t row = 0; row < rows; ++row) {
        data += column.texts[row];
        offsets.push_back(static_cast<int32_t>(data.size()));
        if (!column.texts[row].empty())
          valid[row / 8] = static_cast<char>(valid[row / 8] | 1 << row % 8);
      }
      all.push_back({column.name, "u", {valid, buffer_of(offsets), data}, rows});
    }
    return all;
  }

  Owned<gbfrs_dataset> batch(int64_t first, int64_t count) const {
    auto dataset = new_dataset();
    for (const FrameColumn& column : columns) {
      std::vector<const char*> texts;
      for (const std::string& text : column.texts)
        texts.push_back(text.empty() ? nullptr : text.c_str());
      const char* name = column.name.c_str();
      check(texts.empty()
                ? gbfrs_dataset_add_column_f64(dataset.get(), name, &column.numbers[first], count,
                                               GBFRS_BORROW)
                : gbfrs_dataset_add_column_text(dataset.get(), name, &texts[first], count));
    }
    return dataset;
  }
};

/// Features with gaps and codes, an identifier, an index, and a label of any kind with any roles,
/// in any order. Every number is exact in six decimals. The first row has the event.
Frame awkward_frame(unsigned seed) {
  std::mt19937 bits(seed);
  const auto below = [&](int64_t bound) { return static_cast<int64_t>(bits() % bound); };
  Frame frame{{}, 60 + below(90), {{"label", "y"}, {"missing", "-999,refused"}, {"features", "2"}}};
  const auto numbers = [&](const std::string& name, const std::function<int64_t(int64_t)>& of_row,
                           double unit = 1) {
    FrameColumn& column = frame.columns.emplace_back(FrameColumn{name});
    for (int64_t row = 0; row < frame.rows; ++row)
      column.numbers.push_back(static_cast<double>(of_row(row)) * unit);
    return column.numbers;
  };
  const auto texts = [&](const std::string& name,
                         const std::function<std::string(int64_t)>& of_row) {
    FrameColumn& column = frame.columns.emplace_back(FrameColumn{name});
    for (int64_t row = 0; row < frame.rows; ++row) column.texts.push_back(of_row(row));
  };
  const Numbers cause = numbers(
      "cause", [&](int64_t) { return below(640); }, 1.0 / 64);
  numbers(
      "lab", [&](int64_t) { return below(9) == 0 ? -999 * 64 : below(640); }, 1.0 / 64);
  frame.columns.back().numbers[below(frame.rows)] = NAN;
  texts("site", [&](int64_t) { return Names{"north", "süd", "", "refused", "a b"}[below(5)]; });
  if (below(2) == 0) texts("key", [&](int64_t row) { return "k" + std::to_string(7 * row); });
  if (below(2) == 0) numbers("patient_id", [&](int64_t row) { return 1000 + 3 * row + below(3); });
  if (below(2) == 0) numbers("__index_level_0__", [&](int64_t row) { return 2 * row + below(2); });
  if (below(2) == 0) {
    texts("note", [&](int64_t) { return std::string(below(80), 'n'); });
    frame.settings["ignore"] = "no*";
  }
  if (const int64_t role = below(3); role > 0) {
    numbers("w", [&](int64_t row) { return row == 0 ? 1 : below(4); });
    frame.settings[role == 1 ? "weights" : "counts"] = "W";
  }
  const auto high = [&](int64_t row) { return cause[row] + static_cast<double>(below(3)) > 6; };
  if (seed % 4 == 0) {
    texts("y", [&](int64_t row) {
      return below(20) == 0 ? "refused" : high(row) ? "ill" : "well";
    });
  } else if (seed % 4 == 1) {
    numbers("y", [&](int64_t row) { return below(20) == 0 ? -999 : high(row) ? 2 : 1; });
  } else {
    numbers(
        "y", [&](int64_t row) { return std::llround(64 * cause[row]) + below(99); }, 1.0 / 64);
  }
  if (seed % 4 == 3) {
    const Names coding = std::vector<Names>{{"0", "1"},
                                            {"1", "2"},
                                            {"alive", "Dead"},
                                            {"false", "true"},
                                            {"0:LIVING", "1:DECEASED"}}[seed / 4 % 5];
    const int64_t events = frame.rows / 2;
    const auto event = [&](int64_t row) { return coding[row < events ? 1 : 0]; };
    coding[0].size() == 1
        ? void(numbers("status", [&](int64_t row) { return std::stoi(event(row)); }))
        : texts("status", event);
    frame.settings["event"] = "status";
  }
  for (std::size_t j = frame.columns.size(); j > 1; --j) {
    std::swap(frame.columns[j - 1], frame.columns[below(static_cast<int64_t>(j))]);
  }
  return frame;
}

Owned<gbfrs_summary> through_bytes(const Owned<gbfrs_summary>& summary) {
  const auto bytes = array_from<uint8_t>(gbfrs_summary_to_bytes, summary.get());
  return make(gbfrs_summary_free, gbfrs_summary_from_bytes, bytes.data(),
              static_cast<int64_t>(bytes.size()));
}

/// Each batch is added to a summary that has just come back from its bytes.
Owned<gbfrs_summary> in_batches(const Frame& frame, int64_t size, const Settings& settings) {
  auto summary = make(gbfrs_summary_free, gbfrs_summary_create, options_with(settings).get());
  const auto is_counts = [&](const FrameColumn& column) {
    return column.name == "w" && settings.count("counts") > 0;
  };
  const auto counts = std::find_if(frame.columns.begin(), frame.columns.end(), is_counts);
  for (int64_t first = 0, before = 0; first < frame.rows; first += size) {
    const int64_t count = std::min(size, frame.rows - first);
    summary = through_bytes(summary);
    check(gbfrs_summary_add(summary.get(), frame.batch(first, count).get(), before, nullptr));
    for (int64_t row = first; row < first + count; ++row) {
      before += counts == frame.columns.end() ? 1 : std::llround(counts->numbers[row]);
    }
  }
  return summary;
}

Owned<gbfrs_selection> select_summary(const Owned<gbfrs_summary>& summary,
                                      const Settings& settings) {
  return make(gbfrs_selection_free, gbfrs_summary_select, summary.get(),
              options_with(settings).get());
}

Owned<gbfrs_dataset> from_arrow(const Frame& frame, const Settings& settings) {
  ArrowProducer producer(frame.fields(), 17);
  return make(gbfrs_dataset_free, gbfrs_dataset_from_arrow, producer.stream(),
              options_with(settings).get());
}

Owned<gbfrs_dataset> from_builder(const Frame& frame, const Settings& settings) {
  auto dataset = frame.batch(0, frame.rows);
  check(gbfrs_dataset_finish(dataset.get(), options_with(settings).get()));
  return dataset;
}

void check_same_answer(const Owned<gbfrs_selection>& one, const Owned<gbfrs_selection>& other) {
  BOOST_TEST_REQUIRE(chosen_names(one) == chosen_names(other),
                     report_of(one, "text")
                         << warnings_of(one) << report_of(other, "text") << warnings_of(other));
  for (const auto get : {gbfrs_selection_target, gbfrs_selection_label_name})
    BOOST_TEST(text_from(get, one.get()) == text_from(get, other.get()));
  for (const char* what : {"features", "rows", "unlabeled_rows", "missing_cells", "classes"}) {
    BOOST_TEST(count_from(gbfrs_selection_count, one.get(), what) ==
                   count_from(gbfrs_selection_count, other.get(), what),
               what);
  }
  for (const auto get : {gbfrs_selection_scores, gbfrs_selection_relevance}) {
    const Numbers ours = array_from<double>(get, one.get());
    const Numbers theirs = array_from<double>(get, other.get());
    BOOST_REQUIRE(ours.size() == theirs.size());
    for (std::size_t i = 0; i < ours.size(); ++i) BOOST_TEST(std::abs(ours[i] - theirs[i]) < 1e-6);
  }
}

BOOST_AUTO_TEST_CASE(awkward_tables_give_one_answer) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    const Frame frame = awkward_frame(seed);
    Settings settings = frame.settings;
    const auto file = select_from(parse_dataset(frame.csv(), settings), settings);
    BOOST_TEST(text_from(gbfrs_selection_target, file.get()) ==
               (Names{"class", "class", "number", "survival"}[seed % 4]));
    check_same_answer(file, select_from(from_arrow(frame, settings), settings));
    check_same_answer(file, select_from(from_builder(frame, settings), settings));
    ArrowProducer producer(frame.fields(), 17);
    check_same_answer(file, select_summary(make(gbfrs_summary_free, gbfrs_summary_from_arrow,
                                                producer.stream(), options_with(settings).get()),
                                           settings));
    if (seed % 4 == 2) {
      // No batch can know that the label is a number.
      BOOST_CHECK_EXCEPTION(
          select_summary(in_batches(frame, 50, settings), settings), cli::Failure,
          [](const auto& error) { return holds(error.what(), "--target number"); });
      settings["target"] = "number";
    }
    for (const int64_t size : {1, 23})
      check_same_answer(file, select_summary(in_batches(frame, size, settings), settings));
  }
}

BOOST_AUTO_TEST_CASE(a_model_predicts_the_same_for_a_file_a_stream_and_columns) {
  const Folder folder;
  for (unsigned seed = 0; seed < 8; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    const Frame frame = awkward_frame(seed);
    Settings settings = frame.settings;
    settings["include"] = "lab,site";
    settings["features"] = "3";
    const auto training = parse_dataset(frame.csv(), settings);
    const auto model = make(gbfrs_model_free, gbfrs_model_fit, training.get(),
                            select_from(training, settings).get(), nullptr);
    const auto outputs = [&](const Owned<gbfrs_dataset>& rows) {
      return array_from<double>(gbfrs_model_predict, model.get(), rows.get(), nullptr);
    };
    const Frame other = awkward_frame(seed + 100);
    const std::string path = folder.write("new.csv", other.csv());
    const Numbers expected = outputs(other.batch(0, other.rows));
    BOOST_TEST(expected == outputs(make(gbfrs_dataset_free, gbfrs_model_read, model.get(),
                                        path.c_str(), nullptr)));
    ArrowProducer producer(other.fields(), 17);
    BOOST_TEST(expected == outputs(make(gbfrs_dataset_free, gbfrs_model_read_arrow, model.get(),
                                        producer.stream(), nullptr)));
    check(
        gbfrs_model_predict_file(model.get(), path.c_str(), (folder / "out.csv").c_str(), nullptr));
    const std::string written = content_of(folder / "out.csv");
    BOOST_TEST(std::count(written.begin(), written.end(), '\n') == other.rows + 1);
    BOOST_TEST(std::stod(written.substr(written.find_last_of(",\n", written.size() - 2) + 1)) ==
               expected.back());
  }
}

BOOST_AUTO_TEST_CASE(a_file_and_a_stream_guess_the_same_label) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    const Frame frame = awkward_frame(seed);
    Settings settings = frame.settings;
    settings.erase("label");
    check_same_answer(select_from(parse_dataset(frame.csv(), settings), settings),
                      select_from(from_arrow(frame, settings), settings));
  }
}

/// All that a dataset says of its rows beside their features.
std::string roles_of(const Owned<gbfrs_dataset>& owned) {
  const gbfrs_dataset* dataset = owned.get();
  std::string text = text_from(gbfrs_dataset_target, dataset);
  const auto add = [&text](const auto& items) {
    text += '\n';
    for (const auto item : items) text += std::isnan(item) ? "? " : std::to_string(item) + ' ';
  };
  add(array_from<int64_t>(gbfrs_dataset_labels, dataset));
  add(array_from<int64_t>(gbfrs_dataset_groups, dataset));
  add(array_from<double>(gbfrs_dataset_target_values, dataset));
  add(array_from<double>(gbfrs_dataset_entries, dataset));
  for (int64_t i = 0; i < count_from(gbfrs_dataset_count, dataset, "outcomes"); ++i) {
    text += text_from(gbfrs_dataset_outcome_name, dataset, i);
    add(array_from<double>(gbfrs_dataset_outcome_values, dataset, i));
  }
  return text + std::to_string(count_from(gbfrs_dataset_count, dataset, "features"));
}

/// An awkward frame with groups, and with further outcomes, marked times, or entries and causes.
Frame study_frame(unsigned seed) {
  Frame frame = awkward_frame(seed);
  FrameColumn unit{"unit"};
  FrameColumn more{"more"};
  for (int64_t row = 0; row < frame.rows; ++row) {
    seed % 3 == 0 ? unit.texts.push_back("u" + std::to_string(row % 11))
                  : unit.numbers.push_back(static_cast<double>(row % 11));
    seed % 4 == 2 ? more.texts.push_back(std::to_string(row) + (row % 3 == 0 ? "+" : ""))
                  : more.numbers.push_back(-static_cast<double>(1 + row % 3));
  }
  for (FrameColumn& column : frame.columns) {
    // A row that stands for no row need not keep its cells.
    if (column.name == "w") std::replace(column.numbers.begin(), column.numbers.end(), 0.0, 1.0);
  }
  frame.columns.insert(frame.columns.begin(), {unit, more});
  frame.settings["group"] = "unit";
  if (seed % 4 < 2) {
    frame.settings.erase("label");
    frame.settings["outcomes"] = "y,l?b,more";
  } else if (seed % 4 == 2) {
    frame.settings["label"] = "more";
  } else if (seed % 8 == 3) {
    frame.settings["entry"] = "more";
  } else {
    frame.settings["event"] = "more";
    frame.settings["event_value"] = "-2";
  }
  return frame;
}

BOOST_AUTO_TEST_CASE(groups_entries_events_and_outcomes_are_read_alike) {
  for (unsigned seed = 0; seed < 24; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    const Frame frame = study_frame(seed);
    const std::string file = roles_of(parse_dataset(frame.csv(), frame.settings));
    BOOST_TEST(holds(file, seed % 4 < 2 ? "several" : "survival"));
    BOOST_TEST(file == roles_of(from_arrow(frame, frame.settings)));
    BOOST_TEST(file == roles_of(from_builder(frame, frame.settings)));
  }
}

BOOST_AUTO_TEST_CASE(events_that_were_misread_are_refused) {
  const Frame frame{{{"a", {1, 2, 3, 4}}, {"y", {4, 3, 2, 1}}, {"e", {1, 1, 2, 0}}}, 4};
  const auto options = options_with({{"label", "y"}, {"event", "e"}});
  const auto part = [&](int64_t row) {
    auto summary = make(gbfrs_summary_free, gbfrs_summary_create, options.get());
    check(gbfrs_summary_add(summary.get(), frame.batch(row, 1).get(), row, nullptr));
    return through_bytes(summary);
  };
  BOOST_TEST(refused(gbfrs_summary_add(part(0).get(), frame.batch(2, 1).get(), 2, nullptr),
                     GBFRS_ERROR_DATA, "every value was 1"));
  BOOST_TEST(refused(gbfrs_summary_merge(part(2).get(), part(0).get()), GBFRS_ERROR_DATA,
                     "every value was 1"));
  BOOST_TEST(refused(gbfrs_summary_merge(part(2).get(), part(3).get()), GBFRS_ERROR_DATA,
                     "coded 1 and 0"));
  check(gbfrs_summary_merge(part(0).get(), part(3).get()));
}

BOOST_AUTO_TEST_CASE(no_option_is_ignored_in_silence) {
  const Columns table = planted(40, 3);
  const Settings unusable = {{"delimiter", "tab"}, {"labels", "a.csv"}, {"transpose", "true"},
                             {"decimal", "comma"}, {"label", "x1"},     {"event", "absent"}};
  for (const auto& [name, value] : unusable) {
    const auto dataset = table.unfinished();
    check(gbfrs_dataset_finish(dataset.get(), options_with({{name, value}}).get()));
    BOOST_TEST(holds(warnings_of(select_from(dataset)), "option '" + name + "' is not used"));
  }
  const auto summary = make(gbfrs_summary_free, gbfrs_summary_create, nullptr);
  check(gbfrs_summary_add(summary.get(), table.unfinished().get(), 0,
                          options_with({{"ignore", "x2"}}).get()));
  BOOST_TEST(holds(warnings_of(select_summary(summary, {})), "'ignore' of a batch is not used"));
  const auto weighted = table.unfinished();
  check(gbfrs_dataset_set_weights(weighted.get(), table.cells[0].data(), table.rows()));
  BOOST_TEST(refused(gbfrs_dataset_finish(weighted.get(), options_with({{"weights", "x3"}}).get()),
                     GBFRS_ERROR_OPTION, "other weights"));
}

BOOST_AUTO_TEST_CASE(sparse_cells_take_roles_and_missing_codes) {
  const Indices starts = {0, 2, 3, 5, 6};
  const std::vector<int32_t> indices = {0, 2, 2, 0, 2, 2};
  const Numbers values = {-9, 1, 2, 5, 3, 4};
  const auto dataset = new_dataset();
  check(gbfrs_dataset_add_sparse_f64(dataset.get(), GBFRS_CSR, starts.data(), indices.data(),
                                     values.data(), 6, 4, 3, GBFRS_BORROW));
  check(gbfrs_dataset_set_labels_f64(dataset.get(), Numbers{0, 1, 0, 1}.data(), 4));
  check(gbfrs_dataset_finish(dataset.get(),
                             options_with({{"missing", "-9"}, {"counts", "x3"}}).get()));
  BOOST_TEST(std::isnan(array_from<double>(gbfrs_dataset_values, dataset.get(), 0)[0]));
  BOOST_TEST(array_from<double>(gbfrs_dataset_counts, dataset.get()) == (Numbers{1, 2, 3, 4}));
}

BOOST_AUTO_TEST_CASE(an_exact_method_refuses_to_make_a_large_sparse_table_dense) {
  std::string rows;
  for (int row = 1; row <= 15'000; ++row)
    rows += std::to_string(row % 2) + " " + std::to_string(row) + ":1\n";
  gbfrs_selection* selection = nullptr;
  BOOST_TEST(refused(gbfrs_select(parse_dataset(rows).get(),
                                  options_with({{"method", "paper"}}).get(), &selection),
                     GBFRS_ERROR_MEMORY, "--method robust"));
}

BOOST_AUTO_TEST_SUITE_END()
