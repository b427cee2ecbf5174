# Tests each change, publishes main to Pages, and gives a tag v* a release with the offline file.
name: Site

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions: {}

# One run at a time, so that an older site never replaces a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-24.04
    # Debian has all three browsers as plain packages. Rust is pinned, as a newer clippy brings new warnings.
    container:
      image: rust:1.95-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 90
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Own the folders, or Firefox and Git refuse to run as root
        run: chown -R root:root "$HOME" .
      - name: Cache the tools and the compiled dependencies
        # A release is built from nothing.
        if: github.ref_type != 'tag'
        uses: actions/cache@v5
        with:
          path: |
            ~/.cache/modular-orbits
            ~/.npm
            /usr/local/cargo/registry
            target
          key: build-${{ hashFiles('scripts/lib/tools.sh', '.github/workflows/site.yml') }}-${{ hashFiles('Cargo.lock', 'scripts/package-lock.json', 'tests/browser/package-lock.json') }}
          restore-keys: build-${{ hashFiles('scripts/lib/tools.sh', '.github/workflows/site.yml') }}-
      - run: scripts/test
      - name: Keep the screenshots of failed tests
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: failures
          path: target/browser-tests
          if-no-files-found: ignore
      - uses: actions/upload-artifact@v7
        with:
          name: offline-file
          path: dist/modular-orbits.html
          if-no-files-found: error
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  pages:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: offline-file
      - name: Attach the offline file
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        # A release made on GitHub's page exists before its tag's run.
        run: |
          if gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" modular-orbits.html --clobber
          else
            gh release create "$GITHUB_REF_NAME" modular-orbits.html --verify-tag --generate-notes
          fi
