#pragma once

#include <string>
#include <utility>
#include <vector>

#include "experiment.h"

namespace gbfrs::reproduce {

/// Whether the results cover all the tables of the paper that can be identified.
bool covers_the_paper(const std::vector<Result>& results);

/// Tables and sentences in Markdown, each with its name.
using Sections = std::vector<std::pair<std::string, std::string>>;
Sections page_sections(const std::vector<Result>& results);

/// The page with each section between its lines `<!-- name -->` and `<!-- /name -->`.
std::string filled_page(std::string page, const Sections& sections);

/// Accuracy against label noise, with parameters chosen inside the training folds, as SVG.
std::string page_plot(const std::vector<Result>& results);

}  // namespace gbfrs::reproduce
