"""A build of gbfrs, run through its command line."""

import json
import subprocess
from dataclasses import dataclass
from typing import Any

# One row of results.
Record = dict[str, object]


class ProgramError(Exception):
    """A program that is being measured could not be run, or failed."""


def output_of(command: list[str]) -> str:
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    except OSError as error:
        raise ProgramError(f"cannot run {command[0]}: {error.strerror}") from error
    if done.returncode:
        raise ProgramError(f"{command[0]} exited with {done.returncode}: {done.stderr.strip()}")
    return done.stdout


@dataclass
class Program:
    name: str
    command: list[str]  # the executable, then flags for `select`

    def __str__(self) -> str:
        return self.name

    def report(self, table: str, label: str, *flags: str) -> Any:
        executable, *own_flags = self.command
        fixed = ["select", table, "--label", label, "--format", "json", "--threads", "1"]
        return json.loads(output_of([executable, *fixed, *own_flags, *flags]))

    def select(self, table: str, label: str, *flags: str) -> list[int]:
        """The numbers of the chosen features, which the table calls f0, f1 and so on."""
        chosen = self.report(table, label, *flags)["selected"]
        return [int(feature["name"][1:]) for feature in chosen]


# A build of gbfrs, or the name of a peer.
Selector = Program | str
