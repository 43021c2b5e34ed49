"""Unix compress (.Z), in which older GNSS archives come and which Python's library lacks."""

from __future__ import annotations

import numpy as np

_CLEAR = 256


def decompress(data: bytes, most: int) -> bytes:
    """Raises OSError for a damaged stream, and OverflowError if it holds more than `most` bytes."""
    if len(data) < 3 or not 9 <= (widest := data[2] & 31) <= 16:
        raise OSError("it is no valid .Z stream")
    clears = bool(data[2] & 128)
    stream = np.frombuffer(data + b"\0\0", np.uint8)
    table = [bytes([k]) for k in range(256)] + [b""] * clears
    parts = []
    size = 0
    start = 3
    width = 9
    last = b""
    while (available := (len(data) - start) * 8 // width) > 0:
        # Codes come in groups of eight, and a change of width skips the rest of a group.
        count = min(available, 8192 if width == widest else (1 << width) - len(table) + (not last))
        bits = width * np.arange(count)
        first, second, third = (stream[start + bits // 8 + k].astype(np.int64) for k in range(3))
        codes = (((first | second << 8 | third << 16) >> bits % 8) & ((1 << width) - 1)).tolist()
        cleared = clears and _CLEAR in codes
        codes = codes[: codes.index(_CLEAR)] if cleared else codes
        chunk = []
        for code in codes:
            if code > len(table) or (code == len(table) and not last):
                raise OSError("it has a code that was never defined")
            entry = table[code] if code < len(table) else last + last[:1]
            if last and len(table) < 1 << widest:
                table.append(last + entry[:1])
            chunk.append(last := entry)
        if (size := size + sum(map(len, chunk))) > most:
            raise OverflowError
        parts.append(b"".join(chunk))
        start += -(-(len(codes) + cleared) // 8) * width
        if cleared:
            table = table[: _CLEAR + 1]
            width = 9
            last = b""
        elif width < widest:
            width += 1
    return b"".join(parts)
