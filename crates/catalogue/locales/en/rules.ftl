error_rules_too_large =
    is too many for runs of this length and a model of this size: use at most { $most } runs, or
    fewer years

## What a rule with no label is called

rules_label_fbar = Constant F { $fbar }
rules_label_trigger = F { $fbar }, trigger { $trigger }
# $change is the limit on the yearly change in catch, such as “20%”.
rules_label_change = F { $fbar }, ±{ $change }
rules_label_both = F { $fbar }, trigger { $trigger }, ±{ $change }
rules_label_catch = Constant catch { $catch }
rules_label_empty = Unfinished rule
rules_least_effort = Least effort
rules_best = Best possible

## Faults, each told at its rule's row

rules_fault_empty = Give it an F or a catch.
rules_fault_both = Give it an F or a catch, not both.
rules_fault_catch_alone = A constant catch takes no trigger and no limit on change.
rules_fault_negative =
    { $key ->
        [fbar] Its F must be an ordinary number, 0 or more.
        [catch] Its catch must be an ordinary number, 0 or more.
        [trigger] Its trigger must be an ordinary number, 0 or more.
       *[change] Its limit on change must be an ordinary number, 0 or more.
    }
rules_fault_change =
    Its limit on change must be a share of at most 100%. In a file, 20% is written 0.2.
rules_fault_fbar = The limits on effort allow only an F from { $least } to { $most }.
rules_fault_catch = Even the greatest effort takes only { $most } in the first year.
# $rule is a rule's label, here and below. $fault is one of the sentences above.
rules_faulty = “{ $rule }” cannot be followed. { $fault }

## The verdict

rules_no_start = Add a start to test harvest rules from.
rules_no_threshold = Set a threshold to judge “{ $rule }” by.
rules_badge_works = Works
rules_badge_risky = Too risky
rules_badge_misses = Misses the target
# These two are the $limit of the sentences below.
rules_limit =
    { $is_blim ->
        [true] Blim
       *[false] the limit
    }
rules_limit_of =
    { $is_blim ->
        [true] Blim for { $stock }
       *[false] the limit for { $stock }
    }
rules_risk =
    { $case ->
        [yes] “{ $rule }” is precautionary: its worst yearly risk of being below { $limit } is
            { $risk }.
        [no] “{ $rule }” is too risky: its worst yearly risk of being below { $limit } is { $risk },
            against the 5% allowed.
       *[other] “{ $rule }” is too close to call: its worst yearly risk of being below { $limit } is
            { $risk }, within sampling error of 5%.
    }
rules_target =
    { $case ->
        [yes] It keeps the target in { $share } of futures; the aim is { $aim }.
        [no] It keeps the target in only { $share } of futures; the aim is { $aim }.
       *[other] It keeps the target in { $share } of futures, too near { $aim } to tell.
    }
rules_target_alone =
    { $case ->
        [yes] “{ $rule }” keeps every threshold in { $share } of futures, against an aim of
            { $aim }.
        [no] “{ $rule }” keeps every threshold in { $share } of futures, short of the { $aim } aimed
            for.
       *[other] “{ $rule }” keeps every threshold in { $share } of futures, within sampling error of
            the { $aim } aimed for.
    }
rules_certain_below =
    Even with no uncertainty, “{ $rule }” leaves the spawning stock below { $limit }.
rules_certain_target =
    { $is_kept ->
        [true] With no uncertainty, “{ $rule }” keeps every threshold. That says nothing of its
            risk.
       *[false] Even with no uncertainty, “{ $rule }” breaks a threshold.
    }
rules_medians = Its median catch is { $catch }, and its median spawning stock { $ssb }.
rules_best_chance = No rule could keep every threshold in more than { $most } of futures.
rules_best_certain =
    { $is_kept ->
        [true] Another rule might keep every threshold.
       *[false] No rule could keep every threshold.
    }
rules_limiting =
    The stock that limits the others is { $stock }: as F rises, its risk is the first to pass 5%.
rules_most_depleted =
    The stock that fishing depletes the most is { $stock }. Give each stock a threshold of its own
    to see its risk.

## Its grounds

# $length and $kept are like “200 years” and “50 years”.
rules_basis =
    Simulated: { $runs } seeded futures of { $length }, the same for every rule. Figures are over
    the last { $kept }.
rules_basis_certain = One run of { $length }. Figures are over the last { $kept }.
rules_certain =
    The scenario has no uncertainty, so the answer is deterministic: every probability is 0 or 1.
rules_recruitment =
    { $is_median ->
        [true] Recruits vary about their curve, which is their median, with σ { $sigma } and ρ
            { $rho }.
       *[false] Recruits vary about their curve, which is their mean, with σ { $sigma } and ρ
            { $rho }.
    }
rules_advice_error =
    The F that comes about differs from the intended F, with cv { $cv } and φ { $phi }. The
    least-effort rule and the best possible have no such error.
rules_no_advice_error = There is no advice error: each rule gets just the F that it intends.
rules_of_stock =
    F and the triggers are those of { $stock }, and the other stocks meet the same effort. The risks
    shown are those of the threshold most at risk.
rules_of_all_stocks =
    F is the sum of the stocks’ mean F, and a trigger reads their total spawning stock. The risks
    shown are those of the threshold most at risk.
rules_risk_interval = The 95% interval of the worst yearly risk is { $low } to { $high }.
rules_target_interval =
    The 95% interval of the chance of keeping every threshold is { $low } to { $high }.
rules_too_close = More runs might decide it.

## The best possible

rules_best_meaning =
    The best possible takes the catch with the least effort for { $kept }, with no advice error. No
    rule can do better in any of the futures.
rules_best_rested =
    The best possible rests the stock for the { $rest } that do not count, and then takes the catch
    with the least effort for { $kept }, with no advice error. No rule can do better in any of the
    futures. It is a bound, not a plan: keep all the years for a closer one.
rules_best_levelled =
    It takes Ricker recruitment to stay at its peak as the stock grows, so it may be out of reach.

## The best rule

rules_tuned =
    The best rule found is “{ $rule }”. It keeps every threshold in { $share } of { $runs } fresh
    futures that it was not tuned on (95% interval: { $low } to { $high }).
rules_tuned_certain =
    With no uncertainty, “{ $rule }” keeps every threshold with the most room to spare.
rules_tuned_none =
    No F and trigger that were tried keep every threshold in any future. “{ $rule }” comes nearest.
rules_tuned_no_demand = Set a target for the catch first. With none, the safest rule is not to fish.

## Why a reference point is missing

rules_point_no_limit = It needs a threshold on the spawning stock.
rules_point_above = It is not reached within the greatest effort allowed.
rules_point_below = It is already passed at the least effort allowed.
rules_point_no_catch = No effort gives a lasting catch.
rules_point_no_fbar = The ages that F is averaged over are not fished.

## Resampling

resampled_ricker = Ricker
resampled_hockey_stick = hockey stick
resampled_beverton_holt = Beverton-Holt
# $kinds lists some of the three names above. $first and $last are years.
resampled_curves =
    Each future has its own recruitment curve, σ and ρ, in place of the model’s: the likeliest fit
    ({ $kinds }) to a resample of the stock and recruits of { $first } to { $last }.
resampled_biology =
    Each year takes its biology from one of the years { $first } to { $last }, in place of the
    model’s.
resampled_selectivity =
    Each year takes its selectivity from one of the years { $first } to { $last }, in place of the
    model’s.
resampled_in_brief =
    What is resampled from past years overrides the model’s own values, edited or not.
resampled_too_few_pairs =
    There are under five pairs of stock and recruits, which is too few to resample. The model’s own
    curve is used.
resampled_unfit =
    { $table ->
        [biology] The biology of past years no longer fits the model’s stocks and ages, so it is not
            resampled.
       *[selectivity] The selectivity of past years no longer fits the model’s stocks and ages, so
            it is not resampled.
    }
resampled_overrides =
    { $table ->
        [biology] The model’s biology is unlike that of any year resampled, and has no effect on
            these futures. Switch the resampling of biology off to use it.
       *[selectivity] The model’s selectivity is unlike that of any year resampled, and its shape
            has no effect on these futures. Switch the resampling of selectivity off to use it.
    }
rules_yardstick = The least-effort rule keeps every threshold in { $share } of futures.
resampled_own_sigma = Here σ is set to { $sigma } for every curve.
resampled_no_advice_error =
    The scenario’s advice error is left out, since this rule takes its catch exactly. Test a harvest
    rule to see its effect.
