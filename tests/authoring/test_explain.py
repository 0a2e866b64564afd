"""`inkwright explain`."""

import pytest

RULES = r"""OPT/fussy: False
__[i](filler)__ um, <<- ~>> *
__[i]/fussy(fussy)__ rugs <<- ->> carpets && Fussy.
[++]
@@@@GRAPH: g
__noun__
    rugs
        <<- =>> select(\1, "po:noun")
        <<- />> woven
__loud!7__
    red rugs
        <<- ->> mats && Too loud.
__quiet__
    red
        <<- ->> pink && Too red.
__doubtful__
    chewed
        <<- value(<1, "|dogs|") ->> ate && Dogs.
__guard__
    mice
        <<- !>>
__guarded__
    mice
        <<- ->> rats && Rats.
__broken__
    the
        <<- \1[9] ->> a && Broken.
"""


@pytest.fixture
def lines(run):
    text = "The mice chewed um, red rugs. It's late."
    status, printed = run("explain", "--no-builtin", "--rules", "own.grx", text, own_grx=RULES)
    assert status == 0
    return [" ".join(line.split()) for line in printed.splitlines()]


def test_tokens_readings_and_structure(lines):
    assert "Sentence 2: It's late." in lines
    mice = next(line for line in lines if line.startswith("2 mice NOUN"))
    assert " nsubj " in mice
    assert " 3 chewed st:mouse po:noun is:plural" in mice
    assert any(line.startswith("'s AUX") for line in lines)


def test_each_step_and_its_reason(lines):
    report = "\n".join(lines)
    for step in [
        "rewrite filler “um,” → *",
        "readings noun “rugs” → st:rug po:noun",
        "tag noun “rugs” → woven",
        "alert loud “red rugs” → mats",
        "condition false doubtful “chewed” – own.grx, line 18",
        "suppressed quiet “red” – it overlaps loud, of priority 7 against 4",
        "suppressed guarded “mice” – guard grants immunity",
        "suppressed fussy “rugs” – the option fussy is off",
        "failed broken – IndexError",
    ]:
        assert step in report
    assert lines[-2:] == ["Alerts:", "20-28 “red rugs” → mats [loud] Too loud."]


def test_empty_text_is_refused(run):
    assert run("explain", " ") == (2, "inkwright: there is no text to explain\n")


def test_control_characters_do_not_reach_the_terminal(run):
    status, printed = run("explain", "--no-builtin", "A \x1b[2J test.")
    assert (status, "\x1b" in printed) == (0, False)
