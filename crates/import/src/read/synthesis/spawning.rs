//! Which fish count as spawners, and when. A report does not state all of this, so the rest is
//! found from its own spawning biomass.

use leeway_catalogue::say;
use leeway_scenario::text::{percent, round_to};

use super::annual::{AgeClass, Model, Year};
use super::sections::ReportText;
use super::tables::Sex;
use crate::read::solve::{is_near, least_enough};

/// A way of counting spawners is the report's if it gives every year's total within this share.
const AGREEMENT: f64 = 0.01;

/// The share of the fishing that comes before spawning is that of so many of the last years.
const RECENT_YEARS: usize = 3;

/// The digits of a share that is found, rather than stated.
const DIGITS: usize = 5;

/// A year's age classes of both sexes, and the report's spawning biomass from them.
type Spawned<'a> = (Vec<&'a AgeClass>, f64);

/// How spawners are counted.
#[derive(Clone, Copy)]
pub(super) struct Spawners {
    /// The share of a one-sex model's fish that count.
    females: f64,
    /// The share of the males' biomass that counts, where fish change sex.
    pub males: f64,
    /// The years from the start of the spawning season.
    delay: f64,
}

impl Spawners {
    /// `notes` gets what was found.
    pub fn find(
        report: &ReportText,
        model: &Model,
        sexes: &[(Sex, Vec<Year>)],
        notes: &mut Vec<String>,
    ) -> Self {
        let stated = Self {
            females: 1.0,
            males: 0.0,
            delay: model.calendar.spawning_delay.unwrap_or(0.0),
        };
        let mut own: Vec<Spawned> = vec![];
        for (index, year) in model.population.years.iter().enumerate() {
            let classes = sexes.iter().flat_map(|(_, years)| &years[index].classes);
            own.extend(
                model
                    .series
                    .ssb
                    .get(year)
                    .map(|&ssb| (classes.collect(), ssb)),
            );
        }
        if stated.agrees(&own) {
            return stated;
        }
        let own_sum: f64 = own.iter().map(|(_, ssb)| ssb).sum();

        if let Some(females) = report.parameter(&["FracFemale"])
            && model.population.morphs_of(true).is_empty()
            && (Self { females, ..stated }).agrees(&own)
        {
            notes.push(say!(note_synthesis_female_share, share = percent(females)));
            return Self { females, ..stated };
        }

        let males = least_enough(1.0, |males| Self { males, ..stated }.sum(&own) >= own_sum);
        if (Self { males, ..stated }).agrees(&own) {
            notes.push(say!(note_synthesis_male_share, share = percent(males)));
            return Self { males, ..stated };
        }

        let delay = least_enough(1.0, |delay| Self { delay, ..stated }.sum(&own) <= own_sum);
        if model.calendar.spawning_delay.is_none() && (Self { delay, ..stated }).agrees(&own) {
            let share = percent(model.calendar.share_before_spawning(delay));
            notes.push(say!(note_spawning_time_found, share));
            return Self { delay, ..stated };
        }
        stated
    }

    /// What a fish that is alive at the start of the year adds to the spawning output.
    fn per_fish(self, class: &AgeClass) -> f64 {
        let output = self.females * class.female_output + self.males * class.male_biomass;
        output * libm::exp(-self.delay * class.spawning_season_mortality)
    }

    fn total(self, classes: &[&AgeClass]) -> f64 {
        let outputs = classes
            .iter()
            .map(|class| class.numbers * self.per_fish(class));
        outputs.sum()
    }

    fn sum(self, own: &[Spawned]) -> f64 {
        own.iter().map(|(classes, _)| self.total(classes)).sum()
    }

    fn agrees(self, own: &[Spawned]) -> bool {
        own.iter()
            .all(|(classes, ssb)| is_near(self.total(classes), *ssb, AGREEMENT))
    }
}

/// Spawning as Leeway's model has it.
#[derive(Clone, Copy)]
pub(super) struct Spawning {
    spawners: Spawners,
    pub f_before: f64,
    pub m_before: f64,
}

impl Spawning {
    /// `years` are of the fish that spawn.
    pub fn new(spawners: Spawners, model: &Model, years: &[Year]) -> Self {
        let m_before = model.calendar.share_before_spawning(spawners.delay);
        // Natural mortality acts evenly through the year, but fishing may keep to some seasons.
        let mut before = 0.0;
        let mut all = 0.0;
        for year in years.iter().rev().take(RECENT_YEARS) {
            for class in year.classes.iter().filter(|class| class.survivors > 0.0) {
                let output = class.numbers * spawners.per_fish(class);
                let mortality =
                    spawners.delay * class.spawning_season_mortality - libm::log(class.survivors);
                before += output * (mortality - m_before * class.natural);
                all += output * class.fishing;
            }
        }
        let share = before / all;
        let f_before = if model.population.seasons > 1 && m_before > 0.0 && share.is_finite() {
            share.clamp(0.0, 1.0)
        } else {
            m_before
        };
        Self {
            spawners,
            f_before: round_to(f_before, DIGITS),
            m_before: round_to(m_before, DIGITS),
        }
    }

    /// The output of a fish that lives to spawn, such that these shares give the report's total.
    pub fn output(self, class: &AgeClass) -> f64 {
        let mortality = self.f_before * class.fishing + self.m_before * class.natural;
        self.spawners.per_fish(class) * libm::exp(mortality)
    }
}
