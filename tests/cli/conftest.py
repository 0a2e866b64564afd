import io
import json
import sys
from typing import NamedTuple

import pytest

from gc_core.cli import main

# The tests bring their own rules, so that a change to the English ones cannot break them.
RULES = r"""
__[i]/articles(t_an)__      a(?=\s+[aeio]) <<- ->> an && Use an.
__[i]/articles(t_a)__       an(?=\s+[b-df-hj-np-tv-z]) <<- ->> a && Use a.
__[i]/repeats(t_twice)__    (\w+)\s+\1 <<- ->> \1 && Said twice.
__[i]/confusions(t_two)__   thier <<- ->> their|there && Which one?
__[i]/wordiness(t_wordy)__  in order to <<- ->> to && Wordy.
__<s>/spacing(t_space)__    [ ]+, <<- ->> "," && No space.
__[s]/typography(t_arrow)__ rightarrow <<- ->> → && Use the sign.
__[i]/confusions(t_colour)__ color <<- sCountry == "GB" ->> colour && British.
"""


class Result(NamedTuple):
    status: int
    data: bytes
    err: str

    @property
    def out(self):
        return self.data.decode()

    def fields(self, *names):
        return [tuple(problem[name] for name in names) for problem in json.loads(self.out)]


@pytest.fixture
def own_rules(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "own.grx"
    path.write_text(RULES, encoding="utf-8")
    return ["--no-builtin", "--rules", str(path)]


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in a new current folder."""
    monkeypatch.chdir(tmp_path)

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def check(own_rules, write, monkeypatch, capsysbinary):
    """Runs `inkwright check` in this process."""

    def check(*arguments, stdin=b"", rules=own_rules):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main(["check", *rules, *arguments])
        out, err = capsysbinary.readouterr()
        return Result(status, out, err.decode())

    return check
