//! The tables of a stock that is simulated here, by the textbook equations, from a known curve.

use leeway_core::Random;
use leeway_core::age::Recruitment;

use crate::fixtures::{Files, files};

pub const FIRST_YEAR: usize = 1900;
pub const WEIGHT: [f64; 4] = [0.5, 1.0, 2.0, 3.0];
pub const MATURITY: [f64; 4] = [0.0, 0.5, 1.0, 1.0];
pub const SELECTIVITY: [f64; 4] = [0.3, 1.0, 1.0, 1.0];
pub const M: f64 = 0.3;

/// Half of its most recruits come at a spawning stock of 1,000 t. Unfished it has about 6,000 t.
const CURVE: Recruitment = Recruitment::BevertonHolt {
    alpha: 1.0,
    beta: 0.001,
};

pub struct Simulation {
    pub first_age: usize,
    pub years: usize,
    pub curve: Recruitment,
    pub sigma: f64,
    pub rho: f64,
    /// The share of the year's mortality that comes before spawning.
    pub spawning_time: f64,
    pub fishing: fn(usize) -> f64,
}

impl Default for Simulation {
    /// Fishing comes and goes, so the stock is seen both large and small.
    fn default() -> Self {
        Self {
            first_age: 1,
            years: 60,
            curve: CURVE,
            sigma: 0.0,
            rho: 0.0,
            spawning_time: 0.0,
            fishing: |year| if year % 30 < 18 { 0.05 } else { 1.0 },
        }
    }
}

pub struct History {
    first_age: usize,
    pub numbers: Vec<[f64; 4]>,
    pub fishing: Vec<[f64; 4]>,
    pub ssb: Vec<f64>,
    pub catch: Vec<f64>,
}

impl Simulation {
    pub fn run(&self) -> History {
        let mut random = Random::new(7);
        let mut history = History {
            first_age: self.first_age,
            numbers: vec![],
            fishing: vec![],
            ssb: vec![],
            catch: vec![],
        };
        let mut numbers = [800.0, 600.0, 400.0, 1000.0];
        let mut deviation = 0.0;
        for year in 0..self.years {
            let f = SELECTIVITY.map(|selectivity| selectivity * (self.fishing)(year));
            let z = f.map(|f| f + M);
            let spawners = |age: usize| numbers[age] * (-self.spawning_time * z[age]).exp();
            let ssb = (0..4).map(|age| spawners(age) * MATURITY[age] * WEIGHT[age]);
            history.ssb.push(ssb.sum());
            if let Some(spawned) = year.checked_sub(self.first_age) {
                // The sum of twelve uniform numbers is all but normal.
                let normal: f64 = (0..12).map(|_| random.between(-0.5, 0.5)).sum();
                deviation =
                    self.rho * deviation + (1.0 - self.rho.powi(2)).sqrt() * self.sigma * normal;
                numbers[0] = self.curve.recruits(history.ssb[spawned]) * deviation.exp();
            }
            let caught = |age: usize| numbers[age] * f[age] / z[age] * (1.0 - (-z[age]).exp());
            history
                .catch
                .push((0..4).map(|age| caught(age) * WEIGHT[age]).sum());
            history.numbers.push(numbers);
            history.fishing.push(f);
            let alive = [0, 1, 2, 3].map(|age| numbers[age] * (-z[age]).exp());
            numbers = [800.0, alive[0], alive[1], alive[2] + alive[3]];
        }
        history
    }
}

impl History {
    pub fn table(&self, rows: &[[f64; 4]]) -> String {
        let age = self.first_age;
        let mut text = format!("Year,{age},{},{},{}+\n", age + 1, age + 2, age + 3);
        for (year, [a, b, c, d]) in rows.iter().enumerate() {
            text += &format!("{},{a},{b},{c},{d}\n", FIRST_YEAR + year);
        }
        text
    }

    /// A table that is the same in every year.
    pub fn steady(&self, row: [f64; 4]) -> String {
        self.table(&vec![row; self.ssb.len()])
    }

    pub fn files(&self) -> Files {
        files(&[
            ("natage.csv", &self.table(&self.numbers)),
            ("fatage.csv", &self.table(&self.fishing)),
            ("natmort.csv", &self.steady([M; 4])),
            ("maturity.csv", &self.steady(MATURITY)),
            ("wstock.csv", &self.steady(WEIGHT)),
        ])
    }

    /// The files, with a summary of the spawning stock and the catch, each times a factor.
    pub fn with_summary(&self, headers: &str, factors: [f64; 2]) -> Files {
        let mut summary = format!("Year,{headers}\n");
        for (year, (ssb, catch)) in self.ssb.iter().zip(&self.catch).enumerate() {
            summary += &format!(
                "{},{},{}\n",
                FIRST_YEAR + year,
                ssb * factors[0],
                catch * factors[1]
            );
        }
        [self.files(), files(&[("summary.csv", &summary)])].concat()
    }
}
