// The model that users fit, save and predict with: a predictor for each outcome, and the names by
// which columns, levels and classes are matched. It holds no rows, and never changes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "predict/predictor.h"

namespace gbfrs {

class FittedModel {
 public:
  struct Predicted {
    std::string name;
    TargetKind target = TargetKind::classes;
    std::vector<std::string> classes;
    Predictor predictor;
  };

  /// On the sample's cells in these columns of the summary's table.
  FittedModel(const Summary& summary, const Indices& columns, Run& run);
  /// On a selection's features and covariates.
  FittedModel(const Summary& summary, const Selection& selection, Run& run);
  /// From to_bytes.
  explicit FittedModel(std::string_view bytes);

  /// The columns that it reads, without cells.
  const std::vector<Column>& inputs() const { return inputs_; }
  /// The options of the group "read" that say how the cells of the training table were spelled.
  const Options& reading() const { return reading_; }
  const std::vector<Predicted>& outcomes() const { return outcomes_; }
  /// How many values it gives a row: for each outcome a probability for each class, a number or a
  /// risk.
  Index outputs() const;

  /// Writes rows x outputs for a table, finished or not, whose columns and levels are matched by
  /// name.
  void predict(const Table& table, double* out, Run& run) const;
  std::vector<double> predict(const Table& table, Run& run) const;
  /// The same for some rows of columns that are those of inputs().
  void predict(const std::vector<Column>& columns, const RowList& rows, double* out,
               Run& run) const;

  std::string to_bytes() const;

 private:
  void add_outcome(const Summary& summary, Run& run);
  void transfer_all(Archive& archive);

  std::vector<Column> inputs_;
  Options reading_;
  std::vector<Predicted> outcomes_;
};

}  // namespace gbfrs
