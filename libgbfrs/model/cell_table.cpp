#include "model/cell_table.h"

namespace gbfrs {

namespace {

/// One response in the bins of one granule. Its sums are replaced by what is fitted to them.
struct GranuleBins {
  float& sum(Index bin) const { return sums[bin * stride]; }

  void fit_line(const std::vector<float>& values, double mean, double size,
                double shrinkage) const {
    double middle = 0;
    for (Index bin = 0; bin < count && size > 0; ++bin) middle += sizes[bin] * values[bin] / size;
    double cross = 0;
    double spread = shrinkage;
    for (Index bin = 0; bin < count; ++bin) {
      cross += (values[bin] - middle) * sum(bin);
      spread += (values[bin] - middle) * (values[bin] - middle) * sizes[bin];
    }
    for (Index bin = 0; bin < count; ++bin)
      sum(bin) = static_cast<float>(mean + cross / spread * (values[bin] - middle));
  }

  void fit_steps(const std::vector<std::uint16_t>& runs, double mean, double shrinkage) const {
    for (Index begin = 0, end = 0; begin < count; begin = end) {
      double size = shrinkage;
      double total = shrinkage * mean;
      for (; end < count && runs[end] == runs[begin]; ++end) {
        size += sizes[end];
        total += sum(end);
      }
      for (Index bin = begin; bin < end; ++bin) sum(bin) = static_cast<float>(total / size);
    }
  }

  float* sums;
  Index stride;
  const float* sizes;
  Index count;
};

}  // namespace

CellTable::CellTable(const Cover& cover, const BinnedColumn& column, const Cut& cut,
                     const ResidualMatrix& residuals, const std::vector<float>& weights,
                     Index fitted, const MethodConstants& constants)
    : granules_(cover.granule_of_row(cut.depth).data()),
      codes_(column.codes.data()),
      bins_(column.bins()),
      values_(cover.granules(cut.depth) * bins_ * residuals.cols()) {
  std::vector<float> sizes(cover.granules(cut.depth) * bins_);
  for_width(residuals.cols(), [&](auto width) {
    for (Index i = 0; i < fitted; ++i) {
      const Index cell = cell_of(i);
      const float weight = weights[i];
      sizes[cell] += weight;
      for (Index c = 0; c < width; ++c)
        values_[cell * width + c] += weight * residuals.data()[i * width + c];
    }
  });

  const Index width = residuals.cols();
  for (Index first = 0; first < size_of(sizes); first += bins_) {
    for (Index c = 0; c < width; ++c) {
      const GranuleBins bins{&values_[first * width + c], width, &sizes[first], bins_};
      double size = 0;
      double total = 0;
      for (Index bin = 0; bin < bins_; ++bin) {
        size += bins.sizes[bin];
        total += bins.sum(bin);
      }
      const double mean = total / (size + constants.shrinkage);
      cut.resolution == Cut::kLine
          ? bins.fit_line(column.values, mean, size, constants.shrinkage)
          : bins.fit_steps(column.resolutions[cut.resolution], mean, constants.shrinkage);
    }
  }
  for (float& value : values_) value *= static_cast<float>(constants.learning_rate);
}

double CellTable::change_of_loss(const ResidualMatrix& residuals, const std::vector<float>& weights,
                                 Index first) const {
  return for_width(residuals.cols(), [&](auto width) {
    double change = 0;
    for (Index i = first; i < residuals.rows(); ++i) {
      const float* step = &values_[cell_of(i) * width];
      float own = 0;
      for (Index c = 0; c < width; ++c)
        own += step[c] * (step[c] - 2 * residuals.data()[i * width + c]);
      change += weights[i] * own;
    }
    return change;
  });
}

void CellTable::subtract_from(ResidualMatrix& residuals) const {
  for_width(residuals.cols(), [&](auto width) {
    for (Index i = 0; i < residuals.rows(); ++i) {
      const float* step = &values_[cell_of(i) * width];
      for (Index c = 0; c < width; ++c) residuals.data()[i * width + c] -= step[c];
    }
  });
}

}  // namespace gbfrs
