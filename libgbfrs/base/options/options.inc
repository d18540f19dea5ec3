// The one description of each option. It gives the member of `Options`, the checks, the C API's
// table, the command line's flag, the manual, and the accessors of Java, C# and Spark.
//
//   GBFRS_OPTION(name, group, type, default, words, low, high, help)
//
// group  read, table, select, evaluate or run
// type   Text, bool, Index, double, an enum of choices.inc, List<...> of Text, double or an enum,
//        or OrWord<...> of a number
// words  for an OrWord, those that it takes: auto, all or none, parted by '|'
// low    with high, the range of a number or of a list's numbers; none if they are equal
// help   begins with the names of methods and a colon if it applies to those alone

GBFRS_OPTION(label, read, Text, "", "", 0, 0,
             "The label column: a name, first or last. Empty takes the likeliest one")
GBFRS_OPTION(weights, read, Text, "", "", 0, 0, "A column that holds each row's weight")
GBFRS_OPTION(counts, read, Text, "", "", 0, 0,
             "A column that says how many rows each row stands for")
GBFRS_OPTION(event, read, Text, "", "", 0, 0,
             "A column that says whether the time in the label column ended in the event")
GBFRS_OPTION(event_value, read, List<Text>, "", "", 0, 0,
             "The values of the event column that are the event. All others are censored")
GBFRS_OPTION(entry, read, Text, "", "", 0, 0,
             "A column that holds the time from which each row was at risk")
GBFRS_OPTION(group, read, Text, "", "", 0, 0,
             "A column whose equal values mark the rows of one subject, site or other unit")
GBFRS_OPTION(outcomes, read, List<Text>, "", "", 0, 0,
             "Several label columns, by names or patterns, to be served by one set of features")
GBFRS_OPTION(transpose, read, bool, "false", "", 0, 0,
             "The file has a feature in each row and a sample in each column")
GBFRS_OPTION(labels, read, Text, "", "", 0, 0,
             "A second file that holds the labels, matched by the samples' names")
GBFRS_OPTION(input_format, read, InputFormat, "auto", "", 0, 0, "The file's format")
GBFRS_OPTION(header, read, HasHeader, "auto", "", 0, 0, "Whether the first row names the columns")
GBFRS_OPTION(skip, read, OrWord<Index>, "auto", "auto", 0, kAny, "Lines to skip above the table")
GBFRS_OPTION(delimiter, read, Delimiter, "auto", "", 0, 0, "The character between fields")
GBFRS_OPTION(decimal, read, DecimalMark, "auto", "", 0, 0, "The decimal mark")
GBFRS_OPTION(encoding, read, FileEncoding, "auto", "", 0, 0, "The file's encoding")
GBFRS_OPTION(date_order, read, DateOrder, "auto", "", 0, 0, "How to read a date such as 01/02/2024")
GBFRS_OPTION(missing, read, List<Text>, "", "", 0, 0, "Further texts that mark a missing cell")

GBFRS_OPTION(target, table, TargetWish, "auto", "", 0, 0,
             "What the label is; auto takes a continuous one as a number, and any other as classes")
GBFRS_OPTION(ignore, table, List<Text>, "", "", 0, 0,
             "Columns to leave out, by name or by a pattern with * and ?")
GBFRS_OPTION(nominal, table, List<Text>, "", "", 0, 0, "Columns to take as categories")
GBFRS_OPTION(numeric, table, List<Text>, "", "", 0, 0, "Columns to take as numbers")

GBFRS_OPTION(method, select, MethodName, "robust", "", 0, 0, "The selection method")
GBFRS_OPTION(features, select, OrWord<Index>, "auto", "auto", 1, kAny,
             "Choose exactly this many features")
GBFRS_OPTION(max_features, select, OrWord<Index>, "all", "all", 1, kAny,
             "Choose at most this many features")
GBFRS_OPTION(tolerance, select, double, "0", "", 0, 1,
             "robust: choose the fewest features that keep all but this share of the best "
             "held-out dependency")
GBFRS_OPTION(fdr, select, OrWord<double>, "none", "none", 0, 1,
             "Choose every relevant feature, at this false discovery rate")
GBFRS_OPTION(resamples, select, Index, "0", "", 0, 10000,
             "Select again on so many random halves of the rows, and report how often each "
             "feature is chosen")
GBFRS_OPTION(include, select, List<Text>, "", "", 0, 0, "Features that must be chosen")
GBFRS_OPTION(exclude, select, List<Text>, "", "", 0, 0, "Features that may not be chosen")
GBFRS_OPTION(ordered, select, bool, "false", "", 0, 0, "The rows are in time order")
GBFRS_OPTION(adjust, select, List<Text>, "", "", 0, 0,
             "Covariates. Features count only for what they add to these")
GBFRS_OPTION(together, select, List<Text>, "", "", 0, 0,
             "Patterns. The columns that match one are tested and chosen as one")
GBFRS_OPTION(prune, select, bool, "false", "", 0, 0,
             "Drop chosen features that later ones have made redundant")
GBFRS_OPTION(class_weight, select, List<Text>, "auto", "", 0, 0,
             "How much each class counts: auto, none, balanced, or items of the form class=weight")
GBFRS_OPTION(max_rows, select, OrWord<Index>, "auto", "auto|all", 100, kAny,
             "robust: the most rows that the search works on; all lifts the bound")
GBFRS_OPTION(purity, select, OrWord<double>, "0.8", "auto", 0, 1,
             "paper: the share of a ball's rows that must carry its label; auto cross-validates it")
GBFRS_OPTION(overlap, select, Overlap, "split", "", 0, 0,
             "paper: what to do with overlapping balls of different labels")
GBFRS_OPTION(stop, select, StopRule, "significance", "", 0, 0,
             "paper, frs: the rule that ends the search")
GBFRS_OPTION(min_significance, select, double, "0.01", "", 0, 1,
             "paper, frs: a feature must add more than this to the dependency")
GBFRS_OPTION(radius, select, OrWord<double>, "0.14", "auto", 0, 1,
             "fnrs, handi, fs-ndem: the neighbourhood's radius; auto cross-validates it")
GBFRS_OPTION(inclusion, select, OrWord<double>, "0.95", "auto", 0, 1,
             "fnrs: the inclusion that puts a row in the positive region; auto cross-validates it")
GBFRS_OPTION(width, select, double, "0.25", "", 0.001, 1,
             "far-fie: the distance at which similarity reaches 0")

GBFRS_OPTION(methods, evaluate, List<MethodName>, "", "", 0, 0,
             "The methods to compare. Empty takes the option method")
GBFRS_OPTION(folds, evaluate, Index, "5", "", 2, 1000, "Folds of the cross-validation")
GBFRS_OPTION(repeats, evaluate, Index, "1", "", 1, 1000, "How often it is repeated")
GBFRS_OPTION(neighbors, evaluate, Index, "5", "", 1, 1000, "Neighbours in the vote")
GBFRS_OPTION(label_noise, evaluate, List<double>, "0", "", 0, 1,
             "Shares of training labels to flip")
GBFRS_OPTION(attribute_noise, evaluate, List<double>, "0", "", 0, 1,
             "Sizes of uniform noise to add to every cell, as shares of its column's range")
GBFRS_OPTION(test_labels, evaluate, TestLabels, "clean", "", 0, 0,
             "Whether label noise reaches the test rows too")
GBFRS_OPTION(judge, evaluate, Judge, "neighbors", "", 0, 0,
             "What predicts the test rows. The measure auc is always the model's")

GBFRS_OPTION(seed, run, Index, "0", "", 0, 0, "The seed of every random choice")
GBFRS_OPTION(threads, run, OrWord<Index>, "auto", "auto", 1, 1024,
             "Threads to use; the result is the same for any number")
