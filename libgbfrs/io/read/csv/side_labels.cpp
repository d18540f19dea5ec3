#include "io/read/csv/side_labels.h"

#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "io/read/formats.h"
#include "io/read/typing/table_survey.h"

namespace gbfrs {
namespace {

/// A name as it may come back from R or a spreadsheet: TCGA-A1 and tcga.a1 have the same.
std::string loose_name(const std::string& name) {
  std::string loose = fold_case(name);
  std::replace_if(
      loose.begin(), loose.end(), [](char c) { return c == '-' || c == ' ' || c == '_'; }, '.');
  return '\n' + loose;  // apart from the exact names
}

}  // namespace

std::vector<bool> find_notes(const SideTable& side, const std::vector<std::string>& names,
                             const std::vector<bool>& worded) {
  Dictionary known;
  for (const RawColumn& column : side.rows.columns) {
    for (const std::string& text : column.texts.texts()) known.add(loose_name(text));
  }
  Dictionary stems;
  std::vector<bool> notes(names.size());
  for (std::size_t j = 1; j < names.size(); ++j) {
    notes[j] = known.find(loose_name(names[j])) < 0 &&
               !(names[j][0] == 'X' && known.find(loose_name(names[j].substr(1))) >= 0);
    if (!notes[j]) stems.add(without_digits(names[j]));
  }
  for (std::size_t j = 1; j < names.size(); ++j) {
    const bool like_sample = !worded[j] && stems.find(without_digits(names[j])) >= 0;
    notes[j] = notes[j] && !like_sample && stems.size() > 0;
  }
  return notes;
}

SideTable read_side_table(const Options& options, const ForEach& for_each) {
  const std::string& path = options.labels;
  if (path == "-")
    fail(Fault::option, option_flag("labels"), " needs a file; it cannot be standard input");
  SideTable side;
  side.title = "the labels file " + in_quotes(path);
  InputFile file(path);
  Options own;
  own.label = options.label;
  own.outcomes = options.outcomes;
  Progress silent;
  try {
    TextSource source(file, own, silent);
    const auto reader = open_csv(source, own, for_each);
    for (ColumnShape& column : reader->shape.columns) column.spelled = true;
    side.rows = reader->read(kWholeFile);
    side.shape = std::move(reader->shape);
    side.checksum = source.checksum();
  } catch (const Error& error) {
    if (error.fault() != Fault::data) throw;
    // The flags that such a message may name are for the table, not for this file.
    const std::string message = error.marked();
    const std::size_t flag = first_flag(message);
    const std::size_t advice = flag == std::string::npos ? flag : message.find_last_of(".;", flag);
    fail(Fault::data, side.title, ": ", message.substr(0, advice),
         ". It should be a CSV file with a header");
  }
  if (side.shape.columns.size() < 2) {
    fail(Fault::data, side.title, " has only one column; it needs the samples' names beside their ",
         "labels");
  }
  return side;
}

SideLabels::SideLabels(SideTable side, FileShape& file, const Options& options)
    : side_(std::move(side)), used_(side_.rows.lines.size()) {
  choose_keys(file);
  std::vector<std::string> names = file.names();
  const NameIndex own(names);
  const NameIndex others(side_.shape.names());
  joined_ = label_columns(others, options);
  if (joined_.empty()) joined_ = {guess_label(options, file)};
  for (Index i = 0; i < size_of(joined_); ++i) file.given_labels.push_back(size_of(names) + i);
  std::vector<std::string> wanted = options.adjust;
  for (const RowRole& role : row_roles()) wanted.push_back(options.text(role.option));
  for (const std::string& name : wanted) {
    const Indices found = others.spelled(name);
    if (name.empty() || found.empty() || !own.spelled(name).empty()) continue;
    if (std::count(joined_.begin(), joined_.end(), found[0]) == 0) joined_.push_back(found[0]);
  }
  index_samples();
  ColumnShape& key = file.columns[key_];
  key.spelled = true;
  key.sparse = false;
  key.declared = Declared::categories;
  key.left_out = "identifier";
  for (const Index j : joined_) names.push_back(side_.shape.columns[j].name);
  make_names_unique(names, file.warnings);
  for (const Index j : joined_) {
    const std::size_t place = file.columns.size();
    file.columns.emplace_back(side_.shape.columns[j]).name = names[place];
  }
}

std::string SideLabels::side_text(Index column, Index row) const {
  const RawColumn& cells = side_.rows.columns[column];
  const Code text = text_in_cell(cells.cells[row]);
  return text < 0 ? std::string() : cells.texts.texts()[text];
}

/// The side table's column that holds most of the table's first cells; else its first column, and
/// the table's column of that name.
void SideLabels::choose_keys(const FileShape& file) {
  Index most = 0;
  for (Index j = 0; j < size_of(side_.rows.columns); ++j) {
    const Dictionary& texts = side_.rows.columns[j].texts;
    Dictionary found;
    for (const std::string& cell : file.first_cells) {
      if (texts.find(cell) >= 0) found.add(cell);
    }
    if (found.size() > most && 2 * texts.size() > side_.rows.rows()) {
      most = found.size();
      side_key_ = j;
    }
  }
  if (file.transposed || side_.shape.headerless) return;
  const Indices namesakes = NameIndex(file.names()).spelled(side_.shape.columns[0].name);
  if (namesakes.size() != 1 || side_.shape.unnamed_first) return;
  key_ = namesakes[0];
  side_key_ = 0;
}

Index SideLabels::guess_label(const Options& options, FileShape& file) const {
  const std::vector<std::string> names = side_.shape.names();
  Indices varying;
  Index named = -1;
  for (Index j = 0; j < size_of(names); ++j) {
    const auto is_named = [&](const RowRole& role) {
      return fold_case(options.text(role.option)) == fold_case(names[j]);
    };
    if (j == side_key_ || side_.rows.columns[j].texts.size() < 2 ||
        !side_.shape.columns[j].left_out.empty() ||
        std::any_of(row_roles().begin(), row_roles().end(), is_named)) {
      continue;
    }
    varying.push_back(j);
    const LabelName rank = judge_label_name(names[j]);
    if (rank < (named < 0 ? LabelName::none : judge_label_name(names[named]))) named = j;
  }
  if (varying.size() == 1) return varying[0];
  if (named >= 0 && judge_label_name(names[named]) == LabelName::sure) return named;
  if (varying.empty() || (named < 0 && !side_.guess_by_place)) {
    std::vector<std::string> choices;
    for (Index j = 0; j < size_of(names); ++j) {
      if (j != side_key_ && side_.rows.columns[j].texts.size() > 1) {
        choices.push_back(in_quotes(names[j]));
      }
    }
    fail(Fault::data, side_.title,
         choices.empty() ? " has nothing that differs between the samples, and so no label"
                         : concat(" does not show which is the label; give ", option_flag("label"),
                                  " with one of ", some_of(choices, 30)));
  }
  const Index label = named >= 0 ? named : varying.back();
  file.warnings.push_back(concat(in_quotes(names[label]), " of ", side_.title,
                                 " is taken to be the label; ", option_flag("label"),
                                 " names another"));
  return label;
}

void SideLabels::index_samples() {
  for (Index row = 0; row < side_.rows.rows(); ++row) {
    const std::string name = side_text(side_key_, row);
    if (name.empty()) continue;
    if (const Code known = samples_.find(name); known >= 0) {
      used_[row] = true;
      const Index other = row_of_sample_[known];
      const auto same = [&](Index j) { return side_text(j, row) == side_text(j, other); };
      if (std::all_of(joined_.begin(), joined_.end(), same)) continue;
      fail(Fault::data, side_.title, " has the sample ", in_quotes(name),
           " twice, with different labels: in lines ", side_.rows.lines[other], " and ",
           side_.rows.lines[row]);
    }
    samples_.add(name);
    row_of_sample_.push_back(row);
    const Code loose = samples_.add(loose_name(name));
    if (loose < size_of(row_of_sample_)) {
      row_of_sample_[loose] = -1;  // two samples have it
    } else {
      row_of_sample_.push_back(row);
    }
  }
}

Index SideLabels::row_of(const std::string& sample) const {
  Code found = samples_.find(sample);
  if (found < 0) found = samples_.find(loose_name(sample));
  // R puts an X before a name that starts with a digit.
  if (found < 0 && sample[0] == 'X') found = samples_.find(loose_name(sample.substr(1)));
  return found < 0 ? -1 : row_of_sample_[found];
}

void SideLabels::join(RawTable& batch) {
  Indices rows;
  for (const double cell : batch.columns[key_].cells) {
    const Code text = text_in_cell(cell);
    const std::string name = text >= 0          ? batch.columns[key_].texts.texts()[text]
                             : std::isnan(cell) ? std::string()
                                                : format_number(cell);
    rows.push_back(name.empty() ? -1 : row_of(name));
    if (rows.back() >= 0) used_[rows.back()] = matched_ = true;
    if (rows.back() < 0 && unmatched_.empty()) unmatched_ = name;
  }
  for (const Index j : joined_) {
    RawColumn& column = batch.columns.emplace_back();
    for (const Index row : rows) {
      const std::string text = row < 0 ? std::string() : side_text(j, row);
      column.cells.push_back(text.empty() ? kMissing : text_cell(column.texts.add(text)));
    }
  }
}

void SideLabels::finish(FileShape& file) const {
  if (!matched_) {
    fail(Fault::data, "no sample of the table is in ", side_.title, ": the table has ",
         in_quotes(unmatched_), ", and the labels are for names such as ",
         in_quotes(side_.rows.lines.empty() ? "" : side_text(side_key_, 0)),
         file.transposed ? ""
                         : concat(". If the table has a sample in each column, give ",
                                  option_flag("transpose")));
  }
  if (!unmatched_.empty()) {
    file.warnings.push_back(concat(side_.title, " lacks samples such as ", in_quotes(unmatched_)));
  }
  const auto unused = std::find(used_.begin(), used_.end(), false);
  if (unused == used_.end()) return;
  file.warnings.push_back(concat(
      side_.title, " has ", counted(std::count(used_.begin(), used_.end(), false), "sample"),
      " that the table lacks, such as ", in_quotes(side_text(side_key_, unused - used_.begin()))));
}

}  // namespace gbfrs
