"""Before each choice, Bardic copies the story's variables for undo. This finds those that cannot be copied."""

import copy
import re


def culprits_in(engine, sites, error):
    """A fault for each such variable, on the line that last set it. `sites` are those that ran, the latest last."""
    texts = [(None, "\n".join(engine.story.get("imports", ()))), *((site, site["text"]) for site in sites)]
    faults = []
    for name, value in engine.state.items():
        try:
            copy.deepcopy(value)
        except Exception as failure:
            faults.append(_fault(name, *_writer_of(name, texts), failure))
    return faults or [_fault("", texts[-1][0], 1, error)]


def _writer_of(name, texts):
    word = rf"(?<![\w.]){re.escape(name)}\b"
    changes = r"(?:\[[^]]*\]|\.\w+)*\s*(?:[+|]?=(?!=)|\.(?:append|add|extend|insert|update|setdefault)\()"
    for pattern in (rf"\bimport\b.*{word}|{word}{changes}", word):
        for site, text in reversed(texts):
            found = re.search(pattern, text)
            if found:
                return site, text.count("\n", 0, found.start()) + 1
    return texts[-1][0], 1


def _fault(name, site, line, error):
    reason = {"error": type(error).__name__, "message": str(error), "cause": None}
    return {"effect": "undo", "variable": name, "site": site, "line": line, **reason}
