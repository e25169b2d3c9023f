//! Reading files, within limits, and writing them.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use leeway_catalogue::say;
use leeway_import::limits;
use leeway_scenario::{Error, ErrorKind, text};

/// The most characters of a path that a message gives.
const LONGEST_NAME: usize = 200;

/// The most files and folders that are visited, which also ends a circle of links.
const MOST_VISITED: usize = 2 * limits::FILES;

/// The bytes of a file or, for `-`, of standard input.
pub fn read(path: &Path, most: usize) -> Result<Vec<u8>, Error> {
    let name = text::shortened(&path.to_string_lossy(), LONGEST_NAME);
    // One byte more than the limit shows that a file is past it.
    let bytes = read_at_most(path, most + 1).map_err(|cause| {
        ErrorKind::Missing.at("", say!(cli_cannot_read, name, cause = cause.to_string()))
    })?;
    if bytes.len() > most {
        return Err(
            ErrorKind::too_large(bytes.len(), most).at("", say!(cli_file_too_large, name, most))
        );
    }
    Ok(bytes)
}

pub fn write(path: &Path, text: &str) -> Result<(), Error> {
    std::fs::write(path, text).map_err(|cause| {
        let name = text::shortened(&path.to_string_lossy(), LONGEST_NAME);
        Error::new(name, say!(cli_cannot_write, cause = cause.to_string()))
    })
}

fn read_at_most(path: &Path, most: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    let mut bytes = vec![];
    source.take(most as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The path and bytes of each file, and of those in each folder that are not hidden.
pub fn gather(paths: &[PathBuf]) -> Result<Vec<(String, Vec<u8>)>, Error> {
    let mut waiting = paths.to_vec();
    let mut files = vec![];
    let mut visited = 0;
    let mut bytes = 0;
    while let Some(path) = waiting.pop() {
        visited += 1;
        for (found, most) in [(visited, MOST_VISITED), (bytes, limits::TOTAL_BYTES)] {
            if found > most {
                let message = say!(
                    cli_too_many_files,
                    files = limits::FILES,
                    bytes = limits::TOTAL_BYTES
                );
                return Err(ErrorKind::too_large(found, most).at("", message));
            }
        }
        if let Ok(entries) = path.read_dir() {
            let visible = entries
                .flatten()
                .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
            waiting.extend(visible.map(|entry| entry.path()));
        } else {
            let contents = read(&path, limits::FILE_BYTES)?;
            bytes += contents.len();
            files.push((path.to_string_lossy().into_owned(), contents));
        }
    }
    Ok(files)
}
