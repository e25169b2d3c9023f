//! Seeded random numbers, the same on every machine.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

/// A stream of random numbers fixed by its seed. Links rely on the stream never changing.
#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The stream for `seed`.
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Uniform on `[low, high)`.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        // Only as many bits are used as a number holds exactly, so the share is never rounded to 1.
        let bits = self.0.next_u64() >> (u64::BITS - f64::MANTISSA_DIGITS);
        let share = bits as f64 / (1u64 << f64::MANTISSA_DIGITS) as f64;
        low + (high - low) * share
    }

    /// Uniform on `0..count`.
    pub fn below(&mut self, count: usize) -> usize {
        self.between(0.0, count as f64) as usize
    }
}
