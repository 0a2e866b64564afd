import json

import pytest

from gc_core.cli import main


@pytest.fixture(autouse=True)
def notes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "The oven is hot.\n\nWe ba\u00adked two pies. Nobody came.\n"
    (tmp_path / "notes.txt").write_text(text, encoding="utf-8")
    model = "category: food\nlabel: Food\nwhen: pie|oven\ncategory: heat\nwhen: hot\nweight: 0.5"
    (tmp_path / "model.ctx").write_text(model, encoding="utf-8")
    (tmp_path / "empty.txt").write_text("", encoding="utf-8")


def run(capsys, *arguments):
    status = main(arguments)
    return status, *capsys.readouterr()


def test_find_prints_the_sentence_that_a_context_rule_matches(capsys):
    assert run(capsys, "find", "--context", "pie AND bake", "notes.txt") == (
        0,
        "notes.txt:3:15: We ba\u00adked two pies.\n",
        "",
    )


def test_find_prints_the_words_that_a_sequence_matches(capsys):
    status, out, _ = run(capsys, "find", "--wgrammar", "baked two", "--format=json", "notes.txt")
    place = {"file": "notes.txt", "line": 3, "column": 4, "start": 21, "end": 31}
    assert (status, json.loads(out)) == (0, [{**place, "text": "ba\u00adked two"}])


def test_find_can_take_a_whole_file_as_the_context(capsys):
    assert run(capsys, "find", "--context", "oven AND pie", "notes.txt") == (1, "", "")
    status, out, _ = run(capsys, "find", "--context", "oven AND pie", "--scope=text", "notes.txt")
    assert (status, out) == (0, "notes.txt:1:5: The oven is hot.\n")


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["find", "--context", "pie AND", "notes.txt"], "expected a term"),
        (["find", "--context", "", "notes.txt"], "expected a term"),
        (["find", "--context", "S@Top>Pie", "notes.txt"], "not S@Top>Pie"),
        (["find", "--wgrammar", "%NOPE", "notes.txt"], "%NOPE"),
        (["find", "--wgrammar", "two", "--scope=text", "notes.txt"], "--scope"),
        (["find", "--context", "pie", "gone.txt", "notes.txt"], "gone.txt"),
        (["classify", "gone.ctx", "notes.txt"], "gone.ctx"),
        (["classify", "empty.txt", "notes.txt"], "at least one category"),
        (["classify", "notes.txt", "notes.txt"], "notes.txt:1: expected"),
    ],
)
def test_a_command_that_cannot_do_its_job_says_why(capsys, arguments, reason):
    status, _, err = run(capsys, *arguments)
    assert status == 2
    assert reason in err


def test_classify_ranks_each_file(capsys):
    assert run(capsys, "classify", "model.ctx", "notes.txt", "empty.txt") == (
        0,
        "notes.txt: food 2 (Food)\nnotes.txt: heat 0.5\nempty.txt: no category\n",
        "",
    )


def test_classify_writes_json(capsys):
    _, out, _ = run(capsys, "classify", "--format=json", "model.ctx", "notes.txt")
    assert json.loads(out) == [
        {"file": "notes.txt", "code": "food", "label": "Food", "relevance": 2},
        {"file": "notes.txt", "code": "heat", "label": "heat", "relevance": 0.5},
    ]
