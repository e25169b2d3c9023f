//! `inspect` and `import`: a flag for each choice that the page's review offers.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use leeway_catalogue::say;
use leeway_import::{Choices, Curve, NumberUnit, Review, Role, Sources, WeightUnit};
use leeway_scenario::text::{semicolon_list, sentences};
use leeway_scenario::{Error, ErrorKind, Scenario};

use crate::{files, tell};

const CURVES: &[(&str, Curve)] = &[
    ("own", Curve::Own),
    ("beverton-holt", Curve::BevertonHolt),
    ("hockey-stick", Curve::HockeyStick),
    ("ricker", Curve::Ricker),
    ("constant", Curve::Constant),
];
const WEIGHT_UNITS: &[(&str, WeightUnit)] = &[
    ("kilograms", WeightUnit::Kilograms),
    ("grams", WeightUnit::Grams),
];
const NUMBER_UNITS: &[(&str, NumberUnit)] = &[
    ("fish", NumberUnit::Fish),
    ("thousands", NumberUnit::Thousands),
    ("millions", NumberUnit::Millions),
];

/// What `--table` takes for no table at all.
const NO_TABLE: &str = "none";

#[derive(clap::Args)]
pub struct ImportArguments {
    #[arg(value_name = "FILE", required = true, help = say!(cli_files))]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "NAME", help = say!(cli_stock))]
    stock: Option<String>,
    #[arg(long, value_name = "NAME=VALUES", help = say!(cli_set))]
    set: Vec<String>,
    #[arg(long, value_name = "NAME=TABLE", help = say!(cli_table))]
    table: Vec<String>,
    #[arg(long, value_name = "TEXT", help = say!(cli_name))]
    name: Option<String>,
    #[arg(long, value_name = "LEVEL", allow_negative_numbers = true, help = say!(cli_blim))]
    blim: Option<String>,
    #[arg(long, value_name = "LEVEL", allow_negative_numbers = true, help = say!(cli_target))]
    target: Option<String>,
    #[arg(long, value_name = "AGES", help = say!(cli_fbar))]
    fbar: Option<String>,
    #[arg(long, value_name = "YEARS", help = say!(cli_years))]
    years: Option<String>,
    #[arg(long, value_name = "YEARS", help = say!(cli_biology_years))]
    biology_years: Option<String>,
    #[arg(long, value_name = "YEARS", help = say!(cli_selectivity_years))]
    selectivity_years: Option<String>,
    #[arg(long, value_name = "YEARS", help = say!(cli_starts))]
    starts: Option<String>,
    #[arg(long, value_parser = one_of(CURVES), help = say!(cli_curve))]
    curve: Option<Curve>,
    #[arg(long, value_name = "YEARS", help = say!(cli_lag))]
    lag: Option<String>,
    #[arg(long, value_name = "UNIT", value_parser = one_of(WEIGHT_UNITS), help = say!(cli_weight_unit))]
    weight_unit: Option<WeightUnit>,
    #[arg(long, value_name = "UNIT", value_parser = one_of(NUMBER_UNITS), help = say!(cli_number_unit))]
    number_unit: Option<NumberUnit>,
    #[arg(long, value_name = "true|false", help = say!(cli_plus_group))]
    plus_group: Option<bool>,
}

/// Reads one of some words as its value.
fn one_of<T: Copy + Default + Send + Sync>(
    values: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|(word, _)| word)).map(|given| {
        let found = values.iter().find(|(word, _)| *word == given);
        found.map(|&(_, value)| value).unwrap_or_default()
    })
}

impl ImportArguments {
    pub fn review(&self) -> Result<Review, Error> {
        let mut choices = self.choices()?;
        let sources = Sources::read(&files::gather(&self.files)?)?;
        let guessed = sources.review(&choices);
        // With no stock chosen there are no tables to name, and the review says why.
        if self.table.is_empty() || guessed.tables.is_empty() {
            return Ok(guessed);
        }
        for setting in &self.table {
            let (role, name) = role_and_value("--table", setting)?;
            let table = table_called(name, &guessed.tables)
                .map_err(|error| error.kind.at(&format!("--table {setting}"), error.message))?;
            choices.tables.push((role, table));
        }
        Ok(sources.review(&choices))
    }

    /// The scenario. Its warnings are told on the way.
    pub fn scenario(&self) -> Result<Scenario, Error> {
        let review = self.review()?;
        // With no scenario, the warnings are part of the refusal.
        if review.scenario.is_some() {
            for warning in &review.warnings {
                tell(warning);
            }
        }
        let hint = if !review.missing.is_empty() {
            say!(cli_supply_missing)
        } else if review.tables.is_empty() && self.stock.is_none() {
            say!(cli_pick_stock)
        } else {
            String::new()
        };
        review
            .into_scenario()
            .map_err(|fault| Error::new("", sentences([fault, hint])))
    }

    /// All but the choice of tables, which needs their names.
    fn choices(&self) -> Result<Choices, Error> {
        let mut choices = Choices::default();
        for setting in &self.set {
            let (role, values) = role_and_value("--set", setting)?;
            choices.typed.push((role, values.into()));
        }
        choices.stock = self.stock.clone();
        choices.name = self.name.clone();
        choices.blim = self.blim.clone();
        choices.catch_target = self.target.clone();
        choices.fbar_ages = self.fbar.clone();
        choices.biology_years = self.biology_years.clone().or(self.years.clone());
        choices.selectivity_years = self.selectivity_years.clone().or(self.years.clone());
        choices.start_years = self.starts.clone();
        choices.curve = self.curve;
        choices.recruit_lag = self.lag.clone();
        choices.weight_unit = self.weight_unit;
        choices.number_unit = self.number_unit;
        choices.plus_group = self.plus_group;
        Ok(choices)
    }
}

/// The two sides of a setting such as `m=0.2`.
fn role_and_value<'a>(flag: &str, setting: &'a str) -> Result<(Role, &'a str), Error> {
    let (name, value) = setting.split_once('=').unwrap_or_default();
    let Some(role) = Role::named(name) else {
        let kind = ErrorKind::UnknownName {
            name: name.into(),
            nearest: None,
        };
        return Err(kind.at(&format!("{flag} {setting}"), say!(cli_set_names)));
    };
    Ok((role, value))
}

/// The position of the table with this name, or of the only one that has it in its name.
fn table_called(name: &str, tables: &[String]) -> Result<Option<usize>, Error> {
    if name == NO_TABLE {
        return Ok(None);
    }
    if let Some(position) = tables.iter().position(|table| table == name) {
        return Ok(Some(position));
    }
    let mut alike = Vec::from_iter(0..tables.len());
    alike.retain(|&position| tables[position].contains(name));
    match alike[..] {
        [only] => Ok(Some(only)),
        [] => Err(ErrorKind::Missing.at("", say!(cli_no_such_table))),
        _ => {
            let names: Vec<&String> = alike.iter().map(|&position| &tables[position]).collect();
            let message = say!(cli_several_tables, names = semicolon_list(&names));
            Err(ErrorKind::Repeated.at("", message))
        }
    }
}
