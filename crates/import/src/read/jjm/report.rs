//! A report's tables and reference points.

use std::collections::BTreeMap;

use leeway_catalogue::say;
use leeway_scenario::text::percent;
use leeway_scenario::{Error, ErrorKind};

use super::blocks::{Blocks, Matrix};
use super::recruitment::{first_age, read_curve};
use crate::facts::Facts;
use crate::limits;
use crate::names::stem;
use crate::read::content::{Content, Stock};
use crate::read::file::File;
use crate::read::solve::{is_near, least_enough};
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// A report has all of these. They come early, so that one that is cut off is still recognised.
const SIGNATURE: [&str; 2] = ["Yr", "TotF"];

/// A time of spawning is the report's if it gives every year's spawning biomass within this share.
const AGREEMENT: f64 = 0.005;

/// The share of the year is found to the nearest hundredth of a month.
const SHARE_STEP: f64 = 1.0 / 1200.0;

/// The model is used for large fisheries, so catches that never pass this may be in thousands of
/// tonnes.
const SMALL_CATCH: f64 = 10_000.0;

const MOST_FLEETS: usize = 100;

pub(in crate::read) fn read(file: &File) -> Option<Content> {
    let text = file.text();
    if !text.contains('$') {
        return None;
    }
    let blocks = Blocks::new(text);
    if !SIGNATURE.iter().all(|name| blocks.has(name)) {
        return None;
    }
    let mut facts = Facts::default();
    let reading = read_report(file.name, &blocks, &mut facts).into();
    Some(Content::Stocks(vec![Stock {
        name: stem(file.name).into(),
        reading,
        facts,
    }]))
}

/// The quantities by year and age.
struct AtAge {
    years: Vec<i32>,
    numbers: Matrix,
    fishing: Matrix,
    natural: Matrix,
    maturity: Matrix,
    weight: Matrix,
}

impl AtAge {
    fn read(blocks: &Blocks) -> Result<Self, Error> {
        let dated = blocks.needed("N")?;
        let years: Vec<i32> = dated.iter().map(|row| row[0] as i32).collect();
        let ages = dated[0].len() - 1;
        for (things, found, most) in [
            ("ages", ages, limits::AGES),
            ("years", years.len(), limits::YEARS),
        ] {
            if found > most {
                let message = say!(read_spans, things, found, most);
                return Err(ErrorKind::too_large(found, most).at("", message));
            }
        }
        Ok(Self {
            numbers: blocks.by_year("N", &years, ages)?,
            fishing: blocks.by_year("TotF", &years, ages)?,
            natural: blocks.by_year("M", &years, ages)?,
            maturity: blocks.by_year("mature_a", &years, ages)?,
            weight: blocks.by_year("wt_a_pop", &years, ages)?,
            years,
        })
    }

    fn ages(&self) -> usize {
        self.numbers[0].len()
    }

    /// The spawning biomass in the year of a row, if it is counted after a share of the year.
    fn ssb(&self, row: usize, share: f64) -> f64 {
        let mut ssb = 0.0;
        for age in 0..self.ages() {
            let mortality = self.fishing[row][age] + self.natural[row][age];
            let spawners = self.numbers[row][age] * self.maturity[row][age];
            ssb += spawners * self.weight[row][age] * libm::exp(-share * mortality);
        }
        ssb
    }

    /// The share of the year before spawning that gives the report's own spawning biomass.
    fn spawning_time(&self, own: &BTreeMap<i32, f64>) -> Option<f64> {
        let rows = self.years.iter().enumerate();
        let own: Vec<(usize, f64)> = rows
            .filter_map(|(row, year)| Some((row, *own.get(year)?)))
            .collect();
        let share = least_enough(1.0, |share| {
            let excesses = own.iter().map(|&(row, ssb)| self.ssb(row, share) - ssb);
            excesses.sum::<f64>() <= 0.0
        });
        let agrees = own
            .iter()
            .all(|&(row, ssb)| is_near(self.ssb(row, share), ssb, AGREEMENT));
        (agrees && !own.is_empty()).then(|| (share / SHARE_STEP).round() * SHARE_STEP)
    }

    /// The fleets' weights, each counted by its fishing.
    fn catch_weight(&self, blocks: &Blocks, fleets: &[u16]) -> Result<Matrix, Error> {
        let ages = self.ages();
        let mut means = vec![vec![0.0; ages]; self.years.len()];
        let mut totals = means.clone();
        for fleet in fleets {
            let fishing = blocks.by_year(&format!("F_age_{fleet}"), &self.years, ages)?;
            let weight = blocks.by_year(&format!("wt_fsh_{fleet}"), &self.years, ages)?;
            for row in 0..self.years.len() {
                for age in 0..ages {
                    // Where no fleet fishes, all count alike.
                    let rate = fishing[row][age].max(f64::EPSILON);
                    totals[row][age] += rate;
                    means[row][age] +=
                        (weight[row][age] - means[row][age]) * rate / totals[row][age];
                }
            }
        }
        Ok(means)
    }
}

fn read_report(file: &str, blocks: &Blocks, facts: &mut Facts) -> Result<Vec<Table>, Error> {
    let at_age = AtAge::read(blocks)?;
    let years = &at_age.years;
    let mut ssb = BTreeMap::new();
    for row in blocks.needed("SSB")? {
        ssb.extend(row.get(1).map(|&value| (row[0] as i32, value)));
    }
    let first_age = first_age(blocks, &ssb).unwrap_or_else(|| {
        facts.warnings.push(say!(jjm_first_age_unknown));
        1
    });
    let fleets = blocks.numbered("F_age_");
    if fleets.len() > MOST_FLEETS {
        let kind = ErrorKind::too_large(fleets.len(), MOST_FLEETS);
        return Err(kind.at("", say!(jjm_fleets, most = MOST_FLEETS)));
    }
    let catch_weight = at_age.catch_weight(blocks, &fleets)?;

    let mut tables = vec![];
    for (role, block, matrix) in [
        (Role::Numbers, "N", &at_age.numbers),
        (Role::FishingMortality, "TotF", &at_age.fishing),
        (Role::NaturalMortality, "M", &at_age.natural),
        (Role::Maturity, "mature_a", &at_age.maturity),
        (Role::StockWeight, "wt_a_pop", &at_age.weight),
        (Role::CatchWeight, "wt_fsh", &catch_weight),
    ] {
        if role == Role::CatchWeight && fleets.is_empty() {
            continue;
        }
        let mut table = Table::certain(file, block, role);
        table.plus = true;
        for (&year, row) in years.iter().zip(matrix) {
            for (age, &value) in (first_age..).zip(row) {
                table.put(year, age, Some(value))?;
            }
        }
        tables.push(table);
    }
    tables.extend(totals(file, blocks, years, &ssb, facts)?);

    if let Some(share) = at_age.spawning_time(&ssb) {
        facts
            .notes
            .push(say!(note_spawning_time_found, share = percent(share)));
        for role in [Role::FBeforeSpawning, Role::MBeforeSpawning] {
            let part = say!(synthesis_spawning_time, role = role.name());
            let mut table = Table::certain(file, &part, role);
            table.put(ANY_YEAR, ANY_AGE, Some(share))?;
            tables.push(table);
        }
    } else {
        facts.warnings.push(say!(jjm_spawning_time_unknown));
    }
    if fleets.len() > 1 {
        facts.notes.push(say!(note_synthesis_fleets));
    }
    facts.plus_group = Some(true);
    // The model's F is the mean over all ages.
    facts.fbar_ages = Some([first_age, first_age + at_age.ages() as i32 - 1]);
    read_curve(blocks, facts);
    read_reference_points(blocks, years, facts);
    Ok(tables)
}

/// The model's own spawning biomass, and its catch over all fleets.
fn totals(
    file: &str,
    blocks: &Blocks,
    years: &[i32],
    own_ssb: &BTreeMap<i32, f64>,
    facts: &mut Facts,
) -> Result<[Table; 2], Error> {
    let mut ssb = Table::certain(file, "SSB", Role::Ssb);
    for &year in years {
        ssb.put(year, ANY_AGE, own_ssb.get(&year).copied())?;
    }
    let mut catch = Table::certain(file, "Pred_catch", Role::Catch);
    for fleet in blocks.numbered("Pred_catch_").into_iter().take(MOST_FLEETS) {
        let catches = blocks.needed(&format!("Pred_catch_{fleet}"))?.concat();
        for (&year, value) in years.iter().zip(catches) {
            *catch.values.entry((year, ANY_AGE)).or_default() += value;
        }
    }
    if catch.values.values().all(|catch| *catch < SMALL_CATCH) {
        facts.warnings.push(say!(jjm_units));
    }
    Ok([ssb, catch])
}

/// Those of the last year, which use that year's biology and fishing.
fn read_reference_points(blocks: &Blocks, years: &[i32], facts: &mut Facts) {
    let rows = blocks.optional("msy_mt");
    // The columns have no names, so their order is checked by the ratio among them.
    if let Some(
        &[
            year,
            _,
            _,
            _,
            _,
            _,
            _,
            msy,
            depletion,
            msy_ssb,
            unfished,
            ..,
        ],
    ) = rows.last().map(Vec::as_slice)
        && years.contains(&(year as i32))
        && msy > 0.0
        && is_near(msy_ssb / unfished, depletion, AGREEMENT)
    {
        facts.msy = Some(msy);
        facts.msy_ssb = Some(msy_ssb);
        facts.unfished_ssb = Some(unfished);
        facts.biology_years = Some([year as i32; 2]);
        facts.selectivity_years = facts.biology_years;
    }
}
