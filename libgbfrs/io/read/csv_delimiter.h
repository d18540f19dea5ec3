#pragma once

#include "base/options.h"
#include "io/read/text_source.h"

namespace gbfrs {

/// The delimiter that the option gives, or a line such as "sep=;", which it moves past, or else the
/// one that cuts the first lines most evenly.
char find_delimiter(TextSource& source, const Options& options);

}  // namespace gbfrs
