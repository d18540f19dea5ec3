// The few calls in which POSIX and Windows differ. Paths are UTF-8; a failure sets errno.
#pragma once

#include <string>

#include "base/index.h"

namespace gbfrs::os {

enum class FileKind { absent, regular, directory, other };

FileKind kind_of(const std::string& path);
/// The size of an open regular file; -1 for anything else.
Index regular_size(int descriptor);
/// The path at the end of a chain of symbolic links, whether or not a file is there.
std::string follow_links(std::string path);

/// Each returns a descriptor, or -1.
int open_to_read(const std::string& path);
int open_to_write(const std::string& path);
/// Makes a new file that will replace `target`, with its permissions if it exists.
int create_replacement(const std::string& path, const std::string& target);
/// Makes a file to write and read in the folder for temporary files. Closing it removes it.
int create_unnamed();
/// Stops the translation of line ends on standard input or output.
void make_binary(int descriptor);

/// Whether a read would not block, after waiting for a few milliseconds at most.
bool await_input(int descriptor);
/// Each returns the number of bytes, or -1.
Index read_some(int descriptor, char* out, std::size_t count);
Index write_some(int descriptor, const char* bytes, std::size_t count);
Index position(int descriptor);

/// Each returns whether it worked.
bool seek(int descriptor, Index position);
bool flush_to_disk(int descriptor);
bool close_file(int descriptor);
bool replace_file(const std::string& path, const std::string& target);
bool remove_file(const std::string& path);

}  // namespace gbfrs::os
