//! The verdict on the scenario's own thresholds, and the run behind it.

use leeway_catalogue::say;
use leeway_core::monotone::{self, Breach, FREE, Proof, Rule, Trend};

use super::chance::add_chance;
use super::claim::{Promise, claim, is_catch};
use super::monotone::{effort, level, quantity};
use super::verdict::{brief, of_rigour, sustainable_or_not, verdict};
use crate::findings::monotone::{AGAINST, OF, TargetFindings};
use crate::format::{Clock, Quantity, Scenario};
use crate::report::{Bracket, Chance, Series, Target, Verdict};
use crate::text::{round_to, rounded, sentences};

/// The fewest and the most digits that the best level is written with.
const FEWEST_DIGITS: usize = 3;
const MOST_DIGITS: usize = 6;

/// The digits of an effort, which is only a guide.
const EFFORT_DIGITS: usize = 2;

/// A target's findings, with what is needed to word them.
pub(super) struct TargetWords<'a> {
    findings: &'a TargetFindings,
    /// One for each criterion.
    quantities: Vec<Quantity>,
    effort: Quantity,
    clock: Clock,
    /// The digits of the best level.
    digits: usize,
}

impl<'a> TargetWords<'a> {
    pub fn new(scenario: &Scenario, findings: &'a TargetFindings) -> Self {
        Self {
            findings,
            quantities: findings
                .criteria
                .iter()
                .map(|criterion| quantity(scenario, criterion))
                .collect(),
            effort: effort(scenario),
            clock: scenario.clock(),
            digits: telling_digits(findings),
        }
    }

    /// The verdict from the state that is called `start`, with the target's `chance` if known.
    pub fn verdict(&self, start: &str, chance: Option<Chance>) -> Verdict {
        let (follows, detail) = match self.findings.verdict {
            monotone::Verdict::Holds(_) | monotone::Verdict::Open => (self.best(), self.course()),
            monotone::Verdict::Fails(_) => (self.course(), self.best()),
        };
        let [sentence, detail] = match chance {
            // The chance needs the room.
            Some(_) => [self.claim(start), sentences([follows, detail])],
            None => brief(self.claim(start), follows, detail),
        };
        let mut verdict = verdict(
            self.findings.conclusion,
            sustainable_or_not(self.findings.conclusion),
            sentence,
            detail,
            self.basis(),
        );
        if let Some(chance) = chance {
            add_chance(&mut verdict, chance);
        }
        if verdict.risky {
            verdict.badge = say!(badge_risky);
        }
        verdict
    }

    /// The effort that holds the target, or how it fails.
    pub fn course(&self) -> String {
        match self.findings.verdict {
            monotone::Verdict::Holds(_) => self.effort_needed(),
            monotone::Verdict::Fails(breach) => self.breach(breach),
            monotone::Verdict::Open => String::new(),
        }
    }

    pub fn run(&self) -> Target {
        let run = &self.findings.run;
        let mut series = vec![];
        for (index, values) in &run.series {
            series.push(Series::new(
                self.quantities[*index].clone(),
                values.clone(),
                self.threshold(*index),
            ));
        }
        series.push(Series::new(
            self.effort.clone(),
            run.efforts.clone(),
            Some(run.most_effort),
        ));
        Target {
            maximin: self
                .findings
                .best
                .map(|best| Bracket::unsigned(best, &self.quantities[OF])),
            broken_year: run.breach.and_then(|breach| breach.year),
            broken_indicator: run
                .breach
                .map(|breach| self.quantities[breach.indicator].name.clone()),
            years: run.years.clone(),
            series,
            clock: self.clock.clone(),
        }
    }

    /// A criterion's threshold in its own terms, if it has one.
    fn threshold(&self, index: usize) -> Option<f64> {
        let signed = self.findings.thresholds[index];
        (signed != FREE).then(|| signed * self.quantities[index].sign())
    }

    fn written_threshold(&self, index: usize) -> String {
        let digits = self.digits.max(self.findings.truthful_digits);
        self.quantities[index]
            .with_unit(&rounded(self.threshold(index).unwrap_or_default(), digits))
    }

    fn claim(&self, start: &str) -> String {
        let mut promises = vec![];
        for (index, criterion) in self.findings.criteria.iter().enumerate() {
            if self.threshold(index).is_some() && !criterion.is_next_state() {
                promises.push(Promise {
                    quantity: self.quantities[index].clone(),
                    level: self.written_threshold(index),
                });
            }
        }
        claim(
            start,
            self.findings.conclusion.answer(),
            promises,
            &self.clock,
        )
    }

    /// `The most is 4,250 t.`
    fn best(&self) -> String {
        let of = &self.quantities[OF];
        let against = &self.quantities[AGAINST];
        match (self.findings.best, self.findings.best_against) {
            (Some(best), _) if is_catch(of) && self.threshold(OF).is_some() => {
                let level = level(of, best, self.digits);
                if matches!(self.findings.verdict, monotone::Verdict::Fails(_)) {
                    say!(target_most_catch_instead, level)
                } else {
                    say!(target_most_catch, level)
                }
            }
            (Some(best), _) => say!(
                target_best,
                ceiling = of.ceiling,
                quantity = of.label,
                level = level(of, best, self.digits)
            ),
            (None, Some(best)) => say!(
                target_best_other,
                given_up = of.label,
                ceiling = against.ceiling,
                quantity = against.label,
                level = level(against, best, self.digits)
            ),
            (None, None) => say!(target_others_fail),
        }
    }

    fn effort_needed(&self) -> String {
        let efforts = &self.findings.run.efforts;
        let greatest = efforts.iter().max_by(|a, b| a.total_cmp(b));
        let course = [efforts.first(), greatest, efforts.last()]
            .map(|effort| round_to(effort.copied().unwrap_or_default(), EFFORT_DIGITS));
        // A peak or a change is told only if it shows in the digits that are written.
        let has_peak = course[1] != course[0] && course[1] != course[2];
        let is_steady = course[0] == course[2];
        let [first, peak, last] =
            course.map(|effort| self.effort.with_unit(&rounded(effort, EFFORT_DIGITS)));
        let effort = &self.effort.label;
        let course = if has_peak {
            say!(target_effort_peaks, effort, first, peak, last)
        } else if is_steady {
            say!(target_effort_stays, effort, first)
        } else {
            say!(target_effort_changes, effort, first, last)
        };
        if self.findings.rule == Rule::LeastEffort {
            course
        } else {
            sentences([course, say!(target_effort_extra)])
        }
    }

    fn breach(&self, Breach { indicator, year }: Breach) -> String {
        let Quantity {
            label: quantity,
            ceiling,
            ..
        } = &self.quantities[indicator];
        let level = self.written_threshold(indicator);
        let when = match year {
            Some(0) if self.clock.is_yearly() => say!(when_first_year),
            Some(year) => when(&self.clock, year),
            None => say!(when_long_run),
        };
        match self.findings.criteria[indicator].trend {
            Trend::Falls if year == Some(0) => {
                say!(target_breach_already, quantity, ceiling, level, when)
            }
            Trend::Falls => say!(target_breach, quantity, ceiling, level, when),
            Trend::Rises | Trend::Peaks | Trend::Unknown => say!(
                target_breach_effort,
                effort = self.effort.label,
                quantity,
                level,
                when
            ),
        }
    }

    pub fn basis(&self) -> String {
        let is_monotone = self.findings.monotony.holds();
        let proof = match self.findings.verdict {
            monotone::Verdict::Open if is_monotone => return say!(target_doubt_close),
            monotone::Verdict::Open => return say!(target_doubt_rules),
            monotone::Verdict::Holds(Proof::Simulated(year)) => {
                return say!(target_simulated, duration = self.clock.duration(year));
            }
            monotone::Verdict::Holds(Proof::AboveEquilibrium(year)) => {
                say!(target_proof_above, when = when(&self.clock, year))
            }
            monotone::Verdict::Holds(Proof::Returns(year)) => {
                say!(target_proof_returns, when = when(&self.clock, year))
            }
            monotone::Verdict::Fails(_) if !is_monotone => say!(target_disproof_levelled),
            monotone::Verdict::Fails(Breach { year: Some(_), .. }) => say!(target_disproof_run),
            monotone::Verdict::Fails(Breach { year: None, .. }) => say!(target_disproof_steady),
        };
        of_rigour(self.findings.rigour, proof)
    }
}

/// `from the start`, or `after 3 years`.
pub(super) fn when(clock: &Clock, steps: usize) -> String {
    if steps == 0 {
        say!(when_start)
    } else {
        say!(when_after, duration = clock.duration(steps))
    }
}

/// The fewest digits that tell a target from the best level when it lies beyond it, or just within.
fn telling_digits(findings: &TargetFindings) -> usize {
    let (bracket, axis) = match findings.best {
        Some(best) => (Some(best), OF),
        None => (findings.best_against, AGAINST),
    };
    let target = findings.thresholds[axis];
    let Some(best) = bracket
        .and_then(|bracket| bracket.lower)
        .filter(|&best| target != FREE && target != best)
    else {
        return FEWEST_DIGITS;
    };
    let mut candidates = FEWEST_DIGITS..MOST_DIGITS;
    candidates
        .find(|&digits| (target - best).abs() > target.abs() * libm::pow(10.0, 1.0 - digits as f64))
        .unwrap_or(MOST_DIGITS)
}
