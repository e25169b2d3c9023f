//! Files that are not read say what they seem to be, and text says how it was decoded.

use crate::fixtures::{files, review, zip};
use crate::quirks::{assert_has_the_ssb, assert_notes, assert_refuses, stock_with};

/// Each file's name and contents, and words of its refusal.
const UNREAD: &[(&str, &[u8], &str)] = &[
    ("a", b"", "it is empty"),
    ("a", b"\xef\xbb\xbf,,,\r\n\r\n", "it is empty"),
    ("a", b"Year,1,2,3\n", "a header but no rows"),
    ("a", b"Cod\nAge;N;M\n", "a header but no rows"),
    ("a", b"\"\",\"2001\",\"2002\"\n", "a header but no rows"),
    ("a", b"%PDF-1.7\nYear,1,2\n2001,1,2,3,4\n", "document (PDF)"),
    ("a", b"\x89PNG\r\n\x1a\n", "an image"),
    ("a", b"\xd0\xcf\x11\xe0\xa1\xb1", "Excel workbook"),
    ("a", b"CDF\x01\0\0", "netCDF"),
    ("a", b"\x89HDF\r\n", "HDF5"),
    ("a", b"SQLite format 3\0", "SQLite"),
    ("a", b"PAR1\x15\x04", "Parquet"),
    ("a", b"MATLAB 5.0 MAT-file", "MATLAB"),
    ("a", b"\x80\x04\x95", "pickle"),
    ("a", b"7z\xbc\xaf\x27\x1c", "7z archive"),
    ("a", b"\x01\x02\x03\x04\xf0\x05", "binary data"),
    ("a", b"library(FLCore)\nBlim <- 700\n", "R code"),
    ("a", b"# Cod\n```{r}\nplot(1)\n```\n", "R Markdown"),
    ("a", b"<!DOCTYPE html><html>Year, 1, 2</html>", "web page"),
    ("a", b"<?xml version=\"1.0\"?><a/>", "XML"),
    ("a", b"{\"year\": [2001]}", "JSON"),
    ("a", b"{\"version\": 1, \"model\": {}}", "open it instead"),
    (
        "a",
        b"# Number of parameters = 2 Objective function value = 1\n# q:\n1\n",
        "ADMB's parameter",
    ),
    ("a", b"DATA_SECTION\n init_int n\n", "ADMB code"),
    ("a", b"#ages\n1 3\n#years\n5\n#M\n0.2\n", "input for ADMB"),
    ("a.rep", b"MSY 12\nN\n1 2 3\n", "output from ADMB"),
    ("a", b"# ASAP VERSION 3.0\n# Cod\n", ".rdat"),
    (
        "a",
        b"$minAge\n1\n$keyLogFsta\n0 1\n",
        "SAM's configuration",
    ),
    ("a", b"@initialization\nB0 1000\n", "CASAL"),
    ("a", b"; Gadget version 2.3\n2001 1 all 5\n", "Gadget"),
    (
        "a",
        b" Run title : Cod\nYEAR, 2001, 2002,\nAGE\n1, 5, 4,\n",
        "from XSA",
    ),
    ("a", b"JABBA results\nK 1000\n", "surplus production"),
    ("a", b"Dear all, this year the stock grew.\n", "plain text"),
    ("a", b"5,4,3\n5,4,3\n", "numbers with no labels"),
    ("a", b"Length,Count\n10,4\n20,3\n", "not one by age or year"),
];

#[test]
fn a_file_that_is_not_read_says_what_it_seems_to_be() {
    for (name, bytes, words) in UNREAD {
        assert_refuses(name, bytes, words);
    }
    let word = zip(&files(&[("word/document.xml", "<a/>")]));
    assert_refuses("a", &word, "document (Word)");
    let tar = [&[b'a'; 257][..], b"ustar\0"].concat();
    assert_refuses("a", &tar, "tar archive");
}

#[test]
fn an_encoding_is_detected_and_noted() {
    let headers = [
        (
            encoding_rs::SHIFT_JIS,
            "年齢別の資源尾数です\n年,1歳,2歳,3歳以上",
        ),
        (encoding_rs::WINDOWS_1251, "Численность трески\nГод,1,2,3"),
        (encoding_rs::WINDOWS_1252, "Año,1,2,3"),
    ];
    for (encoding, header) in headers {
        let text = format!("{header}\n2001,1500,400,100\n2002,1200,500,150\n");
        let mut all = stock_with(&[("n.csv", &text)]);
        assert!(!review(&all).notes.concat().contains("not Unicode"));
        all[0].1 = encoding.encode(&text).0.into();
        let note = format!("n.csv is not Unicode, and was read as {}.", encoding.name());
        assert_notes(&assert_has_the_ssb(&all), &note);
    }
}
