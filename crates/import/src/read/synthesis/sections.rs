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

/// A longer line is a row of data, and no remark.
const LONGEST_REMARK: usize = 300;

pub(super) struct ReportText<'a> {
    lines: Vec<&'a str>,
    /// The position and the first word of each line that does not start with a digit.
    keywords: Vec<(usize, &'a str)>,
    /// The label and the estimate of each parameter.
    parameters: Vec<(&'a str, &'a str)>,
    numbers: Numbers,
}

pub(super) struct Section<'a> {
    header: Vec<&'a str>,
    /// Each row with its line number.
    rows: Vec<(usize, &'a str)>,
    numbers: Numbers,
}

/// A report that has been through a spreadsheet has other separators than spaces.
fn cells(line: &str) -> impl Iterator<Item = &str> + Clone {
    // Going by bytes is several times quicker than `split`, and a report has millions of cells.
    let bytes = line.as_bytes();
    let mut at = 0;
    std::iter::from_fn(move || {
        while at < bytes.len() && matches!(bytes[at], b' ' | b'\t' | b';' | b',') {
            at += 1;
        }
        let start = at;
        let mut end = at;
        while at < bytes.len() && !matches!(bytes[at], b' ' | b'\t' | b';') {
            if bytes[at] != b',' {
                end = at + 1;
            }
            at += 1;
        }
        (start < end).then(|| &line[start..end])
    })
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
fn is_data(line: &str) -> bool {
    let row: Vec<&str> = cells(line).take(FEWEST_AFTER_A_WORD).collect();
    (row.len() == FEWEST_AFTER_A_WORD && whole(row[YEAR_AFTER_A_WORD]).is_some())
        || whole(row[0]).is_some()
}

/// What follows the start of some text, whatever its case.
fn after<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    let (own, rest) = text.split_at_checked(start.len())?;
    own.eq_ignore_ascii_case(start).then_some(rest)
}

impl<'a> ReportText<'a> {
    pub fn new(text: &'a str) -> Self {
        let lines: Vec<&str> = text.lines().collect();
        let mut keywords = vec![];
        let mut parameters = vec![];
        for (at, line) in lines.iter().enumerate() {
            let mut cells = cells(line);
            let Some(first) = cells.next() else { continue };
            if !first.starts_with(|first: char| first.is_ascii_digit()) {
                keywords.push((at, first.trim_end_matches(':')));
            } else if let Some(label) = cells.next()
                && label.starts_with(char::is_alphabetic)
                && let Some(estimate) = cells.next()
            {
                parameters.push((label, estimate));
            }
        }
        let rows = lines.iter().copied().filter(|line| {
            line.len() > LONG_ROW && line.starts_with(|first: char| first.is_ascii_digit())
        });
        Self {
            numbers: Numbers::new(rows.take(SAMPLE_ROWS).flat_map(cells), false),
            lines,
            keywords,
            parameters,
        }
    }

    /// The position of each line that starts with a keyword.
    fn starting(&self, keyword: &str) -> impl Iterator<Item = usize> {
        let keywords = self.keywords.iter();
        keywords.filter_map(move |&(at, own)| own.eq_ignore_ascii_case(keyword).then_some(at))
    }

    pub fn mentions(&self, keyword: &str) -> bool {
        self.starting(keyword).next().is_some()
    }

    /// Whether the list of contents says that the report has a section.
    pub fn lists(&self, keyword: &str) -> bool {
        let mut marked = self.starting("Y").chain(self.starting("X"));
        marked.any(|at| cells(self.lines[at]).any(|cell| after(cell, keyword).is_some()))
    }

    /// The numbers on the first line that starts with a keyword and has any.
    pub fn settings(&self, keyword: &str) -> Vec<f64> {
        let mut found = self.starting(keyword).map(|at| {
            let cells = cells(self.lines[at]).take_while(|cell| !cell.starts_with('#'));
            Vec::from_iter(cells.filter_map(|cell| self.numbers.read(cell).ok()?))
        });
        found.find(|values| !values.is_empty()).unwrap_or_default()
    }

    /// The first of those, under any of the keywords that it has in different versions.
    pub fn setting(&self, keywords: &[&str]) -> Option<f64> {
        keywords
            .iter()
            .find_map(|keyword| self.settings(keyword).first().copied())
    }

    /// A derived quantity. One that was not worked out is printed as zero.
    pub fn quantity(&self, labels: &[&str]) -> Option<f64> {
        self.setting(labels).filter(|value| *value > 0.0)
    }

    /// The estimate of the first parameter whose label starts in one of these ways.
    pub fn parameter(&self, starts: &[&str]) -> Option<f64> {
        let mut parameters = self.parameters.iter();
        let (_, estimate) = parameters
            .find(|(label, _)| starts.iter().any(|start| after(label, start).is_some()))?;
        self.numbers.read(estimate).ok()?
    }

    /// The rest of the first remark that has these words. Both are in lower case.
    pub fn remark_after(&self, words: &str) -> Option<String> {
        let lines = self.keywords.iter().map(|&(at, _)| self.lines[at]);
        lines
            .filter(|line| line.len() <= LONGEST_REMARK)
            .find_map(|line| Some(line.to_ascii_lowercase().split_once(words)?.1.to_owned()))
    }

    /// The first two whole numbers there.
    pub fn range_after(&self, words: &str) -> Option<[i32; 2]> {
        let remark = self.remark_after(words)?;
        let pieces = remark.split(|sign: char| !sign.is_ascii_digit());
        let mut numbers = pieces.filter_map(|digits| digits.parse().ok());
        Some([numbers.next()?, numbers.next()?])
    }

    /// Whether the line whose comment names a switch starts with 1.
    pub fn is_switched_on(&self, switch: &str) -> bool {
        self.lines.iter().any(|line| {
            let mut cells = cells(line);
            cells.next() == Some("1")
                && cells.next() == Some("#")
                && cells.next().is_some_and(|name| is_one_of(name, &[switch]))
        })
    }

    /// The section under a keyword whose header has one of these columns. Keywords also appear in
    /// the list of contents, with no such header. A keyword that ends in `*` may go on in any way.
    pub fn section(&self, keyword: &str, columns: &[&str]) -> Option<Section<'a>> {
        let mut starts = self.keywords.iter().filter_map(|&(at, own)| {
            let is_match = match keyword.strip_suffix('*') {
                Some(start) => after(own, start).is_some(),
                None => own.eq_ignore_ascii_case(keyword),
            };
            is_match.then_some(at)
        });
        let header = starts.find_map(|at| {
            let mut nearby = at + 1..self.lines.len().min(at + HEADER_WITHIN);
            nearby.find(|&at| is_header(self.lines[at], columns))
        })?;
        let mut rows = vec![];
        for (index, line) in self.lines.iter().enumerate().skip(header + 1) {
            if cells(line)
                .next()
                .is_none_or(|first| first.starts_with('#'))
            {
                continue;
            } else if !is_data(line) {
                break;
            }
            rows.push((index + 1, *line));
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
        let labels = self.column(&["0"]).unwrap_or(self.header.len());
        self.rows.iter().map(move |&(line, text)| SectionRow {
            section: self,
            line,
            text,
            labels: cells(text).take(labels).collect(),
        })
    }

    fn column(&self, names: &[&str]) -> Option<usize> {
        self.header.iter().position(|cell| is_one_of(cell, names))
    }

    /// The position and the fleet of each column with a name such as `dead(B):_3`.
    pub fn fleet_columns(&self, start: &str) -> Vec<(usize, i32)> {
        let columns = self.header.iter().enumerate();
        columns
            .filter_map(|(column, name)| Some((column, after(name, start)?.parse().ok()?)))
            .collect()
    }

    /// A run that had no fish of some kind takes the logarithm of zero.
    fn number(&self, line: usize, cell: &str) -> Result<Option<f64>, Error> {
        if is_one_of(cell, &["inf", "-inf"]) {
            return Ok(None);
        }
        self.numbers.at(line, cell)
    }
}

/// A row whose cells are found by their headers. Each method takes the names that a column has in
/// different versions.
pub(super) struct SectionRow<'s, 'a> {
    section: &'s Section<'a>,
    pub line: usize,
    text: &'a str,
    /// The cells before those by age, which most rows are never asked for.
    labels: Vec<&'a str>,
}

impl SectionRow<'_, '_> {
    fn label(&self, names: &[&str]) -> Option<&str> {
        self.labels.get(self.section.column(names)?).copied()
    }

    /// Whether the column holds this word, or there is no such column.
    pub fn is(&self, name: &str, word: &str) -> bool {
        self.label(&[name])
            .is_none_or(|own| own.eq_ignore_ascii_case(word))
    }

    pub fn whole(&self, names: &[&str]) -> Option<i32> {
        whole(self.label(names)?)
    }

    pub fn number(&self, name: &str) -> Result<Option<f64>, Error> {
        let column = self.section.column(&[name]);
        column.map_or(Ok(None), |column| self.number_in(column))
    }

    pub fn number_in(&self, column: usize) -> Result<Option<f64>, Error> {
        let cell = self.labels.get(column);
        cell.map_or(Ok(None), |cell| self.section.number(self.line, cell))
    }

    pub fn year(&self) -> Option<i32> {
        self.whole(YEAR)
    }

    pub fn season(&self) -> i32 {
        self.whole(&["Seas"]).unwrap_or(1)
    }

    /// 1 for females or the only sex, and 2 for males.
    pub fn sex(&self) -> i32 {
        self.whole(&["Sex", "Gender"]).unwrap_or(1)
    }

    /// Where no morph is named, each sex has one.
    pub fn morph(&self) -> i32 {
        self.whole(&["Morph"]).unwrap_or_else(|| self.sex())
    }

    pub fn pattern(&self) -> i32 {
        self.whole(&["Bio_Pattern"]).unwrap_or(1)
    }

    /// Whether there is anything after the labels.
    pub fn has_ages(&self) -> bool {
        cells(self.text).nth(self.labels.len()).is_some()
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
        let mut values = vec![];
        for cell in cells(self.text).take(expected).skip(first) {
            values.push(self.section.number(line, cell)?);
        }
        let found = self.labels.len() + values.len();
        if found < expected {
            let kind = ErrorKind::WrongLength { found, expected };
            return Err(kind.at("", say!(read_cut_short, line)));
        }
        Ok(values)
    }
}

/// The rows of a section that the report may not have.
pub(super) fn rows_of<'s, 'a>(
    section: Option<&'s Section<'a>>,
) -> impl Iterator<Item = SectionRow<'s, 'a>> {
    section.into_iter().flat_map(Section::rows)
}
