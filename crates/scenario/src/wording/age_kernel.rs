//! The report on the kernel of an age-structured model.

use leeway_catalogue::say;
use leeway_core::age::Affine;

use super::kernel::starts;
use super::pictures::region;
use super::target::TargetWords;
use super::verdict::safe_or_not;
use crate::findings::Findings;
use crate::findings::age_kernel::{AgeKernelFindings, PlaneAxes};
use crate::format::{AgeModel, Quantity, Scenario};
use crate::report::{Answer, KernelReport, Report};
use crate::text::{percent, rounded_down, rounded_up};

/// The digits of the numbers in an inequality.
const DIGITS: usize = 4;

impl Findings for AgeKernelFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let start = match scenario.chosen_start() {
            Some(start) => start.label.clone(),
            None => say!(start_unfished),
        };
        let target = TargetWords::new(scenario, &self.target);
        let mut report = KernelReport {
            window: self.corner.map(|end| [0.0, end]).to_vec(),
            position: Some(self.position),
            starts: starts(scenario, &self.starts),
            verdict: if self.is_probed {
                target.verdict(&say!(start_probed))
            } else {
                target.verdict(&start)
            },
            target: Some(target.run()),
            ..KernelReport::default()
        };
        if report.verdict.answer != Answer::Unknown {
            report.verdict.badge = safe_or_not(self.target.conclusion);
        }
        if let Some(model) = scenario.age_model() {
            report.axes = axes(scenario, model, self.axes, &start).to_vec();
            report.constraints = self
                .constraints
                .iter()
                .map(|(affine, blim)| inequality(model, affine, *blim))
                .collect();
        }
        if !self.target.monotony.holds() {
            report.warnings.push(say!(warning_domed_kernel));
        }
        if let Some(kernel) = &self.kernel {
            report.area.estimate = kernel.area;
            report.kernel = region(say!(set_kernel), kernel);
        }
        if let Some(estimates) = &self.estimates {
            report.overlays = vec![
                region(say!(set_meets_today), &estimates.meets_today),
                region(say!(set_inner_estimate), &estimates.inner),
                region(say!(set_outer_estimate), &estimates.outer),
            ];
        }
        if let Some((share, set)) = &self.cautious {
            report
                .overlays
                .push(region(say!(set_cautious, share = percent(*share)), set));
        }
        Report::Kernel(Box::new(report))
    }
}

fn axes(scenario: &Scenario, model: &AgeModel, axes: PlaneAxes, start: &str) -> [Quantity; 2] {
    let (labels, unit) = match axes {
        PlaneAxes::Ages(positions) => {
            let ages = model.ages();
            let labels = positions.map(|position| {
                let (stock, age) = ages[position];
                say!(stock_of_age, stock = stock.name, age = stock.age_label(age))
            });
            (labels, scenario.quantity("numbers").unit)
        }
        PlaneAxes::YoungAndOld { first_old_age: age } => (
            [say!(axis_young, age), say!(axis_old, age)],
            format!("× {start}"),
        ),
    };
    labels.map(|label| Quantity {
        name: label.clone(),
        label,
        unit: unit.clone(),
        ceiling: false,
    })
}

/// `0.2 × N1 + 0.5 × N2 + 30 ≥ 400`, rounded so that a state which meets it is in the kernel.
fn inequality(model: &AgeModel, affine: &Affine, blim: f64) -> String {
    let mut terms = vec![];
    for (&weight, (stock, age)) in affine.weights.iter().zip(model.ages()) {
        if weight > 0.0 {
            let owner = if model.stocks.len() > 1 {
                format!(" ({})", stock.name)
            } else {
                String::new()
            };
            terms.push(format!(
                "{} × N{}{owner}",
                rounded_down(weight, DIGITS),
                stock.age_label(age)
            ));
        }
    }
    if affine.constant > 0.0 || terms.is_empty() {
        terms.push(rounded_down(affine.constant, DIGITS));
    }
    format!("{} ≥ {}", terms.join(" + "), rounded_up(blim, DIGITS))
}
