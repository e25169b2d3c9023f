//! Searches along one variable.

/// Every so many steps, [`edge`] checks that its bracket has halved, and bisects if it has not.
const STEPS_PER_HALVING: usize = 4;

/// The most steps of [`edge`]: enough for 65 halvings, which is more than a number has bits.
const MOST_STEPS: usize = 65 * STEPS_PER_HALVING;

/// The golden section, `(√5 − 1) / 2`.
const GOLDEN: f64 = 0.618_033_988_749_895;

/// The steps of golden section, which leave 1e-10 of the bracket. A smooth peak is flat to rounding
/// over more than that.
const GOLDEN_STEPS: usize = 48;

/// A place, and a function's value there.
#[derive(Clone, Copy)]
struct Evaluated {
    place: f64,
    value: f64,
}

/// Narrows down where `margin` changes sign between `good` (margin ≥ 0) and `bad` (margin < 0, or
/// not a number).
///
/// Returns the last good point once the two are within `tolerance`. This is regula falsi with the
/// Illinois rule; it bisects whenever three steps fail to halve the bracket, so a jump costs it at
/// most four times plain bisection.
pub(crate) fn edge(mut margin: impl FnMut(f64) -> f64, good: f64, bad: f64, tolerance: f64) -> f64 {
    let ends = [(good, margin(good)), (bad, margin(bad))];
    edge_between(&mut margin, ends, tolerance)
}

/// [`edge`], given the good and the bad end with the margin at each.
pub(crate) fn edge_between(
    margin: &mut dyn FnMut(f64) -> f64,
    ends: [(f64, f64); 2],
    tolerance: f64,
) -> f64 {
    let [mut good, mut bad] = ends.map(|(place, value)| Evaluated { place, value });
    let mut last_was_good = None;
    let mut checked_width = (bad.place - good.place).abs();
    for step in 1..=MOST_STEPS {
        let width = (bad.place - good.place).abs();
        if width <= tolerance {
            break;
        }
        // Where the straight line through both ends is 0, as a share of the way from the good one.
        let mut share = good.value / (good.value - bad.value);
        let is_check_due = step % STEPS_PER_HALVING == 0;
        if !share.is_finite() || (is_check_due && width > checked_width / 2.0) {
            share = 0.5;
            checked_width = width / 2.0;
        } else if is_check_due {
            checked_width = width;
        }
        // Keeping half the tolerance from each end lets the bracket close when one is at the root.
        let least = 0.5 * tolerance / width;
        let place = good.place + share.clamp(least, 1.0 - least) * (bad.place - good.place);
        if place == good.place && tolerance == 0.0 {
            break;
        }
        let trial = Evaluated {
            place,
            value: margin(place),
        };
        let is_good = trial.value >= 0.0;
        // The Illinois rule: an end that stays twice running has its value halved, which draws the
        // next trial towards it.
        let weight = if last_was_good == Some(is_good) {
            0.5
        } else {
            1.0
        };
        if is_good {
            good = trial;
            bad.value *= weight;
        } else {
            bad = trial;
            good.value *= weight;
        }
        last_was_good = Some(is_good);
    }
    good.place
}

/// A function, and the highest point at which it has been evaluated.
struct HighestSoFar<F> {
    function: F,
    best: Evaluated,
}

impl<F: FnMut(f64) -> f64> HighestSoFar<F> {
    fn visit(&mut self, place: f64) -> Evaluated {
        let value = (self.function)(place);
        let visited = Evaluated { place, value };
        if value > self.best.value {
            self.best = visited;
        }
        visited
    }

    /// Closes in on a peak between `low` and `high`. The ratio lets each step reuse one inner
    /// point.
    fn golden_section(&mut self, mut low: f64, mut high: f64) {
        let mut left = self.visit(high - GOLDEN * (high - low));
        let mut right = self.visit(low + GOLDEN * (high - low));
        for _ in 0..GOLDEN_STEPS {
            if left.value >= right.value {
                high = right.place;
                right = left;
                left = self.visit(high - GOLDEN * (high - low));
            } else {
                low = left.place;
                left = right;
                right = self.visit(low + GOLDEN * (high - low));
            }
        }
    }
}

/// The place and value of the highest point of `f` on `[low, high]`.
///
/// Takes the best of `samples + 1` evenly spaced points and refines it by golden section, so it is
/// exact for a function with one peak and can miss a second peak narrower than the spacing.
pub(crate) fn peak(f: impl FnMut(f64) -> f64, low: f64, high: f64, samples: usize) -> (f64, f64) {
    let mut search = HighestSoFar {
        function: f,
        best: Evaluated {
            place: low,
            value: f64::NEG_INFINITY,
        },
    };
    let spacing = (high - low) / samples as f64;
    for index in 0..samples {
        search.visit(low + spacing * index as f64);
    }
    // The last point is given exactly, since rounding could carry it out of the range.
    search.visit(high);
    let around = search.best.place;
    search.golden_section((around - spacing).max(low), (around + spacing).min(high));
    (search.best.place, search.best.value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edge_ends_on_the_good_side_of_a_root_or_a_jump() {
        let root = edge(|x| 2.0 - x * x, 0.0, 100.0, 1e-12);
        assert!(root * root <= 2.0 && core::f64::consts::SQRT_2 - root < 1e-12);
        let jump = edge(|x| if x >= 0.3 { 1e-9 } else { -1e9 }, 1.0, 0.0, 1e-12);
        assert!((0.3..0.3 + 1e-12).contains(&jump));
    }

    #[test]
    fn peak_finds_the_higher_of_two_humps() {
        let (x, _) = peak(|x| libm::sin(x) + 0.1 * x, 0.0, 10.0, 16);
        assert!((x - (libm::acos(-0.1) + core::f64::consts::TAU)).abs() < 1e-6);
    }
}
