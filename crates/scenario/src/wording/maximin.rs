//! The report on `maximin`.

use leeway_catalogue::say;

use super::chance::add_chance;
use super::monotone::{conditions, grid_conditions, level};
use super::starts::called;
use super::verdict::{invitation, of_check, of_rigour, verdict};
use super::warnings::warnings;
use crate::findings::Findings;
use crate::findings::frontier::{MaximinBasis, MaximinFindings, MaximinMethod, StartMaximin};
use crate::format::{Quantity, Scenario};
use crate::report::{Bracket, MaximinReport, MaximinStart, Report, Verdict};

/// The level is the whole answer here, so it has a digit more than usual.
const DIGITS: usize = 4;

impl Findings for MaximinFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let of = scenario.quantity(&self.of);
        let starts = scenario
            .starts
            .iter()
            .zip(&self.starts)
            .map(|(start, found)| MaximinStart {
                label: start.label.clone(),
                maximin: found.bracket.map(|signed| Bracket::unsigned(signed, &of)),
                certainty: found.basis.certainty(),
            });
        let mut verdict = match scenario.chosen_start() {
            Some(start) => of_start(&called(start), &of, &self.starts[scenario.view.start]),
            None => invitation(say!(maximin_no_start)),
        };
        if let Some(chance) = self.chance {
            add_chance(&mut verdict, chance);
        }
        Report::Maximin(Box::new(MaximinReport {
            proved: self.is_proved,
            conditions: match self.method {
                MaximinMethod::Exact(monotony) => conditions(monotony),
                MaximinMethod::Grid(method) => grid_conditions(scenario, method),
            },
            starts: starts.collect(),
            verdict,
            chance: self.chance,
            warnings: warnings(scenario, &self.warnings),
            of,
        }))
    }
}

fn of_start(start: &str, of: &Quantity, found: &StartMaximin) -> Verdict {
    let quantity = &of.label;
    let sentence = match found.bracket {
        Some(bracket) => say!(
            maximin_level,
            start,
            quantity,
            ceiling = of.ceiling,
            level = level(of, bracket, DIGITS)
        ),
        None => say!(maximin_others_fail, start, quantity),
    };
    let basis = match found.basis {
        MaximinBasis::Exact(rigour) => of_rigour(rigour, say!(maximin_proof)),
        MaximinBasis::Simulated => say!(maximin_simulated),
        MaximinBasis::NoLevelHolds => say!(maximin_doubt),
        // A maximin has no drafts, so its cells are never told.
        MaximinBasis::Grid(check) if found.bracket.is_some() => {
            of_check(check, "", say!(maximin_played))
        }
        MaximinBasis::Grid(check) => of_check(check, "", say!(maximin_searched)),
    };
    let badge = match found.bracket.and_then(|bracket| bracket.lower) {
        Some(held) => of.guaranteed(held * of.sign(), DIGITS),
        None => say!(badge_not_sustainable),
    };
    verdict(found.conclusion(), badge, sentence, String::new(), basis)
}
