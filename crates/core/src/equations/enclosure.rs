//! Tight bounds on a step from a box of states.
//!
//! Plain interval arithmetic treats each use of a state as if it were another, so `x − 0.1x` over a
//! cell comes out wider than the cell although it is narrower. Bounds on the derivatives undo that.
//! Along an axis where an output only rises or only falls, its extreme is at an end of the box;
//! along any other it is within the slope's reach of the middle.

use alloc::vec;
use alloc::vec::Vec;

use super::slopes::binary;
use super::tape::Code;
use super::{Bounds, Interval};

/// Which of an output's two bounds is sought.
#[derive(Clone, Copy, PartialEq)]
enum Extremum {
    Least,
    Greatest,
}

/// Where along one axis of the box an output is evaluated.
#[derive(Clone, Copy, PartialEq)]
enum Station {
    Low,
    High,
    Middle,
    Whole,
}

impl Station {
    /// Where to look for an extremum, along an axis with this slope.
    fn seeking(extremum: Extremum, slope: Interval) -> Self {
        if !slope.is_sure() {
            return Self::Whole;
        }
        let rises = slope.low >= 0.0;
        let falls = slope.high <= 0.0;
        if !rises && !falls {
            return Self::Middle;
        }
        match (extremum, rises) {
            (Extremum::Greatest, true) | (Extremum::Least, false) => Self::High,
            (Extremum::Greatest, false) | (Extremum::Least, true) => Self::Low,
        }
    }

    fn of(self, range: Interval) -> Interval {
        match self {
            Self::Low => Interval::point(range.low),
            Self::High => Interval::point(range.high),
            Self::Middle => Interval::point(range.middle()),
            Self::Whole => range,
        }
    }
}

/// Every output at one station along each axis.
struct Visit {
    stations: Vec<Station>,
    outputs: Vec<Interval>,
}

/// Evaluates parts of one box of states.
struct Encloser<'a, 'b> {
    bounds: &'a mut Bounds<'b>,
    state: &'a [Interval],
    control: &'a [Interval],
    disturbance: &'a [Interval],
    /// What has been tried, since several outputs have their extremes at the same corner.
    visits: Vec<Visit>,
}

impl Encloser<'_, '_> {
    fn at(&mut self, stations: &[Station], output: usize) -> Interval {
        if let Some(visit) = self.visits.iter().find(|visit| visit.stations == stations) {
            return visit.outputs[output];
        }
        let state: Vec<Interval> = stations
            .iter()
            .zip(self.state)
            .map(|(station, range)| station.of(*range))
            .collect();
        self.bounds.set_state(&state);
        self.bounds.choose(self.control, self.disturbance);
        self.visits.push(Visit {
            stations: stations.to_vec(),
            outputs: self.bounds.outputs(),
        });
        self.bounds.output(output)
    }

    /// Two intervals that each hold an extremum of an output over the whole box, given its `slopes`
    /// there: the mean-value form and the plain one.
    fn around(&mut self, extremum: Extremum, output: usize, slopes: &[Interval]) -> [Interval; 2] {
        let mut stations: Vec<Station> = slopes
            .iter()
            .map(|&slope| Station::seeking(extremum, slope))
            .collect();
        // By the mean value theorem, f(x) lies in f(middle) + slope × (x − middle).
        let mut mean_value = self.at(&stations, output);
        for (axis, &range) in self.state.iter().enumerate() {
            if stations[axis] == Station::Middle {
                let offset = binary(Code::Sub, range, Station::Middle.of(range));
                let change = binary(Code::Mul, slopes[axis], offset);
                mean_value = binary(Code::Add, mean_value, change);
            }
        }
        // On an edge that is never left, such as a stock of 0, only the plain form is exact.
        for station in &mut stations {
            if *station == Station::Middle {
                *station = Station::Whole;
            }
        }
        [mean_value, self.at(&stations, output)]
    }
}

impl Bounds<'_> {
    /// Bounds on every output over a box of states, no wider than the plain ones. It leaves another
    /// state set.
    pub fn enclose(
        &mut self,
        state: &[Interval],
        control: &[Interval],
        disturbance: &[Interval],
    ) -> Vec<Interval> {
        self.set_state(state);
        self.choose(control, disturbance);
        let mut outputs = self.outputs();
        let by_axis: Vec<Vec<Interval>> = (0..state.len()).map(|axis| self.slopes(axis)).collect();
        let plain = Visit {
            stations: vec![Station::Whole; state.len()],
            outputs: outputs.clone(),
        };
        let mut encloser = Encloser {
            bounds: self,
            state,
            control,
            disturbance,
            visits: vec![plain],
        };
        for (output, value) in outputs.iter_mut().enumerate() {
            // Slopes say nothing across a place where the output may be undefined.
            if !value.is_sure() {
                continue;
            }
            let slopes: Vec<Interval> = by_axis.iter().map(|slopes| slopes[output]).collect();
            for least in encloser.around(Extremum::Least, output, &slopes) {
                if least.is_sure() {
                    value.low = value.low.max(least.low);
                }
            }
            for greatest in encloser.around(Extremum::Greatest, output, &slopes) {
                if greatest.is_sure() {
                    value.high = value.high.min(greatest.high);
                }
            }
        }
        outputs
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Random;
    use crate::equations::{Range, Source};

    #[test]
    fn enclosures_hold_every_point_and_are_tighter_than_plain_bounds() {
        let range = Range {
            ends: [-2.0, 2.0],
            clamps: [false; 2],
        };
        let source = Source {
            states: vec![
                ("x", range, "x - 0.4 * x * y + w * sin(3 * x)"),
                ("y", range, "if(x < 0.3, y * (1 - y), abs(y) - u)"),
            ],
            controls: vec![("u", [0.0, 1.0])],
            disturbances: vec!["w"],
            indicators: vec![
                ("max(x^2 - x, y / (3 + x))", false),
                ("sqrt(x + 1) - x", false),
            ],
            ..Source::default()
        };
        let system = source.compile().unwrap();
        let mut bounds = Bounds::new(&system);
        let mut evaluator = system.evaluator();
        let mut random = Random::new(1);
        let mut tight_width = 0.0;
        let mut plain_width = 0.0;
        for _ in 0..2_000 {
            let size = [0.01, 0.1, 1.0][random.below(3)];
            let state = [(); 2]
                .map(|()| random.between(-2.0, 1.0))
                .map(|low| Interval::new(low, low + size));
            let control = [Interval::point(0.5)];
            let disturbance = [Interval::new(0.1, 0.1 + 0.01 * size)];
            let tight = bounds.enclose(&state, &control, &disturbance);
            for _ in 0..20 {
                let point = state.map(|own| {
                    random
                        .between(own.low - 0.2 * size, own.high + 0.2 * size)
                        .clamp(own.low, own.high)
                });
                let step = evaluator.evaluate(
                    &point,
                    [0.5; 3],
                    [random.between(disturbance[0].low, disturbance[0].high); 4],
                );
                for (output, bound) in tight.iter().enumerate() {
                    let value = step.unclamped(output);
                    assert!(if value.is_nan() {
                        bound.partial
                    } else {
                        bound.low <= value && value <= bound.high
                    });
                }
            }
            bounds.set_state(&state);
            bounds.choose(&control, &disturbance);
            tight_width += tight[0].high - tight[0].low;
            plain_width += bounds.output(0).high - bounds.output(0).low;
        }
        assert!(
            tight_width < 0.9 * plain_width,
            "{tight_width} {plain_width}"
        );
    }
}
