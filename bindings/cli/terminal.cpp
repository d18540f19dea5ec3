#include "terminal.h"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace cli {
namespace {

constexpr int kBarCells = 30;
constexpr int kBarLine = 60;

std::atomic<int> received_signal{0};
std::atomic<std::time_t> first_signal_time{0};
bool on_terminal = false;
bool bar_is_shown = false;

/// The first signal asks to cancel. One that comes well after it finds the program stuck, as in a
/// write to a pipe that nobody reads, and ends it.
void note_signal(int number) {
  const std::time_t now = std::time(nullptr);
  std::time_t none = 0;
  first_signal_time.compare_exchange_strong(none, now);
  received_signal = number;
  if (now - first_signal_time > 1) std::_Exit(kSignalled + number);
}

void erase_bar() {
  if (bar_is_shown) std::fprintf(stderr, "\r%*s\r", kBarLine, "");
  bar_is_shown = false;
}

}  // namespace

#ifdef _WIN32

void prepare_terminal() {
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  static const UINT code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] { SetConsoleOutputCP(code_page); });
  on_terminal = _isatty(_fileno(stderr)) != 0;
}

void catch_stop_signals() { std::signal(SIGINT, note_signal); }

#else

void prepare_terminal() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  on_terminal = isatty(STDERR_FILENO) != 0;
}

void catch_stop_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action = {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // as under nohup
    action.sa_handler = note_signal;
    action.sa_flags = 0;  // no SA_RESTART, so a read that waits for input ends too
    sigaction(number, &action, nullptr);
  }
}

#endif

int stop_signal() { return received_signal; }

int show_progress(const char* stage, double fraction, void* /*user_data*/) {
  if (std::string_view(stage) == "done") {
    erase_bar();
  } else if (on_terminal) {
    std::fprintf(stderr, "\r%-21.21s [%-*.*s] %3d%%", stage, kBarCells,
                 static_cast<int>(fraction * kBarCells), "##############################",
                 static_cast<int>(fraction * 100));
    bar_is_shown = true;
  }
  return stop_signal();
}

void tell(std::string_view kind, std::string_view message) noexcept {
  erase_bar();
  std::fprintf(stderr, "gbfrs: %.*s: ", static_cast<int>(kind.size()), kind.data());
  std::size_t plain = 0;
  for (std::size_t i = 0; i < message.size(); ++i) {
    const auto byte = static_cast<unsigned char>(message[i]);
    const bool high_control =  // U+0080 to U+009F
        byte == 0xC2 && i + 1 < message.size() && static_cast<unsigned char>(message[i + 1]) < 0xA0;
    if (byte >= ' ' && byte != 0x7F && !high_control) continue;
    std::fprintf(stderr, "%.*s?", static_cast<int>(i - plain), message.data() + plain);
    if (high_control) ++i;
    plain = i + 1;
  }
  std::fprintf(stderr, "%.*s\n", static_cast<int>(message.size() - plain), message.data() + plain);
}

}  // namespace cli
