//! Oversized and cut-off files are refused in little memory. This is a program of its own, with one
//! test, because it counts every allocation.

#![cfg(not(target_arch = "wasm32"))]

#[expect(dead_code, reason = "the suite uses the rest")]
#[path = "suite/r/writer.rs"]
mod writer;

use std::alloc::System;

use leeway_import::{Sources, limits};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};
use writer::{NULL, gzip, rds, words, xz};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

const MEGABYTE: usize = 1_000_000;

/// All that is allocated counts, even if it is freed at once, so the peak is lower still.
#[track_caller]
fn assert_refused(bytes: Vec<u8>, cause: &str, megabytes: usize) {
    let files = [("a".to_owned(), bytes)];
    let region = Region::new(ALLOCATOR);
    let refusal = Sources::read(&files).map(drop).unwrap_err().to_string();
    let allocated = region.change().bytes_allocated;
    assert!(refusal.contains(cause), "{refusal}");
    assert!(allocated < megabytes * MEGABYTE, "{allocated}: {refusal}");
}

/// An xz file whose block asks for a dictionary of 2 GB.
fn greedy_xz() -> Vec<u8> {
    const BLOCK: usize = 12;
    const DICTIONARY: usize = BLOCK + 4;
    const CHECKSUM: usize = BLOCK + 8;
    let mut bytes = xz(b"Year,1\n2001,1\n");
    bytes[DICTIONARY] = 38;
    let mut checksum = flate2::Crc::new();
    checksum.update(&bytes[BLOCK..CHECKSUM]);
    bytes[CHECKSUM..][..4].copy_from_slice(&checksum.sum().to_le_bytes());
    bytes
}

#[test]
fn bombs_and_cut_off_files_take_little_memory() {
    let zeros = vec![0; MEGABYTE];
    assert_refused(gzip(&zeros).repeat(5_000), "limit of 64 MB", 2);
    assert_refused(greedy_xz(), "too much memory", 2);

    // Vectors that claim more than the limit, in one word and in two.
    for claim in [
        vec![14, i32::MAX],
        vec![19, -1, 1, 0],
        vec![16, 1, 9, i32::MAX],
    ] {
        let start = [rds(&words(claim), 3), zeros.clone()].concat();
        assert_refused(gzip(&start), "limit of 1000 MB", 2);
    }
    // One that is within it, but ends after 40 MB.
    let start = gzip(&rds(&words([14, 100_000_000]), 3));
    assert_refused([start, gzip(&zeros).repeat(40)].concat(), "cut off", 10);

    // Ten million empty items.
    let nulls = [19, 100_000].into_iter().chain(vec![NULL; 100_000]);
    let nulls: Vec<u8> = nulls.flat_map(i32::to_be_bytes).collect();
    let start = gzip(&rds(&words([19, 100]), 3));
    let most = limits::R_KEPT_BYTES / MEGABYTE;
    assert_refused(
        [start, gzip(&nulls).repeat(100)].concat(),
        "lists and tables",
        most,
    );
}
