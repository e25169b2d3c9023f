//! From rows of cells to tables, by whichever layout they have.

use leeway_catalogue::say;
use leeway_scenario::text::shortened;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::{self, Block};
use super::layout::Layout;
use super::matrix::Matrix;
use super::row::Row;
use super::{columns, frasyr, long, references, series, stated};
use crate::facts::Facts;
use crate::limits;
use crate::names::{Guess, NAMED, by_name, stem, words};
use crate::read::cells::{self, Numbers};
use crate::read::content::{Part, Reading, at_line};
use crate::read::units;
use crate::role::Role;
use crate::table::{LONGEST_NAME, Table};

/// A title above the header may mention other things, so it counts this much less than a name.
const TITLE_DISCOUNT: i32 = 8;

/// Where some rows are from.
#[derive(Clone, Copy)]
pub(in crate::read) enum Origin<'a> {
    /// The sheet of this name.
    Sheet(&'a str),
    /// Text with this between its cells.
    Text(u8),
}

/// Reads the tables in some rows. `None` if they have no header and state nothing.
pub(in crate::read) fn read(
    file: &str,
    origin: Origin,
    rows: &[Row],
    facts: &mut Facts,
) -> Option<Vec<Part>> {
    let has_semicolons = matches!(origin, Origin::Text(b';'));
    let blocks = blocks::split(rows, limits::TABLES + 1);
    let Some(first) = blocks.first() else {
        return references::read(file, rows, has_semicolons, facts).then(Vec::new);
    };
    let sheet = match origin {
        Origin::Sheet(name) => name,
        Origin::Text(_) => "",
    };
    if blocks.len() > limits::TABLES {
        let message = say!(read_too_many_slots, most = limits::TABLES);
        let fault = ErrorKind::too_large(blocks.len(), limits::TABLES).at("", message);
        return Some(vec![Part {
            name: sheet.into(),
            reading: Reading::Faulty(fault),
        }]);
    }
    let data = blocks.iter().flat_map(|block| &block.below);
    let numbers = Numbers::new(data.flat_map(|row| row.texts()), has_semicolons);

    let mut parts: Vec<Part> = vec![];
    for (index, block) in blocks.iter().enumerate() {
        let title = Title::of(block);
        let mut whole = named_by_source(file, sheet, block);
        if blocks.len() > 1 {
            name_by_title(&mut whole, &title, index == 0);
        }
        let mut outcome = read_block(&whole, block, origin, numbers);
        if let Ok(tables) = &mut outcome {
            stated::read_block(block, tables, facts);
        }
        let is_like_previous = index > 0 && blocks[index - 1].layout == block.layout;
        match (parts.last_mut(), outcome) {
            (Some(last), Ok(tables)) if is_like_previous && continues(last, &title, &tables) => {
                if let Err(fault) = append(last, &tables) {
                    last.reading = Reading::Faulty(at_line(block.header.line, fault));
                }
            }
            // Without its sequel, a table would end too soon.
            (Some(last), Err(fault)) if is_like_previous && title.text.is_empty() => {
                last.reading = Reading::Faulty(fault);
            }
            (_, outcome) => parts.push(Part {
                name: whole.part,
                reading: outcome.into(),
            }),
        }
    }
    for part in &mut parts {
        if let Reading::Tables(tables) = &mut part.reading
            && let Err(fault) = tables.iter_mut().try_for_each(units::apply)
        {
            part.reading = Reading::Faulty(fault);
        }
    }
    note_choice_of_first(&mut parts);
    let tables: Vec<&Table> = parts.iter().flat_map(Part::tables).collect();
    stated::read_units(&tables, facts);
    frasyr::apply(first, &mut parts, facts);
    Some(parts)
}

/// What a table is called, among several.
#[derive(Default)]
struct Title {
    text: String,
    guesses: Vec<Guess>,
}

impl Title {
    /// The corner cell or the nearest line above that names a quantity, or else the nearest line.
    fn of(block: &Block) -> Self {
        let mut lines = vec![];
        let mut next_line = None;
        for row in block.above.iter().rev() {
            // What stands apart from the title is a footnote of the table before.
            if next_line.is_some_and(|next| row.line + 1 < next) {
                break;
            }
            next_line = Some(row.line);
            lines.push(row.wording());
        }
        // R prints the name of a matrix's side on a line of its own.
        lines.retain(|line| !cells::is_year_header(line) && !line.eq_ignore_ascii_case("age"));
        let texts = lines.iter().map(String::as_str);
        let named = corner(block)
            .into_iter()
            .chain(texts.clone())
            .find(|text| !by_name(text).is_empty());
        let text = named.or(texts.clone().next()).unwrap_or_default();
        Self {
            text: shortened(text, LONGEST_NAME),
            guesses: by_name(text),
        }
    }
}

fn corner<'a>(block: &'a Block) -> Option<&'a str> {
    match block.layout {
        Layout::Matrix { labels, .. } => Some(block.header.cell(labels)),
        Layout::Long | Layout::Series { .. } | Layout::Columns => None,
    }
}

/// An empty table, with the guesses that its file or sheet and its titles give.
fn named_by_source(file: &str, sheet: &str, block: &Block) -> Table {
    let mut guesses = by_name(if sheet.is_empty() { stem(file) } else { sheet });
    let mut titles: Vec<String> = block.above.iter().map(|row| row.wording()).collect();
    // The unit is often in the corner.
    titles.push(corner(block).unwrap_or(block.header.cell(0)).into());
    let mut in_titles: Vec<Guess> = titles.iter().flat_map(|title| by_name(title)).collect();
    if in_titles.is_empty() {
        let rows = block.above.iter().filter(|row| !row.is_comment());
        in_titles.extend(rows.flat_map(|row| row.texts()).flat_map(by_name));
    }
    guesses.extend(in_titles.into_iter().map(|guess| Guess {
        evidence: guess.evidence - TITLE_DISCOUNT,
        ..guess
    }));
    let mut table = Table::new(file, sheet, guesses);
    table.words = titles.join(" ");
    table
}

/// Among several tables, the name of the file or sheet can only be that of the first.
fn name_by_title(table: &mut Table, title: &Title, is_first: bool) {
    let is_named = table
        .best_guess()
        .is_some_and(|guess| guess.evidence >= NAMED);
    if !is_first || (!is_named && !title.guesses.is_empty()) {
        table.guesses.clone_from(&title.guesses);
    }
    table.part = format!("{} {}", table.part, title.text).trim().into();
}

/// Notes that a table has its role only by coming first, as `Females` might before `Males`.
fn note_choice_of_first(parts: &mut [Part]) {
    let [first, second, ..] = parts else { return };
    let [other] = second.tables() else { return };
    if let Reading::Tables(tables) = &mut first.reading
        && let [table] = &mut tables[..]
        && (other.role().is_none() || other.role() == table.role())
        && other.ages() == table.ages()
    {
        table
            .notes
            .push(say!(note_first_of_stack, other = other.name()));
    }
}

fn read_block(
    whole: &Table,
    block: &Block,
    origin: Origin,
    numbers: Numbers,
) -> Result<Vec<Table>, Error> {
    // A sheet's cells cannot be split in the wrong places, and it may have remarks beside its
    // table.
    if let Origin::Text(separator) = origin {
        check_widths(block, separator)?;
    }
    let mut tables = match block.layout {
        Layout::Long => long::read(whole, block, numbers)?,
        Layout::Matrix {
            years_across,
            labels,
        } => Matrix {
            block,
            years_across,
            label_column: labels,
            allows_short_rows: matches!(origin, Origin::Sheet(_)),
        }
        .read(whole, numbers)?,
        Layout::Series {
            years_across,
            names,
        } => series::read(whole, block, years_across, names, numbers)?,
        Layout::Columns => columns::read(whole, block, numbers)?,
    };
    tables.iter_mut().for_each(settle_maa);
    Ok(tables)
}

/// `maa` is maturity at age in frasyr, and M at age in WHAM. Only maturity rises with age.
fn settle_maa(table: &mut Table) {
    let name = if table.part.is_empty() {
        stem(&table.file)
    } else {
        &table.part
    };
    if words(name).last().is_none_or(|word| word != "maa") {
        return;
    }
    let Some((&(year, _), &youngest)) = table.values.first_key_value() else {
        return;
    };
    let mut in_year = table.values.range(..=(year, i32::MAX));
    let oldest = in_year.next_back().map_or(youngest, |(_, &value)| value);
    // All the ages of a stock may be mature.
    if oldest <= youngest && oldest != 1.0 {
        for guess in &mut table.guesses {
            if guess.role == Role::Maturity {
                guess.role = Role::NaturalMortality;
            }
        }
    }
}

/// Whether some tables go on from those of the part before, as a wide or long table does on its
/// next page.
fn continues(previous: &Part, title: &Title, tables: &[Table]) -> bool {
    let ([before], [table]) = (previous.tables(), tables) else {
        return false;
    };
    if !before.divisions.is_empty() || !table.divisions.is_empty() {
        return false;
    }
    let is_same_kind = table.role().is_some() && table.role() == before.role();
    let mut cells = table.values.keys();
    let overlaps = cells.any(|cell| before.values.contains_key(cell));
    (title.text.is_empty() && table.role().is_none()) || (is_same_kind && !overlaps)
}

fn append(previous: &mut Part, tables: &[Table]) -> Result<(), Error> {
    if let (Reading::Tables(earlier), [table]) = (&mut previous.reading, tables)
        && let [before] = &mut earlier[..]
    {
        for (&(year, age), &value) in &table.values {
            before.put(year, age, Some(value))?;
        }
        before.plus |= table.plus;
        if let (Some([first, last]), Some(own)) = (before.labelled, table.labelled) {
            before.labelled = Some([first.min(own[0]), last.max(own[1])]);
        }
    }
    Ok(())
}

/// Refuses a row of data that is wider than the header.
fn check_widths(block: &Block, separator: u8) -> Result<(), Error> {
    let expected = block.header.cells.len();
    let is_data = |row: &Row| block.has_label(row) || !row.is_wording();
    let mut rows = block.below.iter();
    let Some(row) = rows.find(|row| row.width() > expected && is_data(row)) else {
        return Ok(());
    };
    let (line, found) = (row.line, row.cells.len());
    let message = if separator == b',' {
        say!(read_row_too_wide, line, found, expected)
    } else {
        say!(read_row_length, line, found, expected)
    };
    Err(ErrorKind::WrongLength { found, expected }.at("", message))
}
