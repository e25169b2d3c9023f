//! The report's own totals for each year, over its areas and seasons.

use std::collections::BTreeMap;

use leeway_scenario::Error;

use super::sections::ReportText;

pub(super) const TIME_SERIES: &str = "TIME_SERIES";

#[derive(Default)]
pub(super) struct Series {
    pub ssb: BTreeMap<i32, f64>,
    /// The only season that has a spawning biomass.
    pub spawning_season: Option<i32>,
    /// The weight of the catch, by year and fleet.
    pub dead: BTreeMap<(i32, i32), f64>,
    pub retained: BTreeMap<(i32, i32), f64>,
}

impl Series {
    pub fn read(report: &ReportText) -> Result<Self, Error> {
        let mut series = Self::default();
        let Some(section) = report.section(TIME_SERIES, &["SpawnBio"]) else {
            return Ok(series);
        };
        let dead = section.fleet_columns("dead(B):_");
        let retained = section.fleet_columns("retain(B):_");
        for row in section.rows().filter(|row| row.is("Era", "TIME")) {
            let Some(year) = row.year() else { continue };
            if let Some(ssb) = row.number("SpawnBio")?.filter(|ssb| *ssb > 0.0) {
                *series.ssb.entry(year).or_default() += ssb;
                series.spawning_season = Some(row.season());
            }
            for (columns, sums) in [(&dead, &mut series.dead), (&retained, &mut series.retained)] {
                for &(column, fleet) in columns {
                    if let Some(catch) = row.number_in(column)? {
                        *sums.entry((year, fleet)).or_default() += catch;
                    }
                }
            }
        }
        Ok(series)
    }

    /// Whether any fish are killed and not landed.
    pub fn has_discards(&self) -> bool {
        /// The two totals are rounded apart.
        const ALL: f64 = 0.9999;
        let mut retained = self.retained.iter();
        retained.any(|(key, retained)| {
            self.dead
                .get(key)
                .is_some_and(|dead| *retained < ALL * dead)
        })
    }
}

/// The sum over fleets in a year.
pub(super) fn total(by_fleet: &BTreeMap<(i32, i32), f64>, year: i32) -> Option<f64> {
    let catches = by_fleet.range((year, i32::MIN)..=(year, i32::MAX));
    catches
        .map(|(_, catch)| *catch)
        .reduce(|sum, catch| sum + catch)
}
