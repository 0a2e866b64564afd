"""Bare sequences, construct by construct: what each matches and what it does not."""

import pytest
from wgr.wgr_support import found

from gc_core.errors import InkwrightError


@pytest.mark.parametrize(
    ("sequence", "text", "expected"),
    [
        ("good night", "a very good night to you", ["good night"]),
        ("good   night", "good \t\n night", ["good \t\n night"]),
        ("good night", "night good", []),
        ("good night", "good long night", []),
        ("good night", "good", []),
        ("good night", "good, night!", []),
        ("good night", "Good night", []),
        ("good, night!", "good, night!", ["good, night!"]),
        ("night. The", "It was night. The end came.", ["night. The"]),
        ("so so", "so so so so so", ["so so", "so so"]),
        ("don't", "I don’t", ["don’t"]),
        ("don’t", "I don't", ["don't"]),
        ("salt & pepper + oil", "salt & pepper + oil", ["salt & pepper + oil"]),
        ("50% $5 (net)", "50% $5 (net)", ["50% $5 (net)"]),
        ("a * day", "a fine day, a day", []),
        ("a * day", "a fine day or a day", ["a fine day"]),
        ("!good !night", "“good, night!”", ["good, night"]),
        ("!night", "(night). knight", ["night"]),
        ("!night", "Night.", []),
        ("~!night", "NIGHT.", ["NIGHT"]),
        ("^!night", "night. day.", ["day"]),
        ("a /long day", "a day, a day or a long day or a hot day", ["a day", "a long day"]),
        ("a +long day", "a day or a long long day", ["a long long day"]),
        ("a /+long day", "a day or a long long day", ["a day", "a long long day"]),
        ("a +* day", "a day", []),
        ("+%ADJ green", "big old green", ["big old green"]),
        ("{red,blue} {car,van}", "red van blue car red bus", ["red van", "blue car"]),
        ("{red, blue} car", "blue car", ["blue car"]),
        ("&{%FIRST,so}", "so it is, so it was and so on", ["so", "so"]),
        ("!&{%LAST,so}", "so it is so.", ["so"]),
    ],
)
def test_sequence(sequence, text, expected):
    assert found(sequence, text) == expected


@pytest.mark.parametrize(
    ("pattern", "matching", "others"),
    [
        ("lamp*", 'lamp lamps lamp! lampoon."', "Lamp clamp lam"),
        ("*ness", "ness kindness", "nest kindness."),
        ("b*d", "bd bad bread", "beds a"),
        ("*", "a ? word.", ""),
        ("?old", "cold 1old", "old scold"),
        ("???", "the it.", "it four"),
        ("[A-Z]*", "Oslo I", "oslo 1A"),
        ("*[xyz]", "box day", "boxes"),
        ("*[0-9]*", "b2b 7", "two"),
        ("[Pp]ear", "Pear pear", "bear PEAR"),
        ("[a-c-]x", "ax -x", "dx"),
        (r"[\]]", "]", "["),
        ("[^a-m]*", "zoo Apple", "apple"),
        ("[^0-9]", "x ?", "7 xx"),
        ("jump{ing,ed,}", "jump jumped jumping", "jumps jumper"),
        ("jump{^ing,ed,}", "jumps jumper", "jump jumped jumping jumpings"),
        ("jump{^ing}", "jump jumps", "jumping"),
        ("a{^x}z", "az abcz", "axz abxcz"),
        ("{un,re}do", "undo redo", "do"),
        ("re{d*,a{d,l}}", "redo read real", "reap"),
        (r"\[cat\]", "[cat]", "cat c"),
        (r"why\?", "why?", "whys"),
        (r"\*", "*", "star"),
        (r"a\\b", r"a\b", "ab"),
        (r"\%NS", "%NS", "cat"),
        (r"\=1", "=1", "1"),
        (r"{a\,b,c}", "a,b c", "a b"),
        ("{tea,cof*}", "tea coffee", "teas milk"),
        ("{jump{s,ed},run}", "jumps jumped run", "jump"),
        ("^tea", "milk Tea", "tea"),
        ("^{tea,milk}", "water", "tea milk"),
        ("{^tea,milk}", "water milk", "tea"),
        ("~tea", "tea Tea TEA", "teas"),
        ("~[a-c]*ing", "Baking CALLING", "Making"),
        ("{~tea,milk}", "TEA milk", "MILK"),
        ("&{%NS,^%NP}", "lamp", "lamps sheep"),
        ("&{%ADJ,{*est,*er}}", "taller tallest", "tall water"),
        ("&{tea,milk}", "", "tea milk"),
        ("{[A-Z]*,*[^aeiou],*oa*}", "Rome cat aloe-oae", "tea"),
        ("{&[A-Z]*,&*[^aeiou],&*oa*}", "Boat Roaming", "boat Rome Cocoa"),
        ("{&b*,*t,*d}", "bat bad", "ban cat"),
        ("&{t*,{%NP,%ADV}}", "tables too", "table chairs"),
        ("%N", "lamp mice", "quickly lamp's"),
        ("%NS", "lamp Lamp sheep cut", "lamps lamp."),
        ("%NP", "lamps mice sheep", "lamp"),
        ("%NAME", "London", "lamp"),
        ("%ADJ", "tall", "lamp"),
        ("%ADJC", "taller", "tall"),
        ("%ADJS", "tallest", "taller"),
        ("%ADV", "quickly", "lamp"),
        ("%V", "eat ate is", "tall don't"),
        ("%V1SP", "eat am be cut", "eats ate"),
        ("%V3SP", "eats is", "eat"),
        ("%VPAT", "ate cut", "eaten"),
        ("%VPAP", "eaten cut been", "ate"),
        ("%VING", "eating", "thing"),
        *[(code, "are", "is eat") for code in ("%V2SP", "%V1PP", "%V2PP", "%V3PP")],
        *[(code, "was", "were ate") for code in ("%V1SA", "%V3SA")],
        *[(code, "were", "was ate") for code in ("%V2SA", "%V1PA", "%V2PA", "%V3PA")],
        ("%AUX", "has must", "eat"),
        ("%MOD", "must", "has"),
        ("%PRON", "she them my", "lamp"),
        ("%PNOM", "I she who", "her"),
        ("%POBJ", "her whom", "she"),
        ("%PPOS", "her hers whose", "him"),
        ("%PREF", "herself", "her"),
        ("%DET", "the every", "lamp"),
        ("%ART", "an The", "this"),
        ("%PREP", "under", "lamp"),
        ("%CONJ", "and although", "under"),
        ("%NUM", "seven 1,200", "lamp"),
        ("%INTJ", "ouch", "lamp"),
    ],
)
def test_word_pattern(pattern, matching, others):
    assert found(pattern, f"{others} {matching}") == matching.split()


def test_an_unknown_code_lists_the_known_ones():
    with pytest.raises(InkwrightError, match=r"English has no %NOUN; expected one of .*%NS"):
        found("%NOUN", "lamp")


def test_a_mistake_names_the_sequence():
    with pytest.raises(InkwrightError, match=r"in the sequence '\{tea': expected \}"):
        found("{tea", "tea")


# Backtracking would need more than 2**40 steps for each of these, so they would never end.
@pytest.mark.parametrize(
    ("sequence", "text"),
    [
        ("*a" * 60 + "*b", "a" * 400),
        ("a" + "{a,aa,}" * 80 + "b", "a" * 120),
        ("a" + "{^x}" * 60 + "b", "a" * 200),
        ("/a " * 60 + "b", "a " * 80),
        ("+a " * 45 + "b", "a " * 150),
    ],
    ids=["stars", "choices", "exclusions", "optional words", "repeated words"],
)
def test_no_pattern_takes_exponential_time(sequence, text):
    assert found(sequence, text) == []
    assert found(sequence, text + "b")
