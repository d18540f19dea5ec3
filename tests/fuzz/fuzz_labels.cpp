#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "fuzzing.h"

/// Takes the input as the file of labels for a fixed table.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  Input input(data, size);
  const auto path = std::filesystem::temp_directory_path() / concat("gbfrs-labels-", getpid());
  std::ofstream(path, std::ios::binary) << input.bytes;
  input.options.set("labels", path.string());
  input.options.set("transpose", size % 2 == 0 ? "true" : "false");
  input.bytes = size % 2 == 0 ? "gene,S1,S2,S3\ng,1,2,3\n" : "id,g\nS1,1\nS2,2\nS3,3\n";
  succeeds([&] { check_table(input.read()); });
  std::filesystem::remove(path);
  return 0;
}
