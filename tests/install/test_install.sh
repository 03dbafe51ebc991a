#!/bin/sh
# Builds the source archive, installs from it, removes the source, and uses what was installed.
set -eu
echo "== tests/install/test_install.sh"

top=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset MAKEFLAGS MAKELEVEL BUILD
export XDG_CONFIG_HOME="$work/config"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

make -s dist BUILD="$work/dist" >/dev/null
tar -C "$work" -xzf "$work"/dist/terrace-*.tar.gz
cd "$work"/terrace-*
make -s -j4 install PREFIX="$work/prefix" >/dev/null
make -s install DESTDIR="$work/stage" PREFIX=/usr >/dev/null
grep -qx prefix=/usr "$work/stage/usr/lib/pkgconfig/terrace.pc" || fail "DESTDIR is in terrace.pc"
make -s uninstall DESTDIR="$work/stage" PREFIX=/usr
[ -z "$(find "$work/stage" -type f)" ] || fail "uninstall left files"
cp docs/example.c "$work"
cd "$work"
rm -rf terrace-*

export PATH="$work/prefix/bin:$PATH" PKG_CONFIG_PATH="$work/prefix/lib/pkgconfig:${PKG_CONFIG_PATH:-}"
terrace run fig5 --theme light | grep -q 'Fig. 5' || fail "presets or themes are missing"
grep -q '^.TH TERRACE' prefix/share/man/man1/terrace.1 || fail "no manual page"
completed=$(bash -c '. prefix/share/bash-completion/completions/terrace
    COMP_WORDS=(terrace --theme li) COMP_CWORD=2; _terrace terrace; echo "${COMPREPLY[*]}"')
[ "$completed" = light ] || fail "completion offers '$completed'"

# shellcheck disable=SC2046
${CC:-cc} -std=c11 -Wall -Wextra -Werror example.c $(pkg-config --cflags --libs terrace) -o example
total=$(terrace sweep -d 2 -L 16 --format csv | awk -F, 'NR == 2 { printf "%.6f", $4 }')
./example | grep -q "W = $total" || fail "the example and the program disagree"

# Every command that the README and the manual show, but those that need a terminal.
cat "$top/README.md" "$top"/docs/*.md |
    sed -n -e :join -e '/\\$/{N;s/\\\n//;b join' -e '}' \
        -e 's/^ *\(terrace \(run\|solve\|sweep\|infer\|presets\|themes\)\)/\1/p' >commands
[ "$(wc -l <commands)" -ge 10 ] || fail "the manual's commands were not found"
sh -e commands >/dev/null || fail "a command in the manual does not run"
echo "[  PASSED  ] archive, install, library example, and the manual's commands"
