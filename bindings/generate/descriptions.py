"""Reads the core's descriptions of its options and of its results' fields."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

CORE = Path(__file__).resolve().parents[2] / "libgbfrs"
TOKEN = re.compile(r'//.*|#include "[^"]*"|"[^"\n]*"|[(){},]|[^\s"(){},]+')
BASIC_TYPES = ("Text", "bool", "Index", "double")


@dataclass(frozen=True)
class Choice:
    """A list of choices.inc."""

    name: str
    help: str
    words: dict[str, str]
    """Each word's meaning, in order."""


@dataclass(frozen=True)
class Option:
    """A row of options.inc."""

    name: str
    group: str
    item: str
    """The type of its value or its items: one of BASIC_TYPES, or the name of a choice."""
    is_list: bool
    default: str
    words: list[str]
    """Those that it takes in place of a number."""
    low: float
    high: float
    methods: list[str]
    """Those that it applies to, or none if it applies to all."""
    help: str

    @property
    def is_for_reading(self) -> bool:
        return self.group in ("read", "table")

    @property
    def is_ranged(self) -> bool:
        return self.low != self.high

    @property
    def fits_32_bits(self) -> bool:
        return self.is_ranged and self.low >= -(2**31) and self.high < 2**31

    @property
    def summary(self) -> str:
        """What it does, in sentences."""
        if not self.methods:
            return f"{self.help}."
        noun = "methods" if len(self.methods) > 1 else "method"
        return f"For the {noun} {', '.join(self.methods)}: {self.help}."

    @property
    def range(self) -> str:
        """The numbers that it takes, in words; empty if there is no bound."""
        if not self.is_ranged:
            return ""
        return (
            f"{self.low:g} or more" if math.isinf(self.high) else f"{self.low:g} to {self.high:g}"
        )


@dataclass(frozen=True)
class Field:
    """A row of a file in data/fields/."""

    name: str
    kind: str
    """count, share, real or sign"""
    since: tuple[int, ...]
    help: str


def tokens_of(path: str) -> Iterator[str]:
    for token in TOKEN.findall((CORE / path).read_text(encoding="utf-8")):
        if token.startswith("#include"):
            yield from tokens_of(token.split('"')[1])
        elif not token.startswith("//"):
            yield token


def rows_of(path: str) -> list[list[str]]:
    """Each macro's name, followed by its arguments. Texts lose their quotes."""
    rows: list[list[str]] = []
    depth = 0
    for token in tokens_of(path):
        depth += (token in ("(", "{")) - (token in (")", "}"))
        if depth == 1 and token in ("(", ","):
            rows[-1].append("")
        elif depth > 0:
            rows[-1][-1] += token.strip('"')
        elif token != ")":
            rows.append([token])
    return rows


def choices() -> dict[str, Choice]:
    found: list[Choice] = []
    for macro, *arguments in rows_of("base/options/choices.inc"):
        if macro == "GBFRS_CHOICE":
            found.append(Choice(arguments[0], arguments[1], {}))
        elif macro == "GBFRS_WORD":
            found[-1].words[arguments[1]] = arguments[2]
    return {choice.name: choice for choice in found}


def options() -> list[Option]:
    known = choices()
    found = []
    for _, name, group, kind, default, words, low, high, text in rows_of(
        "base/options/options.inc"
    ):
        item = kind.rstrip(">").split("<")[-1]
        if item not in BASIC_TYPES and item not in known:
            raise ValueError(f"options.inc: the option '{name}' has the unknown type {kind}")
        before, _, after = text.partition(": ")
        is_for_some = set(before.split(", ")) <= set(known["MethodName"].words)
        found.append(
            Option(
                name=name,
                group=group,
                item=item,
                is_list=kind.startswith("List<"),
                default=default,
                words=words.split("|") if words else [],
                low=float(low),
                high=math.inf if high == "kAny" else float(high),
                methods=before.split(", ") if is_for_some else [],
                help=after if is_for_some else text,
            )
        )
    return found


def fields(record: str) -> list[Field]:
    """`record` is selection, step, evaluation or entry."""
    return [
        Field(name, kind, tuple(map(int, since[1:].split("_"))), text)
        for _, name, kind, since, text in rows_of(f"data/fields/{record}.inc")
    ]


def targets() -> Choice:
    """What the option target takes, and what only a dataset or a result can have."""
    wishes = choices()["TargetWish"]
    several = "Several outcomes. Only a dataset or a result has this value, never an option"
    return Choice(wishes.name, wishes.help, {**wishes.words, "several": several})
