"""Predicting."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from io import StringIO
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import gbfrs
from tables import planted, planted_frame, program, survival


@pytest.mark.parametrize("classes", [(10, 9), (True, False), ("b", "a"), (2.5, 0.5), ("07", "1")])
def test_classes_come_back_as_they_were_given(classes: tuple[object, object]) -> None:
    (X, _, sign), (new, _, new_sign) = planted(), planted(seed=1)
    model = gbfrs.fit(X, np.array(classes)[sign])
    assert model.classes.tolist() == sorted(np.array(classes).tolist())
    assert (model.predict(new) == np.array(classes)[new_sign]).mean() > 0.85
    shares = model.predict_proba(new)
    assert shares.sum(axis=1) == pytest.approx(1)
    assert (model.classes[shares.argmax(axis=1)] == model.predict(new)).all()


def test_a_number_and_a_risk() -> None:
    (X, amount, _), (new, new_amount, _) = planted(), planted(seed=1)
    model = gbfrs.fit(X, amount)
    assert np.mean((model.predict(new) - new_amount) ** 2) < 0.2 * new_amount.var()
    with pytest.raises(ValueError, match="no classes"):
        model.predict_proba(new)
    assert np.corrcoef(gbfrs.fit(*survival()).predict(new), new_amount)[0, 1] > 0.7


def test_several_outcomes() -> None:
    X, amount, sign = planted()
    model = gbfrs.fit(X, pd.DataFrame({"amount": amount, "sign": np.where(sign, "up", "down")}))
    assert (model.outcomes, model.targets) == (["amount", "sign"], ["number", "class"])
    predicted = model.predict(X)
    assert np.corrcoef(predicted[:, 0].astype(float), amount)[0, 1] > 0.9
    assert ((predicted[:, 1] == "up") == sign).mean() > 0.85
    assert [shares.shape for shares in model.predict_proba(X)] == [(300, 0), (300, 2)]


def test_columns_are_matched_by_name_through_every_door(tmp_path: Path) -> None:
    frame = planted_frame()
    model = gbfrs.fit(frame, selection=gbfrs.select(frame, "kind", method="frs", features=2))
    assert sorted(model.features) == ["b", "e"]
    expected = model.predict_proba(frame)
    shuffled = frame[["e", "a", "b"]]
    shuffled.to_csv(tmp_path / "new.csv", index=False)
    for door in (shuffled, pa.Table.from_pandas(shuffled), tmp_path / "new.csv"):
        assert model.predict_proba(door) == pytest.approx(expected)
    assert (model.predict_proba(frame.assign(tags=[[1]] * 300)) == expected).all()
    assert model.predict(frame[:0]).shape == (0,)
    with pytest.raises(ValueError, match="'b'"):
        model.predict(frame[["a", "e"]])


def test_a_matrix_of_another_width_is_refused() -> None:
    X, _, y = planted()
    model = pickle.loads(pickle.dumps(gbfrs.fit(np.c_[y, X], 0)))
    assert (model.predict(np.c_[y * np.nan, X]) == y).mean() > 0.85
    with pytest.raises(gbfrs.DataError, match="6 columns, but the model was fitted on 7"):
        model.predict(X)


def test_a_selection_brings_its_options() -> None:
    X, _, y = planted()
    options: Any = {"seed": 3, "class_weight": {0: 9, 1: 1}}
    in_two_steps = gbfrs.fit(X, y, selection=gbfrs.select(X, y, **options))
    assert (in_two_steps.predict_proba(X) == gbfrs.fit(X, y, **options).predict_proba(X)).all()


def test_gaps_and_unseen_levels_get_a_prediction() -> None:
    frame = planted_frame().assign(b=lambda frame: np.where(frame["b"] > 0, "up", "down"))
    model = gbfrs.fit(frame, "kind", features=2)
    new = pd.DataFrame({"b": ["sideways", None, "up"], "e": [-2, 2, np.nan]})
    assert model.predict(new).tolist() == ["high", "low", "high"]


def test_long_codes_stay_apart() -> None:
    _, _, y = planted()
    frame = pd.DataFrame({"code": 2**60 + y})
    assert (gbfrs.fit(frame, y, nominal="code").predict(frame) == y).all()
    assert (
        gbfrs.GbfrsClassifier().fit(y[:, None], 2**60 + y).predict(y[:, None]) == 2**60 + y
    ).all()


def test_a_model_is_saved_for_the_command_line(tmp_path: Path) -> None:
    frame = planted_frame()
    frame.to_csv(tmp_path / "table.csv", index=False)
    model = gbfrs.fit(tmp_path / "table.csv", "kind")
    model.save(tmp_path / "model")
    model.predict_file(tmp_path / "table.csv", tmp_path / "out.csv")
    printed = program("predict", tmp_path / "model", tmp_path / "table.csv")
    assert (tmp_path / "out.csv").read_text() == printed
    expected = pd.read_csv(StringIO(printed))
    for copy in (gbfrs.Model.load(tmp_path / "model"), pickle.loads(pickle.dumps(model))):
        assert copy.predict(frame).tolist() == expected["prediction"].tolist()
        assert copy.predict_proba(frame) == pytest.approx(expected[["p_high", "p_low"]], abs=1e-5)
    with pytest.raises(gbfrs.DataError):
        gbfrs.Model.from_bytes(model.to_bytes()[:-1])


def test_many_threads_share_a_model() -> None:
    X, amount, _ = planted()
    model = gbfrs.fit(X, amount)
    with ThreadPoolExecutor(4) as pool:
        parts = list(pool.map(model.predict, np.split(X, 10)))
    assert (np.concatenate(parts) == model.predict(X)).all()
