//! The report on the kernel of an age-structured model.

use leeway_catalogue::say;
use leeway_core::age::Affine;

use super::kernel::starts;
use super::pictures::region;
use super::starts::called;
use super::stocks::age_group;
use super::target::TargetWords;
use super::verdict::{safe_or_not, verdict};
use crate::findings::Findings;
use crate::findings::age_kernel::{AgeKernelFindings, PlaneAxes, SafeSize};
use crate::format::{AgeModel, Class, Quantity, Scenario};
use crate::report::{Answer, KernelReport, Report, Verdict};
use crate::text::{percent, rounded_down, rounded_up, sentences};

/// The digits of the numbers in an inequality.
const DIGITS: usize = 4;

/// The digits of the multiple of a stock that would be safe.
const MULTIPLE_DIGITS: usize = 3;

impl Findings for AgeKernelFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let start = match scenario.chosen_start() {
            _ if self.is_probed => say!(start_probed),
            Some(start) => called(start),
            None => say!(start_unfished),
        };
        let target = TargetWords::new(scenario, &self.target);
        let mut report = KernelReport {
            window: self.corner.map(|end| [0.0, end]).to_vec(),
            position: Some(self.position),
            starts: starts(scenario, &self.starts),
            verdict: of_state(self, &target, &start),
            target: Some(target.run()),
            ..KernelReport::default()
        };
        if let Some(model) = scenario.age_model() {
            report.axes = axes(scenario, model, self.axes).to_vec();
            report.constraints = self
                .constraints
                .iter()
                .map(|(affine, blim)| inequality(scenario, model, affine, *blim))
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

/// Where the state that is called `start` stands among the safe ones.
fn of_state(findings: &AgeKernelFindings, target: &TargetWords<'_>, start: &str) -> Verdict {
    let conclusion = findings.target.conclusion;
    let standing = match conclusion.answer() {
        Answer::Yes => say!(stock_safe, start),
        Answer::No => say!(stock_not_safe, start),
        Answer::Unknown => say!(stock_unknown, start),
    };
    let others = match findings.safe_size {
        SafeSize::From(times) if times > 1.0 => {
            say!(stock_safe_from, times = rounded_up(times, MULTIPLE_DIGITS))
        }
        SafeSize::From(share) => say!(stock_safe_down_to, share = percent(share)),
        SafeSize::NoState => say!(kernel_empty, span = say!(span_for_ever)),
        SafeSize::Unknown => match &findings.kernel {
            Some(kernel) if kernel.area > 0.0 => {
                let [width, height] = findings.corner;
                say!(
                    kernel_covers,
                    share = percent(kernel.area / (width * height))
                )
            }
            Some(_) | None => String::new(),
        },
    };
    verdict(
        conclusion,
        safe_or_not(conclusion),
        sentences([standing, others]),
        sentences([say!(stock_meaning), target.course()]),
        target.basis(),
    )
}

fn axes(scenario: &Scenario, model: &AgeModel, axes: PlaneAxes) -> [Quantity; 2] {
    let (labels, unit) = match axes {
        PlaneAxes::Ages(positions) => {
            let classes = model.classes();
            let labels = positions.map(|position| {
                let (stock, class) = classes[position];
                age_group(scenario, stock, class)
            });
            (labels, scenario.quantity("numbers").unit)
        }
        PlaneAxes::YoungAndOld { first_old_age: age } => (
            [say!(axis_young, age), say!(axis_old, age)],
            say!(axis_multiples),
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
fn inequality(scenario: &Scenario, model: &AgeModel, affine: &Affine, blim: f64) -> String {
    let mut terms = vec![];
    for (&weight, (stock, class)) in affine.weights.iter().zip(model.classes()) {
        if weight > 0.0 {
            let owner = if model.stocks.len() > 1 {
                format!(" ({})", scenario.stock_label(&stock.name))
            } else {
                String::new()
            };
            let symbol = match class {
                Class::ArrivesIn(years) => format!("R(t+{years})"),
                Class::Age(age) => format!("N{}", stock.age_label(age)),
            };
            terms.push(format!(
                "{} × {symbol}{owner}",
                rounded_down(weight, DIGITS)
            ));
        }
    }
    if affine.constant > 0.0 || terms.is_empty() {
        terms.push(rounded_down(affine.constant, DIGITS));
    }
    format!("{} ≥ {}", terms.join(" + "), rounded_up(blim, DIGITS))
}
