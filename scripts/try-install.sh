#!/bin/sh
# Installs a built wheel in a clean environment outside the checkout, and makes a PDF there.
# With "git" as the second argument, it installs from this repository's git URL instead.
set -eu
python=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ "${2:-wheel}" = git ]; then
    package="git+file://$PWD"
else
    "$python" -m pip wheel --quiet --no-deps --wheel-dir "$work" .
    package=$(ls "$work"/reportgen-*.whl)
fi
"$python" -m venv "$work/env"
cd "$work"
env/bin/python -m pip install --quiet "$package"
env/bin/reportgen --version
env/bin/reportgen init site.yaml --method lattice
env/bin/reportgen build site.yaml --lang ja-en
env/bin/reportgen verify build/site/report.ja-en.pdf
test -f env/lib/python*/site-packages/reportgen/py.typed
