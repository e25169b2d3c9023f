//! The files of this family that hold no table: an index, MFDP's control file, and survey indices.

use leeway_catalogue::say;
use leeway_scenario::text::{decode, shortened};

use super::lines::{STANDARD, lines, wholes};
use crate::facts::Facts;
use crate::names::{file_name, is_one_of, words};
use crate::read::cells::whole;
use crate::read::content::Content;
use crate::read::file::File;
use crate::role::Role;
use crate::table::LONGEST_NAME;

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
    let facts = Facts {
        name: stock_name(title).filter(|_| !is_mfdp),
        ..Facts::default()
    };
    Some(Content::Index(indexed.collect(), facts))
}

/// An index's title, without the words that say that it is one.
fn stock_name(title: &str) -> Option<String> {
    const OF_THE_FILE: &str = "index file files input data for of vpa xsa";
    const SIGNS: [char; 6] = [' ', ':', '-', ',', '.', '#'];
    let is_of_the_file = |word: &&str| words(word).iter().all(|word| is_one_of(word, OF_THE_FILE));
    // `Cod in 4, 2012 WG, ANON, COMBSEX, PLUSGROUP` is a title too.
    let first_part = title.split([':', ',']).find(|part| {
        let mut words = part.split_whitespace();
        !words.all(|word| is_of_the_file(&word))
    })?;
    let mut kept: Vec<&str> = first_part
        .split_whitespace()
        .skip_while(is_of_the_file)
        .collect();
    while kept.last().is_some_and(is_of_the_file) {
        kept.pop();
    }
    Some(shortened(kept.join(" ").trim_matches(SIGNS), LONGEST_NAME))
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
