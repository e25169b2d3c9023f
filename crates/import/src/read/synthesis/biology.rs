//! What each morph weighs, spawns and dies of, and what each fleet selects. These are spread over
//! several sections, and each version and setting leaves some out.

use leeway_scenario::Error;

use super::population::Population;
use super::rows::{EVERY_YEAR, Key, Rows};
use super::sections::{ReportText, rows_of};

/// The heading goes on in several ways, by how the spread of lengths is modelled.
const END_YEAR: &str = "Biology_at_age*";

/// The biology of the last year is kept under [`EVERY_YEAR`], so that it stands in wherever nothing
/// is given by year.
#[derive(Default)]
pub(super) struct Biology {
    pub start_weight: Rows,
    pub mid_weight: Rows,
    /// Yearly rates, in each season.
    pub natural_mortality: Rows,
    /// Maturity times fecundity, under season 1.
    pub fecundity: Rows,
    pub fleets: Fleets,
}

#[derive(Default)]
pub(super) struct Fleets {
    /// The mean weight of the fish that each selects.
    pub weight: Rows,
    /// Its F times its selectivity.
    pub fishing: Rows,
    // The numbers and the biomass that it kills and that it lands, for each fish in the sea. These
    // are given only for the first year of the forecast.
    pub dead_numbers: Rows,
    pub dead_biomass: Rows,
    pub landed_numbers: Rows,
    pub landed_biomass: Rows,
}

impl Biology {
    pub fn read(report: &ReportText, spawning_season: i32) -> Result<Self, Error> {
        let mut biology = Self::default();
        biology.read_end_year(report, spawning_season)?;
        biology.read_selectivity(report)?;
        for row in rows_of(report.section("Natural_Mortality", &["Era"]).as_ref()) {
            if row.is("Era", "TIME") && row.is("Beg/Mid", "B") {
                biology.natural_mortality.insert(Key::of(&row), &row)?;
            }
        }
        for row in rows_of(report.section("MEAN_BODY_WT(begin)", &["Morph"]).as_ref()) {
            let weights = row.by_age()?;
            // Years outside the assessment have rows of zeros.
            if weights.iter().any(|weight| *weight > Some(0.0)) {
                biology.start_weight.0.insert(Key::of(&row), weights);
            }
        }
        Ok(biology)
    }

    /// Whether every morph has a weight at every age.
    pub fn has_weights(&self, population: &Population) -> bool {
        population.morphs.iter().all(|morph| {
            let key = Key::new(morph.index, 1, population.years[0]);
            self.start_weight.latest_row(key).len() >= population.ages.end
        })
    }

    /// This section has a row for each age, in order.
    fn read_end_year(&mut self, report: &ReportText, spawning_season: i32) -> Result<(), Error> {
        for row in rows_of(report.section(END_YEAR, &["Wt_Beg"]).as_ref()) {
            let key = Key::new(row.morph(), row.season(), EVERY_YEAR);
            for (column, rows) in [
                ("Wt_Beg", &mut self.start_weight),
                ("Wt_Mid", &mut self.mid_weight),
                ("M", &mut self.natural_mortality),
            ] {
                rows.0.entry(key).or_default().push(row.number(column)?);
            }
            if key.season == spawning_season {
                let fecundity = self.fecundity.0.entry(Key { season: 1, ..key });
                fecundity.or_default().push(row.number("Mat*Fecund")?);
            }
        }
        Ok(())
    }

    fn read_selectivity(&mut self, report: &ReportText) -> Result<(), Error> {
        let fleets = &mut self.fleets;
        let mut yearly = [("bodywt", &mut fleets.weight), ("F", &mut fleets.fishing)];
        let mut of_forecast = [
            ("dead_nums", &mut fleets.dead_numbers),
            ("dead*wt", &mut fleets.dead_biomass),
            ("sel*ret_nums", &mut fleets.landed_numbers),
            ("sel*ret*wt", &mut fleets.landed_biomass),
        ];
        for row in rows_of(report.section("AGE_SELEX", &["Factor"]).as_ref()) {
            if row.is("Factor", "Fecund") {
                let key = Key::new(row.morph(), 1, row.year().unwrap_or(EVERY_YEAR));
                self.fecundity.insert(key, &row)?;
            }
            for (factor, rows) in &mut yearly {
                if row.is("Factor", factor) {
                    rows.insert(Key::of(&row), &row)?;
                }
            }
            for (factor, rows) in &mut of_forecast {
                if row.is("Factor", factor) {
                    rows.insert(Key::of(&row).in_year(EVERY_YEAR), &row)?;
                }
            }
        }
        Ok(())
    }
}
