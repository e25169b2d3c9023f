//! The best total that a game allows, with its luck known in advance.
//!
//! This is dynamic programming forward in time. Of the paths that reach one part of the states,
//! only the one with the best total goes on; later passes try controls ever closer to the best
//! path's. Every path is played on the equations, so the total can be reached, but it is not proved
//! to be the best.

use leeway_core::Pace;
use leeway_core::equations::{Control, Disturbance};
use leeway_core::kernel::Problem;

/// The values of each control that are tried at each step, by the number of controls. They are odd,
/// so that the best path's own is among them.
const VALUES: [usize; 4] = [1, 33, 9, 5];
/// The same where a move is held for several steps, and so costs more to try.
const HELD_VALUES: [usize; 4] = [1, 9, 5, 3];

/// The steps that one pass may try, and the bounds on the paths that this leaves room for.
const STEPS_PER_PASS: usize = 50_000;
const FEWEST_PATHS: usize = 16;
const MOST_PATHS: usize = 256;

/// The passes, and the share of the range of controls that each keeps for the next.
const PASSES: usize = 5;
const NARROWING: f64 = 0.3;

/// The work that is counted for each step that is tried.
const WORK_PER_STEP: usize = 6;

/// Some moves from the start that keep every threshold.
#[derive(Clone)]
struct Path {
    /// As shares of each control's range.
    moves: Vec<Control>,
    state: Vec<f64>,
    total: f64,
}

/// A path with one more move, which may not be kept.
struct Extension {
    path: usize,
    shares: Control,
    state: Vec<f64>,
    total: f64,
}

/// A game whose luck is known.
pub(super) struct KnownGame<'a> {
    pub problem: &'a Problem,
    pub start: &'a [f64],
    /// The steps in one move.
    pub hold: usize,
    /// That of every step.
    pub disturbances: &'a [Disturbance],
    /// The position of the indicator that is added up.
    pub indicator: usize,
}

impl KnownGame<'_> {
    /// The best signed total that was found, if any moves keep every threshold to the end.
    pub async fn best_total(&self, pace: &Pace) -> Option<f64> {
        let middles = vec![[0.5; _]; self.disturbances.len() / self.hold];
        let mut reach = 0.5;
        let mut best = self.pass(&middles, reach, pace).await?;
        for _ in 1..PASSES {
            reach *= NARROWING;
            if let Some(path) = self.pass(&best.moves, reach, pace).await
                && path.total > best.total
            {
                best = path;
            }
        }
        Some(best.total)
    }

    /// The best path that is found with each move within `reach` of its centre.
    async fn pass(&self, centres: &[Control], reach: f64, pace: &Pace) -> Option<Path> {
        let mut paths = vec![Path {
            moves: vec![],
            state: self.start.to_vec(),
            total: 0.0,
        }];
        for (&centre, luck) in centres.iter().zip(self.disturbances.chunks(self.hold)) {
            let trials = self.trials(centre, reach);
            let extensions = self.extend(&paths, &trials, luck, pace).await;
            let room = STEPS_PER_PASS / (self.disturbances.len() * trials.len());
            let kept = best_in_each_part(extensions, room.clamp(FEWEST_PATHS, MOST_PATHS));
            let longer = kept.map(|extension| Path {
                moves: [&paths[extension.path].moves[..], &[extension.shares]].concat(),
                state: extension.state,
                total: extension.total,
            });
            paths = longer.collect();
        }
        paths.into_iter().max_by(|a, b| a.total.total_cmp(&b.total))
    }

    /// A lattice of controls around a centre, as shares.
    fn trials(&self, centre: Control, reach: f64) -> Vec<Control> {
        let controls = self.problem.system.controls().len();
        let values = if self.hold > 1 { HELD_VALUES } else { VALUES };
        let side = values[controls];
        let mut trials = vec![centre; side.pow(controls as u32)];
        for (index, shares) in trials.iter_mut().enumerate() {
            for (axis, share) in shares.iter_mut().enumerate().take(controls) {
                let position = index / side.pow(axis as u32) % side;
                let offset = 2.0 * position as f64 / (side - 1) as f64 - 1.0;
                *share = (*share + reach * offset).clamp(0.0, 1.0);
            }
        }
        trials
    }

    async fn extend(
        &self,
        paths: &[Path],
        trials: &[Control],
        luck: &[Disturbance],
        pace: &Pace,
    ) -> Vec<Extension> {
        let mut extensions = vec![];
        for (index, path) in paths.iter().enumerate() {
            for &shares in trials {
                if let Some((state, total)) = self.after_move(path, shares, luck) {
                    extensions.push(Extension {
                        path: index,
                        shares,
                        state,
                        total,
                    });
                }
            }
            pace.spend(WORK_PER_STEP * luck.len() * trials.len()).await;
        }
        extensions
    }

    /// The state and the total after one more move, if it keeps every threshold.
    fn after_move(
        &self,
        path: &Path,
        shares: Control,
        luck: &[Disturbance],
    ) -> Option<(Vec<f64>, f64)> {
        let control = self.problem.system.control_at(shares);
        let mut state = path.state.clone();
        let mut total = path.total;
        for &disturbance in luck {
            let step = self.problem.step(&state, control, disturbance);
            if step.failure.is_some() {
                return None;
            }
            total += step.indicators[self.indicator];
            state = step.next;
        }
        total.is_finite().then_some((state, total))
    }
}

/// Cuts the box around the extensions' states into about so many `parts`, and keeps the best total
/// in each.
fn best_in_each_part(extensions: Vec<Extension>, parts: usize) -> impl Iterator<Item = Extension> {
    let states = extensions.first().map_or(0, |first| first.state.len());
    let side = if states == 1 { parts } else { parts.isqrt() };
    let mut extents = vec![[f64::MAX, f64::MIN]; states];
    for extension in &extensions {
        for ([low, high], &value) in extents.iter_mut().zip(&extension.state) {
            *low = low.min(value);
            *high = high.max(value);
        }
    }
    let mut best: Vec<Option<Extension>> = vec![];
    best.resize_with((side + 1).pow(states as u32), || None);
    for extension in extensions {
        let mut part = 0;
        for (&[low, high], &value) in extents.iter().zip(&extension.state) {
            // The highest states have a part to themselves, since a better total tends to leave
            // less. With no extent the share is not a number, which counts as 0.
            let position = (side as f64 * (value - low) / (high - low)) as usize;
            part = part * (side + 1) + position.min(side);
        }
        if best[part]
            .as_ref()
            .is_none_or(|known| extension.total > known.total)
        {
            best[part] = Some(extension);
        }
    }
    best.into_iter().flatten()
}
