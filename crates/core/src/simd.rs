//! Two-lane arithmetic that gives the same bits on every machine.

use wide::{f64x2, u64x2};

/// `exp(x)` and `exp(x) − 1` for `x ≤ 0`, each to within two units in the last place. Below −700 it gives exp(−700).
///
/// `wide`'s own `exp` fuses multiplications where the processor can, so its results would differ between machines.
#[inline]
pub(crate) fn decay(x: f64x2) -> (f64x2, f64x2) {
    const LN2_HIGH: f64 = 0.693_147_180_369_123_8;
    const LN2_LOW: f64 = 1.908_214_929_270_587_7e-10;
    // Adding 1.5 × 2⁵² rounds to a whole number and leaves it in the low bits; 1023 is the exponent's bias.
    const ROUNDER: f64 = 6_755_399_441_055_744.0 + 1023.0;
    let x = x.fast_max(f64x2::splat(-700.0));
    let shifted = x * core::f64::consts::LOG2_E + ROUNDER;
    let halvings = shifted - ROUNDER;
    let r = x - halvings * LN2_HIGH - halvings * LN2_LOW;
    let r2 = r * r;
    let r4 = r2 * r2;
    // The Taylor series to r¹³, grouped so that the terms do not wait for each other.
    let pair = |a: f64, b: f64| r * (1.0 / b) + 1.0 / a;
    let low = pair(2.0, 6.0) + r2 * pair(24.0, 120.0);
    let middle = pair(720.0, 5_040.0) + r2 * pair(40_320.0, 362_880.0);
    let high = pair(3_628_800.0, 39_916_800.0) + r2 * pair(479_001_600.0, 6_227_020_800.0);
    let growth = r + r2 * (low + r4 * (middle + r4 * high));
    let bits: u64x2 = wide::bytemuck::cast(shifted);
    let scale: f64x2 = wide::bytemuck::cast(bits << 52u32);
    (scale * growth + scale, scale * growth + (scale - 1.0))
}

/// The sum of products of two lists, over the length of the shorter.
#[inline]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<4>(), b[..length].as_chunks::<4>());
    let (mut first, mut second) = (f64x2::ZERO, f64x2::ZERO);
    for (a, b) in a.iter().zip(b) {
        first += f64x2::from([a[0], a[1]]) * f64x2::from([b[0], b[1]]);
        second += f64x2::from([a[2], a[3]]) * f64x2::from([b[2], b[3]]);
    }
    let [even, odd] = (first + second).to_array();
    a_rest.iter().zip(b_rest).fold(even + odd, |sum, (a, b)| sum + a * b)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decay_agrees_with_libm() {
        let mut random = crate::Random::new(1);
        for _ in 0..100_000 {
            let x = -libm::exp(random.between(-40.0, 6.5));
            let (exp, less_one) = decay(f64x2::splat(x));
            assert!((exp.to_array()[0] / libm::exp(x) - 1.0).abs() < 5e-16, "{x}");
            assert!((less_one.to_array()[1] / libm::expm1(x) - 1.0).abs() < 5e-16, "{x}");
        }
        assert_eq!(decay(f64x2::ZERO).0.to_array(), [1.0; 2]);
    }
}
