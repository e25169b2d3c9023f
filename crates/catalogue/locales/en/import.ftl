### Reading assessment files, and the review of what was read. $role is one of the role messages,
### and $table a table's name.

## Names of tables and of cells

import_part_of_file = { $file }: { $part }
import_plus_discards = { $part } plus discards
import_typed_values = typed values
cell_only = the value
cell_age = age { $age }
cell_age_in_year = age { $age } in { $year }

## Limits. Each follows a file's name.

limit_file_bytes = is larger than the limit of { $megabytes } MB for one file, unpacked
limit_total_bytes = takes the files past the limit of { $megabytes } MB in all, unpacked
limit_files = is past the limit of { $most } files
limit_tables = is past the limit of { $most } tables
limit_nesting = is in more than the limit of { $most } archives within archives

## Why a file, a sheet or a table is not used. $why is one of the unused or read messages.

import_unused = { $name }: { $why }
import_no_table = No table of an assessment was found.
import_reason = { $name }: { $why }.
unused_no_numbers = it holds no numbers
unused_other_taken = another table was taken as { $role }
unused_not_needed = it was not recognised as a quantity that Leeway needs

## Why a file cannot be read. $cause is a library's own message, in English.

import_unreadable = { $name } could not be read: { $fault }.

## What stops a scenario from being made

import_lacks = The files lack: { $roles }.
import_choose_stock = The files hold several stocks. Choose one of: { $names }.
import_nothing_at_age = None of the tables was recognised as data at age: say which is which.
import_age_gap = { $table } has no values at age { $age }.
import_age_empty = { $table } has no value at age { $age }: fill it in, or remove that age.
import_no_value = There is no { $role } for age { $age }.
import_negative = In { $table }, { $cell } is { $value }, but { $role } cannot be negative.
import_above_one = In { $table }, { $role } is { $value }, but it cannot be above 1.
import_typed_fault = { $role }: { $fault }.
import_typed_count =
    { $found } numbers were typed: give one, or one for each of the { $expected } ages
import_list_outside =
    { $what ->
        [biology] The years for biology must be among { $allowed }.
        [selectivity] The years for selectivity must be among { $allowed }.
        [starts] The years of the starts must be among { $allowed }.
        [lag] The years from spawning to recruits must be among { $allowed }.
       *[fbar] The ages of mean fishing mortality must be among { $allowed }.
    }
import_never_fished =
    Fishing mortality is zero throughout, so it shows no selectivity: type one in its place.
import_fbar_unfished = There is no fishing at the ages of mean fishing mortality: choose others.
import_no_complete_year = No year has numbers at every age.
import_no_recruits = The first age has no fish in any year, so there is no recruitment.
import_invalid_model = The files do not make a valid model. { $fault }

## Warnings

import_type_code =
    { $table } was taken as { $role } by its type code alone, which is unreliable: please check.
import_ssb_differs =
    Our spawning biomass differs from the assessment's own by up to { $gap }, in { $year }.
import_curve_loose =
    Recruits keep rising with the spawning stock over the data, so they do not show where this curve
    levels off. Its unfished stock and MSY may be far too large.

## Assumptions. $why is one of the why messages.

import_table_note = { $table }: { $note }
why_chosen = as chosen
why_stated = as the files say
why_custom = the custom
why_some_above = a guess, since some are above { $limit }
why_none_above = a guess, since none is above { $limit }
why_fully_fished = a guess: those with at least half the greatest F
unit_fish = fish
note_units =
    Weights are taken to be in { $weights } ({ $why_weights }) and numbers in { $numbers }
    ({ $why_numbers }).
note_effort = Effort is the mean fishing mortality at ages { $ages } ({ $why }).
note_biology_years =
    Weights, maturity and natural mortality are averaged over { $years }, and then held fixed.
note_selectivity_years = Selectivity is averaged over { $years }, and then held fixed.
note_plus_group_stated = Age { $age } is a plus group, as the files say.
note_plus_group_assumed = Age { $age } is taken to be a plus group; the files do not say.
note_no_plus_group = Fish die after age { $age }: there is no plus group.
note_no_catch_weights = There are no catch weights, so the stock weights are used for the catch.
note_share_not_given =
    The { $role } is not given, and is taken to be 0. If spawning is later in the year, SSB is
    overstated.
note_share_varies = The { $role } varies; the scenario has one value, that of the oldest age.
note_spawning_output =
    Spawning output is not in tonnes, so the stock weights, and the total stock, are in its units
    too. The catch is in tonnes.
note_ssb_agrees = Our spawning biomass is within { $gap } of the assessment's own in every year.
note_percentages = Maturity in { $table } runs up to { $greatest }, and was taken as percentages.
note_last_year_unfished =
    Fishing mortality is all zero in { $year }, the last year, which is left out of the selectivity.
note_older_ages =
    { $table } goes up to age { $own }, but the stock's ages end at { $oldest }: its older ages are
    left out.
note_filled = { $role } is missing at ages { $ages }: { $how }.
note_filled_in_years = { $role } is missing at ages { $ages } in { $years }: { $how }.
note_landings_and_discards = Fishing mortality is the sum of that of landings and that of discards.
note_curve_own = Recruitment follows the assessment's own curve.
note_curve_constant = Recruitment is constant, at the geometric mean of { $years }.
note_curve_fitted =
    Recruitment is a { $curve } curve, the median through { $years } years with lognormal error.

## The scenario that is made

import_title = Imported from { $file }
import_stock_name = the stock
import_females = females
import_males = males
import_start_now = now
unit_output = output units
import_observed_source =
    { $given ->
        [true] Spawning stock from the assessment's estimates at age; catches as the files give
            them.
       *[false] Spawning stock from the assessment's estimates at age; catches implied by its
            numbers and fishing mortality.
    }
import_warning_in_notes = Warning: { $warning }
# $origin is the message import_title.
import_origin_in_notes = { $origin }.

## Choosing among stocks, and the target

import_no_such_stock = The files hold no stock called “{ $name }”. Choose one of: { $names }.
import_no_named_stocks =
    The files hold one stock, which has no name, so “{ $name }” cannot be chosen.
import_level_fault =
    { $what ->
        [blim] Blim: { $fault }.
       *[catch] The catch target: { $fault }.
    }
note_target_known =
    { $name ->
        [ssb] Blim is { $level } ({ $why }).
       *[yield] The catch target is { $level } ({ $why }).
    }
note_target_made_up =
    { $name ->
        [ssb] No limit for the spawning stock was given, so { $level } is made up, as a place to
            start.
       *[yield] No catch target was given, so { $level } is made up, as a place to start.
    }

## Years and gaps. $how is one of the filled messages.

import_years_of_benchmarks = The assessment's benchmark years
import_years_recent = The last { $count } years
note_benchmark_years =
    The years of biology and selectivity are those of the assessment's own benchmarks.
import_other_years =
    { $table } is of { $years }, but the numbers at age are of { $numbers }. Its nearest year was
    used: check that it belongs to this assessment.
note_years_dropped = Left out, since numbers are missing at some ages: { $years }.
filled_nearest = the nearest year's value, or else the next younger age's, was used
filled_older = the next older age's value was used
filled_from = the { $role } was used in its place
filled_zero = 0 was used

## Units and discards

why_totals = by the assessment's own totals
why_against_label = against their label
import_weights_mislabelled =
    { $grams ->
        [true] The weights are labelled as grams, but the heaviest is { $heaviest }, so they were
            taken as kilograms: please check.
       *[false] The weights are labelled as kilograms, but the heaviest is { $heaviest }, so they
            were taken as grams: please check.
    }
import_numbers_inferred =
    The numbers have no unit. They were taken to be in { $numbers }, since the assessment's own
    totals are then in tonnes: please check.
note_weights_converted =
    The weights in { $table } are about a thousand times off the stock weights, and were converted
    to match.
note_catch_weights_combined =
    Catch weights are the mean of those of landings and of discards, each counted by its share of
    the catch.
import_landings_weights_only =
    There are no weights for the whole catch, so landings weights stand for it. If small fish are
    discarded, the catch and MSY are overstated: add the discards' numbers and weights.
note_catch_is_dead_catch =
    “Catch” is the dead catch: landings and discards together. Landings are kept apart, as an
    indicator of their own.
note_catch_is_all_landed =
    “Catch” is all that fishing kills. The files set no discards apart from it.

## Recruitment. $curve is a curve's name, and $bend a spawning stock with its unit.

why_first_age = as that age implies
why_age_zero_spawns = since fish of age 0 spawn, and cannot be their own parents
why_from_residuals = from the year classes
note_recruit_lag =
    The first age is { $first }. The lag from spawning to recruits, in years, is { $lag }
    ({ $why }).
note_on_their_way =
    { $predicted ->
        [true] The year classes on their way at a start are the assessment's own where it has
            counted them, and otherwise the curve's for their spawners. In random futures they vary
            as other recruits do.
       *[false] The year classes on their way at a start are the assessment's own. In random futures
            they vary as other recruits do.
    }
note_curve_through_mean = Recruitment is a hockey stick, level at the geometric mean of { $years }.
note_steepness = The curve's steepness is { $steepness }.
note_variability =
    Recruits vary about the curve with σ = { $sigma } ({ $why_sigma }) and an autocorrelation of
    { $rho } ({ $why_rho }).
note_no_variability = The files do not show how much recruits vary from year to year.
import_no_such_curve =
    { $own ->
        [true] The files state no recruitment curve that Leeway can use: choose another.
       *[false] There are too few years to fit that recruitment curve: choose another.
    }
import_own_curve_unknown =
    The assessment's own recruitment ({ $name }) is not a curve that Leeway has, so it was replaced
    by: { $curve }.
import_own_curve_replaced =
    The assessment's own recruitment curve was not used. It was replaced by: { $curve }.
import_cautious_for_top =
    The data do not show where recruits level off as the stock grows. A cautious curve was taken,
    which stays within them: a hockey stick that is level from { $bend }.
import_cautious_for_slope =
    The data do not show how recruits fall as the stock shrinks. A cautious curve was taken, which
    stays within them: a hockey stick that falls below { $bend }.
import_cautious_for_few_years =
    The data are too few to fit a recruitment curve. A cautious one was taken: a hockey stick that
    falls below the smallest spawning stock seen, { $bend }.
import_no_curve_lasts =
    With this biology, no curve that falls with the stock keeps it alive, even with no fishing.
    Check the years for biology.
import_curve_dies_out = Under this curve the stock dies out, even with no fishing.
import_curve_slope_loose =
    The data do not show how recruits fall as the stock shrinks, so this curve may let a small stock
    recover too easily.
import_curve_constant = Recruits are constant: they do not fall with the stock, which is optimistic.
import_curve_steep =
    The steepness is { $steepness }, and can be at most 1: recruits hardly fall until the stock is
    all but gone, which is optimistic.

## Our figures beside the assessment's. $label is one of the compared messages.

compared_ssb = Spawning stock in { $year }
compared_worst_ssb = Spawning stock in { $year }, the widest gap
compared_catch =
    { $landings ->
        [true] Mean landings in { $years }
       *[false] Mean catch in { $years }
    }
compared_unfished = Unfished spawning stock
compared_msy = MSY
compared_msy_landings = Landings at MSY
compared_msy_ssb = Spawning stock at MSY
compared_unfished_with_seen = Unfished spawning stock, beside the largest seen
compared_msy_with_seen = MSY, beside the largest catch seen
import_figures_compared =
    { $label }: { $ours } here, and { $theirs } in the assessment, a gap of { $gap }.
import_beyond_seen =
    { $msy ->
        [true] MSY comes out at { $ours }, which is { $times } times the largest catch seen. The
            model holds growth and natural mortality fixed, and the data say nothing of a stock so
            large.
       *[false] The unfished spawning stock comes out at { $ours }, which is { $times } times the
            largest seen. The model holds growth and natural mortality fixed, and the data say
            nothing of a stock so large.
    }
cause_units =
    That is about a power of 1,000, so the likely cause is a unit: check those of the weights and
    numbers.
cause_females_only =
    Ours is twice theirs, so the assessment probably counts females only: if so, halve the maturity.
cause_both_sexes =
    Ours is half of theirs, so the assessment probably counts both sexes, and the tables one.
cause_spawning_time =
    The likely cause is the time of spawning: the gap closes if the shares of F and of M before
    spawning are both { $share }.
cause_few_years =
    Most years agree, so the likely cause is a value that is missing or wrong in that year, or that
    it is a forecast.
cause_collapsed = The likely cause is that seasons, areas or morphs were merged into one.
cause_no_spawning_time = The likely cause is mortality before spawning, which the files do not give.
cause_other_tables =
    The likely cause is that the assessment used other weights or maturity: check which table was
    taken as what.
cause_landings_only =
    The likely cause is discards: the files' total is of landings, and ours is of all that fishing
    kills.
cause_no_catch_weights = The likely cause is that stock weights stand in for catch weights.
cause_catch_is_estimated =
    The likely cause is that the assessment does not fit the reported catches exactly, or that its F
    includes removals that they leave out.
cause_other_curve = The likely cause is that the recruitment curve is not the assessment's own.
cause_other_years =
    The likely cause is that the years of biology or selectivity are not those of the assessment's
    benchmarks.
cause_fleets =
    The likely cause is that the assessment's benchmark has another mix of fleets, selectivity or
    biology than these years.
cause_biology_changed =
    The likely cause is that growth, maturity or natural mortality change over the years, and the
    assessment's figure is of other years.
cause_totals_disagree =
    The likely cause is that total itself: the files' own catch at age agrees with ours.

## Data that do not fit together

import_rival_table =
    Two tables could be the { $role }, and they differ. { $used } was used, and not { $other }. If
    they are parts of one whole, such as fleets, add them up first.
import_other_ages =
    { $table } has ages { $ages }, but the numbers have ages { $numbers }. Its oldest age stands in
    for the older ones: check its headings.
import_odd_value =
    In { $table }, { $cell } is { $value }, where { $usual } is usual. It was used as it is: please
    check.
import_stock_is_tiny =
    The spawning stock is never above { $largest } t, and the numbers have no unit. Check whether
    they are in millions.
import_blim_unlikely =
    Blim, at { $level }, is far from every spawning stock that was seen. Check its unit.
import_above_unfished =
    The spawning stock was seen at { $largest }, but with this curve and biology it settles at
    { $unfished } even with no fishing. They may not describe the years that matter.
note_years_of_zeros = { $table } is zero at every age in { $years }, which was taken as missing.
note_recruits_from_curve = The files have no recruits in { $year }, so that start has the curve's.
note_forecast_from =
    There are no catches from { $year } on, so those years are taken for a forecast, and are left
    out of the means and the curve.

## What random futures draw from

note_curves_resampled =
    Each random future has a curve of its own, fitted to a resample of the year classes. The kinds
    tried are: { $curves }.
note_years_drawn =
    { $key ->
        [biology] Each year of a random future draws its biology from { $years }.
       *[selectivity] Each year of a random future draws its selectivity from { $years }.
    }
