### The answers to “How likely is it?”. answers.ftl explains the usual values.

## Equations

probability_sentence =
    { $side ->
        [reaches] From { $start }, the best policy keeps every threshold for { $duration } with a
            probability of { $probability }, which is at least { $aim }.
        [short] From { $start }, the best policy keeps every threshold for { $duration } with a
            probability of { $probability }, which is short of { $aim }.
       *[close] From { $start }, the best policy keeps every threshold for { $duration } with a
            probability of { $probability }, which is too close to call against { $aim }.
    }
probability_runs =
    In { $runs } seeded runs, { $share } succeeded (95% interval: { $low } to { $high }).
probability_nothing_fails =
    A checked estimate, on { $cells } cells along each axis: a policy was played on the equations,
    and nothing made it fail.
probability_nothing_succeeds =
    A checked estimate, on { $cells } cells along each axis: a forward search on the equations found
    no way to succeed.
probability_from_runs = A checked estimate: the share of { $runs } further runs that succeeded.
probability_grid_and_runs =
    A checked estimate, on { $cells } cells along each axis: a coarser grid and { $runs } further
    runs agree.
probability_too_close =
    Undecided: the probability is within its error of the aim. Try more cells, or another
    confidence.
probability_quantity = probability
probability_best_first = best first { $control }

## An age-structured model

futures_no_start = Add a start to see its risk.
futures_sentence =
    From { $start }, the target holds for { $duration } in { $share } of simulated futures (95%
    interval: { $low } to { $high }). The aim is { $aim }.
futures_risk =
    { $is_blim ->
        [true] The risk of being below Blim ({ $blim }) is { $worst_year } in the worst year, and
            { $ever } at least once.
       *[false] The risk of being below the limit ({ $blim }) is { $worst_year } in the worst year,
            and { $ever } at least once.
    }
futures_simulated = Simulated: { $runs } seeded histories under the least-effort rule.
futures_other_rule = Under Ricker recruitment a rule that fishes harder might reach the aim.
futures_too_close = The aim is within the sampling error: try more runs.
futures_no_variability = No variability, for ever
futures_worst_case = Worst case ({ $share } of recruits), for ever
futures_confidence = { $confidence } for { $duration }
