// The measures of a chosen feature. See fields.h.

GBFRS_FIELD(score, real, v1_0, "The method's criterion once this feature is in")
GBFRS_FIELD(dependency, share, v1_1,
            "How well the features up to this one predict the target, from 0 (no better than no "
            "features) to 1; NaN if the method has no such scale")
GBFRS_FIELD(p_value, share, v1_1,
            "The p-value of the test that the feature is irrelevant; NaN without the option fdr")
GBFRS_FIELD(direction, sign, v1_1,
            "Which way the feature points: 1 if its higher values go with the second of two "
            "classes, a higher number or a higher hazard; -1 if its lower values do; 0 if neither"
            " can be said")
