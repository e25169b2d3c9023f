### Numbers, lists, units and time, which the other messages are filled in with.

### In every file, a line break inside a message is shown as a space.

## The language

# This language's name in itself, for the menu of languages.
language_name = English
language_menu = Language
# $tag is what the link asked for, and $languages a list of names.
language_unknown = Leeway has no language called “{ $tag }”. It has { $languages }.
# Shown only in a translation.
language_machine_made =
    This translation was made by a machine, and no specialist has reviewed it. To correct it, see
    docs/languages.md in Leeway's source.

## Numbers

number_decimal_mark = .
number_group_separator = ,
number_percent = { $number }%
number_unlimited = unlimited
# In place of a number that could not be computed.
number_undefined = undefined

## Lists

# $others is all but the last item, joined by list_comma.
# $sound is i if the last item starts with that sound, which changes the Spanish “y” to “e”.
list_and =
    { $sound ->
       *[other] { $others } and { $last }
    }
list_comma = ,{" "}
list_semicolon = ;{" "}
# Between whole clauses.
list_clauses = , and{" "}

## Units. A scenario's unit is shown as its author wrote it, unless it has a variant here.

unit_amount =
    { $unit ->
        [thousands] { $number } thousand
        [millions] { $number } million
        [boats] { unit_boats }
       *[other] { $number } { $unit }
    }
unit_boats =
    { $number ->
        [one] { $number } boat
       *[other] { $number } boats
    }
unit_name =
    { $unit ->
        [thousands] thousands
        [millions] millions
        [boats] boats
       *[other] { $unit }
    }
unit_heading = { $name } ({ $unit })

## Time. $name and $names are an author's own unit, in the singular and the plural.

clock_years =
    { $count ->
        [one] { $count } year
       *[other] { $count } years
    }
clock_steps =
    { $count ->
        [one] { $count } step
       *[other] { $count } steps
    }
clock_time_units =
    { $count ->
        [one] { $count } time unit
       *[other] { $count } time units
    }
clock_own_units =
    { $count ->
        [one] { $count } { $name }
       *[other] { $count } { $names }
    }
clock_duration =
    { $unit ->
        [year] { clock_years }
        [step] { clock_steps }
        [time-unit] { clock_time_units }
       *[other] { clock_own_units }
    }
clock_units =
    { $unit ->
        [year] years
        [step] steps
        [time-unit] time units
       *[other] { $names }
    }
# As in “3,000 t a year”.
clock_per_unit =
    { $unit ->
        [year] a year
        [step] per step
        [time-unit] per time unit
       *[other] per { $name }
    }
# How an author's own unit is made plural: pairs of SINGULAR>PLURAL endings, of which the first that
# fits is used.
clock_plural_endings = s>s ay>ays y>ies >s
# In a unit such as “unit of time”, the plural goes before this word.
clock_plural_before = of

## Quantities of an age-structured model, as they stand inside a sentence

quantity_ssb = spawning stock
quantity_yield = catch
quantity_biomass = total stock
quantity_cpue = catch per unit of effort
quantity_profit = profit
quantity_fbar = fishing mortality
quantity_effort = effort
quantity_weight = weight
quantity_numbers = numbers
quantity_of_stock = { $quantity } of { $stock }
# A state's value after one more step.
quantity_next = next { $state }

## Recruitment curves

curve_constant = Constant
curve_constant_formula = R = recruits
curve_linear = Linear
curve_linear_formula = R = slope × B
curve_beverton_holt = Beverton-Holt
curve_beverton_holt_formula = R = B / (α + βB)
curve_ricker = Ricker
curve_ricker_formula = R = αB·exp(−βB)
curve_hockey_stick = Hockey stick
curve_hockey_stick_formula = R = slope × min(B, breakpoint)

## Sets of disturbances to compare with

disturbances_none = No disturbance
disturbances_larger = { $share } larger
disturbances_whole_box = Whole box

## The catch of a model with discards

# All the fish that fishing kills: landings and dead discards.
quantity_dead_catch = dead catch
quantity_landings = landed catch
# The heading of a row of recruits that are spawned but have not yet reached the first age.
class_arriving =
    { $years ->
        [one] Recruits due in { $years } year
       *[other] Recruits due in { $years } years
    }
