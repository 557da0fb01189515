#!/usr/bin/env bash
# Grades submissions/NAME, a folder or a zip, against sheets/NAME.yaml, into results/NAME.
# Further arguments go to `mechcheck grade`. Run it from the course's folder.
#
# Nothing here runs pytest, and no submission is ever the working folder or on Python's path.
# So a student's conftest.py, pytest.ini or sitecustomize.py cannot change a mark.
set -euo pipefail
shopt -s nullglob

status=0
for submissions in submissions/*/ submissions/*.zip; do
    name=$(basename "$submissions" .zip)
    if [[ $submissions == *.zip && -d submissions/$name ]]; then
        echo "There is both submissions/$name and $submissions. Keep one." >&2
        exit 2
    fi
    options=()
    [[ -f roster.csv ]] && options+=(--roster roster.csv)
    [[ -f worksheets/$name.csv ]] && options+=(--worksheet "worksheets/$name.csv")
    [[ -f corrections/$name.yaml ]] && options+=(--corrections "corrections/$name.yaml")
    echo "== $name"
    mechcheck grade "sheets/$name.yaml" "$submissions" --out "results/$name" \
        ${options[@]+"${options[@]}"} "$@" || status=$?
done
exit $status
