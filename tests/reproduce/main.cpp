// gbfrs_reproduce ROOT DIR [METHOD...]; dev.sh says what it does.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <filesystem>
#include <sstream>

#include "base/error.h"
#include "base/run.h"
#include "experiment.h"
#include "io/file/file.h"
#include "io/read/read.h"
#include "page.h"

namespace gbfrs::reproduce {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> table_files(const fs::path& folder) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::directory_iterator(folder)) {
    if (entry.path().extension() == ".csv") files.push_back(entry.path());
  }
  if (files.empty()) fail(Fault::data, "there is no .csv file in ", folder.string());
  std::sort(files.begin(), files.end());
  return files;
}

std::string saved_results(const std::vector<Result>& results) {
  std::string text;
  for (const Result& result : results) {
    text += concat(result.noise, ' ', result.repeat, ' ', result.tuned, ' ', result.features, ' ',
                   result.best_clean, ' ', result.best_noisy, '\n');
  }
  return text;
}

std::vector<Result> loaded_results(const std::string& text, Result result) {
  std::vector<Result> results;
  std::istringstream lines(text);
  while (lines >> result.noise >> result.repeat >> result.tuned >> result.features >>
         result.best_clean >> result.best_noisy) {
    results.push_back(result);
  }
  return results;
}

/// One method's results on one file. They are kept under a name that holds a hash of the file's
/// content, so that those of another table are never taken for them.
std::vector<Result> results_on(const fs::path& file, const std::string& method, bool again,
                               const fs::path& output) {
  const std::string name = file.stem().string();
  const std::string bytes = read_file(file.string());
  const fs::path kept = output / method / concat(name, '-', std::hash<std::string>()(bytes));
  if (!again && fs::exists(kept)) return loaded_results(read_file(kept.string()), {name, method});

  Run run{Options()};
  run.options.set("label", "last");
  const Table table = read_table_bytes(bytes, run.options, run.progress, run.for_each());
  std::vector<Result> results = run_experiment(name, table, method);
  fs::create_directories(kept.parent_path());
  write_file(kept.string(), saved_results(results));
  return results;
}

std::vector<Result> all_results(const fs::path& folder, const std::vector<std::string>& again,
                                const fs::path& output) {
  for (const std::string& method : again) {
    if (std::find(kMethods.begin(), kMethods.end(), method) == kMethods.end()) {
      fail(Fault::argument, "unknown method '", method, "'; the methods are ",
           join({kMethods.begin(), kMethods.end()}, ", "));
    }
  }
  std::vector<Result> all;
  for (const std::string method : kMethods) {
    const auto start = std::chrono::steady_clock::now();
    const std::clock_t processor_start = std::clock();
    const bool named = again.empty() || std::count(again.begin(), again.end(), method) > 0;
    for (const fs::path& file : table_files(folder)) {
      try {
        const std::vector<Result> results = results_on(file, method, named, output);
        all.insert(all.end(), results.begin(), results.end());
      } catch (const Error& error) {
        fail(error.fault(), file.string(), ": ", error.what());
      }
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    std::fprintf(stderr, "%-8s %6.1f s, %6.1f s of processor time\n", method.c_str(),
                 elapsed.count(),
                 static_cast<double>(std::clock() - processor_start) / CLOCKS_PER_SEC);
  }
  return all;
}

void reproduce(const fs::path& root, const fs::path& folder,
               const std::vector<std::string>& again) {
  const fs::path output = root / "build" / "reproduce";
  const std::vector<Result> results = all_results(folder, again, output);
  const Sections sections = page_sections(results);
  std::string text;
  for (const auto& [name, section] : sections) text += concat("## ", name, "\n\n", section, '\n');
  write_file("-", text);
  write_file((output / "results.md").string(), text);
  write_file((output / "results.svg").string(), page_plot(results));
  if (covers_the_paper(results)) {
    const std::string page = (root / "docs" / "results.md").string();
    write_file(page, filled_page(read_file(page), sections));
    write_file((root / "docs" / "images" / "results.svg").string(), page_plot(results));
  }
}

}  // namespace
}  // namespace gbfrs::reproduce

int main(int count, char** words) {
  if (count < 3) {
    std::fputs("usage: gbfrs_reproduce ROOT DIR [METHOD...]\n", stderr);
    return 2;
  }
  try {
    gbfrs::reproduce::reproduce(words[1], words[2], {words + 3, words + count});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
  }
  return 0;
}
