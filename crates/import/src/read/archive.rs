//! Zip files: archives of assessments, and workbooks.

use std::io::{Cursor, Read};

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};
use zip::ZipArchive;

use super::content::Content;
use super::file::File;
use super::workbook;
use crate::limits;
use crate::table::name_of_part;

/// After `PK`, each of zip's signatures has a byte below this, which text never has.
const SIGNATURE_END: u8 = 8;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The path and the bytes of each member.
type Members = Vec<(String, Vec<u8>)>;

pub(super) fn read(file: &File) -> Option<Content> {
    if !matches!(file.bytes, [b'P', b'K', ..SIGNATURE_END, ..]) {
        return None;
    }
    if let Err(error) = check_nesting(file) {
        return Some(Content::PastLimit(error));
    }
    let mut archive = match ZipArchive::new(Cursor::new(file.bytes)) {
        Ok(archive) => archive,
        Err(cause) => return Some(Content::faulty(damaged(cause))),
    };
    if let Err(error) = count_members(&mut archive, file) {
        return Some(Content::PastLimit(error));
    }
    Some(match unpack(&mut archive) {
        Err(fault) => Content::faulty(fault),
        Ok(mut members) => workbook::read(file, &members).unwrap_or_else(|| {
            members.retain(|(path, _)| !is_clutter(path));
            Content::Files(members)
        }),
    })
}

/// Refuses to unpack a file that is already in too many archives.
pub(super) fn check_nesting(file: &File) -> Result<(), Error> {
    if file.depth <= limits::NESTING {
        return Ok(());
    }
    Err(ErrorKind::too_large(file.depth, limits::NESTING).at(
        &name_of_part(file.name, ""),
        say!(limit_nesting, most = limits::NESTING),
    ))
}

/// Counts the sizes that the archive declares, before anything is unpacked.
fn count_members(archive: &mut Archive, file: &File) -> Result<(), Error> {
    for index in 0..archive.len() {
        let size = archive
            .by_index_raw(index)
            .map_or(0, |member| member.size());
        file.budget
            .count_file(file.name, usize::try_from(size).unwrap_or(usize::MAX))?;
    }
    Ok(())
}

/// The members in order of name, each held to the size that it declares.
fn unpack(archive: &mut Archive) -> Result<Members, Error> {
    let mut members = vec![];
    for index in 0..archive.len() {
        let mut member = archive.by_index(index).map_err(damaged)?;
        let declared = member.size();
        let mut contents = vec![];
        member
            .by_ref()
            .take(declared + 1)
            .read_to_end(&mut contents)
            .map_err(damaged)?;
        if contents.len() as u64 > declared {
            return Err(damaged(say!(read_member_too_large)));
        }
        let path = String::from_utf8_lossy(member.name_raw()).replace('\\', "/");
        if !path.ends_with('/') {
            members.push((path, contents));
        }
    }
    members.sort_by(|(a, _), (b, _)| a.cmp(b));
    Ok(members)
}

fn damaged(cause: impl ToString) -> Error {
    ErrorKind::Damaged.at("", say!(read_archive_damaged, cause = cause.to_string()))
}

/// Whether a member is one of the hidden files that macOS and others add.
fn is_clutter(path: &str) -> bool {
    path.starts_with("__MACOSX")
        || path
            .rsplit('/')
            .next()
            .is_some_and(|name| name.starts_with('.'))
}
