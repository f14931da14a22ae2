#!/bin/sh
# Runs the tests on the lowest versions of the dependencies that pyproject.toml allows, in a scratch environment.
# The first argument is the Python to use; the rest go to pytest.
set -eu
python=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$python" -m venv "$work"
"$work/bin/python" -m pip install --quiet uv
"$work/bin/uv" pip install --quiet --python "$work/bin/python" --resolution lowest-direct --editable .
"$work/bin/uv" pip install --quiet --python "$work/bin/python" hypothesis jsonschema playwright pytest
"$work/bin/python" -m pytest -q -p no:cacheprovider "$@"
