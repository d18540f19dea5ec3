// Dependence misleads only where both the label and the features have it, so each warning asks for
// both.
#include "doubts/dependent_rows.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <limits>

#include "base/key_numbers.h"
#include "base/options/mentions.h"
#include "base/unicode.h"
#include "data/names.h"
#include "data/roles/identifiers.h"
#include "doubts/copies.h"
#include "kernels/panel.h"

namespace gbfrs {
namespace {

/// The features that are looked at, and the standard errors from which a correlation is believed.
constexpr Index kLookedAt = 32;
constexpr double kClear = 4;
/// With fewer values a column is a factor of the design, and no identifier of groups.
constexpr Index kFewestValues = 8;
/// So many of the most relevant features are tried as an identifier, or as what rows are sorted by.
constexpr Index kMostTried = 8;

constexpr const char* kTooSure =
    ", so p-values, the number of features and any evaluation are too hopeful; ";

/// The first few of the model's responses, each with a mean of 0.
std::vector<Numbers> response_columns(const Sample& sample) {
  constexpr Index kMost = 4;
  const Points<float> all = sample.target->model_responses(sample.size());
  std::vector<Numbers> columns(std::min(kMost, all.cols()), Numbers(sample.size()));
  for (Index c = 0; c < size_of(columns); ++c) {
    for (Index i = 0; i < sample.size(); ++i) columns[c][i] = all(i, c);
    columns[c] = centered(std::move(columns[c]), Numbers(sample.size(), 1));
  }
  return columns;
}

/// The share of some features, from all over the table, whose first coordinate passes a test. It is
/// 0 if only one of several does.
double share_of_features(const Evidence& evidence, const Column* but,
                         const std::function<bool(const Numbers&)>& test) {
  const Sample& sample = evidence.sample;
  const Index count = std::min(kLookedAt, size_of(evidence.usable));
  std::vector<float> buffer(padded(sample.size()));
  double passed = 0;
  double tried = 0;
  for (Index k = 0; k < count; ++k) {
    const Index slot = evidence.usable[k * size_of(evidence.usable) / count];
    if (&sample.source(slot) == but) continue;
    const float* values = sample.read(sample.layout.first(slot), buffer.data());
    passed += test(centered({values, values + sample.size()}, Numbers(sample.size(), 1))) ? 1 : 0;
    ++tried;
  }
  return passed < std::clamp(tried, 1.0, 2.0) ? 0 : passed / tried;
}

/// The rows that share a value of some column.
class SharedValues {
 public:
  SharedValues(const Sample& sample, const Column& column) {
    Numbers cells(sample.size());
    sample.gather(column.cells, cells.data());
    KeyNumbers numbers;
    for (Index i = 0; i < sample.size(); ++i) {
      const bool whole = std::abs(cells[i]) < 0x1p62 && cells[i] == std::floor(cells[i]);
      units_.of_row.push_back(numbers.add(whole ? static_cast<Index>(cells[i])
                                                : std::numeric_limits<Index>::min() + i));
    }
    units_.count = numbers.size();
    const Numbers sizes = units_.sums(Numbers(sample.size(), 1));
    others_ = dot(sizes, sizes) / static_cast<double>(sample.size()) - 1;
  }

  Index count() const { return units_.count; }
  /// How many others share a row's value, on average.
  double others() const { return others_; }
  /// The intraclass correlation of values with a mean of 0, or 0 unless it is clear.
  double likeness(const Numbers& values) const {
    const Numbers sums = units_.sums(values);
    const double correlation =
        (dot(sums, sums) / (dot(values, values) + 1e-30) - 1) / (others_ + 1e-30);
    return correlation * std::sqrt(others_ * static_cast<double>(values.size()) / 2) > kClear
               ? correlation
               : 0;
  }

 private:
  Units units_;
  double others_;
};

bool names_a_unit(const std::string& name) {
  constexpr const char* kWords[] = {"subject",    "patient", "participant", "person",
                                    "individual", "animal",  "group",       "cluster"};
  return is_identifier_name(name) ||
         std::count(std::begin(kWords), std::end(kWords), fold_case(name)) > 0;
}

/// A column that is not named as an identifier counts only if it all but fixes the label, with far
/// more levels than that needs.
const Column* repeated_identifier(const Evidence& evidence, const std::vector<Numbers>& responses) {
  const Sample& sample = evidence.sample;
  std::vector<std::pair<const Column*, bool>> tried;
  for (const Column& column : sample.summary.sample.table->columns) {
    if (column.left_out == "identifier" ||
        (column.left_out.empty() && column.name.size() > 1 &&
         std::isdigit(static_cast<unsigned char>(column.name.back())) == 0 &&
         names_a_unit(column.name)))
      tried.emplace_back(&column, true);
  }
  for (Index k = 0; k < std::min(kMostTried, size_of(evidence.ranking)); ++k) {
    const Column& column = sample.source(evidence.ranking[k]);
    if (column.type == FeatureType::nominal && size_of(column.levels) >= 4 * sample.strata &&
        sample.marginals[evidence.ranking[k]].strength > 0.8)
      tried.emplace_back(&column, false);
  }
  tried.resize(std::min(size_of(tried), kMostTried));
  for (const auto& [column, named] : tried) {
    const SharedValues shared(sample, *column);
    double of_label = 0;
    for (const Numbers& response : responses)
      of_label = std::max(of_label, shared.likeness(response));
    if (shared.count() < kFewestValues || of_label < (named ? 0.1 : 0.8)) continue;
    // By Moulton's formula, such a feature's test has a variance that is at least 1.25 times too
    // low.
    const auto is_alike = [&](const Numbers& values) {
      const double own = shared.likeness(values);
      return own > 0.2 && shared.others() * own * of_label > 0.25;
    };
    if (share_of_features(evidence, column, is_alike) >= (named ? 0.1 : 0.5)) return column;
  }
  return nullptr;
}

/// Of values with a mean of 0 in the sample's order, between neighbours in the table; 0 unless
/// clear.
double neighbors_likeness(const Indices& by_position, const Numbers& values) {
  double cross = 0;
  for (Index t = 1; t < size_of(values); ++t)
    cross += values[by_position[t]] * values[by_position[t - 1]];
  const double correlation = cross / (dot(values, values) + 1e-30);
  return correlation * std::sqrt(static_cast<double>(values.size())) > kClear ? correlation : 0;
}

Numbers less_means(const Units& units, Numbers values) {
  const Numbers sums = units.sums(values);
  const Numbers sizes = units.sums(Numbers(values.size(), 1));
  for (Index i = 0; i < size_of(values); ++i)
    values[i] -= sums[units.of_row[i]] / sizes[units.of_row[i]];
  return values;
}

/// The stretches of rows in which the factors that the table is sorted by stay the same. Gaps
/// at either end of the table are a stretch, and others belong to the one that they lie in.
Units sorted_stretches(const Evidence& evidence, const Indices& by_position) {
  const Sample& sample = evidence.sample;
  std::vector<bool> starts(sample.size(), false);
  Numbers cells(sample.size());
  for (Index k = 0; k < std::min(kMostTried, size_of(evidence.ranking)); ++k) {
    sample.cells(evidence.ranking[k], cells.data());
    Indices changes;
    double last = kMissing;
    Index end = 0;  // of the cells that are present
    for (Index t = 0; t < sample.size() && size_of(changes) < kFewestValues; ++t) {
      const double cell = cells[by_position[t]];
      if (std::isnan(cell)) continue;
      if (t > 0 && cell != last) changes.push_back(t);
      last = cell;
      end = t + 1;
    }
    if (end < sample.size()) changes.push_back(end);
    if (size_of(changes) + 1 >= kFewestValues) continue;
    for (const Index t : changes) starts[t] = true;
  }
  Units stretches{std::vector<Code>(sample.size()), 1};
  for (Index t = 0; t < sample.size(); ++t) {
    stretches.count += starts[t] ? 1 : 0;
    stretches.of_row[by_position[t]] = static_cast<Code>(stretches.count - 1);
  }
  return stretches;
}

/// In a table that is sorted by its label or by a factor, neighbours are alike in all that goes
/// with that. So rows are compared within those, and must be far more alike if it is the label.
bool neighbors_are_alike(const Evidence& evidence, const std::vector<Numbers>& responses) {
  const Sample& sample = evidence.sample;
  Indices by_position(sample.size());
  for (Index i = 0; i < sample.size(); ++i) by_position[sample.order[i]] = i;
  const auto runs_on = [&](const Numbers& response) {
    return neighbors_likeness(by_position, response) > 0;
  };
  if (std::none_of(responses.begin(), responses.end(), runs_on)) return false;
  const Units stretches = sorted_stretches(evidence, by_position);
  double of_label = 0;
  for (const Numbers& response : responses)
    of_label = std::max(of_label, neighbors_likeness(by_position, less_means(stretches, response)));
  if (of_label == 0) return false;
  const RowSet& rows = sample.summary.sample;
  const auto turns = [](const auto& items, const auto& differ) {
    Index count = 0;
    for (Index t = 1; t < size_of(items); ++t) count += differ(items[t - 1], items[t]) ? 1 : 0;
    return count;
  };
  if (!rows.values.empty() &&
      std::min(turns(rows.values, std::less<>()), turns(rows.values, std::greater<>())) < 2)
    return false;
  const bool sorted =
      rows.classes() > 1 && turns(rows.labels, std::not_equal_to<>()) < 2 * rows.classes();
  std::vector<Code> classes;
  for (const Index position : sample.order) classes.push_back(rows.labels[position]);
  const Units by_class{classes, rows.classes()};
  const auto is_alike = [&](const Numbers& values) {
    const Numbers left = less_means(stretches, less_means(by_class, values));
    return of_label * neighbors_likeness(by_position, left) > (sorted ? 0.5 : 0.15);
  };
  return share_of_features(evidence, nullptr, is_alike) > 1.0 / 3;
}

void warn_of_undeclared_units(const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  const std::vector<Numbers> responses = response_columns(sample);
  if (const Column* column = repeated_identifier(evidence, responses)) {
    run.warnings.push_back(concat("rows with the same ", in_quotes(column->name),
                                  " are alike and not independent", kTooSure,
                                  option_text("group", {column->name}), " takes them as one unit"));
    return;
  }
  if (sample.summary.counted) return;
  const Index least = std::max<Index>(10, sample.size() * 3 / 20);
  if (const Index copies = count_copied_rows(sample, least); copies >= least) {
    run.warnings.push_back(concat(
        copies, " of ", sample.size(), sample.size() < sample.summary.rows() ? " sampled" : "",
        " rows are exact copies of others", kTooSure,
        "drop the copies, or name a column that ties them to their originals in ",
        option_name("group")));
  } else if (!sample.ordered && neighbors_are_alike(evidence, responses)) {
    run.warnings.push_back(concat("neighbouring rows are alike and not independent", kTooSure,
                                  "if they are in time order, set ", option_flag("ordered"),
                                  ", and if they come in groups, name the column in ",
                                  option_name("group")));
  }
}

}  // namespace

void warn_about_dependent_rows(const Evidence& evidence, Run& run) {
  constexpr Index kFewGroups = 12;
  const Sample& sample = evidence.sample;
  const Table& table = *sample.summary.sample.table;
  if (sample.wanders) {
    run.warnings.push_back(concat(in_quotes(table.label_name),
                                  " wanders as a trend or a random walk does, so no test of its "
                                  "level against other series is possible; ",
                                  "only its changes are tested, and differences from row to row "
                                  "would serve better as label and features"));
  }
  if (table.groups.empty()) return warn_of_undeclared_units(evidence, run);
  if (sample.units.count < kFewGroups) {
    run.warnings.push_back(
        concat("there are only ", sample.units.count,
               " groups, which are too few to show any but the strongest features"));
  }
}

}  // namespace gbfrs
