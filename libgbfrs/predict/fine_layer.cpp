#include "predict/fine_layer.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/cell_table.h"
#include "predict/saved_values.h"

namespace gbfrs {
namespace {

/// Budgets of work, which also bound the time of a prediction: the covers, the corrections tried in
/// each, the features that compete for those, and the responses that are worth correcting.
constexpr Index kMostStages = 64;
constexpr Index kTriesInStage = 8;
constexpr Index kCompeting = 24;
constexpr Index kMostCorrectedResponses = 128;
/// The fit ends after so many covers in a row without a gain.
constexpr Index kStagesInVain = 4;

constexpr Index kBoosters = SampleRows::kFolds;

Index runs_in(const FeatureBins& bins, Index resolution) {
  return resolution == Cut::kLine ? 2 : Index{bins.resolutions[resolution].back()} + 1;
}

}  // namespace

class FineLayer::Fit {
 public:
  Fit(const FitRows& rows, const std::vector<BinnedColumn>& columns, Points<float>& out_of_fold,
      Run& run)
      : rows_(rows),
        sample_(rows.sample),
        columns_(columns),
        out_of_fold_(out_of_fold),
        run_(run),
        weights_(rows.weights.begin(), rows.weights.end()),
        random_(run.seed(), 1) {
    ResidualMatrix residuals = rows.responses;
    for (Index k = 0; k < residuals.size(); ++k) residuals.data()[k] -= out_of_fold.data()[k];
    for (Index b = 0; b < kBoosters; ++b) {
      Booster& booster = boosters_.emplace_back(Booster{residuals, weights_, weights_});
      for (Index i = 0; i < sample_.size(); ++i)
        (sample_.fold_of(i) == b ? booster.fitted : booster.held_out)[i] = 0;
    }
    for (Index r = 0; r < residuals.cols(); ++r) {
      Numbers response(sample_.size());
      for (Index i = 0; i < sample_.size(); ++i) response[i] = rows.responses(i, r);
      response = centered(std::move(response), rows.weights);
      total_ += dot(times(response, response), rows.weights);
    }
    for (const Index slot : rows.slots)
      importance_.push_back(sample_.marginals[slot].strength +
                            1 / static_cast<double>(sample_.size()));
  }

  /// Returns a stage without corrections if none gains.
  Stage next_stage() {
    Stage stage;
    const std::vector<Axis> axes = random_axes(all_axes(), random_);
    for (const Axis& axis : axes) {
      stage.axes.push_back(static_cast<const BinnedColumn*>(axis.bins) - columns_.data());
      stage.stretches.push_back(axis.stretch);
    }
    const Cover cover =
        axes.empty() ? Cover(sample_.size()) : Cover(axes, sample_.size(), random_, run_.workers);

    gains_.set(held_out_residuals(), weights_, sample_.constants);
    const Indices features = competing_features();
    std::vector<Cut> cuts(features.size());
    Numbers losses(cuts.size());
    run_.workers.for_each(size_of(features), [&](Index i, int /*worker*/) {
      cuts[i] = gains_.best(cover, columns_[features[i]], sample_.size());
      losses[i] = -cuts[i].gain;
    });
    Indices order = rising_places(losses);
    order.resize(std::min<Index>(size_of(order), kTriesInStage));
    for (const Index i : order) {
      if (cuts[i].gain <= 0) break;
      if (!try_correction(cover, features[i], cuts[i], stage)) continue;
      if (cuts[i].depth != Cover::kWhole) stage.centers = cover.centers;
    }
    for (Correction& correction : stage.corrections) {
      if (stage.centers.empty()) correction.granule_of_ball.resize(1);
    }
    return stage;
  }

  void finish() {
    for (Index i = 0; i < sample_.size(); ++i) {
      for (Index r = 0; r < out_of_fold_.cols(); ++r)
        out_of_fold_(i, r) = rows_.responses(i, r) - boosters_[sample_.fold_of(i)].residuals(i, r);
    }
  }

 private:
  struct Booster {
    ResidualMatrix residuals;
    std::vector<float> fitted;    // the rows' weights, with 0 in its fold
    std::vector<float> held_out;  // with 0 in the others
  };

  /// Levels are placed by their mean response, so that those of few rows would give these away.
  std::vector<Axis> all_axes() const {
    constexpr Index kRowsInLevel = 20;
    std::vector<Axis> axes;
    for (Index f = 0; f < size_of(columns_); ++f) {
      const BinnedColumn& column = columns_[f];
      const bool levels = sample_.scales[rows_.slots[f]].levels() != nullptr;
      if (levels && static_cast<double>(column.bins() * kRowsInLevel) > sample_.effective_size())
        continue;
      axes.push_back(
          {&column, column.codes.data(), static_cast<float>(std::sqrt(std::sqrt(importance_[f])))});
    }
    return axes;
  }

  /// The more important a feature is, the more often it is among them.
  Indices competing_features() {
    Numbers keys;
    for (const double importance : importance_)
      keys.push_back(random_.uniform() / std::sqrt(importance));
    Indices features = rising_places(keys);
    features.resize(std::min(size_of(features), kCompeting));
    return features;
  }

  /// Those of many classes are projected as the search's are.
  ResidualMatrix held_out_residuals() const {
    const Points<float>& directions = sample_.target->stratum_means;
    const Index responses = rows_.responses.cols();
    const bool projected = responses > directions.cols();
    const float unit = 1 / std::sqrt(static_cast<float>(directions.cols()));
    ResidualMatrix all = ResidualMatrix::Zero(sample_.size(), directions.cols());
    for (Index i = 0; i < sample_.size(); ++i) {
      const float* own = &boosters_[sample_.fold_of(i)].residuals(i, 0);
      for (Index r = 0; r < responses; ++r) {
        if (!projected) all(i, r) = own[r];
        for (Index c = 0; projected && c < all.cols(); ++c)
          all(i, c) += unit * own[r] * directions(r, c);
      }
    }
    return all;
  }

  bool try_correction(const Cover& cover, Index feature, const Cut& cut, Stage& stage) {
    const BinnedColumn& column = columns_[feature];
    std::vector<std::optional<CellTable>> tables(kBoosters);
    Numbers changes(kBoosters);

    run_.workers.for_each(kBoosters, [&](Index b, int /*worker*/) {
      const Booster& booster = boosters_[b];
      tables[b].emplace(cover, column, cut, booster.residuals, booster.fitted, sample_.size(),
                        sample_.constants);
      changes[b] = tables[b]->change_of_loss(booster.residuals, booster.held_out, 0);
    });
    if (!(sum_of(changes) < 0)) return false;
    run_.workers.for_each(kBoosters, [&](Index b, int /*worker*/) {
      tables[b]->subtract_from(boosters_[b].residuals);
    });
    importance_[feature] -= sum_of(changes) / total_;

    Correction& kept = stage.corrections.emplace_back(Correction{feature, cut.resolution, {}, {}});
    for (Index ball = 0; ball < cover.granules(Cover::kBalls); ++ball) {
      kept.granule_of_ball.push_back(static_cast<std::uint8_t>(cut.depth == Cover::kWhole ? 0
                                                               : cut.depth == Cover::kGroups
                                                                   ? cover.group_of_ball[ball]
                                                                   : ball));
    }
    for (const std::optional<CellTable>& table : tables)
      add_share(*table, column, cover.granules(cut.depth), kept);
    return true;
  }

  /// Adds a booster's share of the mean. Its table has a value for each bin.
  void add_share(const CellTable& table, const FeatureBins& bins, Index granules,
                 Correction& kept) const {
    const Index responses = rows_.responses.cols();
    const Index runs = runs_in(bins, kept.resolution);
    kept.values.resize(granules * runs * responses);
    for (Index k = 0; k < granules * responses; ++k) {
      const auto of_bin = [&](Index bin) {
        return table.values()[(k / responses * bins.bins() + bin) * responses + k % responses] /
               kBoosters;
      };
      float* const out = &kept.values[k / responses * runs * responses + k % responses];
      if (kept.resolution == Cut::kLine) {
        const Index last =
            std::max_element(bins.values.begin(), bins.values.end()) - bins.values.begin();
        const float slope =
            last == 0 ? 0 : (of_bin(last) - of_bin(0)) / (bins.values[last] - bins.values[0]);
        out[0] += of_bin(0) - slope * bins.values[0];
        out[responses] += slope;
        continue;
      }
      const std::vector<std::uint16_t>& run_of = bins.resolutions[kept.resolution];
      for (Index bin = 0; bin < bins.bins(); ++bin) {
        if (bin == 0 || run_of[bin] != run_of[bin - 1]) out[run_of[bin] * responses] += of_bin(bin);
      }
    }
  }

  const FitRows& rows_;
  const Sample& sample_;
  const std::vector<BinnedColumn>& columns_;
  Points<float>& out_of_fold_;
  Run& run_;
  std::vector<float> weights_;
  Random random_;
  std::vector<Booster> boosters_;
  double total_ = 1e-30;  // the responses' sum of squares
  Numbers importance_;    // of each feature: its relevance, and the share that it has corrected
  CellGains gains_;
};

FineLayer::FineLayer(const FitRows& rows, const std::vector<BinnedColumn>& columns,
                     Points<float>& out_of_fold, Run& run) {
  if (columns.empty() || rows.responses.cols() > kMostCorrectedResponses) return;
  Fit fit(rows, columns, out_of_fold, run);
  for (Index in_vain = 0; size_of(stages_) < kMostStages && in_vain < kStagesInVain;) {
    Stage stage = fit.next_stage();
    in_vain = stage.corrections.empty() ? in_vain + 1 : 0;
    if (in_vain == 0) stages_.push_back(std::move(stage));
  }
  fit.finish();
}

void FineLayer::add_predictions(const std::vector<CodedFeature>& features,
                                const std::uint16_t* bins, Index count, Index responses,
                                float* out) const {
  std::uint8_t balls[kPredictedRows];
  std::vector<Axis> axes;
  for (const Stage& stage : stages_) {
    axes.clear();
    for (Index a = 0; a < size_of(stage.axes); ++a)
      axes.push_back({&features[stage.axes[a]].bins(), bins + stage.axes[a] * kPredictedRows,
                      stage.stretches[a]});
    std::fill_n(balls, count, 0);
    if (!stage.centers.empty()) find_nearest_balls(axes, stage.centers, 0, count, balls);
    for (const Correction& correction : stage.corrections) {
      const FeatureBins& own = features[correction.feature].bins();
      const std::uint16_t* codes = bins + correction.feature * kPredictedRows;
      const std::uint8_t* granules = correction.granule_of_ball.data();
      const float* values = correction.values.data();
      const Index runs = runs_in(own, correction.resolution);
      for_width(responses, [&](auto width) {
        if (correction.resolution == Cut::kLine) {
          for (Index i = 0; i < count; ++i) {
            const float* line = values + granules[balls[i]] * runs * width;
            for (Index r = 0; r < width; ++r)
              out[i * width + r] += line[r] + line[width + r] * own.values[codes[i]];
          }
          return;
        }
        const std::uint16_t* run_of = own.resolutions[correction.resolution].data();
        for (Index i = 0; i < count; ++i) {
          const float* cell = values + (granules[balls[i]] * runs + run_of[codes[i]]) * width;
          for (Index r = 0; r < width; ++r) out[i * width + r] += cell[r];
        }
      });
    }
  }
}

void FineLayer::transfer(Archive& archive, const std::vector<CodedFeature>& features,
                         Index responses) {
  const std::size_t stages = archive.size(stages_.size());
  for (std::size_t s = 0; s < stages; ++s) {
    Stage& stage = archive.reading() ? stages_.emplace_back() : stages_[s];
    archive(stage.axes, stage.stretches, stage.centers);
    const Index balls = stage.centers.empty()
                            ? 1
                            : size_of(stage.centers) / std::max<Index>(1, size_of(stage.axes));
    archive.require(
        all_below(stage.axes, size_of(features)) && stage.stretches.size() == stage.axes.size() &&
        balls <= 256 &&
        (stage.centers.empty() || size_of(stage.centers) == balls * size_of(stage.axes)) &&
        all_finite(stage.stretches) && all_finite(stage.centers));
    const std::size_t corrections = archive.size(stage.corrections.size());
    for (std::size_t c = 0; c < corrections; ++c) {
      Correction& one = archive.reading() ? stage.corrections.emplace_back() : stage.corrections[c];
      archive(one.feature, one.resolution, one.granule_of_ball, one.values);
      archive.require(one.feature >= 0 && one.feature < size_of(features));
      const FeatureBins& bins = features[one.feature].bins();
      archive.require(one.resolution == Cut::kLine
                          ? !bins.values.empty()
                          : one.resolution >= 0 && one.resolution < size_of(bins.resolutions));
      const Index granules = size_of(one.values) / (runs_in(bins, one.resolution) * responses);
      archive.require(size_of(one.granule_of_ball) == balls &&
                      all_below(one.granule_of_ball, granules) && all_finite(one.values));
    }
  }
}

}  // namespace gbfrs
