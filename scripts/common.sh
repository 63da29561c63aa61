# shellcheck shell=sh
# What the scripts share: getting packages, and building. The caller sets $root.
#
# Nothing here changes folder, reads standard input or writes to standard output: all three belong
# to the program that scripts/run goes on to start.

build_dir=${UNITCOVER_BUILD_DIR:-${root:?}/build}

say() {
    printf 'unitcover: %s\n' "$*" >&2
}

has() {
    command -v "$1" >/dev/null
}

# Shows a command's output only if it fails.
quietly() {
    output=$("$@" </dev/null 2>&1) && return
    printf '%s\n' "$output" >&2
    say "this failed: $*"
    return 1
}

# Locks descriptor 9, which NFS needs to be open for writing. macOS has no flock command.
lock_descriptor() {
    if has flock; then
        flock 9
    elif has perl; then
        perl -e 'flock STDOUT, 2 or exit 1' >&9
    fi
} 2>/dev/null

lacks_locks() {
    { mkdir -p "$1" && touch "$1/.lock-test"; } 2>/dev/null && ! lock_descriptor 9>>"$1/.lock-test"
}

# Some NFS homes have no locks at all, and Meson stops if it cannot lock its folder.
use_local_folder() {
    local_builds=${TMPDIR:-/var/tmp}/unitcover-$(id -u)
    mkdir -m 700 "$local_builds" 2>/dev/null || true
    # Anyone could have made it first, and we run what is in it.
    if [ -z "$(find "$local_builds" -prune -type d -user "$(id -u)" -perm 700)" ]; then
        say "$build_dir has no file locks, and $local_builds is not a private folder of yours;" \
            "set UNITCOVER_BUILD_DIR to a folder on a local disk"
        exit 1
    fi
    build_dir=$local_builds/$(echo "$root $build_dir" | cksum | tr ' ' -)
}

if lacks_locks "$build_dir"; then use_local_folder; fi

wants_pixels() {
    ! grep -qs '^pixels = disabled' "$build_dir/meson-private/cmd_line.txt"
}

. "$root/scripts/packages.sh"

# Whether the libraries for pixels were installed after the build folder was configured.
can_gain_pixels() {
    grep -qs 'HAVE_PIXELS 0' "$build_dir/config.h" && wants_pixels &&
        pkg-config --exists cairo pangocairo zlib 2>/dev/null
}

# Meson keeps full paths, so a folder that was moved or copied would build the old checkout.
is_in_place() {
    python3 - "$build_dir" "$root" <<'END'
import json, os, sys
with open(sys.argv[1] + "/meson-info/meson-info.json") as file:
    folders = json.load(file)["directories"]
sys.exit(not all(map(os.path.samefile, [folders["build"], folders["source"]], sys.argv[1:])))
END
}

# False after a move, a change of compiler to conda's, or an upgrade that removed a tool or library.
is_usable() {
    is_in_place && { ! uses_conda || grep -qF unitcover/conda/bin/cc "$build_dir/build.ninja"; } &&
        ninja -C "$build_dir" build.ninja && ninja -C "$build_dir" -n unitcover
} </dev/null >/dev/null 2>&1

builds_page() {
    grep -qs '^web = true' "$build_dir/meson-private/cmd_line.txt"
}

# The web page has a build folder of its own, so that the usual build never needs its tools.
use_web_folder() {
    builds_page && return
    build_dir=${build_dir%/}-web
    web_option=-Dweb=true
}

configure() {
    if [ -n "${web_option:-}" ] || builds_page; then require_web_tools; fi
    if [ ! -d "$build_dir/meson-private" ]; then
        quietly meson setup "$build_dir" "$root" ${web_option:+"$web_option"}
    elif ! is_usable; then
        quietly meson setup --wipe "$build_dir" "$root" # which keeps the options
    elif can_gain_pixels; then
        quietly meson setup --reconfigure "$build_dir" "$root"
    fi
}

configure_with_tests() {
    configure
    grep -qs '^tests = enabled' "$build_dir/meson-private/cmd_line.txt" ||
        quietly meson setup --reconfigure "$build_dir" "$root" -Dtests=enabled
}
