//! Zip files: archives of assessments, and workbooks.

use std::io::{Cursor, Read};

use leeway_scenario::Error;
use leeway_scenario::text::shortened;
use zip::ZipArchive;

use super::{Rows, grid, keep, ods, xlsx};
use crate::sources::Facts;
use crate::{Sources, limits};

/// A workbook's sheets, by name.
pub(super) type Sheets = Vec<(String, Result<Rows, String>)>;

pub(super) fn read(
    name: &str,
    bytes: &[u8],
    depth: usize,
    sources: &mut Sources,
) -> Result<(), Error> {
    if depth > limits::NESTING {
        return Err(Error::new(
            shortened(name, 150),
            format!(
                "is in more than the limit of {} archives within archives",
                limits::NESTING
            ),
        ));
    }
    let members = match unpack(name, bytes, sources)? {
        Ok(members) => members,
        Err(fault) => {
            keep(
                name,
                Err(format!("the archive is damaged or encrypted ({fault})")),
                sources,
            );
            return Ok(());
        }
    };
    let member = |wanted: &str| {
        members
            .iter()
            .find(|(name, _)| name == wanted)
            .map(|(_, bytes)| bytes)
    };
    let sheets = match (member("xl/workbook.xml"), member("content.xml")) {
        (Some(_), _) => xlsx::sheets(bytes),
        (_, Some(content)) => ods::sheets(content),
        _ => {
            let is_clutter = |path: &str| {
                path.starts_with("__MACOSX")
                    || path
                        .rsplit('/')
                        .next()
                        .is_some_and(|file| file.starts_with('.'))
            };
            let mut members = members.iter().filter(|(path, _)| !is_clutter(path));
            return members.try_for_each(|(path, bytes)| {
                super::file(&format!("{name}/{path}"), bytes, depth + 1, sources)
            });
        }
    };
    let mut facts = Facts::default();
    for (sheet, rows) in sheets.unwrap_or_else(|fault| {
        vec![(
            String::new(),
            Err(format!("the workbook is damaged ({fault})")),
        )]
    }) {
        let label = format!("{name}: {sheet}");
        match rows.map(|rows| grid::read(name, &sheet, &rows, false, &mut facts)) {
            Ok(Some(reading)) => keep(&label, reading, sources),
            Ok(None) => sources.ignored.push((
                shortened(&label, 150),
                "it has no table by age or year".into(),
            )),
            Err(fault) => keep(label.trim_end_matches(": "), Err(fault), sources),
        }
    }
    sources.facts.push((name.into(), facts));
    Ok(())
}

type Members = Vec<(String, Vec<u8>)>;

/// The members in order of name. The sizes that the archive declares are checked first, and then held to.
fn unpack(
    name: &str,
    bytes: &[u8],
    sources: &mut Sources,
) -> Result<Result<Members, String>, Error> {
    let mut archive = match ZipArchive::new(Cursor::new(bytes)) {
        Ok(archive) => archive,
        Err(fault) => return Ok(Err(fault.to_string())),
    };
    let count = archive.len();
    for index in 0..count {
        let size = archive
            .by_index_raw(index)
            .map_or(0, |member| member.size());
        sources.count(name, usize::try_from(size).unwrap_or(usize::MAX))?;
    }
    let extract = |index: usize| {
        let mut member = archive.by_index(index).map_err(|fault| fault.to_string())?;
        let (mut contents, declared) = (vec![], member.size());
        member
            .by_ref()
            .take(declared + 1)
            .read_to_end(&mut contents)
            .map_err(|fault| fault.to_string())?;
        let path = String::from_utf8_lossy(member.name_raw()).replace('\\', "/");
        if contents.len() as u64 > declared {
            Err("a member is larger than it says".into())
        } else {
            Ok((path, contents))
        }
    };
    Ok((0..count)
        .map(extract)
        .collect::<Result<Members, String>>()
        .map(|mut members| {
            members.retain(|(path, _)| !path.ends_with('/'));
            members.sort_by(|a, b| a.0.cmp(&b.0));
            members
        }))
}

/// Collects a sheet's cells, which may be far apart, into rows.
#[derive(Default)]
pub(super) struct Sheet {
    rows: Rows,
    cells: usize,
}

impl Sheet {
    /// Adds a cell, counting from 0, and says whether there is room for more. Cells come row by row.
    pub fn put(&mut self, row: usize, column: usize, text: String) -> bool {
        if self
            .rows
            .last()
            .is_none_or(|(last, _)| *last != row.saturating_add(1))
        {
            self.rows.push((row.saturating_add(1), vec![]));
        }
        // A stray cell far to the right is no part of any table.
        if let Some((_, cells)) = self.rows.last_mut().filter(|_| column < limits::COLUMNS) {
            self.cells += (column + 1).saturating_sub(cells.len());
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = shortened(text.trim(), 300);
        }
        self.cells += usize::from(column >= limits::COLUMNS);
        self.cells <= limits::CELLS
    }

    /// The rows. `used` counts the cells of the whole workbook.
    pub fn finish(self, used: &mut usize) -> Result<Rows, String> {
        *used += self.cells;
        if *used > limits::CELLS {
            Err(format!(
                "the workbook has more than the limit of {} cells",
                limits::CELLS
            ))
        } else {
            Ok(self.rows)
        }
    }
}

/// A cell's number as text that cannot be taken for one with thousands separators.
pub(super) fn number_text(value: f64) -> String {
    if value.fract() == 0.0 && value.abs() < 1e15 {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}
