// The cheap half of the screen for interactions. Each column is split in two and packed to one bit
// a row, so that XOR and a count of bits give the covariance of two columns on hundreds of rows at
// once (as in BOOST; Wan and others, 2010). What stands out is a lead, for a test on the cells.
#pragma once

#include <vector>

#include "screen/sample.h"

namespace gbfrs {

/// What a split makes of the four quarters of a standardised column, from low to high.
enum class Shape {
  sign,         ///< - - + +
  outer,        ///< + - - +
  alternating,  ///< - + - +
  value         ///< + at one value of a column with few
};

/// Where the outer quarters begin: between the quartiles of a normal and of a uniform column.
constexpr float kOuterCut = 0.77F;

struct Split {
  Index slot = 0;
  Index coordinate = 0;  ///< of the sample
  Shape shape = Shape::sign;
  float value = 0;  ///< for Shape::value
};

/// One search over all pairs or triples of some slots' splits.
struct SplitPass {
  Index order;         ///< 2 for pairs, 3 for triples
  bool all_shapes;     ///< or Shape::sign alone
  Index most_splits;   ///< slots that would exceed this are not searched
  double work;         ///< the rows are as many as keep rows x combinations below this,
  Index least_rows;    ///< but no fewer than this
  Index most_rows;     ///< and no more than this
  double stray_leads;  ///< how many leads chance alone may give
};

struct Leads {
  /// The best combination of each slot that has one, strongest first. Its slots all differ.
  std::vector<std::vector<Split>> best;
  Index slots = 0;   ///< how many of the leading slots were searched
  Indices splits;    ///< the number of splits of each slot of the sample
  double total = 0;  ///< their sum
};

/// The ways to choose `order` of `count` items.
double combinations(double count, Index order);

class SplitSearch {
 public:
  SplitSearch(const Sample& sample, Workers& workers);

  /// The groups of rows that are compared.
  const std::vector<Indices>& groups() const { return groups_; }

  /// Ties go to the earlier of `slots`.
  Leads run(const Indices& slots, const SplitPass& pass) const;

 private:
  const Sample& sample_;
  Workers& workers_;
  std::vector<Indices> groups_;  // the rows of each class, or those with low and with high scores
};

}  // namespace gbfrs
