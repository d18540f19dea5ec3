#include "constants/constants.h"

namespace gbfrs {

const std::vector<NamedConstant>& named_constants() {
  static const std::vector<NamedConstant> all = {
      {"farthest", &MethodConstants::farthest, 4},
      {"least_inner_spread", &MethodConstants::least_inner_spread, 0.4},
      {"fence", &MethodConstants::fence, 5},
      {"most_hazard", &MethodConstants::most_hazard, 4},
      {"clear_deviate", &MethodConstants::clear_deviate, 3.5},
      {"bins_advantage", &MethodConstants::bins_advantage, 2},
      {"slab_width", &MethodConstants::slab_width, 4},
      {"imagined_nulls", &MethodConstants::imagined_nulls, 20},
      {"link_log_odds", &MethodConstants::link_log_odds, 3.3},
      {"false_alarms", &MethodConstants::false_alarms, 0.004},
      {"unseen_strength", &MethodConstants::unseen_strength, 12},
      {"sharpness", &MethodConstants::sharpness, 3.6},
      {"size_power", &MethodConstants::size_power, 0.8},
      {"number_sharpness", &MethodConstants::number_sharpness, 12},
      {"floor", &MethodConstants::floor, 0.7},
      {"similarity_width", &MethodConstants::similarity_width, 6},
      {"gain_per_r_squared", &MethodConstants::gain_per_r_squared, 0.45},
      {"survival_gain_per_r_squared", &MethodConstants::survival_gain_per_r_squared, 0.15},
      {"shrinkage", &MethodConstants::shrinkage, 10},
      {"learning_rate", &MethodConstants::learning_rate, 0.5},
      {"standard_errors", &MethodConstants::standard_errors, 2},
      {"rows_for_equal_say", &MethodConstants::rows_for_equal_say, 3000},
      {"relevance_weight", &MethodConstants::relevance_weight, 0.025},
      {"relevance_per_wrong", &MethodConstants::relevance_per_wrong, 0.2},
      {"residual_weight", &MethodConstants::residual_weight, 0.1},
      {"chance_gain", &MethodConstants::chance_gain, 0.2},
      {"feature_cost", &MethodConstants::feature_cost, 1},
      {"unseen_gain", &MethodConstants::unseen_gain, 10},
      {"dependency_by_chance", &MethodConstants::dependency_by_chance, 24},
  };
  return all;
}

const MethodConstants& default_constants() {
  static const MethodConstants values = [] {
    MethodConstants usual{};
    for (const NamedConstant& constant : named_constants()) usual.*constant.member = constant.value;
    return usual;
  }();
  return values;
}

}  // namespace gbfrs
