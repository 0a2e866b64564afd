"""The command as a real process: pipes, signals and terminals."""

import contextlib
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from gc_core import __version__

pty = pytest.importorskip("pty")
ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "gc_core"]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}


def environment(**extra):
    return {**os.environ, "PYTHONPATH": str(ROOT), "TERM": "xterm", "NO_COLOR": "", **extra}


@pytest.fixture
def long_output(write, own_rules):
    """A command that writes more than a pipe holds, and so waits for its reader."""
    write("a.txt", "Eat a apple.\n\n" * 3000)
    return [*COMMAND, "check", *own_rules, "a.txt"]


def on_terminal(command, **extra):
    screen, terminal = pty.openpty()
    shown = b""
    with subprocess.Popen(command, stdout=terminal, stderr=terminal, env=environment(**extra)):
        os.close(terminal)
        with contextlib.suppress(OSError):  # how Linux says that the other end has closed
            while data := os.read(screen, 4096):
                shown += data
    os.close(screen)
    return shown.decode()


def test_version():
    output = subprocess.check_output([*COMMAND, "--version"], env=environment(), text=True)
    assert output == f"inkwright {__version__}\n"


def test_a_closed_pipe_ends_it_quietly(long_output):
    with subprocess.Popen(long_output, env=environment(), **PIPES) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_ends_it_quietly(long_output, jobs):
    def as_in_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [*long_output, "--jobs", jobs]
    with subprocess.Popen(
        command, env=environment(), preexec_fn=as_in_a_terminal, **PIPES
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=60)[1], process.returncode) == (b"", 130)


def test_a_terminal_gets_colour_unless_no_color_is_set(write, own_rules):
    write("a.txt", "Eat a apple.")
    command = [*COMMAND, "check", *own_rules, "a.txt"]
    assert "Eat \x1b[1;31ma\x1b[0m apple." in on_terminal(command)
    assert "\x1b[0m" not in on_terminal(command, NO_COLOR="1")


def test_slow_work_shows_a_progress_bar_and_then_erases_it(write, own_rules):
    write("a.txt", "Fine.")
    write("b.txt", "Fine.")
    script = "import gc_core.cli.progress as p; p.DELAY = 0; from gc_core.cli import main; main()"
    shown = on_terminal([sys.executable, "-c", script, "check", *own_rules, "a.txt", "b.txt"])
    assert "[############------------]  50% a.txt" in shown
    assert shown.endswith("\r\x1b[KFound no problems in 2 files.\r\n")


def test_an_ascii_terminal_does_not_break_it(own_rules):
    result = subprocess.run(
        [*COMMAND, "check", *own_rules],
        input="Café: a apple.".encode(),
        env=environment(PYTHONIOENCODING="ascii"),
        capture_output=True,
    )
    assert (result.returncode, result.stderr) == (1, b"")
    assert b"a apple." in result.stdout
