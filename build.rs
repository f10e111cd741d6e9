//! What Cargo cannot work out for itself.

use std::env;

/// As much as a main thread has on Linux. Windows gives 1 MiB, which the deepest brackets nearly fill.
const STACK_BYTES: usize = 8 << 20;

fn main() {
    // The embedded folders are not sources.
    for folder in ["assets", "exercises"] {
        println!("cargo::rerun-if-changed={folder}");
    }

    if env::var_os("CARGO_CFG_WINDOWS").is_some() {
        let is_msvc = env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|linker| linker == "msvc");
        let flag = if is_msvc { "/STACK:" } else { "-Wl,--stack," };

        println!("cargo::rustc-link-arg-bins={flag}{STACK_BYTES}");
    }
}
