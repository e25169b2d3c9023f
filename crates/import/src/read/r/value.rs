//! An R object, as far as an assessment needs it.

use std::rc::Rc;

/// How far lists and attributes are followed. It bounds every recursion over a value.
pub(super) const DEEPEST: usize = 48;

/// What a value is taken to cost beyond its numbers and letters: its place in a vector that may
/// have doubled, and the allocator's own records.
pub(super) const VALUE_BYTES: usize = 160;

pub(super) type Pairs = Vec<(Rc<str>, Value)>;

#[derive(Default)]
pub(super) struct Value {
    pub data: Data,
    /// The slots of an S4 object are among them.
    pub attributes: Pairs,
}

#[derive(Default)]
pub(super) enum Data {
    /// `NULL`, an S4 object with nothing but slots, or anything that was stepped over.
    #[default]
    Nothing,
    /// Logical, whole or real numbers. `NA` is NaN.
    Numbers(Vec<f64>),
    /// `NA` is empty.
    Texts(Vec<String>),
    List(Vec<Value>),
    /// A pairlist, such as the objects of a workspace.
    Pairs(Pairs),
    Symbol(Rc<str>),
}

impl From<Data> for Value {
    fn from(data: Data) -> Self {
        Self {
            data,
            attributes: vec![],
        }
    }
}

impl Value {
    pub fn attribute(&self, name: &str) -> Option<&Self> {
        let (_, value) = self.attributes.iter().find(|(key, _)| **key == *name)?;
        Some(value)
    }

    pub fn numbers(&self) -> &[f64] {
        match &self.data {
            Data::Numbers(numbers) => numbers,
            _ => &[],
        }
    }

    pub fn texts(&self) -> &[String] {
        match &self.data {
            Data::Texts(texts) => texts,
            _ => &[],
        }
    }

    pub fn items(&self) -> &[Self] {
        match &self.data {
            Data::List(items) => items,
            _ => &[],
        }
    }

    /// Its first number, unless that is missing.
    pub fn number(&self) -> Option<f64> {
        self.numbers().first().copied().filter(|x| x.is_finite())
    }

    /// The texts of an attribute.
    pub fn texts_of(&self, attribute: &str) -> &[String] {
        self.attribute(attribute).map_or(&[], Self::texts)
    }

    pub fn is_a(&self, class: &str) -> bool {
        self.texts_of("class").iter().any(|own| own == class)
    }

    /// The members of a list, each with its name, which may be empty.
    pub fn members(&self) -> Vec<(&str, &Self)> {
        if let Data::Pairs(pairs) = &self.data {
            return pairs.iter().map(|(name, value)| (&**name, value)).collect();
        }
        let names = self.texts_of("names").iter().map(String::as_str);
        names
            .chain(std::iter::repeat(""))
            .zip(self.items())
            .collect()
    }

    /// The member of a list that `$` gives. A path such as `conf$minAge` goes through several.
    pub fn get(&self, path: &str) -> Option<&Self> {
        let mut value = self;
        for name in path.split('$') {
            let index = value.texts_of("names").iter().position(|own| own == name)?;
            value = value.items().get(index)?;
        }
        Some(value)
    }

    /// The numbers of the member at a path.
    pub fn numbers_at(&self, path: &str) -> &[f64] {
        self.get(path).map_or(&[], Self::numbers)
    }

    /// The first number of the member at a path.
    pub fn number_at(&self, path: &str) -> Option<f64> {
        self.get(path)?.number()
    }

    /// The extent of each dimension of an array.
    pub fn extents(&self) -> Vec<usize> {
        let extents = self.attribute("dim").map_or(&[][..], Self::numbers);
        extents.iter().map(|&extent| extent as usize).collect()
    }

    /// The labels along one dimension of an array.
    pub fn labels(&self, dimension: usize) -> &[String] {
        let labels = self.attribute("dimnames").map_or(&[][..], Self::items);
        labels.get(dimension).map_or(&[], Self::texts)
    }
}

/// The age or year that a number is, if it can be one.
pub(super) fn whole(number: f64) -> Option<i32> {
    const GREATEST: f64 = 9_999.0;
    let is_whole = number.fract() == 0.0 && (0.0..=GREATEST).contains(&number);
    is_whole.then_some(number as i32)
}

/// The product of some extents. One that overflows is more than any vector holds.
pub(super) fn cells(extents: &[usize]) -> usize {
    extents
        .iter()
        .fold(1, |cells, &extent| cells.saturating_mul(extent))
}
