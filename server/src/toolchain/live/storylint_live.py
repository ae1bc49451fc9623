"""Keeps the real Bardic engine running while a story is played and rewritten. bardic.ts sends the requests."""

import importlib
import json
import signal
import sys

from storylint_channel import Channel
from storylint_compile import Compiler
from storylint_player import Player, enter_project
from storylint_state import describe


class LivePlayer(Player):
    def __init__(self, bardic, entry, time_limit):
        super().__init__(bardic, {"passages": {}}, time_limit)
        self.entry = entry
        self.compiler = Compiler(bardic)
        # The passages that the watch has marked, by id.
        self.marked = {}

    def load(self, unsaved):
        story = self.compiler.compile(self.entry, unsaved)
        passages = story["passages"]
        new = {name: passage for name, passage in passages.items() if id(passage) not in self.marked}
        if story["imports"] != self.story.get("imports") or "import " in json.dumps(new):
            enter_project(self.entry, story)
        importlib.invalidate_caches()
        self.watch.counts.clear()
        self.watch.ways_on = {way for way in self.watch.ways_on if way[0] not in new}
        self.watch.mark({"passages": new})
        self.marked.update({id(passage): passage for passage in new.values()})
        self.story = story

    def shown(self):
        output = self.engine.current()
        fields = [
            {key: str(field.get(key) or "") for key in ("name", "label", "placeholder")}
            for field in output.input_directives or ()
        ]
        drawn = [str(directive.get("name")) for directive in output.render_directives or ()]
        return {**super().shown(), "fields": fields, "drawn": drawn, "state": describe(self.engine.state)}


def main(entry, time_limit):
    channel = Channel()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        import bardic
        from bardic import BardEngine, parse_file  # noqa: F401
    except Exception as error:
        missing = isinstance(error, ModuleNotFoundError) and error.name == "bardic"
        return channel.send(type="no-bardic", reason="" if missing else f"{type(error).__name__}: {error}")
    player = LivePlayer(bardic, entry, float(time_limit))
    for line in channel.requests:
        action, *args = json.loads(line)
        if action != "load":
            channel.send(type="turn", **player.turn(action, *args))
            continue
        try:
            player.load(*args)
            channel.send(type="ready")
        except Exception as error:
            channel.send(type="refused", reason=str(error))


main(*sys.argv[1:])
