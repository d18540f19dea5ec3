#include "io/arrow/arrow_column.h"

#include <charconv>
#include <cmath>
#include <cstring>
#include <unordered_map>
#include <utility>

#include "base/error.h"
#include "data/levels.h"
#include "data/names.h"

namespace gbfrs {
namespace {

using Kind = ArrowType::Kind;

/// Arrow's buffers need not be aligned.
template <class T>
T item_of(const void* buffer, Index place) {
  T item;
  std::memcpy(&item, static_cast<const char*>(buffer) + place * Index{sizeof item}, sizeof item);
  return item;
}

bool bit_of(const void* buffer, Index place) {
  return (item_of<std::uint8_t>(buffer, place / 8) >> (place % 8) & 1) != 0;
}

/// Here and below, a place includes the array's offset.
bool is_null(const ArrowArray& array, const ArrowType& type, Index place) {
  return type.kind == Kind::none ||
         (array.null_count != 0 && array.buffers[0] != nullptr && !bit_of(array.buffers[0], place));
}

std::uint64_t unsigned_of(const void* buffer, Index bytes, Index place) {
  if (bytes == 8) return item_of<std::uint64_t>(buffer, place);
  if (bytes == 4) return item_of<std::uint32_t>(buffer, place);
  return bytes == 2 ? item_of<std::uint16_t>(buffer, place) : item_of<std::uint8_t>(buffer, place);
}

Index signed_of(const void* buffer, Index bytes, Index place) {
  const std::uint64_t sign = std::uint64_t{1} << (8 * bytes - 1);
  return static_cast<Index>((unsigned_of(buffer, bytes, place) ^ sign) - sign);
}

/// IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction.
double number_of_half(int bits) {
  const int exponent = bits / 1024 % 32;
  const int fraction = bits % 1024;
  const double size = exponent == 31  ? (fraction == 0 ? HUGE_VAL : kMissing)
                      : exponent == 0 ? std::ldexp(fraction, -24)
                                      : std::ldexp(1024 + fraction, exponent - 25);
  return bits >= 32768 ? -size : size;
}

/// An integer of several 64-bit words in two's complement, the lowest first.
double number_of_words(const void* buffer, Index words, Index place) {
  const bool negative = item_of<Index>(buffer, (place + 1) * words - 1) < 0;
  double size = 0;
  for (Index i = words - 1; i >= 0; --i) {
    const auto word = item_of<std::uint64_t>(buffer, place * words + i);
    size = size * 0x1p64 + static_cast<double>(negative ? ~word : word);
  }
  return negative ? -size - 1 : size;
}

double number_of_cell(const ArrowArray& array, const ArrowType& type, Index place) {
  const void* values = array.buffers[1];
  if (type.kind == Kind::real) {
    if (type.bytes == 2) return number_of_half(item_of<std::uint16_t>(values, place));
    return type.bytes == 8 ? item_of<double>(values, place) : item_of<float>(values, place);
  }
  if (type.kind == Kind::unsigned_integer)
    return static_cast<double>(unsigned_of(values, type.bytes, place));
  if (type.bytes > 8) return number_of_words(values, type.bytes / 8, place) / type.divisor;
  return static_cast<double>(signed_of(values, type.bytes, place)) / type.divisor;
}

std::string name_of_integer(const ArrowType& type, std::uint64_t bits) {
  return type.kind == Kind::integer ? concat(static_cast<Index>(bits)) : concat(bits);
}

bool is_plain_integer(const ArrowType& type) {
  return (type.kind == Kind::integer && type.divisor == 1) || type.kind == Kind::unsigned_integer;
}

/// Nothing if its offsets point outside the data.
std::optional<std::string_view> text_of_cell(const ArrowArray& array, const ArrowType& type,
                                             Index place) {
  const void* data = nullptr;
  Index start = 0;
  Index length = 0;
  if (type.kind == Kind::text) {
    data = array.buffers[2];
    start = signed_of(array.buffers[1], type.bytes, place);
    const Index end = signed_of(array.buffers[1], type.bytes, place + 1);
    length = start < 0 || end < start ? -1 : end - start;
  } else {
    // A view is four 32-bit words: the length, and then the text itself or where it lies.
    constexpr Index kLongestInView = 12;
    const auto word = [&](Index i) { return signed_of(array.buffers[1], 4, 4 * place + i); };
    length = word(0);
    data = array.buffers[1];
    start = 16 * place + 4;
    if (length > kLongestInView) {
      const void* sizes = array.buffers[array.n_buffers - 1];
      start = word(3);
      if (word(2) < 0 || word(2) >= array.n_buffers - 3 || sizes == nullptr ||
          start + length > item_of<Index>(sizes, word(2)))
        return std::nullopt;
      data = array.buffers[2 + word(2)];
    }
  }
  if (length == 0) return "";
  if (length < 0 || start < 0 || data == nullptr) return std::nullopt;
  return std::string_view(static_cast<const char*>(data) + start, length);
}

/// From "precision,scale" or "precision,scale,bits".
std::optional<ArrowType> decimal_type(std::string_view rest) {
  int numbers[] = {0, 0, 128};
  for (int& number : numbers) {
    std::from_chars(rest.data(), rest.data() + rest.size(), number);
    rest.remove_prefix(std::min(rest.find(','), rest.size() - 1) + 1);
    if (rest.empty()) break;
  }
  const int bits = numbers[2];
  if (bits != 32 && bits != 64 && bits != 128 && bits != 256) return std::nullopt;
  return ArrowType{Kind::decimal, bits / 8, std::pow(10.0, numbers[1])};
}

/// From "t", the letter of a date, time, timestamp or duration, and that of its unit.
std::optional<ArrowType> time_type(char what, char unit) {
  constexpr double kSecondsInDay = 86400;
  if (what == 'd' && unit == 'D') return ArrowType{Kind::integer, 4};
  const std::size_t thousands = std::string_view("smun").find(unit);
  if (thousands > 3 || std::string_view("dtsD").find(what) > 3) return std::nullopt;
  const double in_second = std::pow(1000.0, static_cast<double>(thousands));
  return ArrowType{Kind::integer, what == 't' && thousands < 2 ? 4 : 8, in_second * kSecondsInDay};
}

}  // namespace

std::optional<ArrowType> ArrowType::of(std::string_view format) {
  constexpr std::pair<std::string_view, ArrowType> kSimple[] = {{"n", {Kind::none, 0}},
                                                                {"b", {Kind::boolean, 0}},
                                                                {"c", {Kind::integer, 1}},
                                                                {"s", {Kind::integer, 2}},
                                                                {"i", {Kind::integer, 4}},
                                                                {"l", {Kind::integer, 8}},
                                                                {"C", {Kind::unsigned_integer, 1}},
                                                                {"S", {Kind::unsigned_integer, 2}},
                                                                {"I", {Kind::unsigned_integer, 4}},
                                                                {"L", {Kind::unsigned_integer, 8}},
                                                                {"e", {Kind::real, 2}},
                                                                {"f", {Kind::real, 4}},
                                                                {"g", {Kind::real, 8}},
                                                                {"u", {Kind::text, 4}},
                                                                {"U", {Kind::text, 8}},
                                                                {"vu", {Kind::text_view, 16}}};
  for (const auto& [name, type] : kSimple) {
    if (format == name) return type;
  }
  if (format.size() < 3) return std::nullopt;
  if (format.substr(0, 2) == "d:") return decimal_type(format.substr(2));
  return format[0] == 't' ? time_type(format[1], format[2]) : std::nullopt;
}

ArrowColumn::ArrowColumn(const ArrowSchema& field, bool skipped, bool exact_integers)
    : name_(field.name == nullptr ? "" : field.name), exact_integers_(false) {
  if (skipped) return;
  const auto type_of = [this](const ArrowSchema& schema) {
    const std::string_view format = schema.format == nullptr ? "" : schema.format;
    if (const auto type = ArrowType::of(format)) return *type;
    fail(Fault::data, "the column ", in_quotes(name_), " has the Arrow format ", in_quotes(format),
         ", which holds no single number, boolean, string, date or time; convert it, or leave it ",
         "out with ", option_flag("ignore"));
  };
  cells_ = type_of(field);
  if (field.dictionary != nullptr) {
    constexpr Index kOrderedFlag = 1;
    if (!is_plain_integer(cells_) || field.dictionary->dictionary != nullptr)
      fail_array("its dictionary's indices are no integers");
    dictionary_ = type_of(*field.dictionary);
    type_ = (field.flags & kOrderedFlag) != 0 ? FeatureType::ordinal : FeatureType::nominal;
  } else if (cells_.kind == Kind::boolean || cells_.kind >= Kind::text) {
    type_ = FeatureType::nominal;
  }
  exact_integers_ = exact_integers && numeric() && is_plain_integer(cells_) && cells_.bytes == 8;
}

void ArrowColumn::fail_array(const char* fault) const {
  fail(Fault::data, "the Arrow column ", in_quotes(name_), " is malformed: ", fault);
}

void ArrowColumn::check_array(const ArrowArray* array, const ArrowType& type, Index end) const {
  if (array == nullptr) fail_array("its dictionary is missing");
  if (type.kind == Kind::none) return;
  if (array->offset < 0 || array->length < end) fail_array("it is shorter than its record batch");
  if (array->n_buffers < (type.kind >= Kind::text ? 3 : 2) || array->buffers == nullptr ||
      (array->buffers[1] == nullptr && array->length > 0)) {
    fail_array("a buffer is missing");
  }
}

Code ArrowColumn::add_level(const ArrowArray& array, const ArrowType& type, Index place) {
  if (is_null(array, type, place)) return -1;
  if (type.kind == Kind::boolean)
    return levels_.add(bit_of(array.buffers[1], place) ? "true" : "false");
  if (is_plain_integer(type) && type.bytes == 8)
    return levels_.add(name_of_integer(type, unsigned_of(array.buffers[1], 8, place)));
  if (type.kind < Kind::text) {
    const double number = number_of_cell(array, type, place);
    return std::isnan(number) ? -1 : levels_.add(format_number(number));
  }
  const auto text = text_of_cell(array, type, place);
  if (!text) fail_array("a string lies outside its buffer");
  return levels_.add(*text);
}

void ArrowColumn::append(const ArrowArray& array, Index first, Index count) {
  check_array(&array, cells_, first + count);
  first += array.offset;
  if (!numeric()) return append_coded(array, first, count);
  for (Index place = first; place < first + count; ++place) {
    const bool missing = is_null(array, cells_, place);
    numbers_.push_back(missing ? kMissing : number_of_cell(array, cells_, place));
    if (exact_integers_) integers_.push_back(missing ? 0 : unsigned_of(array.buffers[1], 8, place));
  }
}

void ArrowColumn::append_coded(const ArrowArray& array, Index first, Index count) {
  if (!dictionary_) {
    for (Index place = first; place < first + count; ++place)
      codes_.push_back(add_level(array, cells_, place));
    return;
  }
  // Each record batch may have a dictionary of its own.
  check_array(array.dictionary, *dictionary_, 0);
  const ArrowArray& entries = *array.dictionary;
  std::vector<Code> code_of_entry;
  for (Index i = 0; i < entries.length; ++i)
    code_of_entry.push_back(add_level(entries, *dictionary_, entries.offset + i));
  for (Index place = first; place < first + count; ++place) {
    const double entry =
        is_null(array, cells_, place) ? kMissing : number_of_cell(array, cells_, place);
    if (entry < 0 || entry >= static_cast<double>(entries.length))
      fail_array("an index lies outside its dictionary");
    codes_.push_back(std::isnan(entry) ? -1 : code_of_entry[static_cast<Index>(entry)]);
  }
}

Column ArrowColumn::take() {
  Column column;
  column.name = name_;
  column.type = type_;
  column.cells = numeric() ? Cells::owning(std::exchange(numbers_, {}))
                           : Cells::owning(std::exchange(codes_, {}));
  column.levels = levels_.texts();
  if (type_ != FeatureType::ordinal) levels_ = {};  // all batches share an ordinal column's levels
  integers_.clear();
  return column;
}

Column ArrowColumn::take_as_nominal() {
  const Index rows = size_of(numbers_);
  std::vector<Code> codes(integers_.size(), -1);
  std::unordered_map<std::uint64_t, Code> code_of;
  for (Index row = 0; row < size_of(integers_); ++row) {
    if (std::isnan(numbers_[row])) continue;
    const auto [entry, is_new] = code_of.try_emplace(integers_[row]);
    if (is_new) entry->second = levels_.add(name_of_integer(cells_, integers_[row]));
    codes[row] = entry->second;
  }
  Column column = take();
  if (codes.empty()) {
    make_nominal(column, rows);
  } else {
    column.type = FeatureType::nominal;
    column.cells = Cells::owning(std::move(codes));
  }
  return column;
}

}  // namespace gbfrs
