"""A LibreOffice of our own on a throw-away profile, controlled through a named pipe.

with Profile() as profile:
    profile.install(Path("dist/inkwright.oxt"))
    with Office(profile) as office:
        office.new_document("Some text.").findings()
"""

from __future__ import annotations

import contextlib
import os
import pwd
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from gc_core import InkwrightError

from .bridge import callback, locale, properties, uno, wait_for
from .document import Document
from .programs import is_root, program, unopkg

_QUIET_START = Path(__file__).with_name("quiet_start.xcu")


class Profile(contextlib.AbstractContextManager["Profile"]):
    def __init__(self) -> None:
        # Not under a test's or a user's own folder, which `nobody` could not enter.
        self.folder = Path(tempfile.mkdtemp(prefix="inkwright-"))
        self.user = self.folder / "user"
        self.arguments = (
            f"-env:UserInstallation={self.folder.as_uri()}",
            # Leaves out what is installed for all users, such as an older Inkwright.
            f"-env:UNO_SHARED_PACKAGES={self.folder.as_uri()}/shared",
        )
        self.user.mkdir()
        shutil.copyfile(_QUIET_START, self.user / "registrymodifications.xcu")

    def __exit__(self, *exception: object) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def install(self, extension: Path) -> None:
        self._unopkg("add", "--force", str(shutil.copyfile(extension, self.folder / "added.oxt")))

    def remove(self, identifier: str) -> None:
        self._unopkg("remove", identifier)

    def _unopkg(self, *arguments: str) -> None:
        """Root may not install into a profile, so for root this one is `nobody`'s."""
        if not is_root():
            unopkg(*arguments, *self.arguments)
            return
        nobody = pwd.getpwnam("nobody")
        for path in (self.folder, *self.folder.rglob("*")):
            os.lchown(path, nobody.pw_uid, nobody.pw_gid)
        unopkg(
            *arguments,
            *self.arguments,
            user=nobody.pw_uid,
            group=nobody.pw_gid,
            extra_groups=(),
            cwd=self.folder,
            env={"HOME": str(self.folder), "PATH": os.defpath},
        )


class Office(contextlib.AbstractContextManager["Office"]):
    def __init__(self, profile: Profile, environment: dict[str, str] | None = None) -> None:
        """By default it draws into memory, since with --headless Writer checks nothing."""
        self.profile = profile
        self.checks_grammar = True
        self._connection = f"pipe,name={profile.folder.name};urp;"
        self._output = profile.folder / "output.txt"
        settings = {"SAL_USE_VCLPLUGIN": "svp"} if environment is None else environment
        with self._output.open("wb") as output:
            self.process = subprocess.Popen(
                [
                    program("soffice"),
                    *profile.arguments,
                    f"--accept={self._connection}",
                    *("--norestore", "--nologo", "--nodefault", "--nolockcheck"),
                ],
                env=_outside_venv(os.environ | settings),
                cwd=profile.folder,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        try:
            self.context = wait_for(self._connect, "LibreOffice to start")
            self.desktop = self.create("frame.Desktop")
        except BaseException:
            self.kill()
            raise

    def __exit__(self, *exception: object) -> None:
        self.quit()

    def create(self, service: str) -> Any:
        name = service if service.startswith("org.") else f"com.sun.star.{service}"
        return self.context.ServiceManager.createInstanceWithContext(name, self.context)

    def open(self, address: str) -> Document:
        return Document(self, self.desktop.loadComponentFromURL(address, "_blank", 0, ()))

    def new_document(self, text: str = "") -> Document:
        document = self.open("private:factory/swriter")
        document.set_text(text)
        return document

    def on_main_thread(self, action: Callable[[], object]) -> None:
        """Changing checkers or dictionaries from any other thread can deadlock LibreOffice."""
        done: list[object] = []
        self.create("awt.AsyncCallback").addCallback(callback(lambda: done.append(action())), None)
        wait_for(lambda: done, "LibreOffice's main thread")

    def choose_checkers(self, tag: str, *checkers: str) -> None:
        manager = self.create("linguistic2.LinguServiceManager")
        service = "com.sun.star.linguistic2.Proofreader"
        self.on_main_thread(lambda: manager.setConfiguredServices(service, locale(tag), checkers))

    def set_grammar_checking(self, on: bool) -> None:
        """The switch for checking as one types, under Writing Aids in the options."""
        node = self.create("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess",
            properties(nodepath="/org.openoffice.Office.Linguistic/GrammarChecking"),
        )
        node.IsAutoCheck = self.checks_grammar = on
        self.on_main_thread(node.commitChanges)

    def quit(self) -> None:
        """In good order, so that LibreOffice saves its configuration."""
        try:
            # The bridge breaks as the program ends, and may be broken already.
            with contextlib.suppress(uno().getClass("com.sun.star.uno.Exception")):
                for component in self.desktop.Components:
                    component.setModified(False)
                self.desktop.terminate()
            self.process.wait(60)
        finally:
            self.kill()

    def kill(self) -> None:
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    def _connect(self) -> Any:
        if self.process.poll() is not None:
            raise InkwrightError(f"LibreOffice ended at once:\n{self._output.read_text('utf-8')}")
        local = uno().getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        with contextlib.suppress(uno().getClass("com.sun.star.connection.NoConnectException")):
            return resolver.resolve(f"uno:{self._connection}StarOffice.ComponentContext")
        return None


def _outside_venv(environment: dict[str, str]) -> dict[str, str]:
    """LibreOffice's Python takes its library from the first python3 on the PATH."""
    kept = {name: value for name, value in environment.items() if not name.startswith("PYTHON")}
    return {**kept, "PATH": f"/usr/bin:{environment.get('PATH', '')}"}
