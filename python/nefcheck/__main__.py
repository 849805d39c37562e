"""Hands the command line to the program that the package brings."""

import os
import sys

from nefcheck._program import PROGRAM


def main() -> None:
    os.execv(PROGRAM, ["nefcheck", *sys.argv[1:]])


def check_certificate() -> None:
    checker = PROGRAM.with_name("nefcheck-certificate")
    os.execv(checker, [checker.name, *sys.argv[1:]])


if __name__ == "__main__":
    main()
