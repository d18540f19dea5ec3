// A file that is read in batches gives what it gives when it is read whole.
#include <thread>

#include "io/file/gzip.h"
#include "io/read/table_file.h"
#include "reading.h"
#include "rows_as_text.h"

#ifndef _WIN32
#include <sys/stat.h>
#endif

using namespace reading;

BOOST_AUTO_TEST_SUITE(batches)

constexpr BatchSizes kTinyBatches{60, 40, 1};

RowsAsText streamed(std::string_view bytes, const Settings& settings = {}) {
  TableFile file(bytes, options_of(settings), kTinyBatches);
  return rows_as_text(file, backwards);
}

void check_like_whole(const std::string& bytes, const Settings& settings, Index passes) {
  TableFile file(std::string_view(bytes), options_of(settings), {kWholeFile});
  const RowsAsText whole = rows_as_text(file, backwards);
  const RowsAsText parts = streamed(bytes, settings);
  BOOST_TEST(parts.text == whole.text);
  BOOST_TEST(parts.error == whole.error);
  if (passes == 0) return;
  BOOST_TEST(whole.error == "");
  BOOST_TEST(parts.batches > 2);
  BOOST_TEST(parts.passes == passes);
}

/// 300 rows that are sorted by class, whose column b changes its ways after the first 250.
std::string changing(const char* early, const char* late) {
  return csv_of("a;b;class", 300, [&](int i) {
    return concat(i % 11, ';', i < 250 ? early : late, ';', i < 150 ? "no" : "yes");
  });
}

BOOST_AUTO_TEST_CASE(an_ordinary_file_takes_one_pass) {
  check_like_whole(changing("1", "2,5") + "Mean;1;\nSD;2;\n", {}, 1);
  check_like_whole(changing("x", "y"), {{"counts", "a"}}, 1);
  check_like_whole(changing("1", "-"), {{"event", "class"}, {"label", "a"}}, 1);
  const auto row = [](int i) { return concat(i / 100, ' ', 1 + i / 10, ":1 ", 50 + i, ":2"); };
  check_like_whole(csv_of("", 300, row), {}, 1);
  const auto listed = [](int i) { return concat("{", i % 3, " 1", i < 150 ? "}" : ",3 q}"); };
  check_like_whole(csv_of("@relation r\n@attribute a real\n@attribute b {0,1}\n@attribute c real\n"
                          "@attribute class {p,q}\n@data",
                          300, listed),
                   {}, 1);
}

BOOST_AUTO_TEST_CASE(what_shows_late_takes_a_second_pass) {
  check_like_whole(changing("1", "many"), {}, 2);
  check_like_whole(changing("", "x"), {}, 2);
  check_like_whole(changing("01/02/2020", "01/13/2020"), {}, 2);
  check_like_whole(changing("yes", "Yes"), {}, 2);
  check_like_whole(changing("1,1", "1,10"), {{"label", "b"}}, 2);
  check_like_whole(changing("1", "2"), {{"event", "b"}, {"label", "a"}}, 2);
  const auto spike = [](int i) { return concat(i % 3, ',', i < 250 ? 0 : i + 0.5); };
  check_like_whole(csv_of("a,y", 300, spike), {}, 2);
  const auto row = [](int i) { return concat(i % 2, i < 250 ? " 3:1" : " 0:1"); };
  check_like_whole(csv_of("", 300, row), {}, 2);
  BOOST_TEST(mentions(streamed(changing("1", "2") + "1;x;no\n").error, {"line 302", "'x'"}));
}

BOOST_AUTO_TEST_CASE(random_files) {
  const std::vector<std::string> forms = {"#",   "#.5", "#,25", "",         "NA",   "\"NA\"", "x",
                                          "w#",  "$#",  "# kg", "(#)",      "<#",   "1",      "1.0",
                                          "Yes", "yes", "-",    "1/#/2020", "#:30", "Mean"};
  std::mt19937 random(11);
  for (int trial = 0; trial < 60; ++trial) {
    struct Habit {
      std::string early, late;
      unsigned change, values;
    };
    std::vector<Habit> habits;
    for (int j = 0; j < 3; ++j) {
      const std::string& early = forms[random() % forms.size()];
      habits.push_back({early, random() % 3 == 0 ? early : forms[random() % forms.size()],
                        static_cast<unsigned>(random() % 260), random() % 2 == 0 ? 4U : 5000U});
    }
    const auto row = [&](unsigned i) {
      std::vector<std::string> cells;
      for (const Habit& habit : habits) {
        std::string& cell = cells.emplace_back(i < habit.change ? habit.early : habit.late);
        const std::size_t at = cell.find('#');
        if (at != std::string::npos) cell.replace(at, 1, concat(1 + random() % habit.values));
      }
      return join(cells, "\t");
    };
    BOOST_TEST_CONTEXT("trial " << trial) {
      check_like_whole(csv_of("a\tb\tc", 260, row), {{"delimiter", "tab"}}, 0);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_column_with_more_texts_than_are_kept) {
  const auto row = [](int i) {
    return concat(i == 2900 ? "lost" : concat(i, ".5 kg"), ',', i % 2);
  };
  const std::string file = csv_of("a,class", 3000, row);
  BOOST_TEST(mentions(refusal(file), {"line 2902", "'lost'"}));
  BOOST_TEST(parsed(file, {{"missing", "lost"}}).columns[0].cells.at(2999) == 2999.5);
}

#ifndef _WIN32

BOOST_AUTO_TEST_CASE(a_pipe_can_be_read_again) {
  const Folder folder;
  const std::string path = folder / "pipe";
  const std::string bytes = changing("1", "many");
  BOOST_REQUIRE_EQUAL(mkfifo(path.c_str(), 0600), 0);
  std::thread writer([&] { write_file(path, GzipWriter().pack(bytes, true)); });
  TableFile file(path, Options(), kTinyBatches);
  const RowsAsText rows = rows_as_text(file, backwards);
  writer.join();
  BOOST_TEST(rows.passes == 2);
  BOOST_TEST(rows.text == streamed(bytes).text);
  Index again = 0;
  Progress progress;
  file.read_again([&](const Table& batch, Index) { again += batch.rows; }, progress, backwards);
  BOOST_TEST(again == 300);
}

#endif

BOOST_AUTO_TEST_SUITE_END()
