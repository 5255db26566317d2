# Sourced by the scripts, with $root set. Keep to bash 3.2, which macOS ships.

venv_python="$root/.venv/bin/python"

# Prints the first Python 3.11 or later. For the one in .venv it prints its base, which outlives a rebuild.
find_python() {
    local candidate
    local probe='import os, sys; assert sys.version_info >= (3, 11); print(os.path.realpath(sys._base_executable))'
    for candidate in "$venv_python" ${EC6WEB_PYTHON:+"$EC6WEB_PYTHON"} python3 python3.{13,12,11,14} python \
        "${PYENV_ROOT:-${HOME:-}/.pyenv}"/versions/3.*/bin/python3; do
        "$candidate" -I -S -c "$probe" 2>/dev/null </dev/null && return
    done
    echo "ec6web needs Python 3.11 or later, and none was found. Install it and put it on the PATH." >&2
    return 3
}

# prepare run [COMMAND] | prepare test | prepare ci
prepare() {
    local python
    python=$(find_python) || exit
    "$python" -E -S "$root/scripts/bootstrap/prepare.py" "$@" >&2 </dev/null || exit
    export PYTHONPATH="$root"
    if [[ $OSTYPE == darwin* ]]; then
        # Homebrew's Pango is outside the loader's usual path.
        export DYLD_FALLBACK_LIBRARY_PATH="/opt/homebrew/lib:/usr/local/lib:/usr/lib"
    fi
}
