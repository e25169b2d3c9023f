//! Writes each compiled translation to a folder, as the `TAG.txt` that the page fetches and the
//! `TAG-rest.txt` that the importer adds to it.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const FILES: &[(&str, &str, usize)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::args_os().nth(1);
    let folder = PathBuf::from(folder.ok_or("usage: write-translations FOLDER")?);
    for &(tag, text, length) in FILES {
        let (first, rest) = text.split_at(length);
        fs::write(folder.join(format!("{tag}.txt")), first)?;
        fs::write(folder.join(format!("{tag}-rest.txt")), rest)?;
    }
    Ok(())
}
