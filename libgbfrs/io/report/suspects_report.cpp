#include <algorithm>
#include <cmath>

#include "base/options/mentions.h"
#include "base/text.h"
#include "data/names.h"
#include "io/report/json_writer.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace {

/// The labelled items with the highest scores; of equals, the earlier.
Indices worst_suspects(const Suspects& suspects, Index worst) {
  const std::vector<double>& scores = suspects.scores;
  Indices items;
  for (Index item = 0; item < size_of(scores); ++item) {
    if (!std::isnan(scores[item])) items.push_back(item);
  }
  const Index count = std::min(worst, size_of(items));
  std::partial_sort(items.begin(), items.begin() + count, items.end(), [&](Index a, Index b) {
    return scores[a] != scores[b] ? scores[a] > scores[b] : a < b;
  });
  items.resize(count);
  return items;
}

Index row_of_suspect(const Suspects& suspects, Index item) {
  return suspects.rows.empty() ? item : suspects.rows[item];
}

/// An item's given and suggested target, each a class's name or a number, as `write` spells it.
template <class WriteName, class WriteNumber>
std::pair<std::string, std::string> given_and_suggested(const Suspects& suspects, Index item,
                                                        const WriteName& write_name,
                                                        const WriteNumber& write_number) {
  if (suspects.target != TargetKind::classes) {
    return {write_number(suspects.values[item]), write_number(suspects.suggested_values[item])};
  }
  return {write_name(suspects.classes[suspects.labels[item]]),
          write_name(suspects.classes[suspects.suggested[item]])};
}

}  // namespace

std::string suspects_text(const Suspects& suspects, Index worst) {
  using namespace report;
  const bool from_file = !suspects.lines.empty();
  const Indices items = worst_suspects(suspects, worst);
  TextTable table({from_file ? "line" : "row", "label",
                   suspects.target == TargetKind::survival ? "event" : "", "suggested", "score"},
                  suspects.target == TargetKind::classes ? "rlllr" : "rrlrr");
  for (const Index item : items) {
    const auto [given, suggested] = given_and_suggested(
        suspects, item, printable, [](double value) { return significant(value, 6); });
    table.add({concat(from_file ? suspects.lines[item] : row_of_suspect(suspects, item) + 1), given,
               suspects.labels[item] == 1 ? "yes" : "no", suggested,
               decimals(suspects.scores[item], 3)});
  }
  std::string text =
      concat("The ", counted(size_of(items), "most suspect label"), " (",
             describe_target(suspects.target, size_of(suspects.classes)), ")\n\n", table.text(),
             "\nScore, from 0 to 1, is how strongly the features speak against the label.\n");
  for (const std::string& warning : suspects.warnings)
    text += concat("Note: ", printable(without_marks(warning)), ".\n");
  if (!std::isnan(suspects.wrong_labels)) {
    text += concat("Estimated number of wrong labels: ", decimals(suspects.wrong_labels, 0), ".\n");
  }
  return text;
}

std::string suspects_json(const Suspects& suspects, Index worst) {
  report::JsonWriter json;
  json.member("target", target_name(suspects.target));
  json.member("wrong_labels", suspects.wrong_labels);
  json.key("suspect_warnings")
      .array(report::each(suspects.warnings,
                          [](const std::string& warning) { return without_marks(warning); }));
  json.key("suspects").objects(worst_suspects(suspects, worst), [&](Index item) {
    json.member("row", row_of_suspect(suspects, item));
    json.member("line",
                suspects.lines.empty() ? kMissing : static_cast<double>(suspects.lines[item]));
    if (suspects.target == TargetKind::classes) {
      json.member("label", suspects.classes[suspects.labels[item]]);
      json.member("suggested", suspects.classes[suspects.suggested[item]]);
    } else {
      json.member("label", suspects.values[item]);
      json.member("suggested", suspects.suggested_values[item]);
    }
    json.member("score", suspects.scores[item]);
    if (suspects.target == TargetKind::survival) json.member("event", suspects.labels[item]);
  });
  return std::move(json).finished();
}

std::string suspects_csv(const Suspects& suspects, Index worst) {
  using namespace report;
  const bool valued = suspects.target != TargetKind::classes;
  const bool survival = suspects.target == TargetKind::survival;
  std::string csv = concat("row,line,label,suggested,score", valued ? ",target" : "",
                           survival ? ",event" : "", "\n");
  for (const Index item : worst_suspects(suspects, worst)) {
    const auto [given, suggested] = given_and_suggested(suspects, item, csv_text, csv_number);
    Texts cells = {concat(row_of_suspect(suspects, item)),
                   suspects.lines.empty() ? "" : concat(suspects.lines[item]), given, suggested,
                   csv_number(suspects.scores[item])};
    if (valued) cells.emplace_back(target_name(suspects.target));
    if (survival) cells.push_back(concat(suspects.labels[item]));
    csv += csv_line(cells);
  }
  return csv;
}

}  // namespace gbfrs
