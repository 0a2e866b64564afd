import random

import pytest
from ctx.running import PACK, engine, source

from gc_core import RuleFileError
from gc_core.matching.ctx import check_senses
from gc_core.syntax.ctx import parse


def mistake_in(text):
    with pytest.raises(RuleFileError) as caught:
        check_senses(source(text), parse(source(text)), PACK)
    return caught.value


@pytest.mark.parametrize(
    ("rule", "reason"),
    [
        ("", "a term, but the rule ends"),
        ("tea cake", "AND, OR or the end"),
        ("tea AND", "a term"),
        ("NOT tea", "a term, not 'NOT'"),
        ("(tea OR cake", "a closing )"),
        ('"green tea', 'a closing "'),
        ('""', "at least one word"),
        ('"green tea"|cake', "OR, not |"),
        ('cake|"green tea"', "OR, not |"),
        ('"tea pot(s)?"', "no ( inside a word"),
        ('"(green) tea"', ")?"),
        ("[tea cake", "a closing ]"),
        ("[tea cake]", "a distance"),
        ("[tea]~2", "2 to 20 terms"),
        ("[(tea AND milk) cake]~2", "a word or phrase here"),
        ("tea@Z", "after @, not 'Z'"),
        ("tea@N@N@N@N@N", "at most 4 aspects"),
        ("tea_", "each side of _"),
        ("?", "a regular expression"),
        ("[z-a]", "a regular expression"),
        ("WORDS 3", "<, > or ="),
        ("{drinks}", "a macro defined above"),
        ("#drinks", "the code of a category"),
        ("{{tea", "}} to close"),
        ("tea AND NOT {{milk}}", "no {{…}}"),
        ("S@Top>Product>Fod", "the closest is S@Top>Product>Food"),
        ("T@Top>Spor", "not T@Top>Spor"),
        ("G@Narnia", "not G@Narnia"),
        ("(" * 500 + "tea" + ")" * 500, "at most 20 deep"),
        ('"' + "tea " * 31 + '"', "at most 30 words"),
    ],
)
def test_a_mistake_in_a_rule(rule, reason):
    error = mistake_in(f"rule: r\nmessage: m\nfind: {rule}")
    assert (error.file, error.line, error.source) == ("test.ctx", 3, f"find: {rule}".strip())
    assert error.reason.startswith("expected") and reason in error.reason


@pytest.mark.parametrize(
    ("text", "line", "reason"),
    [
        ("find: tea", 1, "one of option:"),
        ("rule: r\n  fnid: tea", 2, "one of find:"),
        ("rule: two words\nfind: a\nfix: b", 1, "an id"),
        ("rule: r\nfix: b", 1, "a find: line"),
        ("rule: r\nfind: a", 1, "a message: or a fix:"),
        ("rule: r\nfind: a\nfix: b\nfix: c", 4, "only one fix:"),
        ("rule: r\nfind: a\nfix: b|", 3, "each side of |"),
        ("rule: r\nfind: a\nfix: b\npriority: 10", 4, "0 to 9"),
        ("rule: r\nfind: a\nfix: b\nurl: javascript:x", 4, "https://"),
        ("rule: r\nfind: a\n  AND b\n  AND ]\nfix: b", 4, "a term"),
        ("scope: page", 1, "sentence or text"),
        ("macro: a", 1, "name = rule"),
        ("macro: a = {a}", 1, "defined above"),
        ("macro: a = b\nmacro: a = c", 2, "already defined"),
        ("entry: kiwi", 1, "S@, T@ or G@"),
        ("entry: kiwi = bird", 1, "not 'bird'"),
        ("category: c", 1, "a when: line"),
        ("category: c\nweight: 2", 2, "when: before weight:"),
        ("category: c\nwhen: a\nweight: nan", 3, "a number"),
        ("category: c\nwhen: a\ncategory: c\nwhen: b", 3, "a new code"),
        ("category: c\nwhen: #c", 2, "runs before this"),
        ("category: c\nwhen: #d\ncategory: d\nwhen: a\npriority: 5", 2, "runs before this"),
        ("category: c\nwhen: #d\ncategory: d\nwhen: #c", 4, "different priorities"),
    ],
)
def test_a_mistake_in_a_file(text, line, reason):
    error = mistake_in(text)
    assert error.line == line
    assert reason in error.reason


@pytest.mark.parametrize("body", ["{m} AND {m}", '"{m} {m}"', "{m}::x", "{m}@N", "{m}|{m}"])
def test_stacked_macros_are_refused_before_they_explode(body):
    lines = [f"macro: m{n + 1} = " + body.replace("{m}", f"{{m{n}}}") for n in range(100)]
    assert mistake_in("\n".join(["macro: m0 = tea", *lines])).line < 25


PIECES = (
    *("tea", "cake", "we", "a_b", "L@", "F@", "@N", "@V1", "@V-", "@-", "_multiS", "S@Top", "G@"),
    *(" ", " ", " ", " AND ", " OR ", " AND NOT ", "|", "::", '"', '"', "(", ")", ")?", " ?"),
    *("[", "]~2", "]-3", "[a-z]", "{m}", "{{", "}}", "{2}", "#c", "WORDS<9", ".*", "\\", "é", "\0"),
    *("\n", "\n  ", "\nfind: ", "\nunless: ", "\nTEST: ", "\nentry: ", "=", "\nscope: text"),
)


def test_random_files_either_run_or_give_a_rule_file_error():
    chance = random.Random(3)
    ran = 0
    for _ in range(1500):
        rule = "".join(chance.choices(PIECES, k=chance.randint(1, 7)))
        text = f"macro: m = we|tea\ncategory: c\nwhen: tea\nrule: r\nfix: pot\nfind: {rule}"
        try:
            check_senses(source(text), parse(source(text)), PACK)
        except RuleFileError as error:
            assert 1 <= error.line <= text.count("\n") + 1 and "expected" in error.reason
            continue
        ran += 1
        sample = "We like tea, not cake."
        assert all(0 <= p.start < p.end <= len(sample) for p in engine(text).check(sample))
    assert ran > 50
