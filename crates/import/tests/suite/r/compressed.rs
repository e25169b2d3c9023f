//! Any file may be compressed.

use leeway_import::Sources;

use super::writer::{PACKERS, gzip};
use super::{refusal, ssb};
use crate::fixtures::{Files, SSB, review, synthesis, text_formats, xlsx_members, zip};

#[test]
fn every_format_is_read_compressed_under_its_own_name() {
    let workbook = vec![("a.xlsx".into(), zip(&xlsx_members()))];
    for plain in text_formats().into_iter().chain([workbook]) {
        for (extension, pack) in PACKERS {
            let packed: Files = plain
                .iter()
                .map(|(name, bytes)| (format!("{name}.{extension}"), pack(bytes)))
                .collect();
            assert_eq!(review(&packed).ssb, review(&plain).ssb, "{}", packed[0].0);
            let zipped = vec![("all.zip".into(), zip(&packed))];
            assert_eq!(review(&zipped).ssb, review(&plain).ssb, "{}", packed[0].0);
        }
    }
}

#[test]
fn members_are_joined() {
    let (name, bytes) = synthesis().remove(0);
    let (start, end) = bytes.split_at(bytes.len() / 2);
    for (_, pack) in PACKERS {
        let joined = [pack(start), pack(end)].concat();
        assert_eq!(ssb(&review(&vec![(name.clone(), joined)])), SSB);
    }
}

#[test]
fn a_cut_off_file_says_so_wherever_it_ends() {
    for (extension, pack) in PACKERS {
        let packed = pack(&synthesis()[0].1);
        for end in 6..packed.len() {
            let refusal = refusal("Report.sso", &packed[..end]);
            assert!(refusal.contains("cut off"), "{extension} {end}: {refusal}");
        }
    }
}

#[test]
fn a_wrong_checksum_is_damage() {
    let mut packed = gzip(&synthesis()[0].1);
    let checksum = packed.len() - 8;
    packed[checksum] ^= 1;
    assert!(refusal("Report.sso.gz", &packed).contains("damaged"));
}

#[test]
fn nesting_is_limited() {
    let twice = gzip(&gzip(&synthesis()[0].1));
    assert!(Sources::read(&[("a.gz.gz".into(), twice.clone())]).is_ok());
    assert!(refusal("a.gz", &gzip(&gzip(&twice))).contains("archives within archives"));
}

#[test]
fn zstd_is_named() {
    assert!(refusal("a.rds", b"\x28\xb5\x2f\xfd\x00\x58").contains("compressed with zstd"));
}
