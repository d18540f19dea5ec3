#include "target/label_noise.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {
namespace {

/// exp(sharpness * share) for each class, with a highest of 1.
void write_odds(const float* responses, Index classes, double sharpness, double* out) {
  for (Index c = 0; c < classes; ++c)
    out[c] = classes == 2 && c == 1 ? 1 - responses[0] : responses[c];
  const double highest = *std::max_element(out, out + classes);
  for (Index c = 0; c < classes; ++c)
    out[c] = std::exp(std::max(sharpness * (out[c] - highest), -200.0));
}

struct NoiseModel {
  double sharpness = 0;
  Numbers priors;  // a
  Numbers strays;  // e
  double log_likelihood = -HUGE_VAL;
};

class NoiseFit {
 public:
  NoiseFit(const Points<float>& predicted, const std::vector<Code>& labels, const Numbers& weights,
           Index classes)
      : predicted_(predicted),
        labels_(labels),
        weights_(weights.begin(), weights.begin() + predicted.rows()),
        sizes_(classes, 1),
        prevails_(classes) {
    for (Index i = 0; i < rows(); ++i)
      sizes_[labels[i]] += weights_[i];  // one more row keeps every label possible
    total_ = sum_of(sizes_);
    for (Index c = 0; c < classes; ++c) prevails_[c] = prevails_somewhere(c);
    constexpr double kLittle = 0.2;  // of the indicators' variance
    double errors = 0;
    for (Index k = 0; k < predicted.size(); ++k) {
      const Index i = k / predicted.cols();
      errors += (classes == 2 ? 2 : 1) * weights_[i] *
                std::pow(predicted.data()[k] - (labels[i] == k % predicted.cols() ? 1.0 : 0.0), 2);
    }
    overlap_ = errors > (1 - kLittle) * (total_ - dot(sizes_, sizes_) / total_);
  }

  double total() const { return total_; }
  double size(Index c) const { return sizes_[c]; }
  /// Whether the predictions explain so little that most rows could be of either class.
  bool overlap() const { return overlap_; }
  const std::vector<bool>& prevails() const { return prevails_; }

  /// The best of a grid of sharpnesses. Without `noisy`, e stays near 0.
  NoiseModel best(bool noisy) const {
    NoiseModel best;
    double highest = -HUGE_VAL;
    for (const double sharpness : {0.5, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0, 11.0, 16.0, 22.0}) {
      NoiseModel model = fitted(sharpness, noisy);
      // Where classes lie apart, a blunter model explains wrong labels about as well, and the
      // sharper is then taken. Where they overlap, that would pass the overlap off as wrong labels.
      const double as_likely = noisy && !overlap_ ? 1 : 0;
      if (model.log_likelihood <= highest - as_likely) continue;
      highest = std::max(highest, model.log_likelihood);
      best = std::move(model);
    }
    return best;
  }

 private:
  Index rows() const { return size_of(weights_); }
  Index classes() const { return size_of(sizes_); }

  /// Whether most of the rows that look most like the class carry its label.
  bool prevails_somewhere(Index c) const {
    Numbers unlike(rows());
    Index own = 0;
    for (Index i = 0; i < rows(); ++i) {
      unlike[i] = classes() == 2 ? (c == 0 ? -1 : 1) * predicted_(i, 0) : -predicted_(i, c);
      own += labels_[i] == c ? 1 : 0;
    }
    Indices likest = rising_places(unlike);
    likest.resize(std::min(own, std::max<Index>(5, own / 10)));
    double lead = 0;
    for (const Index i : likest) lead += labels_[i] == c ? weights_[i] : -weights_[i];
    return lead > 0;
  }

  /// Expectation-maximisation for a and e.
  NoiseModel fitted(double sharpness, bool noisy) const {
    constexpr int kRounds = 20;
    constexpr double kStraysAtFirst = 0.1;
    constexpr double kHardlyAny = 0.002;
    Numbers odds(rows() * classes());
    for (Index i = 0; i < rows(); ++i)
      write_odds(&predicted_(i, 0), classes(), sharpness, &odds[i * classes()]);
    NoiseModel model{
        sharpness, Numbers(classes(), 1),
        plus(Numbers(classes()), (noisy ? kStraysAtFirst : kHardlyAny) / total_, sizes_)};
    for (int round = 0; round < kRounds; ++round) {
      const double right_share = 1 - sum_of(model.strays);
      Numbers right(classes());
      Numbers stray(classes());
      Numbers expected(classes());
      model.log_likelihood = 0;
      for (Index i = 0; i < rows(); ++i) {
        const double* own = &odds[i * classes()];
        const Code label = labels_[i];
        double sum = 0;
        for (Index c = 0; c < classes(); ++c) sum += own[c] * model.priors[c];
        const double likelihood =
            right_share * model.priors[label] * own[label] / sum + model.strays[label];
        const double as_stray = weights_[i] * model.strays[label] / likelihood;
        stray[label] += as_stray;
        right[label] += weights_[i] - as_stray;
        const double part = (weights_[i] - as_stray) / sum;
        for (Index c = 0; c < classes(); ++c) expected[c] += part * own[c];
        if (round + 1 == kRounds) model.log_likelihood += weights_[i] * std::log(likelihood);
      }
      for (Index c = 0; c < classes(); ++c)
        model.priors[c] *= (right[c] + 1) / (model.priors[c] * expected[c] + 1);
      if (noisy) model.strays = shares_of_strays(stray);
    }
    return model;
  }

  Numbers shares_of_strays(Numbers counts) const {
    // So many imagined stray labels for each class follow the classes' sizes. Without them, the few
    // real ones would make a small class look suspect wherever it overlaps a large one.
    constexpr double kImaginedStrays = 20;
    // A class that prevails nowhere could take any number, and gets no more than the others' mean.
    double known = 0;
    for (Index c = 0; c < classes(); ++c) known += prevails_[c] ? counts[c] : 0;
    known /= static_cast<double>(
        std::max<Index>(1, std::count(prevails_.begin(), prevails_.end(), true)));
    for (Index c = 0; c < classes(); ++c)
      counts[c] = prevails_[c] ? counts[c] : std::min(counts[c], known);
    // Their share is as if twenty more rows had been seen, one of them a stray.
    const double share = (sum_of(counts) + 1) / (total_ + 20);
    counts =
        plus(std::move(counts), kImaginedStrays * static_cast<double>(classes()) / total_, sizes_);
    return plus(Numbers(classes()), share / sum_of(counts), counts);
  }

  const Points<float>& predicted_;
  const std::vector<Code>& labels_;
  Numbers weights_;
  Numbers sizes_;
  double total_ = 0;
  std::vector<bool> prevails_;
  bool overlap_ = false;
};

class ClassJudge : public LabelJudge {
 public:
  explicit ClassJudge(const NoiseFit& fit) : model_(fit.best(true)) {
    constexpr double kClearRise = 2;  // in log-likelihood: significant at 0.05 for one parameter
    constexpr double kFewRows = 20;   // a smaller class is not worth a warning
    const std::vector<bool>& prevails = fit.prevails();
    bool unclear = std::count(prevails.begin(), prevails.end(), true) < 2;
    if (unclear || fit.overlap()) {
      NoiseModel plain = fit.best(false);
      unclear = unclear || model_.log_likelihood - plain.log_likelihood < kClearRise;
      if (unclear) model_ = std::move(plain);
    }
    for (Code c = 0; c < size_of(prevails); ++c) {
      if (unclear || (!prevails[c] && fit.size(c) > kFewRows)) unclear_.push_back(c);
    }
  }

  Verdict judge(const float* responses, Code label, double /*value*/,
                double /*entry*/) const override {
    const Index classes = size_of(model_.priors);
    Numbers joint(classes);
    write_odds(responses, classes, model_.sharpness, joint.data());
    joint = times(std::move(joint), model_.priors);
    if (label < classes) joint[label] *= 1 + (1 - sum_of(model_.strays)) / model_.strays[label];
    const double wrong =
        label < classes ? std::clamp(1 - joint[label] / sum_of(joint), 0.0, 1.0) : 1;
    return {wrong, static_cast<Code>(std::max_element(joint.begin(), joint.end()) - joint.begin()),
            kMissing, wrong};
  }

  std::vector<Code> unclear_classes() const override { return unclear_; }

 private:
  NoiseModel model_;
  std::vector<Code> unclear_;
};

}  // namespace

std::unique_ptr<LabelJudge> class_judge(const Points<float>& predicted,
                                        const std::vector<Code>& labels, const Numbers& weights,
                                        Index classes) {
  return std::make_unique<ClassJudge>(NoiseFit(predicted, labels, weights, classes));
}

}  // namespace gbfrs
