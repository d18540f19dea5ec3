#ifndef _WIN32

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "io/file/system_calls.h"

namespace gbfrs::os {
namespace {

/// Holds SIGPIPE back on this thread, and takes away one that is raised meanwhile.
class PipeSignalGuard {
 public:
  PipeSignalGuard() {
    sigemptyset(&pipe_);
    sigaddset(&pipe_, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &pipe_, &before_);
  }
  ~PipeSignalGuard() {
    const int error = errno;
    sigset_t pending;
    sigpending(&pending);
    if (sigismember(&pending, SIGPIPE) == 1 && sigismember(&before_, SIGPIPE) == 0) {
      int taken = 0;
      sigwait(&pipe_, &taken);
    }
    pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    errno = error;
  }
  PipeSignalGuard(const PipeSignalGuard&) = delete;
  PipeSignalGuard& operator=(const PipeSignalGuard&) = delete;

 private:
  sigset_t pipe_{};
  sigset_t before_{};
};

bool await_event(int descriptor, short event) {
  pollfd wanted{descriptor, event, 0};
  const int ready = poll(&wanted, 1, 10);
  return ready > 0 || (ready < 0 && errno != EINTR);
}

}  // namespace

FileKind kind_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return errno == ENOENT ? FileKind::absent : FileKind::other;
  if (S_ISDIR(status.st_mode)) return FileKind::directory;
  // Such a path stands for a file that is open already, and a rename would leave that one behind.
  const bool alias = path.rfind("/dev/std", 0) == 0 || path.rfind("/dev/fd/", 0) == 0;
  return S_ISREG(status.st_mode) && !alias ? FileKind::regular : FileKind::other;
}

Index regular_size(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : -1;
}

std::string follow_links(std::string path) {
  for (int depth = 0; depth < 40; ++depth) {
    std::string link(4096, '\0');
    const auto length = readlink(path.c_str(), link.data(), link.size());
    if (length <= 0) break;
    link.resize(length);
    path.resize(link[0] == '/' ? 0 : path.rfind('/') + 1);
    path += link;
  }
  return path;
}

int open_to_read(const std::string& path) { return open(path.c_str(), O_RDONLY | O_CLOEXEC); }

int open_to_write(const std::string& path) {
  return open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
}

int create_replacement(const std::string& path, const std::string& target) {
  struct stat status {};
  const bool exists = stat(target.c_str(), &status) == 0;
  if (exists && access(target.c_str(), W_OK) != 0) return -1;
  const mode_t mode = exists ? status.st_mode & 0777U : 0666U;
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  if (descriptor >= 0 && exists) fchmod(descriptor, mode);
  return descriptor;
}

int create_unnamed() {
  // /tmp is often held in memory, and /var/tmp is meant for large files.
  const char* const folders[] = {std::getenv("TMPDIR"), "/var/tmp", "/tmp"};
  for (const char* folder : folders) {
    if (folder == nullptr || *folder == 0) continue;
    std::string path = std::string(folder) + "/gbfrs-XXXXXX";
    const int descriptor = mkstemp(path.data());
    if (descriptor < 0) continue;
    unlink(path.c_str());
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    return descriptor;
  }
  return -1;
}

void make_binary(int /*descriptor*/) {}

bool await_input(int descriptor) { return await_event(descriptor, POLLIN); }

Index read_some(int descriptor, char* out, std::size_t count) {
  return read(descriptor, out, count);
}

Index write_some(int descriptor, const char* bytes, std::size_t count) {
  const PipeSignalGuard guard;
  const Index written = write(descriptor, bytes, count);
  if (written >= 0 || errno != EAGAIN) return written;
  await_event(descriptor, POLLOUT);
  return 0;
}

Index position(int descriptor) { return lseek(descriptor, 0, SEEK_CUR); }

bool seek(int descriptor, Index position) { return lseek(descriptor, position, SEEK_SET) >= 0; }

bool flush_to_disk(int descriptor) {
  return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool close_file(int descriptor) { return close(descriptor) == 0; }

bool replace_file(const std::string& path, const std::string& target) {
  return std::rename(path.c_str(), target.c_str()) == 0;
}

bool remove_file(const std::string& path) { return unlink(path.c_str()) == 0; }

}  // namespace gbfrs::os

#endif
