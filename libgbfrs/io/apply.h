#pragma once

#include <string>

#include "table/progress.h"
#include "table/results.h"

namespace gbfrs {

/// Copies a table file with only the chosen columns and the label, their cells as they were.
/// The path "-" is standard input or output.
void apply_selection(const Selection& selection, const std::string& input_path,
                     const std::string& output_path, const Options& options, Progress& progress);

}  // namespace gbfrs
