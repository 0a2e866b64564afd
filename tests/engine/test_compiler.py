from gc_core.language.compiler import compile_pack
from gc_core.language.pack import LanguagePack


def test_a_language_with_one_rule_file_compiles_alike_in_any_folder(tmp_path):
    def compiled_in(folder):
        folder.mkdir()
        config = "[language]\ncode = xx\nname = Test\nlocales = xx-XX\n"
        (folder / "config.ini").write_text(config, encoding="utf-8")
        (folder / "only.grx").write_text("__[i](old)__ old <<- ->> new && No.", encoding="utf-8")
        return compile_pack(LanguagePack(folder))

    assert compiled_in(tmp_path / "here") == compiled_in(tmp_path / "there")
