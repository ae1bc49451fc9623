"""Notices the files and folders that plugins look at, so that a change to one runs them again."""

import functools
import os
import sys
from importlib.util import source_from_cache
from pathlib import Path

from storylint_imports import is_authors


class Tracker:
    def __init__(self, send):
        self.send = send
        self.seen = set()
        sys.addaudithook(self._audit)
        # Asking whether a file exists raises no audit event, and the answer changes when the author creates it.
        for owner, names in ((Path, ("exists", "is_file", "is_dir")), (os.path, ("exists", "isfile", "isdir"))):
            for name in names:
                setattr(owner, name, self._noting(getattr(owner, name)))

    def reset(self):
        self.seen.clear()

    def _noting(self, ask):
        @functools.wraps(ask)
        def noting(path, *args, **kwargs):
            self._note("read", path)
            return ask(path, *args, **kwargs)

        return noting

    def _audit(self, event, args):
        if event == "open":
            self._note("wrote" if args[2] & (os.O_WRONLY | os.O_RDWR) else "read", args[0])
        elif event == "os.rename":
            self._note("wrote", args[1])
        elif event in ("os.listdir", "os.scandir", "sqlite3.connect"):
            self._note("read", args[0] or ".")

    def _note(self, use, path):
        try:
            path = os.path.abspath(os.fsdecode(path))
            if path.endswith(".pyc"):
                path = source_from_cache(path)
        except (TypeError, ValueError, OSError):  # A descriptor, or no path at all.
            return
        if (use, path) not in self.seen and is_authors(path):
            self.seen.add((use, path))
            self.send(type=use, path=path)
