"""Kinds of targets, the properties of rows, and the options for designed studies."""

from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pytest
import scipy.sparse

import gbfrs
from tables import CAUSES, outline, planted, planted_frame, survival


def test_numbers_are_judged_as_in_a_file() -> None:
    X, amount, sign = planted()
    assert gbfrs.select(X, sign).target == "class"
    assert gbfrs.select(X, sign, target="number").target == "number"
    selection = gbfrs.select(X, amount, features=2)
    assert selection.target == "number"
    assert {step.index: step.direction for step in selection.selected} == {1: 1, 4: -1}


@pytest.mark.parametrize("form", [list, tuple, pd.Series, pd.Categorical, pl.Series])
def test_a_row_without_a_label_is_left_out(form: Any) -> None:
    frame = planted_frame()
    selection = gbfrs.select(frame.drop(columns="kind"), form([None, *frame["kind"][1:]]))
    assert (selection.unlabeled_rows, sorted(selection.classes)) == (1, ["high", "low"])


def test_high_values_go_with_a_named_class() -> None:
    frame = planted_frame().assign(b=lambda frame: frame["b"] > 0)
    steps = {step.name: step for step in gbfrs.select(frame, "kind", features=2).selected}
    assert (steps["e"].high_class, steps["e"].high_level) == ("low", "")
    assert (steps["b"].high_class, steps["b"].high_level) == ("high", "true")


def test_survival_in_every_form() -> None:
    X, y = survival()
    expected = gbfrs.select(X, y, features=2)
    assert (expected.target, expected.label, set(expected.indices)) == ("survival", "days", CAUSES)
    words = np.where(y["died"], "relapse", "moved away")
    frame = pd.DataFrame(X).assign(days=y["days"])
    for selection in (
        gbfrs.select(X, y["days"], event=y["died"], features=2),
        gbfrs.select(X, y["days"], event=words, event_value="relapse", features=2),
        gbfrs.select(frame, "days", event=y["died"], features=2),
        gbfrs.select(
            frame.assign(how=words), "days", event="how", event_value="relapse", features=2
        ),
    ):
        assert outline(selection)[:2] == outline(expected)[:2]
    with pytest.raises(gbfrs.DataError, match="an event and then a time"):
        gbfrs.select(X, y[["days", "died"]])


@pytest.mark.parametrize("name", ["weights", "counts", "group", "entry"])
def test_a_property_of_rows_is_a_column_or_its_values(name: str) -> None:
    X, y = survival()
    values = (
        y["days"] / 2 if name == "entry" else np.arange(len(X)) % (40 if name == "group" else 3)
    )
    by_values = gbfrs.select(X, y, features=2, **{name: values})
    by_name = gbfrs.select(pd.DataFrame(X).assign(own=values), y, features=2, **{name: "own"})
    assert outline(by_values)[:2] == outline(by_name)[:2]
    assert outline(by_values)[:2] != outline(gbfrs.select(X, y, features=2))[:2]


def test_counts_are_repeated_rows() -> None:
    X, _, y = planted()
    counts = np.arange(len(X)) % 3
    repeated = gbfrs.select(X.repeat(counts, axis=0), y.repeat(counts))
    assert outline(gbfrs.select(X, y, counts=counts)) == outline(repeated)


def test_groups_stop_false_discoveries() -> None:
    random = np.random.default_rng(0)
    patient = np.arange(40).repeat(15)
    X = random.normal(size=(40, 20))[patient] + 0.1 * random.normal(size=(600, 20))
    y = random.integers(2, size=40)[patient]
    assert len(gbfrs.select(X, y, fdr=0.05).names) > 3
    assert gbfrs.select(X, y, fdr=0.05, group=[f"patient {i}" for i in patient]).names == []


def test_rows_in_time_order_stop_false_discoveries() -> None:
    random = np.random.default_rng(0)
    series = random.normal(size=(1000, 21))
    for row in range(1, len(series)):
        series[row] += 0.9 * series[row - 1]
    assert len(gbfrs.select(series, -1, fdr=0.05).names) > 3
    assert gbfrs.select(series, -1, fdr=0.05, ordered=True).names == []


def test_adjusting_leaves_what_a_feature_adds() -> None:
    X, amount, _ = planted()
    frame = pd.DataFrame({"age": X[:, 1], "echo": X[:, 1] + 0.3 * X[:, 0], "gene": X[:, 4]})
    assert "echo" in gbfrs.select(frame, amount, fdr=0.01).names
    assert gbfrs.select(frame, amount, fdr=0.01, adjust="age").names == ["gene"]
    methods = gbfrs.evaluate(frame, amount, adjust="age", folds=2).to_dict()["method"]
    assert "covariates" in methods


def test_dummies_are_chosen_together() -> None:
    X, _, _ = planted()
    shop = np.arange(len(X)) % 3
    frame = pd.DataFrame(X).join(pd.get_dummies(shop, prefix="shop", dtype=float))
    selection = gbfrs.select(frame, shop + 0.1 * X[:, 0], together="shop_*", features=1)
    assert sorted(selection.names) == ["shop_0", "shop_1", "shop_2"]


def test_several_outcomes() -> None:
    X, _, _ = planted()
    y = pd.DataFrame({"size": 100 * X[:, 1], "kind": np.where(X[:, 4] > 0, "up", "down")})
    selection = gbfrs.select(X, y, features=2)
    assert (selection.target, selection.outcomes) == ("several", ["size", "kind"])
    assert {step.index: step.outcomes for step in selection.selected} == {1: ["size"], 4: ["kind"]}
    assert selection.feature_count == 6
    by_name = gbfrs.select(pd.DataFrame(X).join(y), outcomes=["size", "kind"], features=2)
    assert outline(by_name) == outline(selection) == outline(gbfrs.select(X, dict(y), features=2))


def test_several_labels_of_a_sparse_table() -> None:
    X, _, _ = planted()
    labels = scipy.sparse.csr_array(X[:, [1, 4]] > 0)
    selection = gbfrs.select(scipy.sparse.csr_array(X), labels, features=2)
    assert (set(selection.indices), selection.outcomes) == (CAUSES, ["y1", "y2"])
