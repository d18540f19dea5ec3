"""generate.py java|spark|csharp FOLDER: writes a package's accessors from the core's descriptions.

C# gets a file of partial classes in FOLDER. Java has no such classes, so there FOLDER is a copy of
the package's sources, in which each line `// GENERATED: name` is replaced.
"""

import re
import sys
import textwrap
from pathlib import Path

import for_csharp
import for_java
import for_spark

PLACE = re.compile(r"^( *)// GENERATED: (\w+)\n", re.MULTILINE)


def fill_in(file: Path, parts: dict[str, str]) -> None:
    text, places = PLACE.subn(
        lambda place: textwrap.indent(parts[place[2]], place[1]), file.read_text(encoding="utf-8")
    )
    if places == 0:
        sys.exit(f"{file} has no line '// GENERATED: name'")
    file.write_text(text, encoding="utf-8")


def main(arguments: list[str]) -> None:
    if len(arguments) != 2 or arguments[0] not in ("java", "spark", "csharp"):
        sys.exit(__doc__)
    language, folder = arguments[0], Path(arguments[1])
    if language == "csharp":
        (folder / "Accessors.cs").write_text(for_csharp.source(), encoding="utf-8")
        return
    classes = for_java.parts() if language == "java" else for_spark.parts()
    for name, parts in classes.items():
        fill_in(folder / f"{name}.java", parts)


if __name__ == "__main__":
    main(sys.argv[1:])
