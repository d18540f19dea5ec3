#include "io/report/predictions_csv.h"

#include <algorithm>

#include "base/text.h"
#include "data/names.h"
#include "io/report/report_format.h"

namespace gbfrs {

void PredictionsCsv::add_outcome(const std::string& name, const std::vector<std::string>& classes) {
  Predicted& outcome = outcomes_.emplace_back(Predicted{name, classes, classes});
  for (std::string& cell : outcome.cells) cell = report::csv_text(cell);
}

std::string PredictionsCsv::header() const {
  std::vector<std::string> names;
  for (const Predicted& outcome : outcomes_) {
    const std::string own = outcomes_.size() > 1 ? '_' + outcome.name : "";
    names.push_back("prediction" + own);
    for (const std::string& name : outcome.classes) names.push_back(concat('p', own, '_', name));
  }
  std::vector<std::string> warnings;
  make_names_unique(names, warnings);
  for (std::string& name : names) name = report::csv_text(name);
  return report::csv_line(names);
}

void PredictionsCsv::append_rows(const double* outputs, Index rows, std::string& text) const {
  for (Index row = 0; row < rows; ++row) {
    for (const Predicted& outcome : outcomes_) {
      const double* end = outputs + std::max<std::size_t>(outcome.cells.size(), 1);
      if (!outcome.cells.empty()) {
        text.append(outcome.cells[std::max_element(outputs, end) - outputs]) += ',';
      }
      for (; outputs < end; ++outputs) text.append(report::csv_number(*outputs)) += ',';
    }
    text.back() = '\n';
  }
}

}  // namespace gbfrs
