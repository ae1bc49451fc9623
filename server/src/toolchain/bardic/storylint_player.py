"""Plays one story in the real Bardic engine, a turn for each request. game.ts sends them, and places the faults."""

import _thread
import json
import os
import random
import re
import signal
import sys
import threading
from pathlib import Path

from storylint_channel import Channel
from storylint_imports import HERE, is_authors
from storylint_undo import culprits_in
from storylint_watch import Watch

FOLDER_LEVELS = 6


def enter_project(entry, story):
    """Stories import from the folder that the game is started in: the nearest one that holds what they import."""
    names = set(re.findall(r"(?:from|import) +(\w+)", json.dumps(story)))
    names -= set(getattr(sys, "stdlib_module_names", ())) | {"bardic"}
    folders = list(Path(entry).parents)[:FOLDER_LEVELS]

    def holds(folder, name):
        return (folder / f"{name}.py").is_file() or any((folder / name).glob("*.py"))

    os.chdir(next((folder for folder in folders if any(holds(folder, name) for name in names)), folders[0]))
    sys.path[:] = [os.getcwd(), *(path for path in sys.path if path != HERE)]


def answer_for(field):
    words = f"{field.get('type')} {field.get('name')} {field.get('label')}".lower().replace("_", " ")
    return "7" if re.search(r"\b(number|age|amount|count|year|bet|guess|many|much|old)\b", words) else "Alex"


def parts_of(item):
    """It and all that is nested in it."""
    yield item
    for key in ("content", "branches", "choices"):
        for each in dict.get(item, key) or ():
            yield from parts_of(each)


def shows_an_ending(passage, text):
    """As in `@if won:` with some text, and the choices in the `@else:`."""

    def leads_on(branch):
        return any("target" in part for part in parts_of(branch))

    def is_shown(branch):
        pieces = [dict.get(token, "value", "").strip() for token in branch["content"] if dict.get(token, "type") == "text"]
        return any(pieces) and all(piece in text for piece in pieces)

    for *others, last in (part["branches"] for part in parts_of(passage) if dict.get(part, "branches")):
        if dict.get(last, "condition") == "True" and leads_on(last):
            if any(is_shown(branch) and not leads_on(branch) for branch in others):
                return True
    return False


def interrupt():
    if hasattr(signal, "pthread_kill"):  # This also ends a sleep.
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
    else:
        _thread.interrupt_main()


class Player:
    watch_class = Watch

    def __init__(self, bardic, story, time_limit):
        self.time_limit = time_limit
        self.watch = self.watch_class(os.path.dirname(bardic.__file__))
        self.story = self.watch.mark(story)
        self.modules = set(sys.modules)
        self.engine = None
        self.answers = {}
        self.copies = True
        player = self

        class Engine(bardic.BardEngine):
            def _execute_passage(self, name):
                player.entered.append(name)
                return super()._execute_passage(name)

            def snapshot(self):
                player.copy_for_undo(super().snapshot)

        self.engine_class = Engine

    def start(self, seed):
        for name in set(sys.modules) - self.modules:
            file = getattr(sys.modules[name], "__dict__", {}).get("__file__") or ""
            if file.endswith(".py") and is_authors(os.path.abspath(file)):
                del sys.modules[name]
        random.seed(seed)
        self.watch.current = None
        self.watch.ran = {}
        self.copies = True
        self.engine = self.engine_class(self.story)

    def copy_for_undo(self, snapshot):
        """Bardic's own players stop where this fails. We go on, to find the faults that lie beyond."""
        if not self.copies:
            return
        try:
            snapshot()
        except Exception as error:
            self.copies = False
            self.watch.faults += culprits_in(self.engine, self.watch.ran.values(), error)
        self.engine.undo_stack.clear()

    def enter(self, name):
        """By force. A passage that needs arguments gets those of the first link to it that can give them."""
        self.watch.current = None
        needed = [each for each in self.story["passages"][name].get("params") or () if each["default"] is None]
        usable = [text for text in self.watch.arguments.get(name, ()) if self._can_pass(text)] if needed else ()
        arguments = usable[0] if usable else ", ".join("None" for _ in needed)
        self.engine.goto(f"{name}({arguments})" if arguments else name)

    def _can_pass(self, arguments):
        scope = {**self.engine._get_eval_context(), "__builtins__": self.engine._get_safe_builtins()}
        try:
            eval(f"(lambda *_, **__: None)({arguments})", scope)
        except Exception:
            return False
        return True

    def fill_in(self, answers, index):
        """Sends the form with the choice at `index`, or with its own button."""
        self.answers = answers
        self.submit() if index is None else self.choose(index)

    def choose(self, index):
        self.engine.submit_inputs(self.answers)
        self.watch.current = self.engine.current().choices[index]["target"].site
        self.engine.choose(index)

    def submit(self):
        """A form's own button shows the passage again, in the players that come with Bardic."""
        self.engine.submit_inputs(self.answers)
        self.engine.goto(self.engine.current_passage_id)

    def turn(self, action, *args):
        self.entered = []
        self.watch.faults = []
        timer = threading.Timer(self.time_limit, interrupt)
        timer.start()
        shown = None
        try:
            getattr(self, action)(*args)
            shown = self.shown()
        except SystemExit:
            pass
        except KeyboardInterrupt as error:
            self.watch.record("hung", error)
        except Exception as error:
            self.watch.record("raised", error)
        finally:
            timer.cancel()
        return {"entered": self.entered, "faults": self.watch.faults, "shown": shown}

    def shown(self):
        output = self.engine.current()
        passage = self.story["passages"][output.passage_id]
        section = getattr(self.engine, "_join_section_index", {}).get(output.passage_id, 0)
        self.answers = {field.get("name"): answer_for(field) for field in output.input_directives or ()}
        is_ending = not output.choices and shows_an_ending(passage, output.content)
        return {
            "passage": output.passage_id,
            "section": section,
            "text": output.content,
            "choices": [{"site": choice["target"].site, "text": choice["text"]} for choice in output.choices],
            "answers": self.answers,
            "takesArguments": bool(passage.get("params")),
            "hasWayOn": (output.passage_id, section) in self.watch.ways_on and not is_ending,
        }


def main(entry, time_limit, player_class=Player):
    channel = Channel()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        import bardic
        from bardic import BardEngine, parse_file  # noqa: F401
    except Exception as error:
        missing = isinstance(error, ModuleNotFoundError) and error.name == "bardic"
        return channel.send(type="no-bardic", reason="" if missing else f"{type(error).__name__}: {error}")
    try:
        story = parse_file(entry)
    except Exception as error:
        return channel.send(type="refused", reason=str(error))
    enter_project(entry, story)
    player = player_class(bardic, story, float(time_limit))
    channel.send(type="ready")
    for line in channel.requests:
        channel.send(type="turn", **player.turn(*json.loads(line)))


if __name__ == "__main__":
    main(*sys.argv[1:])
