//! R objects, and their serialisation.

use std::io::Write;

#[derive(Clone)]
pub struct R {
    data: Data,
    attributes: Vec<(String, R)>,
}

#[derive(Clone)]
enum Data {
    Reals(Vec<f64>),
    Integers(Vec<i32>),
    Texts(Vec<String>),
    List(Vec<R>),
    S4,
    /// An ALTREP class, and the members of its state.
    Compact(&'static str, Vec<R>),
    /// An item, word for word.
    Words(Vec<i32>),
    /// A compiled function, whose environment holds a pointer and refers to itself.
    Function,
}

pub const NULL: i32 = 254;
const HAS_ATTRIBUTES: i32 = 1 << 9;
const TAGGED_PAIR: i32 = 2 | 1 << 10;

fn object(data: Data) -> R {
    R {
        data,
        attributes: vec![],
    }
}

pub fn reals(values: impl IntoIterator<Item = f64>) -> R {
    object(Data::Reals(values.into_iter().collect()))
}

pub fn integers(values: impl IntoIterator<Item = i32>) -> R {
    object(Data::Integers(values.into_iter().collect()))
}

pub fn texts(values: impl IntoIterator<Item = impl ToString>) -> R {
    let texts = values.into_iter().map(|value| value.to_string());
    object(Data::Texts(texts.collect()))
}

pub fn list(items: impl IntoIterator<Item = R>) -> R {
    object(Data::List(items.into_iter().collect()))
}

pub fn named(members: impl IntoIterator<Item = (&'static str, R)>) -> R {
    let (names, items): (Vec<_>, Vec<_>) = members.into_iter().unzip();
    list(items).with("names", texts(names))
}

pub fn s4(class: &str) -> R {
    object(Data::S4).with("class", texts([class]))
}

/// `first:last`, as R 3.5 and later save it.
pub fn sequence(first: f64, length: f64) -> R {
    object(Data::Compact(
        "compact_intseq",
        vec![reals([length, first, 1.0])],
    ))
}

/// `as.character(numbers)`, likewise.
pub fn deferred(numbers: R) -> R {
    object(Data::Compact(
        "deferred_string",
        vec![numbers, integers([0])],
    ))
}

/// An array in a wrapper, which has taken over its attributes.
pub fn wrapped(R { data, attributes }: R) -> R {
    let data = Data::Compact("wrap_real", vec![object(data), integers([0, 0])]);
    R { data, attributes }
}

pub fn words(words: impl IntoIterator<Item = i32>) -> R {
    object(Data::Words(words.into_iter().collect()))
}

pub fn function() -> R {
    object(Data::Function)
}

impl R {
    /// With an attribute or slot set.
    pub fn with(mut self, name: &str, value: R) -> Self {
        self.attributes.retain(|(own, _)| own != name);
        self.attributes.push((name.into(), value));
        self
    }

    pub fn slot(&self, name: &str) -> R {
        let slot = self.attributes.iter().find(|(own, _)| own == name);
        slot.unwrap().1.clone()
    }

    /// With the unit of a slot set.
    pub fn labelled(self, slot: &str, unit: &str) -> Self {
        let quant = self.slot(slot).with("units", texts([unit]));
        self.with(slot, quant)
    }

    /// With each number of a slot changed, given its position.
    pub fn changed(self, slot: &str, change: impl Fn(usize, f64) -> f64) -> Self {
        let mut quant = self.slot(slot);
        if let Data::Reals(values) = &mut quant.data {
            for (index, value) in values.iter_mut().enumerate() {
                *value = change(index, *value);
            }
        }
        self.with(slot, quant)
    }
}

#[derive(Default)]
struct Writer {
    bytes: Vec<u8>,
    /// The symbols so far. Anything else that can be referred to has an empty name.
    references: Vec<String>,
}

impl Writer {
    fn start(mark: &str, version: i32) -> Self {
        let mut writer = Self::default();
        writer.bytes.extend(format!("{mark}X\n").bytes());
        writer.words(&[version, 0x0004_0400, 0x0002_0300]);
        if version == 3 {
            writer.words(&[5]);
            writer.bytes.extend(b"UTF-8");
        }
        writer
    }

    fn words(&mut self, words: &[i32]) {
        for word in words {
            self.bytes.extend(word.to_be_bytes());
        }
    }

    fn string(&mut self, text: &str) {
        self.words(&[0x8009, text.len() as i32]);
        self.bytes.extend(text.bytes());
    }

    fn symbol(&mut self, name: &str) {
        if let Some(index) = self.references.iter().position(|own| own == name) {
            return self.words(&[255 | (index as i32 + 1) << 8]);
        }
        self.references.push(name.into());
        self.words(&[1]);
        self.string(name);
    }

    fn pairs(&mut self, pairs: &[(impl AsRef<str>, R)]) {
        for (name, value) in pairs {
            self.words(&[TAGGED_PAIR]);
            self.symbol(name.as_ref());
            self.item(value);
        }
        self.words(&[NULL]);
    }

    fn item(&mut self, R { data, attributes }: &R) {
        let flag = HAS_ATTRIBUTES * i32::from(!attributes.is_empty());
        match data {
            Data::Reals(values) => {
                self.words(&[14 | flag, values.len() as i32]);
                self.bytes
                    .extend(values.iter().flat_map(|value| value.to_be_bytes()));
            }
            Data::Integers(values) => {
                self.words(&[13 | flag, values.len() as i32]);
                self.words(values);
            }
            Data::Texts(texts) => {
                self.words(&[16 | flag, texts.len() as i32]);
                texts.iter().for_each(|text| self.string(text));
            }
            Data::List(items) => {
                self.words(&[19 | flag, items.len() as i32]);
                items.iter().for_each(|item| self.item(item));
            }
            Data::S4 => self.words(&[25 | flag]),
            Data::Compact(class, state) => {
                self.compact(class, state);
                return self.pairs(attributes);
            }
            Data::Words(words) => self.words(words),
            Data::Function => self.function(),
        }
        if flag != 0 {
            self.pairs(attributes);
        }
    }

    fn compact(&mut self, class: &str, state: &[R]) {
        self.words(&[238, 2]);
        self.symbol(class);
        self.words(&[2]);
        self.symbol("base");
        self.words(&[2, 13, 1, 13, NULL]);
        // A state of two members is a single pair.
        if state.len() == 2 {
            self.words(&[2]);
        }
        state.iter().for_each(|member| self.item(member));
    }

    fn function(&mut self) {
        self.references.push(String::new());
        let itself = 255 | (self.references.len() as i32) << 8;
        // A closure, and its environment, which a namespace encloses.
        self.words(&[3 | 1 << 10, 4, 0, 249, 0, 1]);
        self.string("stats");
        self.references.push(String::new());
        self.words(&[TAGGED_PAIR]);
        self.symbol("pointer");
        self.references.push(String::new());
        self.words(&[22, itself, NULL, NULL, NULL, NULL]);
        // No arguments, and bytecode with four constants. The first is a shared call.
        self.words(&[NULL, 21, 1, 13, 2, 12, 1, 4, 244, 0, 6, NULL, 0]);
        self.symbol("stop");
        self.words(&[2, NULL, 0, 13, 1, 7, 0, NULL]);
        // Then a use of it, other bytecode, and a complex number.
        self.words(&[243, 0, 21, 13, 1, 12, 0, 15, 15, 1, 0, 0, 0, 0]);
    }
}

/// What `saveRDS` writes, before compression.
pub fn rds(value: &R, version: i32) -> Vec<u8> {
    let mut writer = Writer::start("", version);
    writer.item(value);
    writer.bytes
}

/// What `save` writes, before compression.
pub fn workspace(objects: &[(&str, R)], version: i32) -> Vec<u8> {
    let mut writer = Writer::start(&format!("RDX{version}\n"), version);
    writer.pairs(objects);
    writer.bytes
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(vec![], Default::default());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub fn bzip2(bytes: &[u8]) -> Vec<u8> {
    let mut packer = bzip2::write::BzEncoder::new(vec![], bzip2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub fn xz(bytes: &[u8]) -> Vec<u8> {
    let options = lzma_rust2::XzOptions::with_preset(0);
    let mut packer = lzma_rust2::XzWriter::new(vec![], options).unwrap();
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub type Packer = fn(&[u8]) -> Vec<u8>;

pub const PACKERS: [(&str, Packer); 3] = [("gz", gzip), ("bz2", bzip2), ("xz", xz)];
