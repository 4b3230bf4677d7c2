//! Compiles the library to WebAssembly and writes its bindings to `www/generated/`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;
use xshell::{Shell, cmd};

use crate::toolchain::{TARGET, Toolchain};
use crate::{announce, root};

const GENERATED: &str = "www/generated";
const MODULE: &str = "www/generated/bs_geodesic_bg.wasm";

/// What rustc may emit for the target, and so all that wasm-opt may use.
const FEATURES: [&str; 7] = [
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
    "--enable-simd",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    /// Fully optimised, for shipping.
    Release,
    /// Barely optimised, for looking at an edit.
    Quick,
}

impl Profile {
    fn cargo_name(self) -> &'static str {
        match self {
            Self::Release => "wasm",
            Self::Quick => "wasm-quick",
        }
    }
}

pub fn build(sh: &Shell, profile: Profile) -> Result<()> {
    let toolchain = Toolchain::find_or_install(sh)?;
    let module = compile(sh, toolchain, profile)?;
    bind(&module, profile)?;
    export_start_up(sh)?;
    if profile == Profile::Release {
        announce("Optimising the module");
        cmd!(sh, "node node_modules/binaryen/bin/wasm-opt -O3 {FEATURES...} {MODULE} -o {MODULE}")
            .quiet()
            .run()?;
    }
    Ok(())
}

fn compile(sh: &Shell, toolchain: Toolchain, profile: Profile) -> Result<PathBuf> {
    announce("Compiling to WebAssembly (a few minutes the first time)");
    let folder = root().join("target").join(toolchain.target_folder());
    let profile = profile.cargo_name();
    toolchain
        .cargo_rustc(sh)?
        .args(["--lib", "--crate-type", "cdylib"])
        .args(["--no-default-features", "--features", "web"])
        .args(["--target", TARGET, "--profile", profile])
        .env("CARGO_TARGET_DIR", &folder)
        .env("CARGO_ENCODED_RUSTFLAGS", rustflags(sh, toolchain)?)
        .run()?;
    Ok(folder.join(TARGET).join(profile).join("bs_geodesic.wasm"))
}

fn rustflags(sh: &Shell, toolchain: Toolchain) -> Result<String> {
    let mut flags = vec!["-Ctarget-feature=+simd128".to_owned()];
    // Panic messages name source files, and would carry the builder's folders into the page.
    for (folder, name) in source_folders(sh, toolchain)? {
        flags.push(format!("--remap-path-prefix={}={name}", folder.display()));
    }
    Ok(flags.join("\x1f"))
}

/// Each folder that sources come from, with a neutral name for it.
fn source_folders(sh: &Shell, toolchain: Toolchain) -> Result<Vec<(PathBuf, &'static str)>> {
    let std_source = toolchain.sysroot(sh)?.join("lib/rustlib/src/rust");
    let mut folders = vec![(root().to_owned(), ".")];
    folders.extend(std_source.canonicalize().map(|linked| (linked, "rust")));
    folders.push((std_source, "rust"));

    let registries = std::env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(std::env::home_dir()?.join(".cargo")))
        .and_then(|cargo_home| sh.read_dir(cargo_home.join("registry/src")).ok());
    folders.extend(registries.into_iter().flatten().map(|r| (r, "crates")));
    Ok(folders)
}

fn bind(module: &Path, profile: Profile) -> Result<()> {
    announce("Generating the JavaScript bindings");
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(profile == Profile::Release)
        .generate(root().join(GENERATED))
}

/// Exports two private functions of the bindings, with which `www/src/runtime/wasm.ts` watches
/// each call for a trap and then starts a new instance. This is the only patch to generated code.
///
/// The bindings' own `init` works once. wasm-bindgen can also restart, with its experimental
/// `reset_state_function` or `schedule_reinit`, but both instantiate the module synchronously.
/// Chrome 109, which the page supports, refuses that for a module over 4 kB.
fn export_start_up(sh: &Shell) -> Result<()> {
    let script = "export { __wbg_get_imports as imports, __wbg_finalize_init as attach };";
    let types = "export function imports(): WebAssembly.Imports;\n\
                 export function attach(instance: WebAssembly.Instance): void;";
    for (extension, exports) in [("js", script), ("d.ts", types)] {
        let file = format!("{GENERATED}/bs_geodesic.{extension}");
        let generated = sh.read_file(&file)?;
        sh.write_file(&file, format!("{generated}\n{exports}\n"))?;
    }
    Ok(())
}
