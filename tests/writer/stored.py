"""Puts settings or personal rules into a profile before LibreOffice starts."""

import json


def store(profile, name, **fields):
    path = profile.user / "inkwright/en" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps({"format": 1, **fields}), encoding="utf-8")
