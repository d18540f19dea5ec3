"""Writes cases.json, which the C, R, Java and C# tests all run.

No expected value comes from gbfrs. Those of the method frs are a brute force of the definitions;
those of the other methods are signals planted in generated tables.
"""

from __future__ import annotations

import csv
import json
import math
import random
from pathlib import Path
from typing import Any

Json = dict[str, Any]

ROOT = Path(__file__).resolve().parents[2]
METHODS = ["robust", "paper", "frs", "fnrs", "handi", "far-fie", "fs-ndem", "frdmar"]
RANDOM = random.Random(1)


def uniform(low: float = 0, high: float = 1) -> float:
    return round(low + (high - low) * RANDOM.random(), 3)


def column(name: str, values: list[Any], kind: str = "numeric", **more: Any) -> Json:
    return {"name": name, "type": kind, "values": values, **more}


def noise(name: str, rows: int) -> Json:
    return column(name, [uniform() for _ in range(rows)])


def planted(names: list[str], classes: list[str], rows: int = 90) -> Json:
    """names[1] parts the first class from the rest, and names[3] the second from the third."""
    labels = [i % 3 for i in range(rows)]
    columns = [noise(name, rows) for name in names]
    columns[1]["values"] = [uniform(0, 0.1) if y == 0 else uniform(0.9, 1) for y in labels]
    high = [y == 2 or (y == 0 and i % 2 == 0) for i, y in enumerate(labels)]
    columns[3]["values"] = [uniform(0.9, 1) if h else uniform(0, 0.1) for h in high]
    return {"columns": columns, "labels": [classes[y] for y in labels]}


def exclusive_or(rows: int = 200) -> Json:
    columns = [noise(f"x{j}", rows) for j in range(1, 6)]
    pairs = zip(columns[1]["values"], columns[4]["values"])
    return {
        "columns": columns,
        "labels": ["odd" if (a > 0.5) != (b > 0.5) else "even" for a, b in pairs],
    }


def mixed(gaps: bool, rows: int = 48) -> Json:
    """The label is a function of a nominal and an ordinal column."""
    sizes = ["small", "medium", "large", "huge"]
    colour = [["red", "green", "blue"][i % 3] for i in range(rows)]
    size = [sizes[i // 3 % 4] for i in range(rows)]
    labels: list[Any] = [
        "green" if c == "green" else "low" if s in sizes[:2] else "high"
        for c, s in zip(colour, size)
    ]
    columns = [
        noise("mass", rows),
        column("colour", colour, "nominal"),
        column("coin", ["heads" if uniform() < 0.5 else "tails" for _ in range(rows)], "nominal"),
        column("size", size, "ordinal", levels=sizes),
        noise("age", rows),
    ]
    if gaps:
        for j, row in [(0, 3), (0, 17), (1, 8), (2, 30), (3, 22), (4, 41)]:
            columns[j]["values"][row] = None
        labels[5] = labels[26] = None
    return {"columns": columns, "labels": labels}


def read_columns(table: Json) -> Json:
    if "file" not in table:
        return table
    header, *rows = csv.reader((ROOT / table["file"]).read_text().splitlines())
    columns = [column(name, [float(row[j]) for row in rows]) for j, name in enumerate(header[:-1])]
    return {"columns": columns, "labels": [row[-1] for row in rows]}


def scaled(feature: Json, rows: list[int]) -> list[list[float]]:
    """Each cell as a point: numbers in [0, 1], levels 1 apart, a missing cell at the mean."""
    cells = [feature["values"][row] for row in rows]
    present = {cell for cell in cells if cell is not None}
    if feature["type"] == "nominal":
        point = {a: [(a == b) / math.sqrt(2) for b in sorted(present)] for a in present}
    else:
        number = {a: feature["levels"].index(a) if "levels" in feature else a for a in present}
        low, high = min(number.values()), max(number.values())
        point = {a: [(x - low) / (high - low)] for a, x in number.items()}
    known = [point[cell] for cell in cells if cell is not None]
    mean = [sum(coordinate) / len(known) for coordinate in zip(*known)]
    return [point.get(cell, mean) for cell in cells]


def frs(table: Json, options: Json) -> Json:
    """The forward search on the classic fuzzy rough dependency."""
    rows = [row for row, label in enumerate(table["labels"]) if label is not None]
    labels = [table["labels"][row] for row in rows]
    weights = [table["weights"][row] if "weights" in table else 1 for row in rows]
    if options.get("class_weight") == "balanced":
        weights = [1 / labels.count(label) for label in labels]
    barred = (options.get("exclude", "") + "," + options.get("ignore", "")).split(",")
    points = {c["name"]: scaled(c, rows) for c in table["columns"] if c["name"] not in barred}
    rivals = [[j for j, other in enumerate(labels) if other != label] for label in labels]
    squares = [[0.0] * len(others) for others in rivals]
    chosen: list[str] = []
    scores: list[float] = []

    def joined(name: str) -> list[list[float]]:
        at = points[name]
        return [
            [so_far + math.dist(at[i], at[j]) ** 2 for j, so_far in zip(rivals[i], squares[i])]
            for i in range(len(rows))
        ]

    def dependency(name: str) -> float:
        lower = [math.sqrt(min(row) / (len(chosen) + 1)) for row in joined(name)]
        return float(sum(w * x for w, x in zip(weights, lower)) / sum(weights))

    def result(reason: str) -> Json:
        rounded = [round(score, 12) for score in scores]
        return {
            "selected": chosen,
            "scores": rounded,
            "tolerance": 1e-6,
            "stop_reason": reason,
            "rows": len(rows),
        }

    least = float(options.get("min_significance", 0.01))
    while True:
        for bound in ("features", "max_features"):
            if options.get(bound) == str(len(chosen)):
                return result(bound)
        ranked = sorted(
            ((dependency(name), name) for name in points if name not in chosen), reverse=True
        )
        if not ranked:
            return result("exhausted")
        score, name = ranked[0]
        if chosen and "features" not in options:
            if options.get("stop") == "no-increase":
                if score <= scores[-1]:
                    return result("no_increase")
            elif (
                scores[-1]
                > least
                >= score - math.sqrt(len(chosen) / (len(chosen) + 1)) * scores[-1]
            ):
                return result("significance")
        assert len(ranked) == 1 or score - ranked[1][0] > 1e-6, "a tie would make the case fragile"
        squares = joined(name)
        chosen.append(name)
        scores.append(score)


def make_tables() -> Json:
    plain = planted(["n1", "a", "n2", "b", "n3"], ["x", "y", "z"])
    odd_names = ['say "x"', "größe", "=1+1", "温度😀", "a,b"]
    pair = [column("a", [0, 1, 2, 3]), column("b", [1, 5, 2, 4])]
    return {
        "wine": {"file": "examples/data/wine.csv"},
        "wdbc": {"file": "examples/data/wdbc.csv"},
        "absent": {"file": "examples/data/absent.csv"},
        "planted": plain,
        "odd names": planted(odd_names, ["sí", "нет", "也许"], 60),
        "xor": exclusive_or(),
        "mixed": mixed(gaps=False),
        "gaps": mixed(gaps=True),
        "weighted": {**mixed(gaps=False), "weights": [uniform(0.1, 5) for _ in range(48)]},
        "identifier": {
            "columns": [
                column("id", [f"row-{i}" for i in range(90)], "nominal"),
                *plain["columns"],
            ],
            "labels": plain["labels"],
        },
        "two rows": {
            "columns": [column("same", [1, 1]), column("a", [0, 1])],
            "labels": ["x", "y"],
        },
        "one class": {"columns": pair, "labels": ["x"] * 4},
        "negative weight": {"columns": pair, "labels": list("xxyy"), "weights": [1, 1, -1, 1]},
    }


def brute_force_cases(tables: Json) -> list[Json]:
    runs: list[tuple[str, Json]] = [
        ("wine", {}),
        ("wine", {"features": "12", "threads": "2"}),
        ("wine", {"max_features": "3"}),
        ("wine", {"stop": "no-increase"}),
        ("wine", {"min_significance": "0.03"}),
        ("wine", {"exclude": "proline,flavanoids", "features": "3"}),
        ("wine", {"ignore": "proline", "features": "3"}),
        ("wine", {"class_weight": "balanced", "features": "4"}),
        ("wdbc", {"features": "3"}),
        ("odd names", {"features": "5"}),
        ("mixed", {"features": "5"}),
        ("gaps", {"features": "5"}),
        ("weighted", {"features": "5"}),
    ]
    return [
        {
            "name": " ".join(
                ["frs on", table, *(f"{key}={value}" for key, value in options.items())]
            ),
            "table": table,
            "options": {"method": "frs", **options},
            "expect": frs(read_columns(tables[table]), options),
        }
        for table, options in runs
    ]


def planted_cases() -> list[Json]:
    both = {"selected_set": ["a", "b"]}
    runs: list[tuple[str, str, Json, Json]] = [
        *(
            (f"{m} finds the planted pair", "planted", {"method": m, "features": "2"}, both)
            for m in METHODS
        ),
        *(
            (f"{m} on two rows", "two rows", {"method": m}, {"selected": ["a"], "rows": 2})
            for m in METHODS
        ),
        *(
            (f"{m} on gaps", "gaps", {"method": m, "seed": "3"}, {"rows": 46, "warning": "missing"})
            for m in METHODS
        ),
        ("the default sizes the subset", "planted", {}, {**both, "rows": 90}),
        ("the default on wine", "wine", {}, {"rows": 178}),
        (
            "the default on wdbc, seeded",
            "wdbc",
            {"seed": "9007199254740991", "threads": "2"},
            {"rows": 569},
        ),
        ("the default finds xor", "xor", {"features": "2"}, {"selected_set": ["x2", "x5"]}),
        (
            "the default on mixed columns",
            "mixed",
            {"features": "2"},
            {"selected_set": ["colour", "size"]},
        ),
        (
            "the default with weights",
            "weighted",
            {"features": "2"},
            {"selected_set": ["colour", "size"]},
        ),
        ("odd names", "odd names", {"features": "2"}, {"selected_set": ["größe", "温度😀"]}),
        (
            "include",
            "odd names",
            {"include": "a\\,b", "features": "3"},
            {"selected_set": ["a,b", "größe", "温度😀"]},
        ),
        ("tuned purity", "planted", {"method": "paper", "purity": "auto", "features": "2"}, both),
        ("an identifier is left out", "identifier", {"features": "2"}, {**both, "warning": "'id'"}),
        (
            "more features than there are",
            "two rows",
            {"features": "2"},
            {"selected": ["a"], "warning": "feature"},
        ),
    ]
    return [dict(zip(["name", "table", "options", "expect"], run)) for run in runs]


def error_cases() -> list[Json]:
    runs: list[tuple[str, str, Json, str, str]] = [
        ("an unknown option", "planted", {"puirty": "0.8"}, "option", "puirty"),
        ("a value out of range", "planted", {"purity": "1.5"}, "option", "0 to 1"),
        ("an unknown method", "planted", {"method": "best"}, "option", "robust"),
        ("no features asked for", "planted", {"features": "0"}, "option", "features"),
        ("an unknown column", "wine", {"exclude": "prolin"}, "option", "proline"),
        ("one class", "one class", {}, "data", "one class"),
        ("a negative weight", "negative weight", {}, "data", "weight"),
        ("a missing file", "absent", {}, "io", "absent.csv"),
    ]
    return [
        {
            "name": name,
            "table": table,
            "options": options,
            "error": {"status": status, "contains": text},
        }
        for name, table, options, status, text in runs
    ]


def write_doses(path: Path) -> int:
    """a and b drive an amount, a time and a class. Returns the rows that the counts add up to."""
    lines = ["n1,a,n2,b,amount,time,event,count,kind"]
    for row in range(150):
        n1, a, n2, b = (uniform() for _ in range(4))
        amount = round(a + b + uniform(0, 0.1), 3)
        time = round(math.exp(-3 * (a + b)) * uniform(80, 120), 3)
        kind = "high" if a + b > 1 else "low"
        lines.append(f"{n1},{a},{n2},{b},{amount},{time},{int(row % 5 > 0)},{row % 4},{kind}")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return sum(row % 4 for row in range(150))


def write_words(path: Path) -> None:
    """A sparse table in which the columns 17 and 900,000 each mark one of three classes."""
    lines = []
    for row in range(120):
        columns = {RANDOM.randrange(20, 800_000) for _ in range(3)}
        columns.update([[17], [900_000], []][row % 3])
        lines.append(" ".join([str(row % 3), *(f"{j}:1" for j in sorted(columns))]))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def file_cases(tables: Json) -> list[Json]:
    """Writes two files beside this one, and adds them to the tables."""
    counted = write_doses(Path(__file__).with_name("doses.csv"))
    write_words(Path(__file__).with_name("words.svm"))
    tables["doses"] = {"file": "tests/cases/doses.csv"}
    tables["words"] = {"file": "tests/cases/words.svm"}
    both = {"selected_set": ["a", "b"]}
    two = {"features": "2"}
    number = {"label": "amount", "ignore": "time,event,count,kind"}
    survival = {"label": "time", "event": "event", "ignore": "amount,count,kind"}
    counts = {"label": "kind", "counts": "count", "ignore": "amount,time,event"}
    runs: list[tuple[str, str, Json, Json]] = [
        ("a number", "doses", {**number, **two}, {**both, "rows": 150}),
        ("a survival time", "doses", {**survival, **two}, {**both, "rows": 150}),
        ("counts", "doses", {**counts, **two}, {**both, "rows": counted}),
        ("a false discovery rate", "doses", {**number, "fdr": "0.01"}, both),
        ("sparse cells", "words", two, {"selected_set": ["x17", "x900000"]}),
    ]
    return [{"name": n, "table": t, "options": o, "expect": e} for n, t, o, e in runs]


def write_study(path: Path) -> Json:
    """A study as it comes out of a data frame, in a file and as columns. Only dose drives the time.

    The rows with an event come first, so the last batches have none.
    """
    rows = []
    for _ in range(160):
        dose, end = uniform(), uniform(5, 60)
        months = round(100 * math.exp(-3 * dose) * uniform(0.9, 1.1), 3)
        rows.append((months > end, dose, min(months, end)))
    rows.sort(key=lambda row: row[0])
    columns = [
        column("lab", [-999 if i % 7 == 0 else uniform() for i in range(160)]),
        column("dose", [row[1] for row in rows]),
        column("site", [RANDOM.choice(["north", "south", "?!"]) for _ in rows], "nominal"),
        column("status", [1 if row[0] else 2 for row in rows]),
        column("vital", ["alive" if row[0] else "dead" for row in rows], "nominal"),
        column("weight", [i % 4 for i in range(160)]),
        column("months", [row[2] for row in rows]),
        column("__index_level_0__", [3 * i + i % 3 for i in range(160)]),
    ]
    lines = [[c["name"] for c in columns], *zip(*(c["values"] for c in columns))]
    path.write_text("".join(",".join(map(str, line)) + "\n" for line in lines), encoding="utf-8")
    return {"columns": columns}


def door_cases(tables: Json) -> list[Json]:
    """One table from a file, from columns and in batches: each case is the same as the first."""
    tables["study"] = write_study(Path(__file__).with_name("study.csv"))
    tables["study file"] = {"file": "tests/cases/study.csv"}
    common = {"label": "months", "weights": "weight", "missing": "-999,?!", "features": "1"}
    expect = {"selected": ["dose"], "rows": 120, "warning": "missing cells"}
    cases: list[Json] = []
    for event, other in [("status", "vital"), ("vital", "status")]:
        case = {"options": {**common, "event": event, "ignore": other}, "expect": expect}
        first = f"the event {event} from a file"
        same = {"table": "study", "same_as": first, **case}
        cases += [
            {"name": first, "table": "study file", **case},
            {"name": f"the event {event} from columns", **same},
            {"name": f"the event {event} in batches", "batch_rows": 20, **same},
        ]
    return cases


def clinic_row(row: int) -> Json:
    """One of a patient's two visits. The marker only follows the age."""
    age, dose, gene = uniform(), uniform(), uniform()
    hue = RANDOM.randrange(3)
    relapse = round(100 * math.exp(-3 * gene) * uniform(0.8, 1.2), 3)
    death = round(200 * math.exp(-3 * dose) * uniform(0.8, 1.2), 3)
    stop = min(relapse, death, 60)
    return {
        "patient": f"p{row // 2}",
        "age": age,
        "marker": round(age + uniform(0, 0.2), 3),
        "dose": dose,
        "gene": gene,
        "hue_red": int(hue == 1),
        "hue_blue": int(hue == 2),
        "y_ill": "ill" if 3 * age + 2 * dose + uniform(0, 0.2) > 2.6 else "well",
        "y_tone": "dark" if hue == 1 else "light",
        "y_fat": round(dose + uniform(0, 0.2), 3),
        "y_grade": "high" if gene + uniform(0, 0.1) > 0.55 else "low",
        "y_start": uniform(0, 3),
        "y_stop": stop,
        "y_cause": 2 if stop == relapse else 1 if stop == death else 0,
    }


def clinic_cases(tables: Json) -> list[Json]:
    """Groups, covariates, real survival data and several outcomes, through each door.

    A case with "predict" also holds a model's outputs for so many first rows of its file to C's.
    """
    rows = [clinic_row(row) for row in range(160)]
    lines = [list(rows[0]), *(list(row.values()) for row in rows)]
    Path(__file__).with_name("clinic.csv").write_text(
        "".join(",".join(map(str, line)) + "\n" for line in lines), encoding="utf-8"
    )
    tables["clinic file"] = {"file": "tests/cases/clinic.csv"}
    tables["clinic"] = {
        "columns": [
            column(name, [r[name] for r in rows], "nominal" if isinstance(v, str) else "numeric")
            for name, v in rows[0].items()
        ]
    }
    late = {"label": "y_stop", "event": "y_cause", "event_value": "2", "entry": "y_start"}
    runs: list[tuple[str, Json, list[str]]] = [
        ("groups", {"label": "y_grade", "group": "patient"}, ["gene"]),
        ("time order", {"label": "y_grade", "ordered": "true"}, ["gene"]),
        ("a covariate", {"label": "y_ill", "adjust": "age"}, ["dose"]),
        ("columns together", {"label": "y_tone", "together": "hue_*"}, ["hue_red", "hue_blue"]),
        ("a competing risk with entry", late, ["gene"]),
        ("several outcomes", {"outcomes": "y_fat,y_grade", "features": "2"}, ["dose", "gene"]),
    ]
    cases: list[Json] = []
    for name, options, chosen in runs:
        used = ",".join(options.values()).split(",")
        others = [c for c in rows[0] if c.startswith(("y_", "patient")) and c not in used]
        case = {
            "options": {"features": "1", **options, "ignore": ",".join(others)},
            "expect": {"selected_set": chosen, "rows": 160},
        }
        first = f"{name} from a file"
        same = {"table": "clinic", "same_as": first, **case}
        cases += [
            {"name": first, "table": "clinic file", "predict": 5, **case},
            {"name": f"{name} from columns", **same},
            {"name": f"{name} in batches", "batch_rows": 32, **same},
        ]
    return cases


def main() -> None:
    tables = make_tables()
    cases = brute_force_cases(tables) + planted_cases() + error_cases() + file_cases(tables)
    cases += door_cases(tables) + clinic_cases(tables)
    table_lines = ",\n".join(
        f'  "{name}": {json.dumps(t, ensure_ascii=False)}' for name, t in tables.items()
    )
    case_lines = ",\n".join(f"  {json.dumps(case, ensure_ascii=False)}" for case in cases)
    text = f'{{"tables": {{\n{table_lines}\n}},\n"cases": [\n{case_lines}\n]}}\n'
    Path(__file__).with_name("cases.json").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
