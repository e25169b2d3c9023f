//! Random age-structured stocks, against a long simulation that shares no code with the solvers.

use leeway_core::Random;
use serde_json::json;

use crate::cross_examination::Truth;
use crate::{Form, Model, pick};

const AGES: usize = 4;
const WEIGHT: [f64; AGES] = [0.2, 0.8, 1.6, 2.4];
const MATURITY: [f64; AGES] = [0.0, 0.3, 0.9, 1.0];
const EXPLOITATION: [f64; AGES] = [0.1, 0.6, 1.0, 1.0];
const MOST_EFFORT: f64 = 2.0;
const YEARS: usize = 600;

struct Stock {
    mortality: f64,
    /// The recruits from each spawner in a small stock.
    slope: f64,
    is_ricker: bool,
}

fn total(term: impl Fn(usize) -> f64) -> f64 {
    (0..AGES).map(term).sum()
}

impl Stock {
    fn catch(&self, numbers: [f64; AGES], effort: f64) -> f64 {
        total(|age| {
            let (fishing, all) = (
                effort * EXPLOITATION[age],
                effort * EXPLOITATION[age] + self.mortality,
            );
            WEIGHT[age] * numbers[age] * fishing / all * (1.0 - (-all).exp())
        })
    }

    /// Whether thresholds last when the effort is the least that takes the catch, and no less than
    /// `base`.
    fn lasts(&self, mut numbers: [f64; AGES], [floor, catch]: [f64; 2], base: f64) -> bool {
        (0..YEARS).all(|_| {
            let (mut low, mut effort) = (base, MOST_EFFORT);
            for _ in 0..20 {
                let middle = low.midpoint(effort);
                *(if self.catch(numbers, middle) >= catch {
                    &mut effort
                } else {
                    &mut low
                }) = middle;
            }
            let ssb = total(|age| MATURITY[age] * WEIGHT[age] * numbers[age]);
            let holds = ssb >= floor && self.catch(numbers, effort) >= catch;
            let left: [f64; AGES] = std::array::from_fn(|age| {
                numbers[age] * (-self.mortality - effort * EXPLOITATION[age]).exp()
            });
            let recruits = self.slope
                * ssb
                * if self.is_ricker {
                    (-ssb).exp()
                } else {
                    1.0 / (1.0 + ssb)
                };
            numbers = [recruits, left[0], left[1], left[2] + left[3]];
            holds
        })
    }
}

pub(crate) fn stock(random: &mut Random, Form { unit, .. }: Form) -> Model {
    let stock = Stock {
        mortality: random.between(0.3, 1.2),
        slope: random.between(3.0, 25.0),
        is_ricker: pick(random, &[false, true]),
    };
    let size = random.between(0.3, 5.0);
    let numbers: [f64; AGES] = std::array::from_fn(|age| {
        size * random.between(0.6, 1.4) * (-stock.mortality * age as f64).exp()
    });
    let thresholds = [random.between(0.1, 1.2), random.between(0.02, 0.8)];
    let lasts =
        |times: f64, base: f64| stock.lasts(numbers, thresholds.map(|level| times * level), base);
    let viable = match stock.is_ricker {
        // Under Ricker's curve a simulation can only show that something holds.
        true => [0.0, 0.3, 0.8]
            .into_iter()
            .any(|base| lasts(1.04, base))
            .then_some(true),
        false => Some(lasts(1.04, 0.0)).filter(|&hard| hard == lasts(0.96, 0.0)),
    };
    let recruitment = match stock.is_ricker {
        true => json!({"kind": "ricker", "alpha": stock.slope, "beta": 1.0 / unit}),
        false => {
            json!({
                "kind": "beverton-holt",
                "alpha": 1.0 / stock.slope,
                "beta": 1.0 / (stock.slope * unit)
            })
        }
    };
    let own = json!({
        "name": "fish",
        "plus_group": true,
        "weight": WEIGHT,
        "maturity": MATURITY,
        "exploitation": EXPLOITATION,
        "natural_mortality": stock.mortality, "recruitment": recruitment
    });
    let scenario = json!({
        "model": {
            "kind": "age-structured",
            "effort": {"min": 0, "max": MOST_EFFORT},
            "stocks": [own]
        },
        "starts": [{"label": "here", "state": numbers.map(|number| number * unit)}],
        "thresholds": {"ssb": thresholds[0] * unit, "yield": thresholds[1] * unit}
    });
    Model {
        scenario,
        truth: Truth {
            viable,
            ..Truth::default()
        },
    }
}
