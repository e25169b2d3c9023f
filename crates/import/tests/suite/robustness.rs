//! Oversized input.

use leeway_import::{Sources, limits};

use crate::fixtures::{files, zip};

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
    let flood = "<t:table><t:table-row t:number-rows-repeated=\"99999999\">\
        <t:table-cell o:value=\"1\" t:number-columns-repeated=\"99999999\"/></t:table-row>\
        </t:table>";
    assert!(
        fault(vec![(
            "a.ods".into(),
            zip(&files(&[("content.xml", flood)]))
        )])
        .contains("limit of 4000000 cells")
    );
}
