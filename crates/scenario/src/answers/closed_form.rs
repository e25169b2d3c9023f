//! The closed form, where a model is one of two harvested species.

use leeway_core::Pace;
use leeway_core::kernel::Harvest;
use leeway_core::plane::{Grid, outline_of};

use super::setting::Setting;
use crate::report::{ClosedForm, Region};
use crate::text::rounded_down;

/// The grid only draws the formulas, so it need not be fine.
pub(super) const CELLS: usize = 192;

pub(super) async fn find(setting: &Setting<'_>, cells: usize, pace: &Pace) -> Option<ClosedForm> {
    let Setting {
        scenario,
        model,
        problem,
        ..
    } = setting;
    let mut harvest =
        Harvest::recognise(problem, setting.sets.nominal).filter(|_| problem.horizon != Some(0))?;
    let (condition_holds, largest_catches) = (harvest.condition_holds(), harvest.largest_catches());
    let [first, second] = [0, 1].map(|species| {
        let catch = scenario.quantity(&model.indicators[harvest.catches()[species]].name);
        format!(
            "{} of {}",
            catch.with_unit(&rounded_down(largest_catches[species], 4)),
            catch.label
        )
    });
    let (mut kernel, mut controls) = (None, None);
    if condition_holds {
        let outline = outline_of(
            Grid::new(&problem.grid().window(), cells),
            |state| harvest.kernel_margin(state),
            pace,
        )
        .await;
        kernel = Some(Region::new("Formula, no disturbance", &outline));
        if let Some(&[y, z]) = scenario.chosen_start().map(|start| start.state.as_slice()) {
            let margin = |control| {
                if problem.system.holds(&[y, z]) {
                    harvest.control_margin([y, z], control)
                } else {
                    -1.0
                }
            };
            controls = Some(Region::new(
                "Formula, no disturbance",
                &outline_of(Grid::new(&[[0.0, 1.0]; 2], cells), margin, pace).await,
            ));
        }
    }
    let outcome = if condition_holds {
        "The thresholds are within that, so the formulas give the kernel and the viable controls exactly"
    } else {
        "The thresholds ask for more, so the formulas do not apply"
    };
    let explanation = format!(
        "With no disturbance, the two species at their floors have a surplus of {first} and {second}: the largest catches \
         covered by equation 9 of Regnier and De Lara (2014). {outcome}."
    );
    Some(ClosedForm {
        condition_holds,
        largest_catches,
        kernel,
        controls,
        explanation,
    })
}
