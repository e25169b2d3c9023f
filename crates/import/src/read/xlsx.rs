//! Excel workbooks. Cells are streamed, because calamine would otherwise allocate each sheet's whole rectangle.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx, XlsxError};

use super::archive::{Sheet, Sheets, number_text};

pub(super) fn sheets(bytes: &[u8]) -> Result<Sheets, String> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|fault| fault.to_string())?;
    let (mut sheets, mut used) = (vec![], 0);
    for name in workbook
        .sheet_names()
        .into_iter()
        .take(crate::limits::TABLES)
    {
        let rows = cells(&mut workbook, &name)
            .map_err(|fault| fault.to_string())
            .and_then(|sheet| sheet.finish(&mut used));
        sheets.push((name, rows));
        if used > crate::limits::CELLS {
            break;
        }
    }
    Ok(sheets)
}

fn cells(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Sheet, XlsxError> {
    let (mut reader, mut sheet) = (workbook.worksheet_cells_reader(name)?, Sheet::default());
    while let Some(cell) = reader.next_cell()? {
        let text = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => value.to_string(),
            DataRef::Float(value) => number_text(*value),
            DataRef::String(text) => text.clone(),
            DataRef::SharedString(text) => leeway_scenario::text::shortened(text, 300),
            DataRef::Error(error) => error.to_string(),
            DataRef::Bool(value) => value.to_string(),
            _ => "a date".into(),
        };
        let (row, column) = cell.get_position();
        if !sheet.put(row as usize, column as usize, text) {
            break;
        }
    }
    Ok(sheet)
}
