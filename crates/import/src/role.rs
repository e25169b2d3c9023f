//! The quantities of an assessment.

use leeway_catalogue::{english, say};
use serde::{Deserialize, Serialize};

/// What a table is used as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it")]
pub enum Role {
    Numbers,
    FishingMortality,
    NaturalMortality,
    Maturity,
    StockWeight,
    CatchWeight,
    FBeforeSpawning,
    MBeforeSpawning,
    Ssb,
    Catch,
    LandingsWeight,
    DiscardWeight,
    CatchNumbers,
    LandedNumbers,
    DiscardedNumbers,
    LandedShare,
    Landings,
    /// The numbers at the first age in each year.
    Recruits,
}

impl Role {
    /// Every role.
    pub const EVERY: &[Self] = &[
        Self::Numbers,
        Self::FishingMortality,
        Self::NaturalMortality,
        Self::Maturity,
        Self::StockWeight,
        Self::CatchWeight,
        Self::FBeforeSpawning,
        Self::MBeforeSpawning,
        Self::Ssb,
        Self::Catch,
        Self::LandingsWeight,
        Self::DiscardWeight,
        Self::CatchNumbers,
        Self::LandedNumbers,
        Self::DiscardedNumbers,
        Self::LandedShare,
        Self::Landings,
        Self::Recruits,
    ];

    /// The first ten roles.
    #[deprecated = "use `EVERY`"]
    pub const ALL: [Self; 10] = [
        Self::Numbers,
        Self::FishingMortality,
        Self::NaturalMortality,
        Self::Maturity,
        Self::StockWeight,
        Self::CatchWeight,
        Self::FBeforeSpawning,
        Self::MBeforeSpawning,
        Self::Ssb,
        Self::Catch,
    ];

    /// What it is called in messages.
    pub fn name(self) -> String {
        match self {
            Self::Numbers => say!(role_numbers),
            Self::FishingMortality => say!(role_fishing_mortality),
            Self::NaturalMortality => say!(role_natural_mortality),
            Self::Maturity => say!(role_maturity),
            Self::StockWeight => say!(role_stock_weight),
            Self::CatchWeight => say!(role_catch_weight),
            Self::FBeforeSpawning => say!(role_f_before_spawning),
            Self::MBeforeSpawning => say!(role_m_before_spawning),
            Self::Ssb => say!(role_ssb),
            Self::Catch => say!(role_catch),
            Self::LandingsWeight => say!(role_landings_weight),
            Self::DiscardWeight => say!(role_discard_weight),
            Self::CatchNumbers => say!(role_catch_numbers),
            Self::LandedNumbers => say!(role_landed_numbers),
            Self::DiscardedNumbers => say!(role_discarded_numbers),
            Self::LandedShare => say!(role_landed_share),
            Self::Landings => say!(role_landings),
            Self::Recruits => say!(role_recruits),
        }
    }

    /// Its name in English, which `leeway inspect` prints as a key.
    pub fn words(self) -> &'static str {
        match self {
            Self::Numbers => english!(role_numbers),
            Self::FishingMortality => english!(role_fishing_mortality),
            Self::NaturalMortality => english!(role_natural_mortality),
            Self::Maturity => english!(role_maturity),
            Self::StockWeight => english!(role_stock_weight),
            Self::CatchWeight => english!(role_catch_weight),
            Self::FBeforeSpawning => english!(role_f_before_spawning),
            Self::MBeforeSpawning => english!(role_m_before_spawning),
            Self::Ssb => english!(role_ssb),
            Self::Catch => english!(role_catch),
            Self::LandingsWeight => english!(role_landings_weight),
            Self::DiscardWeight => english!(role_discard_weight),
            Self::CatchNumbers => english!(role_catch_numbers),
            Self::LandedNumbers => english!(role_landed_numbers),
            Self::DiscardedNumbers => english!(role_discarded_numbers),
            Self::LandedShare => english!(role_landed_share),
            Self::Landings => english!(role_landings),
            Self::Recruits => english!(role_recruits),
        }
    }

    /// Whether a scenario cannot be made without it.
    pub fn is_needed(self) -> bool {
        match self {
            Self::Numbers
            | Self::FishingMortality
            | Self::NaturalMortality
            | Self::Maturity
            | Self::StockWeight => true,
            Self::CatchWeight
            | Self::FBeforeSpawning
            | Self::MBeforeSpawning
            | Self::Ssb
            | Self::Catch
            | Self::LandingsWeight
            | Self::DiscardWeight
            | Self::CatchNumbers
            | Self::LandedNumbers
            | Self::DiscardedNumbers
            | Self::LandedShare
            | Self::Landings
            | Self::Recruits => false,
        }
    }

    /// Whether it has a value for each age, rather than one a year.
    pub fn is_by_age(self) -> bool {
        match self {
            Self::Numbers
            | Self::FishingMortality
            | Self::NaturalMortality
            | Self::Maturity
            | Self::StockWeight
            | Self::CatchWeight
            | Self::FBeforeSpawning
            | Self::MBeforeSpawning
            | Self::LandingsWeight
            | Self::DiscardWeight
            | Self::CatchNumbers
            | Self::LandedNumbers
            | Self::DiscardedNumbers
            | Self::LandedShare => true,
            Self::Ssb | Self::Catch | Self::Landings | Self::Recruits => false,
        }
    }

    pub(crate) fn is_weight(self) -> bool {
        matches!(
            self,
            Self::StockWeight | Self::CatchWeight | Self::LandingsWeight | Self::DiscardWeight
        )
    }
}
