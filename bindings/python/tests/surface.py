"""Prints the public surface, one fact a line. Later versions may add lines, and lose none."""

import inspect
from collections.abc import Iterator
from typing import Any

import gbfrs
import gbfrs.spark


def signature_lines(name: str, function: Any) -> Iterator[str]:
    yield f"{name}()"
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.name != "self":
            where = f"{place}: " if parameter.kind == parameter.POSITIONAL_OR_KEYWORD else ""
            yield f"{name}({where}{parameter.replace(annotation=parameter.empty)})"


def class_lines(name: str, owner: type) -> Iterator[str]:
    for base in owner.__mro__:
        if "gbfrs" not in base.__module__:
            if base in owner.__bases__:
                yield f"{name} is a {base.__name__}"
            continue
        for member in {*vars(base), *inspect.get_annotations(base)}:
            value = getattr(owner, member, None)
            is_made_by_users = name.startswith(("Gbfrs", "Summary"))
            if member.startswith("_") and not (member == "__init__" and is_made_by_users):
                continue
            if member.startswith("set_") and member.endswith("_request"):
                continue
            if inspect.isroutine(value) and callable(value):
                yield from signature_lines(f"{name}.{member}", value)
            else:
                yield f"{name}.{member}"


def surface() -> set[str]:
    names = [*gbfrs.__all__, "GbfrsClassifier", "GbfrsRegressor", "GbfrsSelector"]
    values = {name: getattr(gbfrs, name) for name in names}
    values |= {f"spark.{name}": getattr(gbfrs.spark, name) for name in gbfrs.spark.__all__}
    return {
        line
        for name, value in values.items()
        for line in (class_lines if inspect.isclass(value) else signature_lines)(name, value)
    }


if __name__ == "__main__":
    print("\n".join(sorted(surface())))
