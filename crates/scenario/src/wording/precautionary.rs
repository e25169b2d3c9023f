//! The report on `precautionary`.

use leeway_catalogue::say;

use super::stocks::age_group;
use super::verdict::verdict;
use crate::findings::Findings;
use crate::findings::precautionary::{
    AdviceFindings, AdviceOutcome, AdviceTest, Extension, FailingStock, Inequality, TestedCurve,
};
use crate::format::{Class, Quantity, Scenario, Stock};
use crate::report::{
    AdvisedStart, Counterexample, Curve, CurveTest, PrecautionaryReport, Report, Verdict,
};
use crate::text::{and_list, rounded, rounded_up, sentences};

/// Blim is written in full, since the verdict is about exactly that level.
const BLIM_DIGITS: usize = 17;

/// A counterexample is often exactly at Blim, so it has enough digits to show that.
const TODAY_DIGITS: usize = 6;

/// The digits of next year's spawning stock, and of the least recruitment.
const SSB_DIGITS: usize = 3;
const RECRUITS_DIGITS: usize = 4;

impl Findings for AdviceFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let stocks = scenario.age_model().map_or(&[][..], |model| &model.stocks);
        let ssb = scenario.quantity(&self.indicator);
        let own = &self.tests[0];
        let counterexample = self
            .counterexample
            .as_ref()
            .map(|found| counterexample(scenario, stocks, &ssb, found));
        let starts = scenario
            .starts
            .iter()
            .zip(&self.starts)
            .map(|(start, advice)| AdvisedStart {
                label: start.label.clone(),
                ssb: advice.ssb,
                viable: advice.is_viable,
                advice: advice.usual,
                viable_advice: advice.viable,
                certainty: advice.certainty,
            });
        Report::Precautionary(Box::new(PrecautionaryReport {
            indicator: self.indicator.clone(),
            blim: self.blim,
            sustainable: own.is_sustainable,
            least_next_ssb: self.least_next_ssb,
            least_recruitment: self.least_recruitment,
            unfished_ssb: own.unfished_ssb,
            kernel_empty: own.is_kernel_empty,
            curves: self
                .tests
                .iter()
                .map(|test| curve_test(stocks, test))
                .collect(),
            verdict: of_advice(scenario, self, &ssb, counterexample.as_ref()),
            counterexample,
            advice_curves: vec![
                Curve {
                    label: say!(advice_usual),
                    points: self.usual_curve.clone(),
                },
                Curve {
                    label: say!(advice_viable),
                    points: self.viable_curve.clone(),
                },
            ],
            starts: starts.collect(),
            notes: self.extensions.iter().copied().map(note).collect(),
            warnings: vec![],
        }))
    }
}

fn curve_test(stocks: &[Stock], test: &AdviceTest) -> CurveTest {
    CurveTest {
        label: match test.curve {
            TestedCurve::Own => say!(advice_own_curve),
            TestedCurve::Alternative(index) => stocks[0].alternatives[index].label.clone(),
            TestedCurve::Converted(kind) => kind.name(),
        },
        condition: match test.inequality {
            Inequality::Recruits => say!(advice_test_recruits),
            Inequality::Replacement => say!(advice_test_replacement),
            Inequality::NextSsb => say!(advice_test_next_ssb),
        },
        left: test.left,
        right: test.right,
        sustainable: test.is_sustainable,
        unfished_ssb: test.unfished_ssb,
        kernel_empty: test.is_kernel_empty,
        least_next: test.least_next.clone(),
    }
}

fn counterexample(
    scenario: &Scenario,
    stocks: &[Stock],
    ssb: &Quantity,
    found: &FailingStock,
) -> Counterexample {
    let mut groups = vec![];
    for &(stock, age) in &found.ages {
        groups.push(age_group(scenario, &stocks[stock], Class::Age(age)));
    }
    let fish = and_list(&groups);
    let today = ssb.with_unit(&rounded(found.ssb[0], TODAY_DIGITS));
    let next = ssb.amount(found.ssb[1]);
    let unfished = found.is_unfished;
    // With fish of several stocks, it must be said whose spawners are counted.
    let description = if found.is_limit_on_one_stock && groups.len() > 1 {
        say!(
            advice_example_of_one,
            fish,
            today,
            quantity = ssb.label,
            next,
            unfished
        )
    } else {
        say!(advice_example, fish, today, next, unfished)
    };
    Counterexample {
        state: found.state.clone(),
        ssb: found.ssb.clone(),
        description,
    }
}

fn note(extension: Extension) -> String {
    match extension {
        Extension::MortalityBeforeSpawning => say!(advice_note_late_spawning),
        Extension::RecruitLag => say!(advice_note_lag),
        Extension::SeveralStocks => say!(advice_note_stocks),
        Extension::SeveralLimits => say!(advice_note_limits),
        Extension::DomedRecruitment => say!(advice_note_domed),
    }
}

fn of_advice(
    scenario: &Scenario,
    findings: &AdviceFindings,
    ssb: &Quantity,
    example: Option<&Counterexample>,
) -> Verdict {
    let blim = ssb.with_unit(&rounded(findings.blim, BLIM_DIGITS));
    let sentence = match findings.outcome {
        AdviceOutcome::Sustainable => {
            let next = ssb.guaranteed(findings.least_next_ssb.unwrap_or_default(), SSB_DIGITS);
            say!(advice_sustainable, quantity = ssb.label, blim, next)
        }
        AdviceOutcome::Unsafe => say!(
            advice_unsafe,
            blim,
            is_blim = scenario.is_blim(&findings.indicator)
        ),
        AdviceOutcome::AboveFlim => say!(advice_above_flim),
        AdviceOutcome::Undecided => say!(advice_unknown),
        AdviceOutcome::NoSpawners => say!(advice_no_spawners),
    };
    let description = example.map(|example| example.description.clone());
    let recruits = match findings.least_recruitment {
        Some(least) => say!(
            advice_least_recruitment,
            amount = scenario
                .quantity("numbers")
                .with_unit(&rounded_up(least, RECRUITS_DIGITS))
        ),
        None => say!(advice_no_recruitment),
    };
    let kernel = match findings.tests[0].is_kernel_empty {
        Some(true) => say!(advice_kernel_empty),
        Some(false) if findings.outcome != AdviceOutcome::Sustainable => {
            say!(advice_kernel_not_empty)
        }
        Some(false) | None => String::new(),
    };
    let basis = if findings.outcome == AdviceOutcome::Undecided {
        say!(advice_doubt)
    } else {
        say!(advice_proof)
    };
    let badge = match findings.outcome {
        AdviceOutcome::Sustainable => say!(badge_advice_safe),
        AdviceOutcome::Unsafe => say!(badge_advice_unsafe),
        AdviceOutcome::AboveFlim | AdviceOutcome::NoSpawners => say!(badge_no_advice),
        AdviceOutcome::Undecided => say!(badge_undecided),
    };
    verdict(
        findings.outcome.conclusion(),
        badge,
        sentence,
        sentences([description.unwrap_or_default(), recruits, kernel]),
        basis,
    )
}
