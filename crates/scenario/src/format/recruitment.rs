//! The keys of a recruitment curve.

use leeway_catalogue::say;
use leeway_core::age::Recruitment as Curve;
use serde::{Deserialize, Serialize};

use super::tagged::tagged;

tagged! {
    /// Recruits as a function of the spawning biomass B.
    Recruitment, RecruitmentKind {
        /// The same every year.
        "constant" => Constant(Constant),
        /// `slope × B`.
        "linear" => Linear(Linear),
        /// `B / (alpha + beta × B)`.
        "beverton-holt" => BevertonHolt(BevertonHolt),
        /// `alpha × B × exp(−beta × B)`.
        "ricker" => Ricker(Ricker),
        /// `slope × min(B, breakpoint)`.
        "hockey-stick" => HockeyStick(HockeyStick),
    }
}

macro_rules! curves {
    ($($name:ident { $($field:ident),* })*) => {
        $(
            #[doc = concat!("The parameters of [`Recruitment::", stringify!($name), "`].")]
            #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
            #[serde(deny_unknown_fields)]
            pub struct $name {
                $(
                    #[doc = concat!("`", stringify!($field), "` in the formula.")]
                    pub $field: f64,
                )*
            }
        )*

        impl Recruitment {
            /// The curve, for computing with.
            pub fn curve(&self) -> Curve {
                match *self {
                    $(Self::$name($name { $($field),* }) => Curve::$name { $($field),* },)*
                }
            }

            /// The format's form of a curve, if it has one.
            pub fn from_curve(curve: Curve) -> Option<Self> {
                match curve {
                    $(Curve::$name { $($field),* } => Some(Self::$name($name { $($field),* })),)*
                    // The solvers' own curves, such as the levelled Ricker, have no keys.
                    _ => None,
                }
            }

            /// Each parameter, with its key.
            pub fn parameters_mut(&mut self) -> Vec<(&'static str, &mut f64)> {
                match self {
                    $(Self::$name($name { $($field),* }) => {
                        vec![$((stringify!($field), $field)),*]
                    })*
                }
            }
        }
    };
}

curves! {
    Constant { recruits }
    Linear { slope }
    BevertonHolt { alpha, beta }
    Ricker { alpha, beta }
    HockeyStick { slope, breakpoint }
}

impl RecruitmentKind {
    /// Every kind, in the order of the page's menu.
    pub const ALL: [Self; 5] = [
        Self::BevertonHolt,
        Self::Ricker,
        Self::HockeyStick,
        Self::Constant,
        Self::Linear,
    ];

    /// What it is called.
    pub fn name(self) -> String {
        match self {
            Self::Constant => say!(curve_constant),
            Self::Linear => say!(curve_linear),
            Self::BevertonHolt => say!(curve_beverton_holt),
            Self::Ricker => say!(curve_ricker),
            Self::HockeyStick => say!(curve_hockey_stick),
        }
    }

    /// Its formula, for recruits R and spawning biomass B.
    pub fn formula(self) -> String {
        match self {
            Self::Constant => say!(curve_constant_formula),
            Self::Linear => say!(curve_linear_formula),
            Self::BevertonHolt => say!(curve_beverton_holt_formula),
            Self::Ricker => say!(curve_ricker_formula),
            Self::HockeyStick => say!(curve_hockey_stick_formula),
        }
    }
}
