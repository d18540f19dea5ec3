// Writes the large files that large_files.sh measures, and selects from them.
// Usage: large_files csv ROWS | libsvm ROWS | stream FILE [FEATURES] | whole FILE [FEATURES]
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "gbfrs.h"

namespace {

void flush_if_long(std::string& text, bool last) {
  if (text.size() < 1'000'000 && !last) return;
  std::fwrite(text.data(), 1, text.size(), stdout);
  text.clear();
}

/// A number from 0 to 10 with three decimals.
void append_thousandths(unsigned value, std::string& text) {
  for (const unsigned place : {1000U, 100U, 10U, 1U}) {
    text += static_cast<char>('0' + value / place % 10);
    if (place == 1000) text += '.';
  }
}

/// 40 columns, sorted by three classes. The class shifts f1 to f5.
void write_csv(long long rows) {
  std::mt19937_64 random(1);
  std::string text;
  for (int j = 1; j <= 40; ++j) text += 'f' + std::to_string(j) + ',';
  text += "class\n";
  for (long long i = 0; i < rows; ++i) {
    const auto label = static_cast<unsigned>(3 * i / rows);
    for (unsigned j = 0; j < 40; ++j) {
      const std::uint64_t bits = random();
      const auto noise = static_cast<unsigned>(bits % 3000 + (bits >> 32U) % 3000);
      append_thousandths(noise + (j < 5 ? 1000 * ((label + j) % 3) : 1000), text);
      text += ',';
    }
    text += {static_cast<char>('a' + label), '\n'};
    flush_if_long(text, i + 1 == rows);
  }
}

/// 1,000,000 columns and about 100 cells a row. x100000, x200000, ... x1000000 are each present in
/// 30 % of the rows of one class, and in 5 % of those of the other.
void write_libsvm(long long rows) {
  std::mt19937_64 random(1);
  std::string text;
  for (long long i = 0; i < rows; ++i) {
    const unsigned label = random() % 2;
    std::vector<unsigned> indices;
    for (unsigned k = 1; k <= 10; ++k) {
      if (random() % 100 < (k % 2 == label ? 30U : 5U)) indices.push_back(100'000 * k);
    }
    while (indices.size() < 100) indices.push_back(1 + random() % 1'000'000);
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    text += std::to_string(label);
    for (const unsigned index : indices) {
      text += ' ' + std::to_string(index) + ':';
      append_thousandths(500 + random() % 1000, text);
    }
    text += '\n';
    flush_if_long(text, i + 1 == rows);
  }
}

void check(gbfrs_status status) {
  if (status == GBFRS_OK) return;
  std::fprintf(stderr, "%s\n", gbfrs_last_error());
  std::exit(1);
}

/// Prints the numbers of the chosen columns, from 1.
void select_from(const char* path, bool streamed, const char* features) {
  gbfrs_options* options = nullptr;
  gbfrs_summary* summary = nullptr;
  gbfrs_dataset* dataset = nullptr;
  gbfrs_selection* selection = nullptr;
  check(gbfrs_options_create(&options));
  check(gbfrs_options_set(options, "threads", "1"));
  check(gbfrs_options_set(options, "features", features));
  if (streamed) {
    check(gbfrs_summary_read(path, options, &summary));
    check(gbfrs_summary_select(summary, options, &selection));
  } else {
    check(gbfrs_dataset_read(path, options, &dataset));
    check(gbfrs_select(dataset, options, &selection));
  }
  std::vector<std::int64_t> chosen(1000);
  std::int64_t length = 0;
  check(gbfrs_selection_indices(selection, chosen.data(), 1000, &length));
  for (std::int64_t i = 0; i < length; ++i) std::printf("%lld ", 1LL + chosen[i]);
  std::printf("\n");
  gbfrs_selection_free(selection);
  gbfrs_dataset_free(dataset);
  gbfrs_summary_free(summary);
  gbfrs_options_free(options);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 3) return 2;
  const std::string command = argv[1];
  if (command == "csv" || command == "libsvm") {
    (command == "csv" ? write_csv : write_libsvm)(std::strtoll(argv[2], nullptr, 10));
  } else {
    select_from(argv[2], command == "stream", argc > 3 ? argv[3] : "auto");
  }
}
