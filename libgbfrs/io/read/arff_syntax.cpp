#include "io/read/arff_syntax.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"
#include "base/unicode.h"
#include "data/names.h"
#include "data/roles/cell_text.h"
#include "io/read/formats.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

class ArffScanner {
 public:
  ArffScanner(std::string_view text, Index line) : rest_(trim_cell(text)), line_(line) {}

  /// Whether nothing is left but a comment.
  bool done() const { return rest_.empty() || rest_[0] == '%'; }
  Index line() const { return line_; }
  bool at(char c) const { return !rest_.empty() && rest_[0] == c; }

  bool take(char c) {
    const bool found = at(c);
    if (found) skip(1);
    return found;
  }

  /// A token in quotes, or else all up to one of `stops`.
  std::string_view token(std::string_view stops) {
    std::size_t length = 0;
    if (at('\'') || at('"')) {
      for (length = 1; length < rest_.size() && rest_[length] != rest_[0];) {
        length += rest_[length] == '\\' ? 2 : 1;
      }
      if (++length > rest_.size()) refuse("has a quote that is not closed");
    } else {
      const auto stop = std::find_first_of(rest_.begin(), rest_.end(), stops.begin(), stops.end());
      length = stop - rest_.begin();
      // A comment may follow a value, but 5% is a value.
      for (std::size_t i = 1; i < length; ++i) {
        if (rest_[i] == '%' && (rest_[i - 1] == ' ' || rest_[i - 1] == '\t')) length = i;
      }
    }
    check_cell_limit(length, line_);
    const std::string_view found = trim_cell(rest_.substr(0, length));
    skip(length);
    return found;
  }

  std::string keyword() { return fold_case(token(" \t{[")); }

  template <class... Parts>
  [[noreturn]] void refuse(const Parts&... parts) const {
    fail(Fault::data, "line ", line_, ' ', parts...);
  }

 private:
  void skip(std::size_t count) {
    while (count < rest_.size() && (rest_[count] == ' ' || rest_[count] == '\t')) ++count;
    rest_.remove_prefix(count);
  }

  std::string_view rest_;
  Index line_;
};

/// Weka parts values at blanks too. Here that holds only for a list without commas, since an
/// unquoted value with a space in it is more common.
const char* stops_of_levels(std::string_view line) {
  line = line.substr(std::min(line.find('{'), line.size()));
  const bool closed = line.find('}') != std::string_view::npos;
  return closed && line.substr(0, line.find('}')).find(',') == std::string_view::npos ? " }\t"
                                                                                      : ",}\t";
}

/// Reads levels up to the closing brace, which may be some lines on.
void read_arff_levels(ArffScanner scanner, TextSource& source, ArffAttribute& attribute) {
  const char* stops = stops_of_levels(attribute.declaration);
  while (!scanner.take('}')) {
    if (scanner.done()) {
      const std::string_view line = source.next_line();
      if (line.empty() || line[0] == '@') {
        scanner.refuse("does not close the list of values of ", in_quotes(attribute.name));
      }
      attribute.declaration += line;
      scanner = ArffScanner(line, source.line() - 1);
    } else if (!scanner.take(',')) {
      attribute.levels.push_back(arff_value(scanner.token(stops)));
    }
  }
  // {not known} may be one value after all.
  if (*stops == ' ' && attribute.levels.size() > 1) {
    attribute.levels.push_back(join(attribute.levels, " "));
  }
}

ArffAttribute read_arff_attribute(ArffScanner scanner, std::string_view line, TextSource& source) {
  using Type = ArffAttribute::Type;
  ArffAttribute attribute;
  attribute.declaration = line;
  attribute.name = compose_accents(arff_value(scanner.token(" \t{")));
  if (scanner.take('{')) {
    attribute.type = Type::nominal;
    read_arff_levels(scanner, source, attribute);
    return attribute;
  }
  const std::string type = scanner.keyword();
  if (type == "string") {
    attribute.type = Type::string;
  } else if (type == "date") {
    attribute.type = Type::date;
    attribute.date_format = arff_value(scanner.token(""));
  } else if (type != "numeric" && type != "real" && type != "integer") {
    scanner.refuse("gives ", in_quotes(attribute.name), " the type ", in_quotes(type),
                   "; the types that can be read are numeric, real, integer, string, date and a ",
                   "list of values in braces");
  }
  return attribute;
}

void read_sparse_cells(ArffScanner& scanner, Index width, std::vector<ArffCell>& cells) {
  while (!scanner.take('}')) {
    if (scanner.done()) scanner.refuse("does not close its sparse row with }");
    const std::string_view index = scanner.token(" \t,}");
    Index column = -1;
    const char* end = index.data() + index.size();
    if (std::from_chars(index.data(), end, column).ptr != end || column < 0 || column >= width) {
      scanner.refuse("has the index ", in_quotes(index), ", but the attributes are 0 to ",
                     width - 1);
    }
    cells.push_back({column, scanner.token(",}")});
    if (cells.back().raw.empty()) scanner.refuse("has no value for the index ", column);
    scanner.take(',');
  }
  std::sort(cells.begin(), cells.end(), [](auto& a, auto& b) { return a.column < b.column; });
  const auto repeat = std::adjacent_find(cells.begin(), cells.end(),
                                         [](auto& a, auto& b) { return a.column == b.column; });
  if (repeat != cells.end()) scanner.refuse("has the index ", repeat->column, " twice");
  scanner.take(',');
}

void read_dense_cells(ArffScanner& scanner, std::string_view line, Index width,
                      std::vector<ArffCell>& cells) {
  // Weka parts values at blanks too, but an unquoted value with a space in it is more common.
  const std::string_view stops = line.find(',') == std::string_view::npos ? " \t" : ",\t";
  while (!scanner.done() && !(size_of(cells) >= width && scanner.at('{'))) {
    cells.push_back({size_of(cells), scanner.token(stops)});
    check_column_limit(size_of(cells), scanner.line());
    if (scanner.take(',') && scanner.done() && size_of(cells) == width - 1) {
      cells.push_back({width - 1, {}});
    }
  }
  if (size_of(cells) != width) {
    scanner.refuse("has ", counted(size_of(cells), "cell"), ", but the header declares ",
                   counted(width, "attribute"));
  }
}

}  // namespace

bool looks_like_arff(TextSource& source) {
  for (std::size_t size = 0; size < kMaxRowBytes;) {
    const std::string_view line = source.peek(size + 1).substr(size);
    if (line.empty()) break;
    size += line.size();
    const std::string_view text = trim_cell(line);
    if (text.empty() || text[0] == '%' || text[0] == '#' || text.substr(0, 3) == "```") continue;
    const std::string word =
        fold_case(text.substr(0, std::min(text.find_first_of(" \t"), kMaxCellBytes)));
    return word == "@relation" || word == "@attribute";
  }
  return false;
}

std::string arff_value(std::string_view raw) {
  if (raw.size() < 2 || (raw[0] != '\'' && raw[0] != '"')) return std::string(raw);
  std::string value;
  for (std::size_t i = 1; i + 1 < raw.size(); ++i) {
    const bool escaped = raw[i] == '\\';
    const char c = raw[escaped ? ++i : i];
    const std::size_t control = escaped ? std::string_view("nrt").find(c) : std::string_view::npos;
    value += control == std::string_view::npos ? c : "\n\r\t"[control];
  }
  return value;
}

MekaLabels::MekaLabels(std::string_view relation) {
  constexpr std::string_view kFlag = "-C ";
  // Weka's filters append their own flags, -C among them, to the name.
  const std::size_t colon = relation.find(':');
  const std::size_t flag = relation.substr(0, relation.find("-weka.")).find(kFlag, colon);
  if (flag == std::string_view::npos || (flag != colon + 1 && relation[flag - 1] != ' ')) return;
  start = std::min(relation.find_first_not_of(' ', flag + kFlag.size()), relation.size());
  const char* first = relation.data() + start;
  length = std::from_chars(first, relation.data() + relation.size(), count).ptr - first;
}

ArffHeader read_arff_header(TextSource& source) {
  ArffHeader header;
  while (header.data.empty()) {
    const std::string_view line = source.next_line();
    if (line.empty()) fail(Fault::data, "the ARFF file has no line @data");
    ArffScanner scanner(line, source.line() - 1);
    if (scanner.done() || scanner.at('#') || scanner.at('`')) continue;
    const std::string keyword = scanner.keyword();
    if (keyword == "@attribute") {
      check_column_limit(size_of(header.attributes) + 1, source.line() - 1);
      header.attributes.push_back(read_arff_attribute(scanner, line, source));
    } else if (keyword == "@data") {
      if (header.attributes.empty()) scanner.refuse("has @data before any @attribute");
      header.data = line;
    } else if (keyword == "@relation") {
      header.relation = line;
    } else if (keyword.rfind("@input", 0) != 0 && keyword.rfind("@output", 0) != 0) {  // KEEL's
      scanner.refuse("starts with ", in_quotes(keyword), ", not with @attribute or @data");
    }
  }
  std::vector<std::string> names;
  for (const ArffAttribute& attribute : header.attributes) names.push_back(attribute.name);
  make_names_unique(names, header.warnings);
  for (std::size_t j = 0; j < names.size(); ++j) header.attributes[j].name = std::move(names[j]);
  return header;
}

bool read_arff_row(TextSource& source, Index width, ArffRow& row) {
  for (std::string_view line; !(line = source.next_line()).empty();) {
    row.line = source.line() - 1;
    ArffScanner scanner(line, row.line);
    if (scanner.done() || trim_cell(line) == "```") continue;
    row.cells.clear();
    row.sparse = scanner.take('{');
    if (row.sparse) {
      read_sparse_cells(scanner, width, row.cells);
    } else {
      read_dense_cells(scanner, line, width, row.cells);
    }
    row.weight = {};
    if (scanner.take('{')) {
      row.weight = scanner.token("}");
      if (!scanner.take('}') || !parse_number(row.weight)) {
        scanner.refuse("has the weight ", in_quotes(row.weight), ", which is no number in braces");
      }
    }
    if (!scanner.done()) scanner.refuse("goes on after the end of its row");
    return true;
  }
  return false;
}

}  // namespace gbfrs
