// What tables and options can say, but selection does not heed. Ignoring it would mislead.
#pragma once

#include "base/error.h"
#include "data/table.h"

namespace gbfrs {

inline void refuse_unheeded(bool given, const char* option) {
  if (given) fail(Fault::option, "no method can heed the option ", option_name(option));
}

inline void refuse_unheeded(const Table& table) {
  refuse_unheeded(!table.groups.empty(), "group");
  refuse_unheeded(!table.entries.empty(), "entry");
  refuse_unheeded(!table.outcomes.empty(), "outcomes");
}

inline void refuse_unheeded(const Options& options) {
  refuse_unheeded(options.ordered, "ordered");
  refuse_unheeded(!options.adjust.empty(), "adjust");
  refuse_unheeded(!options.together.empty(), "together");
}

}  // namespace gbfrs
