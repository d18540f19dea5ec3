#include "select/rivals.h"

#include "select/neighbor_criterion.h"
#include "table/error.h"

namespace gbfrs {
namespace {

using RivalMaker = std::unique_ptr<Criterion> (*)(RowGaps, Run&);

RivalMaker rival_maker(std::string_view method) {
  if (method == "fnrs") return make_fnrs;
  if (method == "handi") return make_handi;
  if (method == "far-fie") return make_far_fie;
  if (method == "fs-ndem") return make_fs_ndem;
  if (method == "frdmar") return make_frdmar;
  return nullptr;
}

}  // namespace

bool is_rival(std::string_view method) { return rival_maker(method) != nullptr; }

std::unique_ptr<Criterion> make_rival_criterion(const Sample& sample, const Space& space,
                                                const std::vector<double>& weights, Run& run) {
  const std::string method = run.options.text("method");
  const RivalMaker make = rival_maker(method);
  if (make == nullptr) fail(Fault::option, "'", method, "' is not one of the five rival methods");
  return make(RowGaps(sample, space, weights, run.for_each()), run);
}

}  // namespace gbfrs
