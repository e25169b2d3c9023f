//! The verdict on a target, as sentences.

use leeway_core::monotone::{self, Bracket, Breach, FREE, Proof, Rule, Trend};

use super::check::{Claim, Grounds};
use super::frontier::{AGAINST, OF};
use super::maximin_words::{self, extreme};
use super::problem::Problem;
use super::target::Findings;
use crate::format::Quantity;
use crate::report::{Answer, Estimated, Verdict};
use crate::text::rounded;

pub(super) fn grounds(problem: &Problem<'_>, verdict: monotone::Verdict) -> Grounds {
    match verdict {
        monotone::Verdict::Holds(proof @ Proof::Simulated(_)) => Grounds::Check(proof_words(problem, proof)),
        monotone::Verdict::Holds(proof) => problem.grounds(true, proof_words(problem, proof)),
        monotone::Verdict::Fails(breach) => problem.grounds(false, disproof_words(problem, breach)),
        monotone::Verdict::Open if problem.conditions.hold => Grounds::Doubt(
            "Undecided: the target is so close to the frontier that it neither failed nor was proved to last. Move it a \
             little."
                .into(),
        ),
        monotone::Verdict::Open => Grounds::Doubt(
            "Undecided: none of the rules that were tried holds it, but another might. A target under the inner curve \
             holds, and one beyond the outer curve fails."
                .into(),
        ),
    }
}

pub(super) fn verdict(
    problem: &Problem<'_>,
    start: &str,
    findings: &Findings,
    grounds: Grounds,
) -> Verdict {
    let digits = digits(problem, findings);
    let words = Words {
        problem,
        digits,
        threshold_digits: digits.max(findings.digits),
    };
    let most = words.most(findings);
    let (answer, aim, then, detail) = match findings.verdict {
        monotone::Verdict::Holds(_) => {
            (Answer::Yes, words.aim("can"), most, words.effort(findings))
        }
        monotone::Verdict::Fails(breach) => {
            (Answer::No, words.aim("cannot"), words.breach(breach), most)
        }
        monotone::Verdict::Open => (
            Answer::Unknown,
            words.aim("may or may not"),
            most,
            String::new(),
        ),
    };
    let sentence = format!("From {start}, {aim}. {then}").trim_end().into();
    let width = findings
        .best
        .and_then(|best| Some((Estimated::Level, best.upper - best.lower?)));
    grounds.verdict(
        Claim {
            answer,
            sentence,
            detail,
        },
        width,
    )
}

/// The fewest digits, from three, that tell a target from the best level when it lies beyond it, or just within.
fn digits(problem: &Problem<'_>, findings: &Findings) -> usize {
    let (bracket, axis) = if findings.best.is_some() {
        (findings.best, OF)
    } else {
        (findings.best_against, AGAINST)
    };
    let Some(best) = bracket.and_then(|bracket| bracket.lower) else {
        return 3;
    };
    let target = problem.thresholds[axis];
    let apart =
        |digits: usize| (target - best).abs() > target.abs() * libm::pow(10.0, 1.0 - digits as f64);
    if target == FREE || target == best {
        3
    } else {
        (3..6).find(|&digits| apart(digits)).unwrap_or(6)
    }
}

struct Words<'a> {
    problem: &'a Problem<'a>,
    digits: usize,
    threshold_digits: usize,
}

impl Words<'_> {
    fn threshold(&self, index: usize) -> String {
        let quantity = &self.problem.quantities[index];
        quantity.with_unit(&rounded(
            self.problem.thresholds[index] * quantity.sign(),
            self.threshold_digits,
        ))
    }

    /// `3,000 t a year can be caught for ever while the spawning stock stays above 32,400 t`.
    fn aim(&self, claim: &str) -> String {
        let quantities = &self.problem.quantities;
        let mut set: Vec<usize> = (0..quantities.len())
            .filter(|&i| {
                self.problem.thresholds[i] != FREE && self.problem.bounded_state(i).is_none()
            })
            .collect();
        let side = |index: usize| {
            if quantities[index].ceiling {
                "below"
            } else {
                "above"
            }
        };
        let first = set
            .iter()
            .position(|&index| quantities[index].name == "yield")
            .unwrap_or(0);
        if set.is_empty() {
            return format!("no target is set, so any fishing {claim} go on for ever");
        }
        let first = set.remove(first);
        let (label, level) = (&quantities[first].label, self.threshold(first));
        let lead = match quantities[first].name.as_str() {
            "yield" => format!(
                "{level} {} {claim} be caught for ever",
                self.problem.clock.per_unit()
            ),
            _ => format!(
                "the {label} {claim} be kept {} {level} for ever",
                side(first)
            ),
        };
        let clause = |&i: &usize| {
            format!(
                "the {} stays {} {}",
                quantities[i].label,
                side(i),
                self.threshold(i)
            )
        };
        let rest: Vec<String> = set.iter().map(clause).collect();
        if rest.is_empty() {
            lead
        } else {
            format!("{lead} while {}", rest.join(" and "))
        }
    }

    /// `The most is 4,250 t.`
    fn most(&self, findings: &Findings) -> String {
        let (of, against) = (
            &self.problem.quantities[OF],
            &self.problem.quantities[AGAINST],
        );
        let level = |quantity: &Quantity, bracket: Bracket| {
            maximin_words::level(quantity, bracket, self.digits)
        };
        match (findings.best, findings.best_against) {
            (Some(best), _) if of.name == "yield" && self.problem.thresholds[OF] != FREE => {
                format!("The most is {}.", level(of, best))
            }
            (Some(best), _) => format!(
                "The {} {} that can last is {}.",
                extreme(of),
                of.label,
                level(of, best)
            ),
            (None, Some(best)) => format!(
                "Whatever the {}, the {} {} that can be guaranteed is {}.",
                of.label,
                extreme(against),
                against.label,
                level(against, best)
            ),
            (None, None) => "The other thresholds cannot be held even on their own.".into(),
        }
    }

    fn effort(&self, findings: &Findings) -> String {
        let effort = &self.problem.effort;
        let [first, greatest, last] = findings
            .efforts
            .map(|value| effort.with_unit(&rounded(value, 2)));
        let label = &effort.label;
        let course = if greatest != first && greatest != last {
            format!(
                "The {label} it takes starts at {first}, peaks at {greatest} and is later about {last}."
            )
        } else if first == last {
            format!("The {label} it takes stays at about {first}.")
        } else {
            format!("The {label} it takes starts at {first} and is later about {last}.")
        };
        match findings.rule {
            Rule::LeastEffort => course,
            _ => format!(
                "{course} That is more than the target needs: left to grow, this stock has too few recruits."
            ),
        }
    }

    fn breach(&self, Breach { indicator, year }: Breach) -> String {
        let quantity = &self.problem.quantities[indicator];
        let (label, level) = (&quantity.label, self.threshold(indicator));
        let side = if quantity.ceiling { "above" } else { "below" };
        let when = match year {
            Some(0) if self.problem.clock == Default::default() => "from the first year".into(),
            Some(0) => "from the start".into(),
            Some(year) => format!("after {}", self.problem.clock.duration(year)),
            None => "in the very long run".into(),
        };
        match (self.problem.solver().system.trend(indicator), year) {
            (Trend::Falls, Some(0)) => format!("The {label} is {side} {level} {when}."),
            (Trend::Falls, _) => format!("The {label} goes {side} {level} {when}."),
            _ => format!(
                "No allowed {} gives a {label} of {level} {when}.",
                self.problem.effort.label
            ),
        }
    }
}

fn proof_words(problem: &Problem<'_>, proof: Proof) -> String {
    let years = |steps| problem.clock.duration(steps);
    let by = |year| {
        if year == 0 {
            "from the start".into()
        } else {
            format!("after {}", years(year))
        }
    };
    match proof {
        Proof::AboveEquilibrium(year) => {
            format!(
                "Proved: {} the stock is at least as large as a steady one that meets the target.",
                by(year)
            )
        }
        Proof::Returns(year) => format!(
            "Proved: {} the stock is on a course that repeats without loss.",
            by(year)
        ),
        Proof::Simulated(year) => {
            format!(
                "Simulated, not proved: the run met the target for {} and showed no drift.",
                years(year)
            )
        }
    }
}

fn disproof_words(problem: &Problem<'_>, breach: Breach) -> String {
    match breach.year {
        _ if !problem.conditions.hold => {
            "Proved: it would fail even if recruitment never fell. The year is the rule's."
        }
        Some(_) => "Proved: this is with the least effort possible, and no other way of fishing lasts longer.",
        None => "Proved: no steady stock meets the target, so every way of fishing fails in the end.",
    }
    .into()
}
