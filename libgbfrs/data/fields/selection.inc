// The counts of a selection. See fields.h.

GBFRS_FIELD(rows, count, v1_0, "The number of rows that were used")
GBFRS_FIELD(sampled_rows, count, v1_0,
            "The number of rows that the search was bounded to, or 0 if it was not bounded")
GBFRS_FIELD(unlabeled_rows, count, v1_0,
            "The number of rows that were left out for lack of a label")
GBFRS_FIELD(missing_cells, count, v1_0, "The number of missing cells")
GBFRS_FIELD(balls, count, v1_0,
            "The number of balls that the search worked on; 0 for a method without them")
