"""Has Bardic compile a story again and again, from unsaved text, with only the changed passages parsed."""

import io
import os
import re
import sys

# Parsed after each piece. If it is lost, the piece ends inside something, and cannot be parsed alone.
LAST = "Storylint_Last"


def same_file(path):
    return os.path.normcase(os.path.realpath(path))


class Compiler:
    def __init__(self, bardic):
        self.parse_file = bardic.parse_file
        self.unsaved = {}
        self.pieces = {}
        for name, module in list(sys.modules.items()):
            if name.startswith("bardic.compiler."):
                vars(module)["open"] = self._open
        self.core = core = sys.modules.get("bardic.compiler.parsing.core")
        # A Bardic that is built otherwise compiles the whole story each time.
        if all(hasattr(core, name) for name in ("parse", "validate_passage_arguments", "_determine_initial_passage")):
            self.parse_whole = core.parse
            self.validate = core.validate_passage_arguments
            self.find_start = core._determine_initial_passage
            core.parse = self._parse

    def compile(self, entry, unsaved):
        """A passage that has not changed is the same object as before."""
        self.unsaved = {same_file(path): text for path, text in unsaved.items()}
        return self.parse_file(entry)

    def _open(self, path, *args, **options):
        text = self.unsaved.get(same_file(path))
        return open(path, *args, **options) if text is None else io.StringIO(text, newline=None)

    def _parse(self, source, filename=None, line_map=None):
        texts = re.split(r"\n(?=:: )", source)
        try:
            for text in texts:
                if text not in self.pieces:
                    self.pieces[text] = self._parse_piece(text)
        except Exception:
            # Only the whole says whether that is a mistake, and on which line.
            return self.parse_whole(source, filename, line_map)
        self.pieces = {text: self.pieces[text] for text in texts}
        pieces = [self.pieces[text] for text in texts]
        passages = {name: passage for piece in pieces for name, passage in piece["passages"].items()}
        if len(passages) < sum(len(piece["passages"]) for piece in pieces):
            return self.parse_whole(source, filename, line_map)
        self.validate(passages, filename, line_map)
        starts = [piece["initial_passage"] for piece in pieces if piece["initial_passage"] is not None]
        return {
            **pieces[0],
            "initial_passage": self.find_start(passages, starts[-1] if starts else None),
            "metadata": {key: value for piece in pieces for key, value in piece["metadata"].items()},
            "passages": passages,
        }

    def _parse_piece(self, text):
        """Without the checks that need the other passages. Its `initial_passage` is its `@start`, if it has one."""
        self.core.validate_passage_arguments = lambda *args: None
        self.core._determine_initial_passage = lambda passages, start=None: start
        try:
            piece = self.parse_whole(f"{text}\n:: {LAST}")
        finally:
            self.core.validate_passage_arguments = self.validate
            self.core._determine_initial_passage = self.find_start
        del piece["passages"][LAST]
        return piece
