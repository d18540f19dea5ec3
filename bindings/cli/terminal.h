// Standard error and signals.
#pragma once

#include <string>
#include <string_view>

namespace cli {

/// Turns Ctrl-C and its like into a wish to cancel, and a closed pipe into a failed write.
void prepare_terminal();

/// The signal that asked the program to stop, or 0.
int stop_signal();

/// A gbfrs_progress_callback: draws a bar if standard error is a terminal, and cancels on a signal.
int show_progress(const char* stage, double fraction, void* user_data);

/// Writes "gbfrs: kind: message" to standard error, with control characters made harmless.
void tell(std::string_view kind, std::string_view message) noexcept;

}  // namespace cli
