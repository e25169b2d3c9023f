//! The safe choices in a start, in words.

use leeway_catalogue::say;

use super::pictures::controls;
use crate::findings::kernel::SafeChoices;
use crate::format::{Quantity, Scenario};
use crate::text::{and_list, rounded, sentences};

/// What the verdict's sentence says of the choices, and what its detail says. Those of several
/// controls are too long for the sentence.
pub(super) fn words(scenario: &Scenario, choices: &SafeChoices) -> [String; 2] {
    let controls = controls(scenario);
    let yearly = scenario.clock().is_yearly();
    let caution = say!(choices_caution, yearly);
    if let [control] = controls.as_slice() {
        let range = stretches(control, &choices.ranges[0]);
        return [
            say!(choices_of_one, yearly, control = control.label, range),
            caution,
        ];
    }
    let mut all = vec![];
    for (axis, control) in controls.iter().enumerate() {
        let mut others = vec![];
        for (other, &value) in controls.iter().zip(&choices.through) {
            if other.name != control.name {
                others.push(say!(
                    choices_held,
                    control = other.label,
                    amount = amount(other, value)
                ));
            }
        }
        all.push(say!(
            choices_with_others,
            others = and_list(&others),
            control = control.label,
            range = stretches(control, &choices.ranges[axis])
        ));
    }
    all.push(caution);
    [String::new(), sentences(all)]
}

/// The value has been rounded to its safe side already, so every digit is written.
fn amount(control: &Quantity, value: f64) -> String {
    control.with_unit(&rounded(value, f64::DIGITS as usize))
}

fn stretches(control: &Quantity, ranges: &[[f64; 2]]) -> String {
    let written = ranges.iter().map(|&[low, high]| {
        if low == high {
            say!(choices_single, amount = amount(control, low))
        } else {
            say!(
                choices_stretch,
                low = amount(control, low),
                high = amount(control, high)
            )
        }
    });
    written
        .reduce(|first, second| say!(choices_either, first, second))
        .unwrap_or_default()
}
