//! Scripts, pages, and the text files of other programs, by the phrases that they hold.

use super::Kind;
use crate::names::{file_name, is_one_of};

/// For each kind, sets of phrases in lower case. A file of that kind has all of one set, whose
/// phrases have `&` between them. The first kind that fits is taken.
const PHRASES: &[(Kind, &[&str])] = &[
    (Kind::LargeFilePointer, &["git-lfs.github.com/spec&oid "]),
    (Kind::Script("R Markdown"), &["```{r"]),
    (
        Kind::Script("ADMB"),
        &["data_section&init_", "procedure_section"],
    ),
    (Kind::Script("TMB"), &["#include <tmb.hpp>"]),
    (
        Kind::Script("R"),
        &["library(&<-", "<- function(", "<- read."],
    ),
    (
        Kind::Script("Python"),
        &["import numpy", "import pandas", "\ndef &):\n"],
    ),
    (
        Kind::Estimates,
        &[
            "number of parameters =&objective function value",
            "logarithm of the determinant of the hessian",
            "index &name &value &std",
        ],
    ),
    (Kind::Input("ASAP"), &["asap version"]),
    (Kind::Report("ASAP"), &["age structured assessment program"]),
    (
        Kind::Input("SAM"),
        &["$keylogfsta", "coupling of fishing mortality states"],
    ),
    (
        Kind::Report("MULTIFAN-CL"),
        &[
            "multifan-cl",
            "# number of time periods&# number of regions",
        ],
    ),
    (Kind::Input("MULTIFAN-CL"), &["# the parest_flags"]),
    (
        Kind::Report("CASAL"),
        &["casal (c++", "call: casal", "casal2"],
    ),
    (
        Kind::Input("CASAL"),
        &["@initialization", "@annual_cycle", "@model&@process"],
    ),
    (Kind::Report("Gadget"), &["gadget version"]),
    (
        Kind::Input("Gadget"),
        &["timefile&areafile", "stockname&livesonareas"],
    ),
    (
        Kind::Report("XSA"),
        &["extended survivors analysis", "flxsa"],
    ),
    (Kind::Report("BAM"), &["beaufort assessment model"]),
    (
        Kind::Production("SPiCT"),
        &["spict", "deterministic reference points (drp)"],
    ),
    (Kind::Production("JABBA"), &["jabba"]),
    (Kind::Production("ASPIC"), &["aspic -- a surplus"]),
];

/// What a file seems to be by its extension, where its text does not say.
const EXTENSIONS: [(&str, Kind); 8] = [
    ("r", Kind::Script("R")),
    ("rmd qmd", Kind::Script("R Markdown")),
    ("py ipynb", Kind::Script("Python")),
    ("tpl", Kind::Script("ADMB")),
    ("par std cor pin", Kind::Estimates),
    ("rep", Kind::Report("ADMB")),
    ("frq", Kind::Input("MULTIFAN-CL")),
    ("csl csl2", Kind::Input("CASAL")),
];

/// An ADMB data file has at least so many comments, each over its numbers.
const FEWEST_LABELS: usize = 3;

/// `opening` is the first part of the file's text.
pub(super) fn kind(name: &str, opening: &str) -> Option<Kind> {
    let text = opening.trim_start().to_ascii_lowercase();
    let (_, extension) = file_name(name).rsplit_once('.').unwrap_or_default();
    let extension = extension.to_ascii_lowercase();
    let by_extension = EXTENSIONS
        .iter()
        .find(|(extensions, _)| is_one_of(&extension, extensions));
    by_syntax(&text)
        .or_else(|| by_phrases(&text))
        .or(by_extension.map(|(_, kind)| *kind))
        .or_else(|| is_admb_data(&text).then_some(Kind::Input("ADMB")))
}

fn by_syntax(text: &str) -> Option<Kind> {
    let (first, rest) = text.split_at_checked(1)?;
    match first {
        "<" if text.contains("<html") || text.contains("<table") => Some(Kind::WebPage),
        "<" if text.contains("<svg") => Some(Kind::Image),
        "<" if text.contains("urn:schemas-microsoft-com:office:spreadsheet") => {
            Some(Kind::Workbook("Excel 2003 XML"))
        }
        "<" if rest.starts_with("?xml") || rest.contains("</") => Some(Kind::Data("XML")),
        "{" if text.contains("\"version\"") && text.contains("\"model\"") => Some(Kind::Scenario),
        "{" if text.contains("\"cell_type\"") => Some(Kind::Script("Jupyter")),
        "{" | "[" if rest.trim_start().starts_with(['"', '{', '[', '}']) => {
            Some(Kind::Data("JSON"))
        }
        _ => None,
    }
}

fn by_phrases(text: &str) -> Option<Kind> {
    let has_all = |set: &&str| set.split('&').all(|phrase| text.contains(phrase));
    let (kind, _) = PHRASES.iter().find(|(_, sets)| sets.iter().any(has_all))?;
    Some(*kind)
}

/// Whether a text is nothing but comments, and numbers with spaces between them.
fn is_admb_data(text: &str) -> bool {
    let mut labels = 0;
    let mut follows_comment = false;
    // The last line may be cut short.
    let (whole_lines, _) = text.rsplit_once('\n').unwrap_or_default();
    for line in whole_lines.lines().filter(|line| !line.trim().is_empty()) {
        let data = line.split('#').next().unwrap_or_default().trim();
        let mut cells = data.split_whitespace();
        if !cells.all(|cell| cell.parse::<f64>().is_ok()) {
            return false;
        }
        labels += usize::from(!data.is_empty() && (follows_comment || line.contains('#')));
        follows_comment = data.is_empty();
    }
    labels >= FEWEST_LABELS
}
