//! What a file states outside its tables.

#[derive(Clone, Debug, Default)]
pub(crate) struct Facts {
    pub fbar_ages: Option<[i32; 2]>,
    /// Beverton-Holt steepness, and unfished recruits of both sexes.
    pub steepness: Option<(f64, f64)>,
    /// The share of recruits that are female, in a two-sex model.
    pub female_share: Option<f64>,
    /// Whether weights are known to be in kilograms and numbers in thousands.
    pub units_are_known: bool,
    /// Whether spawning biomass is in other units than the catch, such as eggs.
    pub ssb_is_output: bool,
}
