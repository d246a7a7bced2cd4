# shellcheck shell=bash
# Shared by the checks in this folder. Sets $root to the checkout, and $work to a folder outside it that is deleted at exit.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
export XDG_CACHE_HOME=$work/cache XDG_DATA_HOME=$work/data
# A class archive takes longer to make than it saves in a few runs, so give it nowhere to go.
export SEGCOM_CACHE=/dev/null/none

say() {
    echo "${0##*/}: $*"
}

fail() {
    say "$*" >&2
    exit 1
}

# Runs Maven. Its local repository has the user's downloads but an org/segcom of its own, so nothing that it installs
# outlives the check.
repository=$work/repository
isolated_mvn() {
    local cached=$HOME/.m2/repository
    if [ ! -d "$repository" ]; then
        mkdir -p "$repository/org" "$cached/org"
        find "$cached/" -mindepth 1 -maxdepth 1 ! -name org -exec ln -s {} "$repository" \;
        find "$cached/org/" -mindepth 1 -maxdepth 1 ! -name segcom -exec ln -s {} "$repository/org" \;
    fi
    mvn --batch-mode --quiet -Dstyle.color=never -Dmaven.repo.local="$repository" "$@"
}

# Builds with no tests and no checks, which .ci/run has done already.
quick() {
    isolated_mvn -Dquick -Dmaven.test.skip "$@"
}

# Copies the sources as they are now, committed or not, into a new folder.
copy_sources() {
    mkdir -p "$1"
    git -C "$root" ls-files -z --cached --others --exclude-standard |
        tar -C "$root" --null --ignore-failed-read --files-from - -cf - | tar -C "$1" -xf -
}

# Fails unless a launcher draws a dot where the datasheet says.
check_replay() {
    local picture=$work/dot.pbm
    {
        printf 'P1\n61 16\n1'
        printf ' 0%.0s' $(seq 975)
        echo
    } >"$picture"
    printf 'cmd AF A8 B8 00\ndata 01\n' | "$@" replay - --module s4525-61x16 --expect "$picture" >"$work/replay.out" ||
        fail "$* does not replay a trace"
}
