// Runs the gbfrs program through the POSIX shell, in a folder of its own.
#pragma once

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "../capi/support.h"

namespace support {

struct Outcome {
  int status;  ///< the exit status, or minus the signal that killed it
  std::string out;
  std::string err;
};

/// A folder that holds wine.csv.
class Program {
 public:
  Program() { folder.write("wine.csv", content_of(kWine)); }

  /// Starts `gbfrs arguments` after the shell commands `setup`. Each of `streams` replaces the
  /// standard stream of that number.
  pid_t start(const std::string& arguments, const std::string& setup = "",
              const std::map<int, int>& streams = {}) const {
    const std::string line =
        "cd '" + folder / "" + "'; " + setup + " exec '" GBFRS_CLI "' " + arguments;
    const std::string out = streams_.write("out", "");
    const std::string err = streams_.write("err", "");
    const pid_t child = fork();
    if (child != 0) return child;
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(open(out.c_str(), O_WRONLY), STDOUT_FILENO);
    dup2(open(err.c_str(), O_WRONLY), STDERR_FILENO);
    for (const auto& [stream, descriptor] : streams) dup2(descriptor, stream);
    for (const int number : {SIGINT, SIGTERM, SIGPIPE}) std::signal(number, SIG_DFL);
    execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
    _exit(127);
  }

  Outcome finish(pid_t child) const {
    int status = 0;
    waitpid(child, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
            content_of(streams_ / "out"), content_of(streams_ / "err")};
  }

  Outcome run(const std::string& arguments, const std::string& setup = "") const {
    return finish(start(arguments, setup));
  }

  /// The standard output of a run that has to succeed.
  std::string output(const std::string& arguments) const {
    const Outcome outcome = run(arguments);
    BOOST_TEST_REQUIRE(outcome.status == 0, arguments << ": " << outcome.err);
    return outcome.out;
  }

  std::string file(const std::string& name) const { return content_of(folder / name); }

  Folder folder;

 private:
  Folder streams_;
};

/// Whether a run ended with this status and a message that holds `part`.
inline boost::test_tools::predicate_result ended(const Outcome& outcome, int status,
                                                 const std::string& part) {
  return holds("status " + std::to_string(outcome.status) + ": " + outcome.err,
               outcome.status == status ? part : "status " + std::to_string(status) + ":");
}

/// Two descriptors that a started program inherits only as its standard streams.
struct Channel {
  int ours;
  int theirs;

  static Channel of(int ours, int theirs) {
    BOOST_TEST_REQUIRE(
        (fcntl(ours, F_SETFD, FD_CLOEXEC) == 0 && fcntl(theirs, F_SETFD, FD_CLOEXEC) == 0));
    return {ours, theirs};
  }

  /// A pipe of which the program gets the end `theirs`: 0 to read from, 1 to write to.
  static Channel pipe_end(int theirs) {
    int ends[2] = {-1, -1};
    BOOST_TEST_REQUIRE(pipe(ends) == 0);
    return of(ends[1 - theirs], ends[theirs]);
  }

  static Channel terminal() {
    const int ours = posix_openpt(O_RDWR | O_NOCTTY);
    BOOST_TEST_REQUIRE((grantpt(ours) == 0 && unlockpt(ours) == 0));
    return of(ours, open(ptsname(ours), O_RDWR | O_NOCTTY));
  }

  /// What arrives until `part` has, or until the other end is closed.
  std::string read_until(const std::string& part) const {
    std::string text;
    for (char c = 0; text.find(part) == std::string::npos && read(ours, &c, 1) == 1;) text += c;
    return text;
  }
};

}  // namespace support
