//! OpenDocument spreadsheets. calamine cannot stream these, and one repeated cell can stand for millions.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::archive::{Sheet, Sheets, number_text};

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    tag.attributes()
        .flatten()
        .find(|attribute| attribute.key.local_name().as_ref() == name)
        .map(|attribute| attribute.value.into_owned())
}

fn repeats(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name)
        .and_then(|count| count.parse().ok())
        .unwrap_or(1)
}

pub(super) fn sheets(content: &[u8]) -> Result<Sheets, String> {
    let mut reader = Reader::from_str(str::from_utf8(content).map_err(|fault| fault.to_string())?);
    reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut used) = (vec![], 0);
    let (mut name, mut sheet) = (String::new(), Sheet::default());
    let (mut row, mut row_repeats, mut column) = (0_usize, 1, 0_usize);
    // The filled cells of the current row, and of the current cell: its column, repeats, number and text.
    let mut cells: Vec<(usize, usize, Option<f64>, String)> = vec![];
    let mut in_remark = false;
    while used <= crate::limits::CELLS {
        match reader.read_event().map_err(|fault| fault.to_string())? {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "table" => {
                    (name, sheet, row) = (
                        attribute(&tag, "name").unwrap_or_default(),
                        Sheet::default(),
                        0,
                    )
                }
                "table-row" => (row_repeats, column) = (repeats(&tag, "number-rows-repeated"), 0),
                "table-cell" | "covered-table-cell" => {
                    let count = repeats(&tag, "number-columns-repeated");
                    cells.push((
                        column,
                        count,
                        attribute(&tag, "value").and_then(|value| value.parse().ok()),
                        String::new(),
                    ));
                    column = column.saturating_add(count);
                }
                "annotation" => in_remark = true,
                _ => {}
            },
            Event::Text(text) if !in_remark => cells
                .last_mut()
                .into_iter()
                .for_each(|cell| cell.3 += &text.xml10_content()),
            Event::End(tag) => {
                match tag.local_name().as_ref() {
                    "annotation" => in_remark = false,
                    "table-row" => {
                        cells.retain(|(_, _, number, text)| {
                            number.is_some() || !text.trim().is_empty()
                        });
                        let rows = (row..row.saturating_add(row_repeats))
                            .take(if cells.is_empty() { 0 } else { usize::MAX });
                        let spread = rows.flat_map(|row| {
                            cells.iter().flat_map(move |cell| {
                                (cell.0..cell.0.saturating_add(cell.1.max(1)))
                                    .map(move |column| (row, column, cell))
                            })
                        });
                        { spread }.all(|(row, column, (_, _, number, text))| {
                            sheet.put(
                                row,
                                column,
                                number.map_or_else(
                                    || leeway_scenario::text::shortened(text, 300),
                                    number_text,
                                ),
                            )
                        });
                        row = row.saturating_add(row_repeats);
                        cells.clear();
                    }
                    "table" => sheets.push((
                        std::mem::take(&mut name),
                        std::mem::take(&mut sheet).finish(&mut used),
                    )),
                    _ => {}
                }
            }
            Event::Eof => break,
            _ => {}
        }
    }
    Ok(sheets)
}
