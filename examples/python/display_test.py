"""Drives an HD44780 through a live port, asks what it shows, and checks the answers.

Give the path of segcom as the argument, unless it is on the PATH.
"""

import json
import socket
import subprocess
import sys
from typing import Any, TextIO


class Display:
    """One connection to a live port."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def send(self, *steps: str) -> None:
        """Queues trace lines. They go out with the next query."""
        self._stream.writelines(step + "\n" for step in steps)

    def write(self, text: str) -> None:
        self.send("data " + text.encode("ascii").hex(" "))

    def ask(self, query: str) -> Any:
        """Returns the answer to a query, which sees all that was sent before it."""
        self.send(query)
        self._stream.flush()
        line = self._stream.readline()
        if not line.startswith("{"):
            raise ConnectionError(line or "the port has closed")
        return json.loads(line)

    def broken_rules(self) -> list[str]:
        findings = self.ask("findings?")["findings"]
        return [found["rule"] for found in findings if found["severity"] != "info"]


def check(lcd: Display) -> None:
    # Two lines on 8 bits, display on, move right, and clear, which takes 1.52 ms.
    lcd.send("cmd 38 0C 06 01", "wait 2ms")
    lcd.write("Hello")
    lcd.send("cmd C0")
    lcd.write("21.5 C")

    picture = lcd.ask("picture?")
    assert [line.rstrip() for line in picture["text"]] == ["Hello", "21.5 C"], picture
    assert picture["rows"][3].startswith("#####"), "the bar of the H"
    assert lcd.broken_rules() == []

    # A common mistake: no wait after a clear.
    lcd.send("cmd 01")
    lcd.write("X")
    assert lcd.broken_rules() == ["access-during-clear"]


def main(segcom: str = "segcom") -> None:
    # It prints its address, and ends with the connection.
    command = [segcom, "listen", "--module", "hd44780-16x2", "--once"]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    assert server.stdout is not None
    host, port = server.stdout.readline().split(":")
    with socket.create_connection((host, int(port)), timeout=30) as connection:
        with connection.makefile("rw", encoding="utf-8") as stream:
            check(Display(stream))
    server.communicate()
    print("passed")


if __name__ == "__main__":
    main(*sys.argv[1:])
