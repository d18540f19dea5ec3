#pragma once

#include "screen/evidence.h"
#include "support.h"

namespace gbfrs::testing {

/// A table's evidence, with all that it refers to.
struct Surveyed {
  explicit Surveyed(Table given, const Settings& settings = {})
      : run(options_of(settings)),
        table(std::move(given)),
        summary(summarize(whole_table(table), run)),
        evidence(summary, {}, run) {}

  /// A slot's first coordinate.
  Eigen::ArrayXd values(Index slot) const {
    const Sample& sample = evidence.sample;
    return Eigen::Map<const Eigen::ArrayXf>(sample.columns_of({slot}).front(), sample.size())
        .cast<double>();
  }

  Run run;
  Table table;
  Summary summary;
  Evidence evidence;
};

}  // namespace gbfrs::testing
