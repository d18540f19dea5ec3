"""Compares gbfrs with other feature selectors, and prints Markdown tables.

The parts:
  quality   how well three models predict from the selected features
  recovery  whether the features that made a generated label are found, and no others
  suspects  how well wrong labels are found

FOLDER holds .csv or .csv.gz files, at any depth. Each has a header, and its label in the last
column: a number if that column is called `target`, else a class. `recovery` needs no folder.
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

import designs
import peers
import quality
import recovery
import suspects
from folds import has_numeric_target, table_name
from program import Program, ProgramError, Record, Selector

PARTS = ["quality", "recovery", "suspects"]
DEFAULT_PEERS = list(dict.fromkeys([quality.ALL_FEATURES, *peers.RANKERS, *suspects.PEERS]))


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
    add("--seeds", type=seed_list, help="as 1,2 or 1-3; by default 1, and 0-9 for recovery")
    add(
        "--peers",
        type=names_among([*DEFAULT_PEERS, recovery.BORUTA]),
        default=DEFAULT_PEERS,
        help=f"'none', or some of {','.join(DEFAULT_PEERS)} (the default) and {recovery.BORUTA}, "
        "which needs R with that package. Each part takes those that it knows.",
    )
    add("--program", required=True, help="the gbfrs to measure; by default this checkout's")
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
    if arguments.folder is None and arguments.parts != ["recovery"]:
        parser.error("name a folder of tables, or use --parts recovery")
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


class Comparison:
    """One run of the command. Each part prints its tables as soon as it has them."""

    def __init__(self, arguments: argparse.Namespace) -> None:
        self.arguments = arguments
        self.programs = [Program("gbfrs", [arguments.program, *arguments.flags]), *arguments.also]
        self.records: list[Record] = []
        found = arguments.folder.rglob("*.csv*") if arguments.folder else []
        self.tables = sorted(path for path in found if self.wanted(table_name(path)))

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
    ) -> None:
        if not cases:
            return
        if self.arguments.jobs == 1:
            results = list(starmap(run_case, cases))
        else:
            with Pool(self.arguments.jobs) as pool:
                results = pool.starmap(run_case, cases, 1)
        records = [record for result in results for record in result]
        self.records += [{"part": run_case.__module__} | record for record in records]
        print(f"## {title}\n\n{markdown(summarise(pd.DataFrame(records)))}\n", flush=True)

    def quality(self) -> None:
        selectors = self.selectors([quality.ALL_FEATURES, *peers.RANKERS])
        for numeric, title in [(False, "Classes: accuracy"), (True, "Numbers: R²")]:
            cases = [
                (selectors, path, noisy, seed)
                for path in self.tables
                if has_numeric_target(path) == numeric
                for noisy in (False, True)
                for seed in self.arguments.seeds or [1]
            ]
            self.measure(
                title, quality.run_case, cases, lambda r: quality.summarise(r, self.arguments.by)
            )

    def recovery(self) -> None:
        cases = [
            (self.selectors([recovery.BORUTA]), design, seed)
            for design in designs.DESIGNS
            if self.wanted(design.__name__)
            for seed in self.arguments.seeds or range(10)
        ]
        self.measure("Recovery of the causes", recovery.run_case, cases, recovery.summarise)

    def suspects(self) -> None:
        cases = [
            (self.selectors(suspects.PEERS), path, seed)
            for path in self.tables
            if not has_numeric_target(path)
            for seed in self.arguments.seeds or [1]
        ]
        title = "Wrong labels: average precision"
        self.measure(title, suspects.run_case, cases, suspects.summarise)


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
