"""Opens a sample in Writer with the extension, on a throw-away profile. This is `make run`.

With no display it has Writer check the sample, and prints the findings.
"""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from gc_core import InkwrightError

from .instance import Office, Profile

SAMPLE = Path(__file__).with_name("sample.txt")


def show_sample(extension: Path) -> None:
    has_display = bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
    with Profile() as profile:
        print(f"Installing {extension} on the throw-away profile {profile.folder}", flush=True)
        profile.install(extension)
        with Office(profile, {} if has_display else None) as office:
            document = office.new_document(SAMPLE.read_text(encoding="utf-8"))
            document.model.setModified(False)
            if has_display:
                print("Right-click an underline in Writer. Close Writer to end.", flush=True)
                office.process.wait()
                return
            document.wait_until_checked()
            findings = document.findings()
    if not findings:
        raise InkwrightError("Writer found nothing in the sample")
    print(f"There is no display, so here is what Writer finds in {SAMPLE.name}:")
    for found in findings:
        fixes = f" → {' | '.join(found.suggestions)}" if found.suggestions else ""
        print(f"  “{found.words}”{fixes}\n      {found.message}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("extension", type=Path)
    try:
        show_sample(parser.parse_args().extension)
    except (InkwrightError, OSError) as error:
        print(f"inkwright: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
