//! What became of the tables that a scenario gives to resample.

#[derive(Clone, Copy, Default)]
pub struct Resampled {
    pub curves: TableUse,
    pub biology: TableUse,
    pub selectivity: TableUse,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum TableUse {
    /// There is none, or it is switched off.
    #[default]
    Absent,
    Used,
    /// It is used, and a value of the model lies outside all its years, as after an edit.
    OverridesEdit,
    /// It does not fit the model, or has too few pairs, and is left out.
    Unfit,
}

impl TableUse {
    pub fn is_used(self) -> bool {
        matches!(self, Self::Used | Self::OverridesEdit)
    }
}

impl Resampled {
    pub fn is_any_used(self) -> bool {
        self.curves.is_used() || self.biology.is_used() || self.selectivity.is_used()
    }
}
