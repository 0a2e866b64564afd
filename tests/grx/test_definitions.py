from gc_core import Checker


def test_a_definition_may_use_the_first_definition_of_its_graph(tmp_path):
    rules = tmp_path / "pets.grx"
    rules.write_text(
        "@@@@GRAPH: g\nDEF: cat tabby\nDEF: pet [{cat}|pug]\n"
        "__pet__\n    {pet}\n        <<- ->> animal && A pet.\n",
        encoding="utf-8",
    )
    assert len(Checker(rules=[rules], builtin=False).check("A tabby met a pug.")) == 2
