//! FLR's FLStock, and the classes that extend it.

mod benchmarks;
mod merge;
mod quant;
mod slots;
mod units;

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::tables::{Tables, misshapen};
use super::value::Value;
use crate::facts::Facts;
use crate::role::Role;
use crate::table::Table;
pub(super) use benchmarks::is_holder as holds_benchmarks;
use merge::Cell;
use slots::{Slots, total};

/// Those of an FLQuant: age, year, unit, season, area and iteration.
pub(super) const DIMENSIONS: usize = 6;

type Field = fn(&Cell) -> f64;

const OF_STOCK: [(Role, &str, Field); 7] = [
    (Role::Numbers, "stock.n", |cell| cell.numbers),
    (Role::FishingMortality, "harvest", |cell| {
        cell.fishing_mortality
    }),
    (Role::NaturalMortality, "m", |cell| cell.natural_mortality),
    (Role::Maturity, "mat", |cell| cell.maturity),
    (Role::StockWeight, "stock.wt", |cell| cell.weight),
    (Role::FBeforeSpawning, "harvest.spwn", |cell| {
        cell.f_before_spawning
    }),
    (Role::MBeforeSpawning, "m.spwn", |cell| {
        cell.m_before_spawning
    }),
];

/// A file names only an object's own class, so a subclass is known by its slots.
pub(super) fn is_stock(value: &Value) -> bool {
    ["stock.n", "harvest", "mat"]
        .iter()
        .all(|slot| value.attribute(slot).is_some())
}

/// `beside` are the objects that may hold its reference points.
pub(super) fn read(
    file: &str,
    name: &str,
    stock: &Value,
    beside: &[&Value],
) -> Result<(Vec<Table>, Facts), Error> {
    let (years, ages) = years_and_ages(stock)?;
    let mut tables = Tables::new(file, name, years, ages)?;
    let mut slots = Slots::of(stock)?;
    let mut facts = stated(stock, &tables);
    let iterations = slots.iterations();
    if iterations > 1 {
        facts.notes.push(say!(note_r_iterations, iterations));
    }
    slots.settle_harvest(&mut facts)?;
    if let Some(factor) = units::settle(&mut slots, &mut facts) {
        benchmarks::add(stock, beside, factor, &mut facts);
    }
    add_stock(&slots, &mut tables, &mut facts);
    add_catches(&slots, &mut tables);
    facts.first_forecast_year = first_forecast_year(&slots, &tables.years);
    Ok((tables.made, facts))
}

fn years_and_ages(stock: &Value) -> Result<(Vec<i32>, Vec<i32>), Error> {
    let numbers = stock.attribute("stock.n").ok_or(misshapen("stock.n"))?;
    let years = quant::rising(numbers.labels(1)).ok_or(misshapen("stock.n"))?;
    let dimensions = numbers
        .attribute("dimnames")
        .map(|labels| labels.texts_of("names"));
    let is_by_length = matches!(dimensions, Some([first, ..]) if first.starts_with("len"));
    match quant::rising(numbers.labels(0)) {
        Some(ages) if !is_by_length => Ok((years, ages)),
        _ => Err(ErrorKind::WrongType.at("", say!(read_r_not_by_age))),
    }
}

/// What the slots `name` and `range` say.
fn stated(stock: &Value, tables: &Tables) -> Facts {
    let range = |name: &str| {
        let range = stock.attribute("range")?;
        let index = range.texts_of("names").iter().position(|own| own == name)?;
        range.numbers().get(index).copied()
    };
    let name = stock.texts_of("name").join(" ");
    let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
    let oldest = tables.ages.last().copied().map(f64::from);
    Facts {
        name: (!name.is_empty()).then_some(name),
        fbar_ages: tables.age_range(range("minfbar"), range("maxfbar")),
        // Many stocks with a plus group leave this entry missing, so that settles nothing.
        plus_group: (range("plusgroup") == oldest).then_some(true),
        ..Facts::default()
    }
}

fn add_stock(slots: &Slots, tables: &mut Tables, facts: &mut Facts) {
    let [units, seasons, areas] = slots.numbers.shape();
    if [units, seasons, areas] != [1; 3] {
        facts.is_collapsed = true;
        facts.notes.push(say!(note_r_merged, units, seasons, areas));
    }
    let spawning_seasons = merge::spawning_seasons(slots);
    let spawning = spawning_seasons.first().copied().unwrap_or_default();
    if spawning_seasons.len() > 1 {
        let season = spawning + 1;
        facts.warnings.push(say!(import_r_spawning_seasons, season));
    }
    let ages = tables.ages.len();
    let cells: Vec<Cell> = (0..tables.years.len() * ages)
        .map(|index| merge::cell(slots, index / ages, index % ages, spawning))
        .collect();
    for (role, slot, field) in OF_STOCK {
        tables.add_by_age(role, slot, &|year, age| field(&cells[year * ages + age]));
    }
}

fn add_catches(slots: &Slots, tables: &mut Tables) {
    for (name, removals, numbers, weight) in [
        ("catch", &slots.catch, Role::CatchNumbers, Role::CatchWeight),
        (
            "landings",
            &slots.landings,
            Role::LandedNumbers,
            Role::LandingsWeight,
        ),
        (
            "discards",
            &slots.discards,
            Role::DiscardedNumbers,
            Role::DiscardWeight,
        ),
    ] {
        tables.add_by_age(numbers, &format!("{name}.n"), &|year, age| {
            total(&removals.numbers, year, age)
        });
        tables.add_by_age(weight, &format!("{name}.wt"), &|year, age| {
            removals.weight(year, age)
        });
    }
    for (role, slot, totals) in [
        (Role::Catch, "catch", &slots.total_catch),
        (Role::Landings, "landings", &slots.total_landings),
    ] {
        tables.add_by_year(role, slot, &|year| total(totals, year, 0));
    }
}

/// The year after the last catch. From then on, the biology and the fishing are assumed.
fn first_forecast_year(slots: &Slots, years: &[i32]) -> Option<i32> {
    let has_catch = |&year: &usize| {
        let totals = [&slots.total_catch, &slots.total_landings];
        totals
            .iter()
            .any(|totals| total(totals, year, 0).is_finite())
            || slots.catch.biomass(year).is_finite()
    };
    let last = (0..years.len()).rfind(has_catch)?;
    years.get(last + 1).copied()
}
