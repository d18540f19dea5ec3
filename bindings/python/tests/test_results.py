"""Results give what the command line gives, as Python's values."""

import json
import pickle
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

import gbfrs
from tables import WINE, outline, planted, planted_frame, program


def test_a_selection_is_the_command_lines(tmp_path: Path) -> None:
    selection = gbfrs.select(WINE, fdr=0.1, resamples=3)
    flags = ("select", WINE, "--fdr", 0.1, "--resamples", 3)
    assert repr(selection) == program(*flags, "--save", tmp_path / "saved.json").rstrip()
    saved = json.loads((tmp_path / "saved.json").read_text())
    for step, expected in zip(selection.selected, saved["selected"], strict=True):
        for key in ("name", "index", "type", "relevance", "score", "p_value"):
            assert getattr(step, key) == expected[key]
    features = selection.all_features.to_pandas()
    for key in ("name", "relevance", "frequency", "p_value", "adjusted_p_value"):
        assert features[key].tolist() == [feature[key] for feature in saved["features"]]
    assert selection.report("features").count("\n") == 1 + len(features)
    assert set(features["name"][features["selected"]]) == set(selection.names)
    assert outline(gbfrs.Selection.load(tmp_path / "saved.json")) == outline(selection)


def test_a_saved_selection_applies_to_a_file(tmp_path: Path) -> None:
    selection = gbfrs.select(WINE, features=2)
    selection.save(tmp_path / "größe.json")
    selection.apply(WINE, tmp_path / "chosen.csv")
    assert (tmp_path / "chosen.csv").read_text() == program("apply", tmp_path / "größe.json", WINE)
    assert selection.report("csv", tmp_path / "report") == (tmp_path / "report").read_text()
    assert selection.p_values is None and selection.frequencies is None


def test_the_options_of_a_selection_repeat_it() -> None:
    frame = planted_frame().rename(columns={"b": "b,\\c"})
    selection = gbfrs.select(frame, "kind", exclude=["b,\\c"], prune=True, seed=2**62)
    assert selection.options["exclude"] == ["b,\\c"]
    assert outline(gbfrs.select(frame, **selection.options)) == outline(selection)


def results() -> dict[str, Any]:
    frame = planted_frame(80).rename(columns={"b": "<script>"})
    return {
        "selection": gbfrs.select(frame, "kind", features=2),
        "suspects": gbfrs.suspects(frame, "kind"),
        "evaluation": gbfrs.evaluate(frame, "kind", folds=2),
        "balls": gbfrs.balls(frame, "kind"),
    }


@pytest.mark.parametrize(("name", "result"), results().items())
def test_a_result_is_a_frame_and_shows_in_a_notebook(name: str, result: Any) -> None:
    frame = result.to_pandas()
    assert result.to_polars().shape == frame.shape and len(frame) > 1
    page = ElementTree.fromstring(result._repr_html_())
    assert len(page.findall("table/tbody/tr")) == min(len(frame), 30)
    assert (page.find("{*}svg") is None) == (name == "suspects")
    assert page.find(".//{*}script") is None
    if name == "balls":
        with pytest.raises(TypeError, match="pickle"):
            pickle.dumps(result)
    else:
        pd.testing.assert_frame_equal(pickle.loads(pickle.dumps(result)).to_pandas(), frame)


def test_an_empty_selection_is_an_empty_frame() -> None:
    X, _, y = planted()
    selection = gbfrs.select(X[:, [0, 2]], y, fdr=1e-6)
    assert selection.names == [] and selection.to_pandas().empty
    assert ElementTree.fromstring(selection._repr_html_()).findall("table/tbody/tr") == []


def test_an_evaluation_is_the_command_lines() -> None:
    evaluation = gbfrs.evaluate(WINE, folds=2, label_noise=[0, 0.2], methods="robust")
    flags = ("--folds", 2, "--label-noise", "0,0.2", "--format", "json")
    expected = json.loads(program("evaluate", WINE, *flags))
    assert (evaluation.folds, evaluation.rows, len(evaluation.feature_names)) == (2, 178, 13)
    for entry, other in zip(evaluation.entries, expected["entries"], strict=True):
        assert entry.frequencies.tolist() == other["frequencies"]
        for key in ("method", "label_noise", "accuracy", "auc", "baseline_accuracy"):
            assert getattr(entry, key) == other[key]


def test_suspects_are_the_flipped_labels(tmp_path: Path) -> None:
    X, amount, y = planted()
    flipped = np.argsort(amount)[[10, 25, 40]]
    y[flipped] = 1
    every = gbfrs.suspects(X, y)
    assert every.rows.tolist() == list(range(len(X))) and (every.labels == y).all()
    worst = gbfrs.suspects(X, y, worst=3)
    assert set(worst.rows) == set(flipped) and worst.suggested.tolist() == [0, 0, 0]
    assert worst.scores.tolist() == sorted(every.scores, reverse=True)[:3]

    pd.DataFrame({"y": y}).join(pd.DataFrame(X).add_prefix("c")).to_csv(tmp_path / "t", index=False)
    streamed = gbfrs.suspects(tmp_path / "t", selection=gbfrs.select(tmp_path / "t", "y"), worst=3)
    assert set(streamed.rows) == set(flipped)
    assert (streamed.to_dict()["line"] == streamed.rows + 2).all()


def test_suspects_of_a_number_and_of_a_gap() -> None:
    X, amount, _ = planted()
    amount[7], amount[8] = amount[7] + 9, np.nan
    found = gbfrs.suspects(X, amount, worst=len(X))
    assert (found.rows[0], found.labels[0], len(found.rows)) == (7, amount[7], len(X) - 1)
    assert found.suggested[0] == pytest.approx(amount[7] - 9, abs=1.5)


def test_suspects_say_when_they_cannot_tell() -> None:
    X, _, y = planted()
    with pytest.warns(gbfrs.GbfrsWarning, match="cannot tell"):
        found = gbfrs.suspects(X[:, [0, 2]], y)
    assert any("cannot tell" in warning for warning in found.warnings)


def test_balls_and_their_measures() -> None:
    frame = planted_frame(100)
    cover = gbfrs.balls(frame, "kind", method="paper")
    cells = frame.drop(columns="kind").to_numpy()
    scaled = (cells - cells.min(axis=0)) / np.ptp(cells, axis=0)
    for ball, center in enumerate(cover.centers):
        assert center == pytest.approx(scaled[cover.rows(ball)].mean(axis=0), abs=1e-6)
        assert (frame["kind"][cover.rows(ball)] == cover.labels[ball]).mean() == cover.purities[
            ball
        ]

    region = cover.positive_region(["b", 4])
    assert cover.dependency(["b", "e"]) == pytest.approx(np.average(region, weights=cover.sizes))
    is_high = cover.labels == "high"
    assert cover.lower_approximation([1, 4], "high")[is_high] == pytest.approx(region[is_high])
    assert (cover.upper_approximation([1, 4], "high")[is_high] == 1).all()
    assert cover.similarity([1], 0)[0] == 1
    gain = cover.dependency(["b", "e"], 2) - cover.dependency(["b"], 2)
    assert cover.significance(["b"], "e") == pytest.approx(gain)
    assert ">e<" in cover.plot("b", "e")
    assert outline(gbfrs.select(cover)) == outline(gbfrs.select(frame, "kind", method="paper"))
    with pytest.raises(gbfrs.OptionError, match="no feature is named 'z'"):
        cover.dependency(["z"])


@pytest.mark.parametrize("target", ["class", "number"])
def test_summaries_of_parts_give_the_whole(target: Any) -> None:
    X, amount, sign = planted()
    y = sign if target == "class" else amount
    first, second = gbfrs.Summary(target=target), gbfrs.Summary(target=target)
    first.add(X[:100], y[:100], first_row=0)
    second.add(X[100:], y[100:], first_row=100)
    first.merge(pickle.loads(pickle.dumps(second)))
    selection = first.select()
    assert first.rows == 300 and outline(selection) == outline(gbfrs.select(X, y))
    scorer = pickle.loads(pickle.dumps(first.scorer(selection)))
    assert scorer.score(X[:50], y[:50]).scores == pytest.approx(gbfrs.suspects(X, y).scores[:50])
    assert first.fit(selection).predict(X) == pytest.approx(gbfrs.fit(X, y).predict(X))
