// What the tests of the C API share. The command line's thin C++ layer turns statuses into
// exceptions here too, so a call that fails unexpectedly fails its test with the library's message.
#pragma once

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "../../bindings/cli/library.h"

namespace support {

using cli::check;
using cli::count_from;
using cli::make;
using cli::Owned;
using cli::text_from;
using Indices = std::vector<int64_t>;
using Names = std::vector<std::string>;
using Numbers = std::vector<double>;
using Settings = std::map<std::string, std::string>;

inline const Names kMethods = {"robust", "paper",   "frs",     "fnrs",
                               "handi",  "far-fie", "fs-ndem", "frdmar"};
inline const std::string kSource = GBFRS_SOURCE_DIR;
inline const std::string kWine = kSource + "/examples/data/wine.csv";

/// Whether `text` holds `part`; if not, the failure shows both.
inline boost::test_tools::predicate_result holds(const std::string& text, const std::string& part) {
  boost::test_tools::predicate_result result(text.find(part) != std::string::npos);
  result.message() << "'" << part << "' is not in: " << text.substr(0, 2000);
  return result;
}

/// Whether a call failed with this status and a message that holds `part`.
inline boost::test_tools::predicate_result refused(gbfrs_status status, gbfrs_status expected,
                                                   const std::string& part) {
  if (status == expected) return holds(gbfrs_last_error(), part);
  boost::test_tools::predicate_result result(false);
  result.message() << "status " << status << ", not " << expected << ": " << gbfrs_last_error();
  return result;
}

/// The array that `get(inputs..., out, capacity, &length)` gives.
template <class Item, class Get, class... Inputs>
std::vector<Item> array_from(Get get, Inputs... inputs) {
  int64_t length = 0;
  check(get(inputs..., nullptr, 0, &length));
  std::vector<Item> items(length);
  check(get(inputs..., items.data(), length, &length));
  return items;
}

inline const uint8_t* bytes_of(const std::string& text) {
  return reinterpret_cast<const uint8_t*>(text.data());
}

inline std::string content_of(const std::string& path) {
  std::ifstream file(std::filesystem::u8path(path), std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// A new, empty folder that goes away with all that is in it.
class Folder {
 public:
  Folder() {
    do {
      path_ = std::filesystem::temp_directory_path() /
              ("gbfrs-" + std::to_string(std::random_device()()));
    } while (!std::filesystem::create_directory(path_));
  }
  ~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;

  std::string operator/(const std::string& name) const { return path_.u8string() + "/" + name; }
  std::string write(const std::string& name, const std::string& content) const {
    std::ofstream(std::filesystem::u8path(*this / name), std::ios::binary) << content;
    return *this / name;
  }
  int64_t files() const { return std::distance(std::filesystem::directory_iterator(path_), {}); }

 private:
  std::filesystem::path path_;
};

inline Owned<gbfrs_options> options_with(const Settings& settings = {}) {
  auto options = make(gbfrs_options_free, gbfrs_options_create);
  for (const auto& [name, value] : settings) {
    check(gbfrs_options_set(options.get(), name.c_str(), value.c_str()));
  }
  return options;
}

inline Owned<gbfrs_dataset> new_dataset() { return make(gbfrs_dataset_free, gbfrs_dataset_create); }

inline Owned<gbfrs_dataset> read_dataset(const std::string& path, const Settings& settings = {}) {
  return make(gbfrs_dataset_free, gbfrs_dataset_read, path.c_str(), options_with(settings).get());
}

inline Owned<gbfrs_dataset> parse_dataset(const std::string& csv, const Settings& settings = {}) {
  return make(gbfrs_dataset_free, gbfrs_dataset_read_bytes, bytes_of(csv),
              static_cast<int64_t>(csv.size()), options_with(settings).get());
}

/// Numeric columns with a numeric label.
struct Columns {
  std::vector<Numbers> cells;
  Numbers labels;

  int64_t rows() const { return static_cast<int64_t>(labels.size()); }

  Owned<gbfrs_dataset> unfinished() const {
    auto dataset = new_dataset();
    for (const Numbers& column : cells) {
      check(
          gbfrs_dataset_add_matrix_f64(dataset.get(), column.data(), rows(), 1, 1, 0, GBFRS_COPY));
    }
    check(gbfrs_dataset_set_labels_f64(dataset.get(), labels.data(), rows()));
    return dataset;
  }

  Owned<gbfrs_dataset> finished() const {
    auto dataset = unfinished();
    check(gbfrs_dataset_finish(dataset.get(), nullptr));
    return dataset;
  }

  Numbers row_major() const {
    Numbers values;
    for (int64_t row = 0; row < rows(); ++row) {
      for (const Numbers& column : cells) values.push_back(column[row]);
    }
    return values;
  }

  std::string csv() const {
    std::string text;
    for (std::size_t j = 1; j <= cells.size(); ++j) text += "x" + std::to_string(j) + ",";
    text += "class\n";
    for (int64_t row = 0; row < rows(); ++row) {
      for (const Numbers& column : cells) text += std::to_string(column[row]) + ",";
      text += std::to_string(static_cast<int>(labels[row])) + "\n";
    }
    return text;
  }
};

/// Two alternating classes that column 1 parts by a wide gap; the rest is noise. With `flip_every`,
/// each such row has the wrong label. Every cell is exact as a float.
inline Columns planted(int64_t rows, int64_t columns, int64_t flip_every = 0) {
  std::mt19937 bits(rows);  // NOLINT(cert-msc51-cpp)
  Columns table{std::vector<Numbers>(columns, Numbers(rows)), Numbers(rows)};
  for (int64_t row = 0; row < rows; ++row) {
    for (Numbers& column : table.cells) column[row] = static_cast<double>(bits() % 4096) / 4096;
    table.cells[1][row] += static_cast<double>(row % 2 * 8);
    const bool flipped = flip_every > 0 && row % flip_every == flip_every - 1;
    table.labels[row] = static_cast<double>((row + (flipped ? 1 : 0)) % 2);
  }
  return table;
}

inline Owned<gbfrs_selection> select_from(const Owned<gbfrs_dataset>& dataset,
                                          const Settings& settings = {}) {
  return make(gbfrs_selection_free, gbfrs_select, dataset.get(), options_with(settings).get());
}

inline Owned<gbfrs_balls> balls_from(const Owned<gbfrs_dataset>& dataset,
                                     const Settings& settings = {}) {
  return make(gbfrs_balls_free, gbfrs_balls_generate, dataset.get(), options_with(settings).get());
}

inline Owned<gbfrs_suspects> suspects_from(const Owned<gbfrs_dataset>& dataset,
                                           const Owned<gbfrs_selection>& selection,
                                           const Settings& settings = {}) {
  return make(gbfrs_suspects_free, gbfrs_suspects_find, dataset.get(), selection.get(),
              options_with(settings).get());
}

inline Owned<gbfrs_evaluation> evaluation_from(const Owned<gbfrs_dataset>& dataset,
                                               const Settings& settings = {}) {
  return make(gbfrs_evaluation_free, gbfrs_evaluate, dataset.get(), options_with(settings).get());
}

inline Indices chosen(const Owned<gbfrs_selection>& selection) {
  return array_from<int64_t>(gbfrs_selection_indices, selection.get());
}

inline Names chosen_names(const Owned<gbfrs_selection>& selection) {
  Names names;
  for (const int64_t feature : chosen(selection)) {
    names.push_back(text_from(gbfrs_selection_feature_name, selection.get(), feature));
  }
  return names;
}

inline std::string report_of(const Owned<gbfrs_selection>& selection, const char* format = "json") {
  return text_from(gbfrs_selection_report, selection.get(), format);
}

/// All of a selection's warnings, a line each.
inline std::string warnings_of(const Owned<gbfrs_selection>& selection) {
  std::string lines;
  for (int64_t i = 0; i < count_from(gbfrs_selection_count, selection.get(), "warnings"); ++i) {
    lines += text_from(gbfrs_selection_warning, selection.get(), i) + "\n";
  }
  return lines;
}

}  // namespace support
