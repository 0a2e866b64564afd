"""Keeps the caches that fill as text is checked within their bounds."""

from __future__ import annotations

from typing import Any


def make_room(cache: dict[Any, Any], limit: int) -> None:
    """When the cache is full, drop its later half. Common words turn up early, and so they stay.

    Another thread may be using the cache, or doing the same.
    """
    if len(cache) >= limit:
        for key in list(cache)[limit // 2 :]:
            cache.pop(key, None)
