//! The sections of a report: a keyword, perhaps some remarks, a header, and rows up to the next
//! keyword.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use crate::read::cells::{Numbers, whole};
use crate::read::content::at_line;

/// The headers of the column of years, in the two versions.
pub(super) const YEAR: &[&str] = &["Yr", "Year"];

/// The decimal mark is found from so many rows of numbers, each longer than so many bytes.
const SAMPLE_ROWS: usize = 200;
const LONG_ROW: usize = 100;

/// A header is within so many lines of its keyword, has at least so many cells, and names its
/// columns among the first so many.
const HEADER_WITHIN: usize = 24;
const FEWEST_COLUMNS: usize = 4;
const NAMED_COLUMNS: usize = 40;

/// A row of data that starts with a word, as in `AGE_SELEX`, has at least so many cells and its
/// year in this one.
const FEWEST_AFTER_A_WORD: usize = 7;
const YEAR_AFTER_A_WORD: usize = 2;

pub(super) struct ReportText<'a> {
    lines: Vec<&'a str>,
    numbers: Numbers,
}

pub(super) struct Section<'a> {
    header: Vec<&'a str>,
    /// Each row with its line number.
    rows: Vec<(usize, Vec<&'a str>)>,
    numbers: Numbers,
}

/// A report that has been through a spreadsheet has other separators than spaces.
fn cells(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split([' ', '\t', ';'])
        .map(|cell| cell.trim_end_matches(','))
        .filter(|cell| !cell.is_empty())
}

fn is_one_of(cell: &str, names: &[&str]) -> bool {
    names.iter().any(|name| name.eq_ignore_ascii_case(cell))
}

fn is_header(line: &str, columns: &[&str]) -> bool {
    !line.trim_start().starts_with('#')
        && cells(line).count() >= FEWEST_COLUMNS
        && cells(line)
            .take(NAMED_COLUMNS)
            .any(|cell| is_one_of(cell, columns))
}

/// The next section starts with a keyword and few cells.
fn is_data(row: &[&str]) -> bool {
    whole(row[0]).is_some()
        || (row.len() >= FEWEST_AFTER_A_WORD && whole(row[YEAR_AFTER_A_WORD]).is_some())
}

impl<'a> ReportText<'a> {
    pub fn new(text: &'a str) -> Self {
        let lines: Vec<&str> = text.lines().collect();
        let rows = lines.iter().copied().filter(|line| {
            line.len() > LONG_ROW && line.starts_with(|first: char| first.is_ascii_digit())
        });
        Self {
            numbers: Numbers::new(rows.take(SAMPLE_ROWS).flat_map(cells), false),
            lines,
        }
    }

    /// The position of each line that starts with a keyword.
    fn starting(&self, keyword: &str) -> impl Iterator<Item = usize> {
        (0..self.lines.len()).filter(move |&at| {
            let first = cells(self.lines[at]).next();
            first.is_some_and(|first| first.trim_end_matches(':').eq_ignore_ascii_case(keyword))
        })
    }

    pub fn mentions(&self, keyword: &str) -> bool {
        self.starting(keyword).next().is_some()
    }

    /// The number after a keyword that starts a line.
    pub fn setting(&self, keyword: &str) -> Option<f64> {
        self.starting(keyword)
            .find_map(|at| self.numbers.read(cells(self.lines[at]).nth(1)?).ok()?)
    }

    /// The estimate of a parameter that has one of these labels. Its line has a number, the label
    /// and the estimate.
    pub fn parameter(&self, labels: &[&str]) -> Option<f64> {
        self.lines.iter().find_map(|line| {
            let mut cells = cells(line).skip(1);
            if !is_one_of(cells.next()?, labels) {
                return None;
            }
            self.numbers.read(cells.next()?).ok()?
        })
    }

    /// The section under a keyword whose header has one of these columns. Keywords also appear in
    /// the list of contents, with no such header.
    pub fn section(&self, keywords: &[&str], columns: &[&str]) -> Option<Section<'a>> {
        let mut starts = keywords.iter().flat_map(|keyword| self.starting(keyword));
        let header = starts.find_map(|at| {
            let mut nearby = at + 1..self.lines.len().min(at + HEADER_WITHIN);
            nearby.find(|&at| is_header(self.lines[at], columns))
        })?;
        let mut rows = vec![];
        for (index, line) in self.lines.iter().enumerate().skip(header + 1) {
            let row: Vec<&str> = cells(line).collect();
            if row.first().is_none_or(|first| first.starts_with('#')) {
                continue;
            } else if !is_data(&row) {
                break;
            }
            rows.push((index + 1, row));
        }
        Some(Section {
            header: cells(self.lines[header]).collect(),
            rows,
            numbers: self.numbers,
        })
    }
}

impl<'a> Section<'a> {
    pub fn rows(&self) -> impl Iterator<Item = SectionRow<'_, 'a>> {
        self.rows.iter().map(|(line, cells)| SectionRow {
            section: self,
            line: *line,
            cells,
        })
    }

    fn column(&self, names: &[&str]) -> Option<usize> {
        self.header.iter().position(|cell| is_one_of(cell, names))
    }

    /// The names of the columns that start like this.
    pub fn columns_starting(&self, start: &str) -> Vec<&'a str> {
        let mut names = self.header.clone();
        names.retain(|name| {
            name.get(..start.len())
                .is_some_and(|own| own.eq_ignore_ascii_case(start))
        });
        names
    }
}

/// A row whose cells are found by their headers. Each method takes the names that a column has in
/// different versions.
pub(super) struct SectionRow<'s, 'a> {
    section: &'s Section<'a>,
    line: usize,
    cells: &'s [&'a str],
}

impl SectionRow<'_, '_> {
    fn text(&self, names: &[&str]) -> Option<&str> {
        self.cells.get(self.section.column(names)?).copied()
    }

    /// Whether the column holds this word, or there is no such column.
    pub fn is(&self, name: &str, word: &str) -> bool {
        self.text(&[name])
            .is_none_or(|own| own.eq_ignore_ascii_case(word))
    }

    pub fn whole(&self, names: &[&str]) -> Option<i32> {
        whole(self.text(names)?)
    }

    pub fn number(&self, names: &[&str]) -> Result<Option<f64>, Error> {
        self.text(names)
            .map_or(Ok(None), |cell| self.section.numbers.at(self.line, cell))
    }

    pub fn year(&self) -> Option<i32> {
        self.whole(YEAR)
    }

    pub fn is_male(&self) -> bool {
        const MALE: i32 = 2;
        self.whole(&["Sex", "Gender"]) == Some(MALE)
    }

    /// The values under the headers 0, 1, 2…
    pub fn by_age(&self) -> Result<Vec<Option<f64>>, Error> {
        let line = self.line;
        let Some(first) = self.section.column(&["0"]) else {
            return Err(at_line(
                line,
                ErrorKind::Missing.at("", say!(read_section_without_ages)),
            ));
        };
        let expected = self.section.header.len();
        let Some(cells) = self.cells.get(first..expected) else {
            return Err(ErrorKind::WrongLength {
                found: self.cells.len(),
                expected,
            }
            .at("", say!(read_cut_short, line)));
        };
        cells
            .iter()
            .map(|cell| self.section.numbers.at(line, cell))
            .collect()
    }
}
