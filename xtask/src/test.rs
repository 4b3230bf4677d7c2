//! `cargo xtask test`: every check of the product, the cheapest first.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::setup::{self, npx};
use crate::wasm::Profile;
use crate::{announce, build};

pub fn run(sh: &Shell) -> Result<()> {
    setup::rust_linters(sh)?;
    setup::npm_packages(sh, ".")?;
    setup::chromium(sh)?;

    announce("Checking the format and lints");
    cmd!(sh, "cargo fmt --all --check").run()?;
    npx(sh, "biome check --error-on-warnings")?.run()?;
    for scope in [
        ["--workspace", "--all-targets", "--all-features"].as_slice(),
        ["--all-targets"].as_slice(),
        ["--lib", "--no-default-features", "--features", "web"].as_slice(),
        ["--lib", "--no-default-features"].as_slice(),
    ] {
        cmd!(sh, "cargo clippy --locked {scope...} -- -D warnings").run()?;
    }

    announce("Running the Rust tests");
    cmd!(sh, "cargo test --locked --all-features").run()?;

    build::run(sh, Profile::Release)?;

    announce("Checking the page's size and the front end's types");
    cmd!(sh, "node www/build/size.mjs --check").run()?;
    npx(sh, "tsc --project www")?.run()?;

    announce("Running the Node tests");
    node_tests(sh, "tests/node")?;

    announce("Running the browser tests");
    npx(sh, "playwright test --config tests/browser")?.run()?;
    Ok(())
}

/// Overwrites the fonts' advances and `tests/snapshots/` with what the code gives now, to be reviewed with git.
pub fn renew_snapshots(sh: &Shell) -> Result<()> {
    setup::npm_packages(sh, ".")?;
    cmd!(sh, "node www/build/advances.mjs").run()?;
    let tests = cmd!(sh, "cargo test --locked --all-features --lib --test refusals");
    Ok(tests.args(["--", "reference", "are_explained"]).env("INSTA_UPDATE", "always").run()?)
}

/// Names each file, because Node 20 takes a folder but no pattern, and Node 22 the reverse.
pub fn node_tests(sh: &Shell, folder: &str) -> Result<()> {
    let mut files = sh.read_dir(folder)?;
    files.retain(|file| file.to_string_lossy().ends_with(".test.mjs"));
    anyhow::ensure!(!files.is_empty(), "{folder} holds no *.test.mjs file");
    Ok(cmd!(sh, "node --test {files...}").run()?)
}
