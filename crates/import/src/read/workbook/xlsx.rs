//! Excel workbooks. Cells are streamed, because calamine would otherwise allocate each sheet's
//! whole rectangle.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx, XlsxError};
use leeway_catalogue::say;
use leeway_scenario::ErrorKind;

use super::sheet::{Sheet, Sheets, number_text};
use crate::limits;

pub(super) fn sheets(bytes: &[u8]) -> Sheets {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let mut sheets = vec![];
    let mut used = 0;
    for name in workbook.sheet_names().into_iter().take(limits::TABLES) {
        let rows =
            match cells(&mut workbook, &name) {
                Ok(sheet) => sheet.finish(&mut used),
                Err(cause) => Err(ErrorKind::Damaged
                    .at("", say!(read_workbook_damaged, cause = cause.to_string()))),
            };
        sheets.push((name, rows));
        if used > limits::CELLS {
            break;
        }
    }
    Ok(sheets)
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
            // This is no number, so a table that has one is refused with these words.
            DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
                say!(read_a_date).into()
            }
        };
        let (row, column) = cell.get_position();
        if !sheet.put(row as usize, column as usize, &text) {
            break;
        }
    }
    Ok(sheet)
}
