"""A watch that sees which way each condition goes, and can make it go another."""

import re

from storylint_certainty import Certainty
from storylint_watch import Watch


class ForcingWatch(Watch):
    def __init__(self, *args):
        super().__init__(*args)
        self.certainty = Certainty()
        # For each condition, by the id of its site: the conditions of its whole @if, or itself alone.
        self.forks = {}
        # For each branch, the value that it needs of each condition.
        self.needs = {}
        # The conditions that were forced on the way here, and `None` for one that cannot hold.
        self.guards = ()
        # What the failed code on the way here would have set.
        self.unset = frozenset()
        self.goes_on = False
        self.begin_turn({})

    def begin_turn(self, overrides):
        self.overrides = overrides
        self.went_past = False
        self.executed = []
        self.met = {}
        self.taken = set()

    def mark(self, story):
        self.certainty.read("\n".join(story.get("imports", ())))
        for passage in story["passages"].values():
            self.certainty.varies(each["name"] for each in passage.get("params") or ())
        return super().mark(story)

    def _token(self, token, where):
        token = super()._token(token, where)
        kind = dict.get(token, "type")
        if kind in ("python_statement", "python_block", "expression"):
            self.certainty.read(dict.get(token, "code"))
        if kind == "for_loop":
            self.certainty.varies(name.strip() for name in (dict.get(token, "variable") or "").split(","))
        branches = [token] if kind == "inline_conditional" else dict.get(token, "branches") or ()
        conditions = [dict.get(each, "condition") for each in branches]
        fork = [each for each in conditions if hasattr(each, "site")]
        for condition in fork:
            self.certainty.read(condition)
            self.forks[id(condition.site)] = fork
        return token

    def branches_met(self):
        branches = []
        for fork in self.met.values():
            # Unless it has an @else, an @if can also be passed by.
            for index in range(len(fork) + (fork[-1] != "True")):
                name = f"branch {id(fork[0].site)} {index}"
                self.needs[name] = {id(each.site): at == index for at, each in enumerate(fork[: index + 1])}
                holds = index < len(fork) and fork[index] != "True"
                label = f"as if {fork[index]}" if holds else f"as if not ({') or ('.join(fork[:index])})"
                branches.append({"id": name, "label": label, "taken": (id(fork), index) in self.taken})
        return branches

    def overrides_for(self, branch=None):
        return self.needs.get(branch, {})

    def guard(self, condition):
        self.guards += (condition or "",)

    def eval(self, source, *scopes):
        site = id(getattr(source, "site", None))
        fork = self.forks.get(site)
        if not fork:
            return super().eval(source, *scopes)
        self.met[id(fork)] = fork
        value = self._forced(source, self.overrides[site], scopes) if site in self.overrides else super().eval(source, *scopes)
        index = next(at for at, each in enumerate(fork) if each is source)
        if value or index == len(fork) - 1:
            self.taken.add((id(fork), index + (not value)))
        return value

    def _forced(self, condition, wanted, scopes):
        try:
            if bool(eval(self.touch(condition), *scopes)) != wanted:
                self.guard(condition)
        except Exception:
            self.guards += (None,)
        return wanted

    def exec(self, source, *scopes):
        site = getattr(source, "site", None)
        try:
            super().exec(source, *scopes)
        except Exception as error:
            if not (self.goes_on and site and site["part"] == "execute"):
                raise
            self.record("raised", error)
            self.went_past = True
            self.unset |= set(re.findall(r"(\w+)\s*=(?!=)", source))
        else:
            if site:
                self.executed.append(site)

    def record(self, *args):
        super().record(*args)
        fault = self.faults[-1]
        missing = re.search(r"(?:name|no attribute) '(\w+)'", fault["message"])
        fault["follows"] = bool(missing) and missing[1] in self.unset
        fault["afterForce"] = self.went_past
        fault["certain"] = self.goes_on and not fault["follows"] and self.certainty.holds(fault, self.executed, self.guards)
