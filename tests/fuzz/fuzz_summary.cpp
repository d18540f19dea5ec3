#include "base/bytes.h"
#include "fuzzing.h"
#include "summary/summary_builder.h"

namespace {

using namespace fuzzing;

constexpr std::string_view kMark = "gbfrs summary\n";

/// The summary of a small file with classes, a number, a survival time or sparse cells.
std::string sound_summary(std::size_t kind, Index first_row) {
  Options options;
  options.set("label", kind == 0 || kind == 3 ? "class" : "t");
  if (kind == 2) options.set("event", "e");
  const char* file = kind == 3 ? "0 1:1 9:2\n1 2:1\n0 9:1\n1 2:3 70000:1\n"
                               : "id,hue,e,t,class\n1,red,1,1.5,p\n2,,0,2.5,q\n3,blue,1,4.5,p\n";
  options.set("threads", "1");
  Run run(options);
  SummaryBuilder builder(options);
  builder.add(read_table_bytes(file, options, run.progress, in_order), first_row, run);
  return builder.to_bytes();
}

/// The bytes with their checksum made right again, so that the checks behind it are reached.
std::string resealed(std::string_view bytes) {
  Archive archive("summary", static_cast<unsigned char>(bytes[kMark.size()]));
  const std::size_t head = kMark.size() + sizeof(std::uint32_t);
  for (std::size_t at = head; at + sizeof(std::uint64_t) < bytes.size(); ++at) {
    auto byte = static_cast<std::uint8_t>(bytes[at]);
    archive(byte);
  }
  return std::move(archive).finish();
}

/// Two summaries that can be merged, the first as bytes.
struct Parts {
  explicit Parts(std::size_t kind)
      : first(sound_summary(kind, 0)), second(sound_summary(kind, 100)) {
    require(resealed(first) == first, "the seal is the library's");
  }

  std::string first;
  SummaryBuilder second;
};

}  // namespace

/// Each three bytes of the input change one byte of a sound summary.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Parts> kinds = {Parts(0), Parts(1), Parts(2), Parts(3)};
  const Parts& parts = kinds[size % kinds.size()];
  Options options;
  options.set("threads", "1");
  Run run(options);
  std::string bytes = parts.first;
  for (std::size_t at = 0; at + 3 <= std::min<std::size_t>(size, 12); at += 3) {
    bytes[(data[at] * 256U + data[at + 1]) % bytes.size()] = static_cast<char>(data[at + 2]);
  }
  succeeds([&] {
    SummaryBuilder builder(resealed(bytes));
    succeeds([&] { builder.finish(run); });
    builder.merge(parts.second);
    builder.to_bytes();
    builder.finish(run);
  });
  return 0;
}
