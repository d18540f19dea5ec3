"""The public surface, the manual's code, and the shared cases."""

import json
import re
import shutil
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from gbfrs._described import OPTIONS, PROTOTYPES

import gbfrs
from gbfrs._messages import items_of
from surface import surface
from tables import ROOT, WINE

SHARED = json.loads((ROOT / "tests/cases/cases.json").read_text(encoding="utf-8"))
ERRORS = {
    "argument": ValueError,
    "option": (gbfrs.OptionError, TypeError),
    "data": gbfrs.DataError,
    "io": FileNotFoundError,
}


def test_the_public_surface_only_grows() -> None:
    stored = (ROOT / "bindings/python/public-api.txt").read_text().splitlines()
    assert stored and sorted(set(stored) - surface()) == []


def test_every_c_function_has_a_prototype() -> None:
    header = (ROOT / "capi/include/gbfrs.h").read_text(encoding="utf-8")
    assert len(PROTOTYPES) == len(re.findall(r"^GBFRS_API ", header, re.MULTILINE))


def test_the_manual_runs(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copy(WINE, tmp_path)
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    names: dict[str, Any] = {}
    exec("".join(block for block in blocks if "pyspark" not in block), names)
    assert names["selection"].names == gbfrs.select(WINE).names


def column_of(column: dict[str, Any]) -> Any:
    if column["type"] == "ordinal":
        return pd.Categorical(column["values"], column["levels"], ordered=True)
    return pd.Series(column["values"], dtype=float if column["type"] == "numeric" else "str")


def options_of(case: dict[str, Any]) -> Any:
    return {
        name: items_of(value) if name in OPTIONS and OPTIONS[name][2] else value
        for name, value in case["options"].items()
    }


def run(case: dict[str, Any]) -> gbfrs.Selection:
    table, options = SHARED["tables"][case["table"]], options_of(case)
    if "file" in table:
        return gbfrs.select(ROOT / table["file"], **options)
    frame = pd.DataFrame({column["name"]: column_of(column) for column in table["columns"]})
    if rows := case.get("batch_rows"):
        summary = gbfrs.Summary(**options)
        for first in range(0, len(frame), rows):
            summary.add(frame[first : first + rows], first_row=first)
        return summary.select(**options)
    if "weights" in table:
        options["weights"] = table["weights"]
    return gbfrs.select(frame, table.get("labels"), **options)


def check(expected: dict[str, Any], selection: gbfrs.Selection, tolerance: float) -> None:
    for key, value in expected.items():
        if key == "selected":
            assert selection.names == value
        elif key == "selected_set":
            assert sorted(selection.names) == sorted(value)
        elif key == "scores":
            scores = [step.score for step in selection.selected]
            assert scores == pytest.approx(value, rel=0, abs=tolerance)
        elif key == "warning":
            assert value in "\n".join(selection.warnings)
        elif key != "tolerance":
            assert getattr(selection, key) == value


@pytest.mark.parametrize("case", SHARED["cases"], ids=lambda case: case["name"])
def test_a_shared_case_gives_the_result_of_c(case: dict[str, Any]) -> None:
    if error := case.get("error"):
        with pytest.raises(ERRORS[error["status"]], match=re.escape(error["contains"])):
            run(case)
        return
    selection = run(case)
    check(case["expect"], selection, case["expect"].get("tolerance", 1e-9))
    from_c = json.loads((ROOT / "build/cases-from-c.json").read_text(encoding="utf-8"))
    result = from_c[case["name"]]
    check({key: result[key] for key in ("selected", "scores")}, selection, 1e-9)
    if "predict" in case:
        file = ROOT / SHARED["tables"][case["table"]]["file"]
        model = gbfrs.fit(file, selection=selection)
        outputs = np.hstack(model._outputs(file, {}, False))[: case["predict"]]
        assert outputs.ravel() == pytest.approx(result["predictions"], rel=0, abs=1e-9)
