//! Harvested stocks, whose answers follow from their surplus: the least catch is the best, and the
//! leanest year the worst.

use leeway_core::Random;
use serde_json::{Value, json};

use crate::cross_examination::Truth;
use crate::{Form, Model, pick};

/// The top of a stock's range, where it is clamped. Its carrying capacity is 1.
const TOP: f64 = 1.3;

/// A truth counts only if it stays the same when the start and the catch are moved by this share.
const CLEAR: f64 = 0.04;

#[derive(Clone, Copy, PartialEq)]
enum Weather {
    Calm,
    List,
    Box,
    /// A box whose worst value is a narrow dip at this place.
    Dip(f64),
}

#[derive(Clone, Copy, PartialEq)]
enum Gear {
    Quota,
    Effort,
    /// Whole boats, each of which takes a share of the quota.
    Boats,
}

#[derive(Clone, Copy)]
struct Stock {
    growth: f64,
    /// The stock below which growth is negative, if there is one.
    allee: Option<f64>,
    weather: Weather,
    /// The share of growth that the worst weather takes.
    loss: f64,
    gear: Gear,
    bottom: f64,
    start: f64,
    catch: f64,
    /// `None` in discrete time.
    step: Option<f64>,
}

impl Stock {
    fn new(random: &mut Random, step: Option<f64>, speed: f64) -> Self {
        let dip = Weather::Dip(random.between(-0.9, 0.9));
        let mut stock = Self {
            growth: speed * random.between(0.3, 0.8),
            allee: pick(random, &[None, None, Some(0.15)]),
            weather: pick(
                random,
                &[
                    Weather::Calm,
                    Weather::Calm,
                    Weather::Calm,
                    Weather::List,
                    Weather::List,
                    Weather::Box,
                    Weather::Box,
                    dip,
                ],
            ),
            loss: random.between(0.1, 0.6),
            gear: pick(
                random,
                &[Gear::Quota, Gear::Quota, Gear::Effort, Gear::Boats],
            ),
            bottom: pick(random, &[0.0, 0.05]),
            start: random.between(0.06, 1.25),
            catch: 0.0,
            step,
        };
        if stock.bottom == 0.0 && random.below(4) == 0 {
            // A rare stock, far smaller than a cell.
            stock.start = 10_f64.powf(random.between(-6.0, -2.5));
        }
        let lasting = if random.below(3) == 0 {
            stock.best_surplus(TOP)
        } else {
            stock.best_surplus(stock.start)
        };
        stock.catch = lasting.max(1e-7 * stock.growth) * random.between(0.4, 1.4);
        stock
    }

    /// The surplus in some weather, from −1 to 1.
    fn surplus(&self, x: f64, weather: f64) -> f64 {
        let factor = match self.weather {
            Weather::Calm => 1.0,
            Weather::List | Weather::Box => 1.0 + self.loss * weather,
            Weather::Dip(at) => 1.0 - self.loss * (-((weather - at) / 0.05).powi(2)).exp(),
        };
        self.growth * factor * x * (1.0 - x) * self.allee.map_or(1.0, |allee| x - allee)
    }

    fn worst_surplus(&self, x: f64) -> f64 {
        let dip = if let Weather::Dip(at) = self.weather {
            at
        } else {
            0.0
        };
        [-1.0, dip, 1.0]
            .map(|weather| self.surplus(x, weather))
            .into_iter()
            .fold(f64::MAX, f64::min)
    }

    /// The greatest surplus that can be relied on at or below a stock.
    fn best_surplus(&self, most: f64) -> f64 {
        (0..=2_000)
            .map(|i| self.worst_surplus(self.bottom + (most - self.bottom) * f64::from(i) / 2e3))
            .fold(f64::MIN, f64::max)
    }

    fn boat(&self) -> f64 {
        self.growth / 21.3
    }

    /// The least that can be taken to land a catch.
    fn taken(&self, catch: f64) -> f64 {
        if self.gear == Gear::Boats {
            (catch / self.boat()).ceil() * self.boat()
        } else {
            catch
        }
    }

    fn is_viable(&self, start: f64, catch: f64) -> bool {
        start >= self.bottom && self.taken(catch) <= self.best_surplus(start)
    }

    fn viable(&self) -> Option<bool> {
        let hard = self.is_viable(self.start * (1.0 - CLEAR), self.catch * (1.0 + CLEAR));
        (hard == self.is_viable(self.start * (1.0 + CLEAR), self.catch * (1.0 - CLEAR)))
            .then_some(hard)
    }

    /// A maximin is known where it is neither next to nothing nor next to a whole boat.
    fn maximin(&self) -> Option<f64> {
        let best = self.best_surplus(self.start);
        let boats = [1.0 - CLEAR, 1.0 + CLEAR].map(|share| (share * best / self.boat()).floor());
        match self.gear {
            _ if best < 1e-3 * self.growth => None,
            Gear::Boats => {
                (boats[0] == boats[1] && boats[0] > 0.0).then_some(boats[0] * self.boat())
            }
            Gear::Quota | Gear::Effort => Some(best),
        }
    }

    /// The steps of rest after which a catch can last, if it ever can.
    fn rest(&self, mut x: f64, catch: f64) -> Option<f64> {
        let (needed, mut steps) = (self.taken(catch), 0.0);
        if self.is_viable(x, catch) {
            return Some(0.0);
        }
        while self.worst_surplus(x) < needed {
            if self.worst_surplus(x) <= 0.0 || x > 0.9 {
                return None;
            }
            // Where steps are short, many are taken at once.
            let each = self.worst_surplus(x) * self.step.unwrap_or(1.0);
            let many = if self.step.is_some() {
                1e-3 * x / each
            } else {
                (1e-3 * x / each).floor().max(1.0)
            };
            (x, steps) = (x + many * each, steps + many);
        }
        Some(steps.ceil())
    }

    fn crisis(&self) -> Option<Option<[f64; 2]>> {
        let [least, most] = [CLEAR, -CLEAR]
            .map(|ease| self.rest(self.start * (1.0 + ease), self.catch * (1.0 - ease)));
        match (least, most) {
            (Some(least), Some(most)) => Some(Some([(0.97 * least).floor(), (1.03 * most).ceil()])),
            (None, None) => Some(None),
            _ => None,
        }
    }

    /// The share of many runs under the least catch that last, in discrete time and with a catch
    /// that is always there.
    fn probability(&self) -> Option<f64> {
        if self.step.is_some() || self.gear == Gear::Effort {
            return None;
        }
        let mut random = Random::new(1);
        let [low, high] = [1.002, 0.998].map(|share| {
            let mut lasts = || {
                let mut x = self.start;
                (0..Truth::HORIZON).all(|_| {
                    let weather = if self.weather == Weather::List {
                        pick(&mut random, &[-1.0, 0.0, 1.0])
                    } else {
                        random.between(-1.0, 1.0)
                    };
                    x = (x + self.surplus(x, weather) - share * self.taken(self.catch)).min(TOP);
                    x >= self.bottom
                })
            };
            (0..20_000).filter(|_| lasts()).count() as f64 / 2e4
        });
        ((high - low).abs() < 0.02).then_some(low.midpoint(high))
    }

    /// Adds this stock to a model, with its names ending in `tag`.
    fn write(&self, tag: &str, unit: f64, scenario: &mut Value) {
        let (x, w, u) = (
            format!("(x{tag} / {unit:e})"),
            format!("w{tag}"),
            format!("u{tag}"),
        );
        let factor = match self.weather {
            Weather::Calm => "1".into(),
            Weather::List | Weather::Box => format!("(1 + {} * {w})", self.loss),
            Weather::Dip(at) => format!("(1 - {} * exp(-(({w} - ({at})) / 0.05)^2))", self.loss),
        };
        let allee = self
            .allee
            .map_or(String::new(), |allee| format!(" * ({x} - {allee})"));
        let boats: Vec<String> = (0..6).map(|boat| format!("({u} >= {boat}.5)")).collect();
        let (catch, most) = match self.gear {
            Gear::Quota => (u.clone(), 0.5 * self.growth * unit),
            Gear::Effort => (format!("{u} * x{tag}"), 1.1 * self.growth),
            Gear::Boats => (
                format!("{:e} * ({})", self.boat() * unit, boats.join(" + ")),
                6.0,
            ),
        };
        let change = format!(
            "{:e} * {factor} * x{tag} * (1 - {x}){allee} - {catch}",
            self.growth
        );
        let mut state = json!({
            "name": format!("x{tag}"),
            "min": self.bottom * unit,
            "max": TOP * unit,
            "above": "clamp"
        });
        match self.step {
            Some(_) => state["rate"] = change.into(),
            None => state["next"] = format!("x{tag} + {change}").into(),
        }
        let mut add = |pointer: &str, value: Value| {
            scenario
                .pointer_mut(pointer)
                .unwrap()
                .as_array_mut()
                .unwrap()
                .push(value)
        };
        add("/model/states", state);
        add("/model/controls", json!({"name": u, "min": 0, "max": most}));
        add(
            "/model/indicators",
            json!({"name": format!("catch{tag}"), "expr": catch}),
        );
        add("/starts/0/state", json!(self.start * unit));
        scenario["thresholds"][format!("catch{tag}")] = json!(self.catch * unit);
        let disturbances = &mut scenario["model"]["disturbances"];
        match self.weather {
            Weather::Calm => {}
            Weather::List => *disturbances = json!({"names": [w], "values": [[-1], [0], [1]]}),
            _ if disturbances.is_null() => *disturbances = json!({"names": [w], "box": [[-1, 1]]}),
            _ => {
                *disturbances =
                    json!({"names": [disturbances["names"][0], w], "box": [[-1, 1], [-1, 1]]})
            }
        }
    }
}

/// The speed of a model, and its step: discrete or continuous, brisk or very slow.
fn timing(random: &mut Random, form: Form) -> (f64, Option<f64>) {
    let (speed, step) = pick(
        random,
        &[
            (1.0, None),
            (1.0, None),
            (0.1, None),
            (1e-3, None),
            (1.0, Some(0.2)),
            (1.0, Some(0.01)),
            (0.01, Some(0.01)),
            (30.0, Some(1e-3)),
        ],
    );
    (speed, step.map(|step| step * form.step))
}

fn blank(step: Option<f64>) -> Value {
    let model = json!({
        "kind": "equations",
        "step": step,
        "states": [],
        "controls": [],
        "indicators": [],
        "disturbances": null
    });
    json!({"model": model, "starts": [{"label": "here", "state": []}], "thresholds": {}})
}

pub(crate) fn one_stock(random: &mut Random, form: Form) -> Model {
    let (speed, step) = timing(random, form);
    let (stock, mut scenario) = (Stock::new(random, step, speed), blank(step));
    stock.write("", form.unit, &mut scenario);
    scenario["model"]["indicators"]
        .as_array_mut()
        .unwrap()
        .push(json!({"name": "stock", "expr": "x"}));
    let maximin = stock.maximin().map(|level| Some(level * form.unit));
    Model {
        scenario,
        truth: Truth {
            viable: stock.viable(),
            maximin,
            crisis: stock.crisis(),
            probability: stock.probability(),
        },
    }
}

/// Two stocks that share nothing but the plane, on scales a million apart.
pub(crate) fn two_stocks(random: &mut Random, form: Form) -> Model {
    let (speed, step) = timing(random, form);
    let mut stocks = [(); 2].map(|()| Stock::new(random, step, speed));
    // A model has one list or one box.
    if stocks.iter().any(|stock| stock.weather == Weather::List) {
        stocks[1].weather = Weather::Calm;
    }
    let mut scenario = blank(step);
    stocks[0].write("a", form.unit, &mut scenario);
    stocks[1].write("b", 1e6 * form.unit, &mut scenario);
    let viable = match stocks.map(|stock| stock.viable()) {
        [Some(false), _] | [_, Some(false)] => Some(false),
        [first, second] => first.and(second),
    };
    let maximin = stocks[1].viable().and_then(|holds| {
        if holds {
            stocks[0].maximin().map(|level| Some(level * form.unit))
        } else {
            Some(None)
        }
    });
    let probability = stocks[0]
        .probability()
        .zip(stocks[1].probability())
        .map(|(first, second)| first * second);
    Model {
        scenario,
        truth: Truth {
            viable,
            maximin,
            crisis: None,
            probability,
        },
    }
}

/// A stiff model: a second state follows the stock up to a thousand times faster than that moves,
/// and changes nothing.
pub(crate) fn with_fast_follower(random: &mut Random, form: Form) -> Model {
    let (step, rate) = pick(
        random,
        &[(0.2, 20.0), (0.1, 100.0), (0.01, 20.0), (0.002, 400.0)],
    );
    let (stock, mut scenario) = (
        Stock::new(random, Some(step * form.step), 1.0),
        blank(Some(step * form.step)),
    );
    stock.write("", form.unit, &mut scenario);
    let follower = json!({
        "name": "y",
        "min": -0.1,
        "max": 1.5,
        "rate": format!("{rate} * (x / {:e} - y)", form.unit)
    });
    scenario["model"]["states"]
        .as_array_mut()
        .unwrap()
        .push(follower);
    scenario["starts"][0]["state"]
        .as_array_mut()
        .unwrap()
        .push(json!(random.between(0.0, 1.4)));
    Model {
        scenario,
        truth: Truth {
            viable: stock.viable(),
            crisis: stock.crisis(),
            ..Truth::default()
        },
    }
}
