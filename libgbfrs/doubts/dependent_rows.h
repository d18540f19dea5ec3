#pragma once

#include "screen/evidence.h"

namespace gbfrs {

/// Warns where the rows are visibly not independent and no option says so: an identifier repeats
/// and its rows are alike, many rows are copies, or neighbouring rows are alike. With the options,
/// it warns where they leave too little to go by.
void warn_about_dependent_rows(const Evidence& evidence, Run& run);

}  // namespace gbfrs
