//! The `.rdat` of ASAP 3. Its matrices have years down and ages across, and its ages start at 1.

use leeway_catalogue::say;
use leeway_scenario::Error;

use super::fleets::{self, Fishing, MOST_FLEETS};
use super::tables::{Matrix, Tables, at, mean, misshapen, sum};
use super::value::{Value, whole};
use crate::facts::{Facts, OwnCurve};
use crate::role::Role;
use crate::table::Table;

const BY_AGE: [(Role, &str); 3] = [
    (Role::Numbers, "N.age"),
    (Role::FishingMortality, "F.age"),
    (Role::NaturalMortality, "M.age"),
];

const CATCH_PARTS: [(Role, &str); 4] = [
    (Role::CatchWeight, "WAA.mats"),
    (Role::LandingsWeight, "WAA.catch"),
    (Role::DiscardWeight, "WAA.discard"),
    (Role::LandedShare, "fleet.FAA"),
];

/// The value of `Freport.wtopt` for a plain mean over the ages.
const UNWEIGHTED: f64 = 1.0;

/// A Beverton-Holt curve of this steepness is a straight line.
const LEAST_STEEPNESS: f64 = 0.2;

pub(super) fn is_run(value: &Value) -> bool {
    ["N.age", "F.age", "WAA.mats"]
        .iter()
        .all(|part| value.get(part).is_some())
}

pub(super) fn read(file: &str, name: &str, run: &Value) -> Result<(Vec<Table>, Facts), Error> {
    let numbers = Matrix::of(run.get("N.age"));
    let first_year = run.number_at("parms$styr").and_then(whole);
    let first_year = first_year.ok_or(misshapen("parms$styr"))?;
    let years: Vec<i32> = (first_year..).take(numbers.rows).collect();
    let Some(&last_year) = years.last() else {
        return Err(misshapen("N.age"));
    };
    let mut tables = Tables::new(file, name, years, (1..).take(numbers.columns).collect())?;
    for (role, part) in BY_AGE {
        let values = shaped(run, part, &tables)?;
        tables.add_by_age(role, part, &|year, age| values.at(year, age));
    }

    let option = |name: &str| run.number_at(&format!("options${name}"));
    let mut facts = Facts {
        fbar_ages: tables.age_range(option("Freport.agemin"), option("Freport.agemax")),
        plus_group: Some(true),
        ssb_is_output: option("isfecund") > Some(0.0),
        // Its benchmarks are all of the last year.
        biology_years: Some([last_year; 2]),
        selectivity_years: Some([last_year; 2]),
        unfished_ssb: run.number_at("SR.parms$SR.S0").filter(|&ssb| ssb > 0.0),
        curve: curve(run),
        ..Facts::default()
    };
    if option("Freport.wtopt").is_some_and(|weighting| weighting != UNWEIGHTED) {
        facts.notes.push(say!(note_asap_weighted_f));
    }
    add_spawning(run, &mut tables, facts.ssb_is_output)?;
    add_catches(run, &mut tables, &mut facts);
    Ok((tables.made, facts))
}

/// A matrix that must have the stock's years and ages.
fn shaped<'a>(run: &'a Value, path: &str, tables: &Tables) -> Result<Matrix<'a>, Error> {
    let matrix = Matrix::of(run.get(path));
    if (matrix.rows, matrix.columns) != (tables.years.len(), tables.ages.len()) {
        return Err(misshapen(path));
    }
    Ok(matrix)
}

fn curve(run: &Value) -> Option<OwnCurve> {
    let steepness = run.number_at("SR.parms$SR.steepness")?;
    let r0 = run.number_at("SR.parms$SR.R0")?;
    let is_valid = steepness > LEAST_STEEPNESS && steepness <= 1.0 && r0 > 0.0;
    is_valid.then_some(OwnCurve::BevertonHolt { steepness, r0 })
}

fn add_spawning(run: &Value, tables: &mut Tables, is_fecundity: bool) -> Result<(), Error> {
    let maturity = shaped(run, "maturity", tables)?;
    if is_fecundity {
        // The table then holds the whole output of a fish, and weights play no part.
        tables.add_by_age(Role::Maturity, "maturity", &|year, age| {
            f64::from(maturity.at(year, age) > 0.0)
        });
        tables.add_by_age(Role::StockWeight, "fecundity", &|year, age| {
            maturity.at(year, age)
        });
    } else {
        let weights = shaped(run, "WAA.mats$WAA.ssb", tables)?;
        tables.add_by_age(Role::Maturity, "maturity", &|year, age| {
            maturity.at(year, age)
        });
        tables.add_by_age(Role::StockWeight, "WAA.ssb", &|year, age| {
            weights.at(year, age)
        });
    }
    let share = run.number_at("options$frac.yr.spawn").unwrap_or(f64::NAN);
    tables.add_by_age(Role::FBeforeSpawning, "frac.yr.spawn (F)", &|_, _| share);
    tables.add_by_age(Role::MBeforeSpawning, "frac.yr.spawn (M)", &|_, _| share);
    let ssb = run.numbers_at("SSB");
    tables.add_by_year(Role::Ssb, "SSB", &|year| at(ssb, year));
    Ok(())
}

/// Each fleet's matrix in a list. They go by order, since ten fleets or more share one name.
fn by_fleet<'a>(run: &'a Value, list: &str, prefix: &str) -> Vec<Matrix<'a>> {
    let mut members = run.get(list).map(Value::members).unwrap_or_default();
    members.retain(|(name, _)| name.starts_with(prefix));
    members.truncate(MOST_FLEETS);
    let matrices = members
        .into_iter()
        .map(|(_, value)| Matrix::of(Some(value)));
    matrices.collect()
}

/// ASAP's "catch" is what is landed, and its discards are those that die.
fn add_catches(run: &Value, tables: &mut Tables, facts: &mut Facts) {
    let landing = by_fleet(run, "fleet.FAA", "FAA.directed.");
    let discarding = by_fleet(run, "fleet.FAA", "FAA.discarded.");
    let landings_weights = by_fleet(run, "WAA.mats", "WAA.catch.fleet");
    let discard_weights = by_fleet(run, "WAA.mats", "WAA.discard.fleet");
    let fleets = landing.len();
    let others = [&discarding, &landings_weights, &discard_weights];
    if fleets > 0 && others.iter().all(|matrices| matrices.len() == fleets) {
        facts.notes.extend(fleets::note(fleets));
        fleets::add_catch_tables(tables, &CATCH_PARTS, fleets, &|fleet, year, age| {
            let landed = landing[fleet].at(year, age);
            let discarded = discarding[fleet].at(year, age);
            let landings_weight = landings_weights[fleet].at(year, age);
            let discard_weight = discard_weights[fleet].at(year, age);
            let mortality = landed + discarded;
            let is_fished = mortality > 0.0;
            Fishing {
                mortality,
                landed_share: if is_fished { landed / mortality } else { 1.0 },
                catch_weight: match is_fished {
                    true => mean([(landings_weight, landed), (discard_weight, discarded)]),
                    false => landings_weight,
                },
                landings_weight,
                discard_weight,
            }
        });
    } else {
        let weights = Matrix::of(run.get("WAA.mats$WAA.catch.all"));
        tables.add_by_age(Role::CatchWeight, "WAA.catch.all", &|year, age| {
            weights.at(year, age)
        });
    }

    // These have fleets down and years across.
    let landings = Matrix::of(run.get("catch.pred"));
    let discards = Matrix::of(run.get("discard.pred"));
    let total = |totals: Matrix, year| sum((0..totals.rows).map(|fleet| totals.at(fleet, year)));
    if landings.columns == tables.years.len() {
        tables.add_by_year(Role::Landings, "catch.pred", &|year| total(landings, year));
        tables.add_by_year(Role::Catch, "catch.pred + discard.pred", &|year| {
            sum([total(landings, year), total(discards, year)])
        });
    }
}
