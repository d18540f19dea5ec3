#include "select/exact_limits.h"

#include "base/error.h"
#include "data/names.h"
#include "select/methods.h"

namespace gbfrs {
namespace {

void check_target_fits(const Table& table, const Method& method) {
  if (!method.exact() || method.takes(table.target)) return;
  fail(Fault::option, "method '", method.name, "' cannot predict ",
       table.target == TargetKind::number ? "a number" : "a survival time", ", as ",
       in_quotes(table.label_name), " is; ",
       methods_where([&](const Method& other) { return other.takes(table.target); }), " can");
}

void check_work_fits(const RowSet& row_set, const Method& method) {
  const auto most_rows = static_cast<Index>(std::sqrt(
      method.most_work / static_cast<double>(std::max<Index>(1, size_of(row_set.features)))));
  if (row_set.size() <= most_rows) return;
  fail(Fault::data, "the table is too large for the method '", method.name,
       "', which compares every row with every other: with ",
       counted(size_of(row_set.features), "feature"), " it takes at most ", most_rows,
       " rows, and there are ", row_set.size(), "; use the method robust, or a sample of the rows");
}

}  // namespace

void check_method_fits(const RowSet& row_set, const Options& options) {
  // Beside the scaled rows, every exact method holds them about twice more in its own order.
  constexpr Index kFurtherCopies = 2;
  const Method& method = method_of(options);
  refuse_robust_options(*row_set.table, options);
  check_target_fits(*row_set.table, method);
  if (!method.exact()) return;
  check_dense_copies_fit(row_set, kFurtherCopies, concat("the method '", method.name, "'"));
  check_work_fits(row_set, method);
}

void refuse_robust_options(const Table& table, const Options& options) {
  if (!method_of(options).exact()) return;
  const std::pair<const char*, bool> given[] = {
      {"group", !table.groups.empty()},      {"entry", !table.entries.empty()},
      {"outcomes", !table.outcomes.empty()}, {"ordered", options.ordered},
      {"adjust", !options.adjust.empty()},   {"together", !options.together.empty()},
      {"tolerance", options.tolerance > 0}};
  for (const auto& [option, is_given] : given) {
    if (!is_given) continue;
    fail(Fault::option, "method '", method_of(options).name, "' cannot honour the option ",
         option_name(option), "; ", option_flag("method", "robust"), " can");
  }
}

}  // namespace gbfrs
