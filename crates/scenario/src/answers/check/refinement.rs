//! Solving again, more finely, within a budget.

use crate::answers::context::Context;

/// The work after which one refinement is given up: about ten seconds.
const BUDGET: u64 = 1_500_000_000;

/// The result of `work`, unless it passes the budget. Either outcome is remembered, so a refinement
/// that was given up is not tried again at every drag.
pub(super) fn refine<T: Clone + 'static>(
    key: String,
    work: impl Future<Output = T>,
    context: &Context,
) -> impl Future<Output = Option<T>> {
    let remembered = context.remember(key, context.pace.within(BUDGET, work));
    async move { Option::clone(&*remembered.await) }
}
