//! The challenge to a failure where the system is not monotone: fishing harder than is needed may
//! save the stock.
//!
//! Under Ricker recruitment a stock that is left to grow large has few recruits, and then crashes.

use alloc::vec;
use alloc::vec::Vec;

use super::rule::Rule;
use super::{Proof, Solver, Trend, Verdict};

/// The number of constant efforts that are tried. They crowd towards the least, where most stocks
/// are best fished.
const EFFORTS: u32 = 14;

/// The escapements that are tried, as multiples of the floor.
const ESCAPEMENTS: [f64; 7] = [1.05, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0];

impl Solver<'_> {
    /// A rule under which `thresholds` hold for ever from `start`, and why they do.
    ///
    /// If there is none, the error is [`Verdict::Fails`] only where no control at all can hold
    /// them, and otherwise [`Verdict::Open`]. In a monotone system this is
    /// [`decide`](Self::decide).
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
        // What a system that never does worse cannot sustain, no rule can.
        if let Some(system) = self.system.upper_bound() {
            let bound = self.for_system(system).decide(start, thresholds).await;
            if bound.fails() {
                return Err(bound);
            }
        }
        for rule in self.harder_rules(thresholds) {
            if let Verdict::Holds(proof) = self.follow_rule(rule, start, thresholds).await {
                return Ok((rule, proof));
            }
        }
        // This comes last because it costs a whole maximin.
        if let Some(rule) = self.rule_for_greater_catch(start, thresholds).await
            && let Verdict::Holds(proof) = self.follow_rule(rule, start, thresholds).await
        {
            return Ok((rule, proof));
        }
        Err(Verdict::Open)
    }

    /// The least effort for the greatest catch that lasts, if that is no less than its threshold.
    /// Trying it keeps a verdict in step with what a frontier would show to hold.
    async fn rule_for_greater_catch(&self, start: &[f64], thresholds: &[f64]) -> Option<Rule> {
        let index =
            (0..thresholds.len()).find(|&index| self.system.trend(index) == Trend::Rises)?;
        let level = self.maximin(start, thresholds, index).await?.lower?;
        (level >= thresholds[index]).then_some(Rule::Aim { index, level })
    }

    /// Constant efforts, and then escapements of the first falling indicator that has a floor.
    fn harder_rules(&self, thresholds: &[f64]) -> Vec<Rule> {
        let (least, most) = self.system.efforts();
        let mut rules = vec![];
        for step in 1..=EFFORTS {
            let share = f64::from(step) / f64::from(EFFORTS);
            rules.push(Rule::Effort(least + (most - least) * share * share));
        }
        let floored = (0..thresholds.len())
            .find(|&index| self.system.trend(index).is_falling() && thresholds[index] > 0.0);
        if let Some(index) = floored {
            for times in ESCAPEMENTS {
                let level = times * thresholds[index];
                // Fishing that comes after spawning changes only next year's spawners.
                for is_next_year in [false, true] {
                    rules.push(Rule::Escapement {
                        index,
                        level,
                        is_next_year,
                    });
                }
            }
        }
        rules
    }
}
