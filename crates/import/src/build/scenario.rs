//! The scenario itself: its stocks, effort, starts and first thresholds.

use leeway_catalogue::say;
use leeway_core::age::Measure;
use leeway_scenario::text::{floor_to, round_to, shortened};
use leeway_scenario::{Error, ErrorKind, Scenario};
use serde_json::{Value, json};

use super::builder::Builder;
use crate::assessment::Assessment;
use crate::lists::{read_list, typed, write_list};
use crate::names::file_name;
use crate::role::Role;
use crate::table::{ANY_YEAR, Table};

/// Biology and selectivity are averaged over so many of the last years, as is usual in ICES's
/// forecasts.
const RECENT_YEARS: usize = 3;

/// The digits kept of the data, and of a number that is only a place to start from.
const DIGITS: usize = 7;
const ROUND_DIGITS: usize = 2;

/// The greatest effort is twice that of the heaviest year, which counts as at least this.
const LEAST_HEAVIEST_F: f64 = 0.5;

/// The ages of mean fishing mortality are guessed as those with at least this share of the
/// greatest.
const FULLY_FISHED: f64 = 0.5;

/// The first target, as shares of the spawning stock today or at MSY, and of MSY.
const FIRST_SSB: f64 = 0.7;
const FIRST_CATCH: f64 = 0.5;

/// The most characters of the file's name in the title, and of the notes.
const LONGEST_FILE_NAME: usize = 80;
const LONGEST_NOTES: usize = 6_000;

/// How the yearly data are averaged into one model.
struct Averaging {
    biology_years: Vec<i32>,
    selectivity_years: Vec<i32>,
    fbar_ages: [i32; 2],
    /// The mean fishing mortality in the years of selectivity, which is one unit of effort.
    fbar: f64,
}

impl Builder<'_> {
    /// Puts the scenario in the review. `lead` is the table that set the ages.
    pub fn build(&mut self, lead: &Table) -> Result<(), Error> {
        let averaging = self.averaging()?;
        self.note_assumptions(lead);
        let mut stocks = vec![];
        match self.males {
            None => {
                stocks.push(self.sex(self.stock, &say!(import_stock_name), None, &averaging)?)
            }
            Some(males) => {
                let females = say!(import_females);
                stocks.push(self.sex(self.stock, &females, None, &averaging)?);
                stocks.push(self.sex(males, &say!(import_males), Some(&females), &averaging)?);
            }
        }
        let most_effort = self.most_effort(averaging.fbar_ages);
        let starts = self.starts()?;
        let ssb_unit = if self.facts.ssb_is_output {
            say!(unit_output)
        } else {
            "t".into()
        };
        let keys = json!({
            "version": 1,
            "title": say!(import_title, file = shortened(file_name(&lead.file), LONGEST_FILE_NAME)),
            "model": {
                "kind": "age-structured",
                "effort": {"min": 0, "max": most_effort},
                "stocks": stocks,
            },
            "view": {"start": starts.len() - 1},
            "starts": starts,
            "question": {"kind": "frontier"},
            "units": {
                "ssb": ssb_unit,
                "yield": "t",
                "biomass": ssb_unit,
                "weight": "kg",
                "numbers": "thousands",
            },
            "observed": self.observed(),
        });
        let mut scenario = Scenario::from_value(keys).map_err(invalid)?;
        if let Some(model) = scenario.age_model_mut() {
            self.set_recruitment(model)?;
        }
        set_thresholds(&mut scenario);
        scenario.notes = shortened(
            &format!("{}.\n{}", scenario.title, self.review.notes.join("\n")),
            LONGEST_NOTES,
        );
        scenario.check().map_err(invalid)?;
        self.review.scenario = Some(scenario);
        Ok(())
    }

    fn averaging(&mut self) -> Result<Averaging, Error> {
        let stock = self.stock;
        let years = [Role::StockWeight, Role::Maturity, Role::NaturalMortality]
            .map(|role| stock.years(role));
        let with_data = years
            .iter()
            .find(|years| **years != [ANY_YEAR])
            .unwrap_or(&years[0]);
        let biology_years =
            chosen_or_recent(self.choices.biology_years.as_ref(), with_data, "biology")?;
        let fished = stock.fished_years();
        if fished.is_empty() {
            return Err(ErrorKind::Missing.at("", say!(import_never_fished)));
        }
        let selectivity_years = chosen_or_recent(
            self.choices.selectivity_years.as_ref(),
            &fished,
            "selectivity",
        )?;
        let fishing = stock.mean(Role::FishingMortality, &selectivity_years)?;
        let fbar_ages = self.fbar_ages(&fishing)?;
        let fbar = self.fbar(&fishing, fbar_ages);
        if fbar <= 0.0 {
            return Err(ErrorKind::Inconsistent.at("", say!(import_fbar_unfished)));
        }
        self.review.settings.biology_years = write_list(&biology_years);
        self.review.settings.selectivity_years = write_list(&selectivity_years);
        Ok(Averaging {
            biology_years,
            selectivity_years,
            fbar_ages,
            fbar,
        })
    }

    /// The first and last age of mean fishing mortality: as chosen, as stated, or guessed from the
    /// fishing at age.
    fn fbar_ages(&mut self, fishing: &[f64]) -> Result<[i32; 2], Error> {
        let ages = &self.stock.ages;
        let stated = self
            .facts
            .fbar_ages
            .filter(|[from, to]| from <= to && ages.contains(from) && ages.contains(to));
        let (listed, why) = match (typed(self.choices.fbar_ages.as_ref()), stated) {
            (Some(text), _) => (read_list(text, ages, "fbar")?, say!(why_chosen)),
            (None, Some(stated)) => (stated.into(), say!(why_stated)),
            (None, None) => {
                let least = FULLY_FISHED * fishing.iter().copied().fold(0.0, f64::max);
                let fully_fished = ages.iter().zip(fishing).filter(|(_, f)| **f >= least);
                (
                    fully_fished.map(|(age, _)| *age).collect(),
                    say!(why_fully_fished),
                )
            }
        };
        let range = [listed[0], listed[listed.len() - 1]];
        let ages = write_list(&Vec::from_iter(range[0]..=range[1]));
        self.note(say!(note_effort, ages, why));
        self.review.settings.fbar_ages = ages;
        Ok(range)
    }

    /// The mean of the fishing at age over a range of ages.
    fn fbar(&self, fishing: &[f64], ages: [i32; 2]) -> f64 {
        let [first, last] = ages.map(|age| (age - self.stock.ages[0]) as usize);
        let within = &fishing[first..=last];
        within.iter().sum::<f64>() / within.len() as f64
    }

    fn most_effort(&self, fbar_ages: [i32; 2]) -> f64 {
        let years = self.stock.fished_years().into_iter();
        let fishing =
            years.filter_map(|year| self.stock.mean(Role::FishingMortality, &[year]).ok());
        let heaviest = fishing
            .map(|at_age| self.fbar(&at_age, fbar_ages))
            .fold(LEAST_HEAVIEST_F, f64::max);
        round_to(2.0 * heaviest, ROUND_DIGITS)
    }

    /// The keys of one stock. Its recruitment is a stand-in, until the curves are fitted.
    fn sex(
        &self,
        sex: &Assessment,
        name: &str,
        spawners: Option<&str>,
        averaging: &Averaging,
    ) -> Result<Value, Error> {
        let years = &averaging.biology_years;
        let weight = scaled(sex.mean(Role::StockWeight, years)?, self.units.kilograms);
        let catch_weight = scaled(
            sex.mean(self.units.catch_weights, years)?,
            self.units.catch_kilograms,
        );
        let natural_mortality = scaled(sex.mean(Role::NaturalMortality, years)?, 1.0);
        let maturity = scaled(sex.mean(Role::Maturity, years)?, 1.0);
        let fishing = sex.mean(Role::FishingMortality, &averaging.selectivity_years)?;
        let exploitation: Vec<f64> = fishing
            .iter()
            .map(|f| round_to(f / averaging.fbar, DIGITS))
            .collect();
        Ok(json!({
            "name": name,
            "plus_group": self.review.settings.plus_group,
            "first_age": sex.ages[0],
            "fbar_ages": averaging.fbar_ages,
            "weight": weight,
            "catch_weight": catch_weight,
            "natural_mortality": natural_mortality,
            "maturity": maturity,
            "exploitation": exploitation,
            "f_before_spawning": share_at_oldest_age(sex, Role::FBeforeSpawning, years),
            "m_before_spawning": share_at_oldest_age(sex, Role::MBeforeSpawning, years),
            "spawners": spawners,
            "recruitment": {"kind": "constant", "recruits": 1},
        }))
    }

    /// The years that were chosen, or else the first, the last, and that of the lowest spawning
    /// stock.
    fn starts(&mut self) -> Result<Vec<Value>, Error> {
        let mut years = self.stock.complete_years(Role::Numbers);
        let (Some(&first), Some(&last)) = (years.first(), years.last()) else {
            return Err(ErrorKind::Missing.at("", say!(import_no_complete_year)));
        };
        if let Some(text) = typed(self.choices.start_years.as_ref())
            && last != ANY_YEAR
        {
            years = read_list(text, &years, "starts")?;
        } else {
            let lowest = self
                .review
                .ssb
                .iter()
                .min_by(|(_, a), (_, b)| a.total_cmp(b))
                .and_then(|(year, _)| *year);
            years.retain(|&year| year == first || year == last || Some(year) == lowest);
        }
        self.review.settings.start_years = write_list(&years);
        let mut starts = vec![];
        for year in years {
            let mut state = vec![];
            for sex in self.sexes() {
                state.extend(scaled(
                    sex.mean(Role::Numbers, &[year])?,
                    self.units.thousands,
                ));
            }
            let label = if year == ANY_YEAR {
                say!(import_start_now)
            } else {
                year.to_string()
            };
            starts.push(json!({"label": label, "state": state}));
        }
        Ok(starts)
    }
}

fn invalid(error: Error) -> Error {
    let message = say!(import_invalid_model, fault = error.to_string());
    error.kind.at("", message)
}

fn scaled(values: Vec<f64>, scale: f64) -> Vec<f64> {
    values
        .into_iter()
        .map(|value| round_to(value * scale, DIGITS))
        .collect()
}

/// The model has one share for all ages. It is 0 if the files give none.
fn share_at_oldest_age(sex: &Assessment, role: Role, years: &[i32]) -> f64 {
    let shares = sex.mean(role, years).unwrap_or_default();
    shares.last().map_or(0.0, |&share| round_to(share, DIGITS))
}

/// The years that were chosen, or else the most recent, from those that have data.
fn chosen_or_recent(
    chosen: Option<&String>,
    with_data: &[i32],
    what: &str,
) -> Result<Vec<i32>, Error> {
    match typed(chosen) {
        Some(text) if with_data != [ANY_YEAR] => read_list(text, with_data, what),
        _ => Ok(with_data[with_data.len().saturating_sub(RECENT_YEARS)..].to_vec()),
    }
}

/// Sets a target to start from, which is modest enough that it usually holds.
fn set_thresholds(scenario: &mut Scenario) {
    let Some(Ok(fishery)) = scenario.age_model().map(|model| model.fishery()) else {
        return;
    };
    let Some(start) = scenario.chosen_start() else {
        return;
    };
    let today = fishery.measure(Measure::Ssb, &start.state, 0.0);
    let (ssb, catch) = fishery
        .msy()
        .map_or((today, 0.0), |msy| (today.min(msy.ssb), msy.catch));
    scenario
        .thresholds
        .insert("ssb".into(), floor_to(FIRST_SSB * ssb, ROUND_DIGITS));
    scenario
        .thresholds
        .insert("yield".into(), floor_to(FIRST_CATCH * catch, ROUND_DIGITS));
}
