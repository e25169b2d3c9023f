//! The report on `reference-points`.

use leeway_catalogue::say;

use super::verdict::verdict;
use crate::findings::Findings;
use crate::findings::reference::{ReferenceFindings, ReferencePoint};
use crate::format::{LANDINGS, Scenario};
use crate::report::{Answer, Certainty, Equilibrium, Label, ReferenceReport, Report, Verdict};
use crate::text::{percent, rounded, sentences};

/// The digits of a ceiling, and of the contraction constant.
const CEILING_DIGITS: usize = 3;
const CONSTANT_DIGITS: usize = 4;

impl Findings for ReferenceFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let points = self.points.iter().map(|(point, steady)| Equilibrium {
            label: label(scenario, *point),
            ..steady.clone()
        });
        Report::ReferencePoints(Box::new(ReferenceReport {
            ceilings: self.ceilings,
            msy: self.msy,
            most_yield: self.ceilings.and(self.most_catch),
            points: points.collect(),
            curve: self.curve.clone(),
            kernel_empty: self.is_kernel_empty,
            observed: self.observed.clone(),
            starts: scenario
                .starts
                .iter()
                .map(|start| Label {
                    label: start.label.clone(),
                })
                .collect(),
            verdict: of_ceilings(scenario, self),
            warnings: vec![],
        }))
    }
}

fn label(scenario: &Scenario, point: ReferencePoint) -> String {
    let stocks = scenario.age_model().map_or(&[][..], |model| &model.stocks);
    match point {
        ReferencePoint::Msy => say!(point_msy),
        ReferencePoint::F01 => say!(point_f01),
        ReferencePoint::Fmax => say!(point_fmax),
        ReferencePoint::Spr(share) => say!(point_spr, share = percent(share)),
        ReferencePoint::Crash => say!(point_crash),
        ReferencePoint::CrashOf(stock) => say!(
            point_crash_of,
            stock = scenario.stock_label(&stocks[stock].name)
        ),
    }
}

fn of_ceilings(scenario: &Scenario, findings: &ReferenceFindings) -> Verdict {
    let conclusion = findings.conclusion;
    let mut sentence = vec![];
    let mut basis = vec![];
    match conclusion.answer() {
        Answer::Yes => sentence.push(say!(reference_some_hold)),
        Answer::No => sentence.push(say!(reference_none_holds)),
        Answer::Unknown if conclusion.certainty() == Certainty::Undecided => {
            sentence.push(say!(reference_unknown));
            basis.push(say!(reference_doubt));
        }
        // There are no thresholds to judge.
        Answer::Unknown => {}
    }
    let mut detail = String::new();
    if let Some((ceilings, most_catch)) = findings.ceilings.zip(findings.most_catch) {
        let ssb = scenario.quantity("ssb");
        let catch = scenario.quantity("yield");
        sentence.push(say!(
            reference_ceilings,
            ssb = ssb.label,
            most_ssb = ssb.at_best(ceilings.ssb, CEILING_DIGITS),
            catch = catch.label,
            most_catch = catch.at_best(most_catch, CEILING_DIGITS)
        ));
        if !findings.observed.is_empty() {
            let too_high = findings
                .observed
                .iter()
                .filter(|year| year.ssb_too_high || year.catch_too_high);
            detail = say!(
                reference_observed,
                count = too_high.count(),
                years = findings.observed.len()
            );
        }
        basis.push(if findings.is_monotone {
            say!(reference_proof)
        } else {
            say!(reference_proof_levelled)
        });
        basis.push(say!(
            reference_contraction,
            constant = rounded(ceilings.contraction, CONSTANT_DIGITS),
            holds = ceilings.condition_holds
        ));
    } else {
        sentence.push(say!(reference_unbounded));
        basis.push(say!(reference_exact));
    }
    if let Some(msy) = findings.msy
        && let Some(landings) = msy.landings
    {
        let at_msy = say!(
            reference_landings,
            catch = scenario.quantity("yield").amount(msy.catch),
            landings = scenario.quantity(LANDINGS).amount(landings)
        );
        detail = sentences([detail, at_msy]);
    }
    let badge = match (conclusion.answer(), findings.most_catch) {
        (Answer::Yes, _) => say!(badge_within_reach),
        (Answer::No, _) => say!(badge_out_of_reach),
        (Answer::Unknown, Some(most)) => say!(
            badge_ceiling,
            level = scenario.quantity("yield").at_best(most, CEILING_DIGITS)
        ),
        (Answer::Unknown, None) => say!(badge_no_ceiling),
    };
    verdict(
        conclusion,
        badge,
        sentences(sentence),
        detail,
        sentences(basis),
    )
}
