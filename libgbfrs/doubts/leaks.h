#pragma once

#include "screen/evidence.h"

namespace gbfrs {

/// Warns of each column that gives away the label, or the event of a survival time, without an
/// error.
void warn_about_leaks(const Evidence& evidence, Run& run);

}  // namespace gbfrs
