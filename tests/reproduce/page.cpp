#include "page.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

#include "base/error.h"
#include "evaluate/measures.h"
#include "io/plot/plots.h"
#include "io/report/report_format.h"
#include "published.h"

namespace gbfrs::reproduce {
namespace {

using report::Texts;
using Measure = double Result::*;
constexpr Index kLabelNoises = kNoises.size() - 1;
constexpr Index kEveryRepeat = -1;

/// The results on some of the tables.
class Scope {
 public:
  Scope(const std::vector<Result>& results, std::set<std::string> tables)
      : results_(results), tables_(std::move(tables)) {}

  /// The mean over the tables, the repeats and the levels of noise first ... last.
  double mean(const std::string& method, Measure measure, Index first, Index last,
              Index repeat = kEveryRepeat) const {
    Spread values;
    for (const Result& result : results_) {
      const bool wanted = result.method == method && result.noise >= first &&
                          result.noise <= last && tables_.count(result.table) > 0 &&
                          (repeat == kEveryRepeat || repeat == result.repeat);
      if (wanted) values.add(result.*measure);
    }
    return values.mean();
  }

  double at(const std::string& method, Measure measure, Index noise) const {
    return mean(method, measure, noise, noise);
  }

  /// The best of the selection methods from the `first` on.
  const char* winner(Measure measure, Index noise, Index first = 0) const {
    return *std::max_element(kMethods.begin() + first, kMethods.end() - 1, [&](auto a, auto b) {
      return at(a, measure, noise) < at(b, measure, noise);
    });
  }

  const std::set<std::string>& tables() const { return tables_; }

 private:
  const std::vector<Result>& results_;
  std::set<std::string> tables_;
};

Scope every_table(const std::vector<Result>& results) {
  std::set<std::string> tables;
  for (const Result& result : results) tables.insert(result.table);
  return {results, tables};
}

/// The paper's identified tables if they are all there, and otherwise whatever is.
Scope headline_tables(const std::vector<Result>& results) {
  if (!covers_the_paper(results)) return every_table(results);
  std::set<std::string> tables;
  for (const PublishedTable& table : kIdentified) tables.insert(table.name);
  return {results, tables};
}

std::string figure(double value) { return report::decimals(value, 3); }
std::string margin(double value) { return (value >= 0 ? "+" : "") + report::decimals(value, 4); }
std::string label_of(const std::string& method) {
  return method == "all" ? "all features" : concat('`', method, '`');
}
std::string noise_name(Index noise) {
  return noise < kLabelNoises ? concat(std::round(100 * kNoises[noise].label), " %")
                              : "attribute noise";
}

std::string table_row(const Texts& cells) { return concat("| ", join(cells, " | "), " |\n"); }
std::string table_head(const Texts& titles) {
  Texts rules(titles.size(), "---:");
  rules.front() = "---";
  return table_row(titles) + table_row(rules);
}

/// A row that has `cell(noise)` for each level of noise.
Texts across_noise(std::string title, const std::function<std::string(Index)>& cell) {
  Texts cells{std::move(title)};
  for (Index noise = 0; noise < size_of(kNoises); ++noise) cells.push_back(cell(noise));
  return cells;
}

std::string accuracy_table(const Scope& scope, Measure measure) {
  const bool sizes = measure == &Result::tuned;
  Texts titles = across_noise("Method", noise_name);
  if (sizes) titles.emplace_back("features");
  std::string text = table_head(titles);
  for (const std::string method : kMethods) {
    Texts cells = across_noise(label_of(method), [&](Index noise) {
      const char* bold = method == scope.winner(measure, noise) ? "**" : "";
      return concat(bold, figure(scope.at(method, measure, noise)), bold);
    });
    if (sizes) {
      cells.push_back(report::decimals(scope.mean(method, &Result::features, 0, kLabelNoises), 1));
    }
    text += table_row(cells);
  }
  return text;
}

std::string published_table() {
  std::string text = table_head(across_noise("Method", noise_name));
  for (const PublishedMeans& means : kPublished) {
    text += table_row(across_noise(label_of(means.method),
                                   [&](Index noise) { return figure(means.accuracy[noise]); }));
  }
  return text;
}

/// How `robust` stands against the best of the others, with parameters chosen in training.
std::string margin_rows(const Scope& scope) {
  const auto best_other = [&](Index noise) { return scope.winner(&Result::tuned, noise, 1); };
  const auto lead = [&](Index noise, Index repeat) {
    return scope.mean("robust", &Result::tuned, noise, noise, repeat) -
           scope.mean(best_other(noise), &Result::tuned, noise, noise, repeat);
  };
  const auto repeats_won = [&](Index noise) {
    Index won = 0;
    for (Index repeat = 0; repeat < kRepeats; ++repeat) won += lead(noise, repeat) > 0 ? 1 : 0;
    return concat(won, " of ", kRepeats);
  };
  return table_row(across_noise(concat(scope.tables().size(), " tables: best other method"),
                                [&](Index noise) { return label_of(best_other(noise)); })) +
         table_row(across_noise("lead of `robust` over it",
                                [&](Index noise) { return margin(lead(noise, kEveryRepeat)); })) +
         table_row(across_noise("repeats in which it leads", repeats_won));
}

/// Which method is best where, as one sentence.
std::string winners(const Scope& scope, Measure measure) {
  Texts parts;
  for (const std::string method : kMethods) {
    Texts levels;
    for (Index noise = 0; noise < size_of(kNoises); ++noise) {
      if (method == scope.winner(measure, noise)) levels.push_back(noise_name(noise));
    }
    if (!levels.empty()) parts.push_back(concat(label_of(method), " at ", join(levels, ", ")));
  }
  return concat("The best method is ", join(parts, "; "), ".\n");
}

/// Each table's accuracy with parameters chosen in training, over label noise from 5 to 30 %.
std::string noisy_tables(const std::vector<Result>& results) {
  Texts titles = report::each(kMethods, label_of);
  titles.insert(titles.begin(), "Table");
  std::string text = table_head(titles);
  const Scope everything = every_table(results);
  for (const std::string& table : everything.tables()) {
    const std::vector<std::string> means = report::each(kMethods, [&](const char* method) {
      return figure(Scope(results, {table}).mean(method, &Result::tuned, 1, kLabelNoises - 1));
    });
    const std::string best = *std::max_element(means.begin(), means.end() - 1);
    Texts cells{table};
    for (Index i = 0; i < size_of(means); ++i) {
      const bool bold = means[i] == best && i + 1 < size_of(means);
      cells.push_back(bold ? concat("**", best, "**") : means[i]);
    }
    text += table_row(cells);
  }
  return text;
}

std::string clean_tables(const std::vector<Result>& results) {
  std::string text =
      table_head({"Table", "published", "`paper`, best purity", "`paper`, `purity=auto`"});
  const auto row = [](const char* name, double published, const Scope& scope) {
    return table_row({name, report::decimals(published, 4),
                      report::decimals(scope.at("paper", &Result::best_clean, 0), 4),
                      report::decimals(scope.at("paper", &Result::tuned, 0), 4)});
  };
  Spread published;
  for (const PublishedTable& table : kIdentified) {
    text += row(table.name, table.accuracy, Scope(results, {table.name}));
    published.add(table.accuracy);
  }
  return text + row("mean", published.mean(), headline_tables(results));
}

}  // namespace

bool covers_the_paper(const std::vector<Result>& results) {
  const Scope everything = every_table(results);
  return std::all_of(kIdentified.begin(), kIdentified.end(),
                     [&](const auto& table) { return everything.tables().count(table.name) > 0; });
}

Sections page_sections(const std::vector<Result>& results) {
  const Scope headline = headline_tables(results);
  const Scope everything = every_table(results);
  const auto with_winners = [&](Measure measure) {
    return concat(accuracy_table(headline, measure), '\n', winners(headline, measure));
  };
  std::string margins = table_head(across_noise("", noise_name)) + margin_rows(headline);
  if (everything.tables() != headline.tables()) margins += margin_rows(everything);
  Sections sections{{"tuned in training", with_winners(&Result::tuned)},
                    {"margins", margins},
                    {"each table with noise", noisy_tables(results)},
                    {"best on clean test labels", with_winners(&Result::best_clean)},
                    {"best on noisy test labels", with_winners(&Result::best_noisy)}};
  if (covers_the_paper(results)) {
    sections.emplace_back("published", published_table());
    sections.emplace_back("each table without noise", clean_tables(results));
  }
  return sections;
}

std::string filled_page(std::string page, const Sections& sections) {
  for (const auto& [name, text] : sections) {
    const std::string opening = concat("<!-- ", name, " -->\n");
    const std::size_t begin = page.find(opening);
    const std::size_t end = page.find(concat("<!-- /", name, " -->"), begin);
    if (end == std::string::npos) fail(Fault::data, "the page has no place for '", name, "'");
    page.replace(begin, end - begin, concat(opening, '\n', text, '\n'));
  }
  return page;
}

std::string page_plot(const std::vector<Result>& results) {
  const Scope scope = headline_tables(results);
  Evaluation evaluation;
  evaluation.label_name = "class";
  evaluation.folds = kFolds;
  evaluation.repeats = kRepeats;
  for (Index noise = 0; noise < kLabelNoises; ++noise) {
    for (const char* method : kMethods) {
      EvaluationEntry& entry = evaluation.entries.emplace_back();
      entry.method = method;
      entry.label_noise = kNoises[noise].label;
      entry.attribute_noise = 0;
      entry.accuracy_sd = 0;
      entry.accuracy = scope.at(method, &Result::tuned, noise);
    }
  }
  return plot_evaluation(evaluation);
}

}  // namespace gbfrs::reproduce
