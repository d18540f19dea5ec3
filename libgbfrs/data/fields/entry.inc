// The measures of an evaluation's entry. See fields.h.

GBFRS_FIELD(label_noise, share, v1_0, "The share of training labels that were flipped")
GBFRS_FIELD(attribute_noise, share, v1_0,
            "The size of the noise that was added to every cell, as a share of its column's range")
GBFRS_FIELD(accuracy, share, v1_0,
            "The mean accuracy of the judge's predictions; NaN unless the target is classes")
GBFRS_FIELD(accuracy_sd, real, v1_0, "The standard deviation of the accuracy over the folds")
GBFRS_FIELD(balanced_accuracy, share, v1_0,
            "The mean accuracy when each class counts the same; NaN unless the target is classes")
GBFRS_FIELD(balanced_accuracy_sd, real, v1_0,
            "The standard deviation of the balanced accuracy over the folds")
GBFRS_FIELD(features, real, v1_0, "The mean number of features chosen")
GBFRS_FIELD(features_sd, real, v1_0,
            "The standard deviation of the number of features over the folds")
GBFRS_FIELD(seconds, real, v1_0, "The mean time of one selection, in seconds")
GBFRS_FIELD(stability, real, v1_0,
            "Nogueira's index of how alike the folds' choices are, which is 1 if they are the "
            "same; NaN where it has no value")
GBFRS_FIELD(r2, real, v1_1,
            "R-squared, the share of a number's variance that the judge explains; NaN"
            " unless the target is a number")
GBFRS_FIELD(r2_sd, real, v1_1, "The standard deviation of R-squared over the folds")
GBFRS_FIELD(mae, real, v1_1,
            "The mean absolute error of the judge's estimate; NaN unless the target "
            "is a number")
GBFRS_FIELD(mae_sd, real, v1_1, "The standard deviation of the mean absolute error over the folds")
GBFRS_FIELD(concordance, share, v1_1,
            "Harrell's concordance, the share of comparable pairs of times that are put in the "
            "right order; NaN unless the target is survival")
GBFRS_FIELD(concordance_sd, real, v1_1, "The standard deviation of the concordance over the folds")
GBFRS_FIELD(auc, share, v1_2,
            "The area under the ROC curve of the model's probabilities, as a mean over the "
            "classes, each against the rest; NaN unless the target is classes")
GBFRS_FIELD(auc_sd, real, v1_2, "The standard deviation of that area over the folds")
GBFRS_FIELD(baseline_accuracy, share, v1_2,
            "The accuracy of always guessing the training rows' commonest class; NaN unless the "
            "target is classes")
GBFRS_FIELD(baseline_r2, real, v1_2,
            "The R-squared of always guessing the training rows' mean; NaN unless the target is a "
            "number")
GBFRS_FIELD(baseline_mae, real, v1_2,
            "The mean absolute error of that guess; NaN unless the target is a number")
