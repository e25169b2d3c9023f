//! The seasons of the model's year, and when in them it spawns.

use super::sections::ReportText;
use super::series::Series;

pub(super) struct Calendar {
    /// The length of each season, in years.
    durations: Vec<f64>,
    pub spawning_season: i32,
    /// The years from the start of that season to spawning. Reports before 3.30.12 do not say.
    pub spawning_delay: Option<f64>,
}

impl Calendar {
    pub fn read(report: &ReportText, series: &Series, seasons: i32) -> Self {
        let mut durations = report.settings("Season_Durations");
        durations.retain(|duration| *duration > 0.0);
        if durations.len() != seasons as usize {
            durations = vec![1.0 / f64::from(seasons); seasons as usize];
        }
        let stated = report.setting(&["Spawn_seas"]).map(|season| season as i32);
        let spawning_season = stated.or(series.spawning_season).unwrap_or(1);
        let delay = report.setting(&["Spawn_timing_in_season", "spawntiming"]);
        Self {
            durations,
            spawning_season: spawning_season.clamp(1, seasons),
            spawning_delay: delay.filter(|delay| (0.0..=1.0).contains(delay)),
        }
    }

    /// Each season's number and length.
    pub fn seasons(&self) -> impl Iterator<Item = (i32, f64)> {
        (1..).zip(self.durations.iter().copied())
    }

    /// The length of the model's year, which for tropical tunas is often a quarter of a real one.
    pub fn length(&self) -> f64 {
        self.durations.iter().sum()
    }

    pub fn spawning_season_length(&self) -> f64 {
        self.durations[self.spawning_season as usize - 1]
    }

    /// The share of the model's year that has passed at spawning.
    pub fn share_before_spawning(&self, delay: f64) -> f64 {
        let earlier = &self.durations[..self.spawning_season as usize - 1];
        ((delay + earlier.iter().sum::<f64>()) / self.length()).min(1.0)
    }
}
