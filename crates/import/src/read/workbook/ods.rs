//! OpenDocument spreadsheets. calamine cannot stream these, and one repeated cell can stand for
//! millions.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::dates;
use super::merged::Merged;
use super::sheet::{Sheet, Sheets, number_text};
use crate::limits;

/// A cell, and the copies of it to its right.
struct CellRun {
    column: usize,
    repeats: usize,
    /// Its number or its date, as text.
    value: Option<String>,
    /// What it shows.
    text: String,
}

impl CellRun {
    fn content(&self) -> &str {
        let text = self.text.trim();
        // A formula that fails has the value 0. A column that is too narrow shows `###`.
        let is_error = text.starts_with("Err:")
            || (text.starts_with('#') && text.contains(char::is_alphabetic));
        match &self.value {
            Some(value) if !is_error => value,
            _ => text,
        }
    }
}

/// A sheet as far as it has been read.
#[derive(Default)]
struct OpenSheet {
    name: String,
    sheet: Sheet,
    /// The row that is being read, and the times that it stands.
    row: usize,
    row_repeats: usize,
    /// That row's cells so far.
    cells: Vec<CellRun>,
}

pub(super) fn sheets(content: &[u8]) -> Sheets {
    let mut reader = Reader::from_str(str::from_utf8(content)?);
    reader.config_mut().expand_empty_elements = true;
    let mut sheets = vec![];
    let mut used = 0;
    let mut open = OpenSheet::default();
    // A comment on a cell has text of its own, which is not the cell's.
    let mut in_comment = false;
    while used <= limits::CELLS {
        #[expect(
            clippy::wildcard_enum_match_arm,
            reason = "the rest of XML holds no cells"
        )]
        match reader.read_event()? {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "table" => {
                    open = OpenSheet {
                        name: attribute(&tag, "name").unwrap_or_default(),
                        ..OpenSheet::default()
                    }
                }
                "table-row" => open.row_repeats = repeats(&tag, "number-rows-repeated"),
                "table-cell" | "covered-table-cell" => open.begin_cell(&tag),
                "annotation" => in_comment = true,
                // These stand for spaces, or begin a line.
                "s" | "tab" | "line-break" | "p" if !in_comment => open.add_text(" "),
                _ => {}
            },
            Event::Text(text) if !in_comment => open.add_text(&text.xml10_content()),
            Event::GeneralRef(name) if !in_comment => {
                open.add_text(&unescape(&format!("&{};", name.xml10_content()))?);
            }
            Event::End(tag) => match tag.local_name().as_ref() {
                "annotation" => in_comment = false,
                "table-row" => open.end_row(),
                "table" => {
                    let OpenSheet { name, sheet, .. } = std::mem::take(&mut open);
                    sheets.push((name, sheet.finish(&mut used)));
                }
                _ => {}
            },
            Event::Eof => break,
            _ => {}
        }
    }
    Ok(sheets)
}

impl OpenSheet {
    fn begin_cell(&mut self, tag: &BytesStart) {
        let last = self.cells.last();
        let column = last.map_or(0, |last| last.column.saturating_add(last.repeats));
        let number = attribute(tag, "value").and_then(|value| value.parse().ok());
        let date = attribute(tag, "date-value").map(|date| dates::from_iso(&date));
        self.cells.push(CellRun {
            column,
            repeats: repeats(tag, "number-columns-repeated"),
            value: number.map(number_text).or(date),
            text: String::new(),
        });
        let height = repeats(tag, "number-rows-spanned").max(1);
        let width = repeats(tag, "number-columns-spanned").max(1);
        if height > 1 || width > 1 {
            self.sheet.merges.push(Merged {
                lines: self.row.saturating_add(1)..=self.row.saturating_add(height),
                columns: column..=column.saturating_add(width - 1),
            });
        }
    }

    fn add_text(&mut self, text: &str) {
        if let Some(cell) = self.cells.last_mut() {
            cell.text += text;
        }
    }

    fn end_row(&mut self) {
        let mut cells = std::mem::take(&mut self.cells);
        cells.retain(|cell| !cell.content().is_empty());
        let next_row = self.row.saturating_add(self.row_repeats);
        // A sheet usually ends in an empty row that stands a million times.
        if !cells.is_empty() {
            for row in self.row..next_row {
                if !self.put_row(row, &cells) {
                    break;
                }
            }
        }
        self.row = next_row;
    }

    /// Says whether there is room for more.
    fn put_row(&mut self, row: usize, cells: &[CellRun]) -> bool {
        for cell in cells {
            let text = cell.content();
            for column in cell.column..=cell.column.saturating_add(cell.repeats.saturating_sub(1)) {
                if !self.sheet.put(row, column, text) {
                    return false;
                }
            }
        }
        true
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag
        .attributes()
        .flatten()
        .find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into())
}

fn repeats(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name)
        .and_then(|count| count.parse().ok())
        .unwrap_or(1)
}
