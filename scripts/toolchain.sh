#!/bin/sh
# Installs what this machine lacks to build the site; with the argument `test`, also what the tests need.
# Programs go to RETALHO_TOOLS/bin, outside the checkout, so that a fresh clone doesn't build them again.
set -eu
cd "$(dirname "$0")/.."

tools=${RETALHO_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/retalho}
mkdir -p "$tools/bin"
PATH=$tools/bin:$PATH
target=wasm32-unknown-unknown
trunk_version=0.21.14
bindgen_version=$(sed -n 's/^wasm-bindgen = { version = "=\([0-9.]*\)".*/\1/p' Cargo.toml)

has() { command -v "$1" >/dev/null 2>&1; }
can_apt() { [ "$(id -u)" = 0 ] && has apt-get; }
fail() { echo "toolchain: $*" >&2; exit 1; }
# Registries fail now and then.
retry() { "$@" || { sleep 5; "$@"; } || { sleep 30; "$@"; }; }

apt_update() {
    [ -n "${apt_is_fresh:-}" ] || retry apt-get update -qq || echo "toolchain: using the old package lists" >&2
    apt_is_fresh=yes
}

apt_install() {
    can_apt || fail "install these, or your system's equivalents, and try again: $*"
    echo "toolchain: installing $*"
    apt_update
    retry env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "$@" >/dev/null
}

# Each argument is PROGRAM:PACKAGE.
need() {
    missing=
    for pair; do has "${pair%%:*}" || missing="$missing ${pair#*:}"; done
    # shellcheck disable=SC2086
    [ -z "$missing" ] || apt_install $missing
}

has_wasm_target() {
    libraries=$(rustc --print target-libdir --target $target 2>/dev/null) &&
        ls "$libraries"/libstd-*.rlib >/dev/null 2>&1
}

# Debian ships a current rustc and the standard library's source, but no wasm32 build of it.
make_debian_target() {
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy
    for tool in cargo rustc rustdoc cargo-clippy clippy-driver; do ln -sf "/usr/bin/$tool" "$tools/bin/"; done
    hash -r
    llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    need "lld-$llvm:lld-$llvm"
    linkers=$(rustc --print target-libdir)/../bin
    mkdir -p "$linkers"
    ln -sf "/usr/bin/lld-$llvm" "$linkers/rust-lld"
    has_wasm_target && return

    scratch=$(mktemp -d)
    cargo new --quiet --vcs none "$scratch/sysroot"
    # Link-time optimisation needs the bitcode.
    (cd "$scratch/sysroot" && retry env RUSTC_BOOTSTRAP=1 RUSTFLAGS="-C embed-bitcode=yes" \
        cargo build --quiet --release --target $target --target-dir target -Z build-std=std,panic_abort)
    libraries=$(rustc --print target-libdir --target $target)
    mkdir -p "$libraries"
    built=$scratch/sysroot/target/$target/release/deps
    cp "$built"/*.rmeta "$built"/*.rlib "$libraries"
    rm -rf "$scratch"
}

install_wasm_target() {
    if can_apt && apt_update && apt-cache show rustc-web >/dev/null 2>&1; then
        make_debian_target
    elif has rustup; then
        rustup target add $target
    else
        fail "install Rust with rustup (https://rustup.rs), and try again"
    fi
}

# PROGRAM CRATE VERSION [OPTION]... Unoptimised, since each runs for seconds and takes minutes to optimise.
cargo_tool() {
    program=$1 crate=$2 version=$3
    shift 3
    [ "$("$program" --version 2>/dev/null | cut -d ' ' -f 2)" != "$version" ] || return 0
    echo "toolchain: building $program $version, once; this takes a few minutes"
    retry env CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --force --debug --root "$tools" \
        "$crate" --version "$version" --bin "$program" "$@"
}

need cc:build-essential node:nodejs npm:npm
has_wasm_target || install_wasm_target
cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version"
cargo_tool trunk trunk $trunk_version --locked --no-default-features
if ! cmp -s package-lock.json node_modules/.installed; then
    retry npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed
fi

[ "${1:-}" = test ] || exit 0

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt || apt_install rustfmt-web
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
need chromium:chromium firefox-esr:firefox-esr WebKitWebDriver:webkit2gtk-driver xvfb-run:xvfb xauth:xauth \
    pdftotext:poppler-utils zbarimg:zbar-tools zip:zip unzip:unzip python3:python3
if ! cmp -s requirements-dev.txt "$tools/python/.installed"; then
    python3 -m venv "$tools/python" || { apt_install python3-venv && python3 -m venv "$tools/python"; }
    retry "$tools/python/bin/pip" install --quiet --disable-pip-version-check -r requirements-dev.txt
    cp requirements-dev.txt "$tools/python/.installed"
fi
