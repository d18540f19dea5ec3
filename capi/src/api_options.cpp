// The option table and sets of options.
#include "api_barrier.h"
#include "api_handles.h"
#include "api_outputs.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

Options& option_values(gbfrs_options* options) { return required(options, "options").values; }

/// Sets an option from a number's text, provided that it has one of these types.
void set_from_number(gbfrs_options* options, const char* name, const std::string& number,
                     std::initializer_list<OptionType> types) {
  Options& values = option_values(options);
  const std::string_view option = text_argument(name, "name");
  const OptionSpec* spec = find_option(option);
  if (spec != nullptr && std::find(types.begin(), types.end(), spec->type) == types.end()) {
    fail(Fault::option, "option ", option_name(option), " is a ", type_name(spec->type),
         " and cannot be set to the number ", number, "; it takes ", describe_range(*spec));
  }
  values.set(option, number);
}

}  // namespace

Run gbfrs::api::start_run(const gbfrs_options* options) {
  if (options == nullptr) return Run(Options());
  if (options->callback == nullptr) return Run(options->values);
  return Run(options->values, [callback = options->callback, user_data = options->user_data](
                                  const char* stage, double fraction) {
    return callback(stage, fraction, user_data) == 0;
  });
}

int64_t gbfrs_option_count(void) {
  int64_t count = 0;
  guarded([&] { count = size_of(option_table()); });
  return count;
}

gbfrs_status gbfrs_option_info(int64_t index, const char* field, char* out, int64_t capacity,
                               int64_t* length) {
  return guarded([&] {
    const OptionSpec& spec = item_at(option_table(), index, "index");
    const std::string range = describe_range(spec);
    OutBuffer(out, capacity, length)
        .give(choose<const char*>(field, "field",
                                  {{"name", spec.name},
                                   {"type", type_name(spec.type)},
                                   {"range", range.c_str()},
                                   {"default", spec.default_value},
                                   {"help", spec.help},
                                   {"group", spec.group}}));
  });
}

gbfrs_status gbfrs_options_create(gbfrs_options** options) {
  return guarded_create(options, "options", [] { return gbfrs_options(); });
}

void gbfrs_options_free(gbfrs_options* options) { delete options; }

gbfrs_status gbfrs_options_set(gbfrs_options* options, const char* name, const char* value) {
  return guarded([&] {
    option_values(options).set(text_argument(name, "name"), text_argument(value, "value"));
  });
}

gbfrs_status gbfrs_options_set_int(gbfrs_options* options, const char* name, int64_t value) {
  return guarded([&] {
    set_from_number(options, name, concat(value),
                    {OptionType::integer, OptionType::real, OptionType::flag});
  });
}

gbfrs_status gbfrs_options_set_double(gbfrs_options* options, const char* name, double value) {
  return guarded([&] {
    set_from_number(options, name, concat(value), {OptionType::integer, OptionType::real});
  });
}

gbfrs_status gbfrs_options_set_list(gbfrs_options* options, const char* name,
                                    const char* const* texts, int64_t count) {
  return guarded([&] {
    option_values(options).set_list(text_argument(name, "name"), texts_argument(texts, count));
  });
}

gbfrs_status gbfrs_options_get(const gbfrs_options* options, const char* name, char* out,
                               int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(required(options, "options").values.text(text_argument(name, "name")));
  });
}

gbfrs_status gbfrs_options_set_progress(gbfrs_options* options, gbfrs_progress_callback callback,
                                        void* user_data) {
  return guarded([&] {
    required(options, "options").callback = callback;
    options->user_data = user_data;
  });
}
