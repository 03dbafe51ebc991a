#!/bin/sh
# Runs every test program given, JOBS at a time, from the top of the tree. Fails if any does or if
# none is given.
if [ $# = 0 ]; then
    echo "no test program was chosen" >&2
    exit 1
fi
# shellcheck disable=SC2016
printf '%s\n' "$@" | xargs -n 1 -P "${JOBS:-1}" sh -c '
    start=$(date +%s)
    report=$("$0" 2>&1)
    status=$?
    printf "== %s (%d s)\n%s\n" "$0" $(($(date +%s) - start)) "$report"
    [ $status = 0 ] || { echo "FAILED: $0"; exit 1; }'
