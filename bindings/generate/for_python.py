"""The modules of the Python package that follow from gbfrs.h and from the core's descriptions."""

import re
import textwrap

import for_spark
from descriptions import CORE, Field, Option, choices, fields, options
from naming import camel_case

# The options that name a column, for which Python also takes the values themselves.
ROW_PROPERTIES = ("weights", "counts", "event", "group", "entry")
SURVIVAL_ONLY = ("event", "event_value", "entry")
# The options of the group "read" that also apply to an estimator's table, which is in memory.
IN_MEMORY = (*ROW_PROPERTIES, "event_value", "missing")
# The types of the options that take more than a translation of their own.
WIDER_TYPES = {
    "label": "str | int",
    "labels": "str | PathLike[str]",
    "header": 'bool | Literal["auto", "yes", "no"]',
    "class_weight": "str | Sequence[str] | Mapping[Any, float]",
    "missing": "str | float | Sequence[str | float]",
    "event_value": "str | float | Sequence[str | float]",
}

HEAD = """# Written by bindings/generate.
from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Any, Literal, TypedDict

from numpy.typing import ArrayLike
"""


def block(head: str, body: str) -> str:
    return f"{head}:\n" + textwrap.indent(body, "    ")


def docstring(text: str) -> str:
    return '"""' + text.replace("\\", "\\\\") + '"""\n'


def literal(words: list[str]) -> str:
    return f"Literal[{', '.join(map(repr, words))}]"


def prototypes() -> str:
    header = (CORE.parent / "capi/include/gbfrs.h").read_text(encoding="utf-8")
    declaration = r"^GBFRS_API ([^(;]*?) ?gbfrs_(\w+)\(([^)]*)\);"
    rows = ""
    for result, name, arguments in re.findall(declaration, header, re.MULTILINE):
        types = [re.sub(r"\s*\w+$", "", " ".join(one.split())) for one in arguments.split(",")]
        rows += f"    {name!r}: {[result, *filter(None, types)]},\n"
    return f"# Each C function's result and arguments.\nPROTOTYPES = {{\n{rows}}}\n"


def type_of(option: Option) -> str:
    if option.name in WIDER_TYPES:
        return WIDER_TYPES[option.name]
    if option.name in ROW_PROPERTIES:
        return "str | int"
    text = "str | int" if option.is_list else "str"  # a list names columns, also by their places
    basic = {"Text": text, "bool": "bool", "Index": "int", "double": "float"}
    item = basic.get(option.item) or literal(list(choices()[option.item].words))
    if option.is_list:
        return f"{item} | Sequence[{item}]"
    return f"{item} | {literal(option.words)}" if option.words else item


def default_of(option: Option) -> str:
    if option.default in ("", "none"):
        return "None"
    if option.item == "bool":
        return option.default.capitalize()
    is_number = option.item in ("Index", "double") and option.default not in option.words
    return option.default if is_number else repr(option.default)


def meaning(option: Option) -> str:
    return option.summary + (f" Takes {option.range}." if option.range else "")


def keywords() -> str:
    body = docstring("The keyword arguments of the functions. None stands for the default.")
    for option in options():
        values = " | ArrayLike" if option.name in ROW_PROPERTIES else ""
        default = f" Default: {option.default}." if option.default else ""
        body += f"{option.name}: {type_of(option)}{values} | None\n"
        body += docstring(meaning(option) + default)
    return block("class Options(TypedDict, total=False)", body)


def option_table() -> str:
    rows = "".join(
        f"    {option.name!r}: ({option.group!r}, {option.item!r}, {option.is_list}),\n"
        for option in options()
    )
    return (
        f"ROW_PROPERTIES = {ROW_PROPERTIES}\n"
        "# Each option's group, the type of its value or items, and whether it is a list.\n"
        f"OPTIONS = {{\n{rows}}}\n"
    )


def record(name: str, own: list[Field], decorator: str = "") -> str:
    body = "".join(
        f"{field.name}: {'int' if field.kind in ('count', 'sign') else 'float'}\n"
        + docstring(f"{field.help}.")
        for field in own
    )
    return decorator + block(f"class {name}", body)


def parameters(name: str, left_out: tuple[str, ...]) -> str:
    """scikit-learn reads an estimator's parameters from the signature of its __init__."""
    rows = [
        (option.name, f"{type_of(option)} | None", default_of(option), meaning(option))
        for option in options()
        if (option.group in ("table", "select", "run") or option.name in IN_MEMORY)
        and option.name not in left_out
    ]
    listener = "bool | Callable[[str, float], object]"
    rows.append(("progress", listener, "False", "True for a bar, or a function to call."))
    arguments = "".join(f"    {key}: {kind} = {default},\n" for key, kind, default, _ in rows)
    manual = "".join(f"{key} : default={default}\n    {text}\n" for key, _, default, text in rows)
    stores = "".join(f"self.{key} = {key}\n" for key, *_ in rows)
    body = docstring(f"\nParameters\n----------\n{manual}") + stores
    init = block(f"def __init__(\n    self,\n    *,\n{arguments}) -> None", body)
    return block(f"class {name}", init)


def described() -> str:
    frozen = "@dataclass(frozen=True)\n"
    parts = [
        prototypes(),
        option_table(),
        keywords(),
        record("SelectionCounts", fields("selection")),
        record("EvaluationCounts", fields("evaluation")),
        record("StepMeasures", fields("step"), frozen),
        record("EntryMeasures", fields("entry"), frozen),
        parameters("SelectorParameters", ()),
        parameters("ClassifierParameters", ("target", *SURVIVAL_ONLY)),
        parameters("RegressorParameters", ("target", "class_weight", *SURVIVAL_ONLY)),
    ]
    return "\n\n".join([HEAD, *parts])


SPARK_HEAD = """# Written by bindings/generate.
from __future__ import annotations

from typing import TypeVar

from pyspark.ml.param import Param, Params, TypeConverters

Self = TypeVar("Self", bound=Params)
"""
SPARK_SOURCES = CORE.parent / "bindings/spark/src/main/java/org/gbfrs/spark"
# The columns whose default is not "none". That of the output follows from the stage's uid.
SPARK_COLUMNS = {
    "featuresCol": "'features'",
    "labelCol": "'label'",
    "outputCol": "f'{self.uid}__output'",
}
# For each of Java's types, Python's and its converter.
SPARK_TYPES = {
    "String": ("str", "toString"),
    "String[]": ("list[str]", "toListString"),
    "boolean": ("bool", "toBoolean"),
    "double": ("float", "toFloat"),
    "int": ("int", "toInt"),
    "long": ("int", "toInt"),
}


def spark_default(option: Option) -> str:
    """Empty for a number whose default is a word, which stays unset."""
    if option.is_list:
        return repr(option.default.split(",") if option.default else [])
    return "" if option.default in option.words else default_of(option)


def java_params(java_class: str) -> list[tuple[str, str, str, str]]:
    """The params that are no options, which the class's source has by hand."""
    source = (SPARK_SOURCES / f"{java_class}.java").read_text(encoding="utf-8")
    declaration = r"/\*\*((?:(?!\*/).)*)\*/\s+\w+ (Param<String>|StringArrayParam) (\w+)\(\)"
    rows = []
    for comment, kind, key in re.findall(declaration, source, re.DOTALL):
        text = " ".join(word for word in comment.split() if word != "*").rstrip(".")
        text = re.sub(r"{@\w+ #?([^}]*)}", r"\1", text)
        if kind == "StringArrayParam":
            rows.append((key, "String[]", "[]", text))
        else:
            rows.append((key, "String", SPARK_COLUMNS.get(key, "''"), text))
    return rows


def spark_class(name: str, base: str, rows: list[tuple[str, str, str, str]]) -> str:
    """`rows` has each param's name, Java type, default and meaning."""
    members = ""
    for key, java_type, _, text in rows:
        kind, converter = SPARK_TYPES[java_type]
        arguments = f"Params._dummy(), {key!r}, {text!r}, TypeConverters.{converter}"
        members += f"{key}: Param[{kind}] = Param({arguments})\n"
        members += block(
            f"def get{key[0].upper()}{key[1:]}(self) -> {kind}",
            docstring(f"{text}.") + f"return self.getOrDefault(self.{key})\n",
        )
    defaults = ", ".join(f"{key}={default}" for key, _, default, _ in rows if default)
    init = f"super().__init__()\nself._setDefault({defaults})\n"
    return block(f"class {name}({base})", members + block("def __init__(self) -> None", init))


def spark_setters(name: str, base: str, rows: list[tuple[str, str, str, str]]) -> str:
    members = "".join(
        block(
            f"def set{key[0].upper()}{key[1:]}(self: Self, value: {SPARK_TYPES[kind][0]}) -> Self",
            docstring(f"{text}.") + f"return self._set({key}=value)\n",
        )
        for key, kind, _, text in rows
    )
    return block(f"class {name}({base})", members)


def spark_params() -> str:
    shared = java_params("GbfrsParams") + [
        (
            camel_case(for_spark.name_of(option)),
            for_spark.types_of(option)[0],
            spark_default(option),
            option.help,
        )
        for option in options()
        if for_spark.is_param(option)
    ]
    own = java_params("GbfrsSelectorModel")
    model = (SPARK_SOURCES / "GbfrsSelectorModel.java").read_text(encoding="utf-8")
    settable = [row for row in shared + own if f" set{row[0].lower()}(" in model.lower()]
    parts = [
        spark_class("SharedParams", "Params", shared),
        spark_class("ModelParams", "SharedParams", own),
        spark_setters("SelectorSetters", "SharedParams", shared),
        spark_setters("ModelSetters", "ModelParams", settable),
    ]
    return "\n\n".join([SPARK_HEAD, *parts])


def modules() -> dict[str, str]:
    return {"_described.py": described(), "_spark_params.py": spark_params()}
