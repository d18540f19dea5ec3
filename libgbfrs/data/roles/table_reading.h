// The options of the group "read", for tables that a program has put together.
#pragma once

#include "base/bytes.h"
#include "data/table.h"

namespace gbfrs {

/// Does for an unfinished table what a reader does for a file: makes the cells of the option
/// "missing" missing, and takes the label or the outcomes and the row roles from the columns that
/// are named. A table that has been read is left as it is.
void read_in_memory(Table& table, const Options& options);

/// Warns of each option that is set and that only a file can heed.
void warn_of_file_options(const Options& options, std::vector<std::string>& warnings);

/// Warns of each option of the group "table" that is set for a batch, but not so for its table.
void warn_of_other_table_options(const Options& batch, const Options& table,
                                 std::vector<std::string>& warnings);

/// What all batches of one table are read by, so that none decides for itself.
struct TableReading {
  TableReading() = default;
  explicit TableReading(const Options& given);

  /// Reads a batch by these options, and by those of `call` that are set.
  void read(Table& batch, const Options& call) const;
  /// Notes what a batch that has been read and checked shows of the whole.
  void settle(const Table& batch);
  /// Notes what other batches have shown, or throws and changes nothing if they were read
  /// otherwise.
  void join(const TableReading& other);

  Options options;  ///< of the group "read" alone
  EventCoding events = EventCoding::none;
  std::vector<TargetKind> outcomes;  ///< their kinds, which the first batch settles
};

void transfer(Archive& archive, TableReading& reading);

}  // namespace gbfrs
