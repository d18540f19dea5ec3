#pragma once

#include <string>
#include <string_view>

#include "data/results.h"

namespace gbfrs {

/// Reads what selection_json wrote. Anything else is a Fault::data that names the faulty key.
/// Keys and options that this version does not know are passed over.
Selection parse_selection(std::string_view bytes, std::string_view source = "the input");

/// The same from a file. The path "-" is standard input.
Selection load_selection(const std::string& path);

}  // namespace gbfrs
