// How fast numeric CSV is read and in how much memory, beside a plain loop of strtod; and what
// finishing a table in memory costs, beside one pass that copies its cells.
// Usage: read_speed [THREADS], where auto takes all processors. The default is 1.
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <filesystem>
#include <random>

#include "base/run.h"
#include "base/text.h"
#include "io/file/file.h"
#include "io/read/read.h"
#include "timing.h"

namespace {

using namespace gbfrs;

struct Cost {
  double wall = 1e300;
  double processor = 1e300;
};

/// The best of three runs, in seconds.
Cost cost_of(const std::function<void()>& work) {
  Cost best;
  for (int run = 0; run < 3; ++run) {
    const std::clock_t ticks = std::clock();
    best.wall = std::min(best.wall, bench::seconds_of(work));
    best.processor =
        std::min(best.processor, static_cast<double>(std::clock() - ticks) / CLOCKS_PER_SEC);
  }
  return best;
}

struct Shape {
  const char* name;
  Index rows;
  Index columns;
  std::string (*cell)(double);
};

void write_table(const std::string& path, const Shape& shape) {
  std::mt19937_64 random(1);
  std::normal_distribution<double> normal;
  OutputFile file(path);
  std::string text;
  for (Index j = 0; j < shape.columns; ++j) text += concat('f', j, ',');
  text += "class\n";
  for (Index i = 0; i < shape.rows; ++i) {
    for (Index j = 0; j < shape.columns; ++j) text += shape.cell(normal(random)) + ',';
    text += concat(random() % 3, '\n');
    if (text.size() < 100'000 && i + 1 < shape.rows) continue;
    file.write(text);
    text.clear();
  }
  file.commit();
}

void read_with_strtod(const std::string& path) {
  const std::string text = read_file(path);
  std::vector<double> cells;
  for (const char* at = text.c_str() + text.find('\n'); at[1] != 0;) {
    char* end = nullptr;
    cells.push_back(std::strtod(at + 1, &end));
    at = end;
  }
}

void time_reading(const Shape& shape, const Options& options) {
  const auto path =
      (std::filesystem::temp_directory_path() / concat("gbfrs-", getpid(), ".csv")).string();
  write_table(path, shape);
  const double megabytes = static_cast<double>(std::filesystem::file_size(path)) / 1e6;
  Run run(options);
  const auto read = [&] { read_table(path, options, run.progress, run.for_each()); };
  const double before = bench::peak_megabytes();
  read();
  const double memory = 1e6 * (bench::peak_megabytes() - before) /
                        static_cast<double>(8 * shape.rows * shape.columns);
  const Cost ours = cost_of(read);
  const Cost plain = cost_of([&] { read_with_strtod(path); });
  std::filesystem::remove(path);
  std::printf("%-28s %6.0f %8.0f %10.0f %10.1f %14.2f\n", shape.name, megabytes,
              megabytes / ours.wall, megabytes / ours.processor, plain.processor / ours.processor,
              memory);
}

void time_finishing(Index rows, Index columns, bool by_rows, const Options& options) {
  std::vector<double> cells(rows * columns);
  std::mt19937_64 random(1);
  for (double& cell : cells) cell = static_cast<double>(random() % 1000) / 7;
  Table table;
  table.rows = rows;
  table.classes = {"a", "b"};
  for (Index i = 0; i < rows; ++i) table.labels.push_back(static_cast<Code>(i % 2));
  for (Index j = 0; j < columns; ++j) {
    Column& column = table.columns.emplace_back();
    column.name = concat('x', j + 1);
    column.cells = by_rows ? Cells(&cells[j], columns) : Cells(&cells[j * rows], 1);
  }
  Run run(options);
  const Cost ours =
      cost_of([&] { table = finish_table(std::move(table), options, run.for_each()); });
  const Cost pass = cost_of([&] { std::memmove(&cells[0], &cells[8], 8 * (cells.size() - 8)); });
  std::printf("%-32s %8.1f %14.2f\n",
              concat(rows, " x ", columns, by_rows ? ", by rows" : ", by columns").c_str(),
              1e3 * ours.wall, ours.processor / pass.processor);
}

/// Runs `work` in a process of its own, so that its peak memory is its own.
bool run_apart(const std::function<void()>& work) {
  std::fflush(stdout);
  if (fork() == 0) {
    work();
    std::fflush(stdout);
    _exit(0);
  }
  int status = 1;
  wait(&status);
  return status == 0;
}

}  // namespace

int main(int argc, char** argv) {
  Options options;
  options.set("threads", argc > 1 ? argv[1] : "1");
  const auto six_decimals = [](double x) { return format_number(static_cast<int>(x * 1e6) / 1e6); };
  const Shape shapes[] = {{"100000 x 50, 6 decimals", 100'000, 50, six_decimals},
                          {"100000 x 50, 17 digits", 100'000, 50, format_number},
                          {"100000 x 50, 0 to 999", 100'000, 50,
                           [](double x) { return concat(static_cast<int>(x * x * 1e6) % 1000); }},
                          {"100000 x 50, one digit", 100'000, 50,
                           [](double x) { return concat(static_cast<int>(x * 2)); }},
                          {"200 x 20000, 6 decimals", 200, 20'000, six_decimals}};
  std::printf("%-28s %6s %8s %10s %10s %14s\n",
              concat("Reading, threads: ", options.text("threads")).c_str(), "MB", "MB/s",
              "MB/CPU s", "x strtod", "memory/table");
  for (const Shape& shape : shapes) {
    if (!run_apart([&] { time_reading(shape, options); })) return 1;
  }
  std::printf("\n%-32s %8s %14s\n", "Finishing", "ms", "CPU/memmove");
  for (const bool by_rows : {true, false}) {
    time_finishing(1'000'000, 100, by_rows, options);
    time_finishing(200, 20'000, by_rows, options);
  }
}
