"""signature.py FILE: fails unless a Mach-O file has a code signature that matches all its pages."""

import hashlib
import struct
import sys
from pathlib import Path

LC_CODE_SIGNATURE = 0x1D
CODE_DIRECTORY = 0xFADE0C02
SHA256 = 2


def signature_start(file: bytes) -> int:
    (commands,) = struct.unpack_from("<I", file, 16)
    at = 32  # the size of a 64-bit header
    for _ in range(commands):
        command, size, start = struct.unpack_from("<3I", file, at)
        if command == LC_CODE_SIGNATURE:
            return int(start)
        at += size
    raise ValueError("it has no signature")


def check(file: bytes) -> None:
    """The signature's first part is a directory, which lists a hash of each page before it."""
    start = signature_start(file)
    directory = start + struct.unpack_from(">I", file, start + 16)[0]
    magic, hashes, pages, limit, hash_size, hash_type, page_bits = struct.unpack_from(
        ">I12xI8x2I2BxB", file, directory
    )
    page_size = 1 << page_bits
    if (magic, hash_type, limit, pages) != (CODE_DIRECTORY, SHA256, start, -(-start // page_size)):
        raise ValueError("its signature does not cover it with SHA-256")
    for page in range(pages):
        content = file[page * page_size : min(limit, (page + 1) * page_size)]
        stored = directory + hashes + page * hash_size
        if hashlib.sha256(content).digest() != file[stored : stored + hash_size]:
            raise ValueError(f"page {page} has changed since it was signed")


if __name__ == "__main__":
    try:
        check(Path(sys.argv[1]).read_bytes())
    except ValueError as error:
        sys.exit(f"error: {sys.argv[1]}: {error}")
