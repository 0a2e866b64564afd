"""Inkwright's checking engine. These names are public; every submodule is private.

To follow a text through it, start at `engine`.
"""

from .checker import Checker
from .errors import InkwrightError, RuleFileError
from .problem import Problem
from .version import __version__

__all__ = ["Checker", "InkwrightError", "Problem", "RuleFileError", "__version__"]
