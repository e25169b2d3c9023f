//! Excel workbooks. Cells are streamed, because calamine would otherwise allocate each sheet's
//! whole rectangle.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx, XlsxError};
use leeway_catalogue::say;
use leeway_scenario::ErrorKind;

use super::dates;
use super::merged::Merged;
use super::sheet::{Sheet, Sheets, number_text};
use crate::limits;
use crate::read::content::Reading;

pub(super) fn sheets(bytes: &[u8]) -> Sheets {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let mut sheets = vec![];
    let mut used = 0;
    for name in workbook.sheet_names().into_iter().take(limits::TABLES) {
        let rows = match sheet(&mut workbook, &name) {
            Ok(sheet) => sheet.finish(&mut used),
            Err(XlsxError::NotAWorksheet(_)) => Err(Reading::Unusable(say!(unused_chart))),
            Err(cause) => {
                let message = say!(read_workbook_damaged, cause = cause.to_string());
                Err(Reading::Faulty(ErrorKind::Damaged.at("", message)))
            }
        };
        sheets.push((name, rows));
        if used > limits::CELLS {
            break;
        }
    }
    Ok(sheets)
}

fn sheet(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Sheet, XlsxError> {
    let mut sheet = cells(workbook, name)?;
    for merged in workbook.merge_cells_by_sheet_name(name)? {
        let [top, left, bottom, right] =
            [merged.start.0, merged.start.1, merged.end.0, merged.end.1].map(|at| at as usize);
        sheet.merges.push(Merged {
            lines: top.saturating_add(1)..=bottom.saturating_add(1),
            columns: left..=right,
        });
    }
    Ok(sheet)
}

fn cells(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Sheet, XlsxError> {
    let mut reader = workbook.worksheet_cells_reader(name)?;
    let mut sheet = Sheet::default();
    while let Some(cell) = reader.next_cell()? {
        let text: Cow<str> = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => value.to_string().into(),
            DataRef::Float(value) => number_text(*value).into(),
            DataRef::String(text) => text.into(),
            DataRef::SharedString(text) => (*text).into(),
            DataRef::Error(error) => error.to_string().into(),
            DataRef::Bool(value) => value.to_string().into(),
            DataRef::DateTime(date) => dates::from_count(date.as_f64(), || {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                (year, month, day)
            })
            .into(),
            DataRef::DateTimeIso(date) => dates::from_iso(date).into(),
            DataRef::DurationIso(duration) => duration.into(),
        };
        let (row, column) = cell.get_position();
        if !sheet.put(row as usize, column as usize, &text) {
            break;
        }
    }
    Ok(sheet)
}
