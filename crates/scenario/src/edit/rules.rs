//! Adding, changing and removing harvest rules.
//!
//! A question with no rules of its own tests the suggested ones. The first change makes them its
//! own, so that the others stay as they were.
//!
//! ```
//! use leeway_scenario::{edit, link};
//!
//! let mut scenario = link::open("?preset=toothfish&question=rules")?.scenario;
//! let count = edit::tested_rules(&scenario).len();
//! edit::add_rule(&mut scenario, edit::RuleKind::ConstantCatch);
//! assert_eq!(edit::focused_rule(&scenario), count);
//! assert!(edit::tested_rules(&scenario)[count].catch.is_some());
//! # Ok::<(), leeway_scenario::Error>(())
//! ```

use super::rule_plane::RulePlane;
use crate::format::{
    AdviceError, Probability, Question, RecruitmentVariability, Rule, Rules, Scenario,
};
use crate::text::{floor_to, round_to};
use crate::{limits, suggested_rules};

/// The digits of a new rule's figures.
const DIGITS: usize = 2;

/// A new rule's F and trigger, as shares of the chart's axes. It is somewhat more cautious than
/// Fmsy, so that it does not hide a rule that is there already.
const NEW_FBAR: f64 = 0.25;
const NEW_TRIGGER: f64 = 0.5;

/// The limit on yearly change that many management plans have.
const NEW_CHANGE: f64 = 0.2;

/// The advice error that ICES assumes where none has been measured.
pub const ICES_ADVICE_ERROR: AdviceError = AdviceError {
    cv: 0.212,
    phi: 0.423,
};

/// A kind of harvest rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RuleKind {
    /// The same F in every year.
    ConstantF,
    /// The same catch in every year.
    ConstantCatch,
    /// The ICES advice rule, with a trigger and a limit on yearly change.
    Advice,
}

/// The rules that are tested: the question's own, or else the suggested ones. Another question has
/// none.
pub fn tested_rules(scenario: &Scenario) -> Vec<Rule> {
    match &scenario.question {
        Question::Rules(question) if question.rules.is_empty() => suggested_rules(scenario),
        Question::Rules(question) => question.rules.clone(),
        _ => vec![],
    }
}

/// The position among those of the rule that the verdict is about.
pub fn focused_rule(scenario: &Scenario) -> usize {
    match &scenario.question {
        Question::Rules(question) if question.focus == 0 => 0,
        Question::Rules(question) if question.focus < tested_rules(scenario).len() => {
            question.focus
        }
        _ => 0,
    }
}

/// The question, with the rules that it tests made its own.
fn with_own_rules(scenario: &mut Scenario) -> Option<&mut Rules> {
    let rules = tested_rules(scenario);
    let focus = focused_rule(scenario);
    let Question::Rules(question) = &mut scenario.question else {
        return None;
    };
    question.rules = rules;
    question.focus = focus;
    Some(question)
}

/// The tested rule at a position, to be changed.
pub fn rule_mut(scenario: &mut Scenario, position: usize) -> Option<&mut Rule> {
    with_own_rules(scenario)?.rules.get_mut(position)
}

/// Adds a rule of a kind, with figures that suit the stock, and puts it in focus.
pub fn add_rule(scenario: &mut Scenario, kind: RuleKind) {
    let Some(plane) = RulePlane::of(scenario) else {
        return;
    };
    let [most_ssb, most_fbar] = plane.reach();
    let fbar = plane.allowed(round_to(NEW_FBAR * most_fbar, DIGITS));
    let rule = match kind {
        RuleKind::ConstantF => Rule::of_fbar(fbar, None),
        RuleKind::ConstantCatch => Rule::of_catch(floor_to(plane.catch_today(fbar), DIGITS)),
        RuleKind::Advice => Rule {
            change: Some(NEW_CHANGE),
            ..Rule::of_fbar(fbar, Some(round_to(NEW_TRIGGER * most_ssb, DIGITS)))
        },
    };
    push_rule(scenario, rule);
}

/// Adds the rule that tuning found, puts it in focus, and stops the tuning.
pub fn keep_tuned_rule(scenario: &mut Scenario, rule: Rule) {
    push_rule(scenario, rule);
    if let Question::Rules(question) = &mut scenario.question {
        question.tune = false;
    }
}

fn push_rule(scenario: &mut Scenario, rule: Rule) {
    if let Some(question) = with_own_rules(scenario)
        && question.rules.len() < limits::RULES
    {
        question.focus = question.rules.len();
        question.rules.push(rule);
    }
}

/// Removes a rule, and keeps the focus on the rule that had it, or else on the one before. The only
/// rule stays, since the suggested ones would take its place.
pub fn remove_rule(scenario: &mut Scenario, position: usize) {
    let Some(question) = with_own_rules(scenario) else {
        return;
    };
    if question.rules.len() > 1 && position < question.rules.len() {
        question.rules.remove(position);
        if question.focus >= position {
            question.focus = question.focus.saturating_sub(1);
        }
    }
}

/// Gives a scenario the usual variability of recruitment and the advice error of ICES, marked as
/// illustrative. Whatever can be resampled stays as it is.
pub fn add_usual_uncertainty(scenario: &mut Scenario) {
    let uncertainty = scenario.uncertainty.get_or_insert_default();
    uncertainty.recruitment.get_or_insert_default().sigma = Probability::SIGMA;
    uncertainty.advice = Some(ICES_ADVICE_ERROR);
    uncertainty.illustrative = true;
}

/// How recruits vary, to be changed. If the scenario does not say, they begin by not varying.
pub fn variability_mut(scenario: &mut Scenario) -> &mut RecruitmentVariability {
    let uncertainty = scenario.uncertainty.get_or_insert_default();
    uncertainty.recruitment.get_or_insert_default()
}

/// The advice error, to be changed. If the scenario does not say, it begins as none.
pub fn advice_error_mut(scenario: &mut Scenario) -> &mut AdviceError {
    let uncertainty = scenario.uncertainty.get_or_insert_default();
    uncertainty.advice.get_or_insert_default()
}
