// The words that options choose from. Each list becomes an enum in C++, Java and C#. Add new words
// at the end of a list, since their places are the enums' released values.
//
//   GBFRS_CHOICE(the enum, what it is)
//   GBFRS_WORD(its member in C++, the word, what it means)
//   GBFRS_END

GBFRS_CHOICE(InputFormat, "A file's format")
GBFRS_WORD(automatic, "auto", "Told from the content")
GBFRS_WORD(csv, "csv", "Delimited text, TSV included")
GBFRS_WORD(arff, "arff", "Weka's format, dense or sparse")
GBFRS_WORD(libsvm, "libsvm", "Sparse lines of index:value")
GBFRS_END

GBFRS_CHOICE(HasHeader, "Whether the first row names the columns")
GBFRS_WORD(automatic, "auto", "Told from the content")
GBFRS_WORD(yes, "yes", "It does")
GBFRS_WORD(no, "no", "It does not")
GBFRS_END

GBFRS_CHOICE(Delimiter, "The character between fields")
GBFRS_WORD(automatic, "auto", "Told from the content")
GBFRS_WORD(comma, "comma", "A comma")
GBFRS_WORD(semicolon, "semicolon", "A semicolon")
GBFRS_WORD(tab, "tab", "A tab")
GBFRS_WORD(space, "space", "One or more spaces")
GBFRS_WORD(pipe, "pipe", "A vertical bar")
GBFRS_END

GBFRS_CHOICE(DecimalMark, "The decimal mark of a file's numbers")
GBFRS_WORD(automatic, "auto", "Told from the content")
GBFRS_WORD(point, "point", "As in 1.5")
GBFRS_WORD(comma, "comma", "As in 1,5")
GBFRS_END

GBFRS_CHOICE(FileEncoding, "A file's encoding")
GBFRS_WORD(automatic, "auto", "Told from the content")
GBFRS_WORD(utf8, "utf-8", "UTF-8")
GBFRS_WORD(utf16le, "utf-16le", "UTF-16, low byte first")
GBFRS_WORD(utf16be, "utf-16be", "UTF-16, high byte first")
GBFRS_WORD(windows_1252, "windows-1252", "Western Windows")
GBFRS_END

GBFRS_CHOICE(DateOrder, "How to read a date such as 01/02/2024")
GBFRS_WORD(automatic, "auto", "Told from the content")
GBFRS_WORD(dmy, "dmy", "Day, month, year")
GBFRS_WORD(mdy, "mdy", "Month, day, year")
GBFRS_END

GBFRS_CHOICE(TargetWish, "What is predicted")
GBFRS_WORD(automatic, "auto",
           "Told from the label. Only an option has this value, never a dataset or a result")
GBFRS_WORD(classes, "class", "A class")
GBFRS_WORD(number, "number", "A number, such as a price")
GBFRS_WORD(survival, "survival", "A time to an event, which may be right-censored")
GBFRS_END

GBFRS_CHOICE(MethodName, "A selection method")
#include "base/options/methods.inc"
GBFRS_END

GBFRS_CHOICE(Overlap, "What the method paper does with overlapping balls of different labels")
GBFRS_WORD(split, "split", "Splits them until none overlap")
GBFRS_WORD(keep, "keep", "Keeps them, which leaves far fewer balls")
GBFRS_END

GBFRS_CHOICE(StopRule, "What ends the search of the methods paper and frs")
GBFRS_WORD(significance, "significance", "The best feature's significance is too small")
GBFRS_WORD(no_increase, "no-increase", "The best feature does not raise the dependency")
GBFRS_END

GBFRS_CHOICE(TestLabels, "Whether an evaluation's label noise reaches the test rows too")
GBFRS_WORD(clean, "clean", "The test rows keep their labels")
GBFRS_WORD(noisy, "noisy", "Their labels are flipped at the same rate")
GBFRS_END

GBFRS_CHOICE(Judge, "What predicts the test rows of an evaluation")
GBFRS_WORD(neighbors, "neighbors", "The nearest training rows")
GBFRS_WORD(model, "model", "The library's own model")
GBFRS_END
