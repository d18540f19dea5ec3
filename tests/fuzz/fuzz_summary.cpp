#include "fuzzing.h"
#include "sealed_bytes.h"
#include "summary/summary_builder.h"

namespace {

using namespace fuzzing;

/// The summary of a small file with classes, a number, a survival time, sparse cells or two
/// outcomes.
std::string sound_summary(std::size_t kind, Index first_row) {
  Options options;
  if (kind < 4) options.set("label", kind == 0 || kind == 3 ? "class" : "t");
  if (kind == 4) options.set("outcomes", "t,class");
  if (kind == 4) options.set("group", "e");
  if (kind == 2) options.set("event", "e");
  const char* file = kind == 3 ? "0 1:1 9:2\n1 2:1\n0 9:1\n1 2:3 70000:1\n"
                               : "id,hue,e,t,class\n1,red,1,1.5,p\n2,,0,2.5,q\n3,blue,1,4.5,p\n";
  options.set("threads", "1");
  Run run(options);
  SummaryBuilder builder(options);
  builder.add(read_table_bytes(file, options, run.progress, in_order), first_row, run);
  return builder.to_bytes();
}

/// Two summaries that can be merged, the first as bytes.
struct Parts {
  explicit Parts(std::size_t kind)
      : first(sound_summary(kind, 0)), second(sound_summary(kind, 100)) {
    require(resealed("summary", first) == first, "the seal is the library's");
  }

  std::string first;
  SummaryBuilder second;
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Parts> kinds = {Parts(0), Parts(1), Parts(2), Parts(3), Parts(4)};
  const Parts& parts = kinds[size % kinds.size()];
  Options options;
  options.set("threads", "1");
  Run run(options);
  succeeds([&] {
    SummaryBuilder builder(resealed("summary", changed(parts.first, data, size)));
    succeeds([&] { builder.finish(run); });
    builder.merge(parts.second);
    builder.to_bytes();
    builder.finish(run);
  });
  return 0;
}
