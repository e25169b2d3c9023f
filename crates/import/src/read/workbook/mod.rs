//! Spreadsheets: Excel's and OpenDocument's. Each is a zip archive, and each sheet is read as rows
//! of cells.

mod ods;
mod sheet;
mod xlsx;

use leeway_catalogue::say;
use leeway_scenario::ErrorKind;

use super::content::{Content, Part, Reading};
use super::file::File;
use super::tables;
use crate::facts::Facts;

/// How a file in Microsoft's older container starts.
const OLD_SIGNATURE: [u8; 4] = [0xd0, 0xcf, 0x11, 0xe0];

/// Recognises `.xls`, and `.xlsx` with a password, which are not read.
pub(super) fn read_old(file: &File) -> Option<Content> {
    file.bytes
        .starts_with(&OLD_SIGNATURE)
        .then(|| Content::unusable(say!(unused_old_workbook)))
}

/// Reads an archive with these members, if it is a workbook.
pub(super) fn read(file: &File, members: &[(String, Vec<u8>)]) -> Option<Content> {
    let sheets = if members.iter().any(|(path, _)| path == "xl/workbook.xml") {
        xlsx::sheets(file.bytes)
    } else {
        let (_, content) = members.iter().find(|(path, _)| path == "content.xml")?;
        ods::sheets(content)
    };
    let sheets = match sheets {
        Ok(sheets) => sheets,
        Err(cause) => {
            return Some(Content::faulty(
                ErrorKind::Damaged.at("", say!(read_workbook_damaged, cause = cause.to_string())),
            ));
        }
    };
    let mut facts = Facts::default();
    let mut parts = vec![];
    for (name, rows) in sheets {
        let reading =
            match rows.map(|rows| tables::read_rows(file.name, &name, &rows, false, &mut facts)) {
                Ok(Some(tables)) => tables.into(),
                Ok(None) => Reading::Unusable(say!(unused_sheet)),
                Err(fault) => Reading::Faulty(fault),
            };
        parts.push(Part { name, reading });
    }
    Some(Content::Parts(parts, facts))
}
