// What an exact method cannot do, said before any work begins.
#pragma once

#include "data/row_set.h"

namespace gbfrs {

/// Throws if the options' method cannot take the rows' kind of target, or if it is an exact one and
/// would need more memory than there is, or more time than anyone would wait.
void check_method_fits(const RowSet& row_set, const Options& options);

/// Throws if the method is an exact one, and is asked for what only robust can honour.
void refuse_robust_options(const Table& table, const Options& options);

}  // namespace gbfrs
