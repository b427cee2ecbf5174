# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Each need_* is quick when there is nothing to do.
# Sourcing this also moves to the project's root.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TRUNK_VERSION=0.21.14
YEW_FMT_VERSION=0.6.3
RUST_MINOR=88
NODE_VERSION=22.22.0
NPM_VERSION=10.9.4
WASM=wasm32-unknown-unknown
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/modular-orbits
PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

is_debian() { grep -qs '^ID=debian' /etc/os-release; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

try_apt_install() {
  say "Installing with apt: $*"
  [ -n "${apt_is_fresh:-}" ] || as_root apt-get update -qq || return
  apt_is_fresh=1
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

apt_install() { try_apt_install "$@" || fail "apt could not install $*: please install that as root, then run this again"; }

# need_command COMMAND APT_PACKAGE BREW_FORMULA [DNF_PACKAGE, if not as for apt]
need_command() {
  has "$1" && return
  if has apt-get; then
    apt_install "$2"
  elif has dnf; then
    say "Installing with dnf: ${4:-$2}"
    as_root dnf install -y -q "${4:-$2}" >&2
  elif has brew; then
    say "Installing with Homebrew: $3"
    brew install "$3"
  else
    false
  fi || fail "please install $1, then run this again"
}

# need_rustup WHAT FEDORA_PACKAGES: a distribution's own Rust comes without rustup.
need_rustup() {
  has rustup && return
  has dnf && fail "this Rust lacks $1: run sudo dnf install $2, then run this again"
  fail "this Rust lacks $1: install Rust from https://rustup.rs, then run this again"
}

need_rust() {
  # Every Mac has a cc, which only offers to install the real one.
  [ "$(uname)" != Darwin ] || xcode-select -p >/dev/null 2>&1 || fail "please run xcode-select --install, then run this again"
  need_command cc build-essential gcc gcc
  if ! has cargo; then
    need_command curl curl curl
    say "Installing Rust with rustup"
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path
  fi
  [ "$(rustc --version | cut -d. -f2)" -ge $RUST_MINOR ] || fail "Rust 1.$RUST_MINOR or later is needed: run rustup update, or install it from https://rustup.rs"
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  need_rustup "clippy or rustfmt" "clippy rustfmt"
  say "Adding clippy and rustfmt with rustup"
  rustup component add clippy rustfmt
}

# The range that ESLint asks for, which is the narrowest of our packages'.
has_recent_node() {
  local major minor
  IFS=v. read -r _ major minor _ <<<"$(node --version 2>/dev/null)"
  ((major == 20 && minor >= 19 || major == 22 && minor >= 13 || major >= 24))
}

need_node() {
  need_command node nodejs node
  need_command npm npm node
  has_recent_node && return
  local root=$TOOLS/node-$NODE_VERSION
  if [ ! -x "$root/node/node_modules/node/bin/node" ]; then
    say "Installing Node.js $NODE_VERSION in $TOOLS"
    # With an npm of its own: Ubuntu 22.04's finds its modules only under Ubuntu's Node.
    npm install --no-audit --no-fund --loglevel error --prefix "$root/npm" npm@$NPM_VERSION >&2 &&
      npm install --no-audit --no-fund --loglevel error --prefix "$root/node" node@$NODE_VERSION >&2
  fi || true
  PATH=$root/node/node_modules/node/bin:$root/npm/node_modules/.bin:$PATH
  has_recent_node || fail "please install Node.js 24 from https://nodejs.org, then run this again"
}

# need_npm_packages FOLDER
need_npm_packages() {
  need_node
  cmp -s "$1/package-lock.json" "$1/node_modules/.installed-lock" && return
  say "Installing the npm packages of $1"
  (cd "$1" && npm ci --no-audit --no-fund >&2 && cp package-lock.json node_modules/.installed-lock)
}

# need_cargo_tool COMMAND CRATE VERSION [cargo install flags]
need_cargo_tool() {
  local command=$1 crate=$2 version=$3 root=$TOOLS/$1-$3
  shift 3
  PATH=$root/bin:$PATH
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  say "Installing $crate $version in $TOOLS (a few minutes, once)"
  cargo install --debug --root "$root" --version "$version" --bin "$command" "$@" "$crate"
}

# rustfmt, extended to reach inside html!.
need_yew_fmt() { need_cargo_tool yew-fmt yew-fmt $YEW_FMT_VERSION --locked; }

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ]; }
has_debian_rust() { [ "$(dpkg-query -W -f '${db:Status-Status} ' rust-web-src rust-web-clippy cargo-web 2>/dev/null)" = "installed installed installed " ]; }

# Where rustup cannot download, Debian's Rust builds the standard library from its source instead.
need_wasm_target() {
  has_wasm_target || has_debian_rust && return
  say "Adding Rust's $WASM target with rustup"
  local advice="please install Rust from https://rustup.rs, run rustup target add $WASM, then run this again"
  if ! has apt-get; then
    need_rustup "the $WASM target" rust-std-static-$WASM
    rustup target add $WASM || fail "$advice"
  elif ! timeout 90 rustup target add $WASM; then
    say "rustup could not download it, so Debian's Rust will build the wasm"
    # Ubuntu has apt, but not these.
    try_apt_install rustc-web cargo-web rust-web-src rust-web-clippy || fail "$advice"
  fi
}

# Runs a command with a Rust that can build for wasm.
with_wasm_rust() {
  if has_wasm_target; then
    "$@"
    return
  fi
  mkdir -p "$TOOLS/debian-rust"
  ln -sf /usr/bin/cargo /usr/bin/rustc /usr/bin/cargo-clippy /usr/bin/clippy-driver "$TOOLS/debian-rust"
  local linker
  linker=$(find "$(rustc --print sysroot)/lib/rustlib" -name rust-lld | head -n 1)
  # A target folder of its own, or the two compilers would keep redoing each other's work.
  env PATH="$TOOLS/debian-rust:$PATH" RUSTC=/usr/bin/rustc CARGO_TARGET_DIR="$PWD/target/debian" \
    RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$linker" "$@"
}

# Clang calls itself GCC 4.
gcc_major() { ${CC:-cc} -dM -E - </dev/null | awk '$2 == "__GNUC__" { major = $3 } END { print major + 0 }'; }

# Takes a ready-made Trunk where the machine has a conda client, and else compiles it.
need_trunk() {
  local root=$TOOLS/trunk-$TRUNK_VERSION conda
  if [ ! -e "$root" ] && [ "$(trunk --version 2>/dev/null)" != "trunk $TRUNK_VERSION" ] && conda=$(command -v micromamba || command -v mamba || command -v conda); then
    say "Installing conda-forge's Trunk $TRUNK_VERSION in $TOOLS"
    "$conda" create --yes --quiet --prefix "$root" --override-channels --channel conda-forge trunk=$TRUNK_VERSION >&2 || rm -rf "$root"
  fi
  # Without this macro, Trunk's libdeflate asks for an attribute that GCC 16 has dropped.
  local cflags=${CFLAGS:-}
  [ "$(gcc_major)" -lt 16 ] || cflags="$cflags -D__EVEX512__"
  CFLAGS=$cflags need_cargo_tool trunk trunk $TRUNK_VERSION --locked
}

need_build_tools() {
  need_rust
  need_wasm_target
  need_npm_packages scripts
  need_trunk
  # The tool must match the library exactly. Its own lock file does not resolve.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli "$(awk -F'"' '/^name = "wasm-bindgen"$/ { getline; print $2 }' Cargo.lock)"
}

# Trunk would download wasm-bindgen and wasm-opt, but finds ours first. The flag keeps the builder's folders out of the wasm.
run_trunk() {
  PATH=$PWD/scripts/node_modules/.bin:$PATH TRUNK_SKIP_VERSION_CHECK=true \
    CARGO_ENCODED_RUSTFLAGS="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo" \
    with_wasm_rust env -u NO_COLOR trunk "$@" --locked
}

# Ubuntu's browsers are snaps, or short scripts that start one.
is_snap() { [[ $1 == /snap/* ]] || grep -qsI /snap/bin/ "$1"; }

# Sets CHROMIUM, unless Playwright's own download is to be used.
need_chromium() {
  need_npm_packages tests/browser
  export CHROMIUM=${CHROMIUM:-}
  [ -z "$CHROMIUM" ] || return 0
  local name path
  for name in chromium-headless-shell chromium chromium-browser google-chrome; do
    # A snap would keep the tests' downloads in a /tmp of its own.
    if path=$(command -v $name) && ! is_snap "$path"; then
      CHROMIUM=$path
      return
    fi
  done
  if is_debian; then
    apt_install chromium-headless-shell fonts-dejavu-core
    CHROMIUM=$(command -v chromium-headless-shell)
  elif has dnf; then
    need_command chromium-browser chromium chromium
    CHROMIUM=$(command -v chromium-browser)
  else
    say "Installing Playwright's Chromium"
    local flags=(chromium)
    # Playwright installs the libraries with apt, whatever the system.
    ! has apt-get || flags+=(--with-deps)
    tests/browser/node_modules/.bin/playwright install "${flags[@]}" ||
      fail "please install Chrome or Chromium, not as a snap, and set CHROMIUM to its path"
  fi
}

# Sets FIREFOX, and FIREFOX_PROFILES for a snap.
need_firefox() {
  local mac=/Applications/Firefox.app/Contents/MacOS/firefox
  local advice="unpack Firefox from https://www.firefox.com, and set FIREFOX to the program's path"
  if [ -z "${FIREFOX:-}" ] && [ ! -x $mac ] && ! has firefox-esr; then
    if is_debian; then
      need_command firefox firefox-esr firefox
    else
      need_command firefox firefox firefox
    fi
  fi
  export FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || echo $mac)}
  "$FIREFOX" --version >/dev/null || fail "$FIREFOX does not start: $advice"
  if is_snap "$FIREFOX"; then
    [[ $PWD == "$HOME"/[!.]* ]] || fail "Firefox is a snap, which cannot read $PWD: move this folder into your home, or $advice"
    export FIREFOX_PROFILES=$HOME/snap/firefox/common
    mkdir -p "$FIREFOX_PROFILES"
  fi
}

# Sets WEBKIT_DRIVER, or leaves it empty to skip the WebKit tests.
need_webkit() {
  if is_debian; then
    [ -n "${WEBKIT_DRIVER:-}" ] || need_command WebKitWebDriver webkit2gtk-driver -
    need_command Xvfb xvfb -
  fi
  export WEBKIT_DRIVER=${WEBKIT_DRIVER:-$(command -v WebKitWebDriver)}
  has Xvfb || WEBKIT_DRIVER=
  [ -n "$WEBKIT_DRIVER" ] || say "Skipping the WebKit tests: they need WebKitWebDriver and Xvfb, which this script installs only on Debian"
}

has_tikz() { has pdflatex && kpsewhich tikz.sty >/dev/null; }

need_tex() {
  if is_debian && ! has_tikz; then
    apt_install texlive-latex-base texlive-pictures
  fi
  if has_tikz; then
    export PDFLATEX=pdflatex
  else
    say "Skipping the TeX test: it needs pdflatex and TikZ, which this script installs only on Debian"
  fi
}
