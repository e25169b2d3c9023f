//! What the files of this family share: their lines, and the order of their quantities.

use crate::read::cells::whole;
use crate::role::Role;

/// The order of an index, which the type codes from 1 to 8 follow too.
pub(super) const STANDARD: [Role; 8] = [
    Role::Catch,
    Role::CatchNumbers,
    Role::CatchWeight,
    Role::StockWeight,
    Role::NaturalMortality,
    Role::Maturity,
    Role::FBeforeSpawning,
    Role::MBeforeSpawning,
];

/// No more of a line than this is looked at for the few numbers of a header.
const LONGEST_HEADER: usize = 400;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// Counted from 1.
    pub number: usize,
    pub text: &'a str,
}

impl Line<'_> {
    /// The line up to any comment. The `#` of `1.#IND` and `#N/A` starts none.
    pub fn without_comment(self) -> Self {
        let mut signs = self.text.match_indices(['#', '!']).map(|(at, _)| at);
        let start = signs.find(|&at| {
            let (before, after) = self.text.split_at(at);
            !before.ends_with('.') && !after.starts_with("#N/A")
        });
        Self {
            text: &self.text[..start.unwrap_or(self.text.len())],
            ..self
        }
    }

    pub fn is_blank(self) -> bool {
        !self.text.contains(char::is_alphanumeric)
    }
}

/// The lines that hold anything. In an index, `*` stands for a file that is left out.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let all = (1..)
        .zip(text.lines())
        .map(|(number, text)| Line { number, text });
    all.filter(|line| {
        line.text
            .contains(|character: char| character.is_alphanumeric() || character == '*')
    })
}

/// The cells of a line. A comma may separate them, or be a decimal mark.
pub(super) fn split(line: &str, at_commas: bool) -> Vec<&str> {
    let mut is_quoted = false;
    let cells = line.split(|character| {
        is_quoted ^= character == '"';
        !is_quoted
            && (matches!(character, ' ' | '\t' | ';' | '|') || (at_commas && character == ','))
    });
    cells
        .map(|cell| cell.trim_end_matches(',').trim_matches('"'))
        .filter(|cell| !cell.is_empty())
        .collect()
}

/// The line as exactly so many whole numbers, which a remark may follow.
pub(super) fn wholes<const COUNT: usize>(line: &str) -> Option<[i32; COUNT]> {
    let line = line.get(..LONGEST_HEADER).unwrap_or(line);
    let mut starts = line.match_indices([' ', '\t', ',', ';']).map(|(at, _)| at);
    let is_remark = |sign: char| sign.is_alphabetic() || sign == '(';
    let remark = starts.find(|&at| line[at + 1..].starts_with(is_remark));
    let line = &line[..remark.unwrap_or(line.len())];
    [false, true].into_iter().find_map(|at_commas| {
        let numbers: Vec<i32> = split(line, at_commas)
            .into_iter()
            .map(whole)
            .collect::<Option<_>>()?;
        numbers.try_into().ok()
    })
}
