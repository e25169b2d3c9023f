//! Writes each compiled translation to a folder, as the two files that the page fetches.
//!
//! `TAG.txt` has the messages that the first download can say, and `TAG-rest.txt` the others. A
//! module holds the English of each message that it can say and of no other, so the folder's
//! `page_bg.wasm` tells which is which.

#[path = "../file.rs"]
mod file;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use file::{ABSENT, SEPARATOR, checksum, stamp};

const ENGLISH: &str = include!(concat!(env!("OUT_DIR"), "/english.rs"));
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

const FIRST_MODULE: &str = "page_bg.wasm";

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::args_os().nth(1);
    let folder = PathBuf::from(folder.ok_or("usage: write-translations FOLDER")?);
    let module = fs::read(folder.join(FIRST_MODULE))?;
    // Only bytes that are not text are lost, and no message has any.
    let module = String::from_utf8_lossy(&module);
    let templates = ENGLISH.split(SEPARATOR);
    let is_first: Vec<bool> = templates.map(|english| module.contains(english)).collect();
    for (tag, whole) in FILES {
        for (ending, wants_first) in [("", true), ("-rest", false)] {
            let mut part: Vec<&str> = whole.split(SEPARATOR).collect();
            for (template, &is_first) in part.iter_mut().zip(&is_first) {
                if is_first != wants_first {
                    *template = ABSENT;
                }
            }
            let part = part.join(SEPARATOR);
            let stamp = stamp(checksum(whole.as_bytes()), &part);
            fs::write(
                folder.join(format!("{tag}{ending}.txt")),
                format!("{stamp}\n{part}"),
            )?;
        }
    }
    Ok(())
}
