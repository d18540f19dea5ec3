#include "io/arrow/arrow_column.h"

#include <charconv>
#include <cmath>
#include <cstring>
#include <utility>

#include "base/error.h"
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

template <class Node>
bool has_two_children(const Node& node) {
  return node.n_children == 2 && node.children != nullptr && node.children[0] != nullptr &&
         node.children[1] != nullptr;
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
  if (what == 'd' && unit == 'D') return ArrowType{Kind::integer, 4, 1, true};
  const std::size_t thousands = std::string_view("smun").find(unit);
  if (thousands > 3 || std::string_view("dtsD").find(what) > 3) return std::nullopt;
  const double in_second = std::pow(1000.0, static_cast<double>(thousands));
  return ArrowType{Kind::integer, what == 't' && thousands < 2 ? 4 : 8, in_second * kSecondsInDay,
                   what == 'd' || what == 's'};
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

ArrowColumn::ArrowColumn(const ArrowSchema& field, bool ignored)
    : name_(field.name == nullptr ? "" : field.name) {
  std::optional<std::string_view> unreadable;
  const auto type_of = [&](const ArrowSchema& schema) {
    const std::string_view format = schema.format == nullptr ? "" : schema.format;
    const auto type = ArrowType::of(format);
    if (!type && !unreadable) unreadable = format;
    return type.value_or(ArrowType());
  };
  const ArrowSchema* values = &field;
  if (field.format != nullptr && std::string_view(field.format) == "+r") {
    if (!has_two_children(field)) fail_array("it lacks its run ends or its values");
    run_ends_ = type_of(*field.children[0]);
    if (run_ends_->kind != Kind::integer) fail_array("its run ends are no integers");
    values = field.children[1];
  }
  cells_ = type_of(*values);
  if (values->dictionary != nullptr && !unreadable) {
    constexpr Index kOrderedFlag = 1;
    if (!is_plain_integer(cells_) || values->dictionary->dictionary != nullptr)
      fail_array("its dictionary's indices are no integers");
    dictionary_ = type_of(*values->dictionary);
    ordered_ = (values->flags & kOrderedFlag) != 0;
  }
  if (!unreadable) return;
  if (!ignored) {
    fail(Fault::data, "the column ", in_quotes(name_), " has the Arrow format ",
         in_quotes(*unreadable),
         ", which holds no single number, boolean, string, date or time; convert it, or leave it ",
         "out with ", name_.empty() ? option_flag("ignore") : option_text("ignore", {name_}));
  }
  cells_ = {};
  dictionary_ = run_ends_ = std::nullopt;
  ordered_ = false;
}

void ArrowColumn::describe(ColumnShape& shape) const {
  const bool texts = dictionary_ || cells_.kind == Kind::boolean || cells_.kind >= Kind::text;
  shape.declared = texts ? Declared::categories : Declared::numbers;
  shape.ordered = ordered_;
  shape.dated = !texts && cells_.dated;
}

void ArrowColumn::fail_array(const char* fault) const {
  fail(Fault::data, "the Arrow column ", in_quotes(name_), " is malformed: ", fault);
}

void ArrowColumn::check_array(const ArrowArray* array, const ArrowType& type, Index end) const {
  if (array == nullptr) fail_array("its cells or its dictionary are missing");
  if (type.kind == Kind::none) return;
  if (array->offset < 0 || array->length < end) fail_array("it is shorter than its record batch");
  if (array->n_buffers < (type.kind >= Kind::text ? 3 : 2) || array->buffers == nullptr ||
      (array->buffers[1] == nullptr && array->length > 0)) {
    fail_array("a buffer is missing");
  }
}

double ArrowColumn::text_at(const ArrowArray& array, const ArrowType& type, Index place,
                            bool ignored) {
  if (is_null(array, type, place)) return kMissing;
  if (type.kind == Kind::boolean)
    return collected_.cell_of(bit_of(array.buffers[1], place) ? "true" : "false", false);
  if (is_plain_integer(type) && type.bytes == 8) {
    return collected_.cell_of(name_of_integer(type, unsigned_of(array.buffers[1], 8, place)),
                              false);
  }
  if (type.kind < Kind::text) {
    const double number = number_of_cell(array, type, place);
    return std::isnan(number) ? kMissing : collected_.cell_of(format_number(number), false);
  }
  const auto text = text_of_cell(array, type, place);
  if (!text) fail_array("a string lies outside its buffer");
  return collected_.cell_of(*text, ignored);
}

double ArrowColumn::cell_at(const ArrowArray& array, Index place, const ColumnShape& shape) {
  if (cells_.kind == Kind::boolean || cells_.kind >= Kind::text)
    return text_at(array, cells_, place, shape.ignored);
  if (is_null(array, cells_, place)) return kMissing;
  const double number = number_of_cell(array, cells_, place);
  if (dictionary_) {
    if (number < 0 || number >= static_cast<double>(entries_.size()))
      fail_array("an index lies outside its dictionary");
    return entries_[static_cast<Index>(number)];
  }
  constexpr double kLongInteger = 1e15;
  if (std::abs(number) < kLongInteger) return number;
  if (shape.spelled && is_plain_integer(cells_)) return text_at(array, cells_, place, false);
  return std::isnan(number) ? kMissing : number;  // the low bits of a raw NaN number a text
}

/// Each record batch may have a dictionary of its own.
void ArrowColumn::begin_values(const ArrowArray* array, Index end, const ColumnShape& shape) {
  check_array(array, cells_, end);
  if (!dictionary_) return;
  check_array(array->dictionary, *dictionary_, 0);
  const ArrowArray& entries = *array->dictionary;
  entries_.clear();
  Code previous = -1;
  for (Index i = 0; i < entries.length; ++i) {
    entries_.push_back(text_at(entries, *dictionary_, entries.offset + i, shape.ignored));
    const Code level = text_in_cell(entries_.back());
    if (!shape.ordered || level < 0 || level == previous) continue;
    const auto& levels = collected_.texts.texts();
    if (previous >= 0) neighbours_.emplace(levels[previous], levels[level]);
    previous = level;
  }
}

void ArrowColumn::append(const ArrowArray& array, Index first, Index count,
                         const ColumnShape& shape) {
  if (run_ends_) return append_runs(array, first, count, shape);
  begin_values(&array, first + count, shape);
  RawCells& cells = collected_.cells;
  const Index before = cells.size();
  cells.resize(before + count);
  for (Index i = 0; i < count; ++i)
    cells[before + i] = cell_at(array, array.offset + first + i, shape);
}

void ArrowColumn::append_runs(const ArrowArray& array, Index first, Index count,
                              const ColumnShape& shape) {
  if (!has_two_children(array)) fail_array("it lacks its run ends or its values");
  if (array.offset < 0 || array.length < first + count)
    fail_array("it is shorter than its record batch");
  const ArrowArray& ends = *array.children[0];
  const ArrowArray& values = *array.children[1];
  check_array(&ends, *run_ends_, 0);
  begin_values(&values, ends.length, shape);
  const auto end_of = [&](Index run) {
    return signed_of(ends.buffers[1], run_ends_->bytes, ends.offset + run);
  };
  Index place = array.offset + first;
  const Index stop = place + count;
  Index run = 0;
  for (Index above = ends.length; run < above;) {
    const Index middle = run + (above - run) / 2;
    end_of(middle) <= place ? run = middle + 1 : above = middle;
  }
  for (; place < stop; ++run) {
    if (run >= ends.length || end_of(run) <= place) fail_array("its runs do not cover its rows");
    const Index cells = std::min(end_of(run), stop) - place;
    collected_.cells.fill_up_to(collected_.cells.size() + cells,
                                cell_at(values, values.offset + run, shape));
    place += cells;
  }
}

/// Finds the one order that all dictionaries agree with, by Kahn's topological sort.
void ArrowColumn::put_levels_in_order() {
  const Dictionary& levels = collected_.texts;
  Indices lower(levels.size());  // for each level, its neighbours below that are not yet placed
  for (const auto& pair : neighbours_) ++lower[levels.find(pair.second)];
  Indices next;
  for (Index level = 0; level < levels.size(); ++level) {
    if (lower[level] == 0) next.push_back(level);
  }
  Dictionary ordered;
  std::vector<Code> places(levels.size());
  while (next.size() == 1) {
    const std::string& name = levels.texts()[next[0]];
    places[next[0]] = ordered.add(name);
    next.clear();
    for (auto pair = neighbours_.lower_bound({name, ""});
         pair != neighbours_.end() && pair->first == name; ++pair) {
      if (const Code above = levels.find(pair->second); --lower[above] == 0) next.push_back(above);
    }
  }
  if (ordered.size() < levels.size()) {
    fail(Fault::data, "the ordered dictionaries of the column ", in_quotes(name_),
         " do not settle one order of its levels; give all record batches the same dictionary, or ",
         "take it as unordered with ", option_text("nominal", {name_}));
  }
  for (double& cell : collected_.cells) {
    if (const Code level = text_in_cell(cell); level >= 0) cell = text_cell(places[level]);
  }
  collected_.texts = std::move(ordered);
}

RawColumn ArrowColumn::take(const ColumnShape& shape) {
  if (shape.ordered) put_levels_in_order();
  RawColumn column = std::exchange(collected_, {});
  if (shape.ordered) collected_.texts = column.texts;  // all batches share the levels
  return column;
}

}  // namespace gbfrs
