fn main() -> std::process::ExitCode {
    horner::run()
}
