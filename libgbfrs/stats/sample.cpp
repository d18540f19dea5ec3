#include "stats/sample.h"

#include <algorithm>
#include <numeric>

#include "base/pages.h"
#include "kernels/panel.h"

namespace gbfrs {
namespace {

Index row_bound(const RowSet& row_set, const Options& options) {
  if (options.is("max_rows", "all")) return row_set.size();
  if (!options.is("max_rows", "auto")) return options.integer("max_rows");
  constexpr Index kMostCells = Index{1} << 26U;
  return std::clamp<Index>(kMostCells / (size_of(row_set.features) + 1), 4096, 32768);
}

}  // namespace

FloatColumns::FloatColumns(Index rows, Index columns) : rows_(rows), stride_(padded(rows)) {
  // Columns a power of two apart would all compete for the same few cache lines.
  if (stride_ % 256 == 0) stride_ += kBlock;
  values_ = allocate_items<float>(stride_ * columns);
}

float* FloatColumns::open(Index column) {
  float* values = values_.get() + column * stride_;
  std::fill(values + rows_, values + stride_, 0.0F);
  return values;
}

Sample::Sample(const RowSet& row_set, Run& run)
    : classes(row_set.classes()),
      class_weights(gbfrs::class_weights(row_set, run.options, true)),
      scales(row_set.features.size()) {
  RowDraw draw =
      draw_rows(row_set.labels, classes, row_bound(row_set, run.options), Random(run.seed()));
  run.progress.poll();
  positions = std::move(draw.positions);
  Indices rows;
  for (const Index position : positions) {
    const Code label = row_set.labels[position];
    rows.push_back(row_set.rows[position]);
    labels.push_back(label);
    weights.push_back(row_set.weight(position) * class_weights[label] * draw.expansion[label]);
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight *= static_cast<double>(size()) / total;

  // Neighbouring columns of a row-major table share cache lines, so a task takes several.
  const Index batch = std::max<Index>(std::min<Index>(8, size_of(scales) / 8 + 1), 16384 / size());
  const auto for_columns = [&](bool nominal_only, const auto& use) {
    run.workers.for_chunks(size_of(scales), batch, [&](Index begin, Index end, int worker) {
      Vector cells(size());
      for (Index slot = begin; slot < end; ++slot) {
        const Column& source = row_set.table->columns[row_set.features[slot]];
        if (nominal_only && source.type != FeatureType::nominal) continue;
        source.cells.gather(rows.data(), size(), cells.data());
        if (scales[slot].levels() == nullptr) {
          scales[slot] = StandardScale(source, cells.data(), size());
        }
        use(slot, cells.data());
        if (size() > 4096) run.workers.checkpoint(worker);
      }
    });
  };
  for_columns(true, [](Index /*slot*/, const double* /*cells*/) {});  // their widths come first
  for (Index slot = 0; slot < size_of(scales); ++slot) {
    layout.add(row_set.features[slot], scales[slot].width());
  }
  columns = FloatColumns(size(), layout.coordinates());
  for_columns(false, [&](Index slot, const double* cells) { write(slot, cells, size(), columns); });
}

void Sample::write(Index slot, const double* cells, Index count, FloatColumns& target) const {
  for (Index c = 1; c < layout.width(slot); ++c) target.open(layout.first(slot) + c);
  scales[slot].apply(cells, count, 0, target.open(layout.first(slot)), target.stride());
}

std::vector<const float*> Sample::columns_of(const Indices& slots) const {
  std::vector<const float*> found;
  for (const Index coordinate : layout.coordinates_of(slots)) found.push_back(columns[coordinate]);
  return found;
}

}  // namespace gbfrs
