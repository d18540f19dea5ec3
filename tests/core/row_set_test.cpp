#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(samples)

BOOST_AUTO_TEST_CASE(a_whole_sample_has_the_rows_with_a_label_and_a_weight) {
  Table table = labelled(5, 2);
  BOOST_TEST(whole_table(table).rows.indices() == (Indices{0, 1, 2, 3, 4}));
  table.labels[4] = -1;
  table.weights = {4, 0, 2, 1, 4};
  const RowSet row_set = whole_table(table);
  BOOST_TEST(row_set.rows.indices() == (Indices{0, 2, 3}));
  BOOST_TEST(row_set.labels == (std::vector<Code>{0, 0, 1}));
  BOOST_TEST(row_set.weights == (std::vector<double>{1, 0.5, 0.25}));
  BOOST_TEST(row_set.subset({1, 2}).rows.indices() == (Indices{2, 3}));
  BOOST_TEST(row_set.subset({}).size() == 0);
}

BOOST_AUTO_TEST_CASE(a_row_is_found_whether_the_rows_are_listed_or_not) {
  const auto positions = [](const RowList& rows) {
    Indices found;
    for (Index row = -1; row < 5; ++row) found.push_back(rows.find(row));
    return found;
  };
  BOOST_TEST(positions(RowList::all(3)) == (Indices{-1, 0, 1, 2, -1, -1}));
  BOOST_TEST(positions(RowList(Indices{1, 3})) == (Indices{-1, -1, 0, -1, 1, -1}));
  BOOST_TEST(positions(RowList()) == Indices(6, -1));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
