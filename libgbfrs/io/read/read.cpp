#include "io/read/read.h"

#include "io/read/table_file.h"

namespace gbfrs {
namespace {

template <class Input>
Table read_whole(const Input& input, const Options& options, Progress& progress,
                 const ForEach& for_each) {
  constexpr double kShareOfParsing = 0.95;
  progress.begin("reading", kShareOfParsing);
  Table table = *TableFile(input, options, {kWholeFile}).read({}, {}, progress, for_each);
  progress.begin("checking", 1);
  return finish_table(std::move(table), options, for_each);
}

}  // namespace

Table read_table(const std::string& path, const Options& options, Progress& progress,
                 const ForEach& for_each) {
  return read_whole(path, options, progress, for_each);
}

Table read_table_bytes(std::string_view bytes, const Options& options, Progress& progress,
                       const ForEach& for_each) {
  return read_whole(bytes, options, progress, for_each);
}

}  // namespace gbfrs
