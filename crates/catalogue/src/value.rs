//! What can be put into a message.

/// A named value of a message.
///
/// `f64` is not one, since a measurement must be rounded, and often to its safe side, before it is
/// shown.
pub trait Value {
    /// How it is written. A selector takes the variant that has this as its key.
    fn text(&self) -> String;

    /// The number that decides between a singular and a plural, if it is a number.
    fn count(&self) -> Option<f64> {
        None
    }
}

impl<T: Value + ?Sized> Value for &T {
    fn text(&self) -> String {
        T::text(self)
    }

    fn count(&self) -> Option<f64> {
        T::count(self)
    }
}

macro_rules! written_as_they_are {
    ($($kind:ty)*) => {$(
        impl Value for $kind {
            fn text(&self) -> String {
                self.to_string()
            }
        }
    )*};
}

written_as_they_are!(str String char bool);

// Whole numbers have no separators, since many are years or line numbers.
macro_rules! whole_numbers {
    ($($kind:ty)*) => {$(
        impl Value for $kind {
            fn text(&self) -> String {
                self.to_string()
            }

            fn count(&self) -> Option<f64> {
                Some(*self as f64)
            }
        }
    )*};
}

whole_numbers!(usize u32 u64 i32);
