//! The best margin at each node, remembered from one step of the recursion to the next.
//!
//! The sets only shrink, so margins only fall. If a node's last control still has its last margin, no control is better
//! and the search is skipped. Most nodes cost one evaluation a step.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::ascent::{Breadth, Choice, Search, apart, tolerance};
use crate::equations::Control;
use crate::plane::{Distance, Field, Node};
use crate::search::edge;

/// Nodes are indexed in square blocks with 2 to this power along a side, made when first needed.
const BLOCK: u32 = 3;

#[derive(Clone, Copy)]
struct Known {
    shares: Control,
    margin: f32,
    /// The step in which it was last looked at, or 0.
    step: u32,
}

pub(super) struct Nodes<'a> {
    pub search: Search<'a>,
    /// States that count as viable whatever their margin.
    pub haven: Option<Distance>,
    /// Whether the set being traced lies within the target.
    is_nested: bool,
    step: u32,
    /// For each block, where its slots begin; 0 if it has none.
    blocks: Vec<u32>,
    /// For each node of those blocks, its place in `known`; 0 if it has none.
    slots: Vec<u32>,
    known: Vec<Known>,
    /// Crossings that took a search, with the margins at the two ends that they were found for.
    searched: BTreeMap<[Node; 2], ([f32; 2], f32)>,
}

const UNSEEN: Known = Known { shares: [0.5; 3], margin: f32::INFINITY, step: 0 };

impl<'a> Nodes<'a> {
    pub fn new(search: Search<'a>) -> Self {
        let [across, up] = search.margin.grid.cells.map(|cells| (cells as usize >> BLOCK) + 1);
        let (blocks, slots) = (vec![0; across * up], vec![0; 1 << (2 * BLOCK)]);
        Self {
            search,
            haven: None,
            is_nested: true,
            step: 0,
            blocks,
            slots,
            known: vec![UNSEEN],
            searched: BTreeMap::new(),
        }
    }

    /// Starts a step. Unless its set `is_nested` in the last one, what is known no longer holds.
    pub fn begin_step(&mut self, is_nested: bool) {
        (self.step, self.is_nested) = (self.step + 1, is_nested);
        if !is_nested {
            self.known.fill(UNSEEN);
            self.searched.clear();
        }
    }

    #[inline]
    fn place(&mut self, [i, j]: Node) -> usize {
        let grid = &self.search.margin.grid;
        let j = if grid.is_line() { 0 } else { j };
        let block = &mut self.blocks[((j >> BLOCK) * ((grid.cells[0] >> BLOCK) + 1) + (i >> BLOCK)) as usize];
        if *block == 0 {
            *block = self.slots.len() as u32;
            self.slots.resize(self.slots.len() + (1 << (2 * BLOCK)), 0);
        }
        let within = (1 << BLOCK) - 1;
        let slot = &mut self.slots[*block as usize + (((j & within) << BLOCK) + (i & within)) as usize];
        if *slot == 0 {
            *slot = self.known.len() as u32;
            self.known.push(UNSEEN);
        }
        *slot as usize
    }

    fn shelter(&self, cells: [f64; 2]) -> f64 {
        self.haven.as_ref().map_or(f64::NEG_INFINITY, |haven| haven.at(cells))
    }

    fn known_at(&mut self, node: Node) -> Known {
        let place = self.place(node);
        self.known[place]
    }

    fn update(&mut self, node: Node, near: Option<Node>, old: Known) -> Choice {
        let grid = self.search.margin.grid;
        let (cells, kept) = (node.map(f64::from), Choice { shares: old.shares, margin: old.margin.into() });
        if near.is_none() && self.is_nested && self.search.margin.target.at(cells) < -f64::from(grid.tile() + 2) {
            return Choice { margin: f64::NEG_INFINITY, ..kept };
        }
        self.search.margin.set_state(&grid.point(cells));
        if old.step != 0 {
            let now = self.search.judge(old.shares).margin;
            if now >= kept.margin - tolerance(now) && (now >= 0.0 || kept.margin < 0.0) {
                return kept;
            }
        }
        let (mut hints, mut count) = ([old.shares; 3], usize::from(old.step != 0));
        let earlier = [[node[0] - grid.tile(), node[1]], [node[0], node[1] - grid.tile()]].map(Some);
        for other in
            if near.is_some() { [near, None] } else { earlier }.into_iter().flatten().filter(|other| grid.has(*other))
        {
            (hints[count], count) = (self.known_at(other).shares, count + 1);
        }
        let first = if count > 1 { self.search.most_promising(&hints[..count]) } else { 0 };
        let mut best = self.search.climb(hints[first]);
        // A node that is lost is lost for good, so look further before giving it up.
        if best.margin < 0.0 && kept.margin >= 0.0 {
            for (_, hint) in hints[..count].iter().enumerate().filter(|&(index, _)| index != first) {
                if best.margin < 0.0 && apart(hint, &best.shares).min(apart(hint, &hints[first])) > 0.1 {
                    best = Some(self.search.climb(*hint)).filter(|found| found.margin > best.margin).unwrap_or(best);
                }
            }
            best = self.search.explore(best, if near.is_some() { Breadth::Narrow } else { Breadth::Wide });
        }
        Choice { margin: best.margin.min(kept.margin).min(self.search.enough), ..best }
    }
}

impl Field for Nodes<'_> {
    fn value(&mut self, node: Node, near: Option<Node>) -> f32 {
        let place = self.place(node);
        let old = self.known[place];
        if old.step != self.step {
            let shelter = self.shelter(node.map(f64::from));
            let mut choice = Choice { shares: old.shares, margin: self.search.enough };
            if shelter < self.search.enough {
                choice = self.update(node, near, old);
            }
            let (shares, margin) = (choice.shares, choice.margin.max(shelter.min(self.search.enough)));
            self.known[place] = Known { shares, margin: margin as f32, step: self.step };
        }
        self.known[place].margin
    }

    /// Interpolates, unless the margins suggest a jump or a plateau between the nodes; then it searches.
    fn crossing(&mut self, inside: Node, outside: Node) -> f32 {
        let (here, there) = (self.known_at(inside), self.known_at(outside));
        let (margins, fall) = ([here.margin, there.margin], here.margin - there.margin);
        let share = here.margin / fall;
        if f64::from(fall) < self.search.enough && (here.margin > 0.02 || share > 0.1) {
            return share;
        }
        if let Some(&(_, share)) = self.searched.get(&[inside, outside]).filter(|(then, _)| *then == margins) {
            return share;
        }
        let margin = |share: f64| match share {
            0.0 => here.margin.into(),
            1.0 => there.margin.into(),
            _ => {
                let cells =
                    [0, 1].map(|axis| f64::from(inside[axis]) + share * f64::from(outside[axis] - inside[axis]));
                self.search.margin.set_state(&self.search.margin.grid.point(cells));
                self.search.climb(here.shares).margin.max(self.shelter(cells))
            }
        };
        let share = edge(margin, 0.0, 1.0, 0.02) as f32;
        self.searched.insert([inside, outside], (margins, share));
        share
    }

    fn take_work(&mut self) -> usize {
        self.search.margin.take_work() + 2
    }
}
