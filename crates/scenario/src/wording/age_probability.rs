//! The report on `probability` for an age-structured model.

use leeway_catalogue::say;

use super::starts::called;
use super::verdict::{invitation, verdict};
use super::{resampled, shares};
use crate::findings::Findings;
use crate::findings::probability::{
    AgeProbability, Assurance, Futures, FuturesBasis, UncertainFrontier,
};
use crate::format::{Probability, Scenario};
use crate::report::{
    ConfidentFrontier, Curve, Fan, ProbabilityReport, Report, Simulation, Verdict,
};
use crate::text::{capitalised, percent, sentences, typed, years};

impl Findings for AgeProbability {
    fn report(&self, scenario: &Scenario) -> Report {
        let mut report = ProbabilityReport {
            starts: shares::starts(scenario, &self.starts),
            verdict: invitation(say!(futures_no_start)),
            frontiers: self
                .frontiers
                .iter()
                .map(|found| frontier(found, self.question.horizon))
                .collect(),
            warnings: resampled::warnings(self.resampled),
            ..ProbabilityReport::default()
        };
        if let Some((start, futures)) = scenario.chosen_start().zip(self.chosen.as_ref()) {
            let fan = Fan {
                quantity: scenario.quantity("ssb"),
                limit: scenario.thresholds.get("ssb").copied(),
                successes: by_year(&futures.successes),
                failures: by_year(&futures.failures),
            };
            let simulation = shares::simulation(futures.trials, vec![fan]);
            report.verdict = of_start(
                scenario,
                &self.question,
                &called(start),
                futures,
                &simulation,
            );
            self.add_uncertainty(scenario, &mut report.verdict);
            report.simulation = Some(simulation);
            for (name, spread) in [("ssb", &futures.ssb), ("yield", &futures.catch)] {
                let limit = scenario.thresholds.get(name).copied();
                report.fans.push(shares::fan(scenario, name, limit, spread));
            }
            report.risk = Some(futures.risk.clone());
        }
        Report::Probability(Box::new(report))
    }
}

impl AgeProbability {
    /// Says what is resampled, and that any advice error is left out.
    fn add_uncertainty(&self, scenario: &Scenario, verdict: &mut Verdict) {
        let mut basis = vec![std::mem::take(&mut verdict.basis)];
        basis.extend(resampled::notes(scenario, self.resampled));
        if let Some(sigma) = self
            .question
            .sigma
            .filter(|_| self.resampled.curves.is_used())
        {
            basis.push(say!(resampled_own_sigma, sigma = typed(sigma)));
        }
        let advice = scenario.uncertainty.as_ref().and_then(|given| given.advice);
        if advice.is_some_and(|error| error.cv > 0.0) {
            basis.push(say!(resampled_no_advice_error));
        }
        verdict.basis = sentences(basis);
        if self.resampled.is_any_used() {
            let detail = std::mem::take(&mut verdict.detail);
            verdict.detail = sentences([detail, say!(resampled_in_brief)]);
        }
    }
}

/// Each history as `[year, value]`.
fn by_year(histories: &[Vec<f64>]) -> Vec<Vec<[f64; 2]>> {
    let lines = histories.iter().map(|values| {
        (0..)
            .zip(values)
            .map(|(year, &value)| [f64::from(year), value])
            .collect()
    });
    lines.collect()
}

fn frontier(found: &UncertainFrontier, horizon: usize) -> ConfidentFrontier {
    let label = match found.assurance {
        Assurance::NoVariability => say!(futures_no_variability),
        Assurance::WorstCase(share) => say!(futures_worst_case, share = percent(share)),
        Assurance::Confidence(level) => say!(
            futures_confidence,
            confidence = percent(level),
            duration = years(horizon)
        ),
    };
    ConfidentFrontier {
        curve: Curve {
            label,
            points: found.points.clone(),
        },
        sides: found.sides.clone(),
    }
}

fn of_start(
    scenario: &Scenario,
    question: &Probability,
    start: &str,
    futures: &Futures,
    simulation: &Simulation,
) -> Verdict {
    let [low, high] = shares::ends(simulation.interval);
    let sentence = say!(
        futures_sentence,
        start,
        duration = years(question.horizon),
        share = shares::share(simulation.share),
        low,
        high,
        aim = percent(question.aim())
    );
    let detail = scenario.thresholds.get("ssb").map(|&blim| {
        say!(
            futures_risk,
            is_blim = scenario.is_blim("ssb"),
            blim = scenario.quantity("ssb").amount(blim),
            worst_year = shares::share(futures.risk.worst_year),
            ever = shares::share(futures.risk.ever)
        )
    });
    let doubt = match futures.basis {
        FuturesBasis::Clear => String::new(),
        FuturesBasis::OtherRuleMightReach => say!(futures_other_rule),
        FuturesBasis::WithinSamplingError => say!(futures_too_close),
    };
    let basis = sentences([say!(futures_simulated, runs = simulation.runs), doubt]);
    let is_rough = futures.basis == FuturesBasis::WithinSamplingError;
    // Runs that all end alike do not show that nothing else can happen.
    let badge = match simulation.share {
        1.0 if !is_rough => capitalised(&say!(share_over, share = low)),
        0.0 if !is_rough => capitalised(&say!(share_under, share = high)),
        share => shares::badge(share, is_rough),
    };
    let mut verdict = verdict(
        futures.conclusion,
        badge.clone(),
        sentence,
        detail.unwrap_or_default(),
        basis,
    );
    // The share is known, and only its side of the aim is not.
    if is_rough {
        verdict.badge = badge;
    }
    verdict
}
