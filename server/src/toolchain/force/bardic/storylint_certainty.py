"""Tells whether code that failed on a forced route would fail on any route. In doubt, it says no."""

import ast
import builtins
import os
import re
import sys
from collections import Counter
from functools import lru_cache

from storylint_imports import is_authors

WRONG_CALL = re.compile(r"\(\) (?:got an unexpected keyword|missing \d+ required|takes .* positional argument)")
WRONG_LINK = re.compile(r"Cannot navigate to unknown passage|Required parameter")
MISSING_NAME = re.compile(r"name '(\w+)' is not defined")
MISSING_ATTRIBUTE = re.compile(r"'(\w+)' object has no attribute '(\w+)'")


def _parse(text):
    try:
        return ast.parse(text.strip()).body
    except (SyntaxError, ValueError, RecursionError):
        return None


def _names(node, context):
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name) and isinstance(each.ctx, context)}


@lru_cache(None)
def _names_read_in(text):
    return set().union(*(_names(each, ast.Load) for each in _parse(text) or ()))


@lru_cache(None)
def _words(text):
    return set(re.findall(r"[^\W\d]\w*", text)) - {"and", "or", "not", "in", "is", "if", "else", "None", "True", "False"}


class Certainty:
    def __init__(self):
        self.texts = []
        # How often the story gives each name a value. Twice stands for any other way than `name = literal`.
        self.bindings = Counter()
        self.has_star = False

    def varies(self, names):
        for name in names:
            self.bindings[name] += 2

    def read(self, text):
        self.texts.append(text)
        body = _parse(text)
        if body is None:
            return self.varies(_words(text))
        for statement in body:
            is_literal = isinstance(statement, ast.Assign) and isinstance(statement.value, ast.Constant)
            for node in ast.walk(statement):
                if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
                    self.bindings[node.id] += 1 if is_literal else 2
                elif isinstance(node, ast.alias):
                    self.has_star |= node.name == "*"
                    self.varies([(node.asname or node.name).split(".")[0]])
                elif isinstance(node, (ast.FunctionDef, ast.ClassDef)):
                    self.varies([node.name])
                elif isinstance(node, ast.arg):
                    self.varies([node.arg])
        if "_state" in text:
            self.varies(re.findall(r"""['"](\w+)['"]""", text) + re.findall(r"(\w+)\s*=", text))

    def holds(self, fault, executed, guards):
        """`executed` are the sites that ran before it in its turn. `guards` are the conditions that were forced."""
        site, error, message = fault["site"], fault["error"], fault["message"]
        if not site or fault["effect"] == "hung":
            return False
        line = "".join(site["text"].split("\n")[fault["line"] - 1 : fault["line"]])
        if any(guard is None or self._never_changes(guard) for guard in guards):
            return False
        if error in ("SyntaxError", "IndentationError", "TabError", "ImportError", "ModuleNotFoundError"):
            return True
        if any(_words(guard) & _words(line) for guard in guards):
            return False
        if error == "NameError":
            missing = MISSING_NAME.search(message)
            return bool(missing) and not self.bindings[missing[1]] and not self.has_star
        missing = MISSING_ATTRIBUTE.search(message)
        if error == "AttributeError" and missing and self._is_nowhere(*missing.groups()):
            return True
        if error == "TypeError" and WRONG_CALL.search(message) and "*" not in line:
            return True
        return bool(WRONG_LINK.search(message)) or self._reads_only_steady(fault, executed)

    def _steady(self, names):
        """Those of the names that have one value for good."""
        return {name for name in names if self.bindings[name] == 1 or (not self.bindings[name] and hasattr(builtins, name))}

    def _never_changes(self, condition):
        names = _names_read_in(condition)
        return bool(condition) and names == self._steady(names)

    def _reads_only_steady(self, fault, executed):
        """Also steady is what this turn has made from steady values alone."""
        text = fault["site"]["text"]
        own = _parse(text) or _parse(text.rpartition(":")[0])
        if not own or fault["site"]["kind"] in ("choice", "jump", "render"):
            return False
        earlier = [each for site in executed for each in _parse(site["text"]) or ()]
        made = set()
        for statement in earlier + own:
            reads, writes = _names(statement, ast.Load), _names(statement, ast.Store)
            if isinstance(statement, ast.AugAssign):
                reads |= writes
            is_steady = reads <= made | self._steady(reads) and not isinstance(statement, (ast.Import, ast.ImportFrom))
            if statement in own and statement.end_lineno >= fault["line"]:
                return is_steady
            made = made | writes if is_steady else made - reads - writes
        return False

    @lru_cache(None)
    def _is_nowhere(self, owner, name):
        """An object of one of the author's classes lacks an attribute that no code gives to any object."""
        modules = "\n".join(_authors_modules())
        given = re.compile(rf"""\b{name}\b\s*(?::[^\n=]*)?=(?!=)|\bdef {name}\b|^\s*{name}\s*:|['"]{name}['"]|\.{name}\s*,.*=""", re.M)
        return bool(re.search(rf"\bclass {owner}\b", modules)) and not any(given.search(text) for text in [modules, *self.texts] if name in text)


def _authors_modules():
    for module in list(sys.modules.values()):
        file = getattr(module, "__dict__", {}).get("__file__") or ""
        if file.endswith(".py") and is_authors(os.path.abspath(file)) and os.path.isfile(file):
            with open(file, encoding="utf-8", errors="replace") as source:
                yield source.read()
