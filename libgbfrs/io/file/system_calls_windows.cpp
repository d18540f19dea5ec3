#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "io/file/system_calls.h"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#define NOGDI
#include <windows.h>
// In a unity build these would reach the files that follow.
#undef near
#undef far

namespace gbfrs::os {
namespace {

constexpr std::size_t kLargestTransfer = 1U << 30U;

std::wstring wide_path(const std::string& path) {
  const int size = static_cast<int>(path.size());
  std::wstring wide(path.size(), L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, path.data(), size, wide.data(), size));
  return wide;
}

HANDLE open_to_inspect(const std::string& path) {
  return CreateFileW(wide_path(path).c_str(), 0,
                     FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING,
                     FILE_FLAG_BACKUP_SEMANTICS, nullptr);
}

}  // namespace

FileKind kind_of(const std::string& path) {
  // Asking about a named pipe would use up its connection. NUL and CON expand to such paths too.
  wchar_t full[MAX_PATH] = {};
  GetFullPathNameW(wide_path(path).c_str(), MAX_PATH, full, nullptr);
  if (std::wstring(full).rfind(L"\\\\.\\", 0) == 0) return FileKind::other;
  const DWORD attributes = GetFileAttributesW(wide_path(path).c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES) return FileKind::absent;
  return (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? FileKind::directory : FileKind::regular;
}

Index regular_size(int descriptor) {
  struct _stat64 status {};
  const bool regular = _fstat64(descriptor, &status) == 0 && (status.st_mode & _S_IFMT) == _S_IFREG;
  return regular ? status.st_size : -1;
}

std::string follow_links(std::string path) {
  const DWORD attributes = GetFileAttributesW(wide_path(path).c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0) {
    return path;
  }
  HANDLE file = open_to_inspect(path);
  if (file == INVALID_HANDLE_VALUE) return path;
  constexpr DWORD kLongest = 32768;
  std::wstring wide(kLongest, L'\0');
  const DWORD length = GetFinalPathNameByHandleW(file, wide.data(), kLongest, 0);
  CloseHandle(file);
  if (length == 0 || length >= kLongest) return path;
  path.resize(std::size_t{3} * length);
  path.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(length), path.data(),
                                  static_cast<int>(path.size()), nullptr, nullptr));
  return path;
}

int open_to_read(const std::string& path) {
  return _wopen(wide_path(path).c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

int open_to_write(const std::string& path) {
  return _wopen(wide_path(path).c_str(), _O_WRONLY | _O_BINARY | _O_NOINHERIT);
}

int create_replacement(const std::string& path, const std::string& /*target*/) {
  return _wopen(wide_path(path).c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT,
                _S_IREAD | _S_IWRITE);
}

int create_unnamed() {
  wchar_t folder[MAX_PATH + 1] = {};
  wchar_t path[MAX_PATH + 1] = {};
  if (GetTempPathW(MAX_PATH + 1, folder) == 0 || GetTempFileNameW(folder, L"gbf", 0, path) == 0) {
    errno = EACCES;
    return -1;
  }
  return _wopen(path, _O_RDWR | _O_BINARY | _O_NOINHERIT | _O_TEMPORARY);
}

void make_binary(int descriptor) { _setmode(descriptor, _O_BINARY); }

bool await_input(int descriptor) {
  auto* const file = reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
  DWORD available = 0;
  if (PeekNamedPipe(file, nullptr, 0, nullptr, &available, nullptr) == 0) return true;
  if (available == 0) Sleep(1);
  return available > 0;
}

Index read_some(int descriptor, char* out, std::size_t count) {
  return _read(descriptor, out, static_cast<unsigned>((std::min)(count, kLargestTransfer)));
}

Index write_some(int descriptor, const char* bytes, std::size_t count) {
  return _write(descriptor, bytes, static_cast<unsigned>((std::min)(count, kLargestTransfer)));
}

Index position(int descriptor) { return _lseeki64(descriptor, 0, SEEK_CUR); }

bool seek(int descriptor, Index position) { return _lseeki64(descriptor, position, SEEK_SET) >= 0; }

bool flush_to_disk(int descriptor) { return _commit(descriptor) == 0; }

bool close_file(int descriptor) { return _close(descriptor) == 0; }

bool replace_file(const std::string& path, const std::string& target) {
  const BOOL moved =
      MoveFileExW(wide_path(path).c_str(), wide_path(target).c_str(), MOVEFILE_REPLACE_EXISTING);
  if (moved == 0) errno = EACCES;
  return moved != 0;
}

bool remove_file(const std::string& path) { return _wunlink(wide_path(path).c_str()) == 0; }

}  // namespace gbfrs::os

#endif
