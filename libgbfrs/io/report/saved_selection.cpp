#include "io/report/saved_selection.h"

#include <algorithm>
#include <unordered_set>

#include "base/error.h"
#include "io/file/file.h"
#include "io/report/json_value.h"
#include "io/report/report.h"

namespace gbfrs {
namespace {

/// A value of the saved form with its path, such as selected[2].name, for messages.
class SavedValue {
 public:
  using Kind = JsonValue::Kind;

  SavedValue(const JsonValue& value, std::string path) : value_(&value), path_(std::move(path)) {}

  [[noreturn]] void refuse(std::string_view fault) const {
    fail(Fault::data, path_.empty() ? "it" : concat("'", path_, "'"), " ", fault);
  }

  bool has(std::string_view key) const { return find(key) != nullptr; }

  SavedValue operator[](std::string_view key) const {
    const JsonValue* member = find(key);
    if (member == nullptr) refuse(concat("has no key '", key, "'"));
    return {*member, concat(path_, path_.empty() ? "" : ".", key)};
  }

  /// read(item) for each item of an array.
  template <class Read>
  auto each(const Read& read) const {
    if (value_->kind != Kind::array) refuse("is not an array");
    std::vector<std::invoke_result_t<Read, SavedValue>> results;
    for (const JsonValue& item : value_->items) {
      results.push_back(read(SavedValue(item, concat(path_, "[", results.size(), "]"))));
    }
    return results;
  }

  const std::string& text() const {
    if (value_->kind != Kind::text) refuse("is not text");
    return value_->text;
  }

  std::vector<std::string> texts() const {
    return each([](const SavedValue& item) { return item.text(); });
  }

  /// Text, a number or a flag, as text.
  const std::string& scalar() const {
    if (value_->kind == Kind::null || value_->kind == Kind::array || value_->kind == Kind::object) {
      refuse("is not text, a number, true or false");
    }
    return value_->text;
  }

  double number() const {
    if (value_->kind != Kind::integer && value_->kind != Kind::real) refuse("is not a number");
    return parse_number(value_->text).value();
  }

  double number_or_null() const { return value_->kind == Kind::null ? kMissing : number(); }

  double share() const {
    if (number() < 0 || number() > 1 + 1e-9) refuse("is not between 0 and 1");
    return number();
  }

  Index count() const {
    if (value_->kind != Kind::integer || number() < 0 || number() > 0x1p53) {
      refuse("is not a whole number, 0 or more");
    }
    return static_cast<Index>(number());
  }

 private:
  const JsonValue* find(std::string_view key) const {
    if (value_->kind != Kind::object) refuse("is not an object");
    const JsonValue* found = nullptr;
    for (const JsonValue& member : value_->items) {
      if (member.key != key) continue;
      if (found != nullptr) refuse(concat("has the key '", key, "' twice"));
      found = &member;
    }
    return found;
  }

  const JsonValue* value_;
  std::string path_;
};

void check_saved_version(const SavedValue& saved) {
  const Index version = saved["format_version"].count();
  if (version == 0) saved["format_version"].refuse("is 0");
  if (version <= kFormatVersion) return;
  fail(Fault::data, "it has format_version ", version, ", and gbfrs ", GBFRS_VERSION,
       " reads up to format_version ", kFormatVersion, "; a newer gbfrs is needed");
}

Options saved_options(const SavedValue& saved) {
  Options options;
  const SavedValue values = saved["options"];
  for (const OptionSpec& spec : option_table()) {
    if (!values.has(spec.name)) continue;
    const SavedValue value = values[spec.name];
    if (spec.type == OptionType::list) {
      options.set_list(spec.name, value.each([](const SavedValue& item) { return item.scalar(); }));
    } else {
      options.set(spec.name, value.scalar());
    }
  }
  options.set("method", saved["method"].text());
  return options;
}

std::vector<FeatureSummary> saved_features(const SavedValue& list) {
  std::unordered_set<std::string_view> names;
  return list.each([&](const SavedValue& saved) {
    if (saved["index"].count() != size_of(names)) saved["index"].refuse("is not its place");
    FeatureSummary feature;
    feature.name = saved["name"].text();
    if (!names.insert(saved["name"].text()).second) saved["name"].refuse("repeats an earlier one");
    const auto type =
        std::find(kFeatureTypeNames.begin(), kFeatureTypeNames.end(), saved["type"].text()) -
        kFeatureTypeNames.begin();
    if (type == size_of(kFeatureTypeNames)) saved["type"].refuse("is not a type of feature");
    feature.type = static_cast<FeatureType>(type);
    feature.relevance = saved["relevance"].share();
    if (saved.has("left_out")) feature.left_out = saved["left_out"].text();
    if (saved.has("file_column")) feature.file_column = saved["file_column"].count();
    return feature;
  });
}

/// The feature that an object's "index" and "name" agree on.
Index saved_reference(const SavedValue& saved, const std::vector<FeatureSummary>& features) {
  const Index index = saved["index"].count();
  if (index >= size_of(features)) saved["index"].refuse("is beyond the last of 'features'");
  if (saved["name"].text() != features[index].name) {
    saved["name"].refuse(concat("is not the name of 'features[", index, "]'"));
  }
  return index;
}

std::vector<Step> saved_steps(const SavedValue& list, const std::vector<FeatureSummary>& features) {
  std::unordered_set<Index> chosen;
  return list.each([&](const SavedValue& saved) {
    Step step;
    step.feature = saved_reference(saved, features);
    if (!chosen.insert(step.feature).second) saved.refuse("repeats an earlier feature");
    step.score = saved["score"].number_or_null();
    step.stand_ins = saved["stand_ins"].each([&](const SavedValue& other) {
      return StandIn{saved_reference(other, features), other["similarity"].share()};
    });
    return step;
  });
}

Selection saved_selection(const SavedValue& saved) {
  check_saved_version(saved);
  Selection selection;
  selection.features = saved_features(saved["features"]);
  selection.selected = saved_steps(saved["selected"], selection.features);
  selection.library_version = saved["library_version"].text();
  selection.options = saved_options(saved);
  selection.label_name = saved["label"].text();
  selection.classes = saved["classes"].texts();
  selection.stop_reason = saved["stop_reason"].text();
  selection.rows = saved["rows"].count();
  selection.sampled_rows = saved["sampled_rows"].count();
  selection.unlabeled_rows = saved["unlabeled_rows"].count();
  selection.missing_cells = saved["missing_cells"].count();
  selection.balls = saved["balls"].count();
  selection.warnings = saved["warnings"].texts();
  return selection;
}

}  // namespace

Selection parse_selection(std::string_view bytes, std::string_view source) {
  try {
    const JsonValue document = parse_json(bytes);
    return saved_selection({document, ""});
  } catch (const Error& error) {
    fail(Fault::data, "cannot load ", source, " as a saved selection: ", error.what());
  }
}

Selection load_selection(const std::string& path) {
  constexpr Index kLargest = Index{1} << 28;  // four times what 500,000 features take
  return parse_selection(read_file(path, kLargest), concat("'", path, "'"));
}

}  // namespace gbfrs
