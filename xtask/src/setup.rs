//! Installs what a task needs and the machine lacks.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use xshell::{Cmd, Shell, cmd};

use crate::announce;

/// Installs the locked npm packages of the project in `folder`.
pub fn npm_packages(sh: &Shell, folder: &str) -> Result<()> {
    let npm = npm()?;
    let _folder = sh.push_dir(folder);
    // Versions are exact, so `npm ls` also notices an install that is out of date.
    if !succeeds(cmd!(sh, "{npm} ls --include=dev")) {
        announce("Installing the npm packages");
        cmd!(sh, "{npm} ci --include=dev --ignore-scripts")
            .args(["--no-audit", "--no-fund"])
            .run()?;
    }
    Ok(())
}

/// The full path, which on Windows names a batch file.
pub fn npm() -> Result<PathBuf> {
    which::which("npm").context("this needs Node.js 20 or later, with npm")
}

/// Fails unless rustup is there to install `what`.
pub fn rustup(what: &str) -> Result<()> {
    ensure!(
        which::which("rustup").is_ok(),
        "this Rust lacks {what}, and came without rustup, as Homebrew's does. \
         Install Rust from https://rustup.rs, and put it first on PATH"
    );
    Ok(())
}

/// Installs rustfmt and clippy.
pub fn rust_linters(sh: &Shell) -> Result<()> {
    for (verb, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if !succeeds(cmd!(sh, "cargo {verb} --version")) {
            rustup(component)?;
            announce(&format!("Installing {component} with rustup"));
            cmd!(sh, "rustup component add {component}").run()?;
        }
    }
    Ok(())
}

/// Provides a browser where `tests/browser/support.mjs` looks for one.
pub fn chromium(sh: &Shell) -> Result<()> {
    // Being on `PATH` is not enough: on Ubuntu, apt's `chromium` is a stub that needs snap.
    let starts = || succeeds(cmd!(sh, "node tests/browser/probe.mjs"));
    if starts() {
        return Ok(());
    }
    ensure!(sh.var_os("BSG_CHROMIUM").is_none(), "the browser in BSG_CHROMIUM does not start");
    let can_install = is_root(sh) && has_apt();
    if can_install && system_packages(sh, &["chromium"]).is_ok() && starts() {
        return Ok(());
    }
    announce("Installing Playwright's Chromium");
    let libraries = can_install.then_some("--with-deps");
    if npx(sh, "playwright install chromium")?.args(libraries).run().is_err() && has_apt() {
        system_packages(sh, &["chromium"])?;
    }
    ensure!(starts(), "no Chromium starts here; put the path of one in BSG_CHROMIUM");
    Ok(())
}

/// A command from the project's npm packages. `line` is split at spaces.
pub fn npx<'a>(sh: &'a Shell, line: &str) -> Result<Cmd<'a>> {
    let npx = which::which("npx").context("this needs npx, which comes with npm")?;
    Ok(cmd!(sh, "{npx} --no --").args(line.split(' ')))
}

/// Installs Debian packages as root; anyone else is given the command to run.
pub fn system_packages(sh: &Shell, packages: &[&str]) -> Result<()> {
    let missing = missing_packages(sh, packages);
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.join(" ");
    if !has_apt() {
        bail!("this needs Debian's packages {names}, and this system has no apt-get");
    }
    if !is_root(sh) {
        bail!(
            "system packages are missing. Install them, then run the task again:\n\n    \
             sudo apt-get update && sudo apt-get install --no-install-recommends {names}\n"
        );
    }
    announce(&format!("Installing system packages: {names}"));
    cmd!(sh, "apt-get update -q").run()?;
    cmd!(sh, "apt-get install -qy --no-install-recommends")
        .args(missing)
        .env("DEBIAN_FRONTEND", "noninteractive")
        .run()?;
    Ok(())
}

pub fn missing_packages<'a>(sh: &Shell, packages: &[&'a str]) -> Vec<&'a str> {
    let is_installed = |package: &str| {
        cmd!(sh, "dpkg-query -W -f '${db:Status-Status}' {package}")
            .ignore_stderr()
            .read()
            .is_ok_and(|status| status == "installed")
    };
    let mut missing = packages.to_vec();
    missing.retain(|package| !is_installed(package));
    missing
}

pub fn has_apt() -> bool {
    which::which("apt-get").is_ok()
}

fn is_root(sh: &Shell) -> bool {
    cmd!(sh, "id -u").read().is_ok_and(|id| id == "0")
}

pub fn succeeds(probe: Cmd<'_>) -> bool {
    probe.quiet().ignore_stdout().ignore_stderr().run().is_ok()
}
