//! Fits of SAM, the state-space model of the `stockassessment` package. Like SAM itself, this goes
//! by the positions of years and ages, not by their labels.

use leeway_catalogue::say;
use leeway_core::age::Recruitment;
use leeway_scenario::Error;
use libm::exp;

use super::fleets::{self, Fishing, MOST_FLEETS};
use super::tables::{Matrix, Tables, at, mean, misshapen};
use super::value::{Value, whole};
use crate::facts::{Facts, OwnCurve};
use crate::role::Role;
use crate::table::Table;

// Values of `stockRecruitmentModelCode`.
const RANDOM_WALK: i32 = 0;
const RICKER: i32 = 1;
const BEVERTON_HOLT: i32 = 2;
const CONSTANT: i32 = 3;
const HOCKEY_STICK: i32 = 61;

/// The value of `logNMeanAssumption` by which the curve gives mean recruits, not the median.
const CURVE_IS_MEAN: f64 = 1.0;

/// The value of `fleetTypes` for a fleet that catches fish. Others are surveys, or sums of fleets.
const CATCHING: f64 = 0.0;

const CATCH_PARTS: [(Role, &str); 4] = [
    (Role::CatchWeight, "catchMeanWeight"),
    (Role::LandingsWeight, "landMeanWeight"),
    (Role::DiscardWeight, "disMeanWeight"),
    (Role::LandedShare, "landFrac"),
];

const TOTALS: [(Role, &str); 3] = [
    (Role::Ssb, "logssb"),
    (Role::Catch, "logCatch"),
    (Role::Landings, "logLand"),
];

/// A quantity that SAM either takes as given, or estimates with the data as observations.
struct Biology {
    role: Role,
    data: &'static str,
    /// The setting that is above 0 if it is estimated.
    model: &'static str,
    estimate: &'static str,
    /// From the scale that it is estimated on.
    inverse_link: fn(f64) -> f64,
}

const BIOLOGY: [Biology; 3] = [
    Biology {
        role: Role::NaturalMortality,
        data: "natMor",
        model: "mortalityModel",
        estimate: "logNM",
        inverse_link: exp,
    },
    Biology {
        role: Role::Maturity,
        data: "propMat",
        model: "matureModel",
        estimate: "logitMO",
        inverse_link: logistic,
    },
    Biology {
        role: Role::StockWeight,
        data: "stockMeanWeight",
        model: "stockWeightModel",
        estimate: "logSW",
        inverse_link: exp,
    },
];

const CATCH_WEIGHT: Biology = Biology {
    role: Role::CatchWeight,
    data: "catchMeanWeight",
    model: "catchWeightModel",
    estimate: "logCW",
    inverse_link: exp,
};

fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + exp(-logit))
}

impl Biology {
    /// The values that the fit used, and what brings each to its natural scale.
    fn source<'a>(&self, fit: &'a Value, facts: &mut Facts) -> (Matrix<'a>, fn(f64) -> f64) {
        if fit.number_at(&format!("conf${}", self.model)) > Some(0.0) {
            facts
                .notes
                .push(say!(note_sam_estimated, role = self.role.name()));
            let estimates = fit.get(&format!("pl${}", self.estimate));
            return (Matrix::of(estimates), self.inverse_link);
        }
        (data(fit, self.data), std::convert::identity)
    }
}

fn data<'a>(fit: &'a Value, name: &str) -> Matrix<'a> {
    Matrix::of(fit.get(&format!("data${name}")))
}

pub(super) fn is_fit(value: &Value) -> bool {
    value.is_a("sam") || (value.get("pl$logN").is_some() && value.get("conf$keyLogFsta").is_some())
}

pub(super) fn read(file: &str, name: &str, fit: &Value) -> Result<(Vec<Table>, Facts), Error> {
    let log_numbers = Matrix::of(fit.get("pl$logN"));
    let years = fit.numbers_at("data$years").iter().copied().map(whole);
    let years: Vec<i32> = years.collect::<Option<_>>().unwrap_or_default();
    if years.is_empty() || !years.is_sorted_by(|year, next| year < next) {
        return Err(misshapen("data$years"));
    }
    let age = |path| fit.number_at(path).and_then(whole).ok_or(misshapen(path));
    let ages: Vec<i32> = (age("conf$minAge")?..=age("conf$maxAge")?).collect();
    if (log_numbers.rows, log_numbers.columns) != (ages.len(), years.len()) {
        return Err(misshapen("pl$logN"));
    }

    let mut tables = Tables::new(file, name, years, ages)?;
    let fbar = fit.numbers_at("conf$fbarRange");
    let mut facts = Facts {
        fbar_ages: tables.age_range(fbar.first().copied(), fbar.get(1).copied()),
        plus_group: fit.number_at("conf$maxAgePlusGroup").map(|flag| flag > 0.0),
        ..Facts::default()
    };
    tables.add_by_age(Role::Numbers, "logN", &|year, age| {
        exp(log_numbers.at(age, year))
    });
    for biology in &BIOLOGY {
        let (values, natural) = biology.source(fit, &mut facts);
        tables.add_by_age(biology.role, biology.data, &|year, age| {
            natural(values.at(year, age))
        });
    }
    let shares = data(fit, "propM");
    tables.add_by_age(Role::MBeforeSpawning, "propM", &|year, age| {
        shares.at(year, age)
    });
    add_fishing(fit, &mut tables, &mut facts)?;
    for (role, part) in TOTALS {
        let logarithms = reported(fit, part);
        tables.add_by_year(role, part, &|year| exp(at(&logarithms, year)));
    }
    add_curve(fit, &mut facts);
    if fit
        .number_at("opt$convergence")
        .is_some_and(|code| code != 0.0)
    {
        facts.warnings.push(say!(import_sam_not_converged));
    }
    Ok((tables.made, facts))
}

/// Adds fishing mortality, and the tables that each fleet has its own of.
fn add_fishing(fit: &Value, tables: &mut Tables, facts: &mut Facts) -> Result<(), Error> {
    let keys = Matrix::of(fit.get("conf$keyLogFsta"));
    if keys.columns != tables.ages.len() || keys.rows > MOST_FLEETS {
        return Err(misshapen("conf$keyLogFsta"));
    }
    let states = Matrix::of(fit.get("pl$logF"));
    if states.columns != tables.years.len() {
        return Err(misshapen("pl$logF"));
    }
    let types = fit.numbers_at("data$fleetTypes");
    let mut fleets: Vec<usize> = (0..keys.rows).collect();
    fleets.retain(|&fleet| types.get(fleet).is_none_or(|&kind| kind == CATCHING));
    fleets.retain(|&fleet| (0..keys.columns).any(|age| keys.at(fleet, age) >= 0.0));
    facts.notes.extend(fleets::note(fleets.len()));

    // A key is a row of the states, from 0. A negative one means that the age is not fished.
    let mortality = |fleet: usize, year: usize, age: usize| match keys.at(fleet, age) {
        key if key >= 0.0 => exp(states.at(key as usize, year)),
        _ => 0.0,
    };
    tables.add_by_age(Role::FishingMortality, "logF", &|year, age| {
        fleets
            .iter()
            .map(|&fleet| mortality(fleet, year, age))
            .sum()
    });
    let shares = data(fit, "propF");
    tables.add_by_age(Role::FBeforeSpawning, "propF", &|year, age| {
        let share = |fleet: usize| shares.layer(fleet).at(year, age);
        mean(
            fleets
                .iter()
                .map(|&fleet| (share(fleet), mortality(fleet, year, age))),
        )
    });

    let (catch_weights, natural) = CATCH_WEIGHT.source(fit, facts);
    let landed_shares = data(fit, "landFrac");
    let landings_weights = data(fit, "landMeanWeight");
    let discard_weights = data(fit, "disMeanWeight");
    fleets::add_catch_tables(tables, &CATCH_PARTS, fleets.len(), &|index, year, age| {
        let fleet = fleets[index];
        // Input files mark what is missing with a negative number.
        let given = |values: Matrix| match values.layer(fleet).at(year, age) {
            value if value < 0.0 => f64::NAN,
            value => value,
        };
        Fishing {
            mortality: mortality(fleet, year, age),
            landed_share: given(landed_shares),
            catch_weight: natural(catch_weights.layer(fleet).at(year, age)),
            landings_weight: given(landings_weights),
            discard_weight: given(discard_weights),
        }
    });
    Ok(())
}

/// The entries of the fit's report that have a name, one for each year.
fn reported(fit: &Value, name: &str) -> Vec<f64> {
    let Some(report) = fit.get("sdrep$value") else {
        return vec![];
    };
    let entries = report.texts_of("names").iter().zip(report.numbers());
    entries
        .filter_map(|(own, &value)| (own == name).then_some(value))
        .collect()
}

fn add_curve(fit: &Value, facts: &mut Facts) {
    let Some(code) = fit.number_at("conf$stockRecruitmentModelCode") else {
        return;
    };
    let code = code as i32;
    // Older versions have the two parameters under names of their own.
    let logarithms = ["pl$rec_pars", "pl$rec_loga", "pl$rec_logb"].map(|path| fit.numbers_at(path));
    let mut parameters: Vec<f64> = logarithms.concat().into_iter().map(exp).collect();
    if !parameters.iter().all(|parameter| parameter.is_normal()) {
        parameters.clear();
    }
    let curve = match (code, &parameters[..]) {
        (RICKER, &[alpha, beta]) => Recruitment::Ricker { alpha, beta },
        // SAM's is `a × B / (1 + b × B)`.
        (BEVERTON_HOLT, &[a, b]) => Recruitment::BevertonHolt {
            alpha: 1.0 / a,
            beta: b / a,
        },
        // There is a level for each period, and the last is today's.
        (CONSTANT, &[.., recruits]) => Recruitment::Constant { recruits },
        (HOCKEY_STICK, &[level, breakpoint]) => Recruitment::HockeyStick {
            slope: level / breakpoint,
            breakpoint,
        },
        (RANDOM_WALK, _) => return facts.curve = Some(OwnCurve::Other(say!(curve_random_walk))),
        _ => return facts.curve = Some(OwnCurve::Other(say!(curve_sam_code, code))),
    };
    facts.curve = Some(match fit.number_at("conf$logNMeanAssumption") {
        Some(CURVE_IS_MEAN) => OwnCurve::Mean(curve),
        _ => OwnCurve::Median(curve),
    });
    let key = fit.number_at("conf$keyVarLogN").unwrap_or_default();
    let sigma = exp(at(fit.numbers_at("pl$logSdLogN"), key as usize));
    facts.sigma = sigma.is_finite().then_some(sigma);
}
