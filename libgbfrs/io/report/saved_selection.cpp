#include "io/report/saved_selection.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <limits>
#include <unordered_set>

#include "base/dictionary.h"
#include "base/error.h"
#include "data/fields/fields.h"
#include "io/file/file.h"
#include "io/report/json_value.h"
#include "io/report/report.h"

namespace gbfrs {
namespace {

/// A value of the saved form with its path, such as selected[2].name, for messages.
class SavedValue {
 public:
  using Kind = JsonValue::Kind;

  /// The member `key` of `parent`, which outlives it, or else its item `index`.
  SavedValue(const JsonValue& value, const SavedValue* parent, std::string_view key,
             Index index = 0)
      : value_(&value), parent_(parent), key_(key), index_(index) {}

  [[noreturn]] void refuse(std::string_view fault) const {
    fail(Fault::data, path().empty() ? "it" : concat("'", path(), "'"), " ", fault);
  }

  bool has(std::string_view key) const { return find(key) != nullptr; }

  SavedValue operator[](std::string_view key) const {
    const JsonValue* member = find(key);
    if (member == nullptr) refuse(concat("has no key '", key, "'"));
    return {*member, this, key};
  }

  /// read(item) for each item of an array.
  template <class Read>
  auto each(const Read& read) const {
    if (value_->kind != Kind::array) refuse("is not an array");
    std::vector<std::invoke_result_t<Read, SavedValue>> results;
    for (const JsonValue& item : value_->items) {
      results.push_back(read(SavedValue(item, this, "", size_of(results))));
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
  std::string scalar() const {
    if (value_->kind == Kind::null || value_->kind == Kind::array || value_->kind == Kind::object) {
      refuse("is not text, a number, true or false");
    }
    return value_->kind == Kind::real ? concat(value_->number) : value_->text;
  }

  double number() const {
    if (value_->kind != Kind::integer && value_->kind != Kind::real) refuse("is not a number");
    return value_->number;
  }

  double number_or_null() const { return value_->kind == Kind::null ? kMissing : number(); }

  double share() const {
    if (number() < 0 || number() > 1 + 1e-9) refuse("is not between 0 and 1");
    return number();
  }

  /// A member that may be absent or null, as what gbfrs 1.0 did not write is.
  double optional_share(std::string_view key) const {
    return !has(key) || std::isnan((*this)[key].number_or_null()) ? kMissing : (*this)[key].share();
  }

  /// The place of its text among `words`.
  template <class Words>
  int one_of(const Words& words) const {
    const auto place = std::find(words.begin(), words.end(), text()) - words.begin();
    if (place == size_of(words)) {
      refuse(concat("is none of ", join({words.begin(), words.end()}, ", ")));
    }
    return static_cast<int>(place);
  }

  Index count() const {
    if (value_->kind != Kind::integer || number() < 0 || number() > 0x1p53) {
      refuse("is not a whole number, 0 or more");
    }
    return static_cast<Index>(number());
  }

 private:
  std::string path() const {
    if (parent_ == nullptr) return std::string(key_);
    const std::string above = parent_->path();
    if (key_.empty()) return concat(above, "[", index_, "]");
    return concat(above, above.empty() ? "" : ".", key_);
  }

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
  const SavedValue* parent_;
  std::string_view key_;
  Index index_;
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

/// Reads the items of "features" as they are parsed, since there may be millions. A fault in them
/// is held back, because a file of a newer format should be refused for that reason.
class SavedFeatures {
 public:
  void add(const JsonValue& item) {
    if (fault_) return;
    try {
      features_.push_back(read({item, &list_, "", size_of(features_)}));
    } catch (const Error&) {
      fault_ = std::current_exception();
    }
  }

  /// Sets all that the selection says of its features.
  void move_to(Selection& selection, const SavedValue& saved) {
    saved["features"].texts();  // its items are gone, but it has to be there, and an array
    if (fault_) std::rethrow_exception(fault_);
    const Index count =
        saved.has("feature_count") ? saved["feature_count"].count() : size_of(features_);
    if (count > std::numeric_limits<Code>::max()) saved["feature_count"].refuse("is too large");
    Dictionary names;
    names.reserve(features_.size());
    for (Index item = 0; item < size_of(features_); ++item) {
      const FeatureSummary& feature = features_[item];
      const auto refuse = [item](const char* key, const char* fault) {
        fail(Fault::data, "'features[", item, "].", key, "' ", fault);
      };
      if (feature.index >= count || (item > 0 && feature.index <= features_[item - 1].index)) {
        refuse("index", "is not its place");
      }
      if (names.add(feature.name) != item) refuse("name", "repeats an earlier one");
      if (std::isnan(feature.frequency) != std::isnan(features_.front().frequency)) {
        refuse("frequency", "is given for some features only");
      }
    }
    if (saved.has("first_number")) selection.first_number = saved["first_number"].count();
    if (saved.has("first_file_column"))
      selection.first_file_column = saved["first_file_column"].count();
    selection.unlisted = count - size_of(features_);
    selection.features = std::move(features_);
  }

 private:
  static FeatureSummary read(const SavedValue& saved) {
    FeatureSummary feature;
    feature.index = saved["index"].count();
    feature.name = saved["name"].text();
    feature.type = static_cast<FeatureType>(saved["type"].one_of(kFeatureTypeNames));
    feature.relevance = saved["relevance"].share();
    feature.frequency = saved.optional_share("frequency");
    feature.p_value = saved.optional_share("p_value");
    feature.adjusted_p_value = saved.optional_share("adjusted_p_value");
    if (saved.has("left_out")) feature.left_out = saved["left_out"].text();
    if (saved.has("file_column")) feature.file_column = saved["file_column"].count();
    return feature;
  }

  const JsonValue none_ = {};
  const SavedValue list_{none_, nullptr, "features"};  // for the paths of its items
  std::vector<FeatureSummary> features_;
  std::exception_ptr fault_;
};

/// The feature that an object's "index" and "name" agree on.
Index saved_reference(const SavedValue& saved, const Selection& selection) {
  const Index index = saved["index"].count();
  if (index >= selection.feature_count()) saved["index"].refuse("is beyond the last of 'features'");
  if (saved["name"].text() != selection.feature(index).name) {
    saved["name"].refuse(concat("is not the name of 'features[", index, "]'"));
  }
  return index;
}

double saved_number(const SavedValue& saved, FieldKind kind) {
  if (kind == FieldKind::count) return static_cast<double>(saved.count());
  if (kind == FieldKind::sign) {
    if (saved.number() != 0 && std::abs(saved.number()) != 1) saved.refuse("is not -1, 0 or 1");
    return saved.number();
  }
  const double number = saved.number_or_null();
  return kind == FieldKind::share && !std::isnan(number) ? saved.share() : number;
}

/// A field that the first release did not write may be absent.
template <class Record>
void load_fields(const SavedValue& saved, const Fields<Record>& fields, Record& record) {
  for (const Field<Record>& field : fields) {
    if (field.since != Release::v1_0 && !saved.has(field.name)) continue;
    field.set(record, saved_number(saved[field.name], field.kind));
  }
}

std::vector<Step> saved_steps(const SavedValue& list, const Selection& selection) {
  std::unordered_set<Index> chosen;
  return list.each([&](const SavedValue& saved) {
    Step step;
    step.feature = saved_reference(saved, selection);
    if (!chosen.insert(step.feature).second) saved.refuse("repeats an earlier feature");
    load_fields(saved, step_fields(), step);
    if (saved.has("high_level")) step.high_level = saved["high_level"].text();
    if (saved.has("high_class")) {
      step.high_class = saved["high_class"].text();
    } else if (step.direction != 0 && selection.classes.size() == 2) {  // as gbfrs 1.1 meant it
      step.high_class = selection.classes[step.direction > 0 ? 1 : 0];
    }
    if (saved.has("outcomes"))
      step.served_outcomes = saved["outcomes"].each(
          [&](const SavedValue& name) { return Index{name.one_of(selection.outcomes)}; });
    step.stand_ins = saved["stand_ins"].each([&](const SavedValue& other) {
      return StandIn{saved_reference(other, selection), other["similarity"].share()};
    });
    return step;
  });
}

Selection saved_selection(const SavedValue& saved, SavedFeatures& features) {
  check_saved_version(saved);
  Selection selection;
  features.move_to(selection, saved);
  selection.classes = saved["classes"].texts();
  if (saved.has("outcomes")) selection.outcomes = saved["outcomes"].texts();
  selection.selected = saved_steps(saved["selected"], selection);
  if (saved.has("target")) {
    selection.target = static_cast<TargetKind>(saved["target"].one_of(kTargetNames));
  }
  selection.library_version = saved["library_version"].text();
  selection.options = saved_options(saved);
  selection.label_name = saved["label"].text();

  selection.stop_reason = saved["stop_reason"].text();
  load_fields(saved, selection_fields(), selection);
  selection.warnings =
      saved["warnings"].each([](const SavedValue& item) { return with_marks(item.text()); });
  return selection;
}

}  // namespace

Selection parse_selection(std::string_view bytes, std::string_view source) {
  try {
    SavedFeatures features;
    const JsonValue document =
        parse_json(bytes, "features", [&](const JsonValue& item) { features.add(item); });
    return saved_selection({document, nullptr, ""}, features);
  } catch (const Error& error) {
    fail(Fault::data, "cannot load ", source, " as a saved selection: ", error.marked());
  }
}

Selection load_selection(const std::string& path) {
  constexpr Index kLargest = Index{1} << 30;  // enough for ten million listed features
  return parse_selection(read_file(path, kLargest), concat("'", path, "'"));
}

}  // namespace gbfrs
