//! The files of this family that hold no table: an index, MFDP's control file, and survey indices.

use leeway_catalogue::say;
use leeway_scenario::text::decode;

use super::lines::{STANDARD, lines, wholes};
use crate::facts::Facts;
use crate::names::file_name;
use crate::read::cells::whole;
use crate::read::content::Content;
use crate::read::file::File;
use crate::role::Role;

/// The lines that an index or a control file can need.
const MOST_LINES: usize = 30;

/// An index names at least this many files.
const FEWEST_FILES: usize = 6;

/// The bytes that show whether a file is of survey indices.
const OPENING_BYTES: usize = 200;

/// The second line of such a file is 100 plus the number of its fleets.
const FLEET_CODES: std::ops::Range<i32> = 101..1000;

/// Reads an index of files or an MFDP control file.
pub(in crate::read) fn read_listing(file: &File) -> Option<Content> {
    let lines: Vec<&str> = lines(file.text())
        .take(MOST_LINES)
        .map(|line| line.text.trim_matches([' ', '\t', '"', ',', ';']))
        .collect();
    let [title, second, rest @ ..] = lines.as_slice() else {
        return None;
    };
    let [code] = wholes(second)?;
    let is_mfdp = code == 0 || title.to_ascii_lowercase().contains("mfdp");
    // A control file has the ages of mean fishing mortality where an index has its first name.
    if is_mfdp && let Some(ages) = rest.first().and_then(|line| wholes(line)) {
        return Some(Content::Parts(
            vec![],
            Facts {
                fbar_ages: Some(ages),
                ..Facts::default()
            },
        ));
    }
    if !rest
        .get(..FEWEST_FILES)?
        .iter()
        .all(|line| is_file_name(line))
    {
        return None;
    }
    // MFDP's index has no total catch, and ends with what a forecast starts from.
    let roles = if is_mfdp {
        [&STANDARD[1..], &[Role::FishingMortality, Role::Numbers]].concat()
    } else {
        STANDARD.to_vec()
    };
    let indexed = rest
        .iter()
        .zip(roles)
        .map(|(line, role)| (file_name(line).to_lowercase(), role));
    Some(Content::Index(indexed.collect()))
}

fn is_file_name(line: &str) -> bool {
    line.starts_with('*') || (line.contains('.') && line.contains(char::is_alphabetic))
}

/// Recognises a tuning file, which is not needed.
pub(in crate::read) fn read_tuning(file: &File) -> Option<Content> {
    let opening = decode(file.bytes.get(..OPENING_BYTES).unwrap_or(file.bytes));
    let mut lines = opening.lines();
    let title = lines.next()?.to_ascii_lowercase();
    let code = whole(lines.next()?.trim_matches([' ', '\t', ',']))?;
    let is_titled = ["survey", "tuning", "fleet"]
        .iter()
        .any(|word| title.contains(word));
    (is_titled && FLEET_CODES.contains(&code)).then(|| Content::unusable(say!(unused_survey)))
}
