### The answers to “What can never be sustained?” and “Is the usual advice safe?”. answers.ftl
### explains the usual values.

## Reference points

point_msy = MSY
point_f01 = F0.1
point_fmax = Fmax
point_spr = F{ $share }
point_crash = Crash
point_crash_of = Crash of { $stock }
reference_some_hold = Some stocks can hold your thresholds.
reference_none_holds = No stock, however large, can hold your thresholds.
reference_unknown = Whether any stock can hold your thresholds is undecided.
reference_ceilings =
    Nothing can keep the { $ssb } above { $most_ssb }, or the { $catch } above { $most_catch } a
    year, for ever.
reference_unbounded = In this model the stock can grow without limit, so it has no ceiling.
reference_observed = { $count } of the { $years } observed years could not have lasted.
reference_exact = Exact, from the model's equilibria.
reference_proof = The ceilings are proved from the model's equilibria.
reference_proof_levelled =
    The ceilings are proved for a model in which recruitment never falls, which can only do better.
reference_contraction =
    { $holds ->
        [true] The theorem of De Lara, Gajardo and Ramírez (2011) gives them too: its contraction
            constant is { $constant }, which is below 1.
       *[false] The theorem of De Lara, Gajardo and Ramírez (2011) does not apply: its contraction
            constant is { $constant }, which is not below 1.
    }
reference_doubt =
    Undecided: no steady stock was found that holds the thresholds, but one that swings might. Try
    easier ones. The ceilings stand.

## The usual advice

advice_sustainable =
    The usual advice can be followed for ever: a { $quantity } of { $blim } or more can always be
    kept at { $next } or more next year.
advice_unsafe =
    { $is_blim ->
        [true] The usual advice is not safe: meeting Blim ({ $blim }) today is not enough.
       *[false] The usual advice is not safe: meeting the limit ({ $blim }) today is not enough.
    }
# $fish is a list of fish_of_age.
advice_example =
    { $unfished ->
        [true] A stock made only of { $fish } has { $today } of spawners today, and { $next } next
            year even with no fishing.
       *[false] A stock made only of { $fish } has { $today } of spawners today, and { $next } next
            year even under the least effort.
    }
advice_example_of_one =
    { $unfished ->
        [true] A stock made only of { $fish } has { $today } of { $quantity } today, and { $next }
            next year even with no fishing.
       *[false] A stock made only of { $fish } has { $today } of { $quantity } today, and { $next }
            next year even under the least effort.
    }
advice_above_flim = The usual advice cannot be given: even the least effort is above Flim.
advice_no_spawners = The usual advice cannot be given: no fish spawns.
advice_unknown = It is not known whether the usual advice is safe.
advice_least_recruitment =
    The advice is safe with a steady recruitment of at least { $amount } a year.
advice_no_recruitment =
    No recruitment would make it safe, because fish that are spawned this year do not spawn next
    year.
advice_kernel_empty = No stock at all can stay above the limit.
advice_kernel_not_empty =
    Some stocks can stay above the limit, with advice that looks further ahead.
advice_proof = Exact: the worst case over every age structure.
advice_doubt =
    Undecided: some stocks fall below the limit if left alone, but fishing before spawning saves
    those that were tried. Ask which states are safe instead.
advice_usual = Usual advice
advice_viable = Viable advice
advice_own_curve = This model
advice_test_recruits = recruits ≥ least recruitment
advice_test_replacement = survivors + recruits, per unit of SSB ≥ 1
advice_test_next_ssb = least next SSB ≥ limit
advice_note_late_spawning =
    Some fish die before they spawn, so the spawning stock is taken under the least effort.
advice_note_stocks =
    There are several stocks. The worst case has no more spawners in each than the limits ask for.
advice_note_limits =
    Every limit on a spawning stock is kept. The charts and the table of curves are about the one
    that fares worst.
advice_note_domed =
    Under Ricker recruitment, fishing can raise later stocks. A start is called viable if one of
    several rules is seen to keep it safe, which is a simulation.
advice_note_lag =
    Recruits do not arrive one year after spawning, as they do in the published test. The young that
    are already spawned count as part of a stock, and the worst case has none.
reference_landings = At MSY the dead catch is { $catch } a year, and the landings are { $landings }.
