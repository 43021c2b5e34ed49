"""Brings translations up to date with the texts in the source: python -m tests.messages [LANGUAGE].

The texts are found in the syntax tree. In `stored/messages`, `not.txt` lists those that look like prose and are data,
and `also.txt` those that look like data and are words. An entry is a sentence, or a part of one.
"""

import ast
import itertools
import re
import sys
from pathlib import Path
from xml.sax.saxutils import escape

from geoid_plugin.formats.catalogue import entries_of, sentences

ROOT = Path(__file__).resolve().parent.parent
TRANSLATIONS = ROOT / "resources" / "i18n"
LISTS = Path(__file__).parent / "stored" / "messages"
MOST_WORDINGS = 8
# The other arguments of these are names of fields, and their meanings for the manual.
SHOWN_ARGUMENTS = {
    "Field": slice(1, 3),
    "short_length": slice(1, 2),
    "statistic": slice(1, 2),
    "declared": slice(0),
    "Role": slice(1, 2),
}
HOLE = "\0"
PROSE = re.compile(
    r"[a-z]{2}[,:;]? [a-z]{2}|^[A-Z][a-z]{2}|^[A-Z]\w* [a-z]{2}|[a-z]{3}[,:;]? \0|\0[,:;]? [a-z]{3}| [a-z]{4}"
)


def is_text(node):
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


class Texts(ast.NodeVisitor):
    """Collects every wording that the strings of a module can take. What is filled in becomes a `HOLE`."""

    def __init__(self):
        self.found = []
        self.choices = {}

    def hole(self, node):
        self.visit(node)
        return [HOLE]

    def is_choice(self, node):
        """Such as `"is" if one else "are"`, or `"s" * many`."""
        if isinstance(node, ast.IfExp):
            return all(is_text(side) or self.is_choice(side) for side in (node.body, node.orelse))
        return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult) and is_text(node.left)

    def is_sum(self, node):
        is_added = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add)
        return is_added and any(
            is_text(side) or self.is_sum(side) or self.is_choice(side) for side in (node.left, node.right)
        )

    def wordings(self, node):
        if isinstance(node, ast.Constant) and is_text(node):
            return [node.value]
        if isinstance(node, ast.JoinedStr):
            return self.joined(
                [getattr(part, "value", part) if not is_text(part) else part for part in node.values]
            )
        if self.is_sum(node):
            return self.joined([node.left, node.right])
        if isinstance(node, ast.Name) and node.id in self.choices:
            return self.wordings(self.choices[node.id])
        if isinstance(node, ast.IfExp) and self.is_choice(node):
            return self.wordings(node.body) + self.wordings(node.orelse)
        if self.is_choice(node):
            return [*self.wordings(node.left), ""]
        return self.hole(node)

    def joined(self, nodes):
        texts = [""]
        for node in nodes:
            options = self.wordings(node)
            if len(texts) * len(options) > MOST_WORDINGS:
                self.found += options
                options = [HOLE]
            texts = [text + option for text in texts for option in options]
        return texts

    def visit(self, node):
        if is_text(node) or self.is_sum(node):
            self.found += self.wordings(node)
        elif not (isinstance(node, ast.Expr) and is_text(node.value)):  # a docstring
            super().visit(node)

    def visit_FunctionDef(self, function):
        """A choice that is named, and only ever put into f-strings, is listed within those."""
        nodes = list(ast.walk(function))
        filled_in = {id(node.value) for node in nodes if isinstance(node, ast.FormattedValue)}
        others = [node.id for node in nodes if isinstance(node, ast.Name) and id(node) not in filled_in]
        outer = self.choices
        self.choices = outer | {
            node.targets[0].id: node.value
            for node in nodes
            if isinstance(node, ast.Assign)
            and others.count(getattr(node.targets[0], "id", None)) == 1
            and self.is_choice(node.value)
        }
        self.generic_visit(function)
        self.choices = outer

    def visit_Assign(self, node):
        if getattr(node.targets[0], "id", "") != "__all__" and node.value not in self.choices.values():
            self.generic_visit(node)

    def visit_Call(self, node):
        if getattr(node.func, "id", "") == "counted" and is_text(thing := node.args[1]):
            self.found += [f"{HOLE} {word}{ending}" for word in self.wordings(thing) for ending in ("", "s")]
            self.visit(node.args[0])
        elif (name := getattr(node.func, "id", "")) in SHOWN_ARGUMENTS:
            for argument in node.args[SHOWN_ARGUMENTS[name]]:
                self.visit(argument)
        else:
            self.generic_visit(node)


def entries_in(text):
    """A text's sentences, with numbered places. A loose end gets a place for what will be joined to it."""
    text = text.replace("{}", HOLE)
    text = text.lstrip() if text.endswith(".") else text
    text = re.sub(r"^(?=[,;:]? +[^A-Z]|[,;:] )|(?<=[^.?]) $", lambda end: end[0] + HOLE, text)
    text = re.sub(rf"(?<=[a-z)”][.?]){HOLE}", f" {HOLE}", re.sub(f"{HOLE}+", HOLE, text))
    for sentence in sentences(text):
        sentence = re.sub(
            rf"^{HOLE} ?(?=[A-Z][a-z]* [a-z])", "", sentence
        )  # that place holds whole sentences
        if PROSE.search(sentence) and "\\" not in sentence:
            numbers = itertools.count()
            yield re.sub(HOLE, lambda _, numbers=numbers: f"{{{next(numbers)}}}", sentence)


def listed(name):
    return (LISTS / name).read_text(encoding="utf-8").splitlines()


def in_the_source():
    texts = Texts()
    for path in sorted((ROOT / "geoid_plugin").rglob("*.py")):
        if path.name != "literature.py":
            texts.visit(ast.parse(path.read_text(encoding="utf-8")))
    return dict.fromkeys(entry for text in texts.found for entry in entries_in(text))


def sources():
    """All that a translation must have."""
    data = set(listed("not.txt"))
    return [
        source for source in {**in_the_source(), **dict.fromkeys(listed("also.txt"))} if source not in data
    ]


def write(path, translations):
    language = path.stem.partition("_")[2]
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f'<TS version="2.1" language="{language}"><context><name>Geoid</name>',
    ]
    for source in sources():
        text = translations.get(source, "")
        opening = "<translation>" if text else '<translation type="unfinished">'
        lines.append(
            f"<message><source>{escape(source)}</source>{opening}{escape(text)}</translation></message>"
        )
    path.write_text("\n".join([*lines, "</context></TS>\n"]), encoding="utf-8")


if __name__ == "__main__":
    for language in sys.argv[1:]:
        if not (new := TRANSLATIONS / f"geoid_{language}.ts").exists():
            write(new, {})
    for existing in TRANSLATIONS.glob("geoid_*.ts"):
        write(existing, entries_of(existing.read_text(encoding="utf-8")))
