//! The outer set: what is left after removing blocks in which every box of controls has a disturbance that breaks a
//! threshold or lands wholly in removed cells.

use alloc::vec;
use alloc::vec::Vec;

use super::Prover;
use super::cells::{Block, Cells};
use crate::equations::{Control, Disturbance, Disturbances, Interval, MOST_CONTROLS};
use crate::monotone::FREE;

/// The most boxes of controls that are looked at for one block.
const MOST_BOXES: usize = 200;

type Controls = [Interval; MOST_CONTROLS];

#[derive(Clone, Copy)]
struct Suspect {
    block: Block,
    /// The best control at its centre.
    shares: Control,
    /// It is not worth trying until that control's margin is below this.
    wait_for: f64,
}

impl<'a> Prover<'a> {
    pub(super) async fn outer(&mut self) -> Cells {
        let ((steps, early), later) = (self.phases(), &self.kernel.problem().later);
        let mut cells = Cells::whole(self.grid);
        let all = |cells: &Cells| {
            cells
                .tiles()
                .map(|block| Suspect {
                    block,
                    shares: [0.5; 3],
                    wait_for: 0.0,
                })
                .collect::<Vec<_>>()
        };
        let mut suspects = all(&cells);
        if let Some(steps) = steps {
            // With a horizon each pass must be exactly one step.
            for step in 1..=steps {
                let (target, spared) = (
                    cells.clone(),
                    Cells::within(self.grid, self.kernel.lasting(step), 0.0),
                );
                if !self
                    .remove(&mut suspects, &mut cells, &target, &spared, 1, later)
                    .await
                    && step >= self.kernel.steps()
                {
                    break;
                }
            }
        } else {
            let spared = Cells::within(self.grid, self.kernel.lasting(usize::MAX), 0.0);
            for level in (0..=self.grid.shift).rev() {
                self.pace
                    .reached(1.0 - 0.6 * f64::from(level + 1) / f64::from(self.grid.shift + 1));
                loop {
                    let target = cells.clone();
                    if !self
                        .remove(
                            &mut suspects,
                            &mut cells,
                            &target,
                            &spared,
                            1 << level,
                            later,
                        )
                        .await
                    {
                        break;
                    }
                }
            }
        }
        for (time, disturbances) in (0..self.phases().1.count()).rev().zip(early) {
            let (target, spared) = (
                core::mem::replace(&mut cells, Cells::whole(self.grid)),
                Cells::within(self.grid, self.kernel.at_time(time), 0.0),
            );
            self.remove(
                &mut all(&target),
                &mut cells,
                &target,
                &spared,
                1,
                disturbances,
            )
            .await;
        }
        cells
    }

    /// Removes the suspects that cannot reach `target`, dividing the others down to `finest` cells across. Blocks
    /// wholly in `spared` are thought viable and not tried. Returns whether any was removed.
    async fn remove(
        &mut self,
        suspects: &mut Vec<Suspect>,
        cells: &mut Cells,
        target: &Cells,
        spared: &Cells,
        finest: i32,
        disturbances: &'a Disturbances,
    ) -> bool {
        self.aim_at(target, false, disturbances).await;
        let mut noises = self.search.margin.noises.clone();
        let (mut waiting, mut has_shrunk) = (core::mem::take(suspects), false);
        while let Some(mut suspect) = waiting.pop() {
            if spared.count(suspect.block) == suspect.block.size() {
                suspects.push(suspect);
                continue;
            }
            self.enter(suspect.block);
            let mut is_lost = false;
            if self.search.judge(suspect.shares).margin < suspect.wait_for {
                let best = self.search.climb(suspect.shares);
                suspect.shares = best.shares;
                if best.margin < suspect.wait_for {
                    // The disturbance that beats the best control is the first to try against the others.
                    let (count, worst) = (
                        noises.len(),
                        self.search.margin.worst(&best.shares, f64::INFINITY).1,
                    );
                    noises.insert(0, worst);
                    is_lost = self.is_lost(
                        target,
                        &mut noises[..if count <= 3 { count + 1 } else { count.min(40) }],
                        best.shares,
                    );
                    noises.clone_from(&self.search.margin.noises);
                    suspect.wait_for = 1.25 * best.margin - 0.5;
                }
            }
            if is_lost {
                cells.remove(suspect.block);
                has_shrunk = true;
            } else if suspect.block.width() > finest {
                for block in suspect.block.parts() {
                    waiting.push(Suspect {
                        block,
                        wait_for: 0.0,
                        ..suspect
                    });
                }
            } else {
                suspects.push(suspect);
            }
            self.spend().await;
        }
        cells.recount();
        has_shrunk
    }

    /// Whether every control fails from all of the entered block. `best` is the likeliest not to.
    fn is_lost(&mut self, target: &Cells, noises: &mut [Disturbance], best: Control) -> bool {
        let system = &self.kernel.problem().system;
        let count = system.controls().len();
        if !self.fails(
            &system.control_at(best).map(Interval::point),
            target,
            noises,
        ) {
            return false;
        }
        let whole: Controls = core::array::from_fn(|index| {
            system
                .controls()
                .get(index)
                .map_or(Interval::ZERO, |&[low, high]| Interval::new(low, high))
        });
        let with = |controls: Controls, axis: usize, own: Interval| {
            core::array::from_fn(|other| if other == axis { own } else { controls[other] })
        };
        let mut boxes = vec![whole];
        for _ in 0..MOST_BOXES {
            let Some(controls) = boxes.pop() else {
                return true;
            };
            if self.fails(&controls, target, noises) {
                continue;
            }
            // Halve a control whose width is what spoils the proof or, failing that, the widest.
            let share = |axis: &usize| {
                (controls[*axis].high - controls[*axis].low)
                    / (whole[*axis].high - whole[*axis].low).max(f64::MIN_POSITIVE)
            };
            let mut axes: Vec<usize> = (0..count).collect();
            crate::order::sort_few(&mut axes, |axis| -share(axis));
            let culprit = axes.iter().copied().find(|&axis| {
                self.fails(
                    &with(controls, axis, Interval::point(controls[axis].middle())),
                    target,
                    noises,
                )
            });
            let is_hopeless = culprit.is_none()
                && (count < 2
                    || !self.fails(
                        &controls.map(|own| Interval::point(own.middle())),
                        target,
                        noises,
                    ));
            if is_hopeless {
                return false;
            }
            let axis = culprit.unwrap_or(axes[0]);
            boxes.extend(
                controls[axis]
                    .halves()
                    .map(|half| with(controls, axis, half)),
            );
        }
        false
    }

    /// Whether one of the disturbances beats all these controls. The one that does is moved to the front.
    fn fails(&mut self, controls: &Controls, target: &Cells, noises: &mut [Disturbance]) -> bool {
        let problem = self.kernel.problem();
        let (ranges, bounds) = (problem.system.states(), &mut self.bounds);
        let beats = |noise: &Disturbance| {
            bounds.choose(controls, &noise.map(Interval::point));
            let is_missed = |(floor, output): (&f64, usize)| {
                *floor != FREE && bounds.output(output).high < *floor
            };
            let leaves = |(state, range): (usize, &crate::equations::Range)| {
                let next = bounds.output(state);
                next.is_nowhere()
                    || (!range.clamps[0] && next.high < range.ends[0])
                    || (!range.clamps[1] && next.low > range.ends[1])
            };
            problem.floors.iter().zip(ranges.len()..).any(is_missed)
                || ranges.iter().enumerate().any(leaves)
                || target
                    .count(target.covering([bounds.output(0), bounds.output(ranges.len() - 1)]))
                    == 0
        };
        noises
            .iter()
            .position(beats)
            .map(|index| noises[..=index].rotate_right(1))
            .is_some()
    }
}
