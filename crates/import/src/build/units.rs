//! The units of the files' weights, numbers and totals. A scenario has kilograms and thousands, and
//! so tonnes.

use leeway_catalogue::say;
use leeway_scenario::text::rounded;

use crate::assessment::Assessment;
use crate::choices::{Choices, NumberUnit, WeightUnit};
use crate::facts::Facts;
use crate::read::units;
use crate::review::Review;
use crate::role::Role;
use crate::table::ANY_AGE;

/// Few assessed fish weigh more kilograms than this, and few fewer grams when old.
const HEAVIEST_IN_KILOGRAMS: u32 = 70;

/// No assessed fish weighs fewer grams than this when old, nor more kilograms than that.
const LIGHTEST_OLD_FISH: f64 = 3.0;
const HEAVIEST_FISH: f64 = 1_000.0;

/// A ratio within this factor of a power of 1,000 is a matter of units.
const NEAR_A_POWER: f64 = 3.0;

/// A stock whose spawning biomass was never above so many tonnes is too small to be likely.
const SMALLEST_STOCK: f64 = 100.0;

#[derive(Clone, Copy)]
pub(super) struct Units {
    /// Kilograms in one unit of the weights.
    pub kilograms: f64,
    /// Thousands in one unit of the numbers.
    pub thousands: f64,
    /// Tonnes in one unit of the assessment's own spawning biomass, and of its own catches.
    pub own_ssb: f64,
    pub own_catch: f64,
    /// Tonnes in one unit of its reference points for the spawning biomass, and for the catch.
    pub ssb_points: f64,
    pub catch_points: f64,
}

impl Units {
    /// Takes the units that were chosen, or stated, or else guesses, and notes which.
    pub fn settle(
        stock: &Assessment,
        facts: &Facts,
        choices: &Choices,
        review: &mut Review,
    ) -> Self {
        let evidence = Evidence {
            stock,
            facts,
            in_own_ssb: own_over_ours(stock, Role::Ssb),
            in_own_catch: own_over_ours(stock, Role::Catch)
                .or(own_over_ours(stock, Role::Landings)),
        };
        let (weight_unit, why_weights) = match choices.weight_unit {
            Some(unit) => (unit, say!(why_chosen)),
            None => evidence.weight_unit(&mut review.warnings),
        };
        let (kilograms, weights) = match weight_unit {
            WeightUnit::Kilograms => (1.0, say!(unit_kilograms)),
            WeightUnit::Grams => (1e-3, say!(unit_grams)),
        };
        let (number_unit, why_numbers) = match choices.number_unit {
            Some(unit) => (unit, say!(why_chosen)),
            None => evidence.number_unit(weight_unit, &mut review.warnings),
        };
        let (thousands, numbers) = match number_unit {
            NumberUnit::Fish => (1e-3, say!(unit_fish)),
            NumberUnit::Thousands => (1.0, say!(unit_thousands)),
            NumberUnit::Millions => (1e3, say!(unit_millions)),
        };
        review.settings.weight_unit = weight_unit;
        review.settings.number_unit = number_unit;
        let note = say!(note_units, weights, why_weights, numbers, why_numbers);
        review.notes.push(note);

        let tonnes = kilograms * thousands;
        let of_ssb = evidence.scale_of_totals(&[Role::Ssb], evidence.in_own_ssb, tonnes);
        let catches = [Role::Catch, Role::Landings];
        let of_catch = evidence.scale_of_totals(&catches, evidence.in_own_catch, tonnes);
        let own_ssb = of_ssb.or(of_catch).unwrap_or(tonnes);
        let own_catch = of_catch.or(of_ssb).unwrap_or(tonnes);

        let largest = review
            .ssb
            .iter()
            .map(|(_, ssb)| ssb * tonnes)
            .fold(0.0, f64::max);
        let is_guessed = choices.number_unit.is_none() && evidence.stated_number_unit().is_none();
        if is_guessed
            && !evidence.has_totals_in_tonnes()
            && largest > 0.0
            && largest < SMALLEST_STOCK
        {
            let largest = rounded(largest, 2);
            review.warnings.push(say!(import_stock_is_tiny, largest));
        }
        Self {
            kilograms,
            thousands,
            own_ssb,
            own_catch,
            ssb_points: facts.tonnes_in_points.unwrap_or(own_ssb),
            catch_points: facts.tonnes_in_points.unwrap_or(own_catch),
        }
    }

    /// Tonnes in one unit of the files' numbers times their weights.
    pub fn tonnes(self) -> f64 {
        self.kilograms * self.thousands
    }
}

/// What the files show of their units.
struct Evidence<'a> {
    stock: &'a Assessment,
    facts: &'a Facts,
    /// The power of 1,000 by which the assessment's own totals exceed numbers times weights.
    in_own_ssb: Option<f64>,
    in_own_catch: Option<f64>,
}

impl Evidence<'_> {
    /// The unit, and why.
    fn weight_unit(&self, warnings: &mut Vec<String>) -> (WeightUnit, String) {
        if self.facts.units_are_known {
            return (WeightUnit::Kilograms, say!(why_stated));
        }
        let heaviest = self.stock.heaviest(Role::StockWeight).unwrap_or(0.0);
        let limit = HEAVIEST_IN_KILOGRAMS;
        let is_light = heaviest <= limit.into();
        // Thousands of fish in grams would make the assessment's totals kilograms.
        let has_totals_in_kilograms =
            self.totals() == Some(1.0) && self.stated_number_unit() == Some(NumberUnit::Thousands);
        let (unit, is_mislabelled) = match self.stated_weight_unit() {
            None if self.has_totals_in_tonnes()
                && self.stated_number_unit() == Some(NumberUnit::Millions)
                && self.totals() == Some(1.0) =>
            {
                return (WeightUnit::Grams, say!(why_totals));
            }
            None if is_light => return (WeightUnit::Kilograms, say!(why_none_above, limit)),
            None if has_totals_in_kilograms => return (WeightUnit::Kilograms, say!(why_totals)),
            None => return (WeightUnit::Grams, say!(why_some_above, limit)),
            Some(WeightUnit::Grams)
                if heaviest < LIGHTEST_OLD_FISH || (is_light && has_totals_in_kilograms) =>
            {
                (WeightUnit::Kilograms, true)
            }
            Some(WeightUnit::Kilograms) if heaviest > HEAVIEST_FISH => (WeightUnit::Grams, true),
            Some(unit) => (unit, false),
        };
        if !is_mislabelled {
            return (unit, say!(why_stated));
        }
        warnings.push(say!(
            import_weights_mislabelled,
            grams = unit == WeightUnit::Kilograms,
            heaviest = rounded(heaviest, 3)
        ));
        (unit, say!(why_against_label))
    }

    /// The unit, and why.
    fn number_unit(&self, weights: WeightUnit, warnings: &mut Vec<String>) -> (NumberUnit, String) {
        if let Some(unit) = self.stated_number_unit() {
            return (unit, say!(why_stated));
        }
        // The assessment's own totals are most likely in tonnes.
        let in_kilograms = self.totals().map(|tonnes| match weights {
            WeightUnit::Kilograms => tonnes,
            WeightUnit::Grams => tonnes * 1e3,
        });
        let (unit, numbers) = match in_kilograms.and_then(unit_of) {
            // Totals with no unit may be plain sums of the tables, which confirm nothing.
            Some(NumberUnit::Thousands) if self.has_totals_in_tonnes() => {
                return (NumberUnit::Thousands, say!(why_totals));
            }
            Some(NumberUnit::Fish) => (NumberUnit::Fish, say!(unit_fish)),
            Some(NumberUnit::Millions) => (NumberUnit::Millions, say!(unit_millions)),
            _ => return (NumberUnit::Thousands, say!(why_custom)),
        };
        if !self.has_totals_in_tonnes() {
            warnings.push(say!(import_numbers_inferred, numbers));
        }
        (unit, say!(why_totals))
    }

    /// Tonnes in one unit of numbers times weights, if the assessment's own totals are in the unit
    /// that they state, or else in tonnes.
    fn totals(&self) -> Option<f64> {
        let of_ssb = self
            .in_own_ssb
            .map(|power| power * self.stated_scale(&[Role::Ssb]).unwrap_or(1.0));
        let catches = self
            .stated_scale(&[Role::Catch, Role::Landings])
            .unwrap_or(1.0);
        of_ssb.or(self.in_own_catch.map(|power| power * catches))
    }

    /// Whether the assessment's totals state a unit that is tonnes, or a multiple.
    fn has_totals_in_tonnes(&self) -> bool {
        self.stated_scale(&[Role::Ssb, Role::Catch, Role::Landings])
            .is_some()
    }

    /// Tonnes in one unit of some totals, if there are any. Unless they say otherwise they are in
    /// tonnes, or are plain sums of the tables, in which a unit is `tonnes`.
    fn scale_of_totals(&self, roles: &[Role], power: Option<f64>, tonnes: f64) -> Option<f64> {
        roles.iter().find_map(|&role| self.stock.table(role))?;
        let unstated = if power.is_none_or(|power| power == 1.0) {
            tonnes
        } else {
            1.0
        };
        Some(self.stated_scale(roles).unwrap_or(unstated))
    }

    /// Tonnes in the unit that the heading of one of these totals names.
    fn stated_scale(&self, roles: &[Role]) -> Option<f64> {
        roles
            .iter()
            .find_map(|&role| units::of_totals(self.heading(role)))
    }

    fn stated_weight_unit(&self) -> Option<WeightUnit> {
        units::of_weight(self.heading(Role::StockWeight)).or(self.facts.weight_unit)
    }

    fn stated_number_unit(&self) -> Option<NumberUnit> {
        if self.facts.units_are_known {
            return Some(NumberUnit::Thousands);
        }
        let stated = units::of_numbers(self.heading(Role::Numbers)).or(self.facts.number_unit);
        stated.or_else(|| self.unit_by_recruits())
    }

    /// The unit of the numbers at age, from a summary's recruits in thousands.
    fn unit_by_recruits(&self) -> Option<NumberUnit> {
        if units::of_numbers(self.heading(Role::Recruits))? != NumberUnit::Thousands {
            return None;
        }
        unit_of(own_over_ours(self.stock, Role::Recruits)?)
    }

    /// The words that may name the unit of a role's table.
    fn heading(&self, role: Role) -> &str {
        self.stock.table(role).map_or("", |table| &table.words)
    }
}

/// The unit of numbers that is so many thousands.
fn unit_of(thousands: f64) -> Option<NumberUnit> {
    match libm::round(libm::log10(thousands)) {
        -3.0 => Some(NumberUnit::Fish),
        0.0 => Some(NumberUnit::Thousands),
        3.0 => Some(NumberUnit::Millions),
        _ => None,
    }
}

/// The power of 1,000 by which one of the assessment's totals exceeds what its tables give, in the
/// median year.
fn own_over_ours(stock: &Assessment, role: Role) -> Option<f64> {
    let mut ratios = vec![];
    for year in stock.years(role) {
        let ours = match role {
            Role::Ssb => stock.ssb(year),
            Role::Recruits => stock.given(Role::Numbers, year, stock.ages[0]),
            _ => stock.catch(year, false),
        };
        let both = stock.given(role, year, ANY_AGE).zip(ours);
        ratios.extend(
            both.map(|(own, ours)| own / ours)
                .filter(|ratio| ratio.is_normal()),
        );
    }
    ratios.sort_by(f64::total_cmp);
    nearest_thousands(*ratios.get(ratios.len() / 2)?)
}

/// The power of 1,000, such as 0.001 or 1, that a ratio is near, if it is near one.
pub(super) fn nearest_thousands(ratio: f64) -> Option<f64> {
    let power = libm::pow(1e3, libm::round(libm::log10(ratio) / 3.0));
    (1.0 / NEAR_A_POWER..=NEAR_A_POWER)
        .contains(&(ratio / power))
        .then_some(power)
}
