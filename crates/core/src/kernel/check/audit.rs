//! Spot checks on a kernel, for what its searches and its coarse nodes can miss.

use alloc::vec;

use crate::equations::{Bounds, Control, Disturbance, Interval};
use crate::kernel::Kernel;
use crate::kernel::ascent::{Breadth, Search};
use crate::kernel::margin::Margin;
use crate::plane::{Distance, Node};
use crate::{Pace, Random};

/// The random states at which the searches are repeated thoroughly.
const SPOTS: usize = 24;

/// A spot must lie this many cells from the boundary, and its margin be as far on the other side of 0, to count as a
/// fault. Less is within the error of the boundary's place.
const CLEARLY: f64 = 2.0;

impl Kernel {
    /// Whether a thorough search at random states finds a control, or a disturbance, that the recursion missed.
    pub(super) async fn search_fell_short(&self, pace: &Pace) -> bool {
        let thorough = self.in_strides.clone().searched_thoroughly();
        if !thorough.is_controlled() && !thorough.later.varies() {
            return false;
        }
        // Each set should be just the states that can reach the one before. The first and the last sweep are tried.
        let last = self.tail.len() - 1;
        let before_last = if self.settled().is_some() {
            last
        } else {
            last.saturating_sub(1)
        };
        let mut sweeps = vec![[before_last, last]];
        sweeps
            .extend((self.tail[0].0 == 0 && last > 0 && self.timed_steps() > 0).then_some([0, 1]));
        let mut random = Random::new(0);
        for [from, to] in sweeps {
            let gap = self.tail[to].0 - self.tail[from].0;
            if gap as f64 > self.problem().steps_per_stride() + 1.0
                || (gap > 0 && self.tail[to].0 > self.timed_steps())
            {
                continue;
            }
            let mut search = Search::new(Margin::new(&thorough, &self.tail[from].1), 2.0 * CLEARLY);
            search.set_disturbances(&thorough.later);
            for _ in 0..SPOTS {
                let grid = search.margin.grid;
                let state = grid.point(grid.cells.map(|cells| random.between(0.0, cells.into())));
                let depth = self.tail[to].1.depth(&state);
                search.margin.set_state(&state);
                let near = search.climb([0.5; 3]);
                let margin = search.explore(near, Breadth::Wide).margin;
                pace.spend(search.margin.take_work() + self.tail[to].1.size())
                    .await;
                // A state that can reach the set only through a threshold that it just meets has little margin.
                if (depth > CLEARLY && margin < -CLEARLY)
                    || (depth < -CLEARLY && margin > 0.1 * CLEARLY)
                {
                    return true;
                }
            }
        }
        false
    }

    /// Whether the first sweep passed over an obstacle that lies between the coarse nodes.
    ///
    /// Interval arithmetic clears whole blocks of the window at once. Only the tiles that it cannot clear are looked at
    /// node by node.
    pub(super) async fn hides_an_obstacle(&self, pace: &Pace) -> bool {
        let (problem, grid) = (self.problem(), self.problem().grid());
        if grid.tile() == 1 {
            return false;
        }
        let first = Distance::new(self.lasting(1));
        let mut search = Search::new(Margin::new(problem, &self.tail[0].1), 0.0);
        search.set_disturbances(&problem.later);
        let mut bounds = Bounds::new(&problem.system);
        let mut blocks = vec![([0, 0], grid.size().next_power_of_two() as i32, [0.5; 3])];
        while let Some(([left, bottom], size, hint)) = blocks.pop() {
            pace.spend(search.margin.take_work() + core::mem::take(&mut bounds.work))
                .await;
            if left >= grid.cells[0] || bottom >= grid.cells[1] {
                continue;
            }
            let far: Node = [
                (left + size).min(grid.cells[0]),
                (bottom + size).min(grid.cells[1]),
            ];
            let [low, high] = [[left, bottom], far].map(|corner| corner.map(f64::from));
            let centre = [0, 1].map(|axis| low[axis].midpoint(high[axis]));
            if first.at(centre) < -f64::from(size) {
                continue;
            }
            search.margin.set_state(&grid.point(centre));
            search.enough = f64::from(4 * size);
            let shares = search.climb(hint).shares;
            let worst = search.margin.worst(&shares, f64::NEG_INFINITY).1;
            let [low, high] = [low, high].map(|corner| grid.point(corner));
            bounds.set_state(&[0, 1].map(|axis| Interval::new(low[axis], high[axis])));
            if self.meets_limits(&mut bounds, shares, worst) {
                continue;
            } else if size > grid.tile() {
                let half = size / 2;
                blocks.extend(
                    [[0, 0], [half, 0], [0, half], [half, half]]
                        .map(|[i, j]| ([left + i, bottom + j], half, shares)),
                );
            } else if has_lost_node(&mut search, &first, [[left, bottom], far], shares) {
                return true;
            }
        }
        false
    }

    /// Whether a control surely meets the limits throughout the block that `bounds` is set to, against one disturbance.
    fn meets_limits(&self, bounds: &mut Bounds<'_>, shares: Control, noise: Disturbance) -> bool {
        let problem = self.problem();
        bounds.choose(
            &problem.system.control_at(shares).map(Interval::point),
            &noise.map(Interval::point),
        );
        let outputs = bounds.outputs();
        // A step in continuous time ends near where it began, so it cannot leave from the midst of the window.
        let is_defined = outputs[..problem.system.states().len()]
            .iter()
            .all(|next| next.is_sure());
        let stays = if problem.system.is_continuous() {
            is_defined
        } else {
            problem.surely_stays(&outputs)
        };
        stays && problem.surely_meets_thresholds(&outputs)
    }
}

/// Whether a node between two corners has no control that meets the limits, though it lies well inside `first`.
fn has_lost_node(
    search: &mut Search<'_>,
    first: &Distance,
    [low, high]: [Node; 2],
    mut shares: Control,
) -> bool {
    search.enough = 1.0;
    for node in
        (low[1]..=high[1]).flat_map(|j| (low[0]..=high[0]).map(move |i| [i, j].map(f64::from)))
    {
        if first.at(node) < CLEARLY {
            continue;
        }
        search.margin.set_state(&search.margin.grid.point(node));
        if search.against_critical(shares) >= 0.0 {
            continue;
        }
        let near = search.climb(shares);
        let best = if near.margin < 0.0 {
            search.explore(near, Breadth::Wide)
        } else {
            near
        };
        if best.margin < 0.0 {
            return true;
        }
        shares = best.shares;
    }
    false
}
