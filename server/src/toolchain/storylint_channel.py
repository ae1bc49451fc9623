"""How our Python programs talk to the server: a line of JSON at a time."""

import json
import os
import threading


class Channel:
    """Takes standard input and output for itself, so that neither `print` nor `input` can disturb them."""

    def __init__(self):
        self.requests = os.fdopen(os.dup(0), "rb")
        self.replies = os.fdopen(os.dup(1), "wb")
        self.lock = threading.RLock()
        self.owner = os.getpid()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

    def send(self, **message):
        if os.getpid() != self.owner:  # The author's code has forked.
            return
        with self.lock:
            self.replies.write(b"\n" + json.dumps(message).encode() + b"\n")
            self.replies.flush()
