//! Merging the seasons, areas and units of tables into one stock with one step a year.
//!
//! How a table is merged depends on its role, and its means are weighted by other tables, which may
//! be in other files. So this is done once all the files are read.

use std::collections::{BTreeMap, BTreeSet};

use leeway_catalogue::say;

use crate::lists::write_list;
use crate::names::{Guess, POSSIBLE};
use crate::role::Role;
use crate::table::{Table, Values};

/// The season of values that are not of one season.
pub(crate) const WHOLE_YEAR: i32 = i32::MAX;

/// A part of a stock in a part of the year.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Division {
    pub season: i32,
    /// Its area, unit or fleet, or several of those. Empty for the whole stock.
    pub group: Vec<String>,
}

impl Division {
    pub fn is_season(&self) -> bool {
        self.season != WHOLE_YEAR
    }
}

/// A year and an age.
type Cell = (i32, i32);

/// A table's values for the whole stock in each season.
type BySeason = BTreeMap<i32, Values>;

/// Gives each divided table the values of the whole stock and year.
pub(crate) fn merge(tables: &mut Vec<Table>) {
    let mut notes = vec![vec![]; tables.len()];
    let mut by_season = vec![];
    for (table, notes) in tables.iter().zip(&mut notes) {
        by_season.push(merge_groups(table, tables, notes));
    }
    let has_stock_weights = tables
        .iter()
        .any(|table| table.role() == Some(Role::StockWeight));
    let mut merged = vec![];
    let mut stand_ins = vec![];
    for (index, notes) in notes.iter_mut().enumerate() {
        let year = Year {
            table: &tables[index],
            own: &by_season[index],
            tables,
            by_season: &by_season,
        };
        merged.push(year.merge(notes));
        if !has_stock_weights && year.table.role() == Some(Role::CatchWeight) {
            stand_ins.extend(year.as_stock_weights());
        }
    }
    for ((table, values), notes) in tables.iter_mut().zip(merged).zip(notes) {
        if let Some(values) = values {
            table.values = values;
        }
        table.notes.extend(notes);
        table.divisions.clear();
    }
    tables.extend(stand_ins);
}

/// The position of the divided table with this role whose file is nearest to that of `table`.
fn companion(table: &Table, role: Role, tables: &[Table]) -> Option<usize> {
    let nearness = |other: &Table| {
        let pairs = table.file.bytes().zip(other.file.bytes());
        pairs.take_while(|(own, other)| own == other).count()
    };
    let fitting = (0..tables.len())
        .rev()
        .filter(|&index| !tables[index].divisions.is_empty() && tables[index].role() == Some(role));
    fitting.max_by_key(|&index| nearness(&tables[index]))
}

/// The numbers that a table of the catch is a mean over.
fn numbers_caught(role: Role) -> Option<Role> {
    match role {
        Role::CatchWeight | Role::LandedShare => Some(Role::CatchNumbers),
        Role::LandingsWeight => Some(Role::LandedNumbers),
        Role::DiscardWeight => Some(Role::DiscardedNumbers),
        _ => None,
    }
}

fn is_amount_caught(role: Role) -> bool {
    matches!(
        role,
        Role::CatchNumbers
            | Role::LandedNumbers
            | Role::DiscardedNumbers
            | Role::Catch
            | Role::Landings
    )
}

/// Sums and weighted means, cell by cell.
#[derive(Default)]
struct Tally(BTreeMap<Cell, Sums>);

#[derive(Default)]
struct Sums {
    plain: f64,
    count: f64,
    weighted: f64,
    weight: f64,
}

impl Tally {
    fn add(&mut self, role: Role, cell: Cell, value: f64, weight: f64) {
        // A weight of 0 is a missing one.
        if role.is_weight() && value == 0.0 {
            return;
        }
        let sums = self.0.entry(cell).or_default();
        sums.plain += value;
        sums.count += 1.0;
        sums.weighted += weight * value;
        sums.weight += weight;
    }

    fn sums(self) -> Values {
        let cells = self.0.into_iter();
        cells.map(|(cell, sums)| (cell, sums.plain)).collect()
    }

    /// Where nothing has any weight, the mean is a plain one.
    fn means(self) -> Values {
        let mut means = Values::new();
        for (cell, sums) in self.0 {
            let mean = if sums.weight > 0.0 {
                sums.weighted / sums.weight
            } else {
                sums.plain / sums.count
            };
            means.insert(cell, mean);
        }
        means
    }
}

/// Merges a table's areas and units within each season.
fn merge_groups(table: &Table, tables: &[Table], notes: &mut Vec<String>) -> BySeason {
    let has_groups = |table: &Table| table.divisions.keys().any(|part| !part.group.is_empty());
    let Some(role) = table.role().filter(|_| has_groups(table)) else {
        // The first group of each season is the last to be put in.
        let divisions = table.divisions.iter().rev();
        return divisions
            .map(|(division, values)| (division.season, values.clone()))
            .collect();
    };
    let grouped = |role| {
        let other = &tables[companion(table, role, tables)?];
        has_groups(other).then_some(other)
    };
    let numbers = grouped(Role::Numbers);
    // The product of these tables weights the mean.
    let factors = match numbers_caught(role).map(grouped) {
        Some(Some(caught)) => [Some(caught), None],
        Some(None) => [numbers, grouped(Role::FishingMortality)],
        // This keeps the spawning biomass the sum of the groups'.
        None if role == Role::Maturity => [numbers, grouped(Role::StockWeight)],
        None => [numbers, None],
    };
    // Where the stock is not divided, the divisions of F are fleets.
    let is_summed = is_amount_caught(role)
        || matches!(role, Role::Numbers | Role::Ssb | Role::Recruits)
        || (role == Role::FishingMortality && numbers.is_none());

    let mut tallies: BTreeMap<i32, Tally> = BTreeMap::new();
    for (division, values) in &table.divisions {
        let tally = tallies.entry(division.season).or_default();
        for (cell, &value) in values {
            let factor = |other: &&Table| other.divisions.get(division)?.get(cell).copied();
            let weights = factors.iter().flatten().map(factor);
            let weight = weights.map(Option::unwrap_or_default).product();
            tally.add(role, *cell, value, weight);
        }
    }
    notes.push(if is_summed {
        say!(note_groups_summed)
    } else if factors[0].is_some() {
        say!(note_groups_weighted)
    } else {
        say!(note_groups_averaged)
    });
    let merge = if is_summed { Tally::sums } else { Tally::means };
    let tallies = tallies.into_iter();
    tallies
        .map(|(season, tally)| (season, merge(tally)))
        .collect()
}

/// A table's seasons, among those of the other tables.
struct Year<'a> {
    table: &'a Table,
    own: &'a BySeason,
    tables: &'a [Table],
    by_season: &'a [BySeason],
}

impl Year<'_> {
    fn other(&self, role: Role) -> Option<&BySeason> {
        let seasons = &self.by_season[companion(self.table, role, self.tables)?];
        (seasons.len() > 1).then_some(seasons)
    }

    /// The values of the whole year, or `None` if the table is not divided.
    fn merge(&self, notes: &mut Vec<String>) -> Option<Values> {
        let (_, first) = self.own.first_key_value()?;
        let Some(role) = self.table.role() else {
            notes.push(say!(note_first_division));
            return Some(first.clone());
        };
        if self.own.len() == 1 {
            return Some(first.clone());
        }
        Some(match role {
            Role::Numbers | Role::Recruits => {
                notes.push(say!(note_seasons_first));
                self.at_start()
            }
            Role::FishingMortality | Role::NaturalMortality => self.summed(role, notes),
            _ if is_amount_caught(role) => self.summed(role, notes),
            Role::FBeforeSpawning => self.before_spawning(role, Role::FishingMortality, notes),
            Role::MBeforeSpawning => self.before_spawning(role, Role::NaturalMortality, notes),
            _ => match numbers_caught(role) {
                Some(caught) => self.over_catch(role, caught, notes),
                None => {
                    let (season, values) = self.at_spawning()?;
                    notes.push(say!(note_seasons_spawning, season));
                    values.clone()
                }
            },
        })
    }

    /// The first season's numbers. Recruits are counted in the season in which they arrive.
    fn at_start(&self) -> Values {
        let youngest = self.table.values.keys().map(|&(_, age)| age).min();
        let mut seasons = self.own.values();
        let mut numbers = seasons.next().cloned().unwrap_or_default();
        for (&(year, age), &value) in seasons.flatten() {
            if Some(age) == youngest {
                let recruits = numbers.entry((year, age)).or_default();
                if *recruits == 0.0 {
                    *recruits = value;
                }
            }
        }
        numbers
    }

    /// The sum over the seasons, in the years that have them all.
    fn summed(&self, role: Role, notes: &mut Vec<String>) -> Values {
        let numbers = self.other(Role::Numbers);
        let mut tally = Tally::default();
        let mut seasons_in: BTreeMap<i32, BTreeSet<i32>> = BTreeMap::new();
        for (season, values) in self.own {
            for (&cell, &value) in values {
                seasons_in.entry(cell.0).or_default().insert(*season);
                // Recruits cannot die before they arrive.
                let present = numbers.and_then(|numbers| numbers.get(season)?.get(&cell));
                let has_arrived = present != Some(&0.0) || role != Role::NaturalMortality;
                let is_youngest = self.table.labelled.is_none_or(|[first, _]| first == cell.1);
                let counts = has_arrived || !is_youngest;
                tally.add(role, cell, if counts { value } else { 0.0 }, 1.0);
            }
        }
        notes.push(say!(note_seasons_summed, seasons = self.own.len()));
        seasons_in.retain(|_, seasons| seasons.len() < self.own.len());
        let mut sums = tally.sums();
        if !seasons_in.is_empty() {
            sums.retain(|(year, _), _| !seasons_in.contains_key(year));
            let years: Vec<i32> = seasons_in.into_keys().collect();
            notes.push(say!(note_seasons_lacking, years = write_list(&years)));
        }
        sums
    }

    /// The mean over the seasons, weighted by the numbers `caught` or else by F.
    fn over_catch(&self, role: Role, caught: Role, notes: &mut Vec<String>) -> Values {
        let by_catch = self.other(caught);
        let weights = by_catch.or_else(|| self.other(Role::FishingMortality));
        notes.push(match (by_catch, weights) {
            (Some(_), _) => say!(note_seasons_by_catch),
            (None, Some(_)) => say!(note_seasons_by_fishing),
            (None, None) => say!(note_seasons_averaged),
        });
        let mut tally = Tally::default();
        for (season, values) in self.own {
            for (cell, &value) in values {
                let weight = weights.and_then(|weights| weights.get(season)?.get(cell));
                tally.add(role, *cell, value, weight.copied().unwrap_or_default());
            }
        }
        tally.means()
    }

    /// The first season in which any fish is mature, and this table's values in it.
    fn at_spawning(&self) -> Option<(i32, &Values)> {
        let mut maturity = self.other(Role::Maturity).into_iter().flatten();
        let spawning = maturity.find(|(_, values)| values.values().any(|&share| share > 0.0));
        let found = spawning.and_then(|(season, _)| self.own.get_key_value(season));
        let (&season, values) = found.or(self.own.first_key_value())?;
        Some((season, values))
    }

    /// Turns the share of a season's mortality that comes before spawning into that of the year's.
    fn before_spawning(&self, role: Role, mortality: Role, notes: &mut Vec<String>) -> Values {
        let Some((spawning, shares)) = self.at_spawning() else {
            return Values::new();
        };
        notes.push(say!(note_seasons_share, season = spawning));
        let rates = self.other(mortality);
        let mut tally = Tally::default();
        for (season, values) in self.own {
            for cell in values.keys() {
                let share = match season.cmp(&spawning) {
                    std::cmp::Ordering::Less => 1.0,
                    std::cmp::Ordering::Equal => shares[cell],
                    std::cmp::Ordering::Greater => 0.0,
                };
                let rate = rates.and_then(|rates| rates.get(season)?.get(cell));
                tally.add(role, *cell, share, rate.copied().unwrap_or_default());
            }
        }
        tally.means()
    }

    /// The catch weights of the season of spawning, to stand in for stock weights.
    fn as_stock_weights(&self) -> Option<Table> {
        let (season, values) = self.at_spawning().filter(|_| self.own.len() > 1)?;
        let part = say!(import_season_of, part = self.table.part, season);
        Some(Table {
            part: part.trim().into(),
            guesses: vec![Guess {
                role: Role::StockWeight,
                evidence: POSSIBLE,
            }],
            notes: vec![say!(note_catch_weights_for_stock, season)],
            values: values.clone(),
            divisions: BTreeMap::new(),
            ..self.table.clone()
        })
    }
}
