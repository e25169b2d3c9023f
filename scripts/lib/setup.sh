# shellcheck shell=bash
# Sourced by the scripts: moves to the top of the checkout and defines the need_* functions, each of
# which installs what is missing, says so, and puts it on the PATH. A script asks for a tool only
# where it uses it.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

cache=${LEEWAY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/leeway}
# shellcheck disable=SC2034 # The scripts use it.
target=${CARGO_TARGET_DIR:-target}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
driver_installer=@puppeteer/browsers@2.13.0
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

# shellcheck source=scripts/lib/debian-wasm.sh
source scripts/lib/debian-wasm.sh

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
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
            --no-install-recommends "${debian[@]}" >&2
    elif have brew && [[ -n ${2:-} ]]; then
        say "installing with Homebrew: $2"
        brew install "${brew[@]}"
    else
        fail "please install these with your system's package manager, then run this again: $1"
    fi
}

has_wasm_target() {
    compgen -G "$(rustc --print sysroot 2>/dev/null)/lib/rustlib/$wasm/lib/libstd-*" >/dev/null
}

need_linker() { have cc || install_packages build-essential; }

# Rust for this machine alone. If the page is built with Debian's Rust, so is the rest.
need_rust() {
    if have cargo && ! debian_wasm_is_built; then need_linker; else need_wasm_target; fi
}

need_wasm_target() {
    need_linker
    have rustc && has_wasm_target && return
    if ! debian_wasm_is_built; then
        have rustup || have apt-get || fail "please install Rust with rustup, then run this again"
        say "adding Rust's $wasm target with rustup"
        have rustup && rustup target add $wasm && return
        say "rustup could not add it; using Debian's Rust instead"
        build_debian_wasm
    fi
    use_debian_rust
}

need_node() { have node || install_packages nodejs node; }

need_npm() { have npm || install_packages "nodejs npm" node; }

need_npm_packages() {
    need_npm
    if ! cmp -s package-lock.json node_modules/.installed; then
        say "installing the npm packages in package.json"
        npm ci --no-audit --no-fund >&2
        cp package-lock.json node_modules/.installed
    fi
}

# install_tool OPT_LEVEL CARGO_INSTALL_ARGUMENTS...: built for a quick install, not for speed.
install_tool() {
    say "installing $2 in $cache/tools (a few minutes, once)"
    env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        CARGO_PROFILE_RELEASE_OPT_LEVEL="$1" cargo install --force --root "$cache/tools" "${@:2}"
}

need_trunk() {
    [[ $(trunk --version 2>/dev/null) == "trunk $trunk_version" ]] ||
        install_tool 0 "trunk@$trunk_version" --locked --no-default-features
}

# The wasm-bindgen command and its test runner, which must be of the version in Cargo.lock.
need_wasm_bindgen_cli() {
    local version
    version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
    if ! have wasm-bindgen-test-runner ||
        [[ $(wasm-bindgen --version 2>/dev/null) != "wasm-bindgen $version" ]]; then
        install_tool 1 "wasm-bindgen-cli@$version"
    fi
}

find_browser() {
    command -v chromium || command -v chromium-browser || command -v google-chrome ||
        command -v "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

# Sets CHROMIUM, unless it is set, to the first Chromium or Chrome found.
need_browser() {
    if [[ -z ${CHROMIUM:-} ]]; then
        find_browser >/dev/null || install_packages "chromium fonts-liberation" google-chrome
        CHROMIUM=$(find_browser)
    fi
    export CHROMIUM
}

# major_version PROGRAM: prints 140 for "Google Chrome 140.0.7339.80", and nothing if it is missing.
major_version() {
    { "$1" --version 2>/dev/null || true; } | sed -n '1s/^[^0-9]*\([0-9][0-9]*\)\..*/\1/p'
}

# Sets CHROMEDRIVER, unless it is set. A driver works only with a browser of its own major version.
need_chromedriver() {
    need_browser
    export CHROMEDRIVER
    [[ -z ${CHROMEDRIVER:-} ]] || return 0
    local major
    major=$(major_version "$CHROMIUM")
    [[ -n $major ]] || fail "$CHROMIUM does not run: set CHROMIUM to the path of Chromium or Chrome"

    if ! have chromedriver && have apt-get && [[ $CHROMIUM == */chromium* ]]; then
        install_packages chromium-driver
    fi
    if [[ $(major_version chromedriver) == "$major" ]]; then
        CHROMEDRIVER=$(command -v chromedriver)
        return
    fi

    # Homebrew has no driver, and Chrome updates itself. Chrome for Testing has every version's.
    local folder=$cache/chromedriver-$major
    find_driver() { find "$folder" -type f -name chromedriver 2>/dev/null | grep -m 1 .; }
    if ! find_driver >/dev/null; then
        need_npm
        say "installing chromedriver $major from Chrome for Testing in $folder"
        npx --yes "$driver_installer" install "chromedriver@$major" --path "$folder" >&2 || true
    fi
    CHROMEDRIVER=$(find_driver) ||
        fail "please install chromedriver $major, set CHROMEDRIVER to its path, and run this again"
}

# build_for_site CARGO_ARGUMENTS...: builds optimised WebAssembly in $target/$wasm/site.
#
# Only the page needs --emit-relocs, to be split. Giving it to every module lets one cargo command
# build several, and so link them at the same time.
build_for_site() {
    cargo build --locked --profile site --target $wasm \
        --config "target.$wasm.rustflags = ['-Clink-arg=--emit-relocs']" "$@"
}

# bindgen whole|split MODULE.wasm FOLDER: writes the files that load a module from JavaScript.
bindgen() { cargo run --locked -p leeway-bindgen -- "$@"; }
