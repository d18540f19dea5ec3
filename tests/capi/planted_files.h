// Tables with known causes, as the text of files. Stored results rest on them, so they never
// change.
#pragma once

#include <algorithm>
#include <set>

#include "support.h"

namespace support {

/// The target depends on `causes` alone. "sparse" has classes, in LIBSVM's form. The others have a
/// nominal column, gaps in cells and labels, and weights.
struct PlantedFile {
  static inline const Names kKinds = {"classes", "number", "survival", "sparse"};

  std::string kind;

  std::set<std::string> causes() const {
    if (kind == "sparse") return {"x3", "x11", "x17"};
    return {"dose", "colour", "gappy"};
  }

  /// The rows from `first` up to `end`.
  std::string text(int first, int end) const {
    std::string lines = kind == "sparse" ? "" : "noise,dose,colour,hum,gappy,shape,weight,y";
    if (kind != "sparse") lines += kind == "survival" ? ",died\n" : "\n";
    for (int row = first; row < end; ++row) {
      std::mt19937 bits(row);  // NOLINT(cert-msc51-cpp)
      lines += (kind == "sparse" ? sparse_line(bits) : dense_line(row, bits)) + "\n";
    }
    return lines;
  }

  /// `settings` and those that it takes to read the text.
  Settings with_reading(Settings settings = {}) const {
    if (kind == "sparse") return settings;
    settings.insert({{"label", "y"}, {"weights", "weight"}});
    if (kind == "number") settings.emplace("target", "number");
    if (kind == "survival") settings.emplace("event", "died");
    return settings;
  }

  Owned<gbfrs_dataset> dataset(int first, int end) const {
    return parse_dataset(text(first, end), with_reading());
  }

 private:
  static int below(int count, std::mt19937& bits) { return static_cast<int>(bits() % count); }

  static std::string sparse_line(std::mt19937& bits) {
    std::string cells;
    int signal = below(3, bits);
    for (int column = 1; column <= 24; ++column) {
      const bool cause = column == 3 || column == 11 || column == 17;
      if (below(cause ? 3 : 10, bits) != 0) continue;
      const int cell = 4 + below(6, bits);
      cells += " " + std::to_string(column) + ":" + std::to_string(cell);
      if (cause) signal += cell;
    }
    return (signal > 5 ? "1" : "0") + cells;
  }

  std::string dense_line(int row, std::mt19937& bits) const {
    const Names colours = {"red", "green", "blue", "grey"};
    const Names shapes = {"round", "flat", "long"};
    std::vector<int> draws(9);
    std::generate(draws.begin(), draws.end(), [&] { return below(100, bits); });
    const int signal = draws[1] + 60 * (draws[2] % 2) + draws[4] + draws[7] / 5;
    std::string label = std::to_string(signal);
    if (kind == "classes") label = signal < 115 ? "low" : signal < 165 ? "middle" : "high";
    if (kind == "survival") {
      const int time = 300 - signal;
      const int dropout = 100 + 4 * draws[8];
      label = std::to_string(std::min(time, dropout)) + (time <= dropout ? ",1" : ",0");
    }
    if (row % 97 == 5) label = kind == "survival" ? "," : "";
    std::string line;
    for (const std::string& cell :
         {std::to_string(draws[0]), std::to_string(draws[1]), colours[draws[2] % 4],
          std::to_string(draws[3]) + ".5", row % 13 == 3 ? "" : std::to_string(draws[4]),
          row % 17 == 4 ? "" : shapes[draws[5] % 3], std::to_string(2 + draws[6] % 3)}) {
      line += cell + ",";
    }
    return line + label;
  }
};

}  // namespace support
