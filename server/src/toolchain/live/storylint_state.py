"""A story's variables as lines of text. None of the author's code is run for it, so looking changes nothing."""

import enum
import types
from itertools import islice

PLAIN = (type(None), bool, int, float, str)
CODE = (type, types.ModuleType, types.FunctionType, types.BuiltinFunctionType, types.MethodType)
ENGINES_OWN = ("_visits", "_turns", "__builtins__")
MOST_ITEMS = 40
MOST_LINES = 600
MOST_CHARACTERS = 400


def fields_of(value):
    try:
        return {name: each for name, each in object.__getattribute__(value, "__dict__").items() if name[:2] != "__"}
    except (AttributeError, TypeError):
        return {}


def brief(value, depth=2):
    kind = type(value)
    if kind in PLAIN:
        return "a huge number" if kind is int and value.bit_length() > 4000 else repr(value)
    if issubclass(kind, enum.Enum):
        return f"{kind.__name__}.{value._name_}"
    for base, marks in ((list, "[]"), (tuple, "()"), (set, "{}"), (frozenset, "{}"), (dict, "{}")):
        if issubclass(kind, base):
            size = base.__len__(value)
            items = list(islice(dict.items(value) if base is dict else base.__iter__(value), MOST_ITEMS if depth else 0))
            if base is dict:
                shown = [f"{brief(key, 0)}: {brief(each, depth - 1)}" for key, each in items]
            else:
                shown = [brief(each, depth - 1) for each in items]
            if base in (set, frozenset):
                shown.sort()
            return marks[0] + ", ".join(shown + ["…"] * (size > len(items))) + marks[1]
    name = fields_of(value).get("name")
    return f"{kind.__name__}({name!r})" if type(name) is str else f"{kind.__name__}(…)"


def lines_of(name, value, depth):
    """An object or a dictionary gets a line for each part, so that a change stands out."""
    if issubclass(type(value), CODE):
        return
    if type(value) is dict and len(value) <= MOST_ITEMS:
        parts = {f"{name}[{brief(key, 0)}]": each for key, each in value.items()}
    elif issubclass(type(value), enum.Enum):
        parts = {}
    else:
        parts = {f"{name}.{key}": each for key, each in fields_of(value).items()}
    if parts and depth:
        for part, each in parts.items():
            yield from lines_of(part, each, depth - 1)
    else:
        text = brief(value)
        yield [name, text if len(text) <= MOST_CHARACTERS else text[:MOST_CHARACTERS] + "…"]


def describe(state):
    names = [name for name in state if name not in ENGINES_OWN and (name != "_inputs" or state[name])]
    return [line for name in names for line in islice(lines_of(name, state[name], 2), MOST_LINES)]
