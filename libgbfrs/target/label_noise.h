// How likely a class label is to be wrong, given predicted shares that did not see it.
//
// The true class k of a row has a probability p(k) that is proportional to a(k) exp(t share(k)).
// With the probability e(j) the row is labelled j whatever its class, and otherwise it gets its
// true class. The sharpness t and the vectors a and e are those that explain the given labels best.
//
// Only rows whose class is sure can tell e from overlap. So e is held near 0 unless two classes
// each prevail somewhere, and either the classes lie apart or the labels are clearly less likely
// without it.
#pragma once

#include "target/target.h"

namespace gbfrs {

/// `predicted` has a share for each class, but of two classes for the first alone.
std::unique_ptr<LabelJudge> class_judge(const Points<float>& predicted,
                                        const std::vector<Code>& labels, const Numbers& weights,
                                        Index classes);

}  // namespace gbfrs
