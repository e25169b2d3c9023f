//! The readers. Each recognises its format by content, and says `None` of anything else.

mod archive;
mod cells;
mod delimited;
mod grid;
mod long;
mod lowestoft;
mod ods;
mod synthesis;
mod synthesis_sections;
mod xlsx;

use leeway_scenario::Error;
use leeway_scenario::text::{decode, shortened};

use crate::Sources;
use crate::sources::Facts;
use crate::table::Table;

/// The tables of a file or sheet that a reader has recognised, or its fault.
type Reading = Result<Vec<Table>, String>;

/// Rows of cells, each with its line number.
type Rows = Vec<(usize, Vec<String>)>;

/// Reads one file into `sources`.
pub(crate) fn file(
    name: &str,
    bytes: &[u8],
    depth: usize,
    sources: &mut Sources,
) -> Result<(), Error> {
    if bytes.starts_with(b"PK") && bytes.get(2).is_some_and(|byte| *byte < 8) {
        return archive::read(name, bytes, depth, sources);
    }
    let unknown = if bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
        "it is an old or encrypted Excel workbook; save it as .xlsx without a password"
    } else if is_tuning(&decode(&bytes[..bytes.len().min(200)])) {
        "it holds survey indices, which Leeway does not need"
    } else {
        let text = decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
        let mut facts = Facts::default();
        let reading = synthesis::read(name, &text, &mut facts)
            .or_else(|| lowestoft::read(name, &text))
            .or_else(|| delimited::read(name, &text, &mut facts));
        let is_listing =
            reading.is_none() && lowestoft::read_listing(&text, &mut sources.indexed, &mut facts);
        sources.facts.push((name.into(), facts));
        if reading.is_some() || is_listing {
            reading
                .into_iter()
                .for_each(|reading| keep(name, reading, sources));
            return Ok(());
        }
        "it is not in a format that Leeway knows: a table needs an Age or Year header"
    };
    sources.ignored.push((shortened(name, 150), unknown.into()));
    Ok(())
}

fn keep(name: &str, reading: Reading, sources: &mut Sources) {
    let checked = reading.and_then(|tables| {
        tables
            .iter()
            .try_for_each(Table::check_size)
            .map(|()| tables)
    });
    match checked.map(|tables| {
        tables
            .into_iter()
            .filter(|table| !table.values.is_empty())
            .collect::<Vec<_>>()
    }) {
        Ok(tables) if tables.is_empty() => sources
            .ignored
            .push((shortened(name, 150), "it holds no numbers".into())),
        Ok(tables) => sources.tables.extend(tables),
        Err(fault) => sources.faulty.push((shortened(name, 150), fault)),
    }
}

/// Whether text starts like a Lowestoft tuning file: a title, then 100 plus the number of fleets.
fn is_tuning(opening: &str) -> bool {
    let mut lines = opening.lines();
    let is_titled = lines.next().is_some_and(|title| {
        ["survey", "tuning", "fleet"]
            .iter()
            .any(|word| title.to_ascii_lowercase().contains(word))
    });
    is_titled
        && lines
            .next()
            .and_then(|line| cells::whole(line.trim_matches([' ', '\t', ','])))
            .is_some_and(|code| (101..1000).contains(&code))
}
