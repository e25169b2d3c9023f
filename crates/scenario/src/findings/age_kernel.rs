//! The findings of `kernel` for an age-structured model: a plane through its many dimensions.

use leeway_core::age::Affine;

use super::kernel::Membership;
use super::monotone::TargetFindings;
use super::sets::PlaneSet;

/// What a plane's axes measure.
#[derive(Clone, Copy)]
pub enum PlaneAxes {
    /// The numbers at these two positions in the state.
    Ages([usize; 2]),
    /// The fish under this age, and the rest, as multiples of the start.
    YoungAndOld { first_old_age: usize },
}

#[derive(Clone)]
pub struct AgeKernelFindings {
    pub axes: PlaneAxes,
    /// The far corner of the window, which starts at the origin.
    pub corner: [f64; 2],
    /// The point that the verdict is about.
    pub position: [f64; 2],
    /// Whether the reader has moved that point off the start.
    pub is_probed: bool,
    pub target: TargetFindings,
    pub safe_size: SafeSize,
    pub starts: Vec<Membership>,
    /// `None` in the first draft.
    pub kernel: Option<PlaneSet>,
    /// `None` in a draft.
    pub estimates: Option<Estimates>,
    /// A share of the recruits, and the kernel with only those.
    pub cautious: Option<(f64, PlaneSet)>,
    /// The kernel of the limits on spawning biomass, where it has this form: each function, and its
    /// limit.
    pub constraints: Vec<(Affine, f64)>,
}

/// How large a stock must be to be safe, with the mix of ages that the verdict is about.
#[derive(Clone, Copy)]
pub enum SafeSize {
    /// This multiple of it is safe, and so is any larger one.
    From(f64),
    /// No state is safe, whatever its mix.
    NoState,
    /// None was found, or a larger stock need not be safer.
    Unknown,
}

/// The sets of De Lara, Gajardo and Ramírez (2011).
#[derive(Clone)]
pub struct Estimates {
    pub meets_today: PlaneSet,
    pub inner: PlaneSet,
    pub outer: PlaneSet,
}
