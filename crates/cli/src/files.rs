//! Reading files, within limits.

use std::io::Read;
use std::path::{Path, PathBuf};

use leeway_import::limits;
use leeway_scenario::text;

/// The bytes of a file or, for `-`, of standard input.
pub fn read(path: &Path, most: usize) -> Result<Vec<u8>, String> {
    let name = text::shortened(&path.to_string_lossy(), 200);
    let cannot = |error| format!("cannot read {name}: {error}");
    let source: Box<dyn Read> = if name == "-" {
        Box::new(std::io::stdin())
    } else {
        Box::new(std::fs::File::open(path).map_err(cannot)?)
    };
    let mut bytes = vec![];
    source
        .take(most as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(cannot)?;
    if bytes.len() > most {
        Err(format!("{name} is larger than the limit of {most} bytes"))
    } else {
        Ok(bytes)
    }
}

/// The path and bytes of each file, and of those in each folder that are not hidden.
pub fn gather(paths: &[PathBuf]) -> Result<Vec<(String, Vec<u8>)>, String> {
    let (mut waiting, mut files, mut seen, mut bytes) = (paths.to_vec(), vec![], 0, 0);
    while let Some(path) = waiting.pop() {
        seen += 1;
        if seen > 2 * limits::FILES || bytes > limits::TOTAL_BYTES {
            return Err(format!(
                "the files are past the limit of {} files or {} bytes in all",
                limits::FILES,
                limits::TOTAL_BYTES
            ));
        }
        if let Ok(entries) = path.read_dir() {
            waiting.extend(
                entries
                    .flatten()
                    .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
                    .map(|entry| entry.path()),
            );
        } else {
            let contents = read(&path, limits::FILE_BYTES)?;
            bytes += contents.len();
            files.push((path.to_string_lossy().into_owned(), contents));
        }
    }
    Ok(files)
}
