#include "io/report/json_value.h"

#include <nlohmann/json.hpp>

#include "base/error.h"

namespace gbfrs {
namespace {

class JsonTreeBuilder final : public nlohmann::json::json_sax_t {
 public:
  using Kind = JsonValue::Kind;

  JsonTreeBuilder(std::string_view long_array, std::function<void(const JsonValue&)> take_item)
      : long_array_(long_array), take_item_(std::move(take_item)), open_(1) {}
  JsonValue take() { return std::move(open_.front().items.at(0)); }

  bool null() override { return add(Kind::null, ""); }
  bool boolean(bool value) override { return add(Kind::flag, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) override {
    return add(Kind::integer, concat(value), static_cast<double>(value));
  }
  bool number_unsigned(std::uint64_t value) override {
    return add(Kind::integer, concat(value), static_cast<double>(value));
  }
  bool number_float(double value, const std::string& /*text*/) override {
    return add(Kind::real, "", value);
  }
  bool string(std::string& value) override { return add(Kind::text, value); }
  bool binary(nlohmann::json::binary_t& /*value*/) override { return false; }
  bool key(std::string& value) override {
    key_ = value;
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(Kind::object); }
  bool end_object() override { return close(); }
  bool start_array(std::size_t /*size*/) override { return open(Kind::array); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    std::string_view message = error.what();  // "[its own code] what and where; last read: ..."
    message.remove_prefix(message.find(' ') + 1);
    fail(Fault::data, "it is not JSON: ", message.substr(0, message.find("; last read")));
  }

 private:
  bool add(Kind kind, std::string text, double number = 0) {
    return place({kind, std::exchange(key_, {}), std::move(text), number, {}});
  }

  bool place(JsonValue value) {
    JsonValue& parent = open_.back();
    const bool in_document = open_.size() == 3;
    if (in_document && parent.kind == Kind::array && parent.key == long_array_) {
      take_item_(value);
    } else {
      parent.items.push_back(std::move(value));
    }
    return true;
  }

  bool open(Kind kind) {
    constexpr std::size_t kDeepest = 32;
    constexpr std::size_t kUsualMembers = 6;  // as a feature has
    if (open_.size() > kDeepest) fail(Fault::data, "it nests more than ", kDeepest, " deep");
    open_.push_back({kind, std::exchange(key_, {}), {}, 0, {}});
    open_.back().items.reserve(kUsualMembers);
    return true;
  }

  bool close() {
    JsonValue finished = std::move(open_.back());
    open_.pop_back();
    return place(std::move(finished));
  }

  std::string_view long_array_;
  std::function<void(const JsonValue&)> take_item_;
  std::vector<JsonValue> open_;  // a holder for the document, then each unclosed array or object
  std::string key_;
};

}  // namespace

JsonValue parse_json(std::string_view bytes, std::string_view long_array,
                     const std::function<void(const JsonValue&)>& take_item) {
  JsonTreeBuilder builder(long_array, take_item);
  nlohmann::json::sax_parse(bytes.data(), bytes.data() + bytes.size(), &builder);
  return builder.take();
}

}  // namespace gbfrs
