#include "commands.h"

#include <algorithm>
#include <exception>
#include <filesystem>
#include <utility>

#include "joined_json.h"
#include "library.h"
#include "terminal.h"

namespace cli {
namespace {

namespace fs = std::filesystem;

/// Paths, each with the text that goes there.
using Outputs = std::vector<std::pair<std::string, std::string>>;

std::string lower_case(std::string text) {
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

std::string extension_of(const std::string& path) {
  const std::size_t dot = path.find_last_of("./\\");
  return dot == std::string::npos || path[dot] != '.' ? "" : lower_case(path.substr(dot + 1));
}

bool same_file(const std::string& a, const std::string& b) {
  if (a.empty() || b.empty() || a == "-" || b == "-") return false;
  std::error_code unknown;
  const fs::path first = fs::weakly_canonical(fs::absolute(fs::u8path(a), unknown), unknown);
  const fs::path second = fs::weakly_canonical(fs::absolute(fs::u8path(b), unknown), unknown);
  return !first.empty() && first == second && !fs::is_other(first, unknown);
}

/// Refuses before the work begins what would overwrite an input or another output.
void check_paths(const Request& request) {
  constexpr std::size_t kInputs = 4;
  const auto labels = request.options.find("labels");
  const std::string labels_file = labels == request.options.end() ? "" : labels->second;
  const std::vector<std::pair<std::string, std::string>> paths = {
      {"FILE", request.file},    {"SELECTION", request.selection},    {"MODEL", request.model},
      {"--labels", labels_file}, {"--output", request.output},        {"--save", request.save},
      {"--plot", request.plot},  {"--save-model", request.save_model}};
  for (std::size_t output = kInputs; output < paths.size(); ++output) {
    const auto& [flag, path] = paths[output];
    for (std::size_t other = 0; other < output; ++other) {
      if (same_file(path, paths[other].second)) {
        bad_usage(std::string(flag)
                      .append(" would overwrite ")
                      .append(paths[other].first)
                      .append(": ")
                      .append(path));
      }
    }
  }
  const auto piped = [](const auto& input) { return input.second == "-"; };
  if (std::count_if(paths.begin(), paths.begin() + kInputs, piped) > 1) {
    bad_usage("only one of the inputs can be standard input");
  }
}

void settle_outputs(Request& request) {
  const std::string ending = extension_of(request.output);
  if (request.format.empty())
    request.format = ending == "json" || ending == "csv" ? ending : "text";
  const bool of_features = request.command == "select" && request.suspects == 0;
  if (request.format != "text" && request.format != "json" && request.format != "csv" &&
      !(of_features && request.format == "features")) {
    bad_usage("--format cannot be '" + request.format + "'; it takes text, json, csv" +
              (of_features ? ", features" : ""));
  }
  const std::string picture = extension_of(request.plot);
  if (!picture.empty() && picture != "svg") bad_usage("--plot draws SVG, so its file ends in .svg");
  if ((request.plot_x || request.plot_y) && request.plot.empty()) {
    bad_usage("--plot-x and --plot-y need --plot");
  }
  if (request.save_model == "-") bad_usage("--save-model needs a file, since a model is no text");
  // What is asked for by name on standard output takes the report's place there.
  if (request.save == "-" && request.plot == "-") bad_usage("--save and --plot cannot both be -");
  if (request.output == "-" && (request.save == "-" || request.plot == "-")) request.output.clear();
}

Owned<gbfrs_options> options_for(const Request& request) {
  auto options = make(gbfrs_options_free, gbfrs_options_create);
  for (const auto& [name, value] : request.options) {
    check(gbfrs_options_set(options.get(), name.c_str(), value.c_str()));
  }
  check(gbfrs_options_set_progress(options.get(), show_progress, nullptr));
  return options;
}

template <class Count, class Warning, class Handle>
void tell_warnings(Count count, Warning warning, Handle handle) {
  for (int64_t i = 0; i < count_from(count, handle, "warnings"); ++i) {
    tell("warning", with_flags(text_from(warning, handle, i)));
  }
}

/// The selection's report with that of the suspects in it, as one document of the format.
std::string with_suspects(const std::string& report, const std::string& suspects,
                          const std::string& format) {
  if (format == "text") return report + "\n" + suspects;
  if (format == "csv") return suspects;
  return joined_json(report, suspects);
}

Owned<gbfrs_dataset> read_whole(const Request& request, const gbfrs_options* options) {
  return make(gbfrs_dataset_free, gbfrs_dataset_read, request.file.c_str(), options);
}

/// Only the method robust works on a summary. Suspects take a second pass, which a pipe cannot
/// give.
bool can_stream(const Request& request, const gbfrs_options* options) {
  std::error_code unknown;
  const bool rereadable =
      request.file != "-" && fs::is_regular_file(fs::u8path(request.file), unknown);
  return text_from(gbfrs_options_get, options, "method") == "robust" &&
         (request.suspects == 0 || rereadable);
}

/// The table of a selection: streamed into a summary where that is enough, or else read whole.
class SelectedTable {
 public:
  SelectedTable(const Request& request, const gbfrs_options* options) : options_(options) {
    if (can_stream(request, options)) {
      summary_ = make(gbfrs_summary_free, gbfrs_summary_read, request.file.c_str(), options);
    } else {
      dataset_ = read_whole(request, options);
    }
  }

  Owned<gbfrs_selection> select() const {
    if (summary_) return make(gbfrs_selection_free, gbfrs_summary_select, summary_.get(), options_);
    return make(gbfrs_selection_free, gbfrs_select, dataset_.get(), options_);
  }

  Owned<gbfrs_suspects> suspects(const gbfrs_selection* selection, int64_t worst) const {
    if (summary_) {
      return make(gbfrs_suspects_free, gbfrs_summary_suspects, summary_.get(), selection, worst,
                  options_);
    }
    return make(gbfrs_suspects_free, gbfrs_suspects_find, dataset_.get(), selection, options_);
  }

  Owned<gbfrs_model> model(const gbfrs_selection* selection) const {
    if (summary_) {
      return make(gbfrs_model_free, gbfrs_summary_fit_model, summary_.get(), selection, options_);
    }
    return make(gbfrs_model_free, gbfrs_model_fit, dataset_.get(), selection, options_);
  }

 private:
  const gbfrs_options* options_;
  Owned<gbfrs_summary> summary_{nullptr, gbfrs_summary_free};
  Owned<gbfrs_dataset> dataset_{nullptr, gbfrs_dataset_free};
};

std::string bytes_of_model(const gbfrs_model* model) {
  int64_t length = 0;
  check(gbfrs_model_to_bytes(model, nullptr, 0, &length));
  std::string bytes(length, '\0');
  check(gbfrs_model_to_bytes(model, reinterpret_cast<uint8_t*>(bytes.data()), length, &length));
  return bytes;
}

Outputs run_select(const Request& request, const gbfrs_options* options) {
  const SelectedTable table(request, options);
  const auto selection = table.select();
  tell_warnings(gbfrs_selection_count, gbfrs_selection_warning_parts, selection.get());
  const auto report = [&](const char* format) {
    return text_from(gbfrs_selection_report, selection.get(), format);
  };
  std::string text = report(request.format.c_str());
  if (request.suspects > 0) {
    const auto suspects = table.suspects(selection.get(), request.suspects);
    tell_warnings(gbfrs_suspects_count, gbfrs_suspects_warning_parts, suspects.get());
    text = with_suspects(
        text,
        text_from(gbfrs_suspects_report, suspects.get(), request.suspects, request.format.c_str()),
        request.format);
  }
  Outputs outputs = {{request.output, text}};
  if (!request.save.empty()) outputs.emplace_back(request.save, report("json"));
  if (!request.plot.empty()) outputs.emplace_back(request.plot, report("svg"));
  if (!request.save_model.empty()) {
    outputs.emplace_back(request.save_model, bytes_of_model(table.model(selection.get()).get()));
  }
  return outputs;
}

/// The feature of that name, in another letter case if need be; -1 without a name.
int64_t plotted_feature(const gbfrs_dataset* dataset, const std::optional<std::string>& name,
                        const std::string& flag) {
  if (!name) return -1;
  std::vector<int64_t> alike;
  for (int64_t j = 0; j < count_from(gbfrs_dataset_count, dataset, "features"); ++j) {
    const std::string feature = text_from(gbfrs_dataset_feature_name, dataset, j);
    if (feature == *name) return j;
    if (lower_case(feature) == lower_case(*name)) alike.push_back(j);
  }
  if (alike.size() != 1) bad_usage(flag + ": no feature is named '" + *name + "'");
  return alike.front();
}

Outputs run_balls(const Request& request, const gbfrs_dataset* dataset,
                  const gbfrs_options* options) {
  const int64_t x = plotted_feature(dataset, request.plot_x, "--plot-x");
  const int64_t y = plotted_feature(dataset, request.plot_y, "--plot-y");
  const auto balls = make(gbfrs_balls_free, gbfrs_balls_generate, dataset, options);
  tell_warnings(gbfrs_balls_count, gbfrs_balls_warning_parts, balls.get());
  Outputs outputs = {
      {request.output, text_from(gbfrs_balls_report, balls.get(), request.format.c_str())}};
  if (!request.plot.empty()) {
    outputs.emplace_back(request.plot, text_from(gbfrs_balls_plot, balls.get(), dataset, x, y));
  }
  return outputs;
}

Outputs run_evaluate(const Request& request, const gbfrs_dataset* dataset,
                     const gbfrs_options* options) {
  const auto evaluation = make(gbfrs_evaluation_free, gbfrs_evaluate, dataset, options);
  tell_warnings(gbfrs_evaluation_count, gbfrs_evaluation_warning_parts, evaluation.get());
  const auto report = [&](const char* format) {
    return text_from(gbfrs_evaluation_report, evaluation.get(), format);
  };
  Outputs outputs = {{request.output, report(request.format.c_str())}};
  if (!request.plot.empty()) outputs.emplace_back(request.plot, report("svg"));
  return outputs;
}

/// Tries every output, so that one which fails does not cost the others of a long run.
void write_outputs(const Outputs& outputs) {
  if (stop_signal() != 0) throw Failure(GBFRS_CANCELLED, "cancelled");
  std::optional<Failure> failure;
  for (const auto& [path, text] : outputs) {
    try {
      if (!path.empty()) write_to(path, text);
    } catch (const Failure& next) {
      if (failure) tell("error", failure->what());
      failure = next;
    }
  }
  if (failure) throw Failure(*failure);
}

}  // namespace

void run_command(Request request) {
  check_paths(request);
  settle_outputs(request);
  const auto options = options_for(request);
  if (request.command == "apply") {
    const auto selection =
        make(gbfrs_selection_free, gbfrs_selection_load, request.selection.c_str());
    catch_stop_signals();  // not before: loading reports no progress, so nothing would cancel it
    check(gbfrs_selection_apply(selection.get(), request.file.c_str(), request.output.c_str(),
                                options.get()));
    return;
  }
  if (request.command == "predict") {
    const auto model = make(gbfrs_model_free, gbfrs_model_load, request.model.c_str());
    catch_stop_signals();
    check(gbfrs_model_predict_file(model.get(), request.file.c_str(), request.output.c_str(),
                                   options.get()));
    return;
  }
  catch_stop_signals();
  if (request.command == "select") return write_outputs(run_select(request, options.get()));
  const auto dataset = read_whole(request, options.get());
  const auto run = request.command == "balls" ? run_balls : run_evaluate;
  write_outputs(run(request, dataset.get(), options.get()));
}

}  // namespace cli
