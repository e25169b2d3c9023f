## The verdict. $year is a year, or options_advice_year. $low, $high and $catch have their units.

options_advice_year = the advice year
options_range =
    In { $year }, a catch from { $low } to { $high } (F up to { $fbar }) keeps the target within
    reach for ever.
options_range_with_gaps =
    In { $year }, catches of { $low } and of { $high } keep the target within reach for ever, but
    not all between them were shown to.
options_no_target =
    No threshold is set, so nothing but the effort limits the catch in { $year }, to { $high }.
options_at_limit = The greatest effort allowed takes no more.
options_none_viable =
    No catch in { $year } both meets the target and keeps it within reach for ever.
options_none_found =
    No catch in { $year } was found that keeps the target within reach for ever, but one was not
    ruled out.
options_closure = With the least fishing, it is within reach after { $duration }.
options_closure_never = No closure would bring it within reach.
options_badge_up_to = Up to { $catch }
options_badge_none = No viable catch
options_undecided_up_to =
    Greater catches are undecided up to { $catch }, and beyond that proved not viable.
options_undecided_above = Greater catches are undecided.
# $blim is false if the threshold was made up. $low and $high are the 95% interval of $share.
options_risk_of_largest =
    { $blim ->
        [true] At the top of that range, the risk of falling below Blim is { $share } ({ $low } to
            { $high }).
       *[false] At the top of that range, the risk of falling below the floor is { $share }
            ({ $low } to { $high }).
    }
options_no_interim = The options start from { $start }, with no interim year.
options_after_interim =
    From { $start }, the interim year takes { $catch } (F = { $fbar }) and leaves a { $quantity } of
    { $ssb }.
options_basis_monotone =
    More fishing never leaves more fish, so the viable catches form one range. Each end is proved by
    following the least effort from the stock that it leaves, with the start taken as exact and
    recruits as steady.
options_basis_domed =
    Recruitment is dome-shaped, so a yes rests on a rule whose run settles, and only some catches
    within the range were tried. A no is proved in a model whose recruitment never falls. Between
    the two, a catch is undecided; a lower target may settle it.

## Warnings, and the notes under the table

options_forecast_misfit =
    The inputs by year do not fit the model, so the model's own are used in every year. { $fault }
options_risk_too_low =
    The risks leave out the error in today's numbers, which is usually most of a short-term risk.
    Give the start a CV to include it.
options_note_viable =
    An option is viable if it meets every threshold in the advice year, and they can be held for
    ever after it. Recovery counts the further years of least fishing until they can. Both take the
    start as exact and recruits as steady.
options_note_last_catch =
    The change in catch is from { $catch }, and that in SSB from the advice year's.
options_note_agreed = Reference points that were typed are used as they are.
options_note_simulated_points =
    Computed values of Fmsy and its range come from simulations under the scenario's uncertainty,
    and have a sampling error. None is above Fp.05, the F with a long-term risk of 5%.
options_note_steady_points =
    Computed values of Fmsy and its range, which gives 95% of MSY, are those of steady recruitment,
    with no cap for risk.
options_note_trigger = The trigger is { $trigger }.
options_note_simulated_trigger =
    { $blim ->
        [true] The trigger is { $trigger }: the greater of 1.4 times Blim and the 5th percentile of
            SSB at Fmsy.
       *[false] The trigger is { $trigger }: the greater of 1.4 times the floor and the 5th
            percentile of SSB at Fmsy.
    }
options_note_steady_trigger =
    { $blim ->
        [true] The trigger is { $trigger }, which is 1.4 times Blim.
       *[false] The trigger is { $trigger }, which is 1.4 times the floor.
    }
options_note_ices_rule =
    The ICES advice rule takes Fmsy, and less in proportion when SSB is below the trigger.
options_note_no_limit = There is no threshold on the spawning stock, and so no risk to give.
options_note_no_risk =
    Nothing in this scenario is uncertain, so there is no risk to give. Give the start a CV to get
    one.
options_note_risk =
    { $several ->
        [true] The risk is the share of { $runs } runs in which taking the option's catch leaves
            some spawning stock below its threshold in the year after, with the 95% interval of its
            sampling error.
       *[false] The risk is the share of { $runs } runs in which taking the option's catch leaves
            the spawning stock below its threshold in the year after, with the 95% interval of its
            sampling error.
    }
options_note_risk_start =
    All the start's numbers share one error, with a CV of { $cv }; it takes the place of any advice
    error.
options_note_risk_advice =
    F varies by the scenario's advice error. The start's numbers are taken as exact, unless it is
    given a CV.
options_note_risk_recruits = New recruits vary as the scenario says.
options_note_risk_leaves_out =
    Errors in weights, maturity, selectivity and the recruitment curve are left out.
options_note_forecast_until =
    Up to { $last }, the start's inputs by year take the place of the model's, so editing those in
    the model changes only later years.
options_note_forecast_for =
    For { $duration }, the start's inputs by year take the place of the model's, so editing those in
    the model changes only later years.
options_note_forecast_ignored = The start's inputs by year are switched off.
options_note_spawning_time =
    Some fishing comes before spawning, so each next SSB assumes that the same F goes on for another
    year. Viability does not: it lets that year be fished less.
options_note_several_stocks =
    The catch is that of all stocks together, and F is that of the first that is fished.
options_import_note =
    Catch options use the files' own weights, maturity, mortality, selectivity and recruits for
    { $years }, where they are given.

## The names of rows

options_row_fbar = F = { $fbar }
options_row_catch = Catch = { $catch }
options_row_ssb = SSB = { $ssb }
options_row_own = Option { $number }
options_row_present = Present F
options_row_fmsy = Fmsy
options_row_fmsy_lower = Fmsy lower
options_row_fmsy_upper = Fmsy upper
options_row_ices_rule = ICES advice rule
options_row_own_rule = Your rule
options_row_blim =
    { $blim ->
        [true] SSB = Blim
       *[false] SSB = floor
    }
options_row_trigger = SSB = trigger

## The last column: can the target be held for ever afterwards?

options_outlook_viable = Yes: viable.
options_outlook_held = Yes.
options_outlook_never = No, and never again.
options_outlook_recovery = No: recovery takes { $duration }.
options_outlook_at_most =
    { $lost ->
        [true] No: recovery takes at most { $duration }.
       *[false] Undecided: recovery takes at most { $duration }.
    }
options_outlook_lost = No, and no recovery was found.
options_outlook_undecided = Undecided.
# Follows one of the above. $quantities are those whose thresholds are broken in the advice year.
options_outlook_broken = Misses that year: { $quantities }.

## Why a row has no answer. $more is whether it needs more effort than the greatest, or less than
## the least.

options_not_one_number = Give exactly one of F, the catch and the SSB.
options_invalid = Not valid. { $fault }
options_no_present_f = The present F is not known. Give an interim year.
options_no_point =
    None was found within the range of effort. Widen that range, or type an agreed value.
options_ssb_out_of_reach =
    { $more ->
        [true] Out of reach: even the greatest effort allowed leaves { $ssb }.
       *[false] Out of reach: even the least fishing leaves only { $ssb }.
    }
options_catch_out_of_reach =
    { $more ->
        [true] Out of reach: the greatest effort allowed takes only { $catch }.
       *[false] Out of reach: the least effort allowed already takes { $catch }.
    }
options_fbar_out_of_reach =
    { $more ->
        [true] Out of reach: the range of effort allows an F of at most { $fbar }.
       *[false] Out of reach: the range of effort allows an F of at least { $fbar }.
    }

## The table

options_table = Catch options
options_column_basis = Option
options_column_landings = Landings
options_column_discards = Discards
options_column_fbar = Mean F
options_column_ssb_in = SSB in { $year }
options_column_next_ssb = Next SSB
options_column_ssb_change = SSB change (%)
options_column_catch_change = Catch change (%)
# $partial is whether the risk covers only the recruits.
options_column_risk =
    { $blim ->
        [true]
            { $partial ->
                [true] Risk below Blim (%, recruits only)
               *[false] Risk below Blim (%)
            }
       *[false]
            { $partial ->
                [true] Risk below the floor (%, recruits only)
               *[false] Risk below the floor (%)
            }
    }
options_column_risk_low = Risk, low end (%)
options_column_risk_high = Risk, high end (%)
options_risk_cell = { $risk } ({ $low }–{ $high })
options_column_outlook = Can the target be held afterwards?
options_copy = Copy the table
options_copied = The table is copied.
options_copy_by_hand =
    The browser did not allow copying. The table is selected below it: copy it from there.
options_as_text = The table as text
options_save = Save as CSV
options_not_saved = The browser did not save the table.
options_by_stock = Each stock's part

## The charts

options_chart = What each catch leaves
options_chart_summary =
    The spawning stock that is left after each catch in the advice year, with a point for each
    option.
options_axis_in = { $quantity } in { $year }
options_axis_after = { $quantity } a year later
options_legend_range = Viable catches
options_legend_viable = Viable option
options_legend_not_viable = Not viable
options_frontiers = The frontier that each option leaves
options_frontiers_summary =
    For each option, the catch and spawning stock that were shown to hold for ever after the advice
    year, with the target.
options_legend_held = Target held
options_legend_lost = Target lost

## The controls, whose names the printed inputs share

options_tab = What can we catch next year?
options_own = Your options
options_add = Add an option
options_remove = Remove option { $number }
options_name = Name
options_name_of = Name of option { $number }
options_kind_of = What option { $number } sets
options_kind_catch = A catch
options_kind_fbar = An F
options_kind_ssb = An SSB to leave
options_kind_none = No interim year
options_this_year = Before the advice year
options_interim_kind = The interim year has
options_interim = Interim year
options_usual_section = Reference points and rule
options_usual = Show the usual rows
options_agreed_hint = Type the agreed values, or leave a box empty for Leeway's own.
options_computed = computed
options_trigger = MSY Btrigger
options_last_catch = Last catch or quota
options_own_rule = Use a rule of your own
options_rule_fbar = The rule's F
options_rule_trigger = The rule's trigger
options_rule_change = The rule's greatest change, as a share
options_rule_catch = The rule's constant catch
options_risk_section = Error in today's numbers
options_start_cv = CV of the start
options_start_cv_hint =
    Use the assessment's coefficient of variation for its last spawning stock, such as 0.2.
options_use_forecast = Use the inputs by year
options_forecast_section = Inputs by year
options_year_of_forecast = year { $number }
options_inputs_of_year = Inputs by year: { $stock }, { $year }
# $table is options_inputs_of_year, and $column the heading of one of its columns.
options_input_at_age = { $table }. { $column }, age { $age }
options_recruits = Recruits
options_method_lead = The forecast.
options_method =
    The start is carried through the interim year and the advice year by Baranov's equation. An
    option that gives a catch or an SSB is turned into the F that meets it. The target is then
    judged from the stock that is left, as on the frontier.
options_risk_in_brief =
    { $blim ->
        [true] At the top, the risk of going below Blim is about { $share }.
       *[false] At the top, the risk of breaking the floor is about { $share }.
    }
