"""The estimators."""

import pickle
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import scipy.sparse
import sklearn
from sklearn.base import clone
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV, GroupKFold, cross_validate
from sklearn.pipeline import make_pipeline
from sklearn.utils import estimator_checks

import gbfrs
from gbfrs import GbfrsClassifier, GbfrsRegressor, GbfrsSelector
from tables import CAUSES, outline, planted, planted_frame, survival

WEIGHTS_ARE_NO_COUNTS = (
    "sample_weight says how much a row matters. Taken for repeats, survey or class weights would "
    "make chance look significant, so repeats have the argument counts"
)
EXPECTED_FAILURES = {
    "check_sample_weight_equivalence_on_dense_data": WEIGHTS_ARE_NO_COUNTS,
    "check_sample_weight_equivalence_on_sparse_data": WEIGHTS_ARE_NO_COUNTS,
}


@pytest.mark.parametrize("kind", [GbfrsSelector, GbfrsClassifier, GbfrsRegressor])
def test_check_estimator(kind: Any) -> None:
    results = estimator_checks.check_estimator(
        kind(), expected_failed_checks=EXPECTED_FAILURES, on_fail=None, on_skip=None
    )
    failed = {one["check_name"]: one["exception"] for one in results if one["status"] == "failed"}
    assert failed == {}
    assert sum(one["status"] == "passed" for one in results) > 40
    estimator_checks.check_dataframe_column_names_consistency(kind.__name__, kind())


@pytest.mark.filterwarnings("ignore:X (does not have valid|has) feature names")
@pytest.mark.parametrize(
    "check",
    [
        "check_set_output_transform",
        "check_set_output_transform_pandas",
        "check_set_output_transform_polars",
        "check_global_output_transform_pandas",
        "check_global_set_output_transform_polars",
        "check_get_feature_names_out_error",
        "check_transformer_get_feature_names_out",
        "check_transformer_get_feature_names_out_pandas",
    ],
)
def test_checks_of_output_and_names(check: str) -> None:
    getattr(estimator_checks, check)("GbfrsSelector", GbfrsSelector())


def test_the_defaults_are_the_librarys() -> None:
    X, _, y = planted()
    assert GbfrsSelector().fit(X, y).selection_.options == gbfrs.select(X, y).options
    assert "max_features : default='all'\n" in str(GbfrsSelector.__doc__)


def test_the_selector_keeps_the_causes() -> None:
    X, y = survival()
    selector = pickle.loads(pickle.dumps(clone(GbfrsSelector(fdr=0.001)).fit(X, y)))
    assert selector.get_feature_names_out().tolist() == ["x1", "x4"]
    assert (selector.transform(X) == X[:, [1, 4]]).all()
    assert scipy.sparse.issparse(selector.transform(scipy.sparse.csr_array(X)))
    assert set(np.argsort(selector.pvalues_)[:2]) == set(np.argsort(selector.scores_)[4:]) == CAUSES


@pytest.mark.parametrize("form", [pd.DataFrame, pl.DataFrame, pa.table])
def test_frames_keep_their_types(form: Any) -> None:
    frame = planted_frame().assign(a=pd.date_range("2024", periods=300), c=["u", "v", None] * 100)
    y = frame.pop("kind")
    X = form(frame.assign(b=pd.Categorical(np.where(frame["b"] > 0, "up", "down"))))
    selector = GbfrsSelector(features=2).fit(X, y)
    assert selector.get_feature_names_out().tolist() == ["b", "e"]
    assert selector.transform(X)[:, 1].tolist() == frame["e"].tolist()
    if form is not pa.table:
        library = "pandas" if form is pd.DataFrame else "polars"
        assert selector.set_output(transform=library).transform(X).equals(X[["b", "e"]])


def test_an_empty_selection_keeps_the_rows() -> None:
    frame = planted_frame().assign(d=pd.Timestamp("2024")).set_axis(range(1, 301))
    selector = GbfrsSelector(fdr=1e-9).set_output(transform="pandas")
    assert selector.fit_transform(frame[["a", "d"]], frame["kind"]).equals(frame[[]])


def test_a_matrix_has_places_and_no_names() -> None:
    X, _, y = planted()
    assert GbfrsSelector(include=[0], features=1).fit(X, y).get_support(True).tolist() == [0]
    with pytest.raises(gbfrs.OptionError, match="give the column's place"):
        GbfrsSelector(exclude=["x1"]).fit(X, y)


def test_a_grid_search_over_a_pipeline() -> None:
    X, _, y = planted()
    pipeline = make_pipeline(GbfrsSelector(), LogisticRegression())
    search = GridSearchCV(pipeline, {"gbfrsselector__features": [1, 2]}, cv=3).fit(X, y)
    assert set(search.best_estimator_[0].get_support(indices=True)) == CAUSES


def test_weights_and_groups_are_routed() -> None:
    X, _, y = planted()
    weights, groups = 0.5 + np.arange(300) % 3, np.arange(300) // 5
    with sklearn.config_context(enable_metadata_routing=True):
        pipeline = make_pipeline(
            GbfrsSelector().set_fit_request(sample_weight=True, groups=True),
            LogisticRegression()
            .set_fit_request(sample_weight=False)
            .set_score_request(sample_weight=True),
        )
        folds = cross_validate(
            pipeline,
            X,
            y,
            cv=GroupKFold(2),
            params={"sample_weight": weights, "groups": groups},
            error_score="raise",
            return_estimator=True,
            return_indices=True,
        )
    for fitted, rows in zip(folds["estimator"], folds["indices"]["train"], strict=True):
        expected = gbfrs.select(X[rows], y[rows], weights=weights[rows], group=groups[rows])
        assert outline(fitted[0].selection_) == outline(expected)


@pytest.mark.parametrize("kind", [GbfrsClassifier, GbfrsRegressor])
def test_counts_are_repeated_rows(kind: Any) -> None:
    X, _, y = planted()
    counts = np.arange(300) % 3
    repeated = kind().fit(X.repeat(counts, axis=0), y.repeat(counts))
    assert kind().fit(X, y, counts=counts).predict(X) == pytest.approx(repeated.predict(X))


def test_a_property_comes_from_one_place() -> None:
    frame = planted_frame().assign(w=2.0)
    y = frame.pop("kind")
    assert not GbfrsSelector(weights="w", features=6).fit(frame, y).get_support()[-1]
    with pytest.raises(gbfrs.OptionError, match="weights='w'"):
        GbfrsSelector(weights="w").fit(frame, y, sample_weight=frame["w"])
    with pytest.raises(TypeError, match="a value for each row, not 2"):
        GbfrsSelector().fit(frame, y, sample_weight=2)


def test_the_classifier_is_the_librarys_model() -> None:
    frame = planted_frame()
    y = frame.pop("kind").where(np.arange(300) > 0)
    classifier = GbfrsClassifier().fit(frame, y)
    assert classifier.classes_.tolist() == ["high", "low"]
    assert (classifier.predict_proba(frame) == gbfrs.fit(frame, y).predict_proba(frame)).all()
    with pytest.warns(UserWarning, match="feature names"):
        assert (classifier.predict(frame.to_numpy()) == classifier.predict(frame)).all()


def test_a_class_that_stands_for_no_row_is_never_predicted() -> None:
    X, _, y = planted()
    y[:5] = -1
    classifier = GbfrsClassifier().fit(X, y, counts=y >= 0)
    assert classifier.classes_.tolist() == [-1, 0, 1]
    assert (classifier.predict_proba(X)[:, 0] == 0).all() and classifier.score(X, y) > 0.85


def test_the_regressor_takes_whole_numbers_and_several_outcomes() -> None:
    X, amount, _ = planted()
    y = np.c_[amount, X[:, 0]].round()
    regressor = GbfrsRegressor().fit(X, y)
    assert regressor.model_.targets == ["number", "number"] and regressor.score(X, y) > 0.7
    with pytest.raises(gbfrs.DataError, match="survival"):
        regressor.fit(*survival())
