//! The `rules` question: harvest rules side by side, in the same seeded futures.

mod points;
mod scan;
mod setting;
mod study;
mod suggested;
mod tune;

pub use suggested::suggested_rules;

use self::scan::Scan;
use self::setting::Setting;
use self::study::Study;
use super::context::Context;
use crate::error::Error;
use crate::findings::rules::{Points, TestedRules};
use crate::format::{AgeModel, Question, Rule, Rules, Scenario};

/// The runs times the years times the ages of a first look at a rule: a millisecond or two.
const FIRST_LOOK_WORK: usize = 100_000;

/// The fewest runs of a first look, and the most.
const FIRST_RUNS: [usize; 2] = [10, 100];

/// The parts of the job, for the bar of progress: the rules, the best possible, the reference
/// points and the tuning.
const PARTS: usize = 4;

pub(super) async fn solve(
    scenario: &Scenario,
    model: &AgeModel,
    question: &Rules,
    context: &Context,
) -> Result<TestedRules, Error> {
    let setting = Setting::new(scenario, model, question, context)?;
    let mut findings = TestedRules {
        question: question.clone(),
        fbar_limits: setting.fbar_limits(),
        resampled: setting.uncertain.resampled,
        is_certain: setting.uncertain.unknown.is_nothing(),
        runs: setting.runs(),
        ..TestedRules::default()
    };
    if scenario.chosen_start().is_none() {
        return Ok(findings);
    }
    let rules = if question.rules.is_empty() {
        suggested_rules(scenario)
    } else {
        question.rules.clone()
    };
    findings.is_pending = true;
    if context.drafts && !findings.is_certain {
        context.begin_first_look();
        first_look(&setting, &rules, &mut findings).await;
        context.show(findings.clone()).await;
    }

    let parts = PARTS - usize::from(!question.tune);
    context.pace.begin_part(0, parts);
    let study = setting.study().await;
    findings.rules = study.judge_all(&rules).await;
    // With nothing uncertain there has been no first look, and this is quick enough for one.
    show(&findings, context).await;

    context.pace.begin_part(1, parts);
    findings.least_effort = Some(study.judge(&setting.least_effort()).await);
    findings.best = study.best().await;
    show(&findings, context).await;

    context.pace.begin_part(2, parts);
    let scan = Scan::of(&study).await;
    findings.curves = scan.curves().await;
    findings.points = Some(points::find(&scan).await);
    if question.tune {
        show(&findings, context).await;
        context.pace.begin_part(3, parts);
        findings.tuning = Some(tune::best_rule(&scan, &rules).await);
    }
    findings.is_pending = false;
    Ok(findings)
}

async fn show(findings: &TestedRules, context: &Context) {
    // A single run is over before a draft of it could be drawn.
    if context.drafts && !findings.is_certain {
        context.show(findings.clone()).await;
    }
}

/// Fills in all that is remembered, and takes a few runs of each rule that is not.
async fn first_look(setting: &Setting<'_>, rules: &[Rule], findings: &mut TestedRules) {
    let size = setting.question.years * setting.uncertain.fishery.dimension();
    let runs = (FIRST_LOOK_WORK / size).clamp(FIRST_RUNS[0], FIRST_RUNS[1]);
    let study = setting.first_look(runs).await;
    findings.rules = study.judge_all(rules).await;
    findings.least_effort = Some(study.judge(&setting.least_effort()).await);
    findings.best = study.best().await;
    if let Some(scan) = Scan::recall(&study) {
        findings.curves = scan.curves().await;
        findings.points = points::recall(&study);
    }
    if setting.question.tune {
        findings.tuning = tune::recall(&study, rules);
    }
}

/// The reference points under the scenario's uncertainty, from its chosen start, if it has one.
/// They are remembered. The runs are those of its question if that is `rules`, and else the usual
/// ones, or as many as the limits allow.
pub(crate) async fn reference_points(
    scenario: &Scenario,
    model: &AgeModel,
    context: &Context,
) -> Result<Option<Points>, Error> {
    if scenario.chosen_start().is_none() {
        return Ok(None);
    }
    let question = if let Question::Rules(own) = &scenario.question {
        own.clone()
    } else {
        scenario.usual_rules()
    };
    let setting = Setting::new(scenario, model, &question, context)?;
    let study: Study = setting.study().await;
    Ok(Some(points::find(&Scan::of(&study).await).await))
}
