//! The baseline for kernels: the recursion of Regnier and De Lara (2014, Appendix B) on their model, compiled.

use leeway_core::kernel::plain_recursion;

/// The two-extremes kernel on 512 × 512 nodes with 41 × 41 controls.
pub fn two_extremes() {
    let controls: Vec<[f64; 2]> = (0..41 * 41)
        .map(|index| [index % 41, index / 41].map(|step| f64::from(step) / 40.0))
        .collect();
    let step = |[y, z]: [f64; 2], &[vy, vz]: &[f64; 2], &[ey, ez]: &[f64; 2]| {
        let grown = [
            y * (ey + 2.25 - 2.25 / 67_113_000.0 * y - 1.22e-6 * z),
            z * (ez + 0.945 + 4.845e-8 * y),
        ];
        (grown[0] * vy >= 2e6 && grown[1] * vz >= 5e3)
            .then_some([grown[0] * (1.0 - vy), grown[1] * (1.0 - vz)])
    };
    std::hint::black_box(plain_recursion(
        [[7e6, 6e7], [2e5, 1.2e6]],
        512,
        &controls,
        &[[-0.25, -0.38], [-0.25, 0.088]],
        step,
    ));
}
