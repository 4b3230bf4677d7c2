//! The project's tasks, run as `cargo xtask <task>`.

mod bench;
mod build;
mod hosts;
mod package;
mod setup;
mod test;
mod toolchain;
mod wasm;

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

use wasm::Profile;

const USAGE: &str = "\
Usage: cargo xtask <task>

  build [--quick]             Write the page, chapter, script and module to dist/.
                              --quick trades size and speed for a short build.
  serve [--quick] [--port N]  Build, then serve the page on loopback.
  test                        Run the formatters, the linters and the tests.
  snapshots                   Renew the reference pictures, error messages and font widths.
  bench [speed|page|others]   Measure the answers, the page, or other tools on the
                              same words. With no argument, the first two.
  animation                   Renew the README's picture with the page's GIF export.
  hosts [FILTER]              Try the embedding samples in the real tools.
  package [--check]           Write the release files to target/release-files/.
                              --check also installs them outside the checkout.
  package --command [TARGET]  Write the command alone there, for this machine or a target.";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    let sh = &Shell::new()?;
    sh.change_dir(root());
    match arguments {
        ["build"] => build::run(sh, Profile::Release),
        ["build", "--quick"] => build::run(sh, Profile::Quick),
        ["serve", options @ ..] => serve(sh, options),
        ["test"] => test::run(sh),
        ["snapshots"] => test::renew_snapshots(sh),
        ["bench"] => bench::speed(sh).and_then(|()| bench::page(sh)),
        ["bench", "speed"] => bench::speed(sh),
        ["bench", "page"] => bench::page(sh),
        ["bench", "others"] => bench::others(sh),
        ["animation"] => animation(sh),
        ["hosts", filters @ ..] => hosts::run(sh, filters),
        ["package"] => package::run(sh),
        ["package", "--check"] => package::check(sh),
        ["package", "--command"] => package::command(sh, None),
        ["package", "--command", target] => package::command(sh, Some(target)),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("`{}` is not a task\n\n{USAGE}", arguments.join(" ")),
    }
}

/// Serves with the npm package's own command, which takes the other options.
fn serve(sh: &Shell, options: &[&str]) -> Result<()> {
    let profile = if options.contains(&"--quick") { Profile::Quick } else { Profile::Release };
    build::run(sh, profile)?;
    let options = options.iter().filter(|&&option| option != "--quick");
    Ok(cmd!(sh, "node www/bin/serve.mjs {options...}").run()?)
}

fn animation(sh: &Shell) -> Result<()> {
    build::run(sh, Profile::Release)?;
    setup::chromium(sh)?;
    announce("Exporting docs/animation.gif");
    Ok(cmd!(sh, "node www/build/animation.mjs").run()?)
}

/// The top of the checkout.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies inside the checkout")
}

/// Says what is about to happen, since some stages are silent for minutes.
fn announce(stage: &str) {
    eprintln!("\n==> {stage}");
}
