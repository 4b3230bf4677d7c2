//! `cargo xtask bench`: the measurements of `docs/benchmarks.md`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::wasm::Profile;
use crate::{announce, build, root, setup};

/// The commit of the last release.
const RELEASE: &str = "59b62d5";

/// The answers, natively, in Chromium, and against the last release.
pub fn speed(sh: &Shell) -> Result<()> {
    build::run(sh, Profile::Release)?;
    setup::chromium(sh)?;
    let folder = root().join("target/bench");
    announce("Timing the native code");
    cmd!(sh, "cargo bench --locked --quiet --bench speed -- {folder}").run()?;
    announce("Timing the same words in Chromium");
    cmd!(sh, "node benches/wasm.mjs {folder}").run()?;
    let released = released_checkout(sh)?;
    announce("Timing the command and the module against the release's");
    for checkout in [root(), &released] {
        let _folder = sh.push_dir(checkout);
        cmd!(sh, "cargo build --locked --quiet --release --target-dir target").run()?;
    }
    Ok(cmd!(sh, "node benches/release.mjs {folder} {released}").run()?)
}

/// Frames, the first picture, a GIF, seeking and size.
pub fn page(sh: &Shell) -> Result<()> {
    build::run(sh, Profile::Release)?;
    setup::chromium(sh)?;
    let released = released_checkout(sh)?.join("dist/index.html");
    announce("Measuring the page in Chromium");
    Ok(cmd!(sh, "node benches/page.mjs {released}").run()?)
}

/// The last release, with its `dist/` built.
fn released_checkout(sh: &Shell) -> Result<PathBuf> {
    let folder = root().join("target/bench").join(RELEASE);
    if !folder.join("dist/index.html").exists() {
        announce("Building the released page, to compare with");
        sh.remove_path(&folder)?;
        cmd!(sh, "git clone --quiet --no-checkout . {folder}").run()?;
        let _folder = sh.push_dir(&folder);
        cmd!(sh, "git checkout --quiet {RELEASE}").run()?;
        cmd!(sh, "cargo xtask build").run()?;
    }
    Ok(folder)
}

/// libsemigroups and SymPy, installed in a Python environment of their own.
pub fn others(sh: &Shell) -> Result<()> {
    let environment = root().join("target/bench/python");
    let python = environment.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    if !python.exists() {
        let system = which::which("python3").or_else(|_| which::which("python"));
        let system = system.context("this needs Python 3.10 or later")?;
        cmd!(sh, "{system} -m venv {environment}").run()?;
    }
    announce("Installing libsemigroups and SymPy");
    cmd!(sh, "{python} -m pip install --quiet libsemigroups-pybind11==1.4.4 sympy==1.14.0")
        .run()?;
    announce("Building the command");
    let target = root().join("target");
    cmd!(sh, "cargo build --locked --release --target-dir {target}").run()?;
    announce("Giving all three the same words (a few minutes)");
    let command = target.join("release/bs-geodesic");
    Ok(cmd!(sh, "{python} benches/others.py {command}").run()?)
}
