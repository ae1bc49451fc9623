"""A player that can also go back, take shut choices and untaken branches, and go on past a failure. See forcer.ts."""

import random
import sys
from dataclasses import replace

from storylint_branches import ForcingWatch
from storylint_player import Player, main
from storylint_saves import Save


def wording_of(choice):
    """Without running any of its code."""
    text = choice["text"]
    return text if isinstance(text, str) else "".join(dict.get(token, "value", "{…}") for token in text)


class ForcingPlayer(Player):
    watch_class = ForcingWatch

    def __init__(self, *args):
        super().__init__(*args)
        self.saves = {}
        # The save that the engine is still at.
        self.at = None
        # What `again` needs: the state before the last turn, its request, and the conditions forced in it.
        self.last = None
        self.shut = []
        self.offered_shut = []
        self.uncopied = set()
        player = self

        class Engine(self.engine_class):
            def goto(self, passage):
                if player.engine is not self:  # As it starts, which may fail.
                    player.engine = self
                    player.note_shut_choices(self)
                return super().goto(passage)

        self.engine_class = Engine

    def note_shut_choices(self, engine):
        is_available = engine.renderer.is_choice_available

        def noting(choice, *args):
            if is_available(choice, *args):
                return True
            self.shut.append((choice, engine._local_scope_stack[-1:]))
            return False

        engine.renderer.is_choice_available = noting

    def turn(self, action, *args):
        if action in ("save", "restore"):
            getattr(self, action)(*args)
            return {}
        watch = self.watch
        watch.goes_on = action == "attempt"
        request = args if watch.goes_on else (action, *args)
        before, overrides = self.at, {}
        if request[0] == "again":
            before, earlier, overrides = self.last or (None, None, {})
            overrides = {**overrides, **watch.overrides_for(*request[1:])}
            request = earlier
            if before:
                self.go_back(before)
        if not request or (request[0] == "enter" and request[1] not in self.story["passages"]):
            return {"entered": [], "faults": [], "shown": None}
        if request[0] == "start":
            before, watch.guards, watch.unset = None, (), frozenset()
        elif watch.goes_on and not before:
            before = self.save()
        self.last = (before, request, overrides) if before or request[0] == "start" else None
        self.at = None
        self.offered_shut, self.shut = self.shut, []
        watch.begin_turn(overrides)
        report = super().turn(*request)
        if before and not self.copies:
            self.uncopied.add(before.uncopyable)
        shown = report["shown"]
        here = shown and (shown["passage"], shown["section"])
        self.shut = [each for each in self.shut if (each[0]["target"].site["passage"], each[0].get("section", 0)) == here]
        shut = [{"site": choice["target"].site, "text": wording_of(choice)} for choice, _ in self.shut]
        branches = watch.branches_met() if self.last else []
        return {**report, "force": {"shut": shut, "branches": branches, "wentPast": watch.went_past}}

    def choose_shut(self, index):
        choice, scopes = self.offered_shut[index]
        engine = self.engine
        self.watch.guard(dict.get(choice, "condition"))
        engine._local_scope_stack += scopes
        try:
            choices = [engine._render_choice_text(choice)]
        finally:
            engine._local_scope_stack.clear()
        engine._current_output = replace(engine.current(), choices=choices)
        self.choose(0)

    def save(self, name=None):
        own = (self.answers, self.last, self.shut, self.watch.guards, self.watch.unset, random.getstate())
        self.at = self.saves[name] = Save(self.engine, own)
        return self.at

    def restore(self, name):
        self.go_back(self.saves[name])

    def go_back(self, save):
        if self.at is not save:
            self.engine = save.restore()
        self.at = save
        self.answers, self.last, self.shut, self.watch.guards, self.watch.unset, dice = save.own
        random.setstate(dice)
        # Saving has shown whether Bardic's own, much slower copy has anything new to fail on.
        self.copies = bool(save.uncopyable) and save.uncopyable not in self.uncopied


main(*sys.argv[1:], ForcingPlayer)
