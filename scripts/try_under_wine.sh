#!/bin/bash
# Install reportgen in a Windows Python that has no Pango, and run init, build and serve under Wine.
# It needs wine, micromamba, uv, curl and pdffonts. Give it a folder, to keep the Python for the next run.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
folder=${1:-$(mktemp -d)}
mkdir -p "$folder"
cd "$folder"
export WINEPREFIX=$PWD/prefix WINEDEBUG=-all WINEDLLOVERRIDES="ucrtbase=n,b" PYTHONUTF8=1
export WINEPATH="Z:$PWD/winpy;Z:$PWD/winpy/Library/bin"
unset PYTHONPATH
python=$PWD/winpy/python.exe
packages=$PWD/winpy/Lib/site-packages

step() { printf '\n== %s\n' "$*"; }
reportgen() { wine "$python" -m reportgen "$@" </dev/null 2>&1 | cat; }
finish() { wineserver -k || true; }  # ends the programs of this prefix only
trap finish EXIT

step install
# Python 3.12 crashes under Wine 8, which also cannot load the pydantic-core of a later typer.
[ -f "$python" ] || micromamba create -y -q -p "$PWD/winpy" --platform win-64 -c conda-forge python=3.11
[ -d "$WINEPREFIX" ] || wine winecfg -v win10
uv pip install -q --python-platform windows --python-version 3.11 --target "$packages" \
    --reinstall-package reportgen "$root" "typer<=0.20"
rm -rf work && mkdir work && cd work

step doctor
reportgen doctor | tee doctor.txt
grep -q "Pango: MISSING" doctor.txt
grep -q "PlutoPrint: ok" doctor.txt

step init
reportgen init "Projeto ação"
project=$(find . -name '*.yaml' -print -quit)

step build with two workers
reportgen build "$project" -o out -j 2 --lang pt,ru --doc selection,flanges,book | tee build.txt
grep -q "PlutoPrint lays out" build.txt
reportgen build "$project" -o out --lang pt,ru --doc selection,flanges,book --check
for pdf in out/*/*.pdf; do
    pdffonts "$pdf" | tail -n +3 >fonts.txt
    grep -q SourceSansPro fonts.txt
    if grep -v 'SourceSansPro\|DejaVuSans\|Reportgen-Sans' fonts.txt; then exit 1; fi
done

step serve
reportgen serve --port 0 >serve.txt &
for _ in $(seq 120); do
    address=$(grep -o 'http://127.0.0.1:[0-9]*' serve.txt) && break
    sleep 1
done
curl -fsS "$address/" -o page.html
curl -fsS "$address/api/build" --data-binary "@$project" -H "Content-Type: application/yaml" -o built.zip
python3 -m zipfile -l built.zip | grep '\.pdf'

step "init, build and serve work under Wine"
