//! The embedded folders are not sources, so Cargo has to be told about them.

fn main() {
    for folder in ["assets", "exercises"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
