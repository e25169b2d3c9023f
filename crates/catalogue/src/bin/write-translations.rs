//! Writes each compiled translation to a folder, as the `TAG.txt` that the page fetches.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::args_os().nth(1);
    let folder = PathBuf::from(folder.ok_or("usage: write-translations FOLDER")?);
    for (tag, file) in FILES {
        fs::write(folder.join(format!("{tag}.txt")), file)?;
    }
    Ok(())
}
