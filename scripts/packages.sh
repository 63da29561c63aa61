# shellcheck shell=sh
# Getting packages, which the scripts name as Debian does. Part of common.sh.

cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/unitcover
# No environment works once moved, so they are not in the checkout.
conda_dir=$cache/conda
venv_dir=$cache/python

manager=
for candidate in brew apk pacman dnf apt-get; do
    if has $candidate; then manager=$candidate; fi
done

uses_conda() {
    [ -e "$conda_dir/environment.yml" ]
}

# Makes what is installed outside the system's own folders visible to the build.
find_packages() {
    if uses_conda; then
        export PATH="$conda_dir/bin:$PATH" PKG_CONFIG_PATH="$conda_dir/lib/pkgconfig"
        export CC="$conda_dir/bin/cc"
        return
    fi
    [ ! -d "$venv_dir" ] || export PATH="$venv_dir/bin:$PATH"
    if [ "$manager" = brew ]; then
        brew_ncurses=$(brew --prefix)/opt/ncurses
        export PKG_CONFIG_PATH="$brew_ncurses/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}"
    fi
}

# tests/meson.build needs one Python that has all three.
has_test_modules() {
    python3 -c 'import PIL, pyte, pytest' || /usr/bin/python3 -c 'import PIL, pyte, pytest'
}

# Looks for the thing itself where it can, so that it counts however it was installed.
is_installed() {
    # shellcheck disable=SC2086  # CC may be several words
    case $1 in
    gcc) ${CC:-cc} --version ;;
    libc6-dev) echo '#include <stdio.h>' | ${CC:-cc} -E - ;;
    ninja-build) has ninja ;;
    # Apple's own ncurses has only 256 colours.
    libncurses-dev) [ -d "${brew_ncurses:-/}" ] && pkg-config --exists ncursesw ;;
    libgmp-dev) pkg-config --exists gmp ;;
    libjansson-dev) pkg-config --exists jansson ;;
    libzip-dev) pkg-config --exists libzip ;;
    libcairo2-dev) pkg-config --exists cairo ;;
    libpango1.0-dev) pkg-config --exists pangocairo ;;
    zlib1g-dev) pkg-config --exists zlib ;;
    fonts-dejavu-core) fc-list | grep DejaVu ;;
    libcmocka-dev) pkg-config --exists cmocka ;;
    python3-pytest | python3-pyte | python3-pil) has_test_modules ;;
    ncurses-term) infocmp putty ;;
    locales) [ -e /usr/share/i18n/locales/de_DE ] ;;
    procps) has ps ;;
    *) has "$1" || [ "$(dpkg-query -W -f '${db:Status-Status}' "$1")" = installed ] ;;
    esac >/dev/null 2>&1
}

# Prints the package's name on this system.
local_name() {
    while read -r debian dnf pacman apk brew; do
        [ "$debian" = "$1" ] || continue
        case $manager in
        dnf) echo "$dnf" ;;
        pacman) echo "$pacman" ;;
        apk) echo "$apk" ;;
        brew) echo "$brew" ;;
        *) echo "$1" ;;
        esac
        return
    done <"${root:?}/scripts/packages.txt"
    echo "$1"
}

install_with_manager() {
    case $manager in
    apt-get) set -- apt-get install -qq --no-install-recommends "$@" ;;
    dnf) set -- dnf install -qy "$@" ;;
    pacman) set -- pacman -S --needed --noconfirm "$@" ;;
    apk) set -- apk add "$@" ;;
    brew) set -- brew install "$@" ;;
    *) say "please install these (the names are Debian's): $*" && return 1 ;;
    esac
    if [ $manager = brew ] || [ "$(id -u)" = 0 ]; then
        sudo=
    elif has sudo; then
        sudo=sudo
    else
        say "please run this as root: $*"
        return 1
    fi
    say "installing: ${sudo:+sudo }$*"
    [ -z "$sudo" ] || sudo true || return
    # One unreachable source fails the update, though the others may have all that we need.
    [ $manager != apt-get ] || $sudo apt-get update -qq || true
    $sudo env DEBIAN_FRONTEND=noninteractive "$@"
} </dev/null >&2

install_with_pip() {
    say "installing in $venv_dir: $*"
    quietly python3 -m venv "$venv_dir" && quietly "$venv_dir/bin/pip" install "$@" && find_packages
}

# Installs those of the named packages that are missing.
require() {
    modules=
    for package; do
        shift
        is_installed "$package" && continue
        name=$(local_name "$package")
        case $name in
        -) ;;
        pip:*) modules="$modules ${name#pip:}" ;;
        *) set -- "$@" "$name" ;;
        esac
    done
    [ $# = 0 ] || install_with_manager "$@" || return
    # shellcheck disable=SC2086  # a list of words
    [ -z "$modules" ] || install_with_pip $modules
}

# Makes the environment of environment.yml, or brings it up to date.
require_conda() {
    cmp -s "$root/environment.yml" "$conda_dir/environment.yml" && return
    for conda in micromamba mamba conda; do
        has $conda || continue
        say "installing from conda-forge in $conda_dir; this takes some minutes"
        rm -rf "$conda_dir"
        quietly $conda env create -y -p "$conda_dir" -f "$root/environment.yml" || return
        cp "$root/environment.yml" "$conda_dir"
        find_packages
        return
    done
    say "if you cannot be root, install micromamba or conda and try again"
    return 1
}

# Debian 12's tmux is older than its sixel code. tests/terminal/test_tmux.py looks for this one.
require_recent_tmux() {
    [ -x "$cache/tmux/bin/tmux" ] && return
    has micromamba || { say "a recent tmux needs micromamba" && return 1; }
    say "installing tmux from conda-forge in $cache/tmux"
    quietly micromamba create -y -p "$cache/tmux" --override-channels -c conda-forge 'tmux>=3.5'
}

# require_group "NEEDED..." "OPTIONAL..." CONSEQUENCE: from the system, or else from conda-forge.
require_group() {
    # shellcheck disable=SC2086  # lists of words
    if uses_conda || [ -n "${UNITCOVER_CONDA:-}" ] || ! require $1; then
        require_conda
    else
        require $2 || say "going on without those; $3"
    fi
}

require_build_tools() {
    find_packages
    optional='libcairo2-dev libpango1.0-dev zlib1g-dev fonts-dejavu-core'
    wants_pixels || optional=
    require_group 'gcc libc6-dev meson ninja-build pkg-config python3
        libncurses-dev libgmp-dev libjansson-dev libzip-dev' \
        "$optional" 'there will be no pixel pictures, PNG or PDF'
}

# require_conda_tool COMMAND PACKAGE...: for a program that Debian lacks.
require_conda_tool() {
    tool=$1
    shift
    export PATH="$PATH:$cache/$tool/bin"
    has "$tool" && return
    for conda in micromamba mamba conda; do
        has $conda || continue
        say "installing from conda-forge in $cache/$tool: $*"
        quietly $conda create -y -p "$cache/$tool" --override-channels -c conda-forge "$@"
        return
    done
    return 1
}

# Debian's Meson is too old to know zig's linker.
require_conda_zig() {
    require_conda_tool zig 'zig>=0.15' meson
}

# A compiler for WebAssembly with its C library: Debian's clang, and elsewhere zig.
require_web_tools() {
    compiler=zig
    [ "$manager" != apt-get ] || compiler='clang lld wasi-libc libclang-rt-dev-wasm32'
    # shellcheck disable=SC2086  # a list of words
    if ! uses_conda && require $compiler; then return; fi
    require_conda_zig ||
        { say "the web page needs zig (https://ziglang.org), or micromamba to install it" && false; }
}

# ESLint, TypeScript and Puppeteer, as package-lock.json names them.
require_node_modules() {
    cmp -s "$root/package-lock.json" "$root/node_modules/installed.json" && return
    has npm || require npm || return
    say "installing from npm in $root/node_modules"
    quietly npm ci --prefix "$root" --no-audit --no-fund &&
        cp "$root/package-lock.json" "$root/node_modules/installed.json"
}

# With iproute2, the browsers run where they can reach no network.
require_browsers() {
    require_node_modules || return
    [ "$manager" != apt-get ] || require chromium firefox-esr webkit2gtk-driver xvfb iproute2
}

require_test_tools() {
    require_build_tools
    require_group 'libcmocka-dev python3-pytest python3-pyte python3-pil procps' \
        'tmux screen ncurses-term locales' 'some tests will be skipped'
}
