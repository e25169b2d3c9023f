### The answers to “What can we sustain?”. answers.ftl explains the usual values.

## The target. $per_time is like “a year”, and $conditions is a list of target_condition.

target_none =
    { $answer ->
        [yes] From { $start }, no target is set, so any fishing can go on for ever.
        [no] From { $start }, no target is set, and yet no fishing can go on for ever.
       *[unknown] From { $start }, no target is set, so any fishing may or may not go on for ever.
    }
target_catch =
    { $answer ->
        [yes] From { $start }, { $level } { $per_time } can be caught for ever.
        [no] From { $start }, { $level } { $per_time } cannot be caught for ever.
       *[unknown] From { $start }, { $level } { $per_time } may or may not be caught for ever.
    }
target_catch_while =
    { $answer ->
        [yes] From { $start }, { $level } { $per_time } can be caught for ever while
            { $conditions }.
        [no] From { $start }, { $level } { $per_time } cannot be caught for ever while
            { $conditions }.
       *[unknown] From { $start }, { $level } { $per_time } may or may not be caught for ever while
            { $conditions }.
    }
target_keep =
    { $answer ->
        [yes]
            { $ceiling ->
                [true] From { $start }, the { $quantity } can be kept below { $level } for ever.
               *[false] From { $start }, the { $quantity } can be kept above { $level } for ever.
            }
        [no]
            { $ceiling ->
                [true] From { $start }, the { $quantity } cannot be kept below { $level } for ever.
               *[false] From { $start }, the { $quantity } cannot be kept above { $level } for ever.
            }
       *[unknown]
            { $ceiling ->
                [true] From { $start }, the { $quantity } may or may not be kept below { $level }
                    for ever.
               *[false] From { $start }, the { $quantity } may or may not be kept above { $level }
                    for ever.
            }
    }
target_keep_while =
    { $answer ->
        [yes]
            { $ceiling ->
                [true] From { $start }, the { $quantity } can be kept below { $level } for ever
                    while { $conditions }.
               *[false] From { $start }, the { $quantity } can be kept above { $level } for ever
                    while { $conditions }.
            }
        [no]
            { $ceiling ->
                [true] From { $start }, the { $quantity } cannot be kept below { $level } for ever
                    while { $conditions }.
               *[false] From { $start }, the { $quantity } cannot be kept above { $level } for ever
                    while { $conditions }.
            }
       *[unknown]
            { $ceiling ->
                [true] From { $start }, the { $quantity } may or may not be kept below { $level }
                    for ever while { $conditions }.
               *[false] From { $start }, the { $quantity } may or may not be kept above { $level }
                    for ever while { $conditions }.
            }
    }
target_condition =
    { $ceiling ->
        [true] the { $quantity } stays below { $level }
       *[false] the { $quantity } stays above { $level }
    }
target_most_catch = The most is { $level }.
# The same, after a sentence on how the target fails.
target_most_catch_instead = The most that can be caught is { $level }.
target_best =
    { $ceiling ->
        [true] The least { $quantity } that can last is { $level }.
       *[false] The most { $quantity } that can last is { $level }.
    }
target_best_other =
    { $ceiling ->
        [true] Whatever the { $given_up }, the least { $quantity } that can be guaranteed is
            { $level }.
       *[false] Whatever the { $given_up }, the most { $quantity } that can be guaranteed is
            { $level }.
    }
target_others_fail = The other thresholds cannot be held even on their own.
target_breach_already =
    { $ceiling ->
        [true] The { $quantity } is above { $level } { $when }.
       *[false] The { $quantity } is below { $level } { $when }.
    }
target_breach =
    { $ceiling ->
        [true] The { $quantity } goes above { $level } { $when }.
       *[false] The { $quantity } goes below { $level } { $when }.
    }
target_breach_effort = No allowed { $effort } gives a { $quantity } of { $level } { $when }.
target_effort_peaks =
    The { $effort } it takes starts at { $first }, peaks at { $peak } and is later about { $last }.
target_effort_stays = The { $effort } it takes stays at about { $first }.
target_effort_changes = The { $effort } it takes starts at { $first } and is later about { $last }.
target_effort_extra =
    That is more than the target needs: left to grow, this stock has too few recruits.

## How sure the verdict on the target is

target_proof_above =
    Proved: { $when } the stock is at least as large as a steady one that meets the target.
target_proof_returns = Proved: { $when } the stock is on a course that repeats without loss.
target_simulated =
    Simulated, not proved: the run met the target for { $duration } and showed no drift.
target_disproof_run =
    Proved: this is with the least effort possible, and no other way of fishing lasts longer.
target_disproof_steady =
    Proved: no steady stock meets the target, so every way of fishing fails in the end.
target_disproof_levelled =
    Proved: it would fail even if recruitment never fell. The year given is for the least effort
    that meets the target.
target_doubt_close =
    Undecided: the target is so close to the frontier that it neither failed nor was proved to last.
    Move it a little.
target_doubt_rules =
    Undecided: none of the rules that were tried holds it, but another might. A target under the
    inner curve holds, and one beyond the outer curve fails.

## The frontier

frontier_no_start = Add a start, today's numbers at age, to see what can be sustained from it.
frontier_disturbed = This allows for the worst disturbances.
frontier_too_close = The target is too close to the frontier to tell whether it can be held.
# The spawning stock that shares are taken of, as in “40% of unfished”.
frontier_unfished = unfished
frontier_lasting = lasting { $quantity }

## The maximin

maximin_no_start = Add a start to see what can be sustained from it.
maximin_level =
    { $ceiling ->
        [true] From { $start }, the least { $quantity } that can last is { $level }.
       *[false] From { $start }, the most { $quantity } that can last is { $level }.
    }
maximin_others_fail =
    From { $start }, the other thresholds cannot be held, whatever the { $quantity }.
maximin_proof = Proved: the least effort is the best, and each end was decided by its run.
maximin_simulated = The level that holds is simulated; the bound beyond it is proved.
maximin_doubt =
    Undecided: no level was shown to hold. Try easier thresholds on the other indicators.
maximin_played =
    A checked estimate: a policy was played at that level, and none was found for a slightly better
    one.
maximin_searched = A checked estimate: a forward search on the equations found no way to hold them.

## The method

method_rising =
    More fish never mean fewer recruits, so no rule does better than using the least effort that
    meets the targets.
method_domed =
    Under Ricker recruitment a large stock has fewer recruits, so the least effort is not always the
    best. The inner bound is what that rule achieves in simulation. The outer bound is proved, by
    pretending that recruitment never falls. The truth lies between them.
method_monotone_equations =
    Interval derivatives show that, over the states' ranges, more stock never does harm and more of
    the control never helps the stock. So no rule does better than using the least control that
    meets the targets. If an indicator neither rises nor falls with the control, that least control
    is found by trying 256 values.
# Follows one of the not_exact messages.
method_grid =
    So the answer is an estimate, from kernels on { $cells } cells along each axis, or more where
    two grids disagree. A policy was played on the equations at each level that is given.
-exact_needs = The exact solvers need a monotone model with one control
not_exact_disturbances = { -exact_needs }, but this one has disturbances.
not_exact_controls = { -exact_needs }, but this one has { $count } controls.
not_exact_ceiling =
    { -exact_needs }, but { $state } can pass the top of its range, where it is not clamped.
not_exact_with_states =
    { -exact_needs }, but it cannot be shown that the next { $state } rises with every state.
not_exact_with_control =
    { -exact_needs }, but it cannot be shown that the next { $state } falls with the control.
not_exact_indicator =
    { -exact_needs }, but it cannot be shown that “{ $indicator }” improves with every state.
not_exact_other = { -exact_needs }, but it cannot be shown that this is one.

## Beside a target

badge_risky = Risky
# It follows the claim about a target. $low and $high are the ends of a 95% interval for $share.
chance_sentence =
    { $case ->
        [risky] But with variable recruits, only about { $share } of futures last { $duration }.
        [yes] With variable recruits, about { $share } of futures last { $duration }.
       *[other] With variable recruits, about { $share } of futures last even { $duration }.
    }
chance_basis =
    That takes recruits to follow their curve exactly. The share of futures is simulated: { $runs }
    seeded histories under the least-effort rule, with the scenario's own variability and no advice
    error. Its 95% interval is { $low } to { $high }.
# $quantities lists $count indicators, such as “spawning stock and catch”.
frontier_starting_values =
    { $count ->
        [one] The target for { $quantities } is only a made-up starting value. Set your own.
       *[other] The targets for { $quantities } are only made-up starting values. Set your own.
    }
