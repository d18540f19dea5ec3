#include "fuzzing.h"
#include "io/read/apply.h"
#include "io/report/saved_selection.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  Selection selection;
  if (!succeeds([&] {
        selection = parse_selection({reinterpret_cast<const char*>(data), size});
      })) {
    return 0;
  }
  const auto is_feature = [&](Index j) { return j >= 0 && j < size_of(selection.features); };
  for (const Step& step : selection.selected) {
    require(is_feature(step.feature), "chosen features exist");
    for (const StandIn& other : step.stand_ins)
      require(is_feature(other.feature), "stand-ins exist");
  }
  Progress progress;
  for (const char* file : {"a,b,class\n1,x,p\n", "1,5,3\n", "1 1:2\n"}) {
    succeeds([&] { apply_selection_bytes(selection, file, require_utf8, Options(), progress); });
  }
  return 0;
}
