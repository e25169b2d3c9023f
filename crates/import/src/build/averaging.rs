//! Which years and ages of the data are averaged into one model.

use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};

use super::builder::Builder;
use crate::lists::{read_list, typed, write_list};
use crate::review::YearsOnOffer;
use crate::role::Role;
use crate::table::ANY_YEAR;

/// Biology and selectivity are averaged over so many of the last years, as is usual in ICES's
/// forecasts.
const RECENT_YEARS: usize = 3;

/// The ages of mean fishing mortality are guessed as those with at least this share of the
/// greatest.
const FULLY_FISHED: f64 = 0.5;

pub(super) struct Averaging {
    pub biology_years: Vec<i32>,
    pub selectivity_years: Vec<i32>,
    /// Whether those are other years than the assessment's own benchmarks use.
    pub departs_from_benchmarks: bool,
    pub fbar_ages: [i32; 2],
    /// The mean fishing mortality in the years of selectivity, which is one unit of effort.
    pub fbar: f64,
}

/// The years that one kind of data could be averaged over.
struct Candidates {
    with_data: Vec<i32>,
    recent: Vec<i32>,
    /// Those of the assessment's own benchmarks. Empty if it states none.
    benchmark: Vec<i32>,
}

impl Candidates {
    /// Years after `last` are a forecast's, and count as recent only if there are too few others.
    fn new(with_data: Vec<i32>, last: i32, benchmark: Option<[i32; 2]>) -> Self {
        let estimated = with_data.partition_point(|&year| year <= last);
        let recent = if estimated >= RECENT_YEARS {
            with_data[estimated - RECENT_YEARS..estimated].to_vec()
        } else {
            with_data.iter().copied().take(RECENT_YEARS).collect()
        };
        let mut in_benchmark = with_data.clone();
        in_benchmark.retain(|year| benchmark.is_some_and(|[from, to]| (from..=to).contains(year)));
        Self {
            with_data,
            recent,
            benchmark: in_benchmark,
        }
    }

    fn by_default(&self) -> &[i32] {
        if self.benchmark.is_empty() {
            &self.recent
        } else {
            &self.benchmark
        }
    }

    /// `what` is a variant of the message `import_list_outside`.
    fn choose(&self, chosen: Option<&String>, what: &str) -> Result<Vec<i32>, Error> {
        match typed(chosen) {
            Some(text) if self.with_data != [ANY_YEAR] => read_list(text, &self.with_data, what),
            _ => Ok(self.by_default().to_vec()),
        }
    }

    fn departs(&self, years: &[i32]) -> bool {
        !self.benchmark.is_empty() && self.benchmark != years
    }
}

impl Builder<'_> {
    pub(super) fn averaging(&mut self) -> Result<Averaging, Error> {
        let stock = self.stock;
        let fished = stock.fished_years();
        if fished.is_empty() {
            return Err(ErrorKind::Missing.at("", say!(import_never_fished)));
        }
        let last = self.last_estimated_year();
        let biology = Candidates::new(self.years_of_biology(), last, self.facts.biology_years);
        let selectivity = Candidates::new(fished, last, self.facts.selectivity_years);
        self.offer_years(&biology, &selectivity);

        let biology_years = biology.choose(self.choices.biology_years.as_ref(), "biology")?;
        let selectivity_years =
            selectivity.choose(self.choices.selectivity_years.as_ref(), "selectivity")?;
        self.review.settings.biology_years = write_list(&biology_years);
        self.review.settings.selectivity_years = write_list(&selectivity_years);
        let departs_from_benchmarks =
            biology.departs(&biology_years) || selectivity.departs(&selectivity_years);
        if !self.review.years_on_offer.is_empty() && !departs_from_benchmarks {
            self.note(say!(note_benchmark_years));
        }

        let fishing = stock.mean(Role::FishingMortality, &selectivity_years)?;
        let fbar_ages = self.fbar_ages(&fishing)?;
        let fbar = self.fbar(&fishing, fbar_ages);
        if fbar <= 0.0 {
            return Err(ErrorKind::Inconsistent.at("", say!(import_fbar_unfished)));
        }
        Ok(Averaging {
            biology_years,
            selectivity_years,
            departs_from_benchmarks,
            fbar_ages,
            fbar,
        })
    }

    /// The years of the first table of biology that has any.
    fn years_of_biology(&self) -> Vec<i32> {
        for role in [Role::StockWeight, Role::Maturity, Role::NaturalMortality] {
            let years = self.stock.years(role);
            if years != [ANY_YEAR] {
                return years;
            }
        }
        vec![ANY_YEAR]
    }

    /// Offers the benchmarks' years beside the recent ones, if the assessment states any.
    fn offer_years(&mut self, biology: &Candidates, selectivity: &Candidates) {
        if biology.benchmark.is_empty() && selectivity.benchmark.is_empty() {
            return;
        }
        self.review.years_on_offer = vec![
            YearsOnOffer {
                label: say!(import_years_of_benchmarks),
                biology: write_list(biology.by_default()),
                selectivity: write_list(selectivity.by_default()),
            },
            YearsOnOffer {
                label: say!(import_years_recent, count = RECENT_YEARS),
                biology: write_list(&biology.recent),
                selectivity: write_list(&selectivity.recent),
            },
        ];
    }

    /// The first and last age of mean fishing mortality: as chosen, as stated, or guessed from the
    /// fishing at age.
    fn fbar_ages(&mut self, fishing: &[f64]) -> Result<[i32; 2], Error> {
        let ages = &self.stock.ages;
        let (listed, why) = match (typed(self.choices.fbar_ages.as_ref()), self.stated_ages()) {
            (Some(text), _) => (read_list(text, ages, "fbar")?, say!(why_chosen)),
            (None, Some(stated)) => (stated, say!(why_stated)),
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

    /// Those of the stated ages of mean fishing mortality that the stock has, if there are any.
    fn stated_ages(&self) -> Option<Vec<i32>> {
        let [from, to] = self.facts.fbar_ages?;
        let mut ages = self.stock.ages.clone();
        ages.retain(|age| (from..=to).contains(age));
        (!ages.is_empty()).then_some(ages)
    }

    /// The mean of the fishing at age over a range of ages.
    pub(super) fn fbar(&self, fishing: &[f64], ages: [i32; 2]) -> f64 {
        let [first, last] = ages.map(|age| (age - self.stock.ages[0]) as usize);
        let within = &fishing[first..=last];
        within.iter().sum::<f64>() / within.len() as f64
    }
}
