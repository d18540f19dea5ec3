#pragma once

#include "io/text_source.h"
#include "table/options.h"

namespace gbfrs {

/// The delimiter that the option gives, or a line such as "sep=;", which it moves past, or else the
/// one that cuts the first lines most evenly.
char find_delimiter(TextSource& source, const Options& options);

}  // namespace gbfrs
