// What the default method finds in tables with a known answer.
#include <cstdlib>
#include <numeric>
#include <set>

#include "planted.h"

namespace gbfrs::testing {
namespace {

using Row = std::vector<double>;

/// At this many rows and at ten times as many. GBFRS_TEST_SEEDS=N tries N tables of each size.
void at_two_sizes(Index rows, const std::function<void(Index, Random&)>& check) {
  const char* wanted = std::getenv("GBFRS_TEST_SEEDS");  // NOLINT(concurrency-mt-unsafe)
  const long seeds = wanted != nullptr ? std::strtol(wanted, nullptr, 10) : 1;
  for (long seed = 0; seed < seeds; ++seed) {
    for (const Index size : {rows, 10 * rows}) {
      Random random(seed, size);
      check(size, random);
    }
  }
}

std::vector<std::string> names_chosen(const Table& table) {
  std::vector<std::string> names;
  for (const Index feature : chosen_by(select_with(table)))
    names.push_back(table.columns[feature].name);
  return names;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(robust_finds)

BOOST_AUTO_TEST_CASE(xor_of_two_columns) {
  at_two_sizes(2000, [](Index rows, Random& random) {
    const auto rule = [](const Row& x) { return (x[7] > 0) != (x[31] > 0); };
    check_found(ruled_table(rows, 50, 0.1, random, rule), {7, 31}, 1);
  });
}

BOOST_AUTO_TEST_CASE(two_sums_a_square_and_a_product) {
  at_two_sizes(5000, [](Index rows, Random& random) {
    const auto rule = [](const Row& x) {
      return x[3] + x[20] + x[41] * x[41] + x[60] * x[99] > 0.8;
    };
    check_found(ruled_table(rows, 100, 0.2, random, rule), {3, 20, 41, 60, 99}, 2);
  });
}

BOOST_AUTO_TEST_CASE(a_checkerboard) {
  at_two_sizes(2000, [](Index rows, Random& random) {
    for (const Index squares : {3, 4}) {
      Table table = labelled(rows, 2);
      add_useless(table, 30, random);
      for (Index row = 0; row < rows; ++row) {
        const auto square = [&](Index c) {
          return static_cast<Code>(table.columns[c].cells.at(row) * static_cast<double>(squares));
        };
        table.labels[row] = (square(4) + square(17)) % 2;
      }
      flip_labels(table, 0.1, random);
      check_found(table, {4, 17}, 1);
    }
  });
}

BOOST_AUTO_TEST_CASE(xor_of_nominal_columns) {
  at_two_sizes(1000, [](Index rows, Random& random) {
    Table table = labelled(rows, 2);
    for (Index c = 0; c < 20; ++c) {
      add_levels(table, FeatureType::nominal, 4, [&](Index) { return random.below(4); });
    }
    for (Index row = 0; row < rows; ++row) {
      table.labels[row] =
          static_cast<Code>(table.columns[5].cells.at(row) + table.columns[11].cells.at(row)) % 2;
    }
    flip_labels(table, 0.1, random);
    check_found(table, {5, 11}, 1);
  });
}

BOOST_AUTO_TEST_CASE(xor_of_three_columns) {
  at_two_sizes(1500, [](Index rows, Random& random) {
    const auto rule = [](const Row& x) { return x[2] * x[17] * x[30] > 0; };
    check_found(ruled_table(rows, 40, 0.1, random, rule), {2, 17, 30}, 0);
  });
}

BOOST_AUTO_TEST_CASE(a_cause_behind_a_crowd_of_near_copies) {
  Random random(1);
  Table table =
      ruled_table(1000, 3, 0.1, random, [](const Row& x) { return x[0] + 0.7 * x[1] > 0; });
  for (Index copy = 0; copy < 400; ++copy) {
    add_numbers(table,
                [&](Index row) { return table.columns[0].cells.at(row) + 0.3 * normal(random); });
  }
  check_found(table, {1}, 1, {{"features", "2"}});
}

BOOST_AUTO_TEST_CASE(a_column_that_only_corrects_another) {
  Random random(2);
  Table table = ruled_table(600, 1000, 0.1, random, [](const Row& x) { return x[0] > 0; });
  rewrite_column(table, 0,
                 [&](Index row, double x) { return x + 1.5 * table.columns[777].cells.at(row); });
  check_found(table, {0, 777}, 0);
}

BOOST_AUTO_TEST_CASE(a_number_that_follows_the_small_difference_of_two_columns) {
  for (Index seed = 0; seed < 5; ++seed) {
    Random random(seed);
    Table table = ruled_table(200, 20, 0, random, [](const Row&) { return false; });
    const auto x = [&](Index column, Index row) { return table.columns[column].cells.at(row); };
    set_numbers(table, [&](Index row) { return x(0, row) + 0.7 * x(1, row) + normal(random); });
    rewrite_column(table, 1, [&](Index row, double own) { return x(0, row) + 0.15 * own; });
    check_found(table, {0, 1}, 2);
  }
}

BOOST_AUTO_TEST_CASE(gaps_that_tell) {
  Random random(3);
  Table table = ruled_table(600, 20, 0.1, random, [](const Row& x) { return x[0] > 0; });
  const auto gap = [&](Index row) {
    return random.uniform() < (table.labels[row] == 1 ? 0.1 : 0.7);
  };
  rewrite_column(table, 0, [&](Index /*row*/, double x) { return x + normal(random); });
  add_numbers(table, [&](Index row) { return gap(row) ? kMissing : normal(random); });
  add_numbers(table, [&](Index row) { return gap(row) ? kMissing : 1; });
  add_levels(table, FeatureType::nominal, 3,
             [&](Index row) { return gap(row) ? -1 : random.below(3); });
  Run run(options_of({}));
  check_found(finish_table(table, run.options, run.for_each()), {0, 20, 21, 22}, 0);
}

BOOST_AUTO_TEST_CASE(half_a_pair_is_not_taken_where_the_other_half_has_no_room) {
  Random random(4);
  Table table = ruled_table(3000, 2, 0, random, [](const Row& x) { return x[0] * x[1] > 0; });
  add_numbers(table, [&](Index row) { return normal(random) + 0.9 * table.labels[row]; });
  for (const char* limit : {"features", "max_features"}) {
    check_found(table, {2}, 0, {{limit, "1"}});
    check_found(table, {0, 1}, 0, {{limit, "2"}});
  }
}

BOOST_AUTO_TEST_CASE(a_rare_flag_has_relevance_even_if_the_sample_misses_it) {
  Random random(5);
  Table table =
      ruled_table(20000, 1, 0, random, [&](const Row&) { return random.uniform() < 0.1; });
  for (Index flag = 0; flag < 30; ++flag) {
    add_numbers(table, [&](Index row) {
      return table.labels[row] == 1 && random.uniform() < 0.008 ? 1 : 0;
    });
  }
  const Selection selection = select_with(table, {{"max_rows", "500"}});
  for (Index c = 1; c <= 30; ++c) BOOST_CHECK_GT(selection.features[c].relevance, 0);
}

BOOST_AUTO_TEST_CASE(a_class_of_three_percent) {
  at_two_sizes(2000, [](Index rows, Random& random) {
    const auto corner = [](const Row& x) { return x[2] > 0.94 && x[9] > 0.94; };
    check_found(ruled_table(rows, 30, 0, random, corner), {2, 9}, 2);

    // Beside two large classes, which other columns tell apart.
    Table table = ruled_table(rows, 30, 0.1, random, [](const Row& x) { return x[0] + x[1] > 0; });
    table.classes.emplace_back("rare");
    for (Index row = 0; row < rows; row += 33) table.labels[row] = 2;
    for (const Index c : {12, 25}) {
      rewrite_column(table, c,
                     [&](Index row, double x) { return table.labels[row] == 2 ? x + 2 : x; });
    }
    check_found(table, {0, 1, 12, 25}, 2);
  });
}

BOOST_AUTO_TEST_CASE(through_wild_values_and_skew) {
  at_two_sizes(600, [](Index rows, Random& random) {
    Table table =
        ruled_table(rows, 30, 0.1, random, [](const Row& x) { return x[0] + x[1] + x[2] > 0; });
    rewrite_column(table, 0, [](Index row, double x) { return row == 17 ? 999999 : x; });
    rewrite_column(table, 1, [](Index /*row*/, double x) { return std::exp(4 * x); });
    rewrite_column(table, 2, [](Index row, double x) { return row % 25 == 0 ? -9999 : x; });
    check_found(table, {0, 1, 2}, 2);
  });
}

BOOST_AUTO_TEST_CASE(neither_many_levels_nor_empty_cells_look_good) {
  at_two_sizes(600, [](Index rows, Random& random) {
    Table table = ruled_table(rows, 6, 0.15, random, [](const Row& x) { return x[0] + x[1] > 0; });
    add_levels(table, FeatureType::nominal, 60, [&](Index) { return random.below(60); });
    add_numbers(table, [&](Index row) { return row % 20 == 0 ? normal(random) : kMissing; });
    check_found(table, {0, 1}, 1);
    const Indices chosen = chosen_by(select_with(table));
    BOOST_CHECK_LT(*std::max_element(chosen.begin(), chosen.end()), 6);
  });
}

BOOST_AUTO_TEST_CASE(a_weak_feature_that_only_a_large_table_reveals) {
  Random random(5);
  const Table table = ruled_table(300000, 12, 0.1, random, [&](const Row& x) {
    return x[0] + x[1] + 0.05 * x[8] + normal(random) > 0;
  });
  check_found(table, {0, 1, 8}, 1);
  BOOST_CHECK_GT(select_with(table).sampled_rows, 0);
}

BOOST_AUTO_TEST_CASE(many_weak_causes_are_kept_as_far_as_chance_cannot_give_them) {
  Random random(6);
  const Table table = ruled_table(3000, 100, 0.1, random, [](const Row& x) {
    return std::accumulate(x.begin(), x.begin() + 30, 0.0) > 0;
  });
  // Each correlates with the label by 0.8 * sqrt(2 / (30 pi)), which is 6.4 standard errors.
  const Indices chosen = chosen_by(select_with(table));
  const auto causes = std::count_if(chosen.begin(), chosen.end(), [](Index c) { return c < 30; });
  BOOST_CHECK_GE(causes, 29);
  BOOST_CHECK_LE(size_of(chosen), causes + 1);
}

BOOST_AUTO_TEST_CASE(strong_causes_on_few_rows_are_kept_after_the_vote_is_sure) {
  Random random(7);
  Table table = labelled(100, 2);
  for (Index row = 0; row < 100; ++row) table.labels[row] = static_cast<Code>(row % 2);
  // Each cause is 6 standard errors from chance, and four of them leave the vote little to gain.
  for (Index c = 0; c < 1000; ++c) {
    add_numbers(table,
                [&](Index row) { return normal(random) + (c < 8 ? 1.6 * table.labels[row] : 0); });
  }
  check_found(table, first_indices(8), 1);
}

BOOST_AUTO_TEST_CASE(a_column_that_the_balls_happen_to_split_on_does_not_join_an_xor) {
  Index spare = 0;
  for (Index seed = 0; seed < 10; ++seed) {
    Random random(seed);
    Table table = labelled(1500, 2);
    for (Index c = 0; c < 40; ++c) add_numbers(table, [&](Index) { return random.below(2); });
    for (Index row = 0; row < table.rows; ++row)
      table.labels[row] = table.columns[0].cells.at(row) != table.columns[1].cells.at(row) ? 1 : 0;
    flip_labels(table, 0.1, random);
    spare += size_of(chosen_by(select_with(table))) - 2;
  }
  BOOST_CHECK(spare == 0 || spare == 1);
}

BOOST_AUTO_TEST_CASE(useless_features_that_fill_a_given_size_get_their_true_scores) {
  Random random(7);
  const Table table = ruled_table(3000, 40, 0.1, random, [](const Row& x) { return x[0] > x[1]; });
  const Selection filled = select_with(table, {{"features", "12"}});
  std::vector<std::string> names;
  for (const Step& step : filled.selected) names.push_back(filled.features[step.feature].name);
  BOOST_REQUIRE_EQUAL(std::set(names.begin(), names.end()).size(), 12U);
  BOOST_CHECK_EQUAL(filled.selected[0].feature + filled.selected[1].feature, 1);
  // Included features are each put to the vote; only the pilot's trust may differ a little.
  const Selection voted = select_with(table, {{"features", "12"}, {"include", join(names, ",")}});
  for (Index i = 0; i < 12; ++i)
    BOOST_CHECK_SMALL(filled.selected[i].dependency - voted.selected[i].dependency, 0.01);
}

BOOST_AUTO_TEST_CASE(the_bound_on_rows_is_reported_and_can_be_lifted) {
  Random random(6);
  const Table table = ruled_table(3000, 8, 0.1, random, [](const Row& x) { return x[4] > x[6]; });
  BOOST_CHECK_SMALL(
      static_cast<double>(select_with(table, {{"max_rows", "500"}}).sampled_rows - 500), 2.0);
  BOOST_CHECK_EQUAL(select_with(table, {{"max_rows", "all"}}).sampled_rows, 0);
  for (const char* bound : {"500", "all"}) check_found(table, {4, 6}, 1, {{"max_rows", bound}});
}

BOOST_AUTO_TEST_CASE(the_same_whatever_the_order_units_and_class_codes) {
  at_two_sizes(400, [](Index rows, Random& random) {
    const auto rule = [](const Row& x) { return x[0] + x[1] * x[2] + 0.5 * x[3] > 0; };
    for (Table table : {ruled_table(rows, 25, 0.15, random, rule), example_table("wdbc")}) {
      const std::vector<std::string> expected = names_chosen(table);
      random.shuffle(table.columns);
      for (Index c = 0; c < size_of(table.columns); ++c) {
        const double unit = (c % 3 == 0 ? -1 : 1) * std::exp(5 * normal(random));
        const double offset = 100 * normal(random);
        rewrite_column(table, c, [&](Index /*row*/, double x) { return unit * (x + offset); });
      }
      for (Code& label : table.labels) label = 1 - label;
      BOOST_TEST(names_chosen(table) == expected, boost::test_tools::per_element());
    }
  });
}

BOOST_AUTO_TEST_CASE(weights_decide_which_rows_and_classes_count) {
  Random random(7);
  // The first column decides in the first half of the rows, the second in the other.
  Index row = 0;
  Table table = ruled_table(1000, 6, 0, random, [&](const Row& x) { return x[row++ / 500] > 0; });
  for (const Index half : {0, 1}) {
    table.weights.assign(1000, 0.02);
    std::fill_n(table.weights.begin() + 500 * half, 500, 1);
    check_found(table, {half}, 0, {{"features", "1"}});
  }
  // Each column singles out one class.
  Table classes = labelled(900, 3);
  for (const Code c : {0, 1, 2}) {
    add_numbers(classes,
                [&](Index i) { return normal(random) + (classes.labels[i] == c ? 3 : 0); });
  }
  check_found(classes, {1}, 0, {{"features", "1"}, {"class_weight", "c1=4"}});
  check_found(classes, {2}, 0, {{"features", "1"}, {"class_weight", "c2=4"}});
}

BOOST_AUTO_TEST_CASE(warnings_of_chance_and_of_leaks) {
  at_two_sizes(300, [](Index rows, Random& random) {
    Table table =
        ruled_table(rows, 40, 0, random, [&](const Row&) { return random.below(2) == 0; });
    const Selection arbitrary = select_with(table);
    BOOST_CHECK(warns(arbitrary.warnings, "better than chance"));
    BOOST_REQUIRE_EQUAL(arbitrary.selected.size(), 1U);
    // Chance gains about 0.2 / sqrt(rows), of the ln(0.65 / 0.5) = 0.26 that there is to gain.
    BOOST_CHECK_LT(arbitrary.selected.front().dependency, 2 * 0.2 / std::sqrt(rows) / 0.26);
    add_numbers(table, [&](Index row) { return table.labels[row] + 0.9 * random.uniform(); });
    const Selection leaking = select_with(table);
    BOOST_CHECK(warns(leaking.warnings, "'x41' alone predicts"));
    BOOST_CHECK(chosen_by(leaking) == Indices{40});
  });
  for (const char* name : {"wine", "wdbc"})
    BOOST_CHECK(select_with(example_table(name)).warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_copy_stands_in_and_is_not_chosen_too) {
  at_two_sizes(500, [](Index rows, Random& random) {
    Table table =
        ruled_table(rows, 8, 0.1, random, [](const Row& x) { return 2 * x[0] + x[1] > 0; });
    add_numbers(table, [&](Index row) {
      return 0.1 * normal(random) - 3 * table.columns[0].cells.at(row);
    });
    const Selection selection = select_with(table);
    const Step& first = selection.selected.front();
    BOOST_REQUIRE_EQUAL(first.stand_ins.size(), 1U);
    BOOST_CHECK_EQUAL(first.feature + first.stand_ins.front().feature, 8);
    BOOST_CHECK_GT(first.stand_ins.front().similarity, 0.99);
    BOOST_CHECK_EQUAL(selection.selected.at(1).feature, 1);
  });
}

BOOST_AUTO_TEST_CASE(a_given_size_takes_the_causes_first_and_an_exact_copy_last) {
  Random random(1);
  Table table = ruled_table(1000, 8, 0.1, random, [](const Row& x) { return 2 * x[0] + x[1] > 0; });
  add_numbers(table,
              [&](Index row) { return table.columns[0].cells.at(row) + normal(random) / 20; });
  add_numbers(table, [&](Index row) { return 1 - 3 * table.columns[1].cells.at(row); });
  std::vector<int> causes;
  for (const Step& step : select_with(table, {{"features", "10"}}).selected) {
    causes.push_back(step.feature % 8 < 2 ? static_cast<int>(step.feature % 8) : -1);
  }
  BOOST_CHECK(causes[0] == 0 && causes[1] == 1 && causes[9] == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
