#include "io/read/read.h"

#include "io/read/assemble.h"
#include "io/read/formats.h"

namespace gbfrs {
namespace {

constexpr double kShareOfParsing = 0.95;

Table read_source(TextSource& source, const Options& options, Progress& progress,
                  const ForEach& for_each) {
  const FileFormat format = format_of(source, options);
  RawTable raw = format == FileFormat::csv    ? read_csv(source, options, for_each)
                 : format == FileFormat::arff ? read_arff(source, for_each)
                                              : read_libsvm(source, for_each);
  if (source.guessed_encoding()) {
    raw.warnings.emplace_back(
        "the file is not UTF-8, so it was read as Windows-1252; if names come out wrong, save it "
        "as "
        "UTF-8 (--encoding windows-1252 confirms the guess)");
  }
  progress.begin("checking", 1);
  return assemble_table(std::move(raw), options, for_each);
}

}  // namespace

FileFormat format_of(TextSource& source, const Options& options) {
  const std::string asked = options.text("input_format");
  const bool open = asked == "auto";
  if (asked == "arff" || (open && looks_like_arff(source))) return FileFormat::arff;
  if (asked == "libsvm" || (open && looks_like_libsvm(source))) return FileFormat::libsvm;
  return FileFormat::csv;
}

Table read_table(const std::string& path, const Options& options, Progress& progress,
                 const ForEach& for_each) {
  progress.begin("reading", kShareOfParsing);
  InputFile file(path);
  TextSource source(file, options, progress);
  return read_source(source, options, progress, for_each);
}

Table read_table_bytes(std::string_view bytes, const Options& options, Progress& progress,
                       const ForEach& for_each) {
  progress.begin("reading", kShareOfParsing);
  TextSource source(bytes, options, progress);
  return read_source(source, options, progress, for_each);
}

}  // namespace gbfrs
