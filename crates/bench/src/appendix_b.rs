//! The baseline for kernels: the recursion of Regnier and De Lara (2014, Appendix B) on their
//! model, compiled.

use leeway_core::kernel::plain_recursion;

/// The nodes along each axis, as in the case that this is the baseline of.
const NODES: usize = 512;

/// Each harvest rate is tried from 0 to 1 in so many steps.
const CONTROL_STEPS: u32 = 40;

/// The ranges of anchovy and of hake.
const WINDOW: [[f64; 2]; 2] = [[7e6, 6e7], [2e5, 1.2e6]];

/// The least catches of anchovy and of hake.
const LEAST_CATCHES: [f64; 2] = [2e6, 5e3];

/// What is added to each growth rate, in the two extreme cases.
const DISTURBANCES: [[f64; 2]; 2] = [[-0.25, -0.38], [-0.25, 0.088]];

/// The two-extremes kernel on 512 × 512 nodes with 41 × 41 controls.
pub fn two_extremes() {
    let mut controls = vec![];
    for hake in 0..=CONTROL_STEPS {
        for anchovy in 0..=CONTROL_STEPS {
            controls.push([anchovy, hake].map(|step| f64::from(step) / f64::from(CONTROL_STEPS)));
        }
    }
    std::hint::black_box(plain_recursion(
        WINDOW,
        NODES,
        &controls,
        &DISTURBANCES,
        step,
    ));
}

/// Next year's anchovy `y` and hake `z` in the paper's model, unless a catch is too small.
#[inline]
fn step([y, z]: [f64; 2], harvest: &[f64; 2], disturbance: &[f64; 2]) -> Option<[f64; 2]> {
    let anchovy = y * (disturbance[0] + 2.25 - 2.25 / 67_113_000.0 * y - 1.22e-6 * z);
    let hake = z * (disturbance[1] + 0.945 + 4.845e-8 * y);
    let is_enough =
        anchovy * harvest[0] >= LEAST_CATCHES[0] && hake * harvest[1] >= LEAST_CATCHES[1];
    is_enough.then_some([anchovy * (1.0 - harvest[0]), hake * (1.0 - harvest[1])])
}
