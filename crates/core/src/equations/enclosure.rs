//! Tight bounds on a step from a box of states.
//!
//! Plain interval arithmetic treats each use of a state as if it were another, so `x − 0.1x` over a cell comes out wider
//! than the cell although it is narrower. Bounds on the derivatives undo that. Along an axis where an output only rises
//! or only falls, its extreme is at an end of the box; along any other it is within the slope's reach of the middle.

use alloc::vec;
use alloc::vec::Vec;

use super::tape::Code;
use super::{Bounds, Interval};

/// Where along one axis of the box an output is evaluated.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Low,
    High,
    Middle,
    Whole,
}

impl Place {
    fn of(self, range: Interval) -> Interval {
        match self {
            Self::Low => Interval::point(range.low),
            Self::High => Interval::point(range.high),
            Self::Middle => Interval::point(range.middle()),
            Self::Whole => range,
        }
    }
}

/// The outputs at the places that have been tried, since several outputs have their extremes at the same corner.
struct Corners<'a, 'b> {
    bounds: &'a mut Bounds<'b>,
    state: &'a [Interval],
    choice: (&'a [Interval], &'a [Interval]),
    known: Vec<(Vec<Place>, Vec<Interval>)>,
}

impl Corners<'_, '_> {
    fn at(&mut self, places: &[Place], output: usize) -> Interval {
        if let Some((_, outputs)) = self.known.iter().find(|(known, _)| known == places) {
            return outputs[output];
        }
        let state: Vec<Interval> = places
            .iter()
            .zip(self.state)
            .map(|(place, range)| place.of(*range))
            .collect();
        self.bounds.set_state(&state);
        self.bounds.choose(self.choice.0, self.choice.1);
        self.known.push((places.to_vec(), self.bounds.outputs()));
        self.bounds.output(output)
    }

    /// Bounds whose upper end, or else lower end, holds for an output over the whole box, given its `slopes` there.
    fn extreme(&mut self, output: usize, slopes: &[Interval], is_upper: bool) -> [Interval; 2] {
        let place = |slope: &Interval| match slope {
            _ if !slope.is_sure() => Place::Whole,
            _ if slope.low >= 0.0 || slope.high <= 0.0 => {
                if (slope.low >= 0.0) == is_upper {
                    Place::High
                } else {
                    Place::Low
                }
            }
            _ => Place::Middle,
        };
        let places: Vec<Place> = slopes.iter().map(place).collect();
        let mut mean_value = self.at(&places, output);
        for (axis, &range) in self
            .state
            .iter()
            .enumerate()
            .filter(|(axis, _)| places[*axis] == Place::Middle)
        {
            let offset = Interval::apply(Code::Sub, range, Place::Middle.of(range), range);
            let change = Interval::apply(Code::Mul, slopes[axis], offset, offset);
            mean_value = Interval::apply(Code::Add, mean_value, change, change);
        }
        // On an edge that is never left, such as a stock of 0, only the plain form is exact.
        let whole: Vec<Place> = places
            .iter()
            .map(|&own| {
                if own == Place::Middle {
                    Place::Whole
                } else {
                    own
                }
            })
            .collect();
        [mean_value, self.at(&whole, output)]
    }
}

impl Bounds<'_> {
    /// Bounds on every output over a box of states, no wider than the plain ones. It leaves another state set.
    pub fn enclose(
        &mut self,
        state: &[Interval],
        control: &[Interval],
        noise: &[Interval],
    ) -> Vec<Interval> {
        self.set_state(state);
        self.choose(control, noise);
        let mut outputs = self.outputs();
        let by_axis: Vec<Vec<Interval>> = (0..state.len()).map(|axis| self.slopes(axis)).collect();
        let known = vec![(vec![Place::Whole; state.len()], outputs.clone())];
        let mut corners = Corners {
            bounds: self,
            state,
            choice: (control, noise),
            known,
        };
        for (output, value) in outputs
            .iter_mut()
            .enumerate()
            .filter(|(_, value)| value.is_sure())
        {
            let slopes: Vec<Interval> = by_axis.iter().map(|slopes| slopes[output]).collect();
            for lower in corners
                .extreme(output, &slopes, false)
                .into_iter()
                .filter(|bound| bound.is_sure())
            {
                value.low = value.low.max(lower.low);
            }
            for upper in corners
                .extreme(output, &slopes, true)
                .into_iter()
                .filter(|bound| bound.is_sure())
            {
                value.high = value.high.min(upper.high);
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
        let (mut bounds, mut evaluator, mut random) =
            (Bounds::new(&system), system.evaluator(), Random::new(1));
        let (mut tight_width, mut plain_width) = (0.0, 0.0);
        for _ in 0..2_000 {
            let size = [0.01, 0.1, 1.0][random.below(3)];
            let state = [(); 2]
                .map(|()| random.between(-2.0, 1.0))
                .map(|low| Interval::new(low, low + size));
            let (control, noise) = (
                [Interval::point(0.5)],
                [Interval::new(0.1, 0.1 + 0.01 * size)],
            );
            let tight = bounds.enclose(&state, &control, &noise);
            for _ in 0..20 {
                let point = state.map(|own| {
                    random
                        .between(own.low - 0.2 * size, own.high + 0.2 * size)
                        .clamp(own.low, own.high)
                });
                let step = evaluator.evaluate(
                    &point,
                    [0.5; 3],
                    [random.between(noise[0].low, noise[0].high); 4],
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
            bounds.choose(&control, &noise);
            tight_width += tight[0].high - tight[0].low;
            plain_width += bounds.output(0).high - bounds.output(0).low;
        }
        assert!(
            tight_width < 0.9 * plain_width,
            "{tight_width} {plain_width}"
        );
    }
}
