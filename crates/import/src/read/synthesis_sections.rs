//! The sections of a Stock Synthesis report: a keyword, perhaps some remarks, a header, and rows up to an empty line.

use super::cells::{Numbers, whole};

pub(super) struct Report<'a> {
    lines: Vec<&'a str>,
    pub numbers: Numbers,
}

pub(super) struct Section<'a> {
    header: Vec<&'a str>,
    /// Each row with its line number.
    rows: Vec<(usize, Vec<&'a str>)>,
    numbers: Numbers,
}

fn cells(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split([' ', '\t', ';'])
        .map(|cell| cell.trim_end_matches(','))
        .filter(|cell| !cell.is_empty())
}

impl<'a> Report<'a> {
    pub fn new(text: &'a str) -> Self {
        let lines: Vec<&str> = text.lines().collect();
        let rows = lines.iter().copied().filter(|line| {
            line.len() > 100 && line.starts_with(|first: char| first.is_ascii_digit())
        });
        Self {
            numbers: Numbers::new(rows.take(200).flat_map(cells), false),
            lines,
        }
    }

    fn starting(&self, keyword: &'a str) -> impl Iterator<Item = usize> {
        let is_it = move |line: &str| {
            cells(line)
                .next()
                .is_some_and(|first| first.trim_end_matches(':').eq_ignore_ascii_case(keyword))
        };
        (0..self.lines.len()).filter(move |&at| is_it(self.lines[at]))
    }

    pub fn mentions(&self, keyword: &'a str) -> bool {
        self.starting(keyword).next().is_some()
    }

    /// The number after a keyword that starts a line.
    pub fn setting(&self, keyword: &'a str) -> Option<f64> {
        self.starting(keyword)
            .find_map(|at| self.numbers.read(cells(self.lines[at]).nth(1)?).ok()?)
    }

    /// The estimate of a parameter that has one of these labels.
    pub fn parameter(&self, labels: &[&str]) -> Option<f64> {
        self.lines.iter().find_map(|line| {
            let mut cells = cells(line).skip(1);
            cells
                .next()
                .filter(|label| labels.iter().any(|known| known.eq_ignore_ascii_case(label)))?;
            self.numbers.read(cells.next()?).ok()?
        })
    }

    /// The section under a keyword whose header has one of these columns. Keywords also appear in the list of contents.
    pub fn section(&self, keywords: &[&'a str], columns: &[&str]) -> Option<Section<'a>> {
        let is_header = |at: &usize| {
            cells(self.lines[*at]).take(40).any(|cell| {
                columns
                    .iter()
                    .any(|column| column.eq_ignore_ascii_case(cell))
            })
        };
        let header = keywords
            .iter()
            .flat_map(|keyword| self.starting(keyword))
            .find_map(|at| {
                let is_remark = |at: &usize| self.lines[*at].trim_start().starts_with('#');
                (at + 1..self.lines.len().min(at + 24))
                    .filter(|at| !is_remark(at) && cells(self.lines[*at]).count() > 3)
                    .find(is_header)
            })?;
        let header_cells: Vec<&str> = cells(self.lines[header]).collect();
        let rows = self
            .lines
            .iter()
            .zip(1..)
            .skip(header + 1)
            .map(|(line, number)| (number, cells(line).collect::<Vec<_>>()));
        // The next section starts with a keyword and few cells; empty lines within a section are skipped.
        let rows = rows.filter(|(_, row)| row.first().is_some_and(|first| !first.starts_with('#')));
        let rows = rows
            .take_while(|(_, row)| {
                whole(row[0]).is_some() || (row.len() > 6 && whole(row[2]).is_some())
            })
            .collect();
        Some(Section {
            header: header_cells,
            rows,
            numbers: self.numbers,
        })
    }
}

impl<'a> Section<'a> {
    pub fn rows(&self) -> impl Iterator<Item = Row<'_, 'a>> {
        self.rows.iter().map(|(line, cells)| Row {
            section: self,
            line: *line,
            cells,
        })
    }

    fn column(&self, names: &[&str]) -> Option<usize> {
        self.header
            .iter()
            .position(|cell| names.iter().any(|name| name.eq_ignore_ascii_case(cell)))
    }

    /// The names of the columns that start like this.
    pub fn columns_starting(&self, start: &str) -> Vec<&'a str> {
        self.header
            .iter()
            .copied()
            .filter(|cell| {
                cell.get(..start.len())
                    .is_some_and(|own| own.eq_ignore_ascii_case(start))
            })
            .collect()
    }
}

pub(super) struct Row<'s, 'a> {
    section: &'s Section<'a>,
    line: usize,
    cells: &'s [&'a str],
}

impl Row<'_, '_> {
    pub fn text(&self, names: &[&str]) -> Option<&str> {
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

    pub fn number(&self, names: &[&str]) -> Result<Option<f64>, String> {
        self.text(names)
            .map_or(Ok(None), |cell| self.section.numbers.at(self.line, cell))
    }

    pub fn year(&self) -> Option<i32> {
        self.whole(&["Yr", "Year"])
    }

    pub fn is_male(&self) -> bool {
        self.whole(&["Sex", "Gender"]) == Some(2)
    }

    /// The values under the headers 0, 1, 2…
    pub fn by_age(&self) -> Result<Vec<Option<f64>>, String> {
        let first = self
            .section
            .column(&["0"])
            .ok_or_else(|| format!("line {}: its section has no ages", self.line))?;
        if self.cells.len() < self.section.header.len() {
            return Err(format!("line {} is cut short", self.line));
        }
        self.cells[first..self.section.header.len()]
            .iter()
            .map(|cell| self.section.numbers.at(self.line, cell))
            .collect()
    }
}
