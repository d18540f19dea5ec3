// Figures of Xia, Lian, Sang, Wang and Gao, "GBFRS: Robust Fuzzy Rough Sets via Granular-ball
// Computing", from its tables of accuracy under class noise and under attribute noise.
#pragma once

#include <array>

#include "experiment.h"

namespace gbfrs::reproduce {

struct PublishedTable {
  const char* name;
  double accuracy;  ///< of GBFRS, without noise
};

/// Those of its ten tables that can be identified.
constexpr std::array<PublishedTable, 8> kIdentified{{{"audit-risk", 0.9908},
                                                     {"diabetes", 0.7350},
                                                     {"ionosphere", 0.7953},
                                                     {"lymphography", 0.8356},
                                                     {"parkinson-speech", 1.0},
                                                     {"wdbc", 0.9137},
                                                     {"wine", 0.9600},
                                                     {"zoo", 0.9500}}};

struct PublishedMeans {
  const char* method;
  std::array<double, kNoises.size()> accuracy;  ///< the mean over those eight tables
};

constexpr std::array<PublishedMeans, 6> kPublished{{
    {"paper", {0.898, 0.861, 0.800, 0.726, 0.693, 0.620, 0.581, 0.867}},
    {"fnrs", {0.698, 0.670, 0.627, 0.594, 0.530, 0.524, 0.446, kMissing}},
    {"handi", {0.903, 0.834, 0.760, 0.704, 0.638, 0.554, 0.535, 0.860}},
    {"far-fie", {0.794, 0.724, 0.682, 0.663, 0.598, 0.536, 0.520, 0.561}},
    {"fs-ndem", {0.735, 0.679, 0.642, 0.614, 0.569, 0.494, 0.466, 0.664}},
    {"frdmar", {0.797, 0.736, 0.680, 0.665, 0.598, 0.522, 0.504, 0.566}},
}};

}  // namespace gbfrs::reproduce
