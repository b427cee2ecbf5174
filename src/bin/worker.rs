//! The worker's WebAssembly module.

fn main() {
    modular_orbits::run_worker();
}
