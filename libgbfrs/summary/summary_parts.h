// The steps that a summary of a table in memory shares with one of batches.
#pragma once

#include <functional>

#include "summary/column_totals.h"
#include "summary/row_draw.h"

namespace gbfrs {

/// The most columns that a search takes. Each costs it time in every step, and one that is not
/// among so many on its own has too little to show.
constexpr Index kMostSearchedColumns = Index{1} << 17U;

/// Sets the summary's totals of each label code.
void set_label_totals(Summary& summary, const RowTotals& totals);

/// Sets the sample's rows, labels, weights and values, its order and its row numbers, once it has
/// the label totals. The picks are by rising priority, and their row i is the table's row
/// `table_rows[i]`. `chances` are those of each to be drawn.
void set_sample_rows(Summary& summary, const std::vector<Pick>& picks,
                     const std::vector<double>& chances, const RowFacts& facts,
                     const RowList& table_rows, double heaviest);

/// Makes these ascending columns the sample's features, but for those that it warns of.
void list_features(Summary& summary, const Indices& candidates,
                   const std::function<bool(const Column&)>& has_too_many_levels);

/// If more than kMostSearchedColumns vary, keeps the clearest of them and those with the ascending
/// indices `included`, and warns.
void keep_clearest(std::vector<IndexedEvidence>& evidence, const Indices& included,
                   Summary& summary);

/// Drops the features that keep_clearest did not keep, gives the others their evidence unless the
/// sample holds every row, and collects the cells of the sparse ones.
void set_feature_evidence(Summary& summary, const std::vector<IndexedEvidence>& evidence,
                          const Options& options);

/// The evidence of the column with this index, or null.
const ColumnEvidence* find_evidence(const std::vector<IndexedEvidence>& evidence, Index index);

/// The ascending indices of the columns that the options include and adjust name.
Indices included_indices(const Table& table, const Options& options);

}  // namespace gbfrs
