//! What a file states outside its tables.

use leeway_core::age::Recruitment;

use crate::choices::{NumberUnit, WeightUnit};

/// Numbers and biomasses are in the units of the file's own tables: a biomass is in those of its
/// numbers times its weights.
#[derive(Clone, Debug, Default)]
pub(crate) struct Facts {
    /// What the assessors call the stock.
    pub name: Option<String>,
    pub fbar_ages: Option<[i32; 2]>,
    /// Whether the last age keeps its survivors.
    pub plus_group: Option<bool>,
    /// The units as someone labelled them, which may be wrong.
    pub weight_unit: Option<WeightUnit>,
    pub number_unit: Option<NumberUnit>,
    /// Whether the format itself has weights in kilograms and numbers in thousands.
    pub units_are_known: bool,
    /// Whether spawning biomass is in other units than the catch, such as eggs.
    pub ssb_is_output: bool,
    /// The share of recruits that are female, in a two-sex model.
    pub female_share: Option<f64>,
    /// Whether seasons, areas or morphs were merged, so that the tables can only come near the
    /// assessment's own totals.
    pub is_collapsed: bool,
    /// The first year of a forecast, if the tables run on past the assessment.
    pub first_forecast_year: Option<i32>,

    /// The assessment's own recruitment curve.
    pub curve: Option<OwnCurve>,
    /// The standard deviation of the logarithms of recruits about that curve.
    pub sigma: Option<f64>,
    /// Their correlation from one year to the next.
    pub rho: Option<f64>,

    /// The first and last year whose biology, and whose selectivity, the benchmarks use.
    pub biology_years: Option<[i32; 2]>,
    pub selectivity_years: Option<[i32; 2]>,
    pub unfished_ssb: Option<f64>,
    /// Maximum sustainable yield, as dead catch.
    pub msy: Option<f64>,
    /// Whether that is only the yield at a chosen F, which stands in for the greatest.
    pub msy_is_proxy: bool,
    /// The part of it that is landed.
    pub msy_landings: Option<f64>,
    /// The spawning biomass that gives it.
    pub msy_ssb: Option<f64>,
    pub blim: Option<f64>,
    /// A quota, or an advised catch.
    pub catch_target: Option<f64>,

    /// Tonnes in one unit of those points, if they are labelled with a unit of their own.
    pub tonnes_in_points: Option<f64>,
    /// Whether the format has no place for the time of spawning, so that its absence says nothing.
    pub lacks_spawning_time: bool,

    /// What had to be assumed to read the file, in whole sentences.
    pub notes: Vec<String>,
    /// What a user must look at before trusting it.
    pub warnings: Vec<String>,
}

impl Facts {
    /// Takes from another file's facts what these leave unsaid.
    pub fn complete_from(&mut self, other: &Self) {
        // A curve and its variability go together.
        if self.curve.is_none() {
            self.curve.clone_from(&other.curve);
            self.sigma = other.sigma;
            self.rho = other.rho;
        }
        self.name = self.name.take().or_else(|| other.name.clone());
        self.fbar_ages = self.fbar_ages.or(other.fbar_ages);
        self.plus_group = self.plus_group.or(other.plus_group);
        self.weight_unit = self.weight_unit.or(other.weight_unit);
        self.number_unit = self.number_unit.or(other.number_unit);
        self.is_collapsed |= other.is_collapsed;
        self.first_forecast_year = self.first_forecast_year.or(other.first_forecast_year);
        self.biology_years = self.biology_years.or(other.biology_years);
        self.selectivity_years = self.selectivity_years.or(other.selectivity_years);
        self.unfished_ssb = self.unfished_ssb.or(other.unfished_ssb);
        self.msy = self.msy.or(other.msy);
        self.msy_landings = self.msy_landings.or(other.msy_landings);
        self.msy_ssb = self.msy_ssb.or(other.msy_ssb);
        self.tonnes_in_points = self.tonnes_in_points.or(other.tonnes_in_points);
        self.blim = self.blim.or(other.blim);
        self.catch_target = self.catch_target.or(other.catch_target);
        extend_once(&mut self.notes, &other.notes);
        extend_once(&mut self.warnings, &other.warnings);
    }
}

/// Adds the sentences that are not there yet. Every file of a set may say the same.
fn extend_once(sentences: &mut Vec<String>, more: &[String]) {
    for sentence in more {
        if !sentences.contains(sentence) {
            sentences.push(sentence.clone());
        }
    }
}

/// A recruitment curve as an assessment states it. Recruits are those of both sexes, at the first
/// age of its table of numbers.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum OwnCurve {
    /// Beverton-Holt, with `r0` recruits unfished. It is scaled to the biology that is chosen.
    BevertonHolt { steepness: f64, r0: f64 },
    /// `R = r0 × B/B0 × exp(beta × (1 − B/B0))`, where `B0` follows from the biology that is
    /// chosen.
    Ricker { beta: f64, r0: f64 },
    /// Mean recruits from spawning biomass, whatever the biology.
    Mean(Recruitment),
    /// Likewise, the median recruits.
    Median(Recruitment),
    /// A kind that Leeway does not have, by its name.
    Other(String),
}
