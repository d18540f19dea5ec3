// A model's predictions as CSV, piece by piece.
#pragma once

#include <string>
#include <vector>

#include "base/index.h"

namespace gbfrs {

class PredictionsCsv {
 public:
  /// Adds the columns of the next outcome. One without classes has a single output.
  void add_outcome(const std::string& name, const std::vector<std::string>& classes);

  std::string header() const;
  /// Appends the lines of so many rows, whose outputs lie row by row.
  void append_rows(const double* outputs, Index rows, std::string& text) const;

 private:
  struct Predicted {
    std::string name;
    std::vector<std::string> classes;
    std::vector<std::string> cells;  ///< the classes, as CSV has them
  };

  std::vector<Predicted> outcomes_;
};

}  // namespace gbfrs
