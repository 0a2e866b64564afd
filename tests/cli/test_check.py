import json
import os
import unicodedata

import pytest
from documents.builders import SAMPLES, docx, run

JSON = ("--format", "json")


def test_a_problem_is_shown_like_a_compilers(check, write):
    write("a.txt", "Fine.\n\n\t茶 is a apple.\n")
    result = check("a.txt")
    assert result.status == 1
    assert result.out.splitlines() == [
        "a.txt:3:7: Use an. [t_an]",
        "    3 |  茶 is a apple.",
        "      |        ^",
        '      = fix: "an"',
        "",
        "Found 1 problem in 1 file.",
    ]


def test_a_span_over_two_lines_is_marked_on_both(check):
    assert check(stdin=b"On the\n  the hill.").out.splitlines()[1:5] == [
        "    1 | On the",
        "      |    ^^^",
        "    2 |   the hill.",
        "      |   ^^^",
    ]


def test_a_long_line_is_shortened_and_control_characters_never_reach_the_screen(check):
    line = check(stdin=b"One two. " * 99 + b"\x1b[2J Eat a apple." + b" Go on." * 99).out
    assert "\x1b" not in line
    assert "Eat a apple" in line
    assert max(map(len, line.splitlines())) < 180


@pytest.mark.parametrize("text", [b"", b"All is well.\n"])
def test_clean_text(check, text):
    assert check("-", stdin=text) == (0, b"Found no problems in 1 file.\n", "")
    assert check(*JSON, stdin=text) == (0, b"[]\n", "")


def test_json_offsets_index_the_decoded_file(check, write):
    write("a.md", "\ufeff# 😀\r\n\r\nEat *a* apple.")
    assert json.loads(check("a.md", *JSON).out) == [
        {
            **{"file": "a.md", "line": 3, "column": 6, "start": 12, "end": 13, "text": "a"},
            **{"rule": "t_an", "option": "articles", "message": "Use an.", "url": ""},
            "suggestions": ["an"],
        }
    ]


def test_a_json_suggestion_keeps_the_markup_within_its_span(check, write):
    write("a.md", "On the *the hill*.")
    assert check("a.md", *JSON).fields("text", "suggestions") == [("the *the", [])]
    write("a.md", "A *col*or.")
    result = check("a.md", "--locale", "en-GB", *JSON)
    assert result.fields("text", "suggestions") == [("col*or", ["col*our"])]


@pytest.mark.parametrize("name", ["orchard.odt", "orchard.fodt", "orchard.docx"])
def test_office_files_are_placed_by_paragraph(check, write, name):
    write(name, (SAMPLES / name).read_bytes())
    assert check(name, *JSON).fields("part", "paragraph", "start", "rule") == [
        ("body", 2, 11, "t_an"),
        ("body", 10, 6, "t_an"),
        ("footnote", 1, 10, "t_twice"),
    ]
    out = check(name).out
    assert f"{name}:paragraph 2: Use an." in out
    assert f"{name}:footnote paragraph 1: Said twice." in out
    assert "Skipped 2 paragraphs" in out


def test_each_run_is_checked_in_its_own_language(check, write):
    runs = [("A color. ", "en-US"), ("A color. ", "en-GB"), ("Il a a eu. ", "fr"), ("A ox.", "")]
    body = "".join(run(text, f'<w:lang w:val="{mark}"/>') for text, mark in runs)
    write("a.docx", docx(f"<w:p>{body}</w:p>"))
    assert check("a.docx", *JSON).fields("start", "rule") == [(11, "t_colour"), (29, "t_an")]


def test_what_is_not_prose_raises_no_alarm_around_it(check, write):
    write(
        "a.md",
        "Use a `int` or an `x`, an $y$ and a ![i](j) , the `a` `a` the https://a.org apple.\n\n"
        "# On the\nthe hill\n\n- the\n- the\n\n| the | the |\n|-|-|\n| a | apple |\n",
    )
    assert check("a.md", *JSON).fields("rule", "column") == [("t_space", 44)]


def test_problems_beside_code_are_still_found(check, write):
    write("a.md", "Call `some_function()` with with `x` on a apple.")
    assert check("a.md", *JSON).fields("text") == [("with with",), ("a",)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_people_save_it_gives_the_same_result(check, write, encoding):
    text = "The café café didn’t sell\r\na apple.\r\n"
    text = text if encoding == "cp1252" else unicodedata.normalize("NFD", text)
    write("A.TXT", text.encode(encoding))
    assert check(".", *JSON).fields("line", "column", "rule") == [(1, 5, "t_twice"), (2, 1, "t_an")]


def test_folders_are_walked_in_order_without_hidden_or_other_files(check, write):
    for name in (
        "b.md",
        "a.txt",
        "sub/c.MD",
        "d.py",
        ".git/e.txt",
        "~$f.docx",
        "node_modules/g.md",
    ):
        write(f"docs/{name}", "Eat a apple.")
    names = [os.path.join("docs", *name.split("/")) for name in ("a.txt", "b.md", "sub/c.MD")]
    assert check("docs", "docs/b.md", *JSON).fields("file") == [(name,) for name in names]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_bad_files_get_one_line_each_and_the_others_are_checked(check, write, jobs):
    write("binary.txt", b"\0\1\2\3\0\0\0\0")
    write("endless.txt", "word " * 250_000)
    write("good.txt", "Eat a apple.")
    result = check("gone.txt", "binary.txt", "endless.txt", "good.txt", "-j", jobs, *JSON)
    assert (result.status, result.fields("file")) == (2, [("good.txt",)])
    gone, binary, endless = result.err.splitlines()
    assert gone == "inkwright: gone.txt: No such file or directory"
    assert binary == "inkwright: binary.txt: this is a binary file, not text"
    assert endless.startswith("inkwright: endless.txt: a paragraph has 1,249,999 characters")


@pytest.mark.parametrize(
    ("switches", "expected"),
    [
        ("", "t_an t_twice"),
        ("--disable articles", "t_twice"),
        ("--disable t_an,t_twice --enable wordiness", "t_wordy"),
        ("--enable style --disable grammar", "t_twice t_wordy"),
        ("--enable t_wordy --disable repeats --enable repeats", "t_an t_twice t_wordy"),
    ],
)
def test_options_groups_and_rules_can_be_switched(check, switches, expected):
    result = check(*switches.split(), *JSON, stdin=b"Eat a apple and and in order to live.")
    assert result.fields("rule") == [(rule,) for rule in expected.split()]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--disable article", "did you mean 'articles'?"),
        ("--locale xx", "no rules for the locale 'xx'"),
        ("--rules gone.grx", "gone.grx: cannot read"),
        ("--diff --format json", "cannot be used with"),
        (".", "no text, Markdown or office files"),
    ],
)
def test_bad_arguments_are_named(check, arguments, cause):
    result = check(*arguments.split())
    assert result.status == 2
    assert cause in result.err


def test_files_may_stand_on_both_sides_of_a_flag_but_unknown_flags_are_refused(check, write):
    write("a.txt", "Eat a apple.")
    write("b.txt", "Eat a apple.")
    assert check("a.txt", *JSON, "b.txt").fields("file") == [("a.txt",), ("b.txt",)]
    with pytest.raises(SystemExit, match="2"):
        check("a.txt", "--quick")


def test_rule_files_run_python_only_when_trusted(check, write):
    write("any.grx", "__[i]/articles(t_any)__ pear <<- 'a'.__len__() ->> fig && No pears.\n")
    refused = check("--rules", "any.grx", stdin=b"A pear.")
    assert (refused.status, refused.err[:21]) == (2, "inkwright: any.grx:1:")
    assert "No pears." in check("--rules", "any.grx", "--trust-rules", stdin=b"A pear.").out


def test_rule_files_in_a_checked_folder_are_not_loaded(check, write):
    write("rules.grx", "__[i]/articles(t_any)__ pear <<- ->> fig && No pears.\n")
    write("a.txt", "A pear.")
    assert check(".").status == 0


def test_several_jobs_give_the_same_output(check, write):
    write("big.txt", "".join(f"Eat a apple on day {day}.\n\n" for day in range(1500)))
    write("empty.txt", "")
    write("small.md", "On the the hill.")
    alone = check(".", *JSON)
    assert len(alone.fields("rule")) == 1501
    assert check(".", "--jobs", "2", *JSON) == alone


def test_the_built_in_rules_are_the_default(check):
    result = check(*JSON, stdin=b"She ate a apple.", rules=[])
    assert (result.status, result.fields("option")) == (1, [("articles",)])
