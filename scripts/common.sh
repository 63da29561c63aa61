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

# The python3 on PATH may be one that does not see Debian's modules.
has_module() {
    /usr/bin/python3 -c "import $1" || python3 -c "import $1"
}

# Looks for the thing itself where it can, so that it counts however it was installed.
is_installed() {
    case $1 in
    gcc) has "${CC:-cc}" || has gcc || has clang ;;
    libc6-dev) ! has dpkg-query || [ -e /usr/include/stdio.h ] ;;
    ninja-build) has ninja ;;
    libncurses-dev) pkg-config --exists ncursesw ;;
    libgmp-dev) pkg-config --exists gmp ;;
    libjansson-dev) pkg-config --exists jansson ;;
    libcmocka-dev) pkg-config --exists cmocka ;;
    python3-pytest) has pytest-3 || { ! has dpkg-query && has pytest; } ;;
    python3-pyte) has_module pyte ;;
    ncurses-term) infocmp putty ;;
    locales) [ -e /usr/share/i18n/locales/de_DE ] ;;
    procps) has ps ;;
    *) has "$1" || [ "$(dpkg-query -W -f '${db:Status-Status}' "$1")" = installed ] ;;
    esac >/dev/null 2>&1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    if ! has apt-get; then
        say "please install these first (the names are Debian's): $*"
        return 1
    fi
    if [ "$(id -u)" = 0 ]; then
        say "installing with apt-get: $*"
    elif has sudo; then
        say "installing with sudo apt-get: $*"
    else
        say "please run this as root first: apt-get install $*"
        return 1
    fi
    # One unreachable source fails the update, though the others may have all that we need.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
} </dev/null >&2

# Installs those of the named Debian packages that are missing.
require() {
    for package; do
        shift
        is_installed "$package" || set -- "$@" "$package"
    done
    [ $# = 0 ] || install_packages "$@"
}

require_build_tools() {
    require gcc libc6-dev meson ninja-build pkg-config python3 \
        libncurses-dev libgmp-dev libjansson-dev
}

require_test_tools() {
    require_build_tools
    require libcmocka-dev python3-pytest python3-pyte tmux screen ncurses-term locales procps
}

# Shows a command's output only if it fails.
quietly() {
    output=$("$@" </dev/null 2>&1) && return
    printf '%s\n' "$output" >&2
    say "this failed: $*"
    return 1
}

configure() {
    [ -e "$build_dir/build.ninja" ] || quietly meson setup "$build_dir" "$root"
}

configure_with_tests() {
    configure
    quietly meson configure "$build_dir" -Dtests=enabled
    quietly ninja -C "$build_dir" build.ninja
}
