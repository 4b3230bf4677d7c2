//! The `bs-geodesic` command.

fn main() -> std::process::ExitCode {
    bs_geodesic::cli::main()
}
