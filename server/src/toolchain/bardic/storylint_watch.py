"""Tells which piece of a story the engine is running, and notices the failures that the engine swallows."""

import os
import sys
import traceback
from collections import Counter

from storylint_imports import is_authors

# For each kind of token, the key that holds its code, and what place.ts calls that.
CODE_KEYS = {
    "python_statement": ("code", "statement"),
    "python_block": ("code", "python"),
    "expression": ("code", "expression"),
    "inline_conditional": ("condition", "either"),
    "for_loop": ("collection", "collection"),
    "render_directive": ("name", "render"),
    "jump": ("target", "jump"),
}


class Code(str):
    """A string of the compiled story, with the `site` by which it is found in the source."""


class Watch:
    def __init__(self, engine_folder):
        self.engine_folder = engine_folder + os.sep
        self.current = None
        self.faults = []
        # The passages and @join sections that have a choice or a jump.
        self.ways_on = set()
        # For each passage, the arguments that links give it.
        self.arguments = {}
        # The sites of the code that this run has executed, the latest last.
        self.ran = {}
        self.sites_by_filename = {}
        self.counts = Counter()
        self.compiled = {}
        watch = self

        class Token(dict):
            def __getitem__(self, key):
                return watch.touch(super().__getitem__(key))

            def get(self, key, default=None):
                return watch.touch(super().get(key, default))

        self.token_class = Token
        for name, module in list(sys.modules.items()):
            if name.startswith("bardic.runtime."):
                vars(module).update(eval=self.eval, exec=self.exec, format=self.format, print=self.print)

    def touch(self, value):
        if isinstance(value, Code):
            self.current = value.site
        return value

    # Marking

    def mark(self, story):
        for name, passage in story["passages"].items():
            for part in ("params", "execute", "content", "choices"):
                section = 0
                for at, item in enumerate(passage.get(part) or ()):
                    section += item.get("type") == "join_marker"
                    where = {"passage": name, "part": part, "section": item.get("section", section)}
                    if part == "params":
                        passage[part][at] = self._marked(item, "default", "default", where)
                    else:
                        passage[part][at] = (self._choice if part == "choices" else self._token)(item, where)
        return story

    def _marked(self, item, key, kind, where):
        item = self.token_class(item)
        text = dict.get(item, key)
        if text:
            same = (where["passage"], where["part"], kind, text)
            item[key] = code = Code(text)
            code.site = {**where, "kind": kind, "text": text, "nth": self.counts[same]}
            self.counts[same] += 1
        if kind in ("choice", "jump"):
            self.ways_on.add((where["passage"], where["section"]))
            if dict.get(item, "args"):
                self.arguments.setdefault(text, []).append(dict.get(item, "args"))
        return item

    def _choice(self, choice, where):
        choice = self._marked(self._marked(choice, "target", "choice", where), "condition", "choice-condition", where)
        return self._inner(choice, where)

    def _token(self, token, where):
        if token.get("type") in CODE_KEYS:
            token = self._marked(token, *CODE_KEYS[token["type"]], where)
        for at, branch in enumerate(token.get("branches") or ()):
            token["branches"][at] = self._inner(self._marked(branch, "condition", "condition", where), where)
        return self._inner(token, where)

    def _inner(self, item, where):
        for key in ("text", "block_content", "truthy", "falsy", "content", "choices"):
            if isinstance(item.get(key), list):
                item[key] = [(self._choice if key == "choices" else self._token)(each, where) for each in item[key]]
        return item

    # These stand in for the built-in functions, inside the engine only.

    def exec(self, source, *scopes):
        site = getattr(self.touch(source), "site", None)
        if site:
            self.ran[id(site)] = self.ran.pop(id(site), site)
        if site and id(site) not in self.compiled:
            # A name of its own lets a traceback lead to this block, even from a call in another passage.
            filename = f"<story {len(self.sites_by_filename)}>"
            self.sites_by_filename[filename] = site
            self.compiled[id(site)] = compile(source, filename, "exec")
        exec(self.compiled[id(site)] if site else source, *scopes)

    def eval(self, source, *scopes):
        return self._showing(eval, self.touch(source), *scopes)

    def format(self, value, spec):
        return self._showing(format, value, spec)

    def _showing(self, work, *args):
        try:
            return work(*args)
        except Exception as error:
            if self.current and self.current["kind"] in ("expression", "either"):
                self.record("shown", error)
            raise

    def print(self, *args, **options):
        """The engine prints a warning as it handles a failure. A story's own `print` comes here too."""
        error = sys.exc_info()[1]
        if error and sys._getframe(1).f_code.co_filename.startswith(self.engine_folder):
            # An @if branch that fails is skipped, and a loop leaves an error in the text.
            in_loop = str(args[0]).startswith("Warning: Loop")
            if str(args[0]).startswith("Warning"):
                self.record("shown" if in_loop else "swallowed", error)

    # Faults

    def record(self, effect, error):
        frames = self._frames_of(error)
        while error.__context__ and frames and frames[-1][0].startswith(self.engine_folder) and effect != "hung":
            error = error.__context__
            frames = self._frames_of(error)
        if isinstance(error, SyntaxError):
            frames.append((error.filename or "", error.lineno))
        in_story = [(self.sites_by_filename[file], line) for file, line in frames if file in self.sites_by_filename]
        if not self.current:  # The imports, which are run as one text.
            in_story = [(None, line) for file, line in frames if file == "<string>"][:1]
        site, line = in_story[-1] if in_story else (self.current, 1)
        own = [(os.path.abspath(file), line) for file, line in frames if not file.startswith(("<", self.engine_folder))]
        causes = [{"path": path, "line": line} for path, line in own if is_authors(path)]
        self.faults.append(
            {
                "effect": effect,
                "site": site,
                "line": line or 1,
                "error": type(error).__name__,
                "message": error.msg if isinstance(error, SyntaxError) else str(error),
                "cause": causes[-1] if causes else None,
            }
        )

    @staticmethod
    def _frames_of(error):
        return [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
