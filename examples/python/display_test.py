"""Drives an HD44780 through a live port, asks what it shows, and checks the answers.

segcom listen --module hd44780-16x2 --port 7525 --once &
python3 examples/python/display_test.py 7525
"""

import json
import socket
import sys
from typing import Any


class Display:
    """One connection to a live port."""

    def __init__(self, connection: socket.socket) -> None:
        self._stream = connection.makefile("rw", encoding="utf-8")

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

    # The classic mistake: no wait after a clear.
    lcd.send("cmd 01")
    lcd.write("X")
    assert lcd.broken_rules() == ["access-during-clear"]


if __name__ == "__main__":
    with socket.create_connection(("127.0.0.1", int(sys.argv[1])), timeout=30) as port:
        check(Display(port))
    print("passed")
