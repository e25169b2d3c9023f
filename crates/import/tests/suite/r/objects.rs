//! The made-up stock as an FLStock, a SAM fit and an ASAP run.

use super::writer::*;
use crate::fixtures::{QUANTITIES, SSB};

/// A quantity in both years, with the age changing fastest.
pub fn quantity(name: &str) -> Vec<f64> {
    let (_, years) = QUANTITIES.iter().find(|(own, _)| *own == name).unwrap();
    years.concat()
}

/// The ages, the years, and the numbers of units, seasons, areas and iterations.
pub struct Shape(pub [i32; 2], pub [i32; 2], pub [i32; 4]);

pub const PLAIN: Shape = Shape([1, 3], [2001, 2002], [1; 4]);

impl Shape {
    pub fn quant(&self, unit: &str, values: impl IntoIterator<Item = f64>) -> R {
        self.array(
            texts(self.0[0]..=self.0[1]),
            self.0[1] - self.0[0] + 1,
            unit,
            reals(values),
        )
    }

    pub fn totals(&self, values: impl IntoIterator<Item = f64>) -> R {
        self.array(texts(["all"]), 1, "t", reals(values))
    }

    fn array(&self, ages: R, rows: i32, unit: &str, values: R) -> R {
        let Self(_, [first, last], others) = *self;
        let mut labels = vec![ages, texts(first..=last)];
        labels.extend(others.map(|extent| texts(1..=extent)));
        let names = texts(["age", "year", "unit", "season", "area", "iter"]);
        values
            .with(
                "dim",
                integers([rows, last - first + 1].into_iter().chain(others)),
            )
            .with("dimnames", list(labels).with("names", names))
            .with("units", texts([unit]))
            .with("class", texts(["FLQuant"]))
    }

    /// An FLStock with these values for `stock.n`, `harvest`, `m`, `mat`, `stock.wt` and
    /// `catch.wt`, which spawns at the start of a season.
    pub fn stock(&self, values: [Vec<f64>; 6]) -> R {
        let Self([youngest, oldest], ..) = *self;
        let range = reals([youngest, oldest, oldest, youngest + 1, oldest].map(f64::from)).with(
            "names",
            texts(["min", "max", "plusgroup", "minfbar", "maxfbar"]),
        );
        let none = self.quant("", vec![0.0; values[0].len()]);
        let mut stock = s4("FLStock")
            .with("name", texts(["Made-up  stock "]))
            .with("range", range)
            .with("harvest.spwn", none.clone())
            .with("m.spwn", none);
        let slots = ["stock.n", "harvest", "m", "mat", "stock.wt", "catch.wt"];
        let units = ["1000", "f", "m", "", "kg", "kg"];
        for ((slot, unit), values) in slots.into_iter().zip(units).zip(values) {
            stock = stock.with(slot, self.quant(unit, values));
        }
        stock
    }
}

pub fn flstock() -> R {
    PLAIN.stock(QUANTITIES.map(|(_, years)| years.concat()))
}

/// Values that have the age changing fastest, with the year changing fastest.
pub fn years_down(values: &[f64]) -> Vec<f64> {
    (0..6)
        .map(|index| values[index % 2 * 3 + index / 2])
        .collect()
}

pub fn array(extents: &[i32], values: impl IntoIterator<Item = f64>) -> R {
    reals(values).with("dim", integers(extents.iter().copied()))
}

/// The lists of a SAM fit. Of two members with one name, the first counts.
pub struct Sam {
    pub data: Vec<(&'static str, R)>,
    pub conf: Vec<(&'static str, R)>,
    pub pl: Vec<(&'static str, R)>,
    pub convergence: f64,
}

impl Sam {
    /// One fleet and one survey. The two older ages share a state, and the catch weights are a
    /// year short.
    pub fn new() -> Self {
        let table = |name| array(&[2, 3], years_down(&quantity(name)));
        Self {
            data: vec![
                ("years", sequence(2001.0, 2.0)),
                ("fleetTypes", integers([0, 2])),
                ("natMor", table("m")),
                ("propMat", table("mat")),
                ("stockMeanWeight", table("sw")),
                ("catchMeanWeight", array(&[1, 3], [0.5, 1.75, 3.5])),
                ("propF", array(&[2, 3, 1], [0.0; 6])),
                ("propM", integers([0; 6]).with("dim", integers([2, 3]))),
            ],
            conf: vec![
                ("minAge", reals([1.0])),
                ("maxAge", reals([3.0])),
                ("maxAgePlusGroup", reals([1.0, 0.0])),
                ("fbarRange", reals([2.0, 3.0])),
                (
                    "keyLogFsta",
                    array(&[2, 3], [0.0, -1.0, 1.0, -1.0, 1.0, -1.0]),
                ),
                ("keyVarLogN", reals([0.0, 1.0, 1.0])),
            ],
            pl: vec![
                (
                    "logN",
                    array(&[3, 2], quantity("n").into_iter().map(f64::ln)),
                ),
                ("logF", array(&[2, 2], [0.1, 0.4, 0.05, 0.2].map(f64::ln))),
                ("logSdLogN", reals([0.45, 0.1].map(f64::ln))),
            ],
            convergence: 0.0,
        }
    }

    pub fn fit(self) -> R {
        let report = reals([0.0, SSB[0].ln(), SSB[1].ln()])
            .with("names", texts(["logfbar", "logssb", "logssb"]));
        named([
            ("obj", named([("fn", function()), ("gr", function())])),
            ("sdrep", named([("value", report)])),
            ("pl", named(self.pl)),
            ("data", named(self.data)),
            ("conf", named(self.conf)),
            ("opt", named([("convergence", reals([self.convergence]))])),
        ])
        .with("class", texts(["sam"]))
    }
}

/// An `.rdat` in the manner of ADMB2R. One fleet discards this share of what it kills, at half the
/// weight of what it lands.
pub fn asap(discarded: f64) -> String {
    let matrix = |name: &str, factor: f64| {
        let values = years_down(&quantity(name));
        let values: Vec<_> = values.iter().map(|x| format!("{:e}", x * factor)).collect();
        format!(
            "structure(c(\n{}),\n.Dim = c(2,3),\n.Dimnames = list(c(\"2001\", \"2002\"), 1:3))",
            values.join(", ")
        )
    };
    format!(
        "### Made up for a test\nstructure(list(\n\
         info = structure(list(program = \"ASAP3 \\\"(#)\"), .Names = c(\"program\"))\n\
         , parms = list(styr = 2001L, gaps = c(NA, -1.#IND00e+000, nan), none = numeric(0))\n\
         , options = list(isfecund = 0, frac.yr.spawn = 0.000000e+000,\n\
         Freport.agemin = 2, `Freport.agemax` = 3)\n\
         , WAA.mats = list(WAA.catch.fleet1 = {}, WAA.discard.fleet1 = {}, WAA.ssb = {})\n\
         , fleet.FAA = list(FAA.directed.fleet1 = {}, FAA.discarded.fleet1 = {})\n\
         , N.age = {}\n, F.age = {}\n, M.age = {}\n, maturity = {}\n\
         , SR.parms = list(SR.R0 = 1.4e+003, SR.steepness = 0.8)\n\
         , SSB = structure(c({}, {}), .Names = NULL)\n### The end\n))\n",
        matrix("cw", 1.0),
        matrix("cw", 0.5),
        matrix("sw", 1.0),
        matrix("f", 1.0 - discarded),
        matrix("f", discarded),
        matrix("n", 1.0),
        matrix("f", 1.0),
        matrix("m", 1.0),
        matrix("mat", 1.0),
        SSB[0],
        SSB[1],
    )
}
