// The program when its output cannot be written, memory runs out, or it is told to stop.
#include "../cli/program.h"

#include "injection.h"

namespace support {

/// With a saved selection, and a file that every failure has to leave as it is.
struct ProgramWithFiles : Program {
  ProgramWithFiles() {
    output("select wine.csv --save saved.json");
    folder.write("kept", "as it was");
  }
  bool untouched() const { return file("kept") == "as it was" && folder.files() == 3; }
};

}  // namespace support

BOOST_FIXTURE_TEST_SUITE(program_faults, support::ProgramWithFiles)
using namespace support;

const Names kPrinting = {
    "select wine.csv",           "balls wine.csv", "evaluate wine.csv --folds 2",
    "apply saved.json wine.csv", "--help",         "--version"};

BOOST_AUTO_TEST_CASE(a_full_standard_output_is_an_error) {
  for (const std::string& command : kPrinting) {
    BOOST_TEST(ended(run(command + " > /dev/full"), 1, "No space left"));
  }
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_is_an_error) {
  const Channel pipe = Channel::pipe_end(1);
  close(pipe.ours);
  for (const std::string& command : kPrinting) {
    BOOST_TEST(
        ended(finish(start(command, "", {{STDOUT_FILENO, pipe.theirs}})), 1, "standard output"));
  }
  close(pipe.theirs);
}

BOOST_AUTO_TEST_CASE(a_full_disk_leaves_an_existing_file_whole) {
  for (const char* command : {"select wine.csv --save kept", "select wine.csv --plot kept",
                              "balls wine.csv -o kept", "apply saved.json wine.csv -o kept"}) {
    BOOST_TEST(ended(run(command + std::string(" > /dev/null"), "ulimit -f 1;"), 1, "'kept'"));
    BOOST_TEST(untouched());
  }
}

BOOST_AUTO_TEST_CASE(one_failed_output_does_not_cost_the_others) {
  BOOST_TEST(ended(run("select wine.csv -o no/such/folder --save kept"), 1, "no/such/folder"));
  BOOST_TEST(file("kept") == file("saved.json"));
}

BOOST_AUTO_TEST_CASE(a_signal_cancels_a_long_run) {
  for (const int number : {SIGINT, SIGTERM}) {
    const Channel terminal = Channel::terminal();
    const pid_t child = start("evaluate wine.csv --repeats 1000 --folds 50 -o kept --plot new.svg",
                              "", {{STDERR_FILENO, terminal.theirs}});
    close(terminal.theirs);
    terminal.read_until("evaluat");
    kill(child, number);
    BOOST_TEST(holds(terminal.read_until("\n"), "cancelled"));
    BOOST_TEST(finish(child).status == 128 + number);
    BOOST_TEST(untouched());
    close(terminal.ours);
  }
}

BOOST_AUTO_TEST_CASE(a_signal_cancels_a_wait_for_input_and_removes_what_was_written) {
  std::string table = content_of(kWine);
  const std::string rows = table.substr(table.find('\n') + 1);
  while (table.size() < 12000000) table += rows;  // far more than the pipe and one read hold
  for (const char* command : {"apply saved.json - -o kept", "select - --save kept"}) {
    const Channel pipe = Channel::pipe_end(0);
    const pid_t child = start(command, "", {{STDIN_FILENO, pipe.theirs}});
    close(pipe.theirs);
    BOOST_TEST(write(pipe.ours, table.data(), table.size()) == static_cast<ssize_t>(table.size()));
    kill(child, SIGINT);
    BOOST_TEST(ended(finish(child), 130, "cancelled"));
    BOOST_TEST(untouched());
    close(pipe.ours);
  }
}

#ifndef GBFRS_SANITIZED
BOOST_AUTO_TEST_CASE(a_table_too_large_for_a_memory_cap_is_an_error) {
  std::string sparse;  // 2,000 x 20,000 once it is dense
  for (int row = 0; row < 2000; ++row) {
    sparse += std::to_string(row % 2);
    for (int j = 1; j <= 10; ++j) sparse += " " + std::to_string(10 * row + j) + ":0.1";
    sparse += "\n";
  }
  folder.write("sparse", sparse);
  BOOST_TEST(ended(run("select sparse --method paper", "ulimit -v 100000;"), 1, "out of memory"));
}
#endif

BOOST_AUTO_TEST_SUITE_END()
