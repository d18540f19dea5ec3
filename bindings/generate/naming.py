"""The names and widths that Java, C# and Spark share."""

from descriptions import Field, Option

# What was released before the rules below. Nothing new belongs here.
RELEASED_AS_32_BITS = {"features", "max_features", "folds", "repeats"}
RELEASED_COUNT_NAMES = {
    "rows": "row_count",
    "sampled_rows": "sampled_row_count",
    "unlabeled_rows": "unlabeled_row_count",
    "missing_cells": "missing_cell_count",
    "balls": "ball_count",
}


def pascal_case(name: str) -> str:
    return "".join(part.capitalize() for part in name.replace("-", "_").split("_"))


def camel_case(name: str) -> str:
    return name[0] + pascal_case(name)[1:]


def integer_type(option: Option) -> str:
    return "int" if option.fits_32_bits or option.name in RELEASED_AS_32_BITS else "long"


def field_type(field: Field) -> str:
    if field.kind == "count":
        return "int" if field.name in RELEASED_AS_32_BITS else "long"
    return "int" if field.kind == "sign" else "double"


def accessor_name(field: Field) -> str:
    return RELEASED_COUNT_NAMES.get(field.name, field.name) if field.kind == "count" else field.name
