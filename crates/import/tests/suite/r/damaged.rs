//! Cut-off, damaged and deeply nested R files.

use leeway_import::{Choices, Sources};
#[cfg(not(target_arch = "wasm32"))]
use proptest::prelude::*;

use super::objects::*;
use super::writer::*;
use super::*;

/// Words that are types, lengths and numbers at their bounds.
const TELLING: [i32; 16] = [
    -1,
    0,
    1,
    2,
    4,
    6,
    19,
    21,
    238,
    244,
    254,
    0x1ff,
    0x7ff0_0000,
    100_000,
    i32::MAX,
    i32::MIN,
];

fn samples() -> [Vec<u8>; 3] {
    let seasonal = Shape(PLAIN.0, PLAIN.1, [2, 2, 1, 1]).stock([0; 6].map(|_| vec![0.5; 24]));
    [
        rds(&named([("a", flstock()), ("b", seasonal)]), 2),
        workspace(&[("fit", Sam::new().fit())], 3),
        asap(0.2).into_bytes(),
    ]
}

/// Whatever is read must be reviewed without a panic, and give only finite numbers.
fn try_to_import(bytes: Vec<u8>) {
    let Ok(sources) = Sources::read(&[("a".into(), bytes)]) else {
        return;
    };
    for review in [
        sources.review(&Choices::default()),
        review_of(&sources, "b"),
    ] {
        if review.scenario.is_some() {
            assert!(ssb(&review).iter().all(|ssb| ssb.is_finite()));
        }
    }
}

#[test]
fn a_cut_off_file_says_so_wherever_it_ends() {
    let [_, saved, text] = samples();
    let packed = gzip(&saved);
    for bytes in [&saved[..], &packed, text.trim_ascii_end()] {
        for end in 40..bytes.len() {
            let refusal = refusal("a", &bytes[..end]);
            assert!(refusal.contains("cut off"), "{end}: {refusal}");
        }
    }
}

#[test]
fn a_wrong_checksum_is_damage() {
    let mut packed = gzip(&rds(&flstock(), 3));
    let checksum = packed.len() - 8;
    packed[checksum] ^= 1;
    assert!(refusal("a.rds", &packed).contains("damaged"));
}

#[test]
fn depth_and_long_pairlists_take_no_stack() {
    const MANY: usize = 200_000;
    let lists = [[19, 1].repeat(MANY), vec![NULL]].concat();
    let heads = [vec![6; MANY], vec![NULL; MANY + 1]].concat();
    let tails = [[2, NULL].repeat(MANY), vec![NULL]].concat();
    let attributes = [[0x219, 2].repeat(MANY), vec![NULL; MANY + 1]].concat();
    let environments = [[4, 0].repeat(MANY), vec![NULL; 3 * MANY + 1]].concat();
    for item in [lists, heads, tails, attributes, environments] {
        // The stock comes first, since the writer does not count these items' references.
        assert_is_the_stock(&review(&list([flstock(), words(item)])));
    }
}

#[test]
fn a_reference_to_nothing_is_damage() {
    for item in [vec![255 | 9 << 8], vec![255, 0], vec![14, -7], vec![99]] {
        assert!(refusal("a.rds", &rds(&words(item), 3)).contains("is damaged"));
    }
}

#[test]
fn too_many_stocks_are_refused() {
    let many = list(vec![flstock(); leeway_import::limits::STOCKS + 1]);
    assert!(refusal("a.rds", &rds(&many, 3)).contains("limit of 500 stocks"));
}

#[test]
fn seeded_mutations_never_panic() {
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 33) as usize % bound
    };
    for sample in samples() {
        for _ in 0..1_500 {
            let mut bytes = sample.clone();
            for _ in 0..=below(3) {
                let at = below(bytes.len() - 4);
                let from = below(bytes.len() - 4);
                match below(4) {
                    0 => bytes[at] ^= 1 << below(8),
                    1 => bytes[at..][..4].copy_from_slice(&TELLING[below(16)].to_be_bytes()),
                    2 => bytes.copy_within(from..from + 4, at),
                    _ => drop(bytes.drain(at..at + 4)),
                }
            }
            try_to_import(bytes);
        }
    }
}

#[cfg(not(target_arch = "wasm32"))]
proptest! {
    #[test]
    fn any_words_are_read_or_refused(
        item in prop::collection::vec(prop_oneof![0..26, 238..256, 0x200..0x620], 0..60),
    ) {
        try_to_import(rds(&words(item), 3));
    }

    #[test]
    fn any_text_is_read_or_refused(
        text in r#"(list\(|c\(|structure\(|[ ,=:")#`\\é1]|\.Dim){0,40}"#,
    ) {
        try_to_import(format!("list({text}").into_bytes());
    }

    #[test]
    fn any_numbers_are_read_or_refused(
        extents in [1..3, 1..3, 1..3, 1..3],
        values in prop::collection::vec(prop_oneof![9 => 0.0..1.0, 1 => prop::num::f64::ANY], 7),
    ) {
        let cells = 6 * extents.iter().product::<i32>() as usize;
        let slots = [0, 1, 2, 3, 4, 5].map(|slot| {
            values.iter().copied().cycle().skip(slot).take(cells).collect()
        });
        try_to_import(rds(&Shape(PLAIN.0, PLAIN.1, extents).stock(slots), 3));
    }
}
