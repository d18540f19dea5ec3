// What each release has saved still opens, whole. Nothing here depends on what today's default
// method computes, except that it finds the planted causes.
#include <cmath>
#include <nlohmann/json.hpp>

#include "planted_files.h"

BOOST_AUTO_TEST_SUITE(saved_forms)
using namespace support;
using nlohmann::json;

const std::string kReleases = kSource + "/tests/compatibility/releases/";
constexpr int kSavedRows = 300;
constexpr int kScoredRows = 30;

/// Calls test(the table, the path of its files less their endings) for each release that has any.
template <class Test>
void for_each_saved(const Test& test) {
  int releases = 0;
  for (const auto& release : std::filesystem::directory_iterator(kReleases)) {
    if (!std::filesystem::exists(release.path() / "saved")) continue;
    ++releases;
    for (const std::string& kind : PlantedFile::kKinds) {
      const std::string stem = (release.path() / "saved" / kind).u8string();
      BOOST_TEST_CONTEXT(stem) { test(PlantedFile{kind}, stem); }
    }
  }
  BOOST_TEST(releases > 0);
}

template <class Handle, class Open>
Owned<Handle> opened(void (*release)(Handle*), Open open, const std::string& bytes) {
  return make(release, open, bytes_of(bytes), static_cast<int64_t>(bytes.size()));
}

template <class Write, class Handle>
std::string as_bytes(Write write, const Owned<Handle>& handle) {
  const auto bytes = array_from<uint8_t>(write, handle.get());
  return {bytes.begin(), bytes.end()};
}

/// The number's sample is smaller than its table.
Owned<gbfrs_summary> summary_of_rows(const PlantedFile& file, int first, int end) {
  const auto options =
      options_with({{"seed", "5"}, {"max_rows", file.kind == "number" ? "250" : "auto"}});
  auto summary = make(gbfrs_summary_free, gbfrs_summary_create, options.get());
  check(gbfrs_summary_add(summary.get(), file.dataset(first, end).get(), first, nullptr));
  return summary;
}

Owned<gbfrs_selection> selection_of(const Owned<gbfrs_summary>& summary, const Settings& settings) {
  return make(gbfrs_selection_free, gbfrs_summary_select, summary.get(),
              options_with(settings).get());
}

/// The scores and suggestions for some rows that the summary had, and for some that it never saw.
json scores_by(const Owned<gbfrs_scorer>& scorer, const PlantedFile& file) {
  json scores;
  for (const int first : {0, kSavedRows}) {
    const auto suspects =
        make(gbfrs_suspects_free, gbfrs_scorer_score, scorer.get(),
             file.dataset(first, first + kScoredRows).get(), int64_t{first == 0 ? 0 : -1}, nullptr);
    scores[first == 0 ? "seen" : "unseen"] = {
        {"scores", array_from<double>(gbfrs_suspects_scores, suspects.get())},
        {"suggested", array_from<int64_t>(gbfrs_suspects_suggested, suspects.get())},
        {"values", array_from<double>(gbfrs_suspects_suggested_values, suspects.get())}};
  }
  return json::parse(scores.dump());  // NaN becomes null
}

/// Every value of `stored` is in `now`, at the same place. `now` may have further keys.
void check_kept(const json& stored, const json& now, double tolerance) {
  const json values = stored.flatten();
  const json found = now.flatten();
  for (const auto& [place, value] : values.items()) {
    BOOST_TEST_CONTEXT(place) {
      BOOST_TEST_REQUIRE(found.contains(place));
      if (value.is_number_float() && found[place].is_number()) {
        const double expected = value;
        BOOST_TEST(std::abs(found[place].get<double>() - expected) <=
                   tolerance * std::max(1.0, std::abs(expected)));
      } else {
        BOOST_TEST(found[place].dump() == value.dump());
      }
    }
  }
}

void check_finds_causes(const Owned<gbfrs_summary>& summary, const PlantedFile& file) {
  const Names names = chosen_names(selection_of(summary, {{"features", "3"}}));
  BOOST_TEST(std::set(names.begin(), names.end()) == file.causes(),
             boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_selection_keeps_its_content) {
  for_each_saved([](const PlantedFile&, const std::string& stem) {
    const std::string saved = content_of(stem + "-selection.json");
    const auto selection = opened(gbfrs_selection_free, gbfrs_selection_load_bytes, saved);
    check_kept(json::parse(saved), json::parse(report_of(selection)), 0);
  });
}

/// The mean distance between the numbers at one place of two documents, over their mean size or 1.
double distance_at(const json& stored, const json& now, const char* rows, const char* what) {
  double distance = 0;
  double size = 0;
  for (std::size_t i = 0; i < stored[rows][what].size(); ++i) {
    const json& then = stored[rows][what][i];
    BOOST_TEST_REQUIRE(now[rows][what].at(i).is_null() == then.is_null());
    if (then.is_null()) continue;
    distance += std::abs(now[rows][what][i].get<double>() - then.get<double>());
    size += std::max(1.0, std::abs(then.get<double>()));
  }
  return size > 0 ? distance / size : 0;
}

// A scorer's bytes are its rows, to which each version fits its own model. So its verdicts are held
// to be near the stored ones, and to stay exactly as they are when it is saved again.
BOOST_AUTO_TEST_CASE(a_scorer_still_scores_also_when_saved_again) {
  for_each_saved([](const PlantedFile& file, const std::string& stem) {
    const json stored = json::parse(content_of(stem + "-scores.json"));
    const auto scorer =
        opened(gbfrs_scorer_free, gbfrs_scorer_from_bytes, content_of(stem + ".scorer"));
    const json now = scores_by(scorer, file);
    for (const char* rows : {"seen", "unseen"}) {
      BOOST_TEST(distance_at(stored, now, rows, "scores") < 0.25);
      for (const char* what : {"suggested", "values"})
        BOOST_TEST(distance_at(stored, now, rows, what) < 0.12);
    }
    const auto again =
        opened(gbfrs_scorer_free, gbfrs_scorer_from_bytes, as_bytes(gbfrs_scorer_to_bytes, scorer));
    BOOST_TEST(scores_by(again, file).dump() == now.dump());
  });
}

json predictions_by(const Owned<gbfrs_model>& model, const PlantedFile& file) {
  return array_from<double>(gbfrs_model_predict, model.get(),
                            file.dataset(kSavedRows, kSavedRows + kScoredRows).get(), nullptr);
}

BOOST_AUTO_TEST_CASE(a_model_keeps_its_predictions) {
  int models = 0;
  for_each_saved([&](const PlantedFile& file, const std::string& stem) {
    if (!std::filesystem::exists(stem + ".model")) return;  // version 1.1 had none
    ++models;
    const auto model =
        opened(gbfrs_model_free, gbfrs_model_from_bytes, content_of(stem + ".model"));
    check_kept(json::parse(content_of(stem + "-predictions.json")), predictions_by(model, file),
               1e-4);  // it sums in single precision
  });
  BOOST_TEST(models > 0);
}

BOOST_AUTO_TEST_CASE(a_summary_has_its_table_and_selects_the_causes) {
  for_each_saved([](const PlantedFile& file, const std::string& stem) {
    const auto summary =
        opened(gbfrs_summary_free, gbfrs_summary_from_bytes, content_of(stem + ".summary"));
    check_finds_causes(summary, file);
    const json stored = json::parse(content_of(stem + "-selection.json"));
    const auto selection = selection_of(summary, {});
    const json now = json::parse(report_of(selection));
    for (const char* place : {"/label", "/target", "/classes", "/rows", "/unlabeled_rows",
                              "/missing_cells", "/feature_count", "/options/seed",
                              "/options/max_rows", "/features/2/name", "/features/2/type"}) {
      BOOST_TEST(now.at(json::json_pointer(place)).dump() ==
                 stored.at(json::json_pointer(place)).dump());
    }
    const auto scorer =
        make(gbfrs_scorer_free, gbfrs_scorer_create, summary.get(), selection.get(), nullptr);
    BOOST_TEST(scores_by(scorer, file)["unseen"]["scores"].size() == kScoredRows);
  });
}

BOOST_AUTO_TEST_CASE(a_summary_merges_with_a_new_one_in_either_order) {
  for_each_saved([](const PlantedFile& file, const std::string& stem) {
    const auto whole = summary_of_rows(file, 0, 2 * kSavedRows);
    for (const bool into_saved : {true, false}) {
      auto into =
          opened(gbfrs_summary_free, gbfrs_summary_from_bytes, content_of(stem + ".summary"));
      auto other = summary_of_rows(file, kSavedRows, 2 * kSavedRows);
      if (!into_saved) into.swap(other);
      check(gbfrs_summary_merge(into.get(), other.get()));
      const auto merged = opened(gbfrs_summary_free, gbfrs_summary_from_bytes,
                                 as_bytes(gbfrs_summary_to_bytes, into));
      for (const char* what : {"rows", "features"}) {
        BOOST_TEST(count_from(gbfrs_summary_count, merged.get(), what) ==
                   count_from(gbfrs_summary_count, whole.get(), what));
      }
      check_finds_causes(merged, file);
    }
  });
}

// ./dev baseline runs this. It leaves alone what a release has saved already.
BOOST_AUTO_TEST_CASE(store, *boost::unit_test::disabled()) {
  const std::string version = gbfrs_version();
  const std::string folder = kReleases + version.substr(0, version.rfind('.')) + "/saved/";
  if (!std::filesystem::create_directories(folder)) return;
  for (const std::string& kind : PlantedFile::kKinds) {
    const PlantedFile file{kind};
    const auto summary = summary_of_rows(file, 0, kSavedRows);
    const auto selection = selection_of(
        summary, kind == "classes" ? Settings{{"fdr", "0.1"}, {"resamples", "4"}} : Settings{});
    const auto scorer =
        make(gbfrs_scorer_free, gbfrs_scorer_create, summary.get(), selection.get(), nullptr);
    cli::write_to(folder + kind + ".summary", as_bytes(gbfrs_summary_to_bytes, summary));
    cli::write_to(folder + kind + ".scorer", as_bytes(gbfrs_scorer_to_bytes, scorer));
    cli::write_to(folder + kind + "-selection.json", report_of(selection));
    cli::write_to(folder + kind + "-scores.json", scores_by(scorer, file).dump() + "\n");
    const auto model =
        make(gbfrs_model_free, gbfrs_summary_fit_model, summary.get(), selection.get(), nullptr);
    cli::write_to(folder + kind + ".model", as_bytes(gbfrs_model_to_bytes, model));
    cli::write_to(folder + kind + "-predictions.json", predictions_by(model, file).dump() + "\n");
  }
}

BOOST_AUTO_TEST_SUITE_END()
