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

wants_pixels() {
    ! grep -qs '^pixels = disabled' "$build_dir/meson-private/cmd_line.txt"
}

. "$root/scripts/packages.sh"

# Whether the libraries for pixels were installed after the build folder was configured.
can_gain_pixels() {
    grep -qs 'HAVE_PIXELS 0' "$build_dir/config.h" && wants_pixels &&
        pkg-config --exists cairo pangocairo chafa zlib 2>/dev/null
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

# Some NFS homes have no locks at all, and Meson stops if it cannot lock its folder.
allow_for_missing_locks() {
    mkdir -p "$build_dir"
    python3 -c 'import fcntl, sys; fcntl.flock(open(sys.argv[1], "a"), fcntl.LOCK_SH)' \
        "$build_dir/.lock-test" </dev/null 2>/dev/null ||
        export PYTHONPATH="$root/scripts/without_locks${PYTHONPATH:+:$PYTHONPATH}"
}

configure() {
    allow_for_missing_locks
    if [ ! -d "$build_dir/meson-private" ]; then
        quietly meson setup "$build_dir" "$root"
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
