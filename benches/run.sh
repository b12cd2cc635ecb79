#!/bin/sh
# Every benchmark in one run: benches/run.sh [FOLDER OF .jsonl CASES]. See docs/benchmarks.md.
set -eu
cd "$(dirname "$0")/.."
seconds=${TIME_LIMIT:-10}
sample=${SAMPLE:-10}
steps=${STEPS:-sets factory study packingsolver chromium page shop scale mitres models year kernels}
peers=${RETALHO_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/retalho}/peers

if ! cmp -s benches/requirements.txt "$peers/.installed"; then
    for python in python3 python3.13 python3.12 "$HOME"/.pyenv/versions/3.1[2-9]*/bin/python ""; do
        [ -n "$python" ] || { echo "the peers need Python 3.12 or later" >&2; exit 1; }
        "$python" -c 'import sys; sys.exit(sys.version_info < (3, 12))' 2>/dev/null && break
    done
    "$python" -m venv --clear "$peers"
    "$peers/bin/pip" install --quiet --disable-pip-version-check -r benches/requirements.txt
    cp benches/requirements.txt "$peers/.installed"
fi

cargo build --locked --release
cases=${1:-target/bench-jobs}
[ $# -gt 0 ] || "$peers/bin/python" -B benches/generate.py "$cases"

compare() {
    "$peers/bin/python" -B benches/compare.py target/release/retalho "$@" --time-limit "$seconds" --sample "$sample"
}

measure() {
    case $1 in
    sets) compare "$cases" ${BASELINE:+--baseline "$BASELINE"} ;;
    factory) compare "$cases/factory.jsonl" && compare "$cases/factory.jsonl" ;;
    study) compare "$cases" --study ;;
    packingsolver) compare "$cases" --peers PackingSolver ;;
    models) compare "$cases" --peers HiGHS CP-SAT ;;
    mitres)
        "$peers/bin/python" -B benches/mitre.py target/bench-mitres "$cases/workshop.jsonl" "$cases/factory.jsonl" &&
            compare target/bench-mitres
        ;;
    chromium)
        find "$cases" -name '*.jsonl' -exec node benches/page-solve.mjs \
            --sample "$sample" --time-limit "$seconds" --native target/release/retalho {} +
        ;;
    page) node benches/page-response.mjs && node benches/page-import.mjs && node benches/page-rack.mjs ;;
    shop) node benches/page-shop.mjs 750 5000 bar && node benches/page-shop.mjs 750 5000 piece && node benches/page-shop.mjs 7500 50000 bar ;;
    scale) cargo bench --locked --bench scale -- "$cases/factory.jsonl" ;;
    year) cargo bench --locked -p retalho-shop --bench year ;;
    kernels) cargo bench --locked -p retalho-solver --bench kernels ;;
    *) echo "there is no step called $1" >&2 && false ;;
    esac
}

# A run is long, so a step that fails does not cost the ones after it.
failed=
for step in $steps; do
    echo "== $step, at $(date +%T)"
    measure "$step" || failed="$failed $step"
done
[ -z "$failed" ] || { echo "failed:$failed" >&2; exit 1; }
