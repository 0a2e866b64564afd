"""What the rules' own examples cannot show: the calendar's edges, typed characters, long runs."""

import pytest

from gc_core import Checker

OPTIONS = {"spacing", "capitals", "hyphens", "apostrophes", "pairs", "questions", "dates"}


@pytest.fixture(scope="module")
def checker():
    return Checker()


def mended(checker, text):
    for problem in reversed(checker.check(text)):
        if problem.option in OPTIONS:
            text = text[: problem.start] + problem.suggestions[0] + text[problem.end :]
    return text


@pytest.mark.parametrize(
    ("written", "right"),
    [
        ("February 29, 2000", "February 29, 2000"),
        ("February 29, 1900", "February 28, 1900"),
        ("29 February 1700", "29 February 1700"),  # a leap year in the Julian calendar
        ("February 29", "February 29"),
        ("January 32nd", "January 31st"),
        ("31/04/2020", "30/04/2020"),
        ("12/31/2020", "12/31/2020"),
        ("Friday, 1 January 2022", "Saturday, 1 January 2022"),
        ("Tuesday, April 23, 1616", "Tuesday, April 23, 1616"),  # Julian again
        ("the 112nd day", "the 112th day"),
        ("the 101th day", "the 101st day"),
    ],
)
def test_dates(checker, written, right):
    assert mended(checker, f"It happened on {written}.") == f"It happened on {right}."


@pytest.mark.parametrize(
    ("written", "right"),
    [
        ("She said, “We are late.", "She said, “We are late.”"),
        ("We are late,” she said.", "“We are late,” she said."),
        ("It’s late, and we dont care.", "It’s late, and we don’t care."),
        ("WE DONT CARE.", "WE DON'T CARE."),
    ],
)
def test_a_fix_follows_the_writers_characters(checker, written, right):
    assert mended(checker, written) == right


def test_a_quotation_may_run_over_paragraphs(checker):
    text = "“We walked for days.\n\n“Then the rain stopped,” she said."
    assert mended(checker, text) == text


@pytest.mark.parametrize("sign", [" ", "(", ")", "[", '"', "“", "7"])
def test_an_error_is_found_after_a_long_run(checker, sign):
    text = f"Look {sign * 100_000} here. We packed the tent , the stove and a map."
    assert mended(checker, text).endswith("We packed the tent, the stove and a map.")
