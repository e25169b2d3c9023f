//! Files that are not read: what each seems to be, and what to export in its place.

mod binary;
mod programs;

use leeway_catalogue::say;

use super::cells;
use super::content::Content;
use super::file::File;
use super::tables;

pub(super) use binary::of_archive;

/// The characters that are looked at.
const OPENING: usize = 20_000;

/// Text with more control characters than one in so many is binary data.
const MOST_PER_CONTROL: usize = 50;

#[derive(Clone, Copy)]
enum Kind {
    Document(&'static str),
    Image,
    OldWorkbook,
    /// A workbook of this kind, which is neither `.xlsx` nor `.ods`.
    Workbook(&'static str),
    Data(&'static str),
    Archive(&'static str),
    Script(&'static str),
    WebPage,
    Scenario,
    LargeFilePointer,
    /// ADMB's parameters, or their errors.
    Estimates,
    /// What this program is given.
    Input(&'static str),
    /// What this program writes.
    Report(&'static str),
    /// The results of this model of surplus production.
    Production(&'static str),
}

impl Kind {
    fn advice(self) -> String {
        match self {
            Self::Document(format) => say!(unused_document, format),
            Self::Image => say!(unused_image),
            Self::OldWorkbook => say!(unused_old_workbook),
            Self::Workbook(format) => say!(unused_other_workbook, format),
            Self::Data(format) => say!(unused_data_file, format),
            Self::Archive(format) => say!(unused_other_archive, format),
            Self::Script(language) => say!(unused_script, language),
            Self::WebPage => say!(unused_web_page),
            Self::Scenario => say!(unused_scenario),
            Self::LargeFilePointer => say!(unused_large_file_pointer),
            Self::Estimates => say!(unused_admb_estimates),
            Self::Input("ASAP") => say!(unused_asap_input),
            Self::Input("SAM") => say!(unused_sam_input),
            Self::Input(program) => say!(unused_program_input, program),
            Self::Report(program) => say!(unused_program_report, program),
            Self::Production(program) => say!(unused_production_model, program),
        }
    }
}

/// Recognises the files that no reader of text should try.
pub(super) fn read(file: &File) -> Option<Content> {
    let kind = binary::kind(file.bytes)?;
    Some(Content::unusable(kind.advice()))
}

/// Recognises the report of the Lowestoft suite, whose pages look like tables but scale their
/// numbers each in its own way.
pub(super) fn read_xsa(file: &File) -> Option<Content> {
    let opening = opening(file);
    let is_report = opening.contains("Lowestoft VPA Version") || opening.contains("Run title :");
    is_report.then(|| Content::unusable(Kind::Report("XSA").advice()))
}

/// Whether a text is a script, a page, or the input or report of a program that is not read.
pub(super) fn is_of_a_program(file: &File) -> bool {
    programs::kind(file.name, opening(file)).is_some()
}

/// Why no reader took a file.
pub(super) fn describe(file: &File) -> String {
    let text = opening(file);
    let controls = text
        .chars()
        .filter(|sign| sign.is_control() && !sign.is_whitespace());
    if file.text().trim_matches(is_padding).is_empty() {
        say!(unused_empty)
    } else if controls.count() * MOST_PER_CONTROL > text.len() {
        say!(unused_binary)
    } else if let Some(kind) = programs::kind(file.name, text) {
        kind.advice()
    } else if tables::is_bare_header_text(file.text()) {
        say!(unused_bare_header)
    } else {
        describe_plain(text)
    }
}

fn is_padding(sign: char) -> bool {
    sign.is_whitespace() || matches!(sign, ',' | ';' | '"')
}

/// Tells prose, bare numbers and a table with other headings apart, by their share of numbers.
fn describe_plain(text: &str) -> String {
    /// Prose has more words than this for each number.
    const WORDS_PER_NUMBER: usize = 4;
    let cells = text.split(is_padding).filter(|cell| !cell.is_empty());
    let numbers = cells.clone().filter(|cell| cells::is_value(cell)).count();
    let words = cells.count() - numbers;
    if words == 0 {
        say!(unused_bare_numbers)
    } else if words > WORDS_PER_NUMBER * numbers {
        say!(unused_prose)
    } else {
        say!(unused_unknown_format)
    }
}

fn opening<'a>(file: &'a File) -> &'a str {
    let text = file.text();
    let end = text.char_indices().nth(OPENING);
    end.map_or(text, |(end, _)| &text[..end])
}
