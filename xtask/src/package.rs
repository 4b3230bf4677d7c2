//! `cargo xtask package`: the files of a release.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::{announce, setup, test};

const RELEASE: &str = "target/release-files";

pub fn run(sh: &Shell) -> Result<()> {
    let version = version(sh)?;
    // Whatever lies in dist/ goes into the tarball.
    sh.remove_path("dist")?;
    sh.remove_path(RELEASE)?;
    sh.create_dir(RELEASE)?;

    // Before npm 11, packing runs the script `prepare` even if told not to. So that is the build.
    announce("Building, and packing the npm tarball");
    let npm = setup::npm()?;
    cmd!(sh, "{npm} pack --ignore-scripts=false --foreground-scripts --pack-destination {RELEASE}")
        .run()?;

    announce("Packing the page and the crate");
    sh.copy_file("dist/index.html", format!("{RELEASE}/bs-geodesic.html"))?;
    sh.copy_file("dist/notes.html", RELEASE)?;
    sh.copy_file("dist/bs-geodesic.js", RELEASE)?;
    sh.copy_file("dist/THIRD-PARTY-NOTICES.txt", RELEASE)?;

    cmd!(sh, "cargo package --allow-dirty --target-dir target").run()?;
    sh.copy_file(format!("target/package/bs-geodesic-{version}.crate"), RELEASE)?;

    eprintln!("The release files are in {RELEASE}/");
    Ok(())
}

/// The command with its licences, as an archive.
pub fn command(sh: &Shell, target: Option<&str>) -> Result<()> {
    let host = cmd!(sh, "rustc --print host-tuple").read()?;
    let target = target.unwrap_or(&host);
    announce(&format!("Building the command for {target}"));
    cmd!(sh, "cargo build --locked --release --target {target} --target-dir target").run()?;

    let name = format!("bs-geodesic-{}-{target}", version(sh)?);
    let folder = format!("target/command/{name}");
    let program = if target.contains("windows") { "bs-geodesic.exe" } else { "bs-geodesic" };
    sh.remove_path(&folder)?;
    sh.create_dir(&folder)?;
    sh.copy_file(format!("target/{target}/release/{program}"), &folder)?;
    sh.copy_file("LICENSE", &folder)?;
    let notices = cmd!(sh, "node www/build/command-notices.mjs {target}").read()?;
    sh.write_file(format!("{folder}/THIRD-PARTY-NOTICES.txt"), notices)?;
    sh.create_dir(RELEASE)?;
    Ok(cmd!(sh, "tar -czf {RELEASE}/{name}.tar.gz -C target/command {name}").run()?)
}

/// Packs, then installs each package in a temporary folder as a user would.
pub fn check(sh: &Shell) -> Result<()> {
    run(sh)?;
    command(sh, None)?;
    setup::chromium(sh)?;
    announce("Installing the packages outside the checkout (several minutes)");
    test::node_tests(sh, "tests/package")
}

/// The version that the crate and the npm package share.
fn version(sh: &Shell) -> Result<String> {
    let expression = "require('./package.json').version";
    let version = cmd!(sh, "node --print {expression}").read()?;
    let crate_id = cmd!(sh, "cargo pkgid").read()?;
    ensure!(
        crate_id.rsplit(['#', '@']).next() == Some(&version),
        "package.json has version {version}, and Cargo.toml has another"
    );
    Ok(version)
}
