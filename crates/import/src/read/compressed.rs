//! Files compressed with gzip, bzip2 or xz, which are read as the file that they hold.

use std::io::{self, Read};

use bzip2::bufread::MultiBzDecoder;
use flate2::bufread::MultiGzDecoder;
use leeway_catalogue::say;
use leeway_scenario::{Error, ErrorKind};
use lzma_rust2::XzReader;

use super::archive::check_nesting;
use super::content::Content;
use super::file::File;
use super::r;
use crate::limits;

/// In kibibytes: the 64 MiB dictionary of `xz -9`, which R uses, and room for the decoder.
const XZ_MEMORY: u32 = 66 * 1024;

const ZSTD_SIGNATURE: &[u8] = b"\x28\xb5\x2f\xfd";

const EXTENSIONS: [&str; 4] = ["gz", "gzip", "bz2", "xz"];

#[derive(Clone, Copy)]
enum Codec {
    Gzip,
    Bzip2,
    Xz,
}

impl Codec {
    fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x1f, 0x8b, ..] => Some(Self::Gzip),
            // After the block size comes the mark of a block, or that of the end.
            [b'B', b'Z', b'h', b'1'..=b'9', 0x31 | 0x17, ..] => Some(Self::Bzip2),
            [0xfd, b'7', b'z', b'X', b'Z', ..] => Some(Self::Xz),
            _ => None,
        }
    }

    /// What the bytes unpack to, with each member after the one before.
    fn open(self, bytes: &[u8]) -> Box<dyn Read + '_> {
        match self {
            Self::Gzip => Box::new(MultiGzDecoder::new(bytes)),
            Self::Bzip2 => Box::new(MultiBzDecoder::new(bytes)),
            Self::Xz => Box::new(XzReader::new_mem_limit(bytes, true, XZ_MEMORY)),
        }
    }
}

pub(super) fn read(file: &File) -> Option<Content> {
    if file.bytes.starts_with(ZSTD_SIGNATURE) {
        return Some(Content::unusable(say!(unused_zstd)));
    }
    let codec = Codec::of(file.bytes)?;
    if let Err(error) = check_nesting(file) {
        return Some(Content::PastLimit(error));
    }
    let mut start = vec![];
    // A fault here is met again, and reported, when the file is unpacked.
    let _ = codec
        .open(file.bytes)
        .take(r::SIGNATURE_BYTES as u64)
        .read_to_end(&mut start);
    if let Some(form) = r::Form::of(&start) {
        let plain = file.member(plain_name(file.name), file.bytes);
        return Some(r::read_stream(&plain, form, codec.open(file.bytes)));
    }
    Some(unpack(file, codec).unwrap_or_else(|cause| Content::faulty(fault(&cause))))
}

/// The size is found first, with nothing kept, so that a bomb takes no memory.
fn unpack(file: &File, codec: Codec) -> io::Result<Content> {
    let mut capped = codec.open(file.bytes).take(limits::FILE_BYTES as u64 + 1);
    let measured = io::copy(&mut capped, &mut io::sink());
    let size = limits::FILE_BYTES + 1 - capped.limit() as usize;
    drop(capped);
    // A damaged file counts too, or many of them could take any time.
    if let Err(error) = file.budget.count_bytes(file.name, size) {
        return Ok(Content::PastLimit(error));
    }
    measured?;
    let mut bytes = vec![0; size];
    codec.open(file.bytes).read_exact(&mut bytes)?;
    Ok(super::any(&file.member(plain_name(file.name), &bytes)))
}

/// `natage.csv` for `natage.csv.gz`.
fn plain_name(name: &str) -> &str {
    match name.rsplit_once('.') {
        Some((plain, extension)) if EXTENSIONS.contains(&&*extension.to_lowercase()) => plain,
        _ => name,
    }
}

/// Why a stream could not be read to its end.
pub(super) fn fault(cause: &io::Error) -> Error {
    let message = match cause.kind() {
        io::ErrorKind::UnexpectedEof => say!(read_cut_off),
        io::ErrorKind::OutOfMemory => say!(read_compression_memory),
        _ => say!(read_compression_damaged, cause = cause.to_string()),
    };
    ErrorKind::Damaged.at("", message)
}
