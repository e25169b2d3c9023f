//! The report on `catch-options`: its verdict, and what its table assumes.

use leeway_catalogue::say;
use leeway_core::monotone::Quickest;

use super::catch_rows::{self, FBAR_DIGITS};
use super::monotone::conditions;
use super::shares;
use super::starts::called;
use super::verdict::verdict;
use crate::findings::Findings;
use crate::findings::catch_options::{Basis, CatchOptionsFindings, ViableEnds, ViableRange};
use crate::findings::certainty::Conclusion;
use crate::findings::probability::ERRORS_FOR_95;
use crate::format::{Rules, Scenario, Start};
use crate::report::{AdvicePoints, CatchOptionsReport, Certainty, Report, RiskSources, Verdict};
use crate::text::{Count, floor_to, percent, rounded, rounded_down, sentences, years};

/// The digits of an end of the range of viable catches, and the most that a narrow range may get.
const DIGITS: usize = 3;
const MOST_DIGITS: usize = 12;

/// A catch that is ruled out is told of if it is this many times the largest that is viable.
const WORTH_TELLING: f64 = 1.01;

impl Findings for CatchOptionsFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let words = Words::new(scenario, self);
        let ends = self.viable.ends();
        let rows = self.rows.iter();
        Report::CatchOptions(Box::new(CatchOptionsReport {
            year: words.advice_year,
            spawners: scenario.quantity(&self.spawners),
            interim: self.interim.clone(),
            last_catch: self.last_catch,
            options: rows
                .map(|row| catch_rows::row(scenario, self, row))
                .collect(),
            smallest_viable: ends.map(|ends| ends.smallest),
            largest_viable: ends.map(|ends| ends.largest),
            points: self.points,
            curve: self.curve.clone(),
            risk: self.risk,
            forecast_years: *self.years_used.as_ref().unwrap_or(&0),
            notes: words.notes(),
            conditions: conditions(self.monotony),
            verdict: words.verdict(),
            warnings: words.warnings(),
        }))
    }
}

struct Words<'a> {
    scenario: &'a Scenario,
    findings: &'a CatchOptionsFindings,
    start_year: Option<i32>,
    advice_year: Option<i32>,
}

impl<'a> Words<'a> {
    fn new(scenario: &'a Scenario, findings: &'a CatchOptionsFindings) -> Self {
        let start_year = scenario.chosen_start().and_then(Start::year);
        let wait = i32::from(findings.interim.is_some());
        Self {
            scenario,
            findings,
            start_year,
            advice_year: start_year.map(|year| year + wait),
        }
    }

    /// The advice year, as a sentence calls it.
    fn year(&self) -> String {
        match self.advice_year {
            Some(year) => year.to_string(),
            None => say!(options_advice_year),
        }
    }

    fn verdict(&self) -> Verdict {
        let (conclusion, badge, sentence, follows) = match &self.findings.viable {
            ViableRange::Between(ends) => {
                let (badge, sentence) = self.range(ends);
                let conclusion = Conclusion::yes_or_no(true, ends.certainty);
                (conclusion, badge, sentence, self.beyond_range(ends))
            }
            &ViableRange::Empty {
                is_proved,
                recovery,
            } => {
                let year = self.year();
                let (certainty, sentence) = if is_proved {
                    (Certainty::Proved, say!(options_none_viable, year))
                } else {
                    (Certainty::Undecided, say!(options_none_found, year))
                };
                let sentence = sentences([sentence, closure(recovery)]);
                let conclusion = Conclusion::yes_or_no(false, certainty);
                (conclusion, say!(options_badge_none), sentence, vec![])
            }
        };
        let conclusion = if self.findings.is_first_look {
            conclusion.into_first_look()
        } else {
            conclusion
        };
        let basis = if self.findings.monotony.holds() {
            say!(options_basis_monotone)
        } else {
            say!(options_basis_domed)
        };
        let detail = sentences(follows.into_iter().chain([self.starting_point()]));
        let mut verdict = verdict(conclusion, badge, sentence, detail, basis);
        self.add_risk_of_largest(&mut verdict);
        verdict
    }

    /// The badge and the sentence. Both ends are rounded into the range.
    fn range(&self, ends: &ViableEnds) -> (String, String) {
        let catch = self.scenario.quantity("yield");
        let year = self.year();
        // The least catch passes its threshold by no more than the error of a search.
        let smallest = floor_to(ends.smallest.catch, MOST_DIGITS - 2);
        let largest = ends.largest.catch;
        let mut digits = DIGITS;
        while digits < MOST_DIGITS && -floor_to(-smallest, digits) > floor_to(largest, digits) {
            digits += 1;
        }
        let low = catch.at_best(smallest, digits);
        let high = catch.guaranteed(largest, digits);
        let fbar = rounded_down(ends.largest.fbar, FBAR_DIGITS);
        let sentence = if self.scenario.thresholds.is_empty() {
            say!(options_no_target, year, high)
        } else if ends.has_gaps {
            say!(options_range_with_gaps, year, low, high)
        } else {
            say!(options_range, year, low, high, fbar)
        };
        let limit = if ends.is_at_limit {
            say!(options_at_limit)
        } else {
            String::new()
        };
        let badge = say!(options_badge_up_to, catch = high);
        (badge, sentences([sentence, limit]))
    }

    /// What is known of the catches above the range.
    fn beyond_range(&self, ends: &ViableEnds) -> Vec<String> {
        match ends.ruled_out_from {
            _ if ends.is_at_limit => vec![],
            Some(from) if from <= WORTH_TELLING * ends.largest.catch => vec![],
            Some(from) => {
                let catch = self.scenario.quantity("yield").at_best(from, DIGITS);
                vec![say!(options_undecided_up_to, catch)]
            }
            None => vec![say!(options_undecided_above)],
        }
    }

    /// The range takes the forecast as certain, so a risk at its top stands right beside it.
    fn add_risk_of_largest(&self, verdict: &mut Verdict) {
        let Some(trials) = self.findings.risk_of_largest else {
            return;
        };
        verdict.risky = trials.share() > Rules::ACCEPTED_RISK;
        let [low, high] = shares::ends(trials.interval(ERRORS_FOR_95));
        let share = shares::share(trials.share());
        let blim = self.is_blim();
        let told = say!(options_risk_of_largest, blim, share, low, high);
        verdict.detail = sentences([std::mem::take(&mut verdict.detail), told]);
        if verdict.risky {
            let brief = say!(options_risk_in_brief, blim, share);
            verdict.sentence = sentences([std::mem::take(&mut verdict.sentence), brief]);
        }
    }

    fn is_blim(&self) -> bool {
        let mut limited = self.findings.limited.iter();
        limited.all(|name| self.scenario.is_blim(name))
    }

    fn starting_point(&self) -> String {
        let start = self.scenario.chosen_start().map(called).unwrap_or_default();
        let Some(interim) = &self.findings.interim else {
            return say!(options_no_interim, start);
        };
        let spawners = self.scenario.quantity(&self.findings.spawners);
        say!(
            options_after_interim,
            start,
            catch = self.scenario.quantity("yield").amount(interim.catch),
            fbar = rounded(interim.fbar, FBAR_DIGITS),
            quantity = spawners.label,
            ssb = spawners.amount(interim.next_ssb)
        )
    }

    fn warnings(&self) -> Vec<String> {
        let mut warnings = vec![];
        if let Err(misfit) = &self.findings.years_used {
            warnings.push(say!(options_forecast_misfit, fault = misfit.to_string()));
        }
        if let Some(risk) = self.findings.risk
            && !risk.start
            && !risk.advice
        {
            warnings.push(say!(options_risk_too_low));
        }
        warnings
    }

    fn notes(&self) -> Vec<String> {
        let findings = self.findings;
        let mut notes = vec![say!(options_note_viable)];
        if let Some(catch) = findings.last_catch {
            let catch = self.scenario.quantity("yield").amount(catch);
            notes.push(say!(options_note_last_catch, catch));
        }
        if let Some(points) = findings.points {
            notes.push(self.points(points));
        }
        notes.push(match findings.risk {
            Some(sources) => self.risk(sources),
            None if findings.limited.is_empty() => say!(options_note_no_limit),
            None => say!(options_note_no_risk),
        });
        notes.push(self.inputs_by_year());
        notes.extend(self.of_model());
        notes.retain(|note| !note.is_empty());
        notes
    }

    /// Where the reference points are from.
    fn points(&self, points: AdvicePoints) -> String {
        let question = &self.findings.question;
        let agreed = [question.fmsy, question.fmsy_lower, question.fmsy_upper];
        let mut told = vec![];
        if agreed.iter().any(Option::is_some) || question.trigger.is_some() {
            told.push(say!(options_note_agreed));
        }
        if agreed.iter().any(Option::is_none) {
            told.push(if points.under_uncertainty {
                say!(options_note_simulated_points)
            } else {
                say!(options_note_steady_points)
            });
        }
        if let Some(level) = points.trigger {
            let trigger = self
                .scenario
                .quantity(&self.findings.spawners)
                .amount(level);
            let blim = self.is_blim();
            told.push(match question.trigger {
                Some(_) => say!(options_note_trigger, trigger),
                None if points.under_uncertainty && self.findings.spawners == "ssb" => {
                    say!(options_note_simulated_trigger, trigger, blim)
                }
                None => say!(options_note_steady_trigger, trigger, blim),
            });
        }
        let has_rule = self
            .findings
            .rows
            .iter()
            .any(|row| row.basis == Basis::Rule);
        if has_rule && question.rule.is_none() {
            told.push(say!(options_note_ices_rule));
        }
        sentences(told)
    }

    fn risk(&self, sources: RiskSources) -> String {
        let several = self.findings.limited.len() > 1;
        let runs = Count::of(sources.runs);
        let mut told = vec![say!(options_note_risk, runs, several)];
        if let Some(cv) = self.findings.question.start_cv.filter(|_| sources.start) {
            told.push(say!(options_note_risk_start, cv = percent(cv)));
        }
        if sources.advice {
            told.push(say!(options_note_risk_advice));
        }
        if sources.recruitment {
            told.push(say!(options_note_risk_recruits));
        }
        told.push(say!(options_note_risk_leaves_out));
        sentences(told)
    }

    fn inputs_by_year(&self) -> String {
        let start = self.scenario.chosen_start();
        let forecast = start.and_then(|start| start.forecast.as_ref());
        let has_years = forecast.is_some_and(|forecast| !forecast.years.is_empty());
        match (&self.findings.years_used, self.start_year) {
            (Ok(0), _) if has_years => say!(options_note_forecast_ignored),
            (Ok(0) | Err(_), _) => String::new(),
            (&Ok(count), Some(first)) => {
                let last = (first + count as i32 - 1).to_string();
                say!(options_note_forecast_until, last)
            }
            (&Ok(count), None) => say!(options_note_forecast_for, duration = years(count)),
        }
    }

    fn of_model(&self) -> Vec<String> {
        let stocks = self.scenario.age_model().map(|model| &model.stocks[..]);
        let stocks = stocks.unwrap_or_default();
        let mut notes = vec![];
        if stocks.iter().any(|stock| stock.f_before_spawning > 0.0) {
            notes.push(say!(options_note_spawning_time));
        }
        if stocks.len() > 1 {
            notes.push(say!(options_note_several_stocks));
        }
        notes
    }
}

/// What a closure would do, where no catch is viable.
fn closure(recovery: Quickest) -> String {
    match recovery {
        Quickest::Never => say!(options_closure_never),
        Quickest::Exactly(count) | Quickest::AtMost(count) if count > 0 => {
            say!(options_closure, duration = years(count))
        }
        _ => String::new(),
    }
}
