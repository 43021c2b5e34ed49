"""The reference of the public Python names, from their signatures and docstrings. `make reference` writes it."""

import importlib
import inspect
import re
from pathlib import Path

PAGE = Path(__file__).parent.parent / "docs" / "python.md"
PUBLIC_PACKAGES = "common", "formats", "gravity", "surfaces", "networks", "regional"


def public_names():
    """The package, the name and the object of each."""
    for package in PUBLIC_PACKAGES:
        module = importlib.import_module(f"geoid_plugin.{package}")
        for name in sorted(module.__all__):
            yield module, name, getattr(module, name)


def own_classes(kind):
    return [one for one in kind.__mro__ if one.__module__.startswith("geoid_plugin")]


def methods_of(kind):
    """Its public methods and properties by name, the inherited ones too."""
    found = {}
    for owner in reversed(own_classes(kind)):
        for name, member in vars(owner).items():
            is_property = isinstance(member, property) or type(member).__name__ == "cached_property"
            if not name.startswith("_") and (
                is_property or inspect.isfunction(getattr(member, "__func__", member))
            ):
                found[name] = getattr(kind, name)
    return dict(sorted(found.items()))


def call_of(name, thing):
    """With the parameters' names and plain defaults. Annotations would only repeat the docstrings."""
    is_kind_without_arguments = inspect.isclass(thing) and issubclass(thing, (Exception, int))
    if not callable(thing) or is_kind_without_arguments:
        return name
    words = []
    for parameter in inspect.signature(thing).parameters.values():
        if parameter.name == "self" or parameter.name.startswith("_"):
            continue
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        word = "**" * (parameter.kind is parameter.VAR_KEYWORD) + parameter.name
        if parameter.default is not parameter.empty:
            is_plain = type(parameter.default) in (bool, int, float, str, tuple, type(None))
            word += f"={parameter.default!r}" if is_plain else "=…"
        words.append(word)
    return f"{name}({', '.join(words)})"


def in_markdown(thing):
    """Its docstring, with each example in a block of code."""
    return re.sub(r"(?m)(^>>> .*(?:\n.+)*)", r"```pycon\n\1\n\n```", inspect.getdoc(thing))


def text():
    lines = [
        "# Python reference",
        "",
        "[All tasks](start.md)",
        "",
        "These names keep working in later releases, and need no QGIS. Every other name is private.",
        "[Scripts](scripts.md) shows them at work. The examples take `np` for numpy, and these names as imported.",
        "`make reference` writes this page from the docstrings.",
    ]
    last = None
    for module, name, thing in public_names():
        if module is not last:
            lines += ["", f"## {module.__name__}"]
            last = module
        lines += ["", f"### {name}", ""]
        if not callable(thing):
            lines.append(f"A `{type(thing).__name__}`: {thing.name}.")
            continue
        lines += [f"`{call_of(name, thing)}`", "", in_markdown(thing)]
        if inspect.isclass(thing) and (methods := methods_of(thing)):
            lines += ["", "| Member | Meaning |", "|---|---|"]
            for member, method in methods.items():
                meaning = " ".join(inspect.getdoc(method).partition(">>>")[0].split()).replace("|", "\\|")
                lines.append(f"| `{call_of(member, method)}` | {meaning} |")
    return "\n".join(lines) + "\n"
