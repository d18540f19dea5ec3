// The measures of a chosen feature. See fields.h.

GBFRS_FIELD(score, real, v1_0, "The method's criterion once this feature is in")
GBFRS_FIELD(dependency, share, v1_1,
            "How well the features up to this one predict the target, from 0 (no better than no "
            "features) to 1; NaN if the method has no such scale")
GBFRS_FIELD(p_value, share, v1_1,
            "The p-value of the test that the feature is irrelevant; NaN without the option fdr")
GBFRS_FIELD(direction, sign, v1_1,
            "Which way the feature points: 1 if its higher values go with a higher number, a "
            "higher hazard, or of two classes with the greater number, with yes or true, or else "
            "with the second; -1 if its lower values do; 0 if neither can be said")
GBFRS_FIELD(adjusted_p_value, share, v1_2,
            "The p-value adjusted by Benjamini and Hochberg's procedure; NaN without the option "
            "fdr")
