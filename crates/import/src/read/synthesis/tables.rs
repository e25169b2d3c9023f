//! The collapsed model as tables.

use leeway_catalogue::say;
use leeway_scenario::Error;

use super::annual::{AgeClass, Model, Year};
use super::series::{TIME_SERIES, total};
use super::spawning::Spawning;
use crate::role::Role;
use crate::table::{ANY_AGE, ANY_YEAR, Table};

/// The fish that a set of tables is of.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sex {
    Both,
    Females,
    Males,
}

impl Sex {
    fn name_of(self, role: Role) -> String {
        let role = role.name();
        match self {
            Self::Both => role,
            Self::Females => say!(synthesis_of_females, role),
            Self::Males => say!(synthesis_of_males, role),
        }
    }
}

/// Each quantity of an age class. Those of the landings come last.
fn values(class: &AgeClass, spawning: Spawning) -> [(Role, Option<f64>); 8] {
    // Spawning output must be maturity times weight, with maturity at most 1.
    let output = spawning.output(class);
    let weight = class.weight.max(output);
    let maturity = if weight > 0.0 { output / weight } else { 0.0 };
    [
        (Role::Numbers, Some(class.numbers)),
        (Role::FishingMortality, Some(class.fishing)),
        (Role::NaturalMortality, Some(class.natural)),
        (Role::Maturity, Some(maturity)),
        (Role::StockWeight, Some(weight)),
        (Role::CatchWeight, class.catch_weight),
        (Role::LandedShare, Some(class.landed_share)),
        (Role::LandingsWeight, class.landings_weight),
    ]
}

pub(super) fn at_age(
    file: &str,
    model: &Model,
    sex: Sex,
    years: &[Year],
    spawning: Spawning,
) -> Result<Vec<Table>, Error> {
    let has_landings = model.series.has_discards() && !model.catches.are_rates;
    let mut tables = vec![];
    for (role, _) in values(&years[0].classes[0], spawning) {
        let notes = match role {
            Role::LandedShare | Role::LandingsWeight if !has_landings => continue,
            _ if sex == Sex::Males => vec![],
            Role::Maturity => vec![say!(note_synthesis_maturity)],
            Role::FishingMortality => vec![say!(note_synthesis_fleets)],
            Role::LandedShare => vec![say!(note_synthesis_landed)],
            _ => vec![],
        };
        tables.push(Table {
            males: sex == Sex::Males,
            plus: true,
            notes,
            ..Table::certain(file, &sex.name_of(role), role)
        });
    }
    for year in years {
        for (age, class) in model.population.ages.clone().zip(&year.classes) {
            for (table, (_, value)) in tables.iter_mut().zip(values(class, spawning)) {
                table.put(
                    year.year,
                    age as i32,
                    value.filter(|value| value.is_finite()),
                )?;
            }
        }
    }
    Ok(tables)
}

/// The time of spawning, and the report's own totals.
pub(super) fn whole_stock(
    file: &str,
    model: &Model,
    spawning: Spawning,
) -> Result<Vec<Table>, Error> {
    let series = &model.series;
    let mut tables = Vec::from(
        [Role::Ssb, Role::Catch, Role::Landings]
            .map(|role| Table::certain(file, &format!("{TIME_SERIES}, {}", role.name()), role)),
    );
    for &year in &model.population.years {
        tables[0].put(year, ANY_AGE, series.ssb.get(&year).copied())?;
        tables[1].put(year, ANY_AGE, total(&series.dead, year))?;
        tables[2].put(year, ANY_AGE, total(&series.retained, year))?;
    }
    if !series.has_discards() {
        tables.pop();
    }
    for (role, share) in [
        (Role::FBeforeSpawning, spawning.f_before),
        (Role::MBeforeSpawning, spawning.m_before),
    ] {
        let part = say!(synthesis_spawning_time, role = role.name());
        let mut table = Table::certain(file, &part, role);
        table.put(ANY_YEAR, ANY_AGE, Some(share))?;
        tables.push(table);
    }
    Ok(tables)
}
