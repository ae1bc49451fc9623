"""What plugins import as `bardic.cli.lint`, whether or not Bardic is installed."""

import ast
import textwrap
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache

__all__ = ["Diagnostic", "LintReport", "Severity", "extract_python_code", "parse_attribute_access"]


class Severity(Enum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


@dataclass
class Diagnostic:
    """One finding. `line` counts from 1, and `help` is shown on hover."""

    severity: Severity
    code: str
    message: str
    file: str = ""
    line: int = 0
    hint: str = ""
    help: str = ""

    @property
    def icon(self):
        return {"error": "✗", "warning": "⚠", "info": "ℹ"}[self.severity.value]

    @property
    def color(self):
        return {"error": "red", "warning": "yellow", "info": "cyan"}[self.severity.value]


@dataclass
class LintReport:
    """The findings so far, storylint's own first, and the size of the story."""

    diagnostics: list = field(default_factory=list)
    file_count: int = 0
    passage_count: int = 0
    choice_count: int = 0
    word_count: int = 0
    include_count: int = 0
    plugin_count: int = 0

    def add(self, severity, code, message, **details):
        self.diagnostics.append(Diagnostic(Severity(severity), code, message, **details))

    def error(self, code, message, **details):
        self.add(Severity.ERROR, code, message, **details)

    def warning(self, code, message, **details):
        self.add(Severity.WARNING, code, message, **details)

    def info(self, code, message, **details):
        self.add(Severity.INFO, code, message, **details)

    def _count(self, severity):
        return [found.severity for found in self.diagnostics].count(severity)

    error_count = property(lambda self: self._count(Severity.ERROR))
    warning_count = property(lambda self: self._count(Severity.WARNING))
    info_count = property(lambda self: self._count(Severity.INFO))
    has_errors = property(lambda self: self.error_count > 0)


def extract_python_code(story_data):
    """Every piece of Python in a compiled story, as (code, where it is) pairs."""
    found = [(line, "top-level import") for line in story_data.get("imports", [])]
    for name, passage in story_data.get("passages", {}).items():
        pieces = [
            *_in_tokens(passage.get("execute")),
            *_in_choices(passage.get("choices")),
            *_in_tokens(passage.get("content")),
        ]
        found += [(code, f"passage '{name}' {kind}".rstrip()) for code, kind in pieces if code]
    return found


def _in_choices(choices):
    for choice in choices or ():
        yield choice.get("condition"), "choice condition"
        yield from _in_tokens(choice.get("text"))
        yield from _in_tokens(choice.get("block_content"))


def _in_tokens(tokens):
    for token in tokens or ():
        kind = token.get("type") if isinstance(token, dict) else None
        if kind in ("python_block", "python_statement"):
            yield token.get("code"), ""
        elif kind == "expression":
            yield _without_format(token.get("code", "")), "expression"
        elif kind == "inline_conditional":
            yield token.get("condition"), "inline conditional"
            yield from _in_tokens(token.get("truthy"))
            yield from _in_tokens(token.get("falsy"))
        elif kind == "conditional":
            for branch in token.get("branches", ()):
                yield branch.get("condition"), "conditional"
                yield from _in_tokens(branch.get("content"))
                yield from _in_choices(branch.get("choices"))
        elif kind == "for_loop":
            yield token.get("collection"), "for loop"
            yield from _in_tokens(token.get("content"))
            yield from _in_choices(token.get("choices"))
        elif kind == "render_directive":
            yield f"{token.get('name')}({token.get('args') or ''})", "render"


@lru_cache(maxsize=4096)
def _without_format(expression):
    """`price:.2f` is not Python, and a plugin that parsed it would miss `price`."""
    value, colon, _ = expression.rpartition(":")
    return value if colon and not _parse(expression, "eval") and _parse(value, "eval") else expression


def _parse(code, mode):
    try:
        return ast.parse(textwrap.dedent(code), mode=mode)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def parse_attribute_access(code):
    """The (object, attribute) pairs that code writes, reads and calls, as three sets."""
    writes, reads, calls = set(), set(), set()
    tree = _parse(code, "exec")
    for node in ast.walk(tree) if tree else ():
        if isinstance(node, ast.Call):
            calls.add(_pair(node.func))
        elif isinstance(node, ast.AugAssign):
            reads.add(_pair(node.target))
        elif isinstance(node, ast.Attribute) and not isinstance(node.ctx, ast.Del):
            (writes if isinstance(node.ctx, ast.Store) else reads).add(_pair(node))
    return writes - {None}, reads - calls - {None}, calls - {None}


def _pair(node):
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return node.value.id, node.attr
    return None
