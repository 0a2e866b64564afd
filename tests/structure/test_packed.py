import random

import pytest

from gc_core.errors import InkwrightError
from gc_core.structure.packed import Cache, Slots, load_model, save_model


def make_model(folder, classes, weights, scale=0.5):
    rows = {name: bytes(weight + 128 for weight in row) for name, row in weights.items()}
    save_model(folder / "model.bin", classes, rows, scale, {"made": "here"})
    return load_model(folder / "model.bin")


def test_a_linear_model_adds_weights_of_either_sign(tmp_path):
    model = make_model(tmp_path, ["a", "b", "c"], {"x": [-127, 5, 0], "y": [3, -9, 4]})
    assert model.best(model.total(["x"])) == ("b", 2.5)
    assert model.best(model.total(["x", "y", "unknown"])) == ("c", 4.0)
    assert model.notes == {"made": "here"}


@pytest.mark.parametrize("units", [2, 4, 32])
def test_units_score_as_plain_arithmetic_does(tmp_path, units):
    chance = random.Random(units)
    weights = {str(n): [chance.randint(-127, 127) for _ in range(3 * units)] for n in range(40)}
    model = make_model(tmp_path, ["a", "b", "c"], weights)
    sums = [max(0, sum(column)) for column in zip(*weights.values())]
    assert model.scores(model.total(weights)) == tuple(sum(sums[n::3]) for n in range(3))


def test_the_margin_is_over_another_family(tmp_path):
    model = make_model(tmp_path, ["aux", "aux:pass", "cop"], {"x": [9, 10, 2]})
    assert model.best(model.row("x")) == ("aux:pass", 4.0)


def test_a_tie_has_no_margin(tmp_path):
    model = make_model(tmp_path, ["a", "b", "c"], {"x": [7, 7, 2]})
    assert model.best(model.row("x")) == ("a", 0.0)


@pytest.mark.parametrize("varied", [0, 1, 2])
def test_each_slot_sums_its_own_facts(tmp_path, varied):
    weights = {"left 0 p": [1, 0], "left 1 q": [0, 2], "right 1 q": [4, 0]}
    model = make_model(tmp_path, ["a", "b"], weights)
    slots = Slots(model, {"left": (0, 1), "right": (1,)}, varied)
    both = model.total(["left 0 p", "left 1 q"])
    assert slots.totals(("p", "q")) == [both, model.row("right 1 q")]
    assert slots.totals(("", "q")) == [model.row("left 1 q"), model.row("right 1 q")]


def test_a_cache_stays_bounded():
    cache = Cache(str)
    assert all(cache[number] == str(number) for number in range(30_000))
    assert len(cache) < 10_000


def test_a_damaged_file_is_named(tmp_path):
    (tmp_path / "model.bin").write_bytes(b"not a model")
    with pytest.raises(InkwrightError, match=r"cannot read the model .*model\.bin"):
        load_model(tmp_path / "model.bin")
