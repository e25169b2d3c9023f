//! Values for the few nodes of a grid that are ever looked at.

use alloc::vec;
use alloc::vec::Vec;

use super::{Grid, Node};

/// Nodes are indexed in square blocks with 2 to this power along a side, made when first needed.
const BLOCK: u32 = 3;

pub(crate) struct Sparse<T> {
    grid: Grid,
    /// For each block, where its slots begin; 0 if it has none.
    blocks: Vec<u32>,
    /// For each node of those blocks, its place in `values`; 0 if it has none.
    slots: Vec<u32>,
    /// The first is what a new node starts with.
    pub values: Vec<T>,
}

impl<T: Copy> Sparse<T> {
    pub fn new(grid: Grid, blank: T) -> Self {
        let [across, up] = grid.cells.map(|cells| (cells as usize >> BLOCK) + 1);
        Self {
            grid,
            blocks: vec![0; across * up],
            slots: vec![0; 1 << (2 * BLOCK)],
            values: vec![blank],
        }
    }

    /// Where a node's value is in `values`.
    #[inline]
    pub fn place(&mut self, [i, j]: Node) -> usize {
        let block = &mut self.blocks
            [((j >> BLOCK) * ((self.grid.cells[0] >> BLOCK) + 1) + (i >> BLOCK)) as usize];
        if *block == 0 {
            *block = self.slots.len() as u32;
            self.slots.resize(self.slots.len() + (1 << (2 * BLOCK)), 0);
        }
        let within = (1 << BLOCK) - 1;
        let slot =
            &mut self.slots[*block as usize + (((j & within) << BLOCK) + (i & within)) as usize];
        if *slot == 0 {
            *slot = self.values.len() as u32;
            self.values.push(self.values[0]);
        }
        *slot as usize
    }
}
