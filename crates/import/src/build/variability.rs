//! How recruits vary about their curve.

use leeway_catalogue::say;
use leeway_scenario::text::{round_to, rounded};
use serde_json::{Value, json};

use super::builder::Builder;
use super::history::YearClass;
use crate::choices::Curve;
use crate::facts::OwnCurve;
use crate::fit::{FEWEST, Fitted};

const DIGITS: usize = 3;

/// Less scatter than this is rounding, in recruits that were made from a curve.
const LEAST_SIGMA: f64 = 0.01;

/// A correlation nearer to 1 or −1 than this is a trend, which a short series cannot tell from a
/// lasting change.
const MOST_RHO: f64 = 0.95;

impl Builder<'_> {
    /// The scenario's key `uncertainty.recruitment`: as the assessment states it for its own curve, or else from
    /// the year classes, if they are enough.
    pub(super) fn variability(&mut self, chosen: &Fitted, classes: &[YearClass]) -> Option<Value> {
        let is_own = chosen.kind == Curve::Own;
        let residuals = Residuals::about(chosen, classes);
        let stated = self.facts.sigma.filter(|sigma| is_own && sigma.is_finite());
        let Some(sigma) = stated
            .or(residuals.sigma())
            .filter(|&sigma| sigma >= LEAST_SIGMA)
        else {
            self.note(say!(note_no_variability));
            return None;
        };
        let stated_rho = self.facts.rho.filter(|rho| is_own && rho.is_finite());
        let rho = stated_rho.or(residuals.rho()).unwrap_or(0.0);
        let rho = rho.clamp(-MOST_RHO, MOST_RHO);
        // A least-squares fit to logarithms goes through the median.
        let is_mean = is_own && !matches!(self.facts.curve, Some(OwnCurve::Median(_)));
        let why = |is_stated: bool| {
            if is_stated {
                say!(why_stated)
            } else {
                say!(why_from_residuals)
            }
        };
        self.note(say!(
            note_variability,
            sigma = rounded(sigma, 2),
            why_sigma = why(stated.is_some()),
            rho = rounded(rho, 2),
            why_rho = why(stated_rho.is_some())
        ));
        Some(json!({
            "sigma": round_to(sigma, DIGITS),
            "rho": round_to(rho, DIGITS),
            "centre": if is_mean { "mean" } else { "median" },
        }))
    }
}

/// The logarithm of each year class over the curve, less the mean of those, with its year.
struct Residuals(Vec<(i32, f64)>);

impl Residuals {
    fn about(fitted: &Fitted, classes: &[YearClass]) -> Self {
        let mut all = vec![];
        for class in classes {
            let residual = libm::log(class.recruits / fitted.curve.recruits(class.ssb));
            if residual.is_finite() {
                all.push((class.spawned, residual));
            }
        }
        let mean = all.iter().map(|(_, residual)| residual).sum::<f64>() / all.len() as f64;
        for (_, residual) in &mut all {
            *residual -= mean;
        }
        Self(all)
    }

    fn sum_of_squares(&self) -> Option<f64> {
        let sum = self.0.iter().map(|(_, residual)| residual * residual).sum();
        (self.0.len() >= FEWEST).then_some(sum)
    }

    /// The maximum-likelihood estimate, which is what the menu of curves shows.
    fn sigma(&self) -> Option<f64> {
        Some(libm::sqrt(self.sum_of_squares()? / self.0.len() as f64))
    }

    /// The sample autocorrelation, from the years that follow one another.
    fn rho(&self) -> Option<f64> {
        let mut products = 0.0;
        for (&(year, residual), &(next_year, next)) in self.0.iter().zip(self.0.iter().skip(1)) {
            if next_year == year + 1 {
                products += residual * next;
            }
        }
        Some(products / self.sum_of_squares()?).filter(|rho| rho.is_finite())
    }
}
