//! A `.sen` file: a title, the ages and the year, the fleets in use, and then a line of
//! `label, value, cv` for each quantity at each age.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::{Line, lines, numbers};
use crate::facts::Facts;
use crate::read::cells::{AGES, YEARS};
use crate::read::content::Content;
use crate::read::file::File;
use crate::role::Role;
use crate::table::{ANY_YEAR, Table};

/// The labels of each fleet's fishing mortality and weights, and whether it lands its catch: human
/// consumption, discards, and industrial bycatch.
const FLEETS: [(&str, &str, bool); 3] =
    [("sH", "WH", true), ("sD", "WD", false), ("sI", "WI", true)];

/// A label, a value and its coefficient of variation.
const MOST_CELLS: usize = 3;

/// The values under each label in lower case, by the number that ends it.
type Values = BTreeMap<String, BTreeMap<i32, f64>>;

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let mut lines = lines(file.text());
    let title = lines.next()?;
    let [first, last, year, ..] = lines.next()?.wholes()?[..] else {
        return None;
    };
    let in_use = lines.next()?.wholes()?;
    let (label, _) = labelled(lines.clone().next()?)?;
    let has_ages = AGES.contains(&first) && AGES.contains(&last) && first <= last;
    if label != "n" || !has_ages || !YEARS.contains(&year) {
        return None;
    }
    let mut facts = Facts {
        name: Some(title.title()),
        // After the values, the first line with two ages is that of the first fleet's mean F.
        fbar_ages: lines.clone().find_map(|line| {
            let [from, to] = line.wholes()?.try_into().ok()?;
            (first <= from && from <= to && to <= last).then_some([from, to])
        }),
        lacks_spawning_time: true,
        ..Facts::default()
    };
    let tables = values(lines).and_then(|values| {
        let sen = Sen {
            file: file.name,
            ages: first..=last,
            values,
        };
        sen.tables(year, &in_use, &mut facts)
    });
    Some(match tables {
        Ok(tables) => Content::whole(Ok(tables), facts),
        Err(fault) => Content::faulty(fault),
    })
}

/// The letters, in lower case, and the number of a line's label, such as `sH3` or `'N 1'`.
fn labelled(line: Line) -> Option<(String, i32)> {
    let mut cells = line.cells();
    let label = cells.next()?;
    let letters = label.trim_end_matches(|sign: char| sign.is_ascii_digit());
    let digits = match &label[letters.len()..] {
        "" => cells.next()?,
        digits => digits,
    };
    let is_label = matches!(letters.len(), 1 | 2) && letters.chars().all(char::is_alphabetic);
    Some((letters.to_ascii_lowercase(), digits.parse().ok()?)).filter(|_| is_label)
}

fn values<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Values, Error> {
    let mut values = Values::new();
    for line in lines {
        let Some((label, index)) = labelled(line) else {
            break;
        };
        let mut cells: Vec<&str> = line.cells().collect();
        if cells[0].len() == label.len() {
            cells.remove(0);
        }
        // Without its cv a value may have been cut, and with more cells it has a decimal comma.
        let value = match cells[..] {
            [_, value, _] => numbers().at(line.number, value)?,
            _ => None,
        };
        let line = line.number;
        let Some(value) = value else {
            let kind = ErrorKind::WrongLength {
                found: cells.len(),
                expected: MOST_CELLS,
            };
            return Err(kind.at("", say!(sen_bad_line, line)));
        };
        if values
            .entry(label)
            .or_default()
            .insert(index, value)
            .is_some()
        {
            return Err(ErrorKind::Repeated.at("", say!(synthesis_row_twice, line)));
        }
    }
    Ok(values)
}

struct Sen<'a> {
    file: &'a str,
    ages: RangeInclusive<i32>,
    values: Values,
}

impl Sen<'_> {
    /// A label's value at each age. Some programs number the labels from 1, whatever the first age.
    fn at_age(&self, label: &str) -> Result<Vec<f64>, Error> {
        let values = self.values.get(&label.to_ascii_lowercase());
        let values = Vec::from_iter(values.into_iter().flat_map(BTreeMap::values).copied());
        let found = values.len();
        let expected = self.ages.clone().count();
        if found != expected {
            let message = say!(sen_wrong_count, label, found, expected);
            return Err(ErrorKind::WrongLength { found, expected }.at("", message));
        }
        Ok(values)
    }

    fn table(&self, role: Role, year: i32, values: Vec<f64>) -> Result<Table, Error> {
        let mut table = Table::certain(self.file, &role.name(), role);
        for (age, value) in self.ages.clone().zip(values) {
            table.put(year, age, Some(value))?;
        }
        Ok(table)
    }

    /// The fishing mortality of some fleets, and the mean weight of what they catch.
    fn catch(&self, fleets: &[(&str, &str, bool)]) -> Result<[Vec<f64>; 2], Error> {
        let mut fishing = vec![0.0; self.ages.clone().count()];
        let mut weight = fishing.clone();
        for &(rates, weights, _) in fleets {
            let pairs = self.at_age(rates)?.into_iter().zip(self.at_age(weights)?);
            for (age, (rate, own)) in pairs.enumerate() {
                fishing[age] += rate;
                if fishing[age] > 0.0 {
                    weight[age] += (own - weight[age]) * rate / fishing[age];
                } else if own > 0.0 {
                    weight[age] = own;
                }
            }
        }
        Ok([fishing, weight])
    }

    fn tables(&self, year: i32, in_use: &[i32], facts: &mut Facts) -> Result<Vec<Table>, Error> {
        let mut fleets = vec![];
        for (index, fleet) in FLEETS.into_iter().enumerate() {
            let is_given = self.values.contains_key(&fleet.0.to_ascii_lowercase());
            if is_given || in_use.get(index) == Some(&1) {
                fleets.push(fleet);
            }
        }
        let [fishing, catch_weight] = self.catch(&fleets)?;
        let mut tables = vec![self.table(Role::Numbers, year, self.at_age("N")?)?];
        for (role, values) in [
            (Role::FishingMortality, fishing.clone()),
            (Role::CatchWeight, catch_weight),
            (Role::StockWeight, self.at_age("WS")?),
            (Role::NaturalMortality, self.at_age("M")?),
            (Role::Maturity, self.at_age("MT")?),
        ] {
            tables.push(self.table(role, ANY_YEAR, values)?);
        }
        if fleets.len() > 1 {
            facts.notes.push(say!(note_synthesis_fleets));
        }
        let all = fleets.len();
        fleets.retain(|&(_, _, is_landed)| is_landed);
        if fleets.len() < all {
            let [landed, weight] = self.catch(&fleets)?;
            let pairs = landed.into_iter().zip(fishing);
            let shares = pairs.map(|(landed, all)| if all > 0.0 { landed / all } else { 1.0 });
            tables.push(self.table(Role::LandedShare, ANY_YEAR, shares.collect())?);
            tables.push(self.table(Role::LandingsWeight, ANY_YEAR, weight)?);
            if fleets.len() > 1 {
                facts.notes.push(say!(note_sen_industrial));
            }
        }
        Ok(tables)
    }
}
