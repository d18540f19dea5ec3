#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "base/progress.h"
#include "data/results.h"

namespace gbfrs {

/// Copies a table file with only the chosen columns and the label, their cells as they were.
/// The columns come in order of choice, and then the covariates, the row roles but the weights,
/// and the label or the outcomes.
/// The path "-" is standard input or output. An output whose name ends in .gz is packed.
void apply_selection(const Selection& selection, const std::string& input_path,
                     const std::string& output_path, const Options& options, Progress& progress);

/// The same from a file's bytes, handing the output to `write` piece by piece.
void apply_selection_bytes(const Selection& selection, std::string_view bytes,
                           const std::function<void(std::string_view)>& write,
                           const Options& options, Progress& progress);

}  // namespace gbfrs
