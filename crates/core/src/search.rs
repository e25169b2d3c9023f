//! Searches along one variable.

/// Narrows down where `margin` changes sign between `good` (margin ≥ 0) and `bad` (margin < 0, or not a number).
///
/// Returns the last good point once the two are within `tolerance`. This is regula falsi with the Illinois rule; it
/// bisects whenever three steps fail to halve the bracket, so a jump costs it at most four times plain bisection.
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
    let [(mut good, mut at_good), (mut bad, mut at_bad)] = ends;
    let mut last_was_good = None;
    let mut earlier_width = (bad - good).abs();
    for step in 1..=260 {
        let width = (bad - good).abs();
        if width <= tolerance {
            break;
        }
        let mut share = at_good / (at_good - at_bad);
        if !share.is_finite() || (step % 4 == 0 && width > earlier_width / 2.0) {
            (share, earlier_width) = (0.5, width / 2.0);
        } else if step % 4 == 0 {
            earlier_width = width;
        }
        let least = 0.5 * tolerance / width;
        let trial = good + share.clamp(least, 1.0 - least) * (bad - good);
        if trial == good && tolerance == 0.0 {
            break;
        }
        let value = margin(trial);
        let is_good = value >= 0.0;
        let keep = if last_was_good == Some(is_good) {
            0.5
        } else {
            1.0
        };
        if is_good {
            (good, at_good, at_bad) = (trial, value, at_bad * keep);
        } else {
            (bad, at_bad, at_good) = (trial, value, at_good * keep);
        }
        last_was_good = Some(is_good);
    }
    good
}

/// The place and value of the highest point of `f` on `[low, high]`.
///
/// Takes the best of `samples + 1` evenly spaced points and refines it by golden section, so it is exact for a function
/// with one peak and can miss a second peak narrower than the spacing.
pub(crate) fn peak(
    mut f: impl FnMut(f64) -> f64,
    low: f64,
    high: f64,
    samples: usize,
) -> (f64, f64) {
    let spacing = (high - low) / samples as f64;
    let mut best = (low, f64::NEG_INFINITY);
    let mut visit = |x: f64, best: &mut (f64, f64)| {
        let value = f(x);
        if value > best.1 {
            *best = (x, value);
        }
        value
    };
    for index in 0..=samples {
        visit(
            if index == samples {
                high
            } else {
                low + spacing * index as f64
            },
            &mut best,
        );
    }
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let (mut a, mut b) = ((best.0 - spacing).max(low), (best.0 + spacing).min(high));
    let (mut c, mut d) = (b - GOLDEN * (b - a), a + GOLDEN * (b - a));
    let (mut at_c, mut at_d) = (visit(c, &mut best), visit(d, &mut best));
    for _ in 0..48 {
        if at_c >= at_d {
            (b, d, at_d) = (d, c, at_c);
            c = b - GOLDEN * (b - a);
            at_c = visit(c, &mut best);
        } else {
            (a, c, at_c) = (c, d, at_d);
            d = a + GOLDEN * (b - a);
            at_d = visit(d, &mut best);
        }
    }
    best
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
