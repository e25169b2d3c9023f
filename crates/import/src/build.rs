//! From an assessment to a scenario: units, averages, recruitment, starts and first thresholds.

use leeway_scenario::Scenario;
use leeway_scenario::text::{floor_to, round_to, shortened};
use serde_json::{Value, json};

use crate::assessment::Assessment;
use crate::choices::{read_list, write_list};
use crate::review::Review;
use crate::role::words;
use crate::sources::Facts;
use crate::table::{ANY_AGE, ANY_YEAR, Table};
use crate::{Choices, NumberUnit, Role, WeightUnit};

pub(crate) struct Builder<'a> {
    pub stock: &'a Assessment,
    pub males: Option<&'a Assessment>,
    pub facts: Facts,
    pub choices: &'a Choices,
    pub review: &'a mut Review,
}

fn rounded(values: impl IntoIterator<Item = f64>) -> Vec<f64> {
    values.into_iter().map(|value| round_to(value, 7)).collect()
}

fn heaviest(stock: &Assessment, role: Role) -> Option<f64> {
    stock.table(role)?.values.values().copied().reduce(f64::max)
}

impl<'a> Builder<'a> {
    /// Settles the units.
    pub fn new(
        stock: &'a Assessment,
        males: Option<&'a Assessment>,
        facts: Facts,
        choices: &'a Choices,
        review: &'a mut Review,
    ) -> Self {
        let says = |role, units: &[&str]| {
            stock.table(role).is_some_and(|table| {
                words(&table.words)
                    .iter()
                    .any(|word| units.contains(&word.as_str()))
            })
        };
        let (weight_unit, why) = match () {
            () if facts.units_are_known || says(Role::StockWeight, &["kg", "kilograms"]) => {
                (WeightUnit::Kilograms, "as the files say")
            }
            () if says(
                Role::StockWeight,
                &["g", "gr", "grams", "gramos", "grammes"],
            ) =>
            {
                (WeightUnit::Grams, "as the files say")
            }
            () if heaviest(stock, Role::StockWeight) > Some(70.0) => {
                (WeightUnit::Grams, "a guess, since some are above 70")
            }
            () => (WeightUnit::Kilograms, "a guess, since none is above 70"),
        };
        let in_millions = says(Role::Numbers, &["millions", "millones", "million"]);
        let settings = &mut review.settings;
        settings.weight_unit = choices.weight_unit.unwrap_or(weight_unit);
        settings.number_unit = choices.number_unit.unwrap_or(if in_millions {
            NumberUnit::Millions
        } else {
            NumberUnit::Thousands
        });
        settings.plus_group = choices.plus_group.unwrap_or(true);
        let is_stated = in_millions
            || facts.units_are_known
            || says(
                Role::Numbers,
                &["thousands", "miles", "milliers", "1000", "000"],
            );
        let reason = |is_chosen: bool, guess| if is_chosen { "as chosen" } else { guess };
        let weights = format!(
            "{:?} ({})",
            settings.weight_unit,
            reason(choices.weight_unit.is_some(), why)
        );
        let numbers = format!(
            "{:?} ({})",
            settings.number_unit,
            reason(
                choices.number_unit.is_some(),
                if is_stated {
                    "as the files say"
                } else {
                    "the custom"
                }
            )
        );
        review.notes.push(format!(
            "Weights are taken to be in {} and numbers in {}.",
            weights.to_lowercase(),
            numbers.to_lowercase()
        ));
        Self {
            stock,
            males,
            facts,
            choices,
            review,
        }
    }

    fn kilograms(&self) -> f64 {
        if self.review.settings.weight_unit == WeightUnit::Grams {
            1e-3
        } else {
            1.0
        }
    }

    pub fn thousands(&self) -> f64 {
        [1e-3, 1.0, 1e3][self.review.settings.number_unit as usize]
    }

    /// Tonnes in one unit of the files' biomass.
    pub fn tonnes(&self) -> f64 {
        self.kilograms() * self.thousands()
    }

    /// The table that gives catch weights, and the kilograms in its unit, which may not be that of the stock weights.
    fn catch_weights(&self) -> (Role, f64) {
        match heaviest(self.stock, Role::CatchWeight)
            .zip(heaviest(self.stock, Role::StockWeight))
            .map(|(catch, stock)| catch / stock)
        {
            None => (Role::StockWeight, self.kilograms()),
            Some(_) if self.facts.units_are_known => (Role::CatchWeight, self.kilograms()),
            Some(ratio) => (
                Role::CatchWeight,
                self.kilograms()
                    * if ratio > 100.0 {
                        1e-3
                    } else if ratio < 0.01 {
                        1e3
                    } else {
                        1.0
                    },
            ),
        }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.review.notes.push(note.into());
    }

    /// The years that were chosen or else the last three, from those that have data.
    fn years(chosen: Option<&String>, with_data: &[i32], what: &str) -> Result<Vec<i32>, String> {
        match chosen.filter(|text| !text.trim().is_empty() && with_data != [ANY_YEAR]) {
            Some(text) => read_list(text, with_data, what),
            None => Ok(with_data[with_data.len().saturating_sub(3)..].to_vec()),
        }
    }

    pub fn build(&mut self, lead: &Table) -> Result<(), String> {
        let (stock, choices) = (self.stock, self.choices);
        let dated = [Role::StockWeight, Role::Maturity, Role::NaturalMortality]
            .map(|role| stock.years(role));
        let with_data = dated
            .iter()
            .find(|years| **years != [ANY_YEAR])
            .unwrap_or(&dated[0]);
        let biology_years = Self::years(
            choices.biology_years.as_ref(),
            with_data,
            "The years for biology",
        )?;
        let fished = Some(stock.fished_years()).filter(|years| !years.is_empty());
        let fished =
            fished.ok_or("Fishing mortality is zero throughout, so it shows no selectivity: type one in its place.")?;
        let selectivity_years = Self::years(
            choices.selectivity_years.as_ref(),
            &fished,
            "The years for selectivity",
        )?;
        let fishing = stock.mean(Role::FishingMortality, &selectivity_years)?;
        let fbar_ages = self.fbar_ages(&fishing)?;
        let positions =
            (fbar_ages[0] - stock.ages[0]) as usize..=(fbar_ages[1] - stock.ages[0]) as usize;
        let fbar = |fishing: &[f64]| {
            fishing[positions.clone()].iter().sum::<f64>() / positions.clone().count() as f64
        };
        if fbar(&fishing) <= 0.0 {
            return Err(
                "There is no fishing at the ages of mean fishing mortality: choose others.".into(),
            );
        }
        let settings = &mut self.review.settings;
        (settings.biology_years, settings.selectivity_years) =
            (write_list(&biology_years), write_list(&selectivity_years));
        self.note_assumptions(lead);

        let mut stocks = vec![];
        for (name, sex) in [
            (
                if self.males.is_some() {
                    "females"
                } else {
                    "the stock"
                },
                Some(stock),
            ),
            ("males", self.males),
        ] {
            let Some(sex) = sex else { continue };
            let mean = |role, scale: f64| {
                Ok::<_, String>(rounded(
                    sex.mean(role, &biology_years)?
                        .iter()
                        .map(|value| value * scale),
                ))
            };
            let share = |role| {
                sex.table(role)
                    .and_then(|_| sex.mean(role, &biology_years).ok())
                    .map_or(0.0, |shares| round_to(shares[shares.len() - 1], 7))
            };
            let (catch_weights, catch_scale) = self.catch_weights();
            stocks.push(json!({
                "name": name, "plus_group": self.review.settings.plus_group, "first_age": sex.ages[0], "fbar_ages": fbar_ages,
                "weight": mean(Role::StockWeight, self.kilograms())?, "catch_weight": mean(catch_weights, catch_scale)?,
                "natural_mortality": mean(Role::NaturalMortality, 1.0)?, "maturity": mean(Role::Maturity, 1.0)?,
                "exploitation": rounded(sex.mean(Role::FishingMortality, &selectivity_years)?.iter().map(|f| f / fbar(&fishing))),
                "f_before_spawning": share(Role::FBeforeSpawning), "m_before_spawning": share(Role::MBeforeSpawning),
                "spawners": (name == "males").then_some("females"), "recruitment": {"kind": "constant", "recruits": 1},
            }));
        }
        let heaviest_year = fished
            .iter()
            .filter_map(|&year| stock.mean(Role::FishingMortality, &[year]).ok())
            .map(|f| fbar(&f))
            .fold(0.5, f64::max);
        let starts = self.starts()?;
        let ssb_unit = if self.facts.ssb_is_output {
            "output units"
        } else {
            "t"
        };
        let scenario = json!({
            "version": 1,
            "title": format!("Imported from {}", shortened(lead.file.rsplit(['/', '\\']).next().unwrap_or_default(), 80)),
            "model": {"kind": "age-structured", "effort": {"min": 0, "max": round_to(2.0 * heaviest_year, 2)}, "stocks": stocks},
            "view": {"start": starts.len() - 1},
            "starts": starts,
            "question": {"kind": "frontier"},
            "units": {"ssb": ssb_unit, "yield": "t", "biomass": ssb_unit, "weight": "kg", "numbers": "thousands"},
            "observed": self.observed(),
        });
        let unfit =
            |error: leeway_scenario::Error| format!("The files do not make a valid model. {error}");
        let mut scenario = Scenario::from_value(scenario).map_err(unfit)?;
        self.set_recruitment(&mut scenario)?;
        set_thresholds(&mut scenario);
        scenario.notes = shortened(
            &format!("{}.\n{}", scenario.title, self.review.notes.join("\n")),
            6_000,
        );
        scenario.check().map_err(unfit)?;
        self.review.scenario = Some(scenario);
        Ok(())
    }

    fn fbar_ages(&mut self, fishing: &[f64]) -> Result<[i32; 2], String> {
        let ages = &self.stock.ages;
        let stated = self
            .facts
            .fbar_ages
            .filter(|[from, to]| from <= to && ages.contains(from) && ages.contains(to));
        let (listed, why) = match (
            self.choices
                .fbar_ages
                .as_ref()
                .filter(|text| !text.trim().is_empty()),
            stated,
        ) {
            (Some(text), _) => (
                read_list(text, ages, "The ages of mean fishing mortality")?,
                "as chosen",
            ),
            (None, Some(stated)) => (stated.into(), "as the files say"),
            (None, None) => {
                let half = 0.5 * fishing.iter().copied().fold(0.0, f64::max);
                (
                    ages.iter()
                        .zip(fishing)
                        .filter(|(_, f)| **f >= half)
                        .map(|(age, _)| *age)
                        .collect(),
                    "a guess: those with at least half the greatest F",
                )
            }
        };
        let range = [listed[0], listed[listed.len() - 1]];
        self.review.settings.fbar_ages = write_list(&(range[0]..=range[1]).collect::<Vec<_>>());
        self.note(format!(
            "Effort is the mean fishing mortality at ages {} ({why}).",
            self.review.settings.fbar_ages
        ));
        Ok(range)
    }

    fn note_assumptions(&mut self, lead: &Table) {
        let (stock, settings) = (self.stock, self.review.settings.clone());
        for (what, years) in [
            (
                "Weights, maturity and natural mortality are",
                &settings.biology_years,
            ),
            ("Selectivity is", &settings.selectivity_years),
        ] {
            if !years.is_empty() {
                self.note(format!(
                    "{what} averaged over {years}, and then held fixed."
                ));
            }
        }
        let oldest = stock.ages[stock.ages.len() - 1];
        self.note(match (settings.plus_group, lead.plus) {
            (true, true) => format!("Age {oldest} is a plus group, as the files say."),
            (true, false) => {
                format!("Age {oldest} is taken to be a plus group; the files do not say.")
            }
            (false, _) => format!("Fish die after age {oldest}: there is no plus group."),
        });
        match self.catch_weights() {
            (Role::StockWeight, _) => {
                self.note("There are no catch weights, so the stock weights are used for the catch.")
            }
            (_, scale) if scale != self.kilograms() => self
                .note("Catch weights are about a thousand times off the stock weights, and were converted to match."),
            _ => {}
        }
        for role in [Role::FBeforeSpawning, Role::MBeforeSpawning] {
            let values = stock.table(role).map(|table| {
                table
                    .values
                    .values()
                    .map(|value| value.to_bits())
                    .collect::<std::collections::BTreeSet<_>>()
            });
            match values.map(|values| values.len()) {
                None => self.note(format!(
                    "The {} is not given, and is taken to be 0. If spawning is later in the year, SSB is overstated.",
                    role.words()
                )),
                Some(2..) => self
                    .note(format!("The {} varies; the scenario has one value, that of the oldest age.", role.words())),
                _ => {}
            }
        }
        if self.facts.ssb_is_output {
            self.note("Spawning output is not in tonnes, so the stock weights, and the total stock, are in its units too. The catch is in tonnes.");
        }
        if stock.ages[0] != 1 {
            let first = stock.ages[0];
            self.note(format!(
                "The first age is {first}. Curves are fitted with a lag of {first} years, but in the model recruits enter the first age one \
                 year after spawning. Equilibria are the same; the way to them is a little {}.",
                if first == 0 { "slower" } else { "quicker" }
            ));
        }
    }

    fn starts(&mut self) -> Result<Vec<Value>, String> {
        let complete = self.stock.complete_years(Role::Numbers);
        let last = *complete.last().ok_or("No year has numbers at every age.")?;
        let years = match self
            .choices
            .start_years
            .as_ref()
            .filter(|text| !text.trim().is_empty() && last != ANY_YEAR)
        {
            Some(text) => read_list(text, &complete, "The years of the starts")?,
            None => {
                let lowest = self
                    .review
                    .ssb
                    .iter()
                    .min_by(|a, b| a.1.total_cmp(&b.1))
                    .and_then(|(year, _)| *year);
                complete
                    .iter()
                    .copied()
                    .filter(|&year| year == complete[0] || year == last || Some(year) == lowest)
                    .collect()
            }
        };
        self.review.settings.start_years = write_list(&years);
        let start = |&year: &i32| {
            let sexes = [self.stock]
                .into_iter()
                .chain(self.males)
                .map(|sex| sex.mean(Role::Numbers, &[year]))
                .collect::<Result<Vec<_>, _>>()?;
            let label = if year == ANY_YEAR {
                "now".into()
            } else {
                year.to_string()
            };
            Ok(
                json!({"label": label, "state": rounded(sexes.concat().iter().map(|number| number * self.thousands()))}),
            )
        };
        years.iter().map(start).collect()
    }

    fn observed(&self) -> Option<Value> {
        let years: Vec<i32> = self
            .review
            .ssb
            .iter()
            .map(|(year, _)| *year)
            .collect::<Option<_>>()
            .filter(|years: &Vec<i32>| years.len() > 1)?;
        let (weights, kilograms) = self.catch_weights();
        let implied = |year: i32| {
            [self.stock]
                .into_iter()
                .chain(self.males)
                .map(|sex| sex.catch(year, weights))
                .sum::<Option<f64>>()
        };
        let catch = |&year: &i32| match self.stock.table(Role::Catch) {
            Some(table) => table.get(year, ANY_AGE),
            None => implied(year).map(|catch| catch * kilograms * self.thousands()),
        };
        let catches: Vec<_> = years
            .iter()
            .map(catch)
            .map(|catch| catch.map(|catch| round_to(catch, 5)))
            .collect();
        let ssb: Vec<_> = self
            .review
            .ssb
            .iter()
            .map(|(_, ssb)| round_to(ssb * self.tonnes(), 5))
            .collect();
        let source = if self.stock.table(Role::Catch).is_some() {
            "catches as the files give them"
        } else {
            "catches implied by its numbers and fishing mortality"
        };
        Some(
            json!({"source": format!("Spawning stock from the assessment's estimates at age; {source}."), "years": years, "series": {"ssb": ssb, "yield": catches}}),
        )
    }
}

/// A target to start from: a little below today's spawning stock or that at MSY, and half of MSY.
fn set_thresholds(scenario: &mut Scenario) {
    let Some((fishery, start)) = scenario
        .age_model()
        .and_then(|model| model.fishery().ok())
        .zip(scenario.chosen_start())
    else {
        return;
    };
    let today = fishery.measure(leeway_core::age::Measure::Ssb, &start.state, 0.0);
    let (ssb, catch) = fishery
        .msy()
        .map_or((today, 0.0), |msy| (today.min(msy.ssb), msy.catch));
    scenario.thresholds = [
        ("ssb".into(), floor_to(0.7 * ssb, 2)),
        ("yield".into(), floor_to(0.5 * catch, 2)),
    ]
    .into();
}
