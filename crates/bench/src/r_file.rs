//! A made-up FLStock with many iterations, as `saveRDS` writes it, to time the import with.

use std::io::Write;
use std::ops::Range;

use flate2::Compression;
use flate2::write::GzEncoder;

const AGES: Range<usize> = 1..21;
const YEARS: Range<usize> = 1970..2020;

/// Enough to find the repeats that R's own level does, in less time.
const LEVEL: u32 = 2;

// The first words of R's items.
const SYMBOL: usize = 1;
const STRING: usize = 9;
const INTEGERS: usize = 13;
const REALS: usize = 14;
const STRINGS: usize = 16;
const LIST: usize = 19;
const S4: usize = 25;
const NULL: usize = 254;
const TAGGED_PAIR: usize = 0x402;
const HAS_ATTRIBUTES: usize = 0x200;

/// A slot's name, its unit, its value at an age, and whether it is estimated. Estimates differ in
/// every cell, and so hardly compress.
type Slot = (&'static str, &'static str, fn(f64) -> f64, bool);

const SLOTS: [Slot; 10] = [
    ("stock.n", "1000", |age| 1e5 * libm::exp(-0.4 * age), true),
    ("harvest", "f", |_| 0.2, true),
    ("catch.n", "1000", |age| 1.6e4 * libm::exp(-0.4 * age), true),
    ("m", "m", |_| 0.2, false),
    ("mat", "", |age| (age / 5.0).min(1.0), false),
    ("stock.wt", "kg", |age| 0.3 * age, false),
    ("catch.wt", "kg", |age| 0.3 * age, false),
    ("landings.wt", "kg", |age| 0.3 * age, false),
    ("harvest.spwn", "", |_| 0.0, false),
    ("m.spwn", "", |_| 0.0, false),
];

struct Writer {
    packer: GzEncoder<Vec<u8>>,
    /// The state of a linear congruential generator.
    random: u64,
}

/// The gzipped bytes of a stock with 20 ages, 50 years and this many iterations.
pub fn flstock(iterations: usize) -> Vec<u8> {
    let mut writer = Writer {
        packer: GzEncoder::new(vec![], Compression::new(LEVEL)),
        random: 1,
    };
    writer.bytes(b"X\n");
    // Version 2 of the format, and two versions of R.
    writer.words(&[2, 0x4_0400, 0x2_0300, S4 | HAS_ATTRIBUTES]);
    for slot in SLOTS {
        writer.slot(slot, iterations);
    }
    writer.attribute("class");
    writer.strings(&["FLStock".into()]);
    writer.words(&[NULL]);
    writer.packer.finish().expect("memory can be written")
}

impl Writer {
    fn bytes(&mut self, bytes: &[u8]) {
        self.packer.write_all(bytes).expect("memory can be written");
    }

    fn words(&mut self, words: &[usize]) {
        for &word in words {
            self.bytes(&(word as u32).to_be_bytes());
        }
    }

    fn string(&mut self, text: &str) {
        self.words(&[STRING, text.len()]);
        self.bytes(text.as_bytes());
    }

    fn strings(&mut self, texts: &[String]) {
        self.words(&[STRINGS, texts.len()]);
        for text in texts {
            self.string(text);
        }
    }

    /// The start of an attribute, which its value must follow.
    fn attribute(&mut self, name: &str) {
        self.words(&[TAGGED_PAIR, SYMBOL]);
        self.string(name);
    }

    /// A factor from 0.75 to 1.25.
    fn noise(&mut self) -> f64 {
        self.random = self
            .random
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        0.75 + 0.5 * self.random as f64 / u64::MAX as f64
    }

    fn slot(&mut self, (name, unit, at_age, is_estimated): Slot, iterations: usize) {
        let labels = [AGES, YEARS, 1..2, 1..2, 1..2, 1..iterations + 1];
        let extents = labels.clone().map(|labels| labels.len());
        self.attribute(name);
        self.words(&[REALS | HAS_ATTRIBUTES, extents.iter().product()]);
        for _ in 0..iterations {
            let mut bytes = vec![];
            for age in YEARS.flat_map(|_| AGES) {
                let noise = if is_estimated { self.noise() } else { 1.0 };
                bytes.extend((noise * at_age(age as f64)).to_be_bytes());
            }
            self.bytes(&bytes);
        }
        self.attribute("dim");
        self.words(&[INTEGERS, extents.len()]);
        self.words(&extents);
        self.attribute("dimnames");
        self.words(&[LIST, labels.len()]);
        for labels in labels {
            self.strings(&labels.map(|label| label.to_string()).collect::<Vec<_>>());
        }
        self.attribute("units");
        self.strings(&[unit.into()]);
        self.words(&[NULL]);
    }
}
