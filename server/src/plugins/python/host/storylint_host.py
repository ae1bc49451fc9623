"""Runs the Bardic lint plugins of one project, again and again. session.ts sends the requests."""

import sys

if sys.version_info < (3, 8):
    sys.exit("Plugins need Python 3.8 or later, and this is %d.%d." % sys.version_info[:2])

import json
import marshal
import os
import traceback
from inspect import cleandoc, isfunction
from pathlib import Path

from storylint_channel import Channel
from storylint_imports import Imports, is_authors
from storylint_tracking import Tracker


class TooManyFindings(BaseException):
    """Not an Exception, so that a plugin's own `except` lets it through."""


class Host:
    def __init__(self, root, channel):
        self.root = root
        self.send = channel.send
        self.imports = Imports(root)
        self.lint = self.imports.lint
        self.tracker = Tracker(self.send)
        self.passages = {}

    def run(self, request):
        self.imports.reset()
        self.tracker.reset()
        self.skip = request["skip"]
        self.most_findings = request["mostFindings"]
        story = self.story_of(request)
        checks = [check for path in request["plugins"] for check in self.checks_in(path)]
        report = self.report_of(request, len(checks))
        for step, check in checks:
            self.attempt(step, lambda: self.call(check, story, report))
        self.send(type="done", checks=len(checks))

    def keep(self, key, passage):
        """Passages are kept frozen, as a plugin may change the story that it is given."""
        self.passages[key] = marshal.dumps(passage)

    def story_of(self, request):
        for key in request["forget"]:
            del self.passages[key]
        passages = (marshal.loads(self.passages[key]) for key in request["passages"])
        return {**request["head"], "passages": {passage["id"]: passage for passage in passages}}

    def report_of(self, request, plugin_count):
        lint = self.lint
        known = [lint.Diagnostic(lint.Severity(item.pop("severity")), **item) for item in request["diagnostics"]]
        report = lint.LintReport(known, plugin_count=plugin_count, **request["counts"])
        add = report.add

        def add_within_limit(*args, **details):
            add(*args, **details)
            self.enforce_limit(len(report.diagnostics) - self.count_before)

        report.add = add_within_limit
        return report

    def enforce_limit(self, count):
        if count > self.most_findings:
            raise TooManyFindings(f"it made more than {self.most_findings:,} findings")

    def checks_in(self, path):
        checks = []

        def load():
            for name, check in sorted(vars(self.imports.load_plugin(path)).items()):
                if name.startswith("check_") and callable(check):
                    checks.append(({"path": path, "check": name, "line": line_of(check, path)}, check))

        self.attempt({"path": path, "line": 1}, load)
        return checks

    def call(self, check, story, report):
        before = list(report.diagnostics)
        self.count_before = len(before)
        described = {"ruleHelp": cleandoc(check.__doc__)} if isfunction(check) and check.__doc__ else {}
        try:
            check(story, report, Path(self.root))
        finally:
            old = {id(item) for item in before}
            added = [item for item in report.diagnostics if id(item) not in old]
            if len(added) > self.most_findings:
                report.diagnostics = before
            else:
                self.findings = [{**self.plain(item), **described} for item in added]
        # A plugin may also append to the list itself.
        self.enforce_limit(len(added))

    def plain(self, item):
        texts = {key: str(getattr(item, key, None) or "") for key in ("code", "message", "hint", "help", "file")}
        return {"severity": self.lint.Severity(item.severity).value, "line": int(item.line or 0), **texts}

    def attempt(self, step, work):
        step["id"] = step["path"] + ":" + step.get("check", "")
        if step["id"] in self.skip:
            return
        self.send(type="begin", step=step)
        self.findings = []
        failure = None
        try:
            work()
        except BaseException as error:
            failure = failure_of(error)
        self.send(type="end", findings=self.findings, failure=failure)


def line_of(check, path):
    code = getattr(getattr(check, "__wrapped__", check), "__code__", None)
    return code.co_firstlineno if code and Path(code.co_filename) == Path(path) else 1


def failure_of(error):
    frames = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    if isinstance(error, SyntaxError) and error.filename and not error.filename.startswith("<"):
        frames.append((error.filename, error.lineno))
        reason = f"{type(error).__name__}: {error.msg}"
    elif isinstance(error, SystemExit):
        reason = f"it called exit({'' if error.code is None else repr(error.code)})"
    elif isinstance(error, TooManyFindings):
        reason = str(error)
    else:
        reason = f"{type(error).__name__}: {error}" if str(error) else type(error).__name__
    own = [(os.path.abspath(path), line) for path, line in reversed(frames) if not path.startswith("<")]
    return {"reason": reason, "frames": [{"path": path, "line": line or 1} for path, line in own if is_authors(path)]}


def main():
    channel = Channel()
    host = Host(os.path.abspath(sys.argv[1]), channel)
    for line in channel.requests:
        request = json.loads(line)
        if "passage" in request:
            host.keep(**request)
        else:
            host.run(request)


main()
