#!/usr/bin/env bash
# Clones the students' repositories. Each line of repositories/NAME.txt is a student's id and a URL,
# and becomes submissions/NAME/ID. STUDENTS_TOKEN, if it is set, is the password for reading them.
set -euo pipefail
shopt -s nullglob
export GIT_TERMINAL_PROMPT=0

# The token is sent only to STUDENTS_SERVER, and is written to no file.
credentials=()
if [[ -n ${STUDENTS_TOKEN:-} ]]; then
    helper='!f() { echo username=oauth2; echo "password=$STUDENTS_TOKEN"; }; f'
    credentials=(-c credential.helper= -c "credential.${STUDENTS_SERVER:?}.helper=$helper")
fi

for list in repositories/*.txt; do
    while read -r student url; do
        [[ -z $student || $student == \#* ]] && continue
        folder=submissions/$(basename "$list" .txt)/${student//\//_}
        if [[ -e $folder ]]; then
            echo "$list: $folder is there already, and stays as it is." >&2
            continue
        fi
        if ! git ${credentials[@]+"${credentials[@]}"} clone --quiet --depth 1 -- "$url" "$folder" </dev/null; then
            echo "$list: the repository of $student could not be cloned." >&2
            mkdir -p "$folder" # an empty submission, which the cohort page lists
        fi
    done < <(sed $'1s/^\xef\xbb\xbf//; s/\r$//' "$list"; echo)
done
