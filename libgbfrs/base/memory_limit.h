#pragma once

namespace gbfrs {

/// The most bytes that this process can hope to use: the least of the machine's memory with its
/// swap, a cap such as `ulimit -v`, and a container's limit. Infinity where none is known.
double memory_limit();

}  // namespace gbfrs
