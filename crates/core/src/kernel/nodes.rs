//! The best margin at each node, remembered from one step of the recursion to the next.
//!
//! The sets only shrink, so margins only fall. If a node's last control still has its last margin, no control is better
//! and the search is skipped. Where that control lands is remembered too, so most nodes cost one look-up a step.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::ascent::{Breadth, Choice, Search, apart, tolerance};
use super::margin::Landing;
use crate::equations::Control;
use crate::plane::{Distance, Field, Node, Outline, Sparse};
use crate::search::edge_between;
use crate::simd::{greater, lesser};

#[derive(Clone, Copy)]
struct Known {
    shares: Control,
    margin: f32,
    /// The step in which it was last looked at, or 0.
    step: u32,
    /// Whether `margin` is only an upper bound with the right sign.
    is_loose: bool,
    /// Where its room among the landings begins, if it has any.
    room: Option<u32>,
    /// Whether those are the landings of `shares`.
    has_landed: bool,
    /// Its control keeps a margin until the target has sunk this far in all.
    safe_until: f32,
}

const UNSEEN: Known = Known {
    shares: [0.5; 3],
    margin: f32::INFINITY,
    step: 0,
    is_loose: false,
    room: None,
    has_landed: false,
    safe_until: 0.0,
};

/// A negative margin, however small, has changed if it has grown by this share.
const CREEP: f64 = 0.05;

/// The target's sinking is measured down from this many times the margin that is enough, so a margin beyond that counts
/// as no more.
const DEEP: f64 = 3.0;

pub(super) struct Nodes<'a> {
    pub search: Search<'a>,
    /// States that count as viable whatever their margin.
    pub haven: Option<Distance>,
    /// Whether the set being traced lies within the target.
    is_nested: bool,
    step: u32,
    /// The sum over the steps of the most by which the depth in the target fell anywhere.
    sunk: f32,
    known: Sparse<Known>,
    landings: Vec<Landing>,
    /// Crossings that took a search, with the margins at the two ends that they were found for.
    searched: BTreeMap<[Node; 2], ([f32; 2], f32)>,
}

impl<'a> Nodes<'a> {
    pub fn new(search: Search<'a>) -> Self {
        let known = Sparse::new(search.margin.grid, UNSEEN);
        Self {
            search,
            haven: None,
            is_nested: true,
            step: 0,
            sunk: 0.0,
            known,
            landings: Vec::new(),
            searched: BTreeMap::new(),
        }
    }

    /// Makes a set within the last one the target, and gives the work done.
    pub fn aim_at(&mut self, set: &Outline) -> usize {
        let (work, fall) = self
            .search
            .margin
            .target
            .measure_fall(set, (DEEP * self.search.enough) as f32);
        self.sunk += fall;
        work
    }

    /// Starts a step. Unless its set `is_nested` in the last one, what is known no longer holds.
    pub fn begin_step(&mut self, is_nested: bool) {
        (self.step, self.is_nested) = (self.step + 1, is_nested);
        if !is_nested {
            self.known.values.fill(UNSEEN);
            self.landings.clear();
            self.searched.clear();
        }
    }

    #[inline]
    fn shelter(&self, cells: [f64; 2]) -> f64 {
        self.haven
            .as_ref()
            .map_or(f64::NEG_INFINITY, |haven| haven.at(cells))
    }

    /// On a line, the nodes of a column are one state.
    #[inline]
    fn place(&mut self, [i, j]: Node) -> usize {
        self.known.place([
            i,
            if self.search.margin.grid.is_line() {
                0
            } else {
                j
            },
        ])
    }

    fn known_at(&mut self, node: Node) -> Known {
        let place = self.place(node);
        self.known.values[place]
    }

    fn go_to(&mut self, cells: [f64; 2]) {
        self.search
            .margin
            .set_state(&self.search.margin.grid.point(cells));
    }

    /// The margin that a node's control has now.
    #[inline]
    fn judge_again(&mut self, cells: [f64; 2], known: &mut Known) -> f64 {
        let count = self.search.margin.landing_count();
        if let Some(room) = known.room.filter(|_| known.has_landed) {
            let margins = self.landings[room as usize..][..count]
                .iter()
                .map(|at| at.margin(&self.search.margin.target));
            return margins.fold(f64::INFINITY, lesser);
        }
        self.go_to(cells);
        let now = self.search.judge(known.shares).margin;
        if count > 0 {
            let room = *known.room.get_or_insert(self.landings.len() as u32) as usize;
            self.landings
                .resize(self.landings.len().max(room + count), Landing::default());
            self.search
                .margin
                .landings(&mut self.landings[room..room + count]);
            known.has_landed = true;
        }
        now
    }

    /// Brings what is known of a node up to this step. If it `is_loose`, only the margin's sign is asked for.
    fn update(&mut self, node: Node, near: Option<Node>, known: &mut Known) {
        let (cells, kept, enough) = (
            [node[0].into(), node[1].into()],
            f64::from(known.margin),
            self.search.enough,
        );
        let (shelter, reach) = (
            self.shelter(cells),
            f64::from(self.search.margin.grid.tile() + 2),
        );
        if shelter >= enough {
            (known.margin, known.is_loose) = (enough as f32, false);
            return;
        }
        let may_be_far = near.is_none() && self.is_nested && (kept < 0.0 || known.step == 0);
        if may_be_far && (kept == f64::NEG_INFINITY || self.search.margin.target.at(cells) < -reach)
        {
            (known.margin, known.is_loose) = (shelter as f32, false);
            return;
        }
        let mut own = None;
        if known.step != 0 {
            let needed = if known.is_loose { 0.0 } else { enough as f32 };
            if (known.is_loose && kept < 0.0) || self.sunk + needed < known.safe_until {
                return;
            }
            let margin = greater(self.judge_again(cells, known), shelter);
            known.safe_until = self.sunk + lesser(margin, DEEP * enough) as f32;
            // A boundary a hair from a node that is lost may be creeping away from it, faster and faster.
            let tolerance = if margin < 0.0 {
                lesser(tolerance(margin), CREEP * -margin + 1e-7)
            } else {
                tolerance(margin)
            };
            let is_unchanged = margin >= kept - tolerance && (margin >= 0.0 || kept < 0.0);
            known.is_loose &= !is_unchanged;
            if is_unchanged || (known.is_loose && margin >= 0.0) {
                return;
            }
            own = Some(Choice {
                shares: known.shares,
                margin,
            });
        }
        self.go_to(cells);
        let found = self.search_at(node, near, known);
        let best = own.filter(|own| own.margin > found.margin).unwrap_or(found);
        known.has_landed &= best.shares == known.shares;
        (known.shares, known.safe_until) = (best.shares, 0.0);
        known.margin = lesser(lesser(greater(best.margin, shelter), kept), enough) as f32;
    }

    /// The best control at a node, starting from its own and its neighbours'.
    fn search_at(&mut self, node: Node, near: Option<Node>, known: &mut Known) -> Choice {
        let grid = self.search.margin.grid;
        let (mut hints, mut count) = ([known.shares; 3], usize::from(known.step != 0));
        let earlier = [
            [node[0] - grid.tile(), node[1]],
            [node[0], node[1] - grid.tile()],
        ];
        for &other in if near.is_some() {
            near.as_slice()
        } else {
            &earlier
        }
        .iter()
        .filter(|other| grid.has(**other))
        {
            let shares = self.known_at(other).shares;
            if !hints[..count].contains(&shares) {
                (hints[count], count) = (shares, count + 1);
            }
        }
        let first = if count > 1 {
            self.search.most_promising(&hints[..count])
        } else {
            0
        };
        if known.is_loose && known.step == 0 && self.search.judge(hints[first]).margin >= 0.0 {
            return Choice {
                shares: hints[first],
                margin: self.search.enough,
            };
        }
        known.is_loose = false;
        let mut best = self.search.climb(hints[first]);
        // A node that is lost is lost for good, so look further before giving it up.
        if best.margin < 0.0 && known.margin >= 0.0 {
            for (_, hint) in hints[..count]
                .iter()
                .enumerate()
                .filter(|&(index, _)| index != first)
            {
                if best.margin < 0.0
                    && lesser(apart(hint, &best.shares), apart(hint, &hints[first])) > 0.1
                {
                    best = Some(self.search.climb(*hint))
                        .filter(|found| found.margin > best.margin)
                        .unwrap_or(best);
                }
            }
            best = self.search.explore(
                best,
                if near.is_some() {
                    Breadth::Narrow
                } else {
                    Breadth::Wide
                },
            );
        }
        best
    }

    /// What is known of a node in this step.
    #[inline]
    fn current(&mut self, node: Node, near: Option<Node>) -> Known {
        let place = self.place(node);
        let mut known = self.known.values[place];
        // Where every node is a coarse one, nothing hides between them, and only those by the boundary need a size.
        let may_be_loose = near.is_none() && self.search.margin.grid.tile() == 1;
        if known.step != self.step || (known.is_loose && !may_be_loose) {
            known.is_loose = may_be_loose;
            self.update(node, near, &mut known);
            known.step = self.step;
            self.known.values[place] = known;
        }
        known
    }
}

impl Field for Nodes<'_> {
    fn value(&mut self, node: Node, near: Option<Node>) -> f32 {
        self.current(node, near).margin
    }

    /// Interpolates, unless the margins suggest a jump or a plateau between the nodes; then it searches.
    fn crossing(&mut self, inside: Node, outside: Node) -> f32 {
        let (here, there) = (
            self.current(inside, Some(outside)),
            self.current(outside, Some(inside)),
        );
        let (margins, fall) = ([here.margin, there.margin], here.margin - there.margin);
        let share = here.margin / fall;
        // Where controls act in steps, a lost node's margin may belong to quite another control than its neighbour's.
        let is_stepped = self.search.margin.problem.survey.has_jumps && here.shares != there.shares;
        if !is_stepped
            && f64::from(fall) < self.search.enough
            && (here.margin > 0.02 || share > 0.1)
        {
            return share;
        }
        if let Some(&(_, share)) = self
            .searched
            .get(&[inside, outside])
            .filter(|(then, _)| *then == margins)
        {
            return share;
        }
        let mut margin = |share: f64| {
            let cells = [0, 1].map(|axis| {
                f64::from(inside[axis]) + share * f64::from(outside[axis] - inside[axis])
            });
            self.go_to(cells);
            self.search
                .climb(here.shares)
                .margin
                .max(self.shelter(cells))
        };
        let ends = [(0.0, here.margin.into()), (1.0, there.margin.into())];
        let share = edge_between(&mut margin, ends, if is_stepped { 0.002 } else { 0.02 }) as f32;
        self.searched.insert([inside, outside], (margins, share));
        share
    }

    fn take_work(&mut self) -> usize {
        self.search.margin.take_work() + 2
    }
}
