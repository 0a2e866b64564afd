"""Marks, the eight modifiers, and alternatives, in fixes and in messages."""

import pytest
from wgr.wgr_support import hits


def fixes(fix, text, sequence="=1* =2*"):
    (hit,) = hits(f"exact: {sequence}\nfix: {fix}", text)
    return list(hit.suggestions)


@pytest.mark.parametrize(
    ("fix", "text", "expected"),
    [
        ("%2 %1", "tea green", "green tea"),
        ("(%0)", "green tea", "(green tea)"),
        (r"100\% %2, 5% off", "all wool", "100% wool, 5% off"),
        ("%L%1", "LOUD x", "loud"),
        ("%LBig Deal", "a b", "big Deal"),
        ("%C01%2", "Soon later", "Later"),
        ("%C01%2", "SOON later", "LATER"),
        ("%C01%2", "soon Later", "later"),
        ("%N01%2", "lamps box", "boxes"),
        ("%N01%2", "lamp boxes", "box"),
        ("%N01%2", "sheep boxes", "box"),
        ("%N01%2", "quickly boxes", "boxes"),
        ("%N01%2", "lamps quickly", "quickly"),
        ("%N01child", "lamps, x", "children"),
        ("%P01%2", "our he", "his"),
        ("%P01%2", "her we", "us"),
        ("%P01%2", "it them", "they"),
        ("%P01%2", "him each", "each"),
        ("%P01%2", "each him", "him"),
        ("%P01%2", "lamp him", "him"),
        ("%V01%2", "walked sing", "sang"),
        ("%V01%2", "is sing", "sings"),
        ("%V01%2", "are sings", "sing"),
        ("%V01%2", "eaten sing", "sung"),
        ("%V01%2", "eating sing", "singing"),
        ("%V01%2", "cut sang", "sing"),
        ("%V01%2", "strange sing", "sing"),
        ("%V01%2", "walked very", "very"),
        ("%N00S%1", "criteria x", "criterion"),
        ("%N00P%1", "Mouse. x", "Mice."),
        ("%N00P%1", "mice x", "mice"),
        ("%N00P%1", "very x", "very"),
        ("%P00O%1", "who x", "whom"),
        ("%P00P%1", "whoever x", "whosever"),
        ("%P00O%1", "She x", "Her"),
        ("%P00N%1", "her x", "she"),
        ("%P00N%1", "mine x", "I"),
        ("%P00O%1", "I x", "me"),
        ("%P00P%1", "hers x", "hers"),
        ("%P00O%1", "each x", "each"),
        ("%V00B%1", "sang x", "sing"),
        ("%V00S%1", "try x", "tries"),
        ("%V00D%1", "hang x", "hung"),
        ("%V00D%1", "ring x", "rang"),
        ("%V00E%1", "hang x", "hung"),
        ("%V00E%1", "ate x", "eaten"),
        ("%V00G%1", "ran x", "running"),
        ("%V00D%1", "happiness x", "happiness"),
        ("%C01%V01sing", "Walked x", "Sang"),
    ],
)
def test_modifier(fix, text, expected):
    assert fixes(fix, text) == [expected]


def test_alternatives_keep_their_order_without_repeats():
    fix = "has %V00E%2 -OR- %V00D%2 -OR- %V00D%2\nfix: either-OR-other"
    assert fixes(fix, "has ate") == ["has eaten", "ate", "either-OR-other"]


def test_a_mark_holds_all_the_words_of_a_repeat():
    assert fixes("%1!", "so so so good", "=1+so good") == ["so so so!"]


def test_a_mark_may_have_two_digits():
    assert fixes("%12", "x 5", r"x =12\5") == ["5"]


def test_an_absent_word_leaves_no_gap():
    assert fixes("a %1 hour", "an hour", "an =1/long hour") == ["a hour"]
    assert fixes("%1 go", "went", "=1/then went") == ["go"]


def test_a_message_is_filled_in_like_a_fix():
    rule = "exact: has =1%VPAT\nfix: has %V00E%1\nmessage: Not “%0” but “%FIX”, from %V00B%1."
    (hit,) = hits(rule, "She has ate it.")
    assert hit.message == "Not “has ate” but “has eaten”, from eat."
