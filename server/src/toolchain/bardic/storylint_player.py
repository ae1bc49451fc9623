"""Plays one story in the real Bardic engine, a turn for each request. game.ts sends them, and places the faults."""

import _thread
import json
import os
import random
import re
import signal
import sys
import threading
import types
from pathlib import Path

from storylint_channel import Channel
from storylint_imports import HERE, is_authors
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


def interrupt():
    if hasattr(signal, "pthread_kill"):  # This also ends a sleep.
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
    else:
        _thread.interrupt_main()


class Player:
    def __init__(self, bardic, story, time_limit):
        self.time_limit = time_limit
        self.watch = Watch(os.path.dirname(bardic.__file__))
        self.story = self.watch.mark(story)
        self.modules = set(sys.modules)
        self.engine = None
        self.answers = {}
        player = self

        class Engine(bardic.BardEngine):
            def _execute_passage(self, name):
                player.entered.append(name)
                return super()._execute_passage(name)

            def snapshot(self):
                """Nothing is undone here, and copying the state for it would be most of the work."""

        self.engine_class = Engine

    def start(self, seed):
        for name in set(sys.modules) - self.modules:
            file = getattr(sys.modules[name], "__dict__", {}).get("__file__") or ""
            if file.endswith(".py") and is_authors(os.path.abspath(file)):
                del sys.modules[name]
        random.seed(seed)
        self.watch.current = None
        self.engine = self.engine_class(self.story)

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
        return {
            "passage": output.passage_id,
            "section": section,
            "text": output.content,
            "choices": [{"site": choice["target"].site, "text": choice["text"]} for choice in output.choices],
            "answers": self.answers,
            "takesArguments": bool(passage.get("params")),
            "hasWayOn": (output.passage_id, section) in self.watch.ways_on,
            "modules": [name for name, value in self.engine.state.items() if isinstance(value, types.ModuleType)],
        }


def main(entry, time_limit):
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
    player = Player(bardic, story, float(time_limit))
    channel.send(type="ready")
    for line in channel.requests:
        channel.send(type="turn", **player.turn(*json.loads(line)))


if __name__ == "__main__":
    main(*sys.argv[1:])
