// The three formats: telling them apart, and reading each.
#pragma once

#include "io/read/raw_table.h"
#include "io/read/text_source.h"

namespace gbfrs {

enum class FileFormat { csv, arff, libsvm };

/// What the option input_format says, or else the content. It does not move the source.
FileFormat format_of(TextSource& source, const Options& options);

bool looks_like_arff(TextSource& source);
bool looks_like_libsvm(TextSource& source);

RawTable read_csv(TextSource& source, const Options& options, const ForEach& for_each);
RawTable read_arff(TextSource& source, const ForEach& for_each);
RawTable read_libsvm(TextSource& source, const ForEach& for_each);

}  // namespace gbfrs
