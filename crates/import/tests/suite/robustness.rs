//! Damaged and oversized input.

use leeway_core::Random;
use leeway_import::{Choices, Sources, limits};

use crate::fixtures::{files, ods_members, text_formats, xlsx_members, zip};

#[test]
fn the_readers_survive_seeded_mutation() {
    let pieces: Vec<&str> =
        "0|-|.|,|;| |\n|\"|+|e9|99999999999|2147483647|-2147483648|NaN|é|\0|<|/>|1000|3000|999"
            .split('|')
            .collect();
    let (mut random, mut accepted) = (Random::new(1), 0);
    let sets = text_formats()
        .into_iter()
        .map(|files| (files, false))
        .chain([(xlsx_members(), true), (ods_members(), true)]);
    for (clean, is_workbook) in sets {
        for _ in 0..if is_workbook { 60 } else { 240 } {
            let mut files = clean.clone();
            for _ in 0..1 + random.below(3) {
                let which = random.below(files.len());
                let bytes = &mut files[which].1;
                let at = random.below(bytes.len());
                let end = (at + [0, 1, 1, 4, 30][random.below(5)]).min(bytes.len());
                bytes.splice(at..end, pieces[random.below(pieces.len())].bytes());
            }
            let files = if is_workbook {
                vec![("book".into(), zip(&files))]
            } else {
                files
            };
            let Ok(sources) = Sources::read(&files) else {
                continue;
            };
            let review = sources.review(&Choices::default());
            assert!(review.ssb.iter().all(|(_, ssb)| ssb.is_finite()));
            assert!(
                review.scenario.is_some() || review.fault.is_some() || !review.missing.is_empty()
            );
            accepted += usize::from(
                review
                    .scenario
                    .is_some_and(|scenario| scenario.check().is_ok()),
            );
        }
    }
    assert!(accepted > 180, "{accepted}");
}

#[test]
fn limits_are_named() {
    let fault = |files: crate::fixtures::Files| Sources::read(&files).unwrap_err().to_string();
    // An archive whose directory declares a member too large to unpack.
    let mut bomb = zip(&files(&[("n.csv", "0")]));
    let directory = bomb
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    bomb[directory + 24..][..4].copy_from_slice(&(limits::FILE_BYTES as u32 + 1).to_le_bytes());
    assert!(fault(vec![("a.zip".into(), bomb)]).contains("limit of 64 MB"));
    let nested = (0..4).fold(files(&[("n.csv", "0")]), |inner, _| {
        vec![("a.zip".into(), zip(&inner))]
    });
    assert!(fault(nested).contains("archives within archives"));
    assert!(
        fault(files(&[("n.csv", "Year,1,2,500\n2001,1,1,1\n")]))
            .contains("spans 500 ages, and the limit is 200")
    );
    assert!(
        fault(files(&[("n.dat", "N\n1 1\n1000 2000\n1 2\n3\n1\n")])).contains("the limit is 500")
    );
    let flood = "<t:table><t:table-row t:number-rows-repeated=\"99999999\"><t:table-cell o:value=\"1\" t:number-columns-repeated=\"99999999\"/></t:table-row></t:table>";
    assert!(
        fault(vec![(
            "a.ods".into(),
            zip(&files(&[("content.xml", flood)]))
        )])
        .contains("limit of 4000000 cells")
    );
}
