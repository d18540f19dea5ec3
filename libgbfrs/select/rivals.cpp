#include "select/rivals.h"

#include "select/neighbor_criterion.h"
#include "table/error.h"

namespace gbfrs {

std::unique_ptr<Criterion> make_rival_criterion(const Sample& sample, const Space& space,
                                                const std::vector<double>& weights, Run& run) {
  RowGaps gaps(sample, space, weights, run.for_each());
  const std::string method = run.options.text("method");
  if (method == "fnrs") return make_fnrs(std::move(gaps), run);
  if (method == "handi") return make_handi(std::move(gaps), run);
  if (method == "far-fie") return make_far_fie(std::move(gaps), run);
  if (method == "fs-ndem") return make_fs_ndem(std::move(gaps), run);
  if (method == "frdmar") return make_frdmar(std::move(gaps), run);
  fail(Fault::option, "'", method, "' is not one of the five rival methods");
}

}  // namespace gbfrs
