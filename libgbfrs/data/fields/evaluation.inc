// The counts of an evaluation. See fields.h.

GBFRS_FIELD(rows, count, v1_0, "The number of rows that were used")
GBFRS_FIELD(folds, count, v1_0, "The number of folds in one cross-validation")
GBFRS_FIELD(repeats, count, v1_0, "How often the cross-validation was run")
