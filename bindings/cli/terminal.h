// Standard error and signals.
#pragma once

#include <string>
#include <string_view>

namespace cli {

/// The exit status after a signal is this plus its number.
constexpr int kSignalled = 128;

/// Makes the standard streams carry UTF-8 bytes as they are, and a closed pipe a failed write.
void prepare_terminal();

/// From here on, Ctrl-C and its like are a wish to cancel.
void catch_stop_signals();

/// The signal that asked the program to stop, or 0.
int stop_signal();

/// A gbfrs_progress_callback: draws a bar if standard error is a terminal, and cancels on a signal.
int show_progress(const char* stage, double fraction, void* user_data);

/// Writes "gbfrs: kind: message" to standard error, with control characters made harmless.
void tell(std::string_view kind, std::string_view message) noexcept;

}  // namespace cli
