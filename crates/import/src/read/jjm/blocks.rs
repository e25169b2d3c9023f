//! The blocks of a report: a line with `$name`, and then rows of numbers.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use crate::read::cells::Numbers;

/// The decimal mark is found from so many cells.
const SAMPLE: usize = 5_000;

pub(super) type Matrix = Vec<Vec<f64>>;

pub(super) struct Blocks<'a> {
    blocks: Vec<Block<'a>>,
    numbers: Numbers,
}

struct Block<'a> {
    /// In lower case.
    name: String,
    /// Each with its number.
    lines: Vec<(usize, &'a str)>,
}

fn cells(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split([' ', '\t', ';']).filter(|cell| !cell.is_empty())
}

impl<'a> Blocks<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut blocks: Vec<Block> = vec![];
        for (number, line) in (1..).zip(text.lines()) {
            let Some(first) = cells(line).next() else {
                continue;
            };
            if let Some(name) = first.strip_prefix('$') {
                blocks.push(Block {
                    name: name.to_ascii_lowercase(),
                    lines: vec![],
                });
            } else if let Some(block) = blocks.last_mut()
                && !first.starts_with('#')
            {
                block.lines.push((number, line));
            }
        }
        let sample = text.lines().flat_map(cells).take(SAMPLE);
        Self {
            blocks,
            numbers: Numbers::new(sample, false),
        }
    }

    fn find(&self, name: &str) -> Option<&Block<'a>> {
        let mut blocks = self.blocks.iter();
        blocks.find(|block| block.name.eq_ignore_ascii_case(name))
    }

    pub fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// The numbers that end the names of a family of blocks, such as one for each fleet.
    pub fn numbered(&self, start: &str) -> Vec<u16> {
        let start = start.to_ascii_lowercase();
        let names = self.blocks.iter().map(|block| &block.name);
        let mut numbers: Vec<u16> = names
            .filter_map(|name| name.strip_prefix(&start)?.parse().ok())
            .collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }

    /// The rows of a block that the report must have. There is at least one, and none is empty.
    pub fn needed(&self, name: &str) -> Result<Matrix, Error> {
        let Some(block) = self.find(name).filter(|block| !block.lines.is_empty()) else {
            return Err(ErrorKind::Missing.at("", say!(jjm_missing, block = name)));
        };
        let mut rows = vec![];
        for &(line, text) in &block.lines {
            let mut row = vec![];
            for cell in cells(text) {
                let Some(value) = self.numbers.at(line, cell)? else {
                    return Err(ErrorKind::Missing.at("", say!(synthesis_failed_run, line)));
                };
                row.push(value);
            }
            rows.push(row);
        }
        Ok(rows)
    }

    /// The rows of a block that a stock can do without. A fault in it leaves none.
    pub fn optional(&self, name: &str) -> Matrix {
        self.needed(name).unwrap_or_default()
    }

    /// A block as a row of ages for each year. Its rows may start with their year, and one row or
    /// one number may stand for all.
    pub fn by_year(&self, name: &str, years: &[i32], ages: usize) -> Result<Matrix, Error> {
        let mut rows = self.needed(name)?;
        if let [row] = &rows[..] {
            if let [value] = row[..] {
                return Ok(vec![vec![value; ages]; years.len()]);
            } else if row.len() == ages {
                return Ok(vec![row.clone(); years.len()]);
            }
        }
        for (row, &year) in rows.iter_mut().zip(years) {
            if row.len() == ages + 1 && row[0] == f64::from(year) {
                row.remove(0);
            }
        }
        let wrong_row = rows.iter().find(|row| row.len() != ages);
        let (found, expected) = match wrong_row {
            Some(row) => (row.len(), ages),
            None if rows.len() == years.len() => return Ok(rows),
            None => (rows.len(), years.len()),
        };
        let message = say!(jjm_wrong_shape, block = name, years = years.len(), ages);
        Err(ErrorKind::WrongLength { found, expected }.at("", message))
    }
}
