"""Write every label, help text and message as a Qt Linguist file to translate: list_messages.py FILE."""

import ast
import itertools
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parent.parent


def texts(node: ast.AST) -> Iterator[str]:
    """The strings under a node, but not docstrings; what an f-string fills in becomes {0}, {1} and so on."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.JoinedStr):
        places = itertools.count()
        yield "".join(
            str(part.value) if isinstance(part, ast.Constant) else f"{{{next(places)}}}"
            for part in node.values
        )
        for part in node.values:
            if isinstance(part, ast.FormattedValue):
                yield from texts(part.value)
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        for child in ast.iter_child_nodes(node):
            yield from texts(child)


def is_prose(text: str) -> bool:
    return bool(re.search(r"[a-z]{2},? [a-z]{2}|^[A-Z][a-z]{2}", text)) and "\\" not in text


sources = [path for path in sorted((ROOT / "geoid_plugin").rglob("*.py")) if "reports" not in path.parts]
found = dict.fromkeys(text for path in sources for text in texts(ast.parse(path.read_text(encoding="utf-8"))))
entries = [
    f'<message><source>{escape(text)}</source><translation type="unfinished"></translation></message>'
    for text in filter(is_prose, found)
]
opening = (
    '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<TS version="2.1"><context><name>Geoid</name>'
)
Path(sys.argv[1]).parent.mkdir(parents=True, exist_ok=True)
Path(sys.argv[1]).write_text("\n".join([opening, *entries, "</context></TS>\n"]), encoding="utf-8")
