//! The four ways from a node to its neighbours.

use super::Node;

/// A side of a node. Each is a quarter turn to the left of the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Compass {
    East,
    North,
    West,
    South,
}

impl Compass {
    pub const ALL: [Self; 4] = [Self::East, Self::North, Self::West, Self::South];

    /// The step to the neighbour on this side.
    #[inline]
    pub fn step(self) -> Node {
        match self {
            Self::East => [1, 0],
            Self::North => [0, 1],
            Self::West => [-1, 0],
            Self::South => [0, -1],
        }
    }

    /// The neighbour of `node` on this side.
    #[inline]
    pub fn of(self, [i, j]: Node) -> Node {
        let [across, up] = self.step();
        [i + across, j + up]
    }

    /// The axis that the step is along.
    #[inline]
    pub fn axis(self) -> usize {
        match self {
            Self::East | Self::West => 0,
            Self::North | Self::South => 1,
        }
    }

    /// Whether the step is towards the upper end of its axis.
    #[inline]
    pub fn is_forward(self) -> bool {
        match self {
            Self::East | Self::North => true,
            Self::West | Self::South => false,
        }
    }

    #[inline]
    pub fn turned_left(self) -> Self {
        match self {
            Self::East => Self::North,
            Self::North => Self::West,
            Self::West => Self::South,
            Self::South => Self::East,
        }
    }

    #[inline]
    pub fn opposite(self) -> Self {
        self.turned_left().turned_left()
    }

    #[inline]
    pub fn turned_right(self) -> Self {
        self.opposite().turned_left()
    }
}
