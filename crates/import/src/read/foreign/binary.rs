//! Binary formats, by the bytes that they start with.

use super::Kind;

/// How a file in Microsoft's older container starts. An `.xlsx` with a password is in one too.
const OLD_OFFICE: &[u8] = b"\xd0\xcf\x11\xe0";
/// The name of the stream that holds a text in that container, in UTF-16.
const WORD_STREAM: &[u8] = b"W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0";

/// Each signature, with its position in the file.
const SIGNATURES: &[(usize, &[u8], Kind)] = &[
    (0, b"%PDF-", Kind::Document("PDF")),
    (0, b"{\\rtf", Kind::Document("RTF")),
    (0, b"%!PS", Kind::Document("PostScript")),
    (0, b"\x89PNG", Kind::Image),
    (0, b"\xff\xd8\xff", Kind::Image),
    (0, b"GIF87a", Kind::Image),
    (0, b"GIF89a", Kind::Image),
    (0, b"II*\0", Kind::Image),
    (0, b"MM\0*", Kind::Image),
    (8, b"WEBPVP8", Kind::Image),
    (4, b"ftypheic", Kind::Image),
    (0, OLD_OFFICE, Kind::OldWorkbook),
    (0, b"CDF\x01", Kind::Data("netCDF")),
    (0, b"CDF\x02", Kind::Data("netCDF")),
    (0, b"CDF\x05", Kind::Data("netCDF")),
    (0, b"\x89HDF", Kind::Data("HDF5/netCDF-4")),
    (0, b"SQLite format 3\0", Kind::Data("SQLite")),
    (4, b"Standard Jet DB", Kind::Data("Access")),
    (4, b"Standard ACE DB", Kind::Data("Access")),
    (0, b"PAR1\x15", Kind::Data("Parquet")),
    (0, b"ARROW1\0", Kind::Data("Arrow")),
    (0, b"MATLAB 5.0 MAT-file", Kind::Data("MATLAB")),
    (0, b"MATLAB 7.3 MAT-file", Kind::Data("MATLAB")),
    (0, b"\x80\x02", Kind::Data("Python pickle")),
    (0, b"\x80\x03", Kind::Data("Python pickle")),
    (0, b"\x80\x04", Kind::Data("Python pickle")),
    (0, b"\x80\x05", Kind::Data("Python pickle")),
    (0, b"\x93NUMPY", Kind::Data("NumPy")),
    (0, b"$FL2", Kind::Data("SPSS")),
    (0, b"<stata_dta>", Kind::Data("Stata")),
    (257, b"ustar\0", Kind::Archive("tar")),
    (257, b"ustar  \0", Kind::Archive("tar")),
    (0, b"7z\xbc\xaf\x27\x1c", Kind::Archive("7z")),
    (0, b"Rar!\x1a\x07", Kind::Archive("RAR")),
];

/// The member that shows what a zip archive really is.
const MEMBERS: [(&str, Kind); 4] = [
    ("word/document.xml", Kind::Document("Word")),
    ("ppt/presentation.xml", Kind::Document("PowerPoint")),
    ("xl/workbook.bin", Kind::Workbook("Excel .xlsb")),
    ("Index/Document.iwa", Kind::Workbook("Numbers")),
];

pub(super) fn kind(bytes: &[u8]) -> Option<Kind> {
    if bytes.starts_with(OLD_OFFICE) {
        let mut windows = bytes.windows(WORD_STREAM.len());
        if windows.any(|window| window == WORD_STREAM) {
            return Some(Kind::Document("Word"));
        }
    }
    let (.., kind) = SIGNATURES.iter().find(|(at, signature, _)| {
        let rest = bytes.get(*at..).unwrap_or_default();
        rest.starts_with(signature)
    })?;
    Some(*kind)
}

/// Why a zip archive with these members is of no use, if it is a document.
pub(in crate::read) fn of_archive(members: &[(String, Vec<u8>)]) -> Option<String> {
    let (_, kind) = MEMBERS
        .iter()
        .find(|(name, _)| members.iter().any(|(path, _)| path == name))?;
    Some(kind.advice())
}
