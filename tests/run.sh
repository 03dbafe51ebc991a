#!/bin/sh
# Runs every test program given, from the top of the tree, and fails if any does.
status=0
for program in "$@"; do
    echo "== $program"
    "$program" || status=1
done
exit $status
