//! The page's WebAssembly module.

fn main() {
    modular_orbits::run_page();
}
