### The page's view of each question: its tab, controls, tables and notes on method.

## Tabs: the question in plain words, and under it the technical term

tab_list = Questions
# In place of the term, on a tab that cannot be opened. Pressing it tells why.
tab_needs_a_step = Needs one more step
tab_does_not_apply = Does not apply: why?
tab_frontier = What can we sustain?
tab_frontier_term = Sustainable thresholds
tab_kernel = Which states are safe?
tab_kernel_term = Viability kernel
tab_reference = What can never be sustained?
tab_reference_term = Reference points and ceilings
tab_advice = Is the usual advice safe?
tab_advice_term = The ICES rule
tab_recovery = How do we recover?
tab_recovery_term = Recovery plans
tab_probability = How likely is it?
tab_probability_term = Probability and risk
tab_crisis = How long is the way back?
tab_crisis_term = Time of crisis
tab_manage = Can you do it?
tab_manage_term = Manage it yourself

## Shared by several views. A message that ends in _lead opens a paragraph, in bold.

heading_target = Target
heading_start = Start
heading_stock = Stock
heading_thresholds = Thresholds
section_chart = Chart
section_settings = Solver settings
section_more_charts = More charts
method_lead = Method.
controls_start_hint = Click the chart, or drag the black point.
controls_grid = Cells along each axis
controls_seed = Seed
# The unit of time follows these two, in brackets.
controls_horizon = Horizon
controls_run_length = Length of the run
controls_random = Random
controls_worst = Worst case
controls_undisturbed = None
cell_yes = yes
cell_no = no
cell_undecided = undecided
cell_none = none
need_offer = Try a start that needs it
need_chosen = Your own start needs no recovery, so this tab shows another, which does.

## What can we sustain?

frontier_hint =
    Drag the black point on the chart. Anything in the shaded region can be held for ever.
frontier_as_share = Spawning stock as a share of the reference
frontier_reference = Reference
frontier_across = Across
frontier_up = Up
frontier_accuracy = Relative accuracy
frontier_why_exact = Why this is exact.
frontier_why_band = Why there is a band.
frontier_why_estimate = Why this is an estimate.
frontier_some_undecided = Some runs were undecided, so a curve may be a little low.

## Which states are safe?

# In the empty box of a horizon.
kernel_for_ever = for ever
# The unit of time follows, in brackets.
kernel_replay = Replay the shrinking
kernel_prove = Prove it
kernel_overlays = Compare with other disturbances
kernel_run = The run on the chart
policy_menu = Policy
policy_safest = Safest
policy_most = Most catch
policy_steady = Keep until it must change
policy_constant = Constant
policy_proved = Guaranteed by the proof
policy_most_of = Most of
areas_section = How large the safe set is
areas_set = Set (a grid estimate, unless proved)
areas_length = Length
areas_area = Area
areas_of_chart = Of the chart
areas_of_kernel = Of the kernel
areas_error = The kernel's estimated error
areas_at_least = Proved: at least
areas_at_most = Proved: at most
areas_closed_form = Closed form.

## The same, for an age-structured model

age_kernel_hint = Drag the black point to try other stocks.
age_kernel_back = Back to the start
age_kernel_by_age = Two single ages, not young against old
age_kernel_across = Age across
age_kernel_up = Age up
age_kernel_age = { $stock } { $age }
age_kernel_split = First old age (none is at maturity)
age_kernel_caution = Cautious kernel: share of the recruits
age_kernel_estimates_lead = The estimates.
age_kernel_estimates =
    The inner one holds the stocks that last under the least or the greatest effort. The outer one
    holds those that could meet the thresholds every year if fishing did no harm (De Lara, Gajardo
    and Ramírez, 2011). Each point of an outline is decided by proof, and the lines between them are
    drawn.
age_kernel_affine_lead = Affine constraints.
age_kernel_affine =
    With constant recruitment and no plus group, a stock can stay above the limit on spawning stock
    exactly when all of these hold:

## What can never be sustained?

points_hint =
    Drag the black point. Some stock can hold it if a steady stock lies above it and to its right.
points_spr = Share of spawners per recruit (SPR)
points_point = Reference point
points_effort = Effort
points_mean_f = Mean F
points_spawners_per_recruit = Spawners per recruit
points_catch_per_recruit = Catch per recruit
points_ceilings_lead = Ceilings.
points_ceilings =
    From any state, no more than { $most_ssb } of { $ssb } or { $most_catch } of { $catch } can last
    (De Lara, Gajardo and Ramírez, 2011; contraction constant { $contraction }). The ceiling on the
    catch is loose: MSY is the sharp one.
points_msy_at_limit = MSY is at a limit of effort.
points_unlisted = A reference point that is not listed does not exist for this stock.
points_observations_lead = Observations.

## Is the usual advice safe?

advice_limits = Limits
advice_hint =
    The usual advice is the greatest effort that leaves next year's spawning stock above Blim, with
    fishing mortality below Flim.
advice_blim = Blim
advice_blim_in = Blim, in { $unit }
advice_flim = Flim
advice_condition = Condition
advice_left_side = Left side
advice_right_side = Right side
advice_is_safe = The usual advice is safe
advice_unfished_ssb = Unfished spawning stock
advice_some_stock_lasts = Some stock can stay above the limit
advice_ssb = Spawning stock
advice_can_last = Can stay above the limit
advice_usual_effort = Usual effort
advice_viable_effort = Viable effort
advice_add_counterexample = Add the stock that the advice fails as a start
advice_notes_lead = Note.

## How do we recover?

plan_heading = Plan
plan_use_offer = Use { $changes }
# The unit of time follows, in brackets.
plan_allowed = Time allowed
plan_floor = Floor on the way
# In its empty box.
plan_floor_is_target = the target
plan_least_catch =
    { $unit ->
        [year] Least catch in any year
       *[step] Least catch in any step
    }
# The unit of time follows, in brackets.
plan_replay = Frontier after
plan_fewest = Fewest { $units }
plan_best_constant = Best constant catch
plan_its_shortfall = Its shortfall
plan_best_shortfall = Shortfall of the best schedule found
plan_none = no plan
plan_none_found = none found
plan_shortfall_lead = The shortfall.
plan_shortfall =
    It is the target catch less the catch, added up over the plan's time: the subsidy that would
    make it up.

## How likely is it?

probability_levels = Confidence levels (%)
probability_sigma = Variability of recruitment, σ
probability_worst = Worst recruitment, as a share
probability_method_equations =
    Disturbances are drawn afresh in each step: from a list by its probabilities, or evenly from a
    box. The map is the best that any policy can do, and the runs follow that policy.
probability_method_ages =
    Recruits are multiplied, as they arrive, by a lognormal factor. It has mean 1 and is drawn
    afresh each year, unless the scenario's uncertainty centres it on the median or ties it to the
    year before. The variability is the scenario's if it has one, and otherwise your assumption, as
    the worst case always is. The worst-case curve holds for ever; the others hold over the horizon,
    and their bands are the 95% sampling error. The risk is that of being below the threshold on the
    spawning stock.

## How long is the way back?

crisis_reading_lead = Reading the chart.
crisis_reading =
    It gives the least time for which a threshold must be broken before all can be kept for ever.
    Where it is blank, there is no way back. A state may never leave its range.

## Can you do it?

manage_your_move = Your move
manage_at_least = { $quantity } must be at least { $amount } each time.
manage_at_most = { $quantity } must be at most { $amount } each time.
manage_play = Play this move
manage_again = Start again
manage_reveal = Show the kernel before the end
manage_rules = Rules
manage_moves = Moves in the game
# The unit of time follows, in brackets.
manage_move_length = Length of a move

## A scenario's own variability, and its made-up thresholds

probability_rho = Correlation between years, ρ
certainty_proved_if_steady = Proved only for steady recruitment.
advice_no_blim =
    No Blim is given, so the test takes the threshold of { $level } as its limit. Type Blim to
    replace it.
