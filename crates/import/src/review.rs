//! The review: what was read as what, what is missing, and the scenario that results.

use std::collections::BTreeMap;

use leeway_scenario::Scenario;
use leeway_scenario::text::{capitalised, percent};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use crate::assessment::Assessment;
use crate::assign::{is_unsure, typed_table};
use crate::build::Builder;
use crate::sources::Facts;
use crate::table::{ANY_AGE, ANY_YEAR, Table};
use crate::{Choices, Curve, NumberUnit, Role, Sources, WeightUnit};

/// What an import would do.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Review {
    /// The name of every table that was found.
    pub tables: Vec<String>,
    /// The table for each role.
    pub assignments: Vec<Assignment>,
    /// Files and tables that are not used, each with the reason.
    pub ignored: Vec<String>,
    /// The roles that are needed and have neither a table nor typed values.
    pub missing: Vec<Role>,
    /// Every assumption.
    pub notes: Vec<String>,
    /// Things to check before going on.
    pub warnings: Vec<String>,
    /// What stops a scenario from being made, other than something missing.
    pub fault: Option<String>,
    /// The ages.
    pub ages: Vec<i32>,
    /// The settings in force, guessed or chosen.
    pub settings: Settings,
    /// Each year, if it is dated, and its spawning biomass from the data at age, in the files' own units.
    pub ssb: Vec<(Option<i32>, f64)>,
    /// `[year, tonnes]`: our spawning biomass, then the assessment's own.
    pub ssb_series: [Vec<[f64; 2]>; 2],
    /// `[spawning biomass, recruits]`, in tonnes and thousands.
    pub recruits: Vec<[f64; 2]>,
    /// The curves through those.
    pub fits: Vec<Fit>,
    /// The result.
    #[serde(default, deserialize_with = "scenario")]
    pub scenario: Option<Scenario>,
}

/// Reads it as a file is read, so that the page needs only one reader of scenarios.
fn scenario<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Scenario>, D::Error> {
    Option::deserialize(deserializer)?
        .map(Scenario::from_value)
        .transpose()
        .map_err(serde::de::Error::custom)
}

/// Which table a role has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Assignment {
    /// The role.
    pub role: Role,
    /// The table's position.
    pub table: Option<usize>,
}

/// The settings in force. Lists are written as in [`Choices`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "they are those of `Choices`")]
pub struct Settings {
    pub weight_unit: WeightUnit,
    pub number_unit: NumberUnit,
    pub plus_group: bool,
    pub fbar_ages: String,
    pub biology_years: String,
    pub selectivity_years: String,
    pub start_years: String,
    pub curve: Curve,
}

/// A fitted recruitment curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fit {
    /// Its kind.
    pub curve: Curve,
    /// The standard deviation of the logarithms of recruits about it, if there are any to compare.
    pub spread: Option<f64>,
    /// Points along it.
    pub points: Vec<[f64; 2]>,
}

impl Review {
    /// What `leeway inspect` prints.
    pub fn to_json(&self) -> Value {
        let ssb: BTreeMap<String, f64> = self
            .ssb
            .iter()
            .map(|(year, ssb)| (year.map_or("now".into(), |year| year.to_string()), *ssb))
            .collect();
        let used = self.assignments.iter().filter_map(|assignment| {
            Some((assignment.role.words(), &self.tables[assignment.table?]))
        });
        json!({
            "ages": self.ages,
            "ssb": ssb,
            "missing": self.missing.iter().map(|role| role.words()).collect::<Vec<_>>(),
            "notes": self.fault.iter().chain(&self.warnings).chain(&self.notes).collect::<Vec<_>>(),
            "used": used.collect::<BTreeMap<_, _>>(),
            "ignored": self.ignored,
        })
    }

    /// The scenario, or why there is none.
    pub fn into_scenario(self) -> Result<Scenario, String> {
        let missing: Vec<&str> = self.missing.iter().map(|role| role.words()).collect();
        let missing =
            (!missing.is_empty()).then(|| format!("The files lack: {}.", missing.join("; ")));
        self.scenario.ok_or_else(|| {
            missing
                .into_iter()
                .chain(self.fault)
                .chain(self.warnings)
                .collect::<Vec<_>>()
                .join(" ")
        })
    }
}

impl Sources {
    /// Works out what an import with these choices would do.
    pub fn review(&self, choices: &Choices) -> Review {
        let chosen = self.assign(choices);
        let mut review = Review {
            tables: self.tables.iter().map(Table::name).collect(),
            assignments: Role::ALL
                .map(|role| Assignment {
                    role,
                    table: chosen.get(&role).copied(),
                })
                .into(),
            ignored: self.unused(&chosen),
            ..Review::default()
        };
        review.warnings.extend(
            self.faulty
                .iter()
                .take(20)
                .map(|(name, fault)| format!("{name} could not be read: {fault}.")),
        );
        review.fault = self.assess(choices, &chosen, &mut review).err();
        review
    }

    fn unused(&self, chosen: &BTreeMap<Role, usize>) -> Vec<String> {
        let tables =
            self.tables.iter().enumerate().filter(|(index, table)| {
                !table.males && !chosen.values().any(|used| used == index)
            });
        let why = |table: &Table| match table.guesses.iter().max_by_key(|guess| guess.1) {
            Some((role, _)) if chosen.contains_key(role) => {
                format!("another table was taken as {}", role.words())
            }
            _ => "it was not recognised as a quantity that Leeway needs".into(),
        };
        let files = self
            .ignored
            .iter()
            .map(|(name, why)| format!("{name}: {why}"));
        files
            .chain(tables.map(|(_, table)| format!("{}: {}", table.name(), why(table))))
            .collect()
    }

    /// The facts of the lead table's file, completed from the others.
    fn facts_for(&self, lead: &Table) -> Facts {
        let mut facts = self
            .facts
            .iter()
            .find(|(file, _)| *file == lead.file)
            .map(|(_, facts)| facts.clone())
            .unwrap_or_default();
        facts.fbar_ages = facts
            .fbar_ages
            .or_else(|| self.facts.iter().find_map(|(_, facts)| facts.fbar_ages));
        facts
    }

    fn assess(
        &self,
        choices: &Choices,
        chosen: &BTreeMap<Role, usize>,
        review: &mut Review,
    ) -> Result<(), String> {
        let mut tables: BTreeMap<Role, Table> = chosen
            .iter()
            .map(|(&role, &index)| (role, self.tables[index].clone()))
            .collect();
        let is_typed = |role: &Role| {
            choices
                .typed
                .iter()
                .any(|(other, text)| other == role && !text.trim().is_empty())
        };
        review.missing = Role::ALL
            .into_iter()
            .filter(|role| role.is_needed() && !tables.contains_key(role) && !is_typed(role))
            .collect();
        let lead = tables
            .values()
            .find(|table| !table.ages().is_empty())
            .cloned();
        let Some(lead) = lead else {
            return Err(
                "None of the tables was recognised as data at age: say which is which.".into(),
            );
        };
        review.ages = lead.ages();
        if let Some(gap) = review.ages.windows(2).find(|pair| pair[0] + 1 != pair[1]) {
            return Err(format!(
                "{} has no values at age {}.",
                lead.name(),
                gap[0] + 1
            ));
        }
        if let Some(age) = lead
            .labelled
            .into_iter()
            .flatten()
            .find(|age| !review.ages.contains(age))
        {
            review.ages.clear();
            return Err(format!(
                "{} has no value at age {age}: fill it in, or remove that age.",
                lead.name()
            ));
        }
        for (&role, table) in &tables {
            review.notes.extend(
                table
                    .notes
                    .iter()
                    .map(|note| format!("{}: {note}", table.name())),
            );
            if is_unsure(table, role) && !choices.tables.iter().any(|(other, _)| *other == role) {
                review.warnings.push(format!(
                    "{} was taken as {} by its type code alone, which is unreliable: please check.",
                    table.name(),
                    role.words()
                ));
            }
        }
        for (role, text) in choices
            .typed
            .iter()
            .filter(|(_, text)| !text.trim().is_empty())
        {
            tables.insert(
                *role,
                typed_table(text, &review.ages)
                    .map_err(|fault| format!("{}: {fault}.", capitalised(role.words())))?,
            );
        }
        let mut males = tables.clone();
        males.retain(|role, _| role.is_by_age());
        let own_males = self
            .tables
            .iter()
            .filter(|table| table.males && table.file == lead.file);
        let has_males = own_males.clone().count() > 0;
        males.extend(
            own_males
                .filter_map(|table| Some((table.guesses.first()?.0, table.clone())))
                .filter(|(role, _)| !is_typed(role) || *role == Role::Maturity),
        );

        let stock = Assessment::new(review.ages.clone(), tables, &mut review.notes)?;
        let males = has_males
            .then(|| Assessment::new(review.ages.clone(), males, &mut vec![]))
            .transpose()?;
        let years = stock.complete_years(Role::Numbers);
        review.ssb = years
            .iter()
            .filter_map(|&year| {
                Some((
                    Some(year).filter(|&year| year != ANY_YEAR),
                    stock.ssb(year)?,
                ))
            })
            .collect();
        let mut builder = Builder::new(
            &stock,
            males.as_ref(),
            self.facts_for(&lead),
            choices,
            review,
        );
        builder.compare_ssb();
        let outcome = if builder.review.missing.is_empty() {
            builder.build(&lead)
        } else {
            Ok(())
        };
        review.notes.extend(stock.fillings());
        outcome
    }
}

impl Builder<'_> {
    /// Sets our spawning biomass beside the assessment's own, and warns if they differ.
    fn compare_ssb(&mut self) {
        let (tonnes, own) = (self.tonnes(), self.stock.table(Role::Ssb));
        let dated = || {
            self.review
                .ssb
                .iter()
                .filter_map(|&(year, ssb)| Some((year?, ssb * tonnes)))
        };
        let theirs = |year: i32| own?.get(year, ANY_AGE).filter(|ssb| *ssb > 0.0);
        let gaps =
            dated().filter_map(|(year, ssb)| Some((year, (ssb / theirs(year)? - 1.0).abs())));
        let worst = gaps.max_by(|a, b| a.1.total_cmp(&b.1));
        let series = [
            dated().map(|(year, ssb)| [year.into(), ssb]).collect(),
            dated()
                .filter_map(|(year, _)| Some([year.into(), theirs(year)?]))
                .collect(),
        ];
        self.review.ssb_series = series;
        match worst {
            Some((year, gap)) if gap > 0.02 => self.review.warnings.push(format!(
                "Our spawning biomass differs from the assessment's own by up to {}, in {year}. Check the units, the tables, and the mortality before spawning.",
                percent(gap)
            )),
            Some(_) => self.review.notes.push("Our spawning biomass is within 2% of the assessment's own in every year.".into()),
            None => {}
        }
    }
}
