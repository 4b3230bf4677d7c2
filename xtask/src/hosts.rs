//! `cargo xtask hosts`: tries the samples of `docs/hosts/` in the real tools.

use std::path::{Path, PathBuf};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::wasm::Profile;
use crate::{announce, build, root, setup};

const MDBOOK_VERSION: &str = "0.5.4";
const REQUIREMENTS: &str = "tests/hosts/requirements.txt";

const SYSTEM_PACKAGES: [&str; 10] = [
    "firefox-esr",
    "fonts-dejavu-core",
    "poppler-utils",
    "python3-venv",
    "texlive-latex-base",
    "texlive-latex-recommended",
    "texlive-pictures",
    "webkit2gtk-driver",
    "xauth",
    "xvfb",
];

/// `filters` go to Playwright, and choose tests by file name.
pub fn run(sh: &Shell, filters: &[&str]) -> Result<()> {
    let tools = root().join("target/host-tools");
    setup::system_packages(sh, &SYSTEM_PACKAGES)?;
    setup::npm_packages(sh, "tests/hosts")?;
    let mut path = vec![command(sh)?, mdbook(sh, &tools)?];
    path.extend(python_tools(sh, &tools)?);
    path.extend(std::env::split_paths(&sh.var("PATH")?));
    build::run(sh, Profile::Release)?;
    setup::chromium(sh)?;

    announce("Building and driving the samples");
    sh.create_dir("target/hosts")?;
    // WebKitGTK has no headless mode, so it gets a virtual screen.
    cmd!(sh, "xvfb-run --auto-servernum npx --no -- playwright test")
        .args(["--config", "tests/hosts"])
        .args(filters)
        .env("PATH", std::env::join_paths(path)?)
        .run()?;
    eprintln!("Pictures of every sample are in target/hosts/");
    Ok(())
}

/// Builds the command, and returns its folder.
fn command(sh: &Shell) -> Result<PathBuf> {
    announce("Building the command");
    cmd!(sh, "cargo build --bin bs-geodesic --target-dir target").run()?;
    Ok(root().join("target/debug"))
}

/// Installs mdBook, and returns its folder.
fn mdbook(sh: &Shell, tools: &Path) -> Result<PathBuf> {
    announce("Installing mdBook (a few minutes the first time)");
    // Unoptimised and without its server, it compiles in a fraction of the time.
    cmd!(sh, "cargo install mdbook@{MDBOOK_VERSION} --root {tools}")
        .args(["--locked", "--debug"])
        .args(["--no-default-features", "--features", "search"])
        .run()?;
    Ok(tools.join("bin"))
}

/// Installs the tools that come as Python packages, and returns their folders.
fn python_tools(sh: &Shell, tools: &Path) -> Result<[PathBuf; 2]> {
    announce("Installing Sphinx, MkDocs, Jupyter, Pandoc, PreTeXt, Typst and resvg");
    let environment = tools.join("python");
    let python = environment.join("bin/python");
    if !python.exists() {
        cmd!(sh, "python3 -m venv {environment}").run()?;
    }
    cmd!(sh, "{python} -m pip install --quiet -r {REQUIREMENTS}").run()?;
    let locate = "import pypandoc; print(pypandoc.__path__[0])";
    let pypandoc = PathBuf::from(cmd!(sh, "{python} -c {locate}").read()?);
    Ok([environment.join("bin"), pypandoc.join("files")])
}
