# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Each need_* is quick when there is nothing to do.
# Sourcing this also moves to the project's root.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

TRUNK_VERSION=0.21.14
YEW_FMT_VERSION=0.6.3
RUST_MINOR=88
NODE_MAJOR=20
WASM=wasm32-unknown-unknown
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/modular-orbits
PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  say "Installing with apt: $*"
  [ -n "${apt_is_fresh:-}" ] || as_root apt-get update -qq
  apt_is_fresh=1
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need_command COMMAND APT_PACKAGE BREW_FORMULA
need_command() {
  has "$1" && return
  if has apt-get; then
    apt_install "$2"
  elif has brew; then
    say "Installing with Homebrew: $3"
    brew install "$3"
  else
    fail "please install $1, then run this again"
  fi
}

need_rust() {
  has cc || [ "$(uname)" != Darwin ] || fail "please run xcode-select --install, then run this again"
  need_command cc build-essential gcc
  if ! has cargo; then
    need_command curl curl curl
    say "Installing Rust with rustup"
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path
  fi
  [ "$(rustc --version | cut -d. -f2)" -ge $RUST_MINOR ] || fail "Rust 1.$RUST_MINOR or later is needed: run rustup update"
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  say "Adding clippy and rustfmt with rustup"
  rustup component add clippy rustfmt
}

need_node() {
  need_command node nodejs node
  need_command npm npm node
  if [ "$(node -p 'parseInt(process.versions.node)')" -lt $NODE_MAJOR ]; then
    # Some distributions ship an older one.
    if [ ! -x "$TOOLS/node/node_modules/node/bin/node" ]; then
      say "Installing Node.js 22 in $TOOLS"
      npm install --prefix "$TOOLS/node" node@22.12.0 >&2
    fi
    PATH=$TOOLS/node/node_modules/node/bin:$PATH
  fi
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
  if ! has apt-get; then
    rustup target add $WASM
  elif ! timeout 90 rustup target add $WASM; then
    say "rustup could not download it, so Debian's Rust will build the wasm"
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy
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

need_build_tools() {
  need_rust
  need_wasm_target
  need_npm_packages scripts
  need_cargo_tool trunk trunk $TRUNK_VERSION --locked
  # The tool must match the library exactly. Its own lock file does not resolve.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli "$(awk -F'"' '/^name = "wasm-bindgen"$/ { getline; print $2 }' Cargo.lock)"
}

# Sets CHROMIUM, unless Playwright's own download is to be used.
need_chromium() {
  need_npm_packages tests/browser
  if [ -z "${CHROMIUM:-}" ] && ! has chromium && grep -qs '^ID=debian' /etc/os-release; then
    apt_install chromium fonts-dejavu-core
  fi
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v google-chrome || true)}
  export CHROMIUM
  if [ -z "$CHROMIUM" ]; then
    say "Installing Playwright's Chromium"
    tests/browser/node_modules/.bin/playwright install --with-deps chromium
  fi
}

# Sets FIREFOX.
need_firefox() {
  local mac=/Applications/Firefox.app/Contents/MacOS/firefox
  if [ -z "${FIREFOX:-}" ] && [ ! -x $mac ] && ! has firefox-esr; then
    if grep -qs '^ID=debian' /etc/os-release; then
      need_command firefox firefox-esr firefox
    else
      need_command firefox firefox firefox
    fi
  fi
  export FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || echo $mac)}
}
