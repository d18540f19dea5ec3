"""The params of the Spark stage that are options of the library."""

import math

from descriptions import Option, choices, options
from for_java import javadoc
from naming import camel_case, integer_type, pascal_case

PARAM = "org.apache.spark.ml.param."
# The name that Spark's own selectors have for it.
PARAM_NAMES = {"features": "num_top_features"}


def is_param(option: Option) -> bool:
    """The stage runs the default method, and Spark gives it its threads and its columns."""
    if option.group != "select":
        return option.name in ("target", "seed")
    return option.name != "method" and (not option.methods or "robust" in option.methods)


def name_of(option: Option) -> str:
    return PARAM_NAMES.get(option.name, option.name)


def types_of(option: Option) -> tuple[str, str]:
    """The type of its value, and the class of its param."""
    if option.is_list:
        return "String[]", "StringArrayParam"
    basic = {"bool": "boolean", "double": "double", "Index": integer_type(option)}
    if option.item in basic:
        return basic[option.item], f"{basic[option.item].capitalize()}Param"
    return "String", "Param<String>"


def strings(items: list[str]) -> str:
    return "new String[] {" + ", ".join(f'"{item}"' for item in items) + "}"


def validator(option: Option) -> str:
    """The last argument of its param's constructor, if there is one. The library checks lists."""
    if option.is_list:
        return ""
    if option.item in choices():
        call = f"inArray({strings(list(choices()[option.item].words))})"
    elif not option.is_ranged:
        return ""
    elif math.isinf(option.high):
        call = f"gtEq({option.low})"
    else:
        call = f"inRange({option.low}, {option.high})"
    return f",\n      {PARAM}ParamValidators.{call}"


def param(option: Option) -> str:
    name = name_of(option)
    value, kind = types_of(option)
    cast = "" if value.startswith("String") else f"({value}) "
    text = option.help[0].upper() + option.help[1:]
    if option.default in option.words:
        text += f". Unset, it is {option.default}"
    return (
        javadoc(f"{text}.")
        + f"default {PARAM}{kind} {camel_case(name)}() {{\n"
        + f'  return new {PARAM}{kind}(this, "{camel_case(name)}",\n'
        + f'      "{text[0].lower()}{text[1:]}"{validator(option)});\n}}\n\n'
        + javadoc(f"The value of {{@link #{camel_case(name)}}}.")
        + f"default {value} get{pascal_case(name)}() {{\n"
        + f"  return {cast}getOrDefault({camel_case(name)}());\n}}\n"
    )


def setter(option: Option) -> str:
    name = name_of(option)
    return (
        javadoc(f"Sets {{@link #{camel_case(name)}}}.")
        + f"public GbfrsSelector set{pascal_case(name)}({types_of(option)[0]} value) {{\n"
        + f"  set({camel_case(name)}(), value);\n  return this;\n}}\n"
    )


def default(option: Option) -> str:
    """A number whose default is a word stays unset."""
    if option.default in option.words:
        return ""
    literals = {
        "String[]": strings(option.default.split(",") if option.default else []),
        "String": f'"{option.default}"',
        "long": f"{option.default}L",
        "double": f"{option.default}d",
    }
    literal = literals.get(types_of(option)[0], option.default)
    return f"params.setDefault(params.{camel_case(name_of(option))}(), {literal});\n"


def parts() -> dict[str, dict[str, str]]:
    """For each class, the code for each of its marked places."""
    params = [option for option in options() if is_param(option)]
    passed = [option for option in params if not option.is_for_reading]
    return {
        "GbfrsParams": {"params": "\n".join(map(param, params))},
        "GbfrsSelector": {"setters": "\n".join(map(setter, params))},
        "Settings": {
            "defaults": "".join(map(default, params)),
            "options": "".join(
                f'selector = with(selector, "{option.name}", params, '
                f"params.{camel_case(name_of(option))}());\n"
                for option in passed
            ),
        },
    }
