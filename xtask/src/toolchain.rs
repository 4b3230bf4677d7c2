//! Finds or installs a Rust compiler that can target WebAssembly.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use wait_timeout::ChildExt;
use xshell::{Cmd, Shell, cmd};

use crate::{announce, setup};

pub const TARGET: &str = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

/// Behind a firewall rustup can wait for ever rather than fail.
const RUSTUP_PATIENCE: Duration = Duration::from_secs(120);

#[derive(Clone, Copy)]
pub enum Toolchain {
    /// The compiler on `PATH`, with a ready-made standard library for the target.
    Rustup,
    /// Debian's compiler, which builds the standard library from source.
    /// It serves machines that reach package registries and nothing else.
    Debian,
}

impl Toolchain {
    pub fn find_or_install(sh: &Shell) -> Result<Self> {
        match sh.var("BSG_WASM_TOOLCHAIN").as_deref() {
            Ok("rustup") => Self::rustup(sh, None),
            Ok("debian") => Self::debian(sh),
            Ok(other) => bail!("BSG_WASM_TOOLCHAIN is `{other}`; it takes `rustup` or `debian`"),
            Err(_) if has_target(sh)? => Ok(Self::Rustup),
            Err(_) if !setup::has_apt() => Self::rustup(sh, None),
            Err(_) if setup::missing_packages(sh, &DEBIAN_PACKAGES).is_empty() => Ok(Self::Debian),
            Err(_) => Self::rustup(sh, Some(RUSTUP_PATIENCE)).or_else(|error| {
                eprintln!("{error:#}; trying Debian's Rust instead");
                Self::debian(sh).with_context(|| {
                    format!("no {TARGET} target from `rustup target add {TARGET}` or from Debian")
                })
            }),
        }
    }

    /// `patience` is for a machine that has another compiler to fall back on.
    fn rustup(sh: &Shell, patience: Option<Duration>) -> Result<Self> {
        if !has_target(sh)? {
            setup::rustup(&format!("the {TARGET} target"))?;
            announce(&format!("Installing the {TARGET} target with rustup"));
            let mut rustup = Command::from(cmd!(sh, "rustup target add {TARGET}"))
                .spawn()
                .context("rustup did not start")?;
            let status = match patience {
                Some(patience) => rustup.wait_timeout(patience)?,
                None => Some(rustup.wait()?),
            };
            let Some(status) = status else {
                rustup.kill()?;
                rustup.wait()?;
                bail!(
                    "rustup did not finish in {RUSTUP_PATIENCE:?}; BSG_WASM_TOOLCHAIN=rustup waits for it"
                );
            };
            ensure!(status.success() && has_target(sh)?, "rustup could not add the target");
        }
        Ok(Self::Rustup)
    }

    fn debian(sh: &Shell) -> Result<Self> {
        setup::system_packages(sh, &DEBIAN_PACKAGES)?;
        Ok(Self::Debian)
    }

    /// A folder each, because a change of compiler or flags rebuilds everything.
    pub fn target_folder(self) -> &'static str {
        match self {
            Self::Rustup => "web",
            Self::Debian => "web-debian",
        }
    }

    fn rustc(self) -> &'static str {
        match self {
            Self::Rustup => "rustc",
            Self::Debian => DEBIAN_RUSTC,
        }
    }

    pub fn sysroot(self, sh: &Shell) -> Result<PathBuf> {
        let rustc = self.rustc();
        Ok(cmd!(sh, "{rustc} --print sysroot").read()?.into())
    }

    /// The start of a `cargo rustc` command that can build for [`TARGET`].
    pub fn cargo_rustc(self, sh: &Shell) -> Result<Cmd<'_>> {
        Ok(match self {
            Self::Rustup => cmd!(sh, "cargo rustc"),
            // Debian ships no WebAssembly standard library for `rustc-web`, so Cargo must build one.
            // That option is unstable, and a stable compiler takes it only with `RUSTC_BOOTSTRAP`.
            Self::Debian => cmd!(sh, "{DEBIAN_CARGO} rustc -Zbuild-std=std,panic_abort")
                .env("RUSTC", DEBIAN_RUSTC)
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker(sh)?),
        })
    }
}

fn has_target(sh: &Shell) -> Result<bool> {
    let libraries = cmd!(sh, "rustc --print target-libdir --target {TARGET}").read()?;
    Ok(Path::new(&libraries).is_dir())
}

/// Debian's compiler ships no linker for WebAssembly: borrow rustup's, or else install LLVM's.
fn linker(sh: &Shell) -> Result<PathBuf> {
    let host_libraries = PathBuf::from(cmd!(sh, "rustc --print target-libdir").read()?);
    let rust_lld = host_libraries.with_file_name("bin").join("rust-lld");
    if rust_lld.exists() {
        return Ok(rust_lld);
    }
    setup::system_packages(sh, &["lld-22"])?;
    Ok("/usr/lib/llvm-22/bin/lld".into())
}
