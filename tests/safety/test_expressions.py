"""What a user's condition may and may not hold."""

import ast

import pytest

from gc_core.safety.expressions import check_untrusted


def check(expression):
    check_untrusted(ast.parse(expression, mode="eval"), {"morph", "inflect"}, {"sCountry"})


@pytest.mark.parametrize(
    "expression",
    [
        'morph(_ref_1, "po:noun") and not __else__ or __also__',
        'sCountry in ("US", "CA") and 1 < len(_ref_m1) - 1 <= 4',
        '_ref_1[:-1].lower() + "ies" if _ref_1.endswith("y") else inflect(_ref_1, pos="noun")',
        '_ref_1.replace("-", "").replace("our", "or").replace("&", "and")',
        '_ref_1.split("-")[0] not in {"ex", "non"}',
        're.search("^[aeiou]", _ref_2) is None',
    ],
)
def test_plain_conditions_pass_until_something_unsafe_is_added(expression):
    check(expression)
    with pytest.raises(ValueError, match="unknown function open"):
        check(f"({expression}) and open('notes.txt')")


@pytest.mark.parametrize(
    ("expression", "reason"),
    [
        ('__import__("os")', "unknown function __import__"),
        ("__builtins__", "unknown name __builtins__"),
        ("re", "unknown name re"),
        ("morph", "expected brackets"),
        ("_ref_1()", "unknown function"),
        ("_ref_1.__class__", "the attribute .__class__"),
        ("morph.__globals__", "the attribute .__globals__"),
        ("_ref_1.lower", "the attribute .lower"),
        ('morph(_ref_1, pattern="".__class__)', "the attribute"),
        ("_ref_1[open('x'):]", "unknown function open"),
        ("open('x').strip()", "unknown function open"),
        ('"{0.__class__}".format(_ref_1)', "the method .format"),
        ("_ref_1.center(999999999)", "the method .center"),
        ("_ref_1.zfill(999999999)", "the method .zfill"),
        ("_ref_1.join(_ref_1)", "the method .join"),
        ('_ref_1.replace("", _ref_1)', "quoted text"),
        ('_ref_1.replace("a", "aa").lower().replace("a", "aa")', "more than once"),
        ('"a" * 999999999', "arithmetic"),
        ("9 ** 9 ** 9", "arithmetic"),
        ("1 << 999999999", "arithmetic"),
        ('"%999999999s" % "a"', "arithmetic"),
        ('f"{_ref_1:>999999999}"', "f-string"),
        ("[c for c in _ref_1]", "comprehension"),
        ("(lambda: 1)()", "a call to anything but"),
        ("(sCountry := 1)", "assignment"),
        ("morph(*_ref_1)", "unpacking"),
        ("morph(**_ref_1)", "unpacking"),
        ('re.compile("a")', "re.compile"),
        ("re.search(_ref_1, _ref_2)", "quoted pattern"),
        ('re.search("(", _ref_2)', "expected a regular expression"),
        ('re.search("a", _ref_2).re', "the attribute .re"),
        ("not " * 100 + "_ref_1", "nested too deeply"),
    ],
    ids=lambda value: value[:40],
)
def test_anything_else_is_refused_with_a_reason(expression, reason):
    with pytest.raises(ValueError, match=reason):
        check(expression)
