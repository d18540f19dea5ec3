// The one table of options. The C API, the command line's flags and the manual all come from it.
#include <limits>

#include "base/options.h"

namespace gbfrs {

const std::vector<OptionSpec>& option_table() {
  using Type = OptionType;
  constexpr double kAny = std::numeric_limits<double>::infinity();
  constexpr const char* kMethods = "robust|paper|frs|fnrs|handi|far-fie|fs-ndem|frdmar";
  static const std::vector<OptionSpec> table = {
      {"label", "read", Type::text, "", "", 0, 0,
       "The label column: a name, first or last. Empty takes the likeliest one"},
      {"weights", "read", Type::text, "", "", 0, 0, "A column that holds each row's weight"},
      {"counts", "read", Type::text, "", "", 0, 0,
       "A column that says how many rows each row stands for"},
      {"event", "read", Type::text, "", "", 0, 0,
       "A column that says whether the time in the label column ended in the event"},
      {"transpose", "read", Type::flag, "false", "", 0, 0,
       "The file has a feature in each row and a sample in each column"},
      {"labels", "read", Type::text, "", "", 0, 0,
       "A second file that holds the labels, matched by the samples' names"},
      {"input_format", "read", Type::choice, "auto", "auto|csv|arff|libsvm", 0, 0,
       "The file's format"},
      {"header", "read", Type::choice, "auto", "auto|yes|no", 0, 0,
       "Whether the first row names the columns"},
      {"skip", "read", Type::integer, "auto", "auto", 0, kAny, "Lines to skip above the table"},
      {"delimiter", "read", Type::choice, "auto", "auto|comma|semicolon|tab|space|pipe", 0, 0,
       "The character between fields"},
      {"decimal", "read", Type::choice, "auto", "auto|point|comma", 0, 0, "The decimal mark"},
      {"encoding", "read", Type::choice, "auto", "auto|utf-8|utf-16le|utf-16be|windows-1252", 0, 0,
       "The file's encoding"},
      {"date_order", "read", Type::choice, "auto", "auto|dmy|mdy", 0, 0,
       "How to read a date such as 01/02/2024"},
      {"missing", "read", Type::list, "", "", 0, 0, "Further texts that mark a missing cell"},

      {"target", "table", Type::choice, "auto", "auto|class|number|survival", 0, 0,
       "What the label is; auto takes a continuous one as a number, and any other as classes"},
      {"ignore", "table", Type::list, "", "", 0, 0,
       "Columns to leave out, by name or by a pattern with * and ?"},
      {"nominal", "table", Type::list, "", "", 0, 0, "Columns to take as categories"},
      {"numeric", "table", Type::list, "", "", 0, 0, "Columns to take as numbers"},

      {"method", "select", Type::choice, "robust", kMethods, 0, 0, "The selection method"},
      {"features", "select", Type::integer, "auto", "auto", 1, kAny,
       "Choose exactly this many features"},
      {"max_features", "select", Type::integer, "all", "all", 1, kAny,
       "Choose at most this many features"},
      {"fdr", "select", Type::real, "none", "none", 0, 1,
       "Choose every relevant feature, at this false discovery rate"},
      {"resamples", "select", Type::integer, "0", "", 0, 10000,
       "Select again on so many random halves of the rows, and report how often each feature is "
       "chosen"},
      {"include", "select", Type::list, "", "", 0, 0, "Features that must be chosen"},
      {"exclude", "select", Type::list, "", "", 0, 0, "Features that may not be chosen"},
      {"prune", "select", Type::flag, "false", "", 0, 0,
       "Drop chosen features that later ones have made redundant"},
      {"class_weight", "select", Type::list, "auto", "", 0, 0,
       "How much each class counts: auto, none, balanced, or items of the form class=weight"},
      {"max_rows", "select", Type::integer, "auto", "auto|all", 100, kAny,
       "robust: the most rows that the search works on; all lifts the bound"},
      {"purity", "select", Type::real, "0.8", "auto", 0, 1,
       "paper: the share of a ball's rows that must carry its label; auto cross-validates it"},
      {"overlap", "select", Type::choice, "split", "split|keep", 0, 0,
       "paper: what to do with overlapping balls of different labels"},
      {"stop", "select", Type::choice, "significance", "significance|no-increase", 0, 0,
       "paper, frs: the rule that ends the search"},
      {"min_significance", "select", Type::real, "0.01", "", 0, 1,
       "paper, frs: a feature must add more than this to the dependency"},
      {"radius", "select", Type::real, "0.14", "auto", 0, 1,
       "fnrs, handi, fs-ndem: the neighbourhood's radius; auto cross-validates it"},
      {"inclusion", "select", Type::real, "0.95", "auto", 0, 1,
       "fnrs: the inclusion that puts a row in the positive region; auto cross-validates it"},
      {"width", "select", Type::real, "0.25", "", 0.001, 1,
       "far-fie: the distance at which similarity reaches 0"},

      {"methods", "evaluate", Type::list, "", kMethods, 0, 0,
       "The methods to compare. Empty takes the option method"},
      {"folds", "evaluate", Type::integer, "5", "", 2, 1000, "Folds of the cross-validation"},
      {"repeats", "evaluate", Type::integer, "1", "", 1, 1000, "How often it is repeated"},
      {"neighbors", "evaluate", Type::integer, "5", "", 1, 1000, "Neighbours in the vote"},
      {"label_noise", "evaluate", Type::list, "0", "", 0, 1, "Shares of training labels to flip"},
      {"attribute_noise", "evaluate", Type::list, "0", "", 0, 1,
       "Sizes of uniform noise to add to every cell, as shares of its column's range"},
      {"test_labels", "evaluate", Type::choice, "clean", "clean|noisy", 0, 0,
       "Whether label noise reaches the test rows too"},

      {"seed", "run", Type::integer, "0", "", 0, 0, "The seed of every random choice"},
      {"threads", "run", Type::integer, "auto", "auto", 1, 1024,
       "Threads to use; the result is the same for any number"},
  };
  return table;
}

}  // namespace gbfrs
