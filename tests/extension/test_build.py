"""What build_oxt.py writes."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from lxml import etree, html

import build_oxt
from gc_core.language.pack import find_pack
from gc_core.language.rulebook import load_rulebook
from pythonpath.inkwright_writer.explanations import page_name

ROOT = Path(__file__).parents[2]
DIALOG = "{http://openoffice.org/2000/dialog}"


def build(output, *arguments, hash_seed="1"):
    command = [sys.executable, ROOT / "build_oxt.py", "--output", output, *arguments]
    environment = os.environ | {"PYTHONHASHSEED": hash_seed}
    subprocess.run(command, check=True, cwd=output.parent, env=environment)
    return output


def unpack(extension):
    with zipfile.ZipFile(extension) as archive:
        archive.extractall(extension.parent / "unpacked")
    return extension.parent / "unpacked"


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    return build(tmp_path_factory.mktemp("english") / "inkwright.oxt")


@pytest.fixture(scope="module")
def unpacked(english):
    return unpack(english)


@pytest.fixture(scope="module")
def toy(toy_pack, tmp_path_factory):
    output = tmp_path_factory.mktemp("toy") / "toy.oxt"
    return unpack(build(output, "--language", toy_pack.folder))


def test_every_build_has_the_same_bytes(english, tmp_path):
    assert build(tmp_path / "again.oxt", hash_seed="2").read_bytes() == english.read_bytes()


def test_it_is_small_and_holds_only_what_writer_needs(english):
    assert english.stat().st_size <= 10_000_000
    with zipfile.ZipFile(english) as archive:
        names = archive.namelist()
    assert {name.split("/")[1] for name in names if name.startswith("pythonpath/")} == {
        "inkwright_writer_en"
    }
    assert [name for name in names if "/gc_core/cli/" in name or "/documents/" in name] == []
    assert [name for name in names if name.endswith(".pyc")] == []


def test_the_manifest_lists_every_component_and_configuration_file(unpacked):
    listed = etree.parse(unpacked / "META-INF/manifest.xml").xpath("//@*[local-name()='full-path']")
    listed += etree.parse(unpacked / "components.xml").xpath("//@uri")
    present = [unpacked / "components.xml", *unpacked.glob("*.py"), *unpacked.glob("config/*")]
    assert sorted(listed) == sorted(path.relative_to(unpacked).as_posix() for path in present)


def test_every_option_has_a_box_with_help_and_every_rule_a_page(unpacked):
    book = load_rulebook(find_pack("en")[0])
    boxes = etree.parse(unpacked / "dialogs/options.xdl").iter(f"{DIALOG}checkbox")
    helps = {box.get(f"{DIALOG}id"): box.get(f"{DIALOG}help-text") for box in boxes}
    assert [name for name in book.options if not helps[f"option_{name}"]] == []
    pages = list(unpacked.glob("help/*.html"))
    assert len(pages) == sum(1 for rule in book.rules.values() if rule.message)


def supported_pythons():
    """The oldest and the newest on this machine."""
    found = {sys.version_info[1]: sys.executable}
    for minor in range(9, 14):
        places = [shutil.which(f"python3.{minor}")]
        places += Path.home().glob(f".pyenv/versions/3.{minor}.*/bin/python3")
        for python in filter(None, places):
            if subprocess.run([python, "-V"], capture_output=True).returncode == 0:
                found[minor] = python
    return {found[min(found)], found[max(found)]}


def test_the_unpacked_core_runs_with_no_packages_beside_another_gc_core(unpacked, tmp_path):
    (tmp_path / "gc_core.py").write_text("raise SystemExit('the wrong gc_core was imported')")
    script = """
import sys
from pathlib import Path
sys.path[:0] = sys.argv[1:]
from inkwright_writer_en.checking.checker import WriterChecker
from inkwright_writer_en.gc_core.language.pack import installed_packs
from inkwright_writer_en.profile.log import Log
from inkwright_writer_en.profile.my_rules import ImportedFile, MyRules, Phrase
folder = Path(sys.argv[1])
checker = WriterChecker(installed_packs()[0], folder, Log(folder / "log"))
regex = ImportedFile("a.grx", "__[i](a)__ (?:t+)+oday <<- ->> now && No.")
checker.save_my_rules(MyRules((Phrase("my_1", "well", "fine", ""),), (regex,)))
print([p.suggestions[0] for p in checker.check("The new printers works well today.", "en-US")])
for rule in checker.book.rules.values():
    for example in rule.examples[:1]:
        checker.check(example.text, "en-US")
"""
    for python in supported_pythons():
        command = [python, "-ISB", "-c", script, tmp_path, unpacked / "pythonpath"]
        assert subprocess.check_output(command, text=True) == "['work', 'fine', 'now']\n"
        assert not (tmp_path / "log").exists(), (tmp_path / "log").read_text()


def test_another_language_has_its_own_names_and_locales(toy):
    assert [path.name for path in (toy / "pythonpath").iterdir()] == ["inkwright_writer_eo"]
    assert etree.parse(toy / "config/Linguistic.xcu").findtext(".//value") == "eo de-CH"
    description = etree.parse(toy / "description.xml")
    assert description.find("{*}identifier").get("value") == "org.inkwright.eo"
    assert description.findtext(".//{*}name") == "Inkwright (Toy & <Test>)"


def test_a_page_shows_wrong_and_right_examples_as_text(toy):
    page = html.parse(toy / "help" / page_name("doubled")).getroot()
    assert [part.text_content().strip() for part in page.iter("h1", "p", "dt", "dd")] == [
        *("Words & <signs>", "Write <b>la</b> once."),
        *("Wrong", "Jen la la <kato>.", "Right", "Jen la <kato>.", "Fine", "Jen la kato."),
    ]


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("bad.wgr", "find: x\nfxi: y\n", "bad.wgr:2: expected"),
        (
            "many.grx",
            "OPTSOFTWARE: Python\n" + "".join(f"OPT/o{n}: True\n" for n in range(60)),
            "do not fit",
        ),
    ],
    ids=["faulty rule", "too many options"],
)
def test_a_faulty_language_is_refused(toy_pack, tmp_path, capsys, name, text, complaint):
    folder = shutil.copytree(toy_pack.folder, tmp_path / "language")
    (folder / name).write_text(text)
    assert build_oxt.main(["--language", str(folder), "--output", str(tmp_path / "x.oxt")]) == 2
    assert complaint in capsys.readouterr().err
    assert not (tmp_path / "x.oxt").exists()
