### Reading assessment files, and the review of what was read. $role is one of the role messages,
### and $table a table's name.

## What a table is used as

role_numbers = numbers at age
role_fishing_mortality = fishing mortality or selectivity
role_natural_mortality = natural mortality
role_maturity = maturity
role_stock_weight = stock weight
role_catch_weight = catch weight
role_f_before_spawning = share of F before spawning
role_m_before_spawning = share of M before spawning
role_ssb = the assessment's own SSB
role_catch = total catch
role_landings_weight = landings weight
role_discard_weight = discard weight
role_catch_numbers = catch in numbers
role_landed_numbers = landings in numbers
role_discarded_numbers = discards in numbers
role_landed_share = share of the catch that is landed
role_landings = total landings
role_recruits = recruits
curve_own = The file's own

## Names of tables and of cells

import_part_of_file = { $file }: { $part }
import_plus_discards = { $part } plus discards
import_typed_values = typed values
cell_only = the value
cell_age = age { $age }
cell_age_in_year = age { $age } in { $year }
# Leeway must be able to read these back: they are the names in crates/import/src/names.rs.
import_template_headers =
    Age,Numbers,Natural mortality,Maturity,Stock weight,Catch weight,Selectivity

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
    Our spawning biomass differs from the assessment's own by up to { $gap }, in { $year }. Check
    the units, the tables, and the mortality before spawning.
import_curve_loose =
    Recruits keep rising with the spawning stock over all the data, so they do not show where this
    curve levels off.

## Assumptions. $why is one of the why messages.

import_table_note = { $table }: { $note }
why_chosen = as chosen
why_stated = as the files say
why_custom = the custom
why_some_above = a guess, since some are above { $limit }
why_none_above = a guess, since none is above { $limit }
why_fully_fished = a guess: those with at least half the greatest F
unit_kilograms = kilograms
unit_grams = grams
unit_fish = fish
unit_thousands = thousands
unit_millions = millions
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
note_catch_weights_converted =
    Catch weights are about a thousand times off the stock weights, and were converted to match.
note_share_not_given =
    The { $role } is not given, and is taken to be 0. If spawning is later in the year, SSB is
    overstated.
note_share_varies = The { $role } varies; the scenario has one value, that of the oldest age.
note_spawning_output =
    Spawning output is not in tonnes, so the stock weights, and the total stock, are in its units
    too. The catch is in tonnes.
note_first_age =
    { $slower ->
        [true] The first age is { $first }. Curves are fitted with a lag of { $first } years, but in
            the model recruits enter the first age one year after spawning. Equilibria are the same;
            the way to them is a little slower.
       *[false] The first age is { $first }. Curves are fitted with a lag of { $first } years, but
            in the model recruits enter the first age one year after spawning. Equilibria are the
            same; the way to them is a little quicker.
    }
note_ssb_agrees = Our spawning biomass is within { $gap } of the assessment's own in every year.
note_percentages = Maturity in { $table } runs up to { $greatest }, and was taken as percentages.
note_last_year_unfished =
    Fishing mortality is all zero in { $year }, the last year, which is left out of the selectivity.
note_older_ages =
    { $table } goes up to age { $own }, but the stock's ages end at { $oldest }: its older ages are
    left out.
note_filled =
    { $role } is missing at ages { $ages }: the nearest year's value, or else the next younger
    age's, was used.
note_filled_in_years =
    { $role } is missing at ages { $ages } in { $years }: the nearest year's value, or else the next
    younger age's, was used.
note_landings_and_discards = Fishing mortality is the sum of that of landings and that of discards.
note_curve_own = Recruitment is Beverton-Holt with the file's own steepness and unfished recruits.
note_curve_constant =
    Recruitment is constant, at the geometric mean of { $years }. It does not fall with the stock,
    which is optimistic.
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
