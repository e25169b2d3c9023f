//! `tests/files/two-stocks.RData`, which the browser tests drop on the page. Run these tests with
//! `WRITE_FIXTURES` set to write it again.

use std::io::Read;

use libm::{exp, sin};

use super::objects::Shape;
use super::writer::*;
use super::*;

const FILE: &[u8] = include_bytes!("../../../../../tests/files/two-stocks.RData");

const SHAPE: Shape = Shape([2, 8], [1999, 2023], [1; 4]);
const YEARS: usize = 25;
const AGES: usize = 7;
const LAG: usize = 2;

const NATURAL_MORTALITY: f64 = 0.2;
const SELECTIVITY: [f64; AGES] = [0.2, 0.6, 1.0, 1.0, 1.0, 1.0, 1.0];
const MATURITY: [f64; AGES] = [0.0, 0.3, 0.8, 1.0, 1.0, 1.0, 1.0];
const WEIGHT: [f64; AGES] = [0.4, 0.9, 1.6, 2.4, 3.2, 4.0, 5.0];
const LANDED_SHARE: [f64; AGES] = [0.4, 0.8, 1.0, 1.0, 1.0, 1.0, 1.0];

/// Median recruits level off at `most`, and are half of that when as many tonnes spawn.
fn recruits(most: f64, ssb: f64) -> f64 {
    most * ssb / (most + ssb)
}

/// A stock that is fished down and then let recover, and its spawning biomass in each year.
fn simulated(name: &str, most: f64) -> (R, Vec<f64>) {
    let mut now: Vec<f64> = (0..AGES)
        .map(|age| 0.8 * most * exp(-0.3 * age as f64))
        .collect();
    let (mut numbers, mut harvest, mut caught, mut ssb) = (vec![], vec![], vec![], vec![]);
    for year in 0..YEARS {
        let effort = 0.9 - 0.06 * (year as f64 - 13.0).abs();
        ssb.push(
            (0..AGES)
                .map(|age| now[age] * MATURITY[age] * WEIGHT[age])
                .sum(),
        );
        let mut next = vec![0.0; AGES];
        next[0] = recruits(most, ssb[(year + 1).saturating_sub(LAG)]);
        next[0] *= exp(0.3 * sin(2.4 * year as f64));
        for age in 0..AGES {
            let fishing = effort * SELECTIVITY[age];
            let survival = exp(-fishing - NATURAL_MORTALITY);
            next[(age + 1).min(AGES - 1)] += now[age] * survival;
            harvest.push(fishing);
            caught.push(now[age] * (1.0 - survival) * fishing / (fishing + NATURAL_MORTALITY));
        }
        numbers.append(&mut now);
        now = next;
    }

    let weights = WEIGHT.repeat(YEARS);
    let mut stock = SHAPE
        .stock([
            numbers,
            harvest,
            vec![NATURAL_MORTALITY; AGES * YEARS],
            MATURITY.repeat(YEARS),
            weights.clone(),
            weights.clone(),
        ])
        .with("name", texts([name]));
    for (slot, shares) in [
        ("catch", [1.0; AGES]),
        ("landings", LANDED_SHARE),
        ("discards", LANDED_SHARE.map(|share| 1.0 - share)),
    ] {
        let fish: Vec<f64> = (0..caught.len())
            .map(|at| caught[at] * shares[at % AGES])
            .collect();
        let biomass = |year: &[f64]| (0..AGES).map(|age| year[age] * WEIGHT[age]).sum();
        stock = stock
            .with(slot, SHAPE.totals(fish.chunks(AGES).map(biomass)))
            .with(&format!("{slot}.n"), SHAPE.quant("1000", fish))
            .with(&format!("{slot}.wt"), SHAPE.quant("kg", weights.clone()));
    }
    (stock, ssb)
}

fn stocks() -> [(&'static str, (R, Vec<f64>)); 2] {
    [
        ("north", simulated("Northern stock", 50_000.0)),
        ("south", simulated("Southern stock", 8_000.0)),
    ]
}

#[test]
fn the_file_is_what_the_writer_gives() {
    let expected = workspace(&stocks().map(|(name, (stock, _))| (name, stock)), 3);
    if std::env::var_os("WRITE_FIXTURES").is_some() {
        return std::fs::write("../../tests/files/two-stocks.RData", gzip(&expected)).unwrap();
    }
    let mut found = vec![];
    flate2::read::GzDecoder::new(FILE)
        .read_to_end(&mut found)
        .unwrap();
    assert!(found == expected);
}

#[test]
fn each_stock_has_its_own_spawners() {
    let sources = read("two-stocks.RData", FILE);
    for (name, (_, expected)) in stocks() {
        let review = review_of(&sources, name);
        assert_near(&ssb(&review), &expected);
        assert_eq!(stock(&review).fbar_ages, Some([3, 8]));
    }
}
