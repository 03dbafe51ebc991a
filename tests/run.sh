#!/bin/sh
# Runs every test program given, from the top of the tree, and fails if any does or none is.
if [ $# = 0 ]; then
    echo "no test program was chosen" >&2
    exit 1
fi
status=0
for program in "$@"; do
    echo "== $program"
    "$program" || status=1
done
exit $status
