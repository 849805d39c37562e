"""Speaks the line protocol for a function: nefcheck verify --against 'python -m nefcheck.serve module:function'."""

import contextlib
import importlib
import os
import socket
import sys
from collections.abc import Callable
from functools import reduce
from typing import Any

from nefcheck._function import SOCKET_VARIABLE, Answerer


def _answer_lines(answer: Callable[[bytes], bytes]) -> None:
    out = sys.stdout.buffer
    with contextlib.redirect_stdout(sys.stderr):  # What the function prints is no answer.
        for line in sys.stdin.buffer:
            out.write(answer(line))
            out.flush()


def _relay(path: str) -> None:
    """The function is in the process that called nefcheck.verify."""
    with socket.socket(socket.AF_UNIX) as connection:
        connection.connect(path)
        replies = connection.makefile("rb")

        def ask(line: bytes) -> bytes:
            connection.sendall(line)
            return replies.readline() or sys.exit("the calling process has stopped answering")

        _answer_lines(ask)


def main() -> None:
    if path := os.environ.get(SOCKET_VARIABLE):
        _relay(path)
        return
    if len(sys.argv) != 2 or ":" not in sys.argv[1]:
        sys.exit("usage: python -m nefcheck.serve module:function")
    module, name = sys.argv[1].split(":", 1)
    if module == "__main__" or "<" in name:
        sys.exit(f"{sys.argv[1]} cannot be imported; put the function in a module, or call it on the counterexample")
    with contextlib.redirect_stdout(sys.stderr):
        imported: Any = importlib.import_module(module)
    _answer_lines(Answerer(reduce(getattr, name.split("."), imported)))


if __name__ == "__main__":
    main()
