#include "fuzzing.h"
#include "predict/fitted_model.h"
#include "sealed_bytes.h"

namespace {

using namespace fuzzing;

/// A table with numbers, gaps and levels, and the bytes of a model that has corrections.
struct Fitted {
  explicit Fitted(const char* label) {
    std::string file = "x,hue,t,class\n";
    for (int row = 0; row < 240; ++row) {
      const int x = row * 7 % 12;
      file += concat(row % 9 == 0 ? "" : concat(x), ",h", row % 5, ",",
                     x % 2 * (row % 5) + row / 1000.0, ",c", (x + row % 5 / 3) % 3, "\n");
    }
    Options options;
    options.set("label", label);
    options.set("threads", "1");
    Run run(options);
    table =
        finish_table(read_table_bytes(file, options, run.progress, in_order), options, in_order);
    bytes = FittedModel(summarize(table, run), Indices{0, 1}, run).to_bytes();
    require(resealed("model", bytes) == bytes, "the seal is the library's");
  }

  Table table;
  std::string bytes;
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Fitted> kinds = {Fitted("class"), Fitted("t")};
  const Fitted& fitted = kinds[size % kinds.size()];
  Options options;
  options.set("threads", "1");
  Run run(options);
  succeeds([&] {
    const FittedModel model(resealed("model", changed(fitted.bytes, data, size)));
    model.to_bytes();
    model.predict(fitted.table, run);
  });
  return 0;
}
