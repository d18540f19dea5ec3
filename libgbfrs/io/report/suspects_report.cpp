#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "data/names.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace {

/// The labelled rows with the highest scores; of equals, the earlier.
Indices worst_suspect_rows(const Suspects& suspects, Index worst) {
  const std::vector<double>& scores = suspects.scores;
  Indices rows;
  for (Index row = 0; row < size_of(scores); ++row) {
    if (!std::isnan(scores[row])) rows.push_back(row);
  }
  const Index count = std::min(worst, size_of(rows));
  std::partial_sort(rows.begin(), rows.begin() + count, rows.end(), [&](Index a, Index b) {
    return scores[a] != scores[b] ? scores[a] > scores[b] : a < b;
  });
  rows.resize(count);
  return rows;
}

}  // namespace

std::string suspects_text(const Suspects& suspects, Index worst) {
  using namespace report;
  const bool from_file = !suspects.lines.empty();
  const Indices rows = worst_suspect_rows(suspects, worst);
  TextTable table({from_file ? "line" : "row", "label", "suggested", "score"}, "rllr");
  for (const Index row : rows) {
    table.add({concat(from_file ? suspects.lines[row] : row + 1),
               suspects.classes[suspects.labels[row]], suspects.classes[suspects.suggested[row]],
               decimals(suspects.scores[row], 3)});
  }
  return concat("The ", counted(size_of(rows), "most suspect label"), "\n\n", table.text(),
                "\nScore, from 0 to 1, is how strongly the balls on the selected features disagree "
                "with the label.\n");
}

std::string suspects_json(const Suspects& suspects, Index worst) {
  using namespace report;
  const auto suspect = [&](Index row) {
    return json_object({{"row", concat(row)},
                        {"line", suspects.lines.empty() ? "null" : concat(suspects.lines[row])},
                        {"label", json_text(suspects.classes[suspects.labels[row]])},
                        {"suggested", json_text(suspects.classes[suspects.suggested[row]])},
                        {"score", json_number(suspects.scores[row])}});
  };
  return json_document(
      {{"suspects", json_lines(each(worst_suspect_rows(suspects, worst), suspect))}});
}

std::string suspects_csv(const Suspects& suspects, Index worst) {
  using namespace report;
  std::string csv = "row,line,label,suggested,score\n";
  for (const Index row : worst_suspect_rows(suspects, worst)) {
    csv += csv_line({concat(row), suspects.lines.empty() ? "" : concat(suspects.lines[row]),
                     csv_text(suspects.classes[suspects.labels[row]]),
                     csv_text(suspects.classes[suspects.suggested[row]]),
                     csv_number(suspects.scores[row])});
  }
  return csv;
}

}  // namespace gbfrs
