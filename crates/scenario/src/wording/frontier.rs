//! The reports on `frontier`.

use leeway_catalogue::say;
use leeway_core::kernel::Doubt;

use super::claim::{Promise, claim};
use super::monotone::{conditions, grid_conditions};
use super::starts::called;
use super::target::TargetWords;
use super::verdict::{brief, invitation, of_doubt, sustainable_or_not, verdict};
use super::warnings::warnings;
use super::{kernel, kernel_verdict, pictures};
use crate::findings::Findings;
use crate::findings::frontier::{
    Companions, ExactFrontier, GridFrontierFindings, MonotoneFrontier, StartCurve,
};
use crate::format::{Frontier, Scenario};
use crate::report::{
    Answer, Conditions, FrontierReport, FrontierStart, KernelReport, Reference, Report, Verdict,
};
use crate::text::{and_list, rounded};

/// The digits of a level on the map.
const MAP_DIGITS: usize = 2;

/// The digits of a threshold that a grid has judged. They are more than any grid can tell apart.
const THRESHOLD_DIGITS: usize = 6;

impl Findings for ExactFrontier {
    fn report(&self, scenario: &Scenario) -> Report {
        Report::Frontier(exact(scenario, self))
    }
}

impl Findings for MonotoneFrontier {
    fn report(&self, scenario: &Scenario) -> Report {
        let mut report = exact(scenario, &self.exact);
        report.warnings.extend(warnings(scenario, &self.warnings));
        if let Some(companions) = &self.companions {
            add_companions(&mut report, scenario, companions);
        }
        // The exact solver's verdict is surer than the grid's, so the picture beside it gives no
        // other.
        if report.verdict.answer != Answer::Unknown
            && let Some(kernel) = &mut report.kernel
        {
            let own = &mut kernel.starts[scenario.view.start];
            own.viable = report.verdict.answer == Answer::Yes;
            own.certainty = report.verdict.certainty;
            kernel.verdict = report.verdict.clone();
        }
        Report::Frontier(report)
    }
}

impl Findings for GridFrontierFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let mut report = curves(
            scenario,
            &self.question,
            grid_conditions(scenario, self.method),
            &self.curves,
        );
        report.warnings.extend(warnings(scenario, &self.warnings));
        add_companions(&mut report, scenario, &self.companions);
        if self.is_too_close {
            report.verdict = verdict(
                self.conclusion,
                sustainable_or_not(self.conclusion),
                say!(frontier_too_close),
                String::new(),
                of_doubt(Doubt::GridsDiffer),
            );
        } else if let Some(kernel) = &report.kernel {
            report.verdict = on_grid(scenario, self, kernel);
        }
        Report::Frontier(report)
    }
}

/// The verdict on the target, which was judged by the `kernel` beside the curves.
fn on_grid(scenario: &Scenario, findings: &GridFrontierFindings, kernel: &KernelReport) -> Verdict {
    let conclusion = findings.conclusion;
    let found = &findings.companions.kernel;
    let mut promises = vec![];
    for (name, &level) in &scenario.thresholds {
        let quantity = scenario.quantity(name);
        let level = quantity.with_unit(&rounded(level, THRESHOLD_DIGITS));
        promises.push(Promise { quantity, level });
    }
    promises.sort_by_key(|promise| promise.quantity.name != findings.question.of);
    let [sentence, detail] = match scenario.chosen_start() {
        Some(start) if !promises.is_empty() => {
            let claim = claim(
                &called(start),
                conclusion.answer(),
                promises,
                &scenario.clock(),
            );
            let detail = kernel_verdict::of_picture(scenario, found, kernel);
            let caveat = if found.is_disturbed {
                say!(frontier_disturbed)
            } else {
                String::new()
            };
            brief(claim, caveat, detail)
        }
        // With no target there is only the kernel to tell of.
        Some(_) | None => [&kernel.verdict.sentence, &kernel.verdict.detail].map(String::clone),
    };
    let basis = kernel.verdict.basis.clone();
    verdict(
        conclusion,
        sustainable_or_not(conclusion),
        sentence,
        detail,
        basis,
    )
}

/// The warning that some thresholds are still the ones that were made up to start from.
fn starting_values(scenario: &Scenario) -> Option<String> {
    let mut made_up = vec![];
    for name in scenario.thresholds.keys() {
        if scenario.is_illustrative(name) {
            made_up.push(scenario.quantity(name).label);
        }
    }
    let count = made_up.len();
    (count > 0).then(|| {
        say!(
            frontier_starting_values,
            count,
            quantities = and_list(&made_up)
        )
    })
}

/// A report with only its curves.
fn curves(
    scenario: &Scenario,
    question: &Frontier,
    conditions: Conditions,
    curves: &[StartCurve],
) -> Box<FrontierReport> {
    let starts = scenario
        .starts
        .iter()
        .zip(curves)
        .map(|(start, curve)| FrontierStart {
            label: start.label.clone(),
            points: curve.points.clone(),
            outer_points: curve.outer_points.clone(),
            open: curve.is_open,
            certainty: curve.certainty,
        });
    Box::new(FrontierReport {
        of: scenario.quantity(&question.of),
        against: scenario.quantity(&question.against),
        proved: false,
        conditions,
        starts: starts.collect(),
        msy: None,
        reference: None,
        verdict: Verdict::default(),
        chance: None,
        target: None,
        kernel: None,
        map: None,
        warnings: starting_values(scenario).into_iter().collect(),
    })
}

fn exact(scenario: &Scenario, findings: &ExactFrontier) -> Box<FrontierReport> {
    let mut report = curves(
        scenario,
        &findings.question,
        conditions(findings.monotony),
        &findings.curves,
    );
    report.proved = findings.is_proved;
    report.msy = findings.msy;
    let label = match scenario.view.reference {
        Some(index) => scenario.starts[index].label.clone(),
        None => say!(frontier_unfished),
    };
    report.reference = findings.reference_ssb.map(|ssb| Reference { label, ssb });
    if let Some((start, target)) = scenario.chosen_start().zip(findings.target.as_ref()) {
        let words = TargetWords::new(scenario, target);
        report.verdict = words.verdict(&called(start), findings.chance);
        report.chance = findings.chance;
        report.target = Some(words.run());
    } else {
        report.verdict = invitation(say!(frontier_no_start));
    }
    report
}

fn add_companions(report: &mut FrontierReport, scenario: &Scenario, companions: &Companions) {
    report.kernel = Some(Box::new(kernel::report(scenario, &companions.kernel)));
    if let Some(map) = &companions.map {
        let lasting = report
            .of
            .relabelled(say!(frontier_lasting, quantity = report.of.label));
        report.map = Some(pictures::map(scenario, lasting, map, |level| {
            rounded(level, MAP_DIGITS)
        }));
    }
}
