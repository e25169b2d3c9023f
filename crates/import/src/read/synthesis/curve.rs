//! The report's own recruitment curve.

use leeway_catalogue::say;
use leeway_core::age::Recruitment;

use super::population::Population;
use super::sections::ReportText;
use crate::facts::OwnCurve;

/// Steepness is the share of the unfished recruits at this share of the unfished spawners.
pub(super) const STEEPNESS_DEPLETION: f64 = 0.2;

/// The unfished recruits, counted as the table of numbers counts them.
pub(super) struct Recruits {
    /// At the start of the assessment.
    virgin: f64,
    /// In the years of its benchmarks.
    pub unfished: f64,
}

impl Recruits {
    pub fn read(report: &ReportText, population: &Population) -> Option<Self> {
        let estimate = report.parameter(&["SR_LN(R0)", "SR_R0"]).map(libm::exp);
        let virgin = population
            .virgin_recruits(&population.morphs)
            .or(estimate)?;
        let stated = [["Recr_unfished"], ["Recr_Virgin"]].map(|label| report.quantity(&label));
        let unfished = match stated {
            [Some(unfished), Some(at_start)] => virgin * unfished / at_start,
            _ => virgin,
        };
        unfished.is_normal().then_some(Self { virgin, unfished })
    }
}

pub(super) fn own_curve(report: &ReportText, recruits: &Recruits) -> Option<OwnCurve> {
    // These come first, since some have a steepness too.
    if let Some(other) = other_curve(report, &["SR_surv", "SR_Shepherd", "SR_RkrPower"]) {
        return Some(other);
    }
    let r0 = recruits.unfished;
    let virgin_ssb = report.quantity(&["SSB_Virgin", "SPB_Virgin"]);
    if let Some(steepness) = report.parameter(&["SR_BH_steep", "SR_BH_flat_steep", "SR_steep"]) {
        // With this switch, the benchmarks keep the curve of the first year's biology.
        return Some(match virgin_ssb {
            Some(ssb)
                if report.is_switched_on("timevary_bio_4SRR")
                    && steepness > STEEPNESS_DEPLETION
                    && steepness <= 1.0 =>
            {
                let r0 = recruits.virgin;
                OwnCurve::Mean(Recruitment::from_steepness(steepness, r0, ssb / r0))
            }
            _ => OwnCurve::BevertonHolt { steepness, r0 },
        });
    }
    if let Some(beta) = report.parameter(&["SR_Ricker"]) {
        return Some(OwnCurve::Ricker { beta, r0 });
    }
    if report.parameter(&["SR_SCAA"]).is_some() {
        return Some(OwnCurve::Mean(Recruitment::Constant { recruits: r0 }));
    }
    if let Some(share) = report.parameter(&["SR_hockey_infl"])
        && share > 0.0
        && report.parameter(&["SR_hockey_min"]).unwrap_or(0.0) == 0.0
        && let Some(ssb) = report.quantity(&["SSB_unfished"]).or(virgin_ssb)
    {
        let breakpoint = share * ssb;
        let slope = r0 / breakpoint;
        return Some(OwnCurve::Mean(Recruitment::HockeyStick {
            slope,
            breakpoint,
        }));
    }

    Some(other_curve(report, &["SR_hockey"]).unwrap_or(called("")))
}

/// The first of these kinds that the report has a parameter of.
fn other_curve(report: &ReportText, kinds: &[&str]) -> Option<OwnCurve> {
    let kind = kinds
        .iter()
        .find(|kind| report.parameter(&[kind]).is_some())?;
    Some(called(kind))
}

fn called(kind: &str) -> OwnCurve {
    OwnCurve::Other(say!(synthesis_curve, kind = kind.to_ascii_lowercase()))
}
