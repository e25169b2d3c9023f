# shellcheck shell=bash
# WebAssembly from Debian's packages alone, for machines where rustup cannot fetch the target. Sourced by setup.sh.
#
# Debian has a recent compiler (rustc-web) and its library's source, but no build of that library for WebAssembly.
# We make one, and stamp it with the compiler's version so that an upgrade makes another.

debian_library=/usr/lib/rustlib/wasm32-unknown-unknown/lib

debian_wasm_is_built() {
    [[ -x /usr/bin/rustc && -f $debian_library/built-by && $(<$debian_library/built-by) == "$(/usr/bin/rustc -V)" ]]
}

debian_rustc_says() { /usr/bin/rustc -vV | awk -F': ' -v key="$1" '$1 == key { print $2 }'; }

build_debian_wasm() {
    install_packages "rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web"
    local llvm linkers scratch
    llvm=$(debian_rustc_says "LLVM version")
    linkers=/usr/lib/rustlib/$(debian_rustc_says host)/bin
    install_packages "lld-${llvm%%.*}"
    as_root mkdir -p "$linkers"
    as_root ln -sf "/usr/bin/lld-${llvm%%.*}" "$linkers/rust-lld"

    say "building Rust's standard library for WebAssembly in $debian_library (a minute, once)"
    scratch=$(mktemp -d)
    (
        cd "$scratch" || exit
        /usr/bin/cargo init --quiet --lib --vcs none --name empty
        CARGO_PROFILE_RELEASE_PANIC=abort RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
            RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" /usr/bin/cargo build --release \
            --target wasm32-unknown-unknown --target-dir built -Zbuild-std=std,panic_abort,panic_unwind,proc_macro,test
    )
    as_root rm -rf "$debian_library"
    as_root mkdir -p "$debian_library"
    as_root find "$scratch/built/wasm32-unknown-unknown/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
        ! -name 'libempty-*' -exec cp {} "$debian_library" \;
    /usr/bin/rustc -V | as_root tee "$debian_library/built-by" >/dev/null
    rm -rf "$scratch"
}

use_debian_rust() {
    have rustup || return 0
    [[ $(rustup toolchain list) == *debian* ]] || rustup toolchain link debian /usr
    export RUSTUP_TOOLCHAIN=debian
}
