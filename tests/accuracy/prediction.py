"""How well does the library's own model predict, beside other models on the same features?

On a long table the peer is LightGBM, on ten features. On a short one the peers are the judges of
quality.py, on the program's own subset.
"""

import io
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import long_tables
import quality
from folds import Array, folds, table_name
from program import Program, Record, output_of

TIMED_ROWS = 200_000


def predict(program: Program, model: Path, rows: pd.DataFrame, classes: int) -> tuple[Array, float]:
    """Also the processor time, which includes reading and writing the files."""
    table = model.with_name("new.csv")
    rows.to_csv(table, index=False)
    start = long_tables.children_seconds()
    text = output_of([program.command[0], "predict", str(model), str(table), "--threads", "1"])
    seconds = long_tables.children_seconds() - start
    frame = pd.read_csv(io.StringIO(text))
    if not classes:
        return frame["prediction"].to_numpy(float), seconds
    names = [f"p_c{c}" for c in range(classes)]
    return frame.reindex(columns=names, fill_value=0).to_numpy(float), seconds


def run_long_case(program: Program, path: Path) -> list[Record]:
    rows = long_tables.split(path, False)
    with tempfile.TemporaryDirectory() as folder:
        table, model = f"{folder}/table.csv", Path(folder) / "model"
        flags = [*rows.write(table), "--features", "10", "--save-model", str(model)]
        kept = [f"f{a}" for a in program.select(table, "label", *flags)]
        test = rows.test_x[kept]
        many = test.iloc[np.arange(TIMED_ROWS) % len(test)]
        ours, seconds = predict(program, model, many, rows.classes)
    peer = long_tables.boost(rows.x[kept], rows.y, rows.classes, True)
    start = time.process_time()
    theirs = long_tables.outputs_of(peer, many, rows.classes)
    return [
        {
            "table": table_name(path),
            "gbfrs": rows.r_squared(ours[: len(test)]),
            "LightGBM": rows.r_squared(theirs[: len(test)]),
            "time over LightGBM's": seconds / (time.process_time() - start),
        }
    ]


def run_short_case(program: Program, path: Path, noisy: bool, seed: int) -> list[Record]:
    cache = quality.Cache(path, noisy, seed)
    records: list[Record] = []
    for k, fold in enumerate(folds(path, noisy, seed)):
        with tempfile.TemporaryDirectory() as folder:
            table, model = f"{folder}/table.csv", Path(folder) / "model"
            fold.frame.assign(label=[f"c{c}" for c in fold.y]).to_csv(table, index=False)
            kept = program.select(table, "label", "--save-model", str(model))
            test = fold.test_frame.iloc[:, kept].assign(unused=0)  # no line may be empty
            shares = predict(program, model, test, int(fold.y.max()) + 1)[0]
        key = f"{k} {sorted(kept)}"
        scores = cache.get(key, partial(quality.judge, fold, kept))
        case: Record = {"table": table_name(path), "labels": "noisy" if noisy else "plain"}
        case["gbfrs"] = float((shares.argmax(1) == fold.test_y).mean())
        records.append(case | dict(zip(quality.JUDGES, scores, strict=True)))
    cache.save()
    return records


def summarise_long(results: pd.DataFrame) -> pd.DataFrame:
    table = results.set_index("table")
    table.loc["mean"] = table.mean()
    return table


def summarise_short(results: pd.DataFrame) -> pd.DataFrame:
    return results.drop(columns="table").groupby("labels").mean()
