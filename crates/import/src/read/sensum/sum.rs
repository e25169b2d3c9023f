//! A `.sum` file: a title, the number of columns, the fleets in use, two lines about each column,
//! and then a row for each year.

use leeway_catalogue::say;
use leeway_scenario::text::typed;
use leeway_scenario::{Error, ErrorKind};

use super::{Line, lines, numbers};
use crate::facts::Facts;
use crate::names::words;
use crate::read::cells::{YEARS, whole};
use crate::read::content::{Content, at_line};
use crate::read::file::File;
use crate::role::Role;
use crate::table::{ANY_AGE, Table};

const COLUMNS: usize = 12;

// The positions of the columns that are read.
const YEAR: usize = 0;
const RECRUITS: usize = 1;
const SSB: usize = 2;
const CATCH: usize = 4;
const HUMAN_CONSUMPTION: usize = 5;
const DISCARDS: usize = 6;
const INDUSTRIAL: usize = 7;
const MEAN_F: usize = 8;

const THOUSAND: f64 = 1e3;
const MILLION: f64 = 1e6;

/// A column's heading, and the line of numbers under it.
#[derive(Clone, Copy)]
struct Column<'a> {
    heading: Line<'a>,
    settings: Line<'a>,
}

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let mut lines = lines(file.text());
    lines.next()?;
    if lines.next()?.wholes()? != [COLUMNS as i32] {
        return None;
    }
    lines.next()?.wholes()?;
    let mut columns = vec![];
    for _ in 0..COLUMNS {
        columns.push(Column {
            heading: lines.next()?,
            settings: lines.next()?,
        });
    }
    let [first, last] = columns[YEAR].settings.wholes()?.try_into().ok()?;
    if !YEARS.contains(&first) || !YEARS.contains(&last) {
        return None;
    }
    let mut facts = Facts::default();
    let ages = columns[MEAN_F].settings.wholes();
    facts.fbar_ages = ages.and_then(|ages| ages.try_into().ok());
    facts.fbar_ages = facts.fbar_ages.filter(|[_, to]| *to > 0);
    let tables = tables(file.name, &columns, lines, last, &mut facts);
    Some(Content::whole(tables, facts))
}

/// The history in thousands of fish and tonnes, which are the units of a `.sen` file.
fn tables<'a>(
    file: &str,
    columns: &[Column],
    rows: impl Iterator<Item = Line<'a>>,
    last_year: i32,
    facts: &mut Facts,
) -> Result<Vec<Table>, Error> {
    let thousands = columns[RECRUITS].unit(facts)? / THOUSAND;
    let ssb_tonnes = columns[SSB].unit(facts)?;
    let catch_tonnes = columns[CATCH].unit(facts)?;
    let [mut recruits, mut ssb, mut catch, mut landings] =
        [Role::Recruits, Role::Ssb, Role::Catch, Role::Landings]
            .map(|role| Table::certain(file, &role.name(), role));
    let mut has_discards = false;
    let mut reached = None;
    for row in rows {
        let line = row.number;
        // Remarks may follow the rows.
        let Some(year) = row.cells().next().and_then(whole) else {
            break;
        };
        let mut values = vec![];
        for cell in row.cells() {
            values.push(numbers().at(line, cell)?.unwrap_or(0.0));
        }
        let found = values.len();
        if found != COLUMNS {
            let expected = COLUMNS;
            let message = say!(sum_bad_row, line, found, expected);
            return Err(ErrorKind::WrongLength { found, expected }.at("", message));
        }
        has_discards |= values[DISCARDS] > 0.0;
        // The fleets' columns may have other scales than the total's, but share one.
        let landed = values[HUMAN_CONSUMPTION] + values[INDUSTRIAL];
        let landed_share = landed / (landed + values[DISCARDS]);
        for (table, value) in [
            (&mut recruits, values[RECRUITS] * thousands),
            (&mut ssb, values[SSB] * ssb_tonnes),
            (&mut catch, values[CATCH] * catch_tonnes),
            (&mut landings, values[CATCH] * catch_tonnes * landed_share),
        ] {
            // Zero marks what is not known, such as the catch of the year to come.
            let value = Some(value).filter(|value| value.is_normal());
            table
                .put(year, ANY_AGE, value)
                .map_err(|fault| at_line(line, fault))?;
        }
        reached = reached.max(Some(year));
    }
    if reached < Some(last_year) {
        return Err(ErrorKind::Missing.at("", say!(sum_ends_early, year = last_year)));
    }
    if let Some(&[age, _]) = columns[RECRUITS].settings.wholes().as_deref() {
        recruits.notes.push(say!(note_sum_recruits, age));
    }
    let mut tables = vec![recruits, ssb, catch];
    if has_discards {
        tables.push(landings);
    }
    Ok(tables)
}

impl Column<'_> {
    /// The fish or the tonnes in one unit. Files are often edited from another stock's, with the
    /// heading changed and the scale factor left, so the heading comes first.
    fn unit(self, facts: &mut Facts) -> Result<f64, Error> {
        let line = self.settings.number;
        let factor = numbers().at(line, self.settings.cells().last().unwrap_or_default())?;
        let factor = factor.filter(|factor| *factor > 0.0);
        let Some(named) = self.named_unit() else {
            return factor.ok_or_else(|| ErrorKind::Missing.at("", say!(sum_no_scale, line)));
        };
        if let Some(factor) = factor.filter(|factor| *factor != named) {
            let heading = self.heading.title();
            facts
                .notes
                .push(say!(note_sum_scale, heading, factor = typed(factor)));
        }
        Ok(named)
    }

    fn named_unit(self) -> Option<f64> {
        let words = words(self.heading.text);
        let says = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
        if says(&["million", "millions"]) {
            Some(MILLION)
        } else if says(&["thousand", "thousands", "000", "1000", "kt"]) {
            Some(THOUSAND)
        } else if says(&["tonnes", "tons", "t"]) {
            Some(1.0)
        } else {
            None
        }
    }
}
