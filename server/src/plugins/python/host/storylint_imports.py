"""Makes `bardic.cli.lint` and `linter` mean what a plugin expects, and loads the author's modules afresh."""

import importlib
import os
import sys
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import module_from_spec, spec_from_file_location

HERE = os.path.dirname(os.path.abspath(__file__))
_STANDARD_LIBRARY = os.path.dirname(os.__file__)


class _LinterFinder:
    """Asked first, so that no installed package called `linter` can stand in for the author's folder."""

    def __init__(self, root):
        self.root = root

    def find_spec(self, name, path=None, target=None):
        return PathFinder.find_spec(name, [self.root]) if name == "linter" else None


def is_authors(path):
    """Whether a file is the author's, and not part of Python, an installed package or this host."""
    folders = path.split(os.sep)
    installed = "site-packages" in folders or "dist-packages" in folders
    return not installed and not any((path + os.sep).startswith(top + os.sep) for top in (HERE, _STANDARD_LIBRARY))


class Imports:
    def __init__(self, root):
        self.root = root
        # Last, so that a plugin called random.py hides nothing.
        self.path = [entry for entry in sys.path if entry != HERE] + [root, os.path.join(root, "linter")]
        sys.meta_path.insert(0, _LinterFinder(root))
        self.lint = self._load("bardic.cli.lint", os.path.join(HERE, "bardic_lint.py"))
        self._add_parents()
        self.kept = set(sys.modules)

    def _add_parents(self):
        for name in ("bardic", "bardic.cli"):
            try:
                importlib.import_module(name)
            except Exception:  # Bardic is not installed, or is broken.
                sys.modules[name] = module_from_spec(ModuleSpec(name, None, is_package=True))
        sys.modules["bardic"].cli = sys.modules["bardic.cli"]
        sys.modules["bardic.cli"].lint = self.lint

    def reset(self):
        """Plugins are written for a process that runs once, so nothing of theirs may last from run to run."""
        for name in set(sys.modules) - self.kept:
            file = getattr(sys.modules[name], "__dict__", {}).get("__file__") or ""
            if name == "linter" or (file.endswith(".py") and is_authors(os.path.abspath(file))):
                del sys.modules[name]
        sys.path[:] = self.path
        importlib.invalidate_caches()
        os.chdir(self.root)

    def load_plugin(self, path):
        stem = os.path.splitext(os.path.basename(path))[0]
        return self._load("linter." + stem.replace(".", "_"), path)

    @staticmethod
    def _load(name, path):
        spec = spec_from_file_location(name, path)
        module = sys.modules[name] = module_from_spec(spec)
        try:
            spec.loader.exec_module(module)
        except BaseException:
            sys.modules.pop(name, None)
            raise
        return module
