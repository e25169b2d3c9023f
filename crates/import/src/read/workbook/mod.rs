//! Spreadsheets: Excel's and OpenDocument's. Each is a zip archive, and each sheet is read as rows
//! of cells.

mod dates;
mod merged;
mod ods;
mod sheet;
mod xlsx;

use leeway_catalogue::say;
use leeway_scenario::ErrorKind;

use super::content::{Content, Part, Reading};
use super::file::File;
use super::foreign;
use super::tables::{self, Origin, Row};
use crate::facts::Facts;

/// Reads an archive with these members, if it is a workbook or another document.
pub(super) fn read(file: &File, members: &[(String, Vec<u8>)]) -> Option<Content> {
    if let Some(why) = foreign::of_archive(members) {
        return Some(Content::unusable(why));
    }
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
        let reading = match rows {
            Ok(rows) => match tables::read_rows(file.name, Origin::Sheet(&name), &rows, &mut facts)
            {
                Some(found) => {
                    parts.extend(found);
                    continue;
                }
                None => Reading::Unusable(describe(&rows)),
            },
            Err(reading) => reading,
        };
        parts.push(Part { name, reading });
    }
    Some(Content::Parts(parts, facts))
}

/// Why a sheet has no table.
fn describe(rows: &[Row]) -> String {
    if rows.iter().all(|row| row.width() == 0) {
        say!(unused_empty)
    } else if tables::is_bare_header(rows) {
        say!(unused_bare_header)
    } else {
        say!(unused_sheet)
    }
}
