#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image.
set -euo pipefail
root=${AUTOGRADER:-/autograder}

if ! { python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' && python3 -m venv "$root/venv"; }; then
    # The image's own Python is too old, or cannot make an environment.
    python3 -m pip install --target "$root/uv" uv
    UV_PYTHON_INSTALL_DIR="$root/python" "$root/uv/bin/uv" venv --clear --seed --python 3.12 "$root/venv"
fi
"$root/venv/bin/python" -m pip install "$root"/source/mechcheck-*.whl
# Add here what your students import beyond SymPy, NumPy and matplotlib:
# "$root/venv/bin/python" -m pip install scipy
