"""generate.py java|spark|csharp|python FOLDER: writes accessors from the core's descriptions.

Python gets modules of base classes in FOLDER, and C# a file of partial classes. For Java, FOLDER is
a copy of the package's sources, in which each line `// GENERATED: name` is replaced.
"""

import re
import sys
import textwrap
from pathlib import Path

import for_csharp
import for_java
import for_python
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
    if len(arguments) != 2 or arguments[0] not in ("java", "spark", "csharp", "python"):
        sys.exit(__doc__)
    language, folder = arguments[0], Path(arguments[1])
    if language == "csharp":
        (folder / "Accessors.cs").write_text(for_csharp.source(), encoding="utf-8")
        return
    if language == "python":
        for name, source in for_python.modules().items():
            (folder / name).write_text(source, encoding="utf-8")
        return
    classes = for_java.parts() if language == "java" else for_spark.parts()
    for name, parts in classes.items():
        fill_in(folder / f"{name}.java", parts)


if __name__ == "__main__":
    main(sys.argv[1:])
