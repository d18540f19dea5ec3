// The formats: telling them apart, and reading each.
#pragma once

#include <memory>

#include "io/read/csv/csv_layout.h"

namespace gbfrs {

enum class FileFormat { csv, arff, libsvm, series_matrix };

/// What the option input_format says, or else the content. It does not move the source.
FileFormat format_of(TextSource& source, const Options& options);

bool looks_like_arff(TextSource& source);
bool looks_like_libsvm(TextSource& source);
bool looks_like_series_matrix(TextSource& source);

// Each reads the file's head. The reader refers to its arguments.
std::unique_ptr<RawReader> open_csv(TextSource& source, const Options& options,
                                    const ForEach& for_each,
                                    EmptyRows empty_rows = EmptyRows::skipped);
/// For a source that has been moved past its head.
std::unique_ptr<RawReader> open_csv(TextSource& source, CsvLayout layout, const ForEach& for_each);
std::unique_ptr<RawReader> open_arff(TextSource& source, const Options& options);
std::unique_ptr<RawReader> open_libsvm(TextSource& source, const Options& options);

}  // namespace gbfrs
