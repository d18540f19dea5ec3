#pragma once

#include "flags.h"

namespace cli {

/// Does what the request asks, or throws a Failure.
void run_command(Request request);

}  // namespace cli
