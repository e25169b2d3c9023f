//! The numbers and strings of R's big-endian serialisation, from a stream of limited length.

use std::io::{BufRead, BufReader, Read};

use super::stop::Stop;

const BUFFER_BYTES: usize = 1 << 16;

/// The most bytes of a string that are kept. Only names and labels are needed.
const LONGEST_STRING: usize = 300;

/// In place of a length, it marks a missing string, or a vector whose length takes two words.
const NO_LENGTH: i32 = -1;

pub(super) struct Input<'a> {
    stream: BufReader<Box<dyn Read + 'a>>,
    /// How many more bytes may be read.
    left: usize,
}

impl<'a> Input<'a> {
    pub fn new(stream: Box<dyn Read + 'a>, left: usize) -> Self {
        let stream = BufReader::with_capacity(BUFFER_BYTES, stream);
        Self { stream, left }
    }

    pub fn left(&self) -> usize {
        self.left
    }

    fn fill(&mut self, bytes: &mut [u8]) -> Result<(), Stop> {
        self.left = self.left.checked_sub(bytes.len()).ok_or(Stop::TooLong)?;
        Ok(self.stream.read_exact(bytes)?)
    }

    pub fn integer(&mut self) -> Result<i32, Stop> {
        let mut bytes = [0; 4];
        self.fill(&mut bytes)?;
        Ok(i32::from_be_bytes(bytes))
    }

    /// The next so many integers, or reals, by their width in bytes.
    pub fn numbers(&mut self, count: usize, width: usize) -> Result<Vec<f64>, Stop> {
        let mut bytes = vec![0; count * width];
        self.fill(&mut bytes)?;
        if width == size_of::<f64>() {
            let (reals, _) = bytes.as_chunks();
            return Ok(reals.iter().map(|real| f64::from_be_bytes(*real)).collect());
        }
        let (integers, _) = bytes.as_chunks();
        let number = |bytes: &[u8; 4]| match i32::from_be_bytes(*bytes) {
            i32::MIN => f64::NAN,
            integer => integer.into(),
        };
        Ok(integers.iter().map(number).collect())
    }

    /// The length of a vector whose elements take at least `width` bytes each. One that would pass
    /// the limit is refused before it is read.
    pub fn length(&mut self, width: usize) -> Result<usize, Stop> {
        let length = match self.integer()? {
            NO_LENGTH => {
                let high = u64::from(self.integer()?.cast_unsigned());
                high << u32::BITS | u64::from(self.integer()?.cast_unsigned())
            }
            length => u64::try_from(length).map_err(|_| Stop::Damaged)?,
        };
        if length > (self.left / width) as u64 {
            return Err(Stop::TooLong);
        }
        Ok(length as usize)
    }

    /// The start of a string, after its flags.
    pub fn string(&mut self) -> Result<String, Stop> {
        let length = match self.integer()? {
            NO_LENGTH => 0,
            length => usize::try_from(length).map_err(|_| Stop::Damaged)?,
        };
        let mut bytes = vec![0; length.min(LONGEST_STRING)];
        self.fill(&mut bytes)?;
        self.skip(length - bytes.len())?;
        // What is not UTF-8 is nearly always Latin-1, the only other encoding that R marks.
        Ok(match str::from_utf8(&bytes) {
            Err(fault) if fault.error_len().is_some() || length == bytes.len() => {
                bytes.into_iter().map(char::from).collect()
            }
            _ => String::from_utf8_lossy(&bytes).into_owned(),
        })
    }

    pub fn skip(&mut self, mut bytes: usize) -> Result<(), Stop> {
        if bytes > self.left {
            return Err(Stop::TooLong);
        }
        while bytes > 0 {
            let step = self.stream.fill_buf()?.len().min(bytes);
            if step == 0 {
                return Err(Stop::cut_off());
            }
            self.stream.consume(step);
            self.left -= step;
            bytes -= step;
        }
        Ok(())
    }

    /// Reads on to the end, where a compressed stream has its checksum.
    pub fn finish(&mut self) -> Result<(), Stop> {
        loop {
            match self.stream.fill_buf()?.len() {
                0 => return Ok(()),
                bytes => self.skip(bytes)?,
            }
        }
    }
}
