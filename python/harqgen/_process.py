"""One running 'harqgen serve', and the line protocol to it."""

from __future__ import annotations

import json
import os
import selectors
import signal
import subprocess
import tempfile
import threading
import time
import weakref
from collections.abc import Sequence
from typing import IO, Any

from ._errors import Mismatch, ProcessError, Refused

PROTOCOL = 1

_BAD_INPUT = 2
_CHUNK = 1 << 16
# A child of the process may hold its pipes open, so the end of the output is not the only sign of its death.
_SECONDS_BETWEEN_LOOKS = 0.2
_SECONDS_TO_END = 2.0
_LAST_WORDS = 4000


class Process:
    """Sends requests and waits for their replies. It starts with a reply, the greeting."""

    def __init__(self, command: Sequence[str], timeout: float | None) -> None:
        self._timeout = timeout
        self._lock = threading.Lock()
        self._owner = os.getpid()
        # A file never fills up and stops the process, as a pipe would.
        self._messages = tempfile.TemporaryFile()
        try:
            # In a session of its own, Ctrl-C at a prompt leaves it alive.
            self._child = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._messages, start_new_session=True
            )
        except OSError as problem:
            self._messages.close()
            raise ProcessError(
                f"cannot start {command[0]}: {problem.strerror}; put harqgen on the PATH, or name it with command="
            ) from None
        assert self._child.stdin and self._child.stdout
        self._requests = self._child.stdin.fileno()
        self._replies = self._child.stdout.fileno()
        os.set_blocking(self._requests, False)
        self._end = weakref.finalize(self, _stop, self._child, self._messages, self._owner)
        self.greeting = self._transfer(b"", None)
        if self.greeting.get("protocol") != PROTOCOL:
            self.close()
            raise ProcessError(
                f"{command[0]} does not speak protocol {PROTOCOL}; install the package that came with it"
            )

    def ask(self, request: dict[str, Any]) -> dict[str, Any]:
        if os.getpid() != self._owner:
            raise ProcessError("this core belongs to the process that opened it; open one in each worker")
        with self._lock:
            if not self._end.alive:
                raise ProcessError("this core is closed; open another")
            reply = self._transfer(json.dumps(request, separators=(",", ":")).encode() + b"\n", self._timeout)
        if "refused" in reply:
            raise Refused(reply["refused"])
        if "mismatch" in reply:
            raise Mismatch(reply["mismatch"])
        return reply

    def close(self) -> None:
        self._end()

    def _transfer(self, request: bytes, timeout: float | None) -> dict[str, Any]:
        try:
            line = self._next_line(memoryview(request), timeout)
            try:
                reply = json.loads(line)
            except ValueError:
                reply = None
            if not isinstance(reply, dict):
                raise ProcessError(f"harqgen wrote {line[:200]!r}, which is no reply; check the command and JAVA_OPTS")
            return reply
        except BaseException:
            # Also after Ctrl-C: the reply that is still to come would be taken for the next one's.
            _signal(self._child, signal.SIGTERM)
            self.close()
            raise

    def _next_line(self, unsent: memoryview, timeout: float | None) -> bytes:
        start = time.monotonic()
        chunks: list[bytes] = []
        with selectors.PollSelector() as ready:
            ready.register(self._replies, selectors.EVENT_READ)
            ready.register(self._requests, selectors.EVENT_WRITE)
            while not (chunks and chunks[-1].endswith(b"\n")):
                events = ready.select(min(_SECONDS_BETWEEN_LOOKS, timeout or _SECONDS_BETWEEN_LOOKS))
                for key, _ in events:
                    if key.fd == self._replies:
                        chunks.append(self._read())
                    elif not (unsent := unsent[self._write(unsent) :]):
                        ready.unregister(self._requests)
                if not events and self._child.poll() is not None:
                    raise self._death()
                if not events and timeout is not None and time.monotonic() - start >= timeout:
                    raise ProcessError(f"harqgen gave no answer in {timeout} s, and was stopped; raise timeout=")
        return b"".join(chunks)

    def _read(self) -> bytes:
        chunk = os.read(self._replies, _CHUNK)
        if not chunk:
            raise self._death()
        return chunk

    def _write(self, data: memoryview) -> int:
        try:
            return os.write(self._requests, data) if data else 0
        except BlockingIOError:
            return 0
        except BrokenPipeError:
            raise self._death() from None

    def _death(self) -> Exception:
        status = _wait(self._child)
        self._messages.seek(0)
        said = self._messages.read().decode(errors="replace")[-_LAST_WORDS:].strip()
        if status == _BAD_INPUT and not hasattr(self, "greeting"):
            return Refused(said.rpartition("harqgen: ")[2])
        return ProcessError(f"harqgen has ended with status {status}" + (f":\n{said}" if said else ""))


def _signal(child: subprocess.Popen[bytes], number: int) -> None:
    """To the whole group, so that a build that the launcher has started ends too."""
    try:
        if child.poll() is None:
            os.killpg(child.pid, number)
    except ProcessLookupError:
        pass


def _wait(child: subprocess.Popen[bytes]) -> int:
    try:
        return child.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        _signal(child, signal.SIGKILL)
        return child.wait()


def _stop(child: subprocess.Popen[bytes], messages: IO[bytes], owner: int) -> None:
    """The end of its input ends the process. A forked copy of the owner only lets go of the pipes."""
    for stream in (child.stdin, child.stdout, messages):
        if stream:
            stream.close()
    if os.getpid() == owner:
        _wait(child)
