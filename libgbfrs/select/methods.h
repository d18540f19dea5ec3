// The table of methods. All that the rest of the library knows of a method is its row in
// base/options/methods.inc.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "balls/ball.h"
#include "select/criterion.h"

namespace gbfrs {

/// Covers rows with balls.
using CoverRows = Partition(const ScaledRows& scaled, Run& run);

/// Makes a method's criterion. `balls` is empty for a method without them. The arguments outlive
/// the criterion.
using MakeCriterion = std::unique_ptr<Criterion>(const ScaledRows& scaled, const BallSet& balls,
                                                 Run& run);

MakeCriterion make_paper, make_fnrs, make_handi, make_far_fie, make_fs_ndem, make_frdmar;

/// The values of an option that a method's authors try, in hundredths.
struct Sweep {
  const char* option;
  int first;
  int last;
  int step;
};

struct Method {
  /// An exact method works on every row. The other kind, robust, works on a summary of them.
  bool exact() const { return criterion != nullptr; }
  bool has_balls() const { return !exact() || cover != nullptr; }
  bool takes(TargetKind target) const {
    return target == TargetKind::classes ||
           (target == TargetKind::number ? takes_numbers : takes_survival);
  }

  const char* name;
  MakeCriterion* criterion;
  CoverRows* cover;           ///< null if an exact method has no balls
  bool takes_given_balls;     ///< whether a caller may hand it balls made earlier
  bool takes_numbers;         ///< as the target, beside classes
  bool takes_survival;        ///< likewise
  double most_work;           ///< the most rows x rows x features that an exact method takes on
  std::vector<Sweep> sweeps;  ///< what "auto" cross-validates
};

const std::vector<Method>& method_table();

/// The row of the option "method".
const Method& method_of(const Options& options);

/// The names of the methods that pass a test, for a message: "robust, paper and frs".
std::string methods_where(const std::function<bool(const Method&)>& test);

}  // namespace gbfrs
