# shellcheck shell=bash
# Sourced by the scripts: moves to the top of the checkout and defines the need_* functions, each of which installs
# what is missing, says so, and puts it on the PATH.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

cache=${LEEWAY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/leeway}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
splitter_version=0.2.4
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { echo "leeway: $*" >&2; }
fail() { say "$@" && exit 1; }
have() { command -v "$1" >/dev/null; }
as_root() { if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi; }

# install_packages DEBIAN_NAMES BREW_NAMES
install_packages() {
    local debian brew
    read -ra debian <<<"$1"
    read -ra brew <<<"${2:-}"
    if have apt-get; then
        say "installing Debian packages: $1"
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${debian[@]}" >&2
    elif have brew && [[ -n ${2:-} ]]; then
        say "installing with Homebrew: $2"
        brew install "${brew[@]}"
    else
        fail "please install these with your system's package manager, then run this again: $1"
    fi
}

has_wasm_target() { compgen -G "$(rustc --print sysroot 2>/dev/null)/lib/rustlib/$wasm/lib/libstd-*" >/dev/null; }

need_rust() {
    have cc || install_packages build-essential
    have rustc && has_wasm_target && return
    # shellcheck source=scripts/lib/debian-wasm.sh
    source scripts/lib/debian-wasm.sh
    if ! debian_wasm_is_built; then
        if ! have rustup && ! have apt-get; then fail "please install Rust with rustup, then run this again"; fi
        say "adding Rust's $wasm target with rustup"
        have rustup && rustup target add $wasm && return
        say "rustup could not add it; using Debian's Rust instead"
        build_debian_wasm
    fi
    use_debian_rust
}

need_node() {
    have npm || install_packages "nodejs npm" node
    if ! cmp -s package-lock.json node_modules/.installed; then
        say "installing the npm packages in package.json"
        npm ci --no-audit --no-fund >&2
        cp package-lock.json node_modules/.installed
    fi
}

# install_tool OPT_LEVEL CARGO_INSTALL_ARGUMENTS...: tools are built for a quick install, not for speed.
install_tool() {
    say "installing $2 in $cache/tools (a few minutes, once)"
    env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        CARGO_PROFILE_RELEASE_OPT_LEVEL="$1" cargo install --force --root "$cache/tools" "${@:2}"
}

need_wasm_tools() {
    need_rust
    need_node
    local bindgen
    bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
    [[ $(trunk --version 2>/dev/null) == "trunk $trunk_version" ]] ||
        install_tool 0 "trunk@$trunk_version" --locked --no-default-features
    [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $bindgen" ]] || install_tool 1 "wasm-bindgen-cli@$bindgen"
    grep -qs "wasm_split_cli_support $splitter_version " "$cache/tools/.crates.toml" ||
        install_tool 0 "wasm_split_cli_support@$splitter_version" --locked --features build-binary
    cargo fetch --locked
}

# Sets CHROMIUM, unless it is set, to the first Chromium or Chrome found.
need_browser() {
    local mac="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
    find_browser() { command -v chromium || command -v chromium-browser || command -v google-chrome || command -v "$mac"; }
    [[ -n ${CHROMIUM:-} ]] || find_browser >/dev/null || install_packages "chromium fonts-liberation" google-chrome
    have chromedriver || install_packages chromium-driver chromedriver
    CHROMIUM=${CHROMIUM:-$(find_browser)}
    export CHROMIUM
}
