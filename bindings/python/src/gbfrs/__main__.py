"""The command `gbfrs`, which hands over to the program that the package holds."""

import os
import signal
import subprocess
import sys

from ._library import NATIVE


def main() -> None:
    if sys.platform == "win32":
        # Windows cannot replace a process. Ctrl-C reaches both, and the program answers it.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call([NATIVE / "bin" / "gbfrs.exe", *sys.argv[1:]]))
    os.execv(NATIVE / "bin" / "gbfrs", ["gbfrs", *sys.argv[1:]])


if __name__ == "__main__":
    main()
