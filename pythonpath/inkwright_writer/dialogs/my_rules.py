"""The "My rules" dialog: a list of phrases and imported files, edited in place until OK."""

from __future__ import annotations

from pathlib import Path

import uno
from com.sun.star.ui.dialogs.TemplateDescription import FILEOPEN_SIMPLE, FILESAVE_AUTOEXTENSION

from gc_core import InkwrightError
from gc_core.language.pack import RULE_ENDINGS

from ..checking.rules import load_rules, try_entry
from ..office.services import create
from ..office.session import session
from ..profile.my_rules import Entry, ImportedFile, MyRules, Phrase, new_phrase, read_rule_file
from ..profile.storage import write_whole
from .window import Dialog, confirm

_PHRASE_FIELDS = ("find", "fix", "message")
_PHRASE_STEP, _FILE_STEP = 1, 2  # which controls show; see dlg:page in my_rules.xdl


class MyRulesDialog(Dialog):
    def __init__(self) -> None:
        super().__init__("my_rules")
        self._checker = session().checker
        self._entries = self._checker.my_rules.entries() or [new_phrase()]
        self._faults: dict[str, str] = {}
        self._row = 0
        self._find_faults()
        self._list(0)
        for name in (*_PHRASE_FIELDS, "source"):
            self.on_typing(name, self._edit)
        self.on_choice("entries", self._select)
        self.on_press("new", lambda: self._add(new_phrase()))
        self.on_press("delete", self._delete)
        self.on_press("import", self._import)
        self.on_press("export", self._export)
        self.on_press("try", self._try)
        self.on_ok(self._save)

    def _written(self) -> MyRules:
        return MyRules.of([entry for entry in self._entries if not _is_blank(entry)])

    def _find_faults(self) -> None:
        self._faults = load_rules(self._checker.pack, self._written().entries()).faults

    def _label(self, entry: Entry) -> str:
        label = "(new rule)" if _is_blank(entry) else entry.label
        return f"⚠ {label}" if entry.name in self._faults else label

    def _list(self, selected: int) -> None:
        self.set_rows("entries", map(self._label, self._entries), selected)
        self._select()

    def _select(self) -> None:
        self._row = self.selected_row("entries") or 0
        entry = self._entries[self._row]
        if isinstance(entry, Phrase):
            for name in _PHRASE_FIELDS:
                self[name].Text = getattr(entry, name)
        else:
            self["source"].Text = entry.text
        self.container.Model.Step = _PHRASE_STEP if isinstance(entry, Phrase) else _FILE_STEP
        self["result"].Text = self._faults.get(entry.name, "")

    def _edit(self) -> None:
        entry = self._entries[self._row]
        if isinstance(entry, Phrase):
            entry = Phrase(entry.id, *(self.control(name).Text.strip() for name in _PHRASE_FIELDS))
        else:
            entry = entry._replace(text=self.control("source").Text.replace("\r\n", "\n"))
        self._entries[self._row] = entry
        self.replace_row("entries", self._row, self._label(entry))

    def _add(self, entry: Entry) -> None:
        others = (old for old in self._entries if old.name != entry.name and not _is_blank(old))
        self._entries = [*others, entry]
        self._find_faults()
        self._list(len(self._entries) - 1)
        self.control("find" if isinstance(entry, Phrase) else "sample").setFocus()

    def _delete(self) -> None:
        del self._entries[self._row]
        self._entries = self._entries or [new_phrase()]
        self._find_faults()
        self._list(min(self._row, len(self._entries) - 1))

    def _try(self) -> None:
        entry = self._entries[self._row]
        self._find_faults()
        self._list(self._row)
        if _is_blank(entry):
            self["result"].Text = "First type the words to flag."
        elif entry.name not in self._faults:
            self["result"].Text = try_entry(self._checker.pack, entry, self.control("sample").Text)

    def _import(self) -> None:
        path = _choose_file(FILEOPEN_SIMPLE, "Import Rules", RULE_ENDINGS)
        if path is None:
            return
        if path.suffix.lower() not in RULE_ENDINGS:
            raise InkwrightError(f"A rule file's name ends in {', '.join(RULE_ENDINGS)}.")
        is_new = all(entry.name != path.name for entry in self._entries)
        if is_new or confirm(f"Replace the {path.name} that you imported before?"):
            self._add(read_rule_file(path))

    def _export(self) -> None:
        entry = self._entries[self._row]
        file = entry if isinstance(entry, ImportedFile) else self._written().phrases_as_file()
        if not file.text:
            raise InkwrightError("There are no rules to export yet.")
        ending = Path(file.name).suffix
        if path := _choose_file(FILESAVE_AUTOEXTENSION, "Export Rules", (ending,), file.name):
            write_whole(path, file.text)
            self["result"].Text = f"Exported to {path}."

    def _save(self) -> None:
        unfinished = [e for e in self._entries if isinstance(e, Phrase) and _is_blank(e)]
        for phrase in unfinished:
            if phrase.fix or phrase.message:
                self._list(self._entries.index(phrase))
                raise InkwrightError("This rule needs words to flag. Type them, or delete it.")
        if self._written() != self._checker.my_rules:
            self._checker.save_my_rules(self._written())
            session().recheck()


def _is_blank(entry: Entry) -> bool:
    return isinstance(entry, Phrase) and not entry.find


def _choose_file(kind: int, title: str, endings: tuple[str, ...], name: str = "") -> Path | None:
    picker = create("ui.dialogs.FilePicker", kind)
    picker.setTitle(title)
    patterns = ";".join(f"*{ending}" for ending in endings)
    picker.appendFilter(f"Rule files ({patterns})", patterns)
    picker.setDefaultName(name)
    if not picker.execute():
        return None
    return Path(uno.fileUrlToSystemPath(picker.getSelectedFiles()[0]))
