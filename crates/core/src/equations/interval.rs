//! Interval arithmetic, rounded outward.

use core::f64::consts::{PI, TAU};

use super::tape::Code;

/// Bounds on every value that an expression takes where it is defined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    pub low: f64,
    pub high: f64,
    /// Whether it may be undefined somewhere. If it is undefined everywhere, `low` is above `high`.
    pub partial: bool,
}

/// The relative error allowed for in an operation: two units in the last place for arithmetic, and sixteen for libm,
/// whose functions are accurate to two.
const ARITHMETIC: f64 = 2.0 * f64::EPSILON;
const LIBM: f64 = 16.0 * f64::EPSILON;

#[inline]
fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline]
fn most(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

impl Interval {
    pub const ZERO: Self = Self::point(0.0);
    pub const UNKNOWN: Self = Self {
        low: f64::NEG_INFINITY,
        high: f64::INFINITY,
        partial: true,
    };
    const NOWHERE: Self = Self {
        low: f64::INFINITY,
        high: f64::NEG_INFINITY,
        partial: true,
    };

    pub const fn new(low: f64, high: f64) -> Self {
        Self {
            low,
            high,
            partial: false,
        }
    }

    pub const fn point(value: f64) -> Self {
        Self::new(value, value)
    }

    pub fn is_nowhere(self) -> bool {
        self.low > self.high
    }

    /// Whether it is certainly a finite number.
    pub fn is_sure(self) -> bool {
        !self.partial && self.low.is_finite() && self.high.is_finite()
    }

    pub fn middle(self) -> f64 {
        self.low.midpoint(self.high)
    }

    pub fn halves(self) -> [Self; 2] {
        [
            Self::new(self.low, self.middle()),
            Self::new(self.middle(), self.high),
        ]
    }

    pub fn hull(self, other: Self) -> Self {
        Self {
            low: least(self.low, other.low),
            high: most(self.high, other.high),
            partial: self.partial || other.partial,
        }
    }

    fn holds_zero(self) -> bool {
        self.low <= 0.0 && 0.0 <= self.high
    }

    #[inline]
    fn widened(low: f64, high: f64, error: f64) -> Self {
        let (low, high) = (low - low.abs() * error, high + high.abs() * error);
        if low <= high && high - low < f64::INFINITY {
            Self::new(low, high)
        } else {
            Self::UNKNOWN
        }
    }

    /// The hull of some products or the like, which may have underflowed. `is_positive` says that none is below 0.
    #[inline]
    fn around([a, b, c, d]: [f64; 4], error: f64, is_positive: bool) -> Self {
        let (low, high) = (
            least(least(a, b), least(c, d)) - f64::MIN_POSITIVE,
            most(most(a, b), most(c, d)) + f64::MIN_POSITIVE,
        );
        if (a + b + c + d).is_nan() {
            Self::UNKNOWN
        } else {
            Self::widened(if is_positive { most(low, 0.0) } else { low }, high, error)
        }
    }

    /// A sum, whose ends are moved outward only where they were rounded. A state that does not move must stay in its cell.
    #[inline]
    fn sum(a: Self, b: Self) -> Self {
        // Of the two differences, that from the larger term is exact (Dekker), so both agree only if the sum is.
        let error = |a: f64, b: f64| {
            if (a + b) - a == b && (a + b) - b == a {
                0.0
            } else {
                (a + b).abs() * ARITHMETIC
            }
        };
        Self::widened(
            a.low + b.low - error(a.low, b.low),
            a.high + b.high + error(a.high, b.high),
            0.0,
        )
    }

    /// A product or a quotient, from its values at the corners. Rounding cannot change its sign, or make 0 anything else.
    #[inline]
    fn product(a: Self, b: Self, corners: [f64; 4]) -> Self {
        let mut result = Self::around(corners, ARITHMETIC, false);
        let [[a_up, a_down], [b_up, b_down]] = [a, b].map(|own| [own.low >= 0.0, own.high <= 0.0]);
        let is_zero = (a_up && a_down) || (b_up && b_down);
        if !result.partial && (is_zero || (a_up && b_up) || (a_down && b_down)) {
            result.low = most(result.low, 0.0);
        }
        if !result.partial && (is_zero || (a_up && b_down) || (a_down && b_up)) {
            result.high = least(result.high, 0.0);
        }
        result
    }

    fn rising(self, function: fn(f64) -> f64, is_positive: bool) -> Self {
        let (low, high) = (function(self.low), function(self.high));
        Self::around([low, high, low, high], LIBM, is_positive)
    }

    /// The part of it from 0 up.
    fn positive_part(self) -> Self {
        Self {
            low: most(self.low, 0.0),
            partial: self.low < 0.0,
            ..self
        }
    }

    /// Sine or cosine, which has a crest at `crest`.
    fn wave(self, function: fn(f64) -> f64, crest: f64) -> Self {
        let slack = 1e-9 * (1.0 + self.low.abs().max(self.high.abs()));
        let passes = |phase: f64| {
            libm::floor((self.high + slack - phase) / TAU)
                >= libm::ceil((self.low - slack - phase) / TAU)
        };
        let ends = self.rising(function, false);
        Self {
            low: if passes(crest + PI) { -1.0 } else { ends.low },
            high: if passes(crest) { 1.0 } else { ends.high },
            ..ends
        }
    }

    fn power(self, exponent: Self) -> Self {
        let corners = |base: Self| {
            [
                (base.low, exponent.low),
                (base.low, exponent.high),
                (base.high, exponent.low),
                (base.high, exponent.high),
            ]
        };
        // A negative base has a power only at whole exponents.
        if self.low < 0.0 && libm::ceil(exponent.low) <= exponent.high
            || self.low <= 0.0 && exponent.low <= 0.0
            || !self.low.is_finite()
        {
            return Self::UNKNOWN;
        }
        let base = self.positive_part();
        let result = Self::around(
            corners(base).map(|(base, exponent)| libm::pow(base, exponent)),
            LIBM,
            true,
        );
        if base.is_nowhere() {
            Self::NOWHERE
        } else {
            Self {
                partial: result.partial || base.partial,
                ..result
            }
        }
    }

    /// A comparison's 1 or 0.
    fn truth(is_sure: bool, is_possible: bool) -> Self {
        Self::new(is_sure.into(), is_possible.into())
    }

    /// Bounds on [`Code::apply`] over all arguments within these.
    #[inline]
    pub fn apply(code: Code, a: Self, b: Self, c: Self) -> Self {
        if code == Code::Choose {
            let branches = [(b, a.low != 0.0 || a.high != 0.0), (c, a.holds_zero())]
                .into_iter()
                .filter(|branch| branch.1 && !a.is_nowhere());
            let result = branches
                .map(|branch| branch.0)
                .reduce(Self::hull)
                .unwrap_or(Self::NOWHERE);
            return Self {
                partial: result.partial || a.partial,
                ..result
            };
        }
        if (a.partial || b.partial) && (a.is_nowhere() || b.is_nowhere()) {
            return Self::NOWHERE;
        }
        let (size_low, size_high) = (most(most(a.low, -a.high), 0.0), most(-a.low, a.high));
        let mut result = match code {
            Code::Neg => Self::new(-a.high, -a.low),
            Code::Abs => Self::new(size_low, size_high),
            Code::Square if size_high == 0.0 => Self::ZERO,
            Code::Square => Self::around(
                [
                    size_low * size_low,
                    size_high * size_high,
                    size_low * size_low,
                    size_low * size_low,
                ],
                ARITHMETIC,
                true,
            ),
            Code::Add => Self::sum(a, b),
            Code::Sub => Self::sum(a, Self::new(-b.high, -b.low)),
            Code::Mul if b == Self::point(1.0) => a,
            Code::Mul => Self::product(
                a,
                b,
                [
                    a.low * b.low,
                    a.low * b.high,
                    a.high * b.low,
                    a.high * b.high,
                ],
            ),
            Code::Div if b.holds_zero() => Self::UNKNOWN,
            // A stock at its carrying capacity is the commonest state that does not move.
            Code::Div if a == b && a.low == a.high && a.is_sure() => Self::point(1.0),
            Code::Div => Self::product(
                a,
                b,
                [
                    a.low / b.low,
                    a.low / b.high,
                    a.high / b.low,
                    a.high / b.high,
                ],
            ),
            Code::Sqrt | Code::Ln if a.high < 0.0 => Self::NOWHERE,
            Code::Sqrt => Self {
                partial: a.low < 0.0 || a.high == f64::INFINITY,
                ..a.positive_part().rising(crate::simd::sqrt, true)
            },
            Code::Ln if a.low <= 0.0 => Self {
                high: Self::point(a.high).rising(libm::log, false).high,
                ..Self::UNKNOWN
            },
            Code::Ln => a.rising(libm::log, false),
            Code::Exp => a.rising(libm::exp, true),
            Code::Tanh => a.rising(libm::tanh, false),
            Code::Sin => a.wave(libm::sin, PI / 2.0),
            Code::Cos => a.wave(libm::cos, 0.0),
            Code::Pow => a.power(b),
            Code::Min => Self::new(least(a.low, b.low), least(a.high, b.high)),
            Code::Max => Self::new(most(a.low, b.low), most(a.high, b.high)),
            Code::Less => Self::truth(a.high < b.low, a.low < b.high),
            Code::AtMost => Self::truth(a.high <= b.low, a.low <= b.high),
            Code::Equal | Code::Choose => Self::truth(
                a.low == b.high && a.high == b.low,
                a.low <= b.high && b.low <= a.high,
            ),
        };
        result.partial |= a.partial | b.partial;
        result
    }
}

#[cfg(test)]
mod tests {
    use super::Code::*;
    use super::*;
    use crate::Random;

    #[test]
    fn every_operator_contains_its_point_values() {
        let mut random = Random::new(1);
        let number = |random: &mut Random| match random.below(6) {
            0 => [0.0, 1.0, -1.0, 2.0, -3.0, PI / 2.0, PI, 1e-320, 1e300][random.below(9)],
            1 => libm::exp(random.between(-700.0, 700.0)) * [1.0, -1.0][random.below(2)],
            _ => random.between(-8.0, 8.0),
        };
        for code in [
            Neg, Abs, Square, Sqrt, Exp, Ln, Sin, Cos, Tanh, Add, Sub, Mul, Div, Pow, Min, Max,
            Less, AtMost, Equal, Choose,
        ] {
            let mut sure = 0;
            for _ in 0..20_000 {
                let mut boxes = [(); 3].map(|()| {
                    let (a, b) = (number(&mut random), number(&mut random));
                    [
                        Interval::point(a),
                        Interval::new(a.min(b), a.max(b)),
                        Interval::new(a, a + 0.01),
                    ][random.below(3)]
                });
                let mut points = boxes.map(|own| {
                    let inside = [
                        own.low,
                        own.high,
                        random.between(own.low, own.high),
                        0.0,
                        libm::round(own.middle()),
                    ][random.below(5)];
                    inside.clamp(own.low, own.high)
                });
                if code.arity() == 1 {
                    (boxes[1], points[1]) = (boxes[0], points[0]);
                }
                let (bounds, value) = (
                    Interval::apply(code, boxes[0], boxes[1], boxes[2]),
                    code.apply(points[0], points[1], points[2]),
                );
                let fine = if value.is_nan() {
                    bounds.partial
                } else {
                    bounds.low <= value && value <= bounds.high
                };
                assert!(
                    fine && (value.is_finite() || !bounds.is_sure()),
                    "{code:?} {boxes:?} {points:?}: {value} {bounds:?}"
                );
                sure += usize::from(bounds.is_sure());
            }
            assert!(sure > 4_000, "{code:?} {sure}");
        }
    }
}
