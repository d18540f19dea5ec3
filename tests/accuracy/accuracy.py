"""Compares gbfrs with other feature selectors, and prints Markdown tables.

The parts:
  quality     short tables: how well three models predict from the selected features
  long        the same for long tables, beside LightGBM's gain
  outcomes    the same for several outcomes
  recovery    whether the features that made a generated label are found, and no others
  dependence  the same for grouped, ordered and confounded rows
  suspects    how well wrong labels are found
  prediction  how well the library's own model predicts

FOLDER holds .csv or .csv.gz files, at any depth. Each has a header, and its label in the last
column: a number if that column is called `target`, else a class called `class`. A table of over
5,000 rows is long. One with a column `group` is grouped, one with a column `truth` has real wrong
labels, and one with columns named y_... has several outcomes. `recovery` and `dependence` need no
folder.
"""

import argparse
import shlex
import sys
from collections.abc import Callable, Iterable
from itertools import starmap
from multiprocessing import Pool
from pathlib import Path
from typing import Any

import pandas as pd

import dependence
import designs
import long_tables
import outcomes
import peers
import prediction
import quality
import recovery
import suspects
from folds import has_numeric_target, kind_of, table_name
from program import Program, ProgramError, Record, Selector

PARTS = ["quality", "long", "outcomes", "recovery", "dependence", "suspects", "prediction"]
DEFAULT_PEERS = list(
    dict.fromkeys([quality.ALL_FEATURES, *peers.RANKERS, long_tables.GAIN, *suspects.PEERS])
)
# The default method without one of its terms, by the constants of libgbfrs/constants/.
ABLATIONS = {
    "no vote": ["rows_for_equal_say=1"],
    "no corrections": ["rows_for_equal_say=1e9"],
    "no floor": ["floor=0.001"],
    "no relevance": ["relevance_weight=0", "relevance_per_wrong=0"],
}


def names_among(known: list[str]) -> Callable[[str], list[str]]:
    def parse(text: str) -> list[str]:
        names = [] if text == "none" else text.split(",")
        for name in names:
            if name not in known:
                raise argparse.ArgumentTypeError(f"'{name}' is not one of {', '.join(known)}")
        return names

    return parse


def seed_list(text: str) -> list[int]:
    ranges = [part.split("-") for part in text.split(",")]
    return [seed for ends in ranges for seed in range(int(ends[0]), int(ends[-1]) + 1)]


def named_program(text: str) -> Program:
    name, _, command = text.partition("=")
    if not command:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=COMMAND")
    return Program(name, shlex.split(command))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "./dev accuracy", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("folder", nargs="?", type=Path, metavar="FOLDER")
    add("--parts", type=names_among(PARTS), default=PARTS, help="with commas; all by default")
    add("--only", help="names of tables and designs, with commas")
    add("--seeds", type=seed_list, help="as 1,2 or 1-3; by default 1, and 0-9 for designs")
    add(
        "--peers",
        type=names_among([*DEFAULT_PEERS, recovery.BORUTA]),
        default=DEFAULT_PEERS,
        help=f"'none', or some of {','.join(DEFAULT_PEERS)} (the default) and {recovery.BORUTA}, "
        "which needs R with that package. Each part takes those that it knows.",
    )
    add("--program", required=True, help="the gbfrs to measure; by default this checkout's")
    add("--varied", required=True, help="a build of varied.cpp; by default this checkout's")
    add("--ablation", action="store_true", help="add the default method without each main term")
    add(
        "--vary",
        action="append",
        default=[],
        metavar="CONSTANT=VALUE",
        help="add the default method with this constant changed; may be repeated",
    )
    add("--flags", type=shlex.split, default=[], help="for its `select`, as in --flags='--fdr 0.1'")
    add(
        "--also",
        type=named_program,
        action="append",
        default=[],
        metavar="NAME=COMMAND",
        help="another build, and flags for its `select`; may be repeated",
    )
    add("--by", default="labels", choices=["labels", "judge", "table"], help="of quality's scores")
    add("--jobs", type=int, help="processes; by default one for each processor")
    add("--csv", type=Path, metavar="FILE", help="also write every single score here")
    arguments = parser.parse_args()
    if arguments.folder is None and not {"recovery", "dependence"} >= set(arguments.parts):
        parser.error("name a folder of tables, or use --parts recovery,dependence")
    if arguments.folder is not None and not arguments.folder.is_dir():
        parser.error(f"{arguments.folder} is not a folder")
    return arguments


def markdown(table: pd.DataFrame) -> str:
    def cell(value: object) -> str:
        if isinstance(value, float):
            return "" if pd.isna(value) else f"{value:.3f}"
        return str(value)

    flat = table.reset_index()
    rule = ["---"] * table.index.nlevels + ["---:"] * table.shape[1]
    rows: list[Iterable[object]] = [flat.columns, rule, *flat.itertuples(index=False)]
    return "\n".join(f"| {' | '.join(map(cell, row))} |" for row in rows)


def show(title: str, table: pd.DataFrame) -> None:
    print(f"## {title}\n\n{markdown(table)}\n", flush=True)


class Comparison:
    """One run of the command. Each part prints its tables as soon as it has them."""

    def __init__(self, arguments: argparse.Namespace) -> None:
        self.arguments = arguments
        self.programs = [Program("gbfrs", [arguments.program, *arguments.flags]), *arguments.also]
        changes = {text: [text] for text in arguments.vary}
        self.variants = [
            Program(name, [arguments.varied, *(w for text in own for w in ("--constant", text))])
            for name, own in ((ABLATIONS if arguments.ablation else {}) | changes).items()
        ]
        self.records: list[Record] = []
        found = arguments.folder.rglob("*.csv*") if arguments.folder else []
        self.kinds = {
            path: kind_of(path) for path in sorted(found) if self.wanted(table_name(path))
        }

    def tables(self, kind: str) -> list[Path]:
        return [path for path, own in self.kinds.items() if own == kind]

    def wanted(self, name: str) -> bool:
        return not self.arguments.only or name in self.arguments.only.split(",")

    def selectors(self, known_peers: Iterable[str]) -> list[Selector]:
        return [*self.programs, *(peer for peer in known_peers if peer in self.arguments.peers)]

    def measure(
        self,
        title: str,
        run_case: Callable[..., list[Record]],
        cases: list[tuple[Any, ...]],
        summarise: Callable[[pd.DataFrame], pd.DataFrame],
    ) -> pd.DataFrame:
        if not cases:
            return pd.DataFrame()
        if self.arguments.jobs == 1:
            results = list(starmap(run_case, cases))
        else:
            with Pool(self.arguments.jobs) as pool:
                results = pool.starmap(run_case, cases, 1)
        records = [record for result in results for record in result]
        self.records += [{"part": run_case.__module__} | record for record in records]
        show(title, summarise(pd.DataFrame(records)))
        return pd.DataFrame(records)

    def quality(self) -> None:
        selectors = [*self.selectors([quality.ALL_FEATURES, *peers.RANKERS]), *self.variants]
        for numeric, title in [(False, "Classes: accuracy"), (True, "Numbers: R²")]:
            cases = [
                (selectors, path, noisy, seed)
                for path in self.tables("short")
                if has_numeric_target(path) == numeric
                for noisy in (False, True)
                for seed in self.arguments.seeds or [1]
            ]
            self.measure(
                title, quality.run_case, cases, lambda r: quality.summarise(r, self.arguments.by)
            )

    def long(self) -> None:
        selectors = [*self.selectors([quality.ALL_FEATURES, long_tables.GAIN]), *self.variants]
        cases = [
            (selectors, path, noisy) for path in self.tables("long") for noisy in (False, True)
        ]
        by = self.arguments.by
        results = self.measure(
            "Long tables", long_tables.run_case, cases, lambda r: quality.summarise(r, by)
        )
        if cases and long_tables.GAIN in selectors:
            show("Long tables: time over LightGBM's", long_tables.summarise_times(results))

    def outcomes(self) -> None:
        cases = [
            (self.selectors(outcomes.PEERS), path, seed)
            for path in self.tables("several")
            for seed in self.arguments.seeds or [1]
        ]
        self.measure("Several outcomes: R²", outcomes.run_case, cases, outcomes.summarise)

    def dependence(self) -> None:
        program, seeds = self.programs[0], self.arguments.seeds or range(10)
        drawn = [design for design in dependence.DESIGNS if self.wanted(design.__name__)]
        cases = [(program, design, seed) for design in drawn for seed in seeds]
        self.measure("Dependent rows", dependence.run_case, cases, dependence.summarise)
        real = [(program, path, seed) for path in self.tables("grouped") for seed in seeds]
        title = "Grouped tables with shuffled labels"
        self.measure(title, dependence.run_shuffled_case, real, dependence.summarise)

    def prediction(self) -> None:
        program = self.programs[0]
        long = [(program, path) for path in self.tables("long")]
        title = "The model on long tables: R²"
        self.measure(title, prediction.run_long_case, long, prediction.summarise_long)
        short = [
            (program, path, noisy, seed)
            for path in self.tables("short")
            if not has_numeric_target(path)
            for noisy in (False, True)
            for seed in self.arguments.seeds or [1]
        ]
        title = "The model on short tables: accuracy"
        self.measure(title, prediction.run_short_case, short, prediction.summarise_short)

    def recovery(self) -> None:
        cases = [
            ([*self.selectors([recovery.BORUTA]), *self.variants], design, seed)
            for design in designs.DESIGNS
            if self.wanted(design.__name__)
            for seed in self.arguments.seeds or range(10)
        ]
        self.measure("Recovery of the causes", recovery.run_case, cases, recovery.summarise)

    def suspects(self) -> None:
        cases = [
            (self.selectors(suspects.PEERS), path, seed)
            for path in self.tables("short")
            if not has_numeric_target(path)
            for seed in self.arguments.seeds or [1]
        ]
        title = "Wrong labels: average precision"
        self.measure(title, suspects.run_case, cases, suspects.summarise)
        real = [(self.selectors(suspects.PEERS), path) for path in self.tables("mislabelled")]
        self.measure("Real wrong labels", suspects.run_real_case, real, suspects.summarise)


def main() -> None:
    arguments = parse_arguments()
    comparison = Comparison(arguments)
    try:
        for part in arguments.parts:
            getattr(comparison, part)()
    except ProgramError as error:
        sys.exit(f"error: {error}")
    if not comparison.records:
        sys.exit("error: there is no table or design for these parts")
    if arguments.csv:
        pd.DataFrame(comparison.records).to_csv(arguments.csv, index=False)


if __name__ == "__main__":
    main()
