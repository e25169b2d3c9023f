//! Turns a module that cargo has built into files that a browser can load.
//!
//! The commands `wasm-bindgen` and `wasm-split-cli` do the same, but they take minutes to install.
//! This needs only the libraries behind them, and `Cargo.lock` keeps those in step with the page.

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: leeway-bindgen whole|split MODULE.wasm FOLDER";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        ["whole", module, folder] => write_whole(Path::new(module), Path::new(folder)),
        ["split", module, folder] => write_split(Path::new(module), Path::new(folder)),
        _ => Err(USAGE.into()),
    };
    if let Err(error) = outcome {
        eprintln!("leeway-bindgen: {error:#}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

/// Writes `NAME.js` and `NAME_bg.wasm` for the module `NAME.wasm`.
fn write_whole(module: &Path, folder: &Path) -> Result<()> {
    let mut output = bindgen(module)?.generate_output()?;
    // Only the splitter reads what `--emit-relocs` adds, so visitors need not download it.
    let sections = &mut output.wasm_mut().customs;
    let relocations: Vec<_> = sections
        .iter()
        .filter(|(_, section)| section.name() == "linking" || section.name().starts_with("reloc."))
        .map(|(id, _)| id)
        .collect();
    for id in relocations {
        sections.delete(id);
    }
    Ok(output.emit(folder)?)
}

/// Does the same, after moving the code behind each `#[wasm_split]` function to a file of its own.
/// The module must have been linked with `--emit-relocs`.
fn write_split(module: &Path, folder: &Path) -> Result<()> {
    let name = module.file_stem().ok_or(USAGE)?.to_string_lossy();
    let main_part = folder.join(format!("{name}.wasm"));
    let main_script = format!("./{name}.js");
    let bytes = fs::read(module).map_err(|error| format!("{}: {error}", module.display()))?;

    let mut options = wasm_split_cli_support::Options::new(&bytes);
    options.output_dir = folder;
    options.main_out_path = &main_part;
    options.main_module = &main_script;
    wasm_split_cli_support::transform(options)?;

    // The other parts import what the linker exported from the main one.
    bindgen(&main_part)?
        .keep_lld_exports(true)
        .demangle(false)
        .generate(folder)?;
    Ok(fs::remove_file(main_part)?)
}

/// The settings of `wasm-bindgen --target web --no-typescript`.
fn bindgen(module: &Path) -> Result<Bindgen> {
    let mut bindgen = Bindgen::new();
    bindgen
        .input_path(module)
        .web(true)?
        .typescript(false)
        .omit_default_module_path(false);
    Ok(bindgen)
}
