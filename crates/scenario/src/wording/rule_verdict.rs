//! The verdict on a harvest rule.

use leeway_catalogue::say;

use super::rule_points::limiting_sentence;
use super::shares;
use super::verdict::{brief, undecided, verdict};
use crate::findings::certainty::Conclusion;
use crate::findings::rules::{Judged, TestedRules, most_at_risk};
use crate::format::Scenario;
use crate::report::{Answer, Certainty, Estimated, RulesReport, Verdict};
use crate::text::{Count, percent, percentage, rounded_down, rounded_up, sentences, years};

/// The digits of a risk.
const DIGITS: usize = 2;

fn case(answer: Answer) -> &'static str {
    match answer {
        Answer::Yes => "yes",
        Answer::No => "no",
        Answer::Unknown => "other",
    }
}

/// What a sentence calls the threshold with this name.
fn limit(scenario: &Scenario, name: &str) -> String {
    let is_blim = scenario.is_blim(name);
    match name.split_once(':') {
        Some((_, stock)) => say!(rules_limit_of, is_blim, stock = scenario.stock_label(stock)),
        None => say!(rules_limit, is_blim),
    }
}

/// What is said of a rule's risk, and of its target. Either may be empty.
pub(super) fn claims(
    scenario: &Scenario,
    found: &TestedRules,
    rule: &str,
    judged: &Judged,
) -> [String; 2] {
    let worst = most_at_risk(&judged.risks);
    let target = judged.keeps_target(found.question.aim());
    if scenario.thresholds.is_empty() {
        return [say!(rules_no_threshold, rule), String::new()];
    }
    if found.is_certain {
        let claim = match worst {
            Some((name, risks)) if risks.ever.value > 0.0 => {
                say!(rules_certain_below, rule, limit = limit(scenario, name))
            }
            _ => say!(rules_certain_target, rule, is_kept = target == Answer::Yes),
        };
        return [claim, String::new()];
    }
    let (share, aim) = (
        shares::share(judged.viability.value),
        percent(found.question.aim()),
    );
    let Some((name, risks)) = worst else {
        let claim = say!(rules_target_alone, case = case(target), rule, share, aim);
        return [claim, String::new()];
    };
    let risk = say!(
        rules_risk,
        case = case(judged.is_precautionary()),
        rule,
        limit = limit(scenario, name),
        risk = percent(risks.worst_year.value)
    );
    [risk, say!(rules_target, case = case(target), share, aim)]
}

/// The verdict on the rule in focus, which is not `judged` if it has a fault.
pub(super) fn of_focus(
    scenario: &Scenario,
    found: &TestedRules,
    report: &RulesReport,
    judged: Option<&Judged>,
) -> Verdict {
    let row = &report.rules[report.focus];
    let Some(judged) = judged else {
        let sentence = say!(rules_faulty, rule = row.label, fault = row.sentence);
        return undecided(sentence, basis(scenario, found, report, found.runs));
    };
    let (risk, target) = (row.precautionary, row.keeps_target);
    let (answer, badge) = match (risk, target) {
        (Answer::No, _) => (Answer::No, say!(rules_badge_risky)),
        (_, Answer::No) => (Answer::No, say!(rules_badge_misses)),
        (_, Answer::Yes) if risk == Answer::Yes || judged.risks.is_empty() => {
            (Answer::Yes, say!(rules_badge_works))
        }
        _ => (Answer::Unknown, say!(badge_undecided)),
    };
    let is_asked = !scenario.thresholds.is_empty();
    let is_too_close = is_asked && answer == Answer::Unknown;
    let certainty = if !is_asked || is_too_close {
        Certainty::Undecided
    } else {
        Certainty::Checked
    };
    let [low, high] = judged.viability.interval;
    let error = (is_asked && !found.is_certain).then_some(0.5 * (high - low));
    let mut conclusion =
        Conclusion::new(answer, certainty).with_error(Estimated::Probability, error);
    if judged.runs < found.runs {
        conclusion = conclusion.into_first_look();
    }
    let badge = if is_asked {
        badge
    } else {
        say!(badge_undecided)
    };

    let [claim, follows] = claims(scenario, found, &row.label, judged);
    let [sentence, detail] = if risk == Answer::Yes {
        // The risk alone would read as a yes, whatever became of the target.
        [sentences([claim, follows]), detail(scenario, found, judged)]
    } else {
        brief(claim, follows, detail(scenario, found, judged))
    };
    let doubt = is_too_close.then(|| say!(rules_too_close));
    let basis = sentences([
        basis(scenario, found, report, judged.runs),
        intervals(found, judged),
        doubt.unwrap_or_default(),
    ]);
    verdict(conclusion, badge, sentence, detail, basis)
}

fn detail(scenario: &Scenario, found: &TestedRules, judged: &Judged) -> String {
    let figures = &judged.figures;
    let mut told = vec![say!(
        rules_medians,
        catch = scenario.quantity("yield").amount(figures.catch.value),
        ssb = scenario.quantity("ssb").amount(figures.ssb.value)
    )];
    if judged.keeps_target(found.question.aim()) != Answer::Yes {
        told.extend(beside_the_best(found));
    }
    told.extend(limiting_sentence(scenario, found));
    if found.resampled.is_any_used() {
        told.push(say!(resampled_in_brief));
    }
    sentences(told)
}

/// Whether it is the rule or the target that falls short.
fn beside_the_best(found: &TestedRules) -> Option<String> {
    let best = found.best.as_ref()?.viability;
    Some(if found.is_certain {
        say!(rules_best_certain, is_kept = best.value > 0.0)
    } else if best.interval[1] < found.question.aim() {
        let [_, most] = shares::ends(best.interval);
        say!(rules_best_chance, most)
    } else {
        let share = shares::share(found.least_effort.as_ref()?.viability.value);
        say!(rules_yardstick, share)
    })
}

fn basis(scenario: &Scenario, found: &TestedRules, report: &RulesReport, runs: usize) -> String {
    let (length, kept) = (years(report.years), years(report.keep));
    let mut told = vec![if found.is_certain {
        say!(rules_basis_certain, length, kept)
    } else {
        say!(rules_basis, runs = Count::of(runs), length, kept)
    }];
    told.extend(report.uncertainty.iter().cloned());
    if scenario
        .age_model()
        .is_some_and(|model| model.stocks.len() > 1)
    {
        told.push(match &found.question.stock {
            Some(name) => say!(rules_of_stock, stock = scenario.stock_label(name)),
            None => say!(rules_of_all_stocks),
        });
    }
    sentences(told)
}

/// The sampling error of the two figures that the verdict rests on.
fn intervals(found: &TestedRules, judged: &Judged) -> String {
    if found.is_certain {
        return String::new();
    }
    let [low, high] = shares::ends(judged.viability.interval);
    let of_risk = most_at_risk(&judged.risks).map(|(_, risks)| {
        let [low, high] = risks.worst_year.interval.map(|end| 100.0 * end);
        let low = percentage(&rounded_down(low, DIGITS));
        say!(
            rules_risk_interval,
            low,
            high = percentage(&rounded_up(high, DIGITS))
        )
    });
    sentences([
        of_risk.unwrap_or_default(),
        say!(rules_target_interval, low, high),
    ])
}
