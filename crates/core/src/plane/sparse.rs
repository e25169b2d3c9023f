//! Values for the few nodes of a grid that are ever looked at.

use alloc::vec;
use alloc::vec::Vec;

use super::{Grid, Node};

/// Nodes are indexed in square blocks with 2 to this power along a side, made when first needed.
const BLOCK: u32 = 3;

/// The nodes in a block.
const BLOCK_NODES: usize = 1 << (2 * BLOCK);

/// The bits of a column or a row that give its place within a block.
const WITHIN_BLOCK: i32 = (1 << BLOCK) - 1;

/// A value for each node, found in two steps so that memory is taken only near the nodes in use.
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
            // The first block is never used, which leaves 0 free to mean "none".
            slots: vec![0; BLOCK_NODES],
            values: vec![blank],
        }
    }

    /// Where a node's value is in `values`.
    #[inline]
    pub fn place(&mut self, [i, j]: Node) -> usize {
        let blocks_across = (self.grid.cells[0] >> BLOCK) + 1;
        let block_index = (j >> BLOCK) * blocks_across + (i >> BLOCK);
        let block = &mut self.blocks[block_index as usize];
        if *block == 0 {
            *block = self.slots.len() as u32;
            self.slots.resize(self.slots.len() + BLOCK_NODES, 0);
        }
        let within = ((j & WITHIN_BLOCK) << BLOCK) + (i & WITHIN_BLOCK);
        let slot = &mut self.slots[*block as usize + within as usize];
        if *slot == 0 {
            *slot = self.values.len() as u32;
            self.values.push(self.values[0]);
        }
        *slot as usize
    }
}
