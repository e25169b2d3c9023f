//! The round values that are marked along an axis.

use leeway_catalogue::say;
use leeway_scenario::text;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use crate::axis::{Axis, ROUND_DIGITS};

/// The fewest and the most ticks that are asked for.
const FEWEST: f64 = 3.0;
const MOST: f64 = 11.0;

/// A range that is this many times narrower than its end has no ticks that could be told apart.
const NARROWEST: f64 = 1e12;

/// The ticks of a range near 1 are round to the nearest part in this many.
const FINEST: f64 = 1e3;

/// The digits that a tick may have.
const DIGITS: usize = 10;

const MILLION: f64 = 1e6;
const BILLION: f64 = 1e9;

/// Values are in millions from the first of these, and from the second they have exponents.
const IN_MILLIONS: f64 = 2e6;
const WITH_EXPONENT: f64 = 1e12;

/// Each tick's value and label, for an axis with `room` for so many.
pub(crate) fn ticks(axis: &Axis, room: f64) -> Vec<(f64, String)> {
    let unit = axis.written_unit();
    let [low, high] = axis.range.map(|end| end / unit);
    // plotters' search for round values misbehaves on very small ranges, so it is given one near 1.
    let size = 10f64.powf((high - low).log10().floor());
    if axis.is_blank || !(size > 0.0 && (high / size).abs() < NARROWEST) {
        return vec![];
    }
    let largest = low.abs().max(high.abs());
    let mut ticks = vec![];
    for scaled in
        RangedCoordf64::from(low / size..high / size).key_points(room.clamp(FEWEST, MOST) as usize)
    {
        // Adding zero turns −0 into 0.
        let value = text::round_to((scaled * FINEST).round() / FINEST * size, ROUND_DIGITS) + 0.0;
        if !axis.whole || value.fract() == 0.0 {
            ticks.push((value * unit, label(axis, value, largest)));
        }
    }
    ticks
}

/// All the ticks of an axis are in the same multiple, which its `largest` value decides.
fn label(axis: &Axis, value: f64, largest: f64) -> String {
    if axis.whole {
        // A year has no separator.
        format!("{value}")
    } else if axis.share_of.is_some() {
        text::percentage(&text::rounded(value, DIGITS))
    } else if value == 0.0 || !(IN_MILLIONS..WITH_EXPONENT).contains(&largest) {
        text::rounded(value, DIGITS)
    } else if largest < BILLION {
        say!(
            tick_millions,
            number = text::rounded(value / MILLION, DIGITS)
        )
    } else {
        say!(
            tick_billions,
            number = text::rounded(value / BILLION, DIGITS)
        )
    }
}
