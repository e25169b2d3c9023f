//! The model collapsed to one value of each quantity for a year and an age.

use leeway_scenario::Error;

use super::biology::Biology;
use super::calendar::Calendar;
use super::catches::{CATCH_AT_AGE, Catches};
use super::mortality::{FISHED, TotalMortality, UNFISHED, share_caught};
use super::population::{Morph, Population, incomplete};
use super::rows::{Key, Rows};
use super::sections::{ReportText, Section};
use super::series::Series;

/// Below this fishing mortality, Z − M has too few digits to correct a catch by.
const LEAST_PRECISE_F: f64 = 1e-3;

/// What the report says, before it is collapsed.
pub(super) struct Model {
    pub population: Population,
    pub series: Series,
    pub calendar: Calendar,
    pub biology: Biology,
    pub catches: Catches,
    pub fished: TotalMortality,
    pub unfished: TotalMortality,
}

/// The fish of one age in one year.
#[derive(Clone, Copy)]
pub(super) struct AgeClass {
    pub numbers: f64,
    pub natural: f64,
    pub fishing: f64,
    pub weight: f64,
    pub catch_weight: Option<f64>,
    pub landed_share: f64,
    pub landings_weight: Option<f64>,
    // What there is at the start of the spawning season, for each fish at the start of the year.
    pub survivors: f64,
    pub female_output: f64,
    pub male_biomass: f64,
    /// The yearly rate at which they die in that season.
    pub spawning_season_mortality: f64,
}

/// The age classes of one year, from the first age.
pub(super) struct Year {
    pub year: i32,
    pub classes: Vec<AgeClass>,
}

impl Model {
    pub fn read(report: &ReportText, numbers: &Section) -> Result<Self, Error> {
        let population = Population::read(numbers)?;
        let series = Series::read(report)?;
        let calendar = Calendar::read(report, &series, population.seasons);
        let biology = Biology::read(report, calendar.spawning_season)?;
        Ok(Self {
            catches: Catches::read(report, &population, &biology, &series)?,
            fished: TotalMortality::read(report, FISHED)?,
            unfished: TotalMortality::read(report, UNFISHED)?,
            population,
            series,
            calendar,
            biology,
        })
    }

    /// Every year of some morphs taken together.
    pub fn collapse(&self, morphs: &[Morph]) -> Result<Vec<Year>, Error> {
        let mut years = vec![];
        for &year in &self.population.years {
            let mut classes = vec![];
            for age in self.population.ages.clone() {
                classes.push(self.age_class(morphs, year, age)?);
            }
            years.push(Year { year, classes });
        }
        Ok(years)
    }

    fn age_class(&self, morphs: &[Morph], year: i32, age: usize) -> Result<AgeClass, Error> {
        let population = &self.population;
        let natural = self.natural_mortality(morphs, year, age);
        let natural = natural.ok_or_else(|| incomplete("Natural_Mortality"))?;
        let fishing = self.fishing_mortality(morphs, year, age, natural);
        let fishing = fishing.ok_or_else(|| incomplete(CATCH_AT_AGE))?;
        let weight_in = |rows: &Rows, season: i32| {
            population.mean(morphs, year, age, |morph| {
                rows.latest(Key::new(morph.index, season, year), age)
            })
        };
        let mut class = AgeClass {
            numbers: population.total(morphs, year, age),
            natural,
            fishing,
            weight: weight_in(&self.biology.start_weight, 1).unwrap_or(0.0),
            catch_weight: weight_in(&self.biology.mid_weight, population.seasons / 2 + 1),
            landed_share: 1.0,
            landings_weight: None,
            survivors: 0.0,
            female_output: 0.0,
            male_biomass: 0.0,
            spawning_season_mortality: (natural + fishing) / self.calendar.length(),
        };
        self.set_catch(&mut class, morphs, year, age);
        // Stock Synthesis spawns before the fish of age 0 are there.
        if age > 0 {
            self.set_spawners(&mut class, morphs, year, age)?;
        }
        Ok(class)
    }

    /// Each fleet's weights count as much as it catches.
    fn set_catch(&self, class: &mut AgeClass, morphs: &[Morph], year: i32, age: usize) {
        class.landings_weight = class.catch_weight;
        let catch = self.catches.of(morphs, year, age).unwrap_or_default();
        if !(catch.dead.is_normal() && catch.dead_biomass.is_normal()) {
            return;
        }
        // Fishing that is spread evenly leaves as many survivors from a slightly different catch.
        // The weights make up the difference, so that the yield is the report's too.
        let even_catch = class.numbers * share_caught(class.fishing, class.natural);
        let is_uneven = self.population.is_divided() && class.fishing > LEAST_PRECISE_F;
        let factor = if is_uneven && even_catch.is_normal() {
            catch.dead / even_catch
        } else {
            1.0
        };
        class.catch_weight = Some(factor * catch.dead_biomass / catch.dead);
        class.landed_share = (catch.landed / catch.dead).clamp(0.0, 1.0);
        class.landings_weight = if catch.landed.is_normal() {
            Some(factor * catch.landed_biomass.max(0.0) / catch.landed)
        } else {
            class.catch_weight
        };
    }

    fn set_spawners(
        &self,
        class: &mut AgeClass,
        morphs: &[Morph],
        year: i32,
        age: usize,
    ) -> Result<(), Error> {
        let population = &self.population;
        let season = self.calendar.spawning_season;
        // The share that live to the end of the spawning season.
        let mut outliving = 0.0;
        for &morph in morphs {
            // An age with no fish keeps its biology.
            let mut share = 1.0 / morphs.len() as f64;
            if class.numbers.is_normal() {
                let share_in = |season: i32| {
                    let fish = population.in_season(morph, year, season, age);
                    fish.unwrap_or(0.0) / class.numbers
                };
                share = share_in(season);
                outliving += share_in(season + 1);
            }
            class.survivors += share;
            let key = Key::new(morph.index, season, year);
            if morph.is_male() {
                let weight = self.biology.start_weight.latest(key, age);
                class.male_biomass += share * weight.unwrap_or(0.0);
            } else {
                let output = self.biology.fecundity.latest(Key { season: 1, ..key }, age);
                class.female_output += share * output.ok_or_else(|| incomplete("AGE_SELEX"))?;
            }
        }
        if season == population.seasons {
            outliving = libm::exp(-class.natural - class.fishing);
        }
        if outliving > 0.0 && outliving <= class.survivors {
            class.spawning_season_mortality =
                libm::log(class.survivors / outliving) / self.calendar.spawning_season_length();
        }
        Ok(())
    }
}
