"""The typed setters, enums and results' accessors of the Java package."""

import html
import textwrap

from descriptions import Choice, Field, Option, choices, fields, options, targets
from naming import accessor_name, camel_case, field_type, integer_type, pascal_case

# Setters whose arguments are more than a translation of the option's type.
BY_HAND = {"class_weight", "header", "labels", "threads"}
# What was released before the rules below. Nothing new belongs here.
RELEASED_ENUM_NAMES = {"FileEncoding": "Encoding", "MethodName": "Method", "TargetWish": "Target"}
RELEASED_WORD_SETTERS = {("max_rows", "all"): "allRows"}
RELEASED_MEMBER_NAMES = {"p_value": "chance"}
# A serialized EvaluationEntry of version 1.1 has these after the measures that 1.1 added.
STORED_LATE = ("features", "features_sd", "seconds", "stability")


def javadoc(text: str, *tags: str) -> str:
    lines = textwrap.wrap(html.escape(text, quote=False), 92, break_on_hyphens=False)
    lines += ["", *tags] if tags else []
    return "/**\n" + "".join(f" * {line}".rstrip() + "\n" for line in lines) + " */\n"


def constants(choice: Choice) -> str:
    return ",\n".join(
        javadoc(f"{meaning}.") + word.upper().replace("-", "_")
        for word, meaning in choice.words.items()
    )


def enum_name(name: str) -> str:
    return RELEASED_ENUM_NAMES.get(name, name)


def enum(choice: Choice) -> str:
    body = textwrap.indent(constants(choice), "  ")
    return f"{javadoc(choice.help + '.')}public enum {enum_name(choice.name)} {{\n{body}\n}}\n"


def value_type(option: Option) -> str:
    basic = {"Text": "String", "bool": "boolean", "Index": integer_type(option)}
    return basic.get(option.item, enum_name(option.item)) + ("..." if option.is_list else "")


def setters(owner: str, option: Option) -> list[str]:
    """One for its value, and one for each word that is not its default."""
    name = camel_case(option.name)
    changed = "@return a changed copy"
    default = f" Default: {option.default}." if option.default else ""
    takes = option.range or ("the items" if option.is_list else "the value")
    made = [
        javadoc(option.summary + default, f"@param value {takes}", changed)
        + f"public {owner} {name}({value_type(option)} value) {{\n"
        + f'  return set("{option.name}", value);\n}}\n'
    ]
    for word in option.words:
        if word != option.default:
            setter = RELEASED_WORD_SETTERS.get((option.name, word), word + pascal_case(option.name))
            made.append(
                javadoc(f"Sets {{@link #{name}}} to {word}. {option.summary}", changed)
                + f'public {owner} {setter}() {{\n  return set("{option.name}", "{word}");\n}}\n'
            )
    return made


def option_members(owner: str) -> str:
    own = [
        option
        for option in options()
        if option.is_for_reading == (owner == "ReadOptions") and option.name not in BY_HAND
    ]
    nested = {option.item for option in own} - {"MethodName", "TargetWish"}
    enums = [enum(choice) for name, choice in choices().items() if name in nested]
    return "\n".join(enums + [setter for option in own for setter in setters(owner, option)])


def accessor(field: Field, value: str) -> str:
    returns = {"count": "the count", "share": "0 to 1, or NaN", "sign": "-1, 0 or 1"}
    return (
        javadoc(f"{field.help}.", f"@return {returns.get(field.kind, 'the value')}")
        + f"public {field_type(field)} {camel_case(accessor_name(field))}() {{\n"
        + f"  return {value};\n}}\n"
    )


def record_parts(record: str) -> dict[str, str]:
    """For a class with a member for each field, which reads them by `count` or `measure`."""
    parts = {"members": "", "reads": "", "restores": "", "values": ""}
    accessors = []
    for field in fields(record):
        name = camel_case(accessor_name(field))
        member = RELEASED_MEMBER_NAMES.get(field.name, name)
        kind = field_type(field)
        if field.kind == "count":
            read = f'count(handle, "{field.name}")'
            read = f"Math.toIntExact({read})" if kind == "int" else read
        else:
            read = ("(int) " if kind == "int" else "") + f'measure.applyAsDouble("{field.name}")'
        # A stream of an earlier version leaves a new member null, where a double would be 0.
        is_boxed = kind == "double" and field.since > (1, 1)
        parts["members"] += f"private final {'Double' if is_boxed else kind} {member};\n"
        parts["reads"] += f"this.{member} = {read};\n"
        stored = f'fields.{"real" if kind == "double" else "whole"}("{name}")'
        parts["restores"] += f"this.{member} = {'(int) ' if kind == 'int' else ''}{stored};\n"
        parts["values"] += f'"{name}", {name}(),\n'
        accessors.append(
            accessor(field, f"{member} == null ? Double.NaN : {member}" if is_boxed else member)
        )
    return {**parts, "accessors": "\n".join(accessors)}


def entry_parts() -> dict[str, str]:
    measures = sorted(
        fields("entry"), key=lambda field: (field.since > (1, 1), field.name in STORED_LATE)
    )
    return {
        "names": ",\n".join(f'"{field.name}"' for field in measures) + "\n",
        "accessors": "\n".join(accessor(field, f'measure("{field.name}")') for field in measures),
    }


def parts() -> dict[str, dict[str, str]]:
    """For each class, the code for each of its marked places."""
    return {
        "Method": {"constants": constants(choices()["MethodName"]) + "\n"},
        "Target": {"constants": constants(targets()) + "\n"},
        "Selector": {"options": option_members("Selector")},
        "ReadOptions": {"options": option_members("ReadOptions")},
        "Selection": record_parts("selection"),
        "SelectedFeature": record_parts("step"),
        "Evaluation": record_parts("evaluation"),
        "EvaluationEntry": entry_parts(),
    }
