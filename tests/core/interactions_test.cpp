// The screen for interactions and its kernels, on tables with a known answer.
#include "screen/interactions/interactions.h"

#include <set>

#include "kernels/kernels.h"
#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

using SlotSets = std::set<Indices>;

Interactions screened(const Table& table, const Settings& settings = {}) {
  Run run(options_of(settings));
  const Summary summary = summarize(whole_table(table), run);
  return screen_interactions(Sample(summary, run), first_indices(size_of(table.columns)), run,
                             {default_constants().false_alarms});
}

void check_interactions(const Table& table, const SlotSets& expected) {
  SlotSets found;
  std::string shown;
  for (const Interaction& interaction : screened(table).found) {
    found.insert(interaction.slots);
    shown += " |";
    for (const Index slot : interaction.slots) shown += concat(' ', slot);
  }
  BOOST_CHECK_MESSAGE(found == expected, table.rows << " rows, found" << shown);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(interactions)

BOOST_AUTO_TEST_CASE(every_instruction_set_counts_bits_as_the_definition_does) {
  // The second group has more words than a byte can count for.
  const BitGroups groups{3, {1, 41, 43}, {32, 1280, 64}};
  constexpr Index kWords = 43;
  constexpr Index kRows = kWords * kWordBits;
  Random random(1);
  std::vector<std::int32_t> order(kRows);
  for (Index i = 0; i < kRows; ++i) order[i] = static_cast<std::int32_t>(i);
  random.shuffle(order);
  Eigen::ArrayXXf cells =
      Eigen::ArrayXXf::NullaryExpr(kRows, 20, [&] { return static_cast<float>(normal(random)); });
  cells.col(1) =
      (cells.col(0).abs() > 0.5F).select(0, Eigen::ArrayXf::Ones(kRows));  // its opposite
  const Eigen::ArrayXXd signs = 1 - 2 * (cells(order, Eigen::all).abs() > 0.5F).cast<double>();
  const auto within = [&](Index g, Index a, Index b) {
    const Index first = g == 0 ? 0 : groups.word_ends[g - 1] * kWordBits;
    const auto rows = signs.middleRows(first, static_cast<Index>(groups.rows[g]));
    return ((rows.col(a) - rows.col(a).mean()) * rows.col(b)).sum();
  };
  const auto pooled = [&](Index a, Index b) {
    return (within(0, a, b) + within(1, a, b) + within(2, a, b)) / kRows;
  };
  for (const Kernels* set : available_kernels()) {
    Panel<BitWord> panel(cells.cols(), kWords);
    Panel<float> moments(cells.cols(), groups.count + 1);
    std::vector<BitWord> bits(kWords);
    std::vector<float> out(padded(cells.cols()));
    for (Index c = cells.cols() - 1; c >= 0; --c) {
      set->bits.pack_bits(&cells(0, c), order.data(), kWords, 0.5F, true, bits.data());
      set->bits.bit_moments(bits.data(), groups, out.data());
      panel.set(c, bits.data());
      moments.set(c, out.data());
    }
    const float largest = set->bits.covariance_contrasts(
        bits.data(), groups, panel.block(0), moments.block(0), panel.blocks(), out.data());
    BOOST_CHECK_EQUAL(largest, *std::max_element(out.begin(), out.end()));
    for (Index c = 0; c < cells.cols(); ++c) {
      double between = 0;
      for (Index g = 0; g < groups.count; ++g) {
        between += groups.rows[g] * std::pow(within(g, 0, c) / groups.rows[g] - pooled(0, c), 2);
      }
      BOOST_CHECK_SMALL(out[c] - between / pooled(0, 0) / pooled(c, c), 2e-3);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_product_among_thousands_of_columns) {
  Random random(2);
  const Table table =
      ruled_table(400, 3000, 0.1, random, [](const RowCells& x) { return x[7] * x[2998] > 0; });
  check_interactions(table, {{7, 2998}});
  BOOST_CHECK_EQUAL(screened(table).paired, 3000);
  BOOST_CHECK(!screened(table).triples);
}

BOOST_AUTO_TEST_CASE(few_rows_cut_the_screen_short) {
  Random random(3);
  const Table table = ruled_table(40, 1100, 0, random, [](const RowCells& x) { return x[0] > 0; });
  BOOST_CHECK_EQUAL(screened(table).paired, 1024);
}

BOOST_AUTO_TEST_CASE(parity_of_three_flags_and_of_unequal_flags) {
  Random random(4);
  Table table = labelled(1500, 2);
  for (Index c = 0; c < 40; ++c) {
    add_numbers(table, [&](Index) { return random.uniform() < (c < 20 ? 0.5 : 0.15) ? 1 : 0; });
  }
  relabel(table, [](const RowCells& x) { return std::lround(x[1] + x[8] + x[19]) % 2; });
  flip_labels(table, 0.1, random);
  check_interactions(table, {{1, 8, 19}});
  BOOST_CHECK(screened(table).triples);
  relabel(table, [](const RowCells& x) { return std::lround(x[3] + x[30]) % 2; });
  flip_labels(table, 0.1, random);
  check_interactions(table, {{3, 30}});
}

BOOST_AUTO_TEST_CASE(genotypes_that_act_only_through_their_joint_cells) {
  Random random(12);
  Table table = labelled(1600, 2);
  for (Index c = 0; c < 20; ++c) add_numbers(table, [&](Index) { return random.below(3); });
  // A Latin square: neither column has a margin, and their product has no trend.
  relabel(table, [&](const RowCells& x) {
    return random.uniform() < (std::lround(x[4] + x[13]) % 3 == 1 ? 0.62 : 0.38) ? 1 : 0;
  });
  check_interactions(table, {{4, 13}});
}

BOOST_AUTO_TEST_CASE(a_checkerboard_on_which_the_halves_say_nothing) {
  Random random(5);
  Table table = labelled(600, 2);
  add_useless(table, 60, random);
  relabel(table, [](const RowCells& x) { return (Index(4 * x[4]) + Index(4 * x[17])) % 2; });
  flip_labels(table, 0.1, random);
  check_interactions(table, {{4, 17}});
}

BOOST_AUTO_TEST_CASE(nominal_columns_and_many_classes) {
  Random random(6);
  Table table = labelled(1500, 5);
  for (Index c = 0; c < 20; ++c) {
    add_levels(table, FeatureType::nominal, 5, [&](Index) { return random.below(5); });
  }
  relabel(table, [](const RowCells& x) { return std::lround(x[5] + x[11]) % 5; });
  flip_labels(table, 0.1, random);
  check_interactions(table, {{5, 11}});
}

BOOST_AUTO_TEST_CASE(a_rare_class_and_sparse_columns) {
  Random random(7);
  const auto rare = [&](const RowCells& x) { return x[2] * x[9] > 0 && random.uniform() < 0.06; };
  check_interactions(ruled_table(5000, 30, 0, random, rare), {{2, 9}});

  Table table = ruled_table(4000, 10, 0, random, [](const RowCells&) { return false; });
  add_numbers(table, [&](Index) { return random.uniform() < 0.05 ? 1 + random.uniform() : 0; });
  relabel(table, [&](const RowCells& x) { return x[10] > 0 ? Index{x[3] > 0} : random.below(2); });
  check_interactions(table, {{3, 10}});
}

BOOST_AUTO_TEST_CASE(weights_decide_which_rows_count) {
  Random random(8);
  Index row = 0;
  Table table = ruled_table(1200, 12, 0.05, random, [&](const RowCells& x) {
    return (row++ < 600 ? x[0] * x[1] : x[2] * x[3]) > 0;
  });
  table.weights.assign(1200, 0.01);
  std::fill_n(table.weights.begin() + 600, 600, 1);
  check_interactions(table, {{2, 3}});
}

BOOST_AUTO_TEST_CASE(numbers_and_survival_times) {
  // Causes may also interact by the spread that one of them gives to the target.
  const auto check_product_leads = [](const Table& table) {
    const std::vector<Interaction> all = screened(table).found;
    BOOST_CHECK(all.at(0).slots == (Indices{4, 5}));
    for (const Interaction& found : all) {
      for (const Index slot : found.slots) BOOST_CHECK(slot == 0 || slot == 4 || slot == 5);
    }
  };
  Random random(9);
  Table table = normal_table(2000, 30, random);
  set_numbers(table, [&](const RowCells& x) { return x[0] + x[4] * x[5] + normal(random); });
  check_product_leads(table);
  // The column that drives the censoring scales the residuals of every cause.
  table = normal_table(6000, 12, random);
  set_survival(
      table, random, [](const RowCells& x) { return x[0] + x[4] * x[5]; },
      [](const RowCells& x) { return 2 * x[7]; });
  check_product_leads(table);
}

BOOST_AUTO_TEST_CASE(a_useless_column_gains_nothing_from_a_relevant_one) {
  Random random(10);
  for (const Index classes : {2, 6}) {
    // One class is rare. The first columns give it away by their mean, spread and rare values.
    Table table = labelled(1000, classes);
    for (Code& label : table.labels) {
      label = random.uniform() < 0.04 ? 0 : static_cast<Code>(1 + random.below(classes - 1));
    }
    const auto rare = [&](Index row) { return table.labels[row] == 0; };
    add_numbers(table, [&](Index row) { return normal(random) + 3 * table.labels[row]; });
    add_numbers(table, [&](Index row) { return normal(random) * (rare(row) ? 20 : 1); });
    add_numbers(table, [&](Index row) { return random.uniform() < (rare(row) ? 0.9 : 0.01); });
    add_hard_nulls(table, 90, random);
    for (const Interaction& found : screened(table).found) BOOST_CHECK_LE(found.slots.back(), 2);
  }
}

BOOST_AUTO_TEST_CASE(the_same_on_any_threads_and_in_any_order_of_columns) {
  Random random(11);
  Table table = ruled_table(3000, 50, 0.1, random, [](const RowCells& x) {
    return x[0] * x[1] + x[20] * x[21] + 2 * x[30] * x[31] * x[32] > 0;
  });
  const std::vector<Interaction> expected = screened(table).found;
  BOOST_REQUIRE_EQUAL(expected.size(), 3U);
  std::reverse(table.columns.begin(), table.columns.end());
  const std::vector<Interaction> found = screened(table, {{"threads", "3"}}).found;
  BOOST_REQUIRE_EQUAL(found.size(), 3U);
  for (Index i = 0; i < 3; ++i) {
    BOOST_CHECK_EQUAL(found[i].slots.front(), 49 - expected[i].slots.back());
    BOOST_CHECK_CLOSE(found[i].association.deviate, expected[i].association.deviate, 1e-3);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
