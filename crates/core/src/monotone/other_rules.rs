//! The challenge to a failure where the system is not monotone: fishing harder than is needed may save the stock.
//!
//! Under Ricker recruitment a stock that is left to grow large has few recruits, and then crashes.

use alloc::vec;
use alloc::vec::Vec;

use super::rule::Rule;
use super::{FREE, Proof, Solver, Trend, Verdict};

/// The constant efforts that are tried. They crowd towards the least, where most stocks are best fished.
const EFFORTS: u32 = 14;

/// The escapements that are tried, as multiples of the floor.
const ESCAPEMENTS: [f64; 7] = [1.05, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0];

impl Solver<'_> {
    /// A rule under which `thresholds` hold for ever from `start`, and why they do.
    ///
    /// If there is none, the error is [`Verdict::Fails`] only where no control at all can hold them, and otherwise
    /// [`Verdict::Open`]. In a monotone system this is [`decide`](Self::decide).
    pub async fn lasting_rule(
        &self,
        start: &[f64],
        thresholds: &[f64],
    ) -> Result<(Rule, Proof), Verdict> {
        let verdict = self.decide(start, thresholds).await;
        match verdict {
            Verdict::Holds(proof) => return Ok((Rule::LeastEffort, proof)),
            // Today's thresholds do not depend on recruitment.
            Verdict::Fails(breach) if breach.year == Some(0) => return Err(verdict),
            Verdict::Fails(_) | Verdict::Open if self.system.is_monotone() => return Err(verdict),
            Verdict::Fails(_) | Verdict::Open => {}
        }
        if let Some(system) = self.system.upper_bound()
            && let failure @ Verdict::Fails(_) =
                (Solver { system, ..*self }).decide(start, thresholds).await
        {
            return Err(failure);
        }
        for rule in self.harder_rules(thresholds) {
            if let Verdict::Holds(proof) = self.follow_rule(rule, start, thresholds).await {
                return Ok((rule, proof));
            }
        }
        // Last, whatever a frontier would show to hold: the least effort for a greater catch.
        if let Some(index) = self.first_with(Trend::Rises, thresholds, |_| true)
            && let Some(level) = self
                .maximin(start, thresholds, index)
                .await
                .and_then(|bracket| bracket.lower)
            && level >= thresholds[index]
        {
            let rule = Rule::Aim { index, level };
            if let Verdict::Holds(proof) = self.follow_rule(rule, start, thresholds).await {
                return Ok((rule, proof));
            }
        }
        Err(Verdict::Open)
    }

    fn first_with(
        &self,
        trend: Trend,
        thresholds: &[f64],
        fits: impl Fn(f64) -> bool,
    ) -> Option<usize> {
        (0..thresholds.len())
            .find(|&index| self.system.trend(index) == trend && fits(thresholds[index]))
    }

    fn harder_rules(&self, thresholds: &[f64]) -> Vec<Rule> {
        let (least, most) = self.system.efforts();
        let mut rules = vec![];
        for share in (1..=EFFORTS).map(|step| f64::from(step) / f64::from(EFFORTS)) {
            rules.push(Rule::Effort(least + (most - least) * share * share));
        }
        if let Some(index) = self.first_with(Trend::Falls, thresholds, |floor| {
            floor != FREE && floor > 0.0
        }) {
            for (times, is_next_year) in ESCAPEMENTS
                .into_iter()
                .flat_map(|times| [(times, false), (times, true)])
            {
                rules.push(Rule::Escapement {
                    index,
                    level: times * thresholds[index],
                    is_next_year,
                });
            }
        }
        rules
    }
}
