// Results as stand-alone SVG documents, in colours and shapes that the colour-blind can tell apart.
#pragma once

#include <string>

#include "data/results.h"
#include "data/table.h"

namespace gbfrs {

struct BallSet;

/// The dependency as each feature joins, beside the features' own relevance.
std::string plot_selection(const Selection& selection);

/// Accuracy, R² or concordance against noise for each method; at a single level of noise, each
/// method's mean and spread.
std::string plot_evaluation(const Evaluation& evaluation);

/// The balls and their rows on two columns of the table that they were made from. For -1 it picks
/// a column that tells the classes apart. Anything else that the balls lack is a Fault::argument.
std::string plot_balls(const BallSet& balls, const Table& table, Index x_feature, Index y_feature);

}  // namespace gbfrs
