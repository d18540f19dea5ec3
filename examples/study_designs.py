"""Writes the simulated tables of docs/study-designs.md to the current folder."""

import csv
import math
from collections.abc import Iterator
from random import Random

Row = dict[str, object]


def visits(random: Random) -> Iterator[Row]:
    """Nothing predicts the diagnosis, but every column tells the patients apart."""
    for patient in range(60):
        levels = [random.gauss(0, 1) for _ in range(12)]
        diagnosis = random.choice(["ill", "well"])
        for _ in range(10):
            cells = {f"x{j}": level + random.gauss(0, 0.2) for j, level in enumerate(levels)}
            yield {"patient": f"P{patient}", **cells, "diagnosis": diagnosis}


def series(random: Random) -> Iterator[Row]:
    """Only the temperature bears on the demand. All series change slowly."""
    state = [0.0] * 22
    for _ in range(800):
        state = [0.9 * value + random.gauss(0, 1) for value in state]
        temperature, noise, *others = state
        cells = {f"x{j}": value for j, value in enumerate(others)}
        yield {"temperature": temperature, **cells, "demand": 0.5 * temperature + noise}


def cohort(random: Random) -> Iterator[Row]:
    """Age drives the outcome and the markers. Recovery follows the cause and the region."""
    regions = {"north": 1.0, "east": 0.0, "south": -1.0, "west": 0.0}
    for _ in range(500):
        age = random.uniform(20, 80)
        ageing = ((age - 20) / 30) ** 2
        cause = random.gauss(0, 1)
        region = random.choice(list(regions))
        yield {
            "age": age,
            "cause": cause,
            **{f"marker{j}": ageing + random.gauss(0, 1) for j in range(10)},
            **{f"region_{name}": int(name == region) for name in regions},
            "outcome": ageing + 0.5 * cause + random.gauss(0, 1),
            "recovered": "yes" if regions[region] - cause > random.gauss(0, 1) else "no",
        }


def trial(random: Random) -> Iterator[Row]:
    """The grade drives relapse, and frailty only death from other causes."""
    for _ in range(900):
        grade, frailty = random.gauss(0, 1), random.gauss(0, 1)
        months, status = min(
            (random.expovariate(math.exp(0.7 * grade) / 40), "relapse"),
            (random.expovariate(math.exp(0.7 * frailty) / 60), "death"),
            (random.uniform(20, 80), "censored"),
        )
        entered = random.uniform(0, 10)
        if entered < months:
            cells = {f"x{j}": random.gauss(0, 1) for j in range(8)}
            times = {"entered": entered, "months": months, "status": status}
            yield {"grade": grade, "frailty": frailty, **cells, **times}


def main() -> None:
    for table in (visits, series, cohort, trial):
        rows = list(table(Random(1)))
        with open(f"{table.__name__}.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    main()
