//! The inner set: blocks that one control sends, under every disturbance, into the set while meeting the thresholds.

use alloc::vec;
use alloc::vec::Vec;

use super::cells::{Block, Cells};
use super::{Piece, Prover};
use crate::equations::{Control, Disturbances, Interval, MOST_DISTURBANCES};
use crate::kernel::ascent::Breadth;
use crate::kernel::check::corners;

/// How many times a box of disturbances may be halved.
const DEEPEST: usize = 10;

#[derive(Clone, Copy)]
struct Claim {
    block: Block,
    shares: Control,
    /// The steps for which the control is held.
    steps: usize,
    /// A block around all its successors, once the control is checked.
    image: Option<Block>,
}

impl<'a> Prover<'a> {
    /// The inner set, and each of its blocks with its control at time 0.
    pub(super) async fn inner(&mut self) -> (Cells, Vec<Piece>) {
        let ((steps, early), later) = (self.phases(), &self.kernel.problem().later);
        // For ever this is a greatest fixed point, so it may start from any guess.
        let mut cells = if steps.is_none() {
            Cells::within(self.grid, self.kernel.lasting(usize::MAX), 0.5)
        } else {
            Cells::whole(self.grid)
        };
        let mut claims = claims_on(&cells);
        for step in 1..=steps.unwrap_or(usize::MAX) {
            let (target, hope) = (
                cells.clone(),
                steps.map(|_| Cells::within(self.grid, self.kernel.lasting(step), 0.0)),
            );
            if steps.is_some() || step == 1 {
                self.smooth
                    .margin
                    .target
                    .measure(self.kernel.lasting(steps.map_or(usize::MAX, |_| step - 1)));
            }
            if !self
                .confirm(&mut claims, &mut cells, &target, hope.as_ref(), later)
                .await
            {
                break;
            }
        }
        for (time, disturbances) in (0..self.phases().1.count()).rev().zip(early) {
            self.smooth
                .margin
                .target
                .measure(self.kernel.at_time(time + 1));
            let target = core::mem::replace(&mut cells, Cells::whole(self.grid));
            claims = claims_on(&cells);
            self.confirm(&mut claims, &mut cells, &target, None, disturbances)
                .await;
        }
        let system = &self.kernel.problem().system;
        let piece = |&Claim {
                         block,
                         shares,
                         steps,
                         ..
                     }: &Claim| Piece {
            block,
            control: self.held(system.control_at(shares)),
            steps,
        };
        (cells, claims.iter().map(piece).collect())
    }

    /// A control moved into its range, from which rounding may have let it stray.
    pub(super) fn held(&self, mut control: Control) -> Control {
        control
            .iter_mut()
            .zip(self.kernel.problem().system.controls())
            .for_each(|(value, [low, high])| *value = value.clamp(*low, *high));
        control
    }

    /// Checks every claim against `target`, dividing those that fail and removing the cells that still do. Blocks with
    /// no cell in `hope` are not tried. Returns whether any was removed.
    async fn confirm(
        &mut self,
        claims: &mut Vec<Claim>,
        cells: &mut Cells,
        target: &Cells,
        hope: Option<&Cells>,
        disturbances: &'a Disturbances,
    ) -> bool {
        self.aim_at(target, true, disturbances).await;
        let (mut waiting, mut has_shrunk) = (core::mem::take(claims), false);
        let mut recent = [0.5; 3];
        while let Some(mut claim) = waiting.pop() {
            if claim.image.is_some_and(|image| target.holds_all(image)) {
                claims.push(claim);
                continue;
            }
            let has_hope = hope.is_none_or(|hope| hope.count(claim.block) > 0);
            self.enter(claim.block);

            claim.image = claim
                .image
                .filter(|_| claim.steps == 1)
                .and_then(|_| self.image(claim.shares, target));
            if claim.image.is_none() && has_hope {
                let hints = [claim.shares, recent];
                (claim.shares, claim.image) =
                    self.find_control(hints, claim.block.size() == 1, target);
                (claim.steps, recent) = (1, claim.shares);
            }
            if claim.image.is_none() && claim.block.size() == 1 && self.most_held > 1 {
                let hint = self.smooth.climb(claim.shares).shares;
                if let Some((shares, steps, image)) = self.find_hold(claim.block, hint, target) {
                    (claim.shares, claim.steps, claim.image) = (shares, steps, Some(image));
                }
            }
            if claim.image.is_some() {
                claims.push(claim);
            } else if claim.block.size() > 1 && has_hope {
                for block in claim.block.parts() {
                    waiting.push(Claim { block, ..claim });
                }
            } else {
                cells.remove(claim.block);
                has_shrunk = true;
            }
            self.spend().await;
        }
        cells.recount();
        has_shrunk
    }

    /// A control for the entered block and, if it serves, its image. A single cell gets every effort, for it cannot be
    /// divided and its loss may bring down others.
    fn find_control(
        &mut self,
        hints: [Control; 2],
        is_cell: bool,
        target: &Cells,
    ) -> (Control, Option<Block>) {
        let hint = hints[self.smooth.most_promising(&hints)];
        let mut best = self.smooth.climb(hint);
        for attempt in 0..if is_cell { 4 } else { 1 } {
            best = match attempt {
                0 => best,
                1 if best.margin < 0.0 => self.smooth.explore(best, Breadth::Wide),
                2 => {
                    self.allow_for_width(best.shares);
                    self.search.climb(best.shares)
                }
                3 if best.margin < 0.0 => self.search.explore(best, Breadth::Narrow),
                _ => continue,
            };
            let image = if best.margin >= 0.0 {
                self.image(best.shares, target)
            } else {
                None
            };
            if image.is_some() {
                return (best.shares, image);
            }
        }
        // Where a state is kept exactly on an edge, no search can see the margin, and only an exact control will do.
        let exact = corners(self.kernel.problem())
            .chain([[0.5; 3]])
            .filter(|_| is_cell && best.margin > -1.0);
        for shares in exact {
            if self.search.judge(shares).margin >= 0.0
                && let Some(image) = self.image(shares, target)
            {
                return (shares, Some(image));
            }
        }
        (best.shares, None)
    }

    /// Makes the search give each limit just the room that the entered block needs, and all the rest to the target.
    fn allow_for_width(&mut self, shares: Control) {
        let control = self
            .kernel
            .problem()
            .system
            .control_at(shares)
            .map(Interval::point);
        let worst = self.smooth.margin.worst(&shares, f64::NEG_INFINITY).1;
        self.bounds.choose(&control, &worst.map(Interval::point));
        for (limit, plain) in self
            .search
            .margin
            .limits
            .iter_mut()
            .zip(&self.smooth.margin.limits)
        {
            let output = self.bounds.output(limit.output);
            let room = if output.is_sure() {
                0.6 * (output.high - output.low)
            } else {
                0.0
            };
            (limit.bound, limit.scale) =
                (plain.bound + room.copysign(plain.scale), 8.0 * plain.scale);
        }
    }

    /// A block around the successors of the entered block under a control, if they all meet the thresholds and lie in
    /// `target`.
    fn image(&mut self, shares: Control, target: &Cells) -> Option<Block> {
        let control = self
            .held(self.kernel.problem().system.control_at(shares))
            .map(Interval::point);
        let (low, high) = match self.disturbances {
            Disturbances::List(values) => {
                return values.iter().try_fold(Block::NONE, |all, (noise, _)| {
                    Some(all.hull(self.lands(&control, &noise.map(Interval::point), target)?))
                });
            }
            Disturbances::Box(low, high) => (low, high),
        };
        let wide: Vec<usize> = (0..MOST_DISTURBANCES)
            .filter(|&axis| high[axis] > low[axis])
            .collect();
        let mut parts = vec![(
            core::array::from_fn::<_, MOST_DISTURBANCES, _>(|axis| {
                Interval::new(low[axis], high[axis])
            }),
            0,
        )];
        let mut all = Block::NONE;
        while let Some((part, depth)) = parts.pop() {
            if let Some(image) = self.lands(&control, &part, target) {
                all = all.hull(image);
                continue;
            }
            // Dividing cannot help if a single disturbance fails already.
            let suspect = if depth == 0 {
                self.search.margin.worst(&shares, f64::INFINITY).1
            } else {
                part.map(Interval::middle)
            };
            self.lands(&control, &suspect.map(Interval::point), target)
                .filter(|_| depth < DEEPEST)?;
            let axis = *wide.get(depth % wide.len().max(1))?;
            parts.extend(part[axis].halves().map(|half| {
                (
                    core::array::from_fn(|other| if other == axis { half } else { part[other] }),
                    depth + 1,
                )
            }));
        }
        Some(all)
    }

    fn lands(&mut self, control: &[Interval], noise: &[Interval], target: &Cells) -> Option<Block> {
        let problem = self.kernel.problem();
        let states = problem.system.states().len();
        let image_of = |outputs: &[Interval]| {
            let is_safe = problem.surely_meets_thresholds(outputs) && problem.surely_stays(outputs);
            let image = is_safe.then(|| target.covering([outputs[0], outputs[states - 1]]));
            image.filter(|image| target.holds_all(*image))
        };
        self.bounds.choose(control, noise);
        let plain = image_of(&self.bounds.outputs());
        // Tight bounds cost ten times as much, so a block that can be divided is divided instead.
        if plain.is_some() || self.entered.size() > 1 {
            return plain;
        }
        let state = self.entered.intervals(self.grid);
        let tight = self.bounds.enclose(&state[..states], control, noise);
        self.bounds.set_state(&state);
        image_of(&tight)
    }
}

/// Unchecked claims that cover exactly these cells.
fn claims_on(cells: &Cells) -> Vec<Claim> {
    let (mut waiting, mut claims): (Vec<Block>, _) = (cells.tiles().collect(), vec![]);
    while let Some(block) = waiting.pop() {
        match cells.count(block) {
            0 => {}
            count if count == block.size() => claims.push(Claim {
                block,
                shares: [0.5; 3],
                steps: 1,
                image: None,
            }),
            _ => waiting.extend(block.parts()),
        }
    }
    claims
}
