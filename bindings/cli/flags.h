#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cli {

/// What the command line asks for. A path that was not given is empty.
struct Request {
  std::string command;
  std::string file;
  std::string selection;
  std::string model;
  std::map<std::string, std::string> options;  ///< by the library's names
  std::string format;
  std::string output = "-";
  std::string save;
  std::string save_model;
  std::string plot;
  std::optional<std::string> plot_x;
  std::optional<std::string> plot_y;
  int64_t suspects = 0;
};

/// Nothing if the arguments asked for help or the version, which has then been printed.
std::optional<Request> parse_flags(const std::vector<std::string>& arguments);

}  // namespace cli
