"""Rule files: what a writer's plain rule does, how rules are grouped, and macros."""

import pytest
from wgr.wgr_support import fixed, flagged, hits, load

from gc_core import Checker, InkwrightError
from gc_core.syntax.wgr import plain_rule

SIMPLEST = "find: could of\nfix: could have"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We could of won.", "We could have won."),
        ("We could of, I think.", "We could have, I think."),
        ("Yes, we could of.", "Yes, we could have."),
        ("Could of been worse.", "Could have been worse."),
        ("He said, “Could of.”", "He said, “Could have.”"),
        ("We COULD OF won.", "We COULD HAVE won."),
        ("We—could of—won (could of).", "We—could have—won (could have)."),
        ("We could, of course.", "We could, of course."),
        ("We could offer more.", "We could offer more."),
    ],
)
def test_the_simplest_rule_does_what_a_writer_expects(text, expected):
    assert fixed(SIMPLEST, text) == expected


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("find: acme\nfix: Acme", "Acme and acme.", "Acme and Acme."),
        ("find: ipod\nfix: iPod", "Ipod or iPod?", "iPod or iPod?"),
        ("find: Web Site\nfix: website", "Our Web Site, a web site.", "Our website, a web site."),
        ("find: Web Site\nfix: website", "Web Site news.", "Website news."),
        ("find: log book\nfix: daily record", "The Log Book", "The Daily Record"),
        ("find: =1* and =2*\nfix: %2 and %1", "Salt and oil.", "Oil and salt."),
        ("find: =1* and =2*\nfix: %2 and %1", "London and Rome.", "Rome and London."),
        ("find: =1soon\nfix: %L%1 enough", "Soon.", "soon enough."),
        ("find: ect.\nfix: etc.", "Pens, ect., and ect more", "Pens, etc., and ect more"),
        ("find: =1*ly, yes\nfix: %1 so", "Truly, yes. Truly yes.", "Truly so. Truly yes."),
        ("find: oh !well\nfix: well", "Oh, well.", "Well."),
        ("find: so *\nfix: thus", "So, so far.", "So, thus."),
        ("find: so [,;]\nfix: thus,", "So; so far.", "Thus, so far."),
        ("find: so %PUNC\nfix: thus:", "So! so far.", "Thus: so far."),
        ('find: really\nfix: ""', "It is really good, really.", "It is good."),
        ('find: basically\nfix: ""', "Basically, it works.", "It works."),
        ("exact: could of\nfix: could have", "Could of, could of.", "Could of, could of."),
    ],
)
def test_capitals_and_punctuation(rule, text, expected):
    assert fixed(rule, text) == expected


def test_an_exception_spares_only_the_match_that_it_overlaps():
    rule = SIMPLEST + "\nunless: of course"
    text = "We could of course say that we could of won."
    assert fixed(rule, text) == "We could of course say that we could have won."


def test_any_sequence_of_a_target_matches():
    rule = "find: alpha\nexact: Beta\nmessage: Greek."
    assert flagged(rule, "Alpha or Beta or beta") == ["Alpha", "Beta"]
    assert len(load(rule).rules) == 1


def test_rules_are_told_apart_with_or_without_blank_lines():
    rules = "find: a1\nfix: b\nfind: a2\n\nfind: a2\n\nmessage: M\nfind: a3\nrule: r\nfind: a4"
    assert [(rule.id, rule.line) for rule in load(rules).rules] == [
        ("mine_a1", 1),
        ("mine_a2", 3),
        ("mine_a2_5", 5),
        ("mine_a3", 7),
        ("r", 9),
    ]


def test_settings_at_the_top_are_defaults():
    rules = (
        "option: idioms\npriority: 2\n\nfind: a\nurl: https://example.org/a\n\nfind: b\npriority: 0"
    )
    settings = [(search.option, search.priority, search.url) for search in load(rules).searches]
    assert settings == [("idioms", 2, "https://example.org/a"), ("idioms", 0, "")]


def test_examples_belong_to_the_rule_above():
    rule_file = load("TEST: Fine.\n# A comment.\nFind: a\nFix: b\n\nTEST: See {{a}}. ->> b")
    assert [example.text for example in rule_file.loose_examples] == ["Fine."]
    assert rule_file.rules[0].examples[0].expected == ((4, 5, ("b",)),)


def test_a_rule_without_a_message_still_says_something():
    assert hits(SIMPLEST, "We could of.")[0].message == "“could of” → “could have”"


VERB_GROUP = """
macro: perfect = {has,have,had}
macro: group(mark, verb) = =<mark>$perfect =<mark+1>/%ADV =<mark+2><verb>
macro: clause(mark) = =<mark>%PNOM $group(<mark+1>, &{%VPAT,^%VPAP})
find: $clause(3)
fix: %3 %4 %5 %V00E%6
"""


def test_a_macro_saves_its_words_from_a_given_mark_onward():
    assert fixed(VERB_GROUP, "She has never went.") == "She has never gone."
    assert fixed(VERB_GROUP, "They had ate.") == "They had eaten."
    assert flagged(VERB_GROUP, "She has never gone.") == []


@pytest.mark.parametrize(
    "phrase",
    [
        "a*b",
        "why? [sic]",
        "{x,y}",
        "$name 50% %NS",
        r"back\slash",
        "=1 ^a &b ~c !d /e +f",
        "x -> y",
    ],
)
def test_a_plain_rule_takes_every_character_literally(phrase):
    fix = r'100% \ -OR- %1 ""'
    (hit,) = hits(plain_rule(phrase, fix, "Say\n%0."), f"ab see {phrase} now")
    assert (hit.start, hit.end) == (7, 7 + len(phrase))
    assert (hit.suggestions, hit.message) == ((fix,), "Say %0.")


def test_a_plain_rule_needs_words():
    with pytest.raises(InkwrightError, match="needs words"):
        plain_rule(" \n")


@pytest.mark.parametrize(
    ("sequence", "text", "expected"),
    [
        ("find: etc", "Pens, etc. are here.", "etc"),
        ("find: mr smith", "Ask Mr Smith.", "Mr Smith"),
        ("find: Mr. Smith", "Ask Mr. Smith.", "Mr. Smith"),
        ("find: e.g.", "Fruit, e.g. pears.", "e.g."),
        ("find: and/or", "Tea and/or milk.", "and/or"),
        ("find: C++", "We use C++.", "C++"),
        ("find: 1,000", "It cost $1,000 or 1,000.", "1,000"),
        ("find: students'", "The students' room.", "students'"),
        ("find: well-known", "A well-known song.", "well-known"),
        ("find: don't", "I don’t.", "don’t"),
        ("find: [Cc]olo{u,}r", "What colour?", "colour"),
        ("find: {%NUM,many} cats", "Nine cats.", "Nine cats"),
        ("find: ^the /big cats", "Nine cats.", "Nine cats"),
        ("exact: (yes),", "He agreed (yes), then left.", "(yes),"),
        ("table: t\n[go] by -> [pass]", "Time went by.", "went by"),
    ],
)
def test_cues_never_hide_a_match_from_the_checker(tmp_path, sequence, text, expected):
    path = tmp_path / "mine.wgr"
    path.write_text(sequence, encoding="utf-8-sig")
    problems = Checker(rules=[path], builtin=False).check(text)
    assert [text[problem.start : problem.end] for problem in problems] == [expected]


def test_cues_put_the_rarest_word_first():
    (search,) = load("find: for {all,most} /* intensive purposes").searches
    assert search.cues[:2] == (("intensive",), ("purposes", "purposes."))
    assert ("all", "all.", "most", "most.") in search.cues
