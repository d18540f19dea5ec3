#include <cmath>
#include <limits>

#include "support.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

extern "C" int add_with_enums(gbfrs_dataset* dataset, int memory, int type);

BOOST_AUTO_TEST_SUITE(datasets)
using namespace support;

struct Draft {
  void finish() const {
    check(gbfrs_dataset_set_labels_f64(dataset, labels.data(), 4));
    check(gbfrs_dataset_finish(dataset, nullptr));
  }
  Numbers values(int64_t feature) const {
    return array_from<double>(gbfrs_dataset_values, dataset, feature);
  }
  int64_t count(const char* what) const { return count_from(gbfrs_dataset_count, dataset, what); }

  Owned<gbfrs_dataset> owner = new_dataset();
  gbfrs_dataset* dataset = owner.get();
  Numbers labels = {0, 1, 0, 1};
  Numbers cells = {0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5};
};

BOOST_FIXTURE_TEST_CASE(any_strides_read_the_right_cells, Draft) {
  const std::vector<float> floats(cells.begin(), cells.end());
  for (const gbfrs_memory memory : {GBFRS_BORROW, GBFRS_COPY}) {
    check(gbfrs_dataset_add_matrix_f64(dataset, cells.data(), 4, 2, 2, 1, memory));
    check(gbfrs_dataset_add_matrix_f32(dataset, floats.data(), 4, 2, 1, 4, memory));
    check(gbfrs_dataset_add_matrix_f64(dataset, &cells.back(), 4, 2, -2, -1, memory));
    check(gbfrs_dataset_add_matrix_f64(dataset, cells.data(), 4, 2, 0, 3, memory));
  }
  finish();
  for (const int64_t first : {0, 8}) {
    BOOST_TEST(values(first + 1) == Numbers({1.5, 3.5, 5.5, 7.5}));
    BOOST_TEST(values(first + 3) == Numbers({4.5, 5.5, 6.5, 7.5}));
    BOOST_TEST(values(first + 5) == Numbers({6.5, 4.5, 2.5, 0.5}));
    BOOST_TEST(values(first + 7) == Numbers(4, 3.5));
  }
  BOOST_TEST(text_from(gbfrs_dataset_feature_name, dataset, 15) == "x16");
}

BOOST_AUTO_TEST_CASE(a_copied_matrix_of_many_rows_is_whole) {
  const Columns table = planted(203, 5);
  const auto dataset = new_dataset();
  check(gbfrs_dataset_add_matrix_f64(dataset.get(), table.row_major().data(), 203, 5, 5, 1,
                                     GBFRS_COPY));
  check(gbfrs_dataset_set_labels_f64(dataset.get(), table.labels.data(), 203));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  for (int64_t j = 0; j < 5; ++j) {
    BOOST_TEST(array_from<double>(gbfrs_dataset_values, dataset.get(), j) == table.cells[j]);
  }
}

BOOST_FIXTURE_TEST_CASE(borrowing_makes_no_copy, Draft) {
  check(gbfrs_dataset_add_column_f64(dataset, "borrowed", cells.data(), 4, GBFRS_BORROW));
  check(gbfrs_dataset_add_column_f64(dataset, "copied", cells.data(), 4, GBFRS_COPY));
  finish();
  cells[0] = 9;
  BOOST_TEST(values(0)[0] == 9);
  BOOST_TEST(values(1)[0] == 0.5);
}

BOOST_FIXTURE_TEST_CASE(mixed_columns_come_back_as_they_went_in, Draft) {
  const char* colours[] = {"grün", nullptr, "rot", "grün"};
  const char* sizes[] = {"S", "M", "L"};
  const char* names[] = {"温度😀", "size"};
  const int32_t codes[] = {2, 0, -5, 2};
  const int32_t classes[] = {2, 1, 1, -1};
  check(gbfrs_dataset_add_column_text(dataset, "a", colours, 4));
  check(gbfrs_dataset_add_column_coded(dataset, "b", GBFRS_ORDINAL, codes, 4, sizes, 3));
  check(gbfrs_dataset_set_feature_names(dataset, names, 2));
  check(gbfrs_dataset_add_column_f64(dataset, "spare", cells.data(), 4, GBFRS_COPY));
  check(gbfrs_dataset_set_labels_coded(dataset, classes, 4, sizes, 3));
  check(gbfrs_dataset_set_label_name(dataset, "fit"));
  check(gbfrs_dataset_set_weights(dataset, cells.data(), 4));
  check(gbfrs_dataset_finish(dataset, options_with({{"ignore", "spare"}}).get()));

  for (const gbfrs_feature_type expected : {GBFRS_NOMINAL, GBFRS_ORDINAL, GBFRS_NUMERIC}) {
    const int64_t feature = (expected + 2) % 3;
    gbfrs_feature_type type = GBFRS_NUMERIC;
    int64_t levels = -1;
    check(gbfrs_dataset_feature_type(dataset, feature, &type));
    check(gbfrs_dataset_level_count(dataset, feature, &levels));
    BOOST_TEST(type == expected);
    BOOST_TEST(levels == Indices({2, 3, 0})[feature]);
  }
  BOOST_TEST((std::isnan(values(0)[1]) && values(0)[2] == 1 && values(0)[3] == 0));
  BOOST_TEST((std::isnan(values(1)[2]) && values(1)[0] == 2));
  BOOST_TEST(text_from(gbfrs_dataset_feature_name, dataset, 0) == "温度😀");
  BOOST_TEST(text_from(gbfrs_dataset_level_name, dataset, 0, 0) == "grün");
  BOOST_TEST(text_from(gbfrs_dataset_level_name, dataset, 1, 2) == "L");
  BOOST_TEST(text_from(gbfrs_dataset_left_out, dataset, 0).empty());
  BOOST_TEST(text_from(gbfrs_dataset_left_out, dataset, 2) == "ignored");
  BOOST_TEST(text_from(gbfrs_dataset_label_name, dataset) == "fit");
  BOOST_TEST(text_from(gbfrs_dataset_class_name, dataset, 0) == "L");
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_labels, dataset) == Indices({0, 1, 1, -1}));
  BOOST_TEST(array_from<double>(gbfrs_dataset_weights, dataset) == Numbers({0.5, 1.5, 2.5, 3.5}));
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_lines, dataset).empty());
  BOOST_TEST(holds(text_from(gbfrs_dataset_warning, dataset, 0), "no label"));
  const Indices counts = {count("rows"),     count("unlabeled_rows"), count("missing_cells"),
                          count("features"), count("classes"),        count("warnings")};
  BOOST_TEST(counts == Indices({4, 1, 2, 3, 2, 2}));
}

BOOST_FIXTURE_TEST_CASE(numeric_labels_are_named_by_their_values, Draft) {
  labels = {-0.0, 7, 0.0, NAN};
  check(gbfrs_dataset_add_column_f64(dataset, "a", cells.data(), 4, GBFRS_COPY));
  finish();
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_labels, dataset) == Indices({0, 1, 0, -1}));
  BOOST_TEST(text_from(gbfrs_dataset_class_name, dataset, 0) == "0");
  BOOST_TEST(text_from(gbfrs_dataset_class_name, dataset, 1) == "7");
}

BOOST_AUTO_TEST_CASE(a_file_and_its_bytes_give_the_same_rows_and_lines) {
  const Folder folder;
  const std::string csv = "a,class\n0.5,x\n\n0.25,y\n0.75,x\n";
  const auto from_file = read_dataset(folder.write("größe 温度.csv", csv));
  const auto from_bytes = parse_dataset(csv);
  for (const gbfrs_dataset* dataset : {from_file.get(), from_bytes.get()}) {
    BOOST_TEST(array_from<double>(gbfrs_dataset_values, dataset, 0) == Numbers({0.5, 0.25, 0.75}));
    BOOST_TEST(array_from<int64_t>(gbfrs_dataset_lines, dataset) == Indices({2, 4, 5}));
  }
}

BOOST_AUTO_TEST_CASE(a_missing_empty_or_ragged_file_is_refused) {
  const Folder folder;
  gbfrs_dataset* dataset = nullptr;
  const auto read = [&](const std::string& path) {
    return gbfrs_dataset_read(path.c_str(), nullptr, &dataset);
  };
  BOOST_TEST(refused(read(folder / "absent.csv"), GBFRS_ERROR_IO, "absent.csv"));
  BOOST_TEST(refused(read(folder / "."), GBFRS_ERROR_IO, ""));
  BOOST_TEST(refused(read(folder.write("nothing", "")), GBFRS_ERROR_DATA, "empty"));
  BOOST_TEST(
      refused(gbfrs_dataset_read_bytes(nullptr, 0, nullptr, &dataset), GBFRS_ERROR_DATA, "empty"));
  const std::string ragged = "a,b,class\n1,2,x\n3,4,y\n5,6,7,8,x\n7,8,y\n";
  BOOST_TEST(refused(read(folder.write("ragged", ragged)), GBFRS_ERROR_DATA, "line 4"));
}

BOOST_FIXTURE_TEST_CASE(what_is_lacking_is_named_and_can_still_be_given, Draft) {
  const auto finish_fails = [&](const char* part) {
    return refused(gbfrs_dataset_finish(dataset, nullptr), GBFRS_ERROR_DATA, part);
  };
  BOOST_TEST(finish_fails("no features"));
  check(gbfrs_dataset_add_column_f64(dataset, "a", cells.data(), 4, GBFRS_BORROW));
  check(gbfrs_dataset_add_column_f64(dataset, "a", cells.data() + 4, 4, GBFRS_BORROW));
  BOOST_TEST(finish_fails("no labels"));
  check(gbfrs_dataset_set_labels_f64(dataset, Numbers(4, 1).data(), 4));
  BOOST_TEST(finish_fails("one class"));
  check(gbfrs_dataset_set_labels_f64(dataset, labels.data(), 4));
  check(gbfrs_dataset_set_weights(dataset, Numbers({1, 1, -1, 1}).data(), 4));
  BOOST_TEST(finish_fails("row 3"));
  check(gbfrs_dataset_set_weights(dataset, cells.data(), 4));
  cells[1] = -std::numeric_limits<double>::infinity();
  BOOST_TEST(finish_fails("row 2, column 1 ('a')"));
  cells[1] = 1;

  // The failures have left no trace, not even the warning that the two names are one.
  const char* names[] = {"a", "b"};
  check(gbfrs_dataset_set_feature_names(dataset, names, 2));
  finish();
  BOOST_TEST(count("warnings") == 0);
}

BOOST_FIXTURE_TEST_CASE(no_rows_are_refused, Draft) {
  check(gbfrs_dataset_add_matrix_f64(dataset, nullptr, 0, 3, 3, 1, GBFRS_COPY));
  check(gbfrs_dataset_set_labels_text(dataset, nullptr, 0));
  BOOST_TEST(refused(gbfrs_dataset_finish(dataset, nullptr), GBFRS_ERROR_DATA, "no rows"));
}

BOOST_FIXTURE_TEST_CASE(bad_arrays_are_refused_and_change_nothing, Draft) {
  const auto bad = [](int status, const char* part) {
    return refused(static_cast<gbfrs_status>(status), GBFRS_ERROR_ARGUMENT, part);
  };
  const char* texts[] = {"p", "q", "p", "\xC3("};
  const int32_t codes[] = {0, 1, 2, 0};
  BOOST_TEST(bad(add_with_enums(dataset, 7, GBFRS_NOMINAL), "'memory'"));
  BOOST_TEST(bad(add_with_enums(new_dataset().get(), GBFRS_COPY, 7), "'type'"));
  BOOST_TEST(bad(add_with_enums(new_dataset().get(), GBFRS_COPY, GBFRS_NUMERIC), "'type'"));
  check(gbfrs_dataset_add_column_f64(dataset, "a", cells.data(), 4, GBFRS_COPY));
  BOOST_TEST(bad(gbfrs_dataset_add_column_f64(dataset, "b", cells.data(), 3, GBFRS_COPY),
                 "3 rows in column 'b', but 4"));
  BOOST_TEST(bad(gbfrs_dataset_set_labels_f64(dataset, cells.data(), 5), "5 rows in the labels"));
  BOOST_TEST(bad(gbfrs_dataset_set_weights(dataset, cells.data(), -4), "'rows' is negative"));
  BOOST_TEST(bad(gbfrs_dataset_set_feature_names(dataset, texts, 2), "2 names, but 1"));
  BOOST_TEST(bad(gbfrs_dataset_set_labels_coded(dataset, codes, 4, texts, 2), "2 in row 3"));

  BOOST_TEST(bad(gbfrs_dataset_add_column_text(dataset, "b", texts, 4), "'texts[3]' is not UTF-8"));
  BOOST_TEST(bad(gbfrs_dataset_set_label_name(dataset, "a\xED\xA0\x80"), "not UTF-8 at byte 2"));
  BOOST_TEST(refused(gbfrs_dataset_set_labels_f64(dataset, Numbers({0, INFINITY, 1, 0}).data(), 4),
                     GBFRS_ERROR_DATA, "row 2"));

  int64_t value = 0;
  BOOST_TEST(bad(gbfrs_dataset_count(dataset, "rows", &value), "not finished"));
  finish();
  BOOST_TEST(count("features") == 1);
  BOOST_TEST(bad(gbfrs_dataset_set_label_name(dataset, "late"), "is finished"));
  BOOST_TEST(bad(gbfrs_dataset_finish(dataset, nullptr), "is finished"));
  BOOST_TEST(bad(gbfrs_dataset_count(dataset, "columns", &value), "features"));
  BOOST_TEST(bad(gbfrs_dataset_level_count(dataset, 1, &value), "'feature' is out of range"));
  BOOST_TEST(bad(gbfrs_dataset_level_count(dataset, -1, &value), "'feature' is out of range"));
  BOOST_TEST(bad(gbfrs_dataset_level_name(dataset, 0, 0, nullptr, 0, &value), "there are none"));
}

BOOST_FIXTURE_TEST_CASE(sizes_that_overflow_are_refused, Draft) {
  constexpr int64_t kMost = std::numeric_limits<int64_t>::max();
  constexpr int64_t kBig = int64_t{1} << 40;
  const std::vector<Indices> shapes = {{kBig, kBig, 0, 0},
                                       {kMost, 1, 1, 1},
                                       {1, kMost, 1, 1},
                                       {4, 2, kMost, 1},
                                       {4, 2, 1, -kMost - 1},
                                       {kBig, 2, kBig, 1},
                                       {2, 2, kMost / 9, kMost / 9}};
  for (const Indices& shape : shapes) {
    BOOST_TEST(refused(gbfrs_dataset_add_matrix_f64(dataset, cells.data(), shape[0], shape[1],
                                                    shape[2], shape[3], GBFRS_COPY),
                       GBFRS_ERROR_ARGUMENT, "overflows"));
  }
  const int32_t code = 0;
  int64_t length = 0;
  BOOST_TEST(
      refused(gbfrs_select_matrix(cells.data(), kBig, kBig, &code, nullptr, nullptr, 0, &length),
              GBFRS_ERROR_ARGUMENT, "overflows"));
  BOOST_TEST(refused(gbfrs_dataset_set_weights(dataset, cells.data(), kMost), GBFRS_ERROR_ARGUMENT,
                     "overflows"));
}

#ifdef __linux__
BOOST_FIXTURE_TEST_CASE(cells_may_lie_beyond_32_bits, Draft) {
  constexpr int64_t kStride = int64_t{3} << 29;
  constexpr std::size_t kBytes = (3 * kStride + 2) * sizeof(float);  // only four pages are touched
  void* space = mmap(nullptr, kBytes, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  BOOST_TEST_REQUIRE(space != MAP_FAILED);
  auto* far = static_cast<float*>(space);
  for (int64_t row = 0; row < 4; ++row)
    far[row * kStride + 1] = static_cast<float>(labels[row] * 9 + cells[row]);
  check(gbfrs_dataset_add_matrix_f32(dataset, far, 4, 2, kStride, 1, GBFRS_BORROW));
  finish();
  BOOST_TEST(values(1) == Numbers({0.5, 10.5, 2.5, 12.5}));
  for (const std::string& method : kMethods) {
    BOOST_TEST(chosen(select_from(owner, {{"method", method}})) == Indices{1});
  }
  munmap(space, kBytes);
}
#endif

// All but the last column are one column over and over, and ignored so that the test stays quick.
BOOST_FIXTURE_TEST_CASE(a_matrix_may_have_more_than_two_to_the_31_cells, Draft) {
  constexpr int64_t kRows = 1 << 14;
  constexpr int64_t kColumns = (1 << 17) + 1;
  const Columns table = planted(kRows, 2);
  check(gbfrs_dataset_add_matrix_f64(dataset, table.cells[0].data(), kRows, kColumns, 1, 0,
                                     GBFRS_BORROW));
  check(
      gbfrs_dataset_add_column_f64(dataset, "signal", table.cells[1].data(), kRows, GBFRS_BORROW));
  check(gbfrs_dataset_set_labels_f64(dataset, table.labels.data(), kRows));
  check(gbfrs_dataset_finish(dataset, options_with({{"ignore", "x*"}}).get()));
  BOOST_TEST(values(kColumns - 1) == table.cells[0]);
  BOOST_TEST(chosen(select_from(owner)) == Indices{kColumns});
}

BOOST_AUTO_TEST_SUITE_END()
