#!/bin/sh
# Installs what a make target needs, and only what is missing. Run from the project's root.
#
#   make        make itself, for .ci/run
#   writer      LibreOffice Writer, its Python bridge and English dictionaries
#   screen      a virtual screen and the tools that click on it, for the tests
#   python      .venv with the project's dependencies
#   python-dev  the same, with the test and lint tools
set -eu

# The system's own Python is the one that can import LibreOffice's `uno` module.
SYSTEM_PYTHON=/usr/bin/python3
[ -x "$SYSTEM_PYTHON" ] || command -v apt-get >/dev/null || SYSTEM_PYTHON=python3

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt. Going on as if it had its own versions of: $*"
        return
    fi
    missing=
    for package in "$@"; do
        dpkg-query --show --showformat '${Status}' "$package" 2>/dev/null |
            grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    as_root=
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing and there is no sudo. As root, run:" >&2
            echo "    apt-get update && apt-get install$missing" >&2
            exit 1
        fi
        as_root=sudo
    fi
    echo "Installing with ${as_root:+sudo }apt-get:$missing"
    # One unreachable source must not stop packages that come from the others.
    $as_root apt-get update -qq || echo "Some package lists could not be updated; trying anyway."
    # shellcheck disable=SC2086  # the list is meant to split into words
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --yes --no-install-recommends $missing
}

need_venv() {
    stamp=.venv/installed-$1
    cmp -s pyproject.toml "$stamp" && return
    need_packages python3 python3-venv
    if [ ! -x .venv/bin/pip ]; then
        echo "Creating the Python environment .venv"
        "$SYSTEM_PYTHON" -m venv .venv
    fi
    echo "Installing into .venv with pip: $3"
    .venv/bin/python -m pip install --quiet --editable "$2"
    cp pyproject.toml "$stamp"
}

for need in "$@"; do
    case $need in
    make) need_packages make ;;
    writer)
        need_packages libreoffice-writer python3-uno hunspell-en-us hunspell-en-gb fonts-liberation
        ;;
    screen)
        # Lightproof is the checker that the tests take over from and hand back to.
        need_packages xvfb openbox xdotool imagemagick fonts-dejavu-core libreoffice-lightproof-en
        ;;
    python) need_venv base . "Inkwright and its dependencies (see pyproject.toml)" ;;
    python-dev) need_venv dev ".[dev]" "Inkwright and its test tools (see pyproject.toml)" ;;
    *)
        echo "tools/setup.sh: expected make, writer, screen, python or python-dev, not '$need'" >&2
        exit 2
        ;;
    esac
done
