## The controls

rule_column = Rule
rule_numbered = Rule { $number }
rule_in_focus = Rule that the answer is about
rule_fbar = Fishing mortality, F
# The spawning stock below which a rule lowers F.
rule_trigger = Trigger: fish less below
rule_change = Most change in catch a year
rule_catch = Catch each year
rule_hint =
    { $is_catch ->
        [true] Drag the black point up or down to change the catch.
       *[false] Drag the black point, the rule's corner: up to fish harder, right to ease off sooner
            when the stock falls.
    }
rule_corner = The rule's corner
rule_list = Rules side by side
rule_name_of = Name of rule { $number }
rule_remove = Remove rule { $number }
rule_add_advice = Add an ICES rule
rule_add_fbar = Add a constant F
rule_add_catch = Add a constant catch
rule_find_best = Find the best rule
rule_searching = Trying many values of F and of the trigger…
rule_keep = Keep this rule
rule_list_is_full = The list is full. Remove a rule to keep this one.
rule_best_found = Best rule found
rule_confidence = Confidence asked for
rule_years = Years of each future
rule_kept_years = Last years that count
rule_runs = Number of futures
rule_stock = Stock that the rules follow
rule_all_stocks = All together
# The parts of the page that a teacher can hide or lock.
teach_part_rule = The rule's sliders and corner

## Uncertainty

rule_nothing_uncertain = Here every year is an average one, which flatters any rule.
rule_add_uncertainty = Add the usual uncertainty (illustrative)
rule_only_illustrative = The uncertainty is only illustrative
warning_illustrative_uncertainty =
    The uncertainty is illustrative: usual figures, not measured for this stock.
rule_ices_conventions = ICES conventions
rule_resample_curves = Resample recruitment curves
rule_curves_have_own_spread =
    Each resampled curve has its own σ and ρ. The two below count when this is off.
rule_resample_biology = Draw biology from past years
rule_resample_selectivity = Draw selectivity from past years

## The table of rules

rule_results = How each rule fares
rule_viability = Chance of keeping the target
rule_prob3 = Risk in the worst year
rule_prob1 = Risk in an average year
rule_prob2 = Risk in at least one year
rule_variability = Yearly change in catch
rule_interval = { $low }–{ $high }
rule_value_within = { $value } ({ $low }–{ $high })
# What a screen reader says for ✓, ✗ and ?.
rule_mark_meets = Good enough
rule_mark_fails = Not good enough
rule_mark_unsure = Too close to call
rule_yardstick = the yardstick
rule_on_fresh_futures = the best found, in fresh futures
rule_key_years = Figures are for years { $first } to { $last }, and amounts are medians.
rule_key_target =
    Keeping the target means meeting every threshold in every one of those years: ✓ marks a chance
    of at least { $aim }, and ✗ a lower one.
# $most is 5%.
rule_key_risks =
    { $is_blim ->
        [true] The risks are of a spawning stock below Blim, with ✓ for at most { $most } and ✗ for
            more. ICES calls them Prob3, Prob1 and Prob2, and judges a rule by the first, the worst
            year.
       *[false] The risks are of a spawning stock below its illustrative limit, with ✓ for at most
            { $most } and ✗ for more. ICES calls them Prob3, Prob1 and Prob2, and judges a rule by
            the first, the worst year.
    }
rule_key_no_limit =
    There is no Blim, so there are no risks to show. Set a threshold on the spawning stock to see
    them.
rule_key_intervals =
    The small figures are 95% intervals for the sampling error, and ? marks a figure that is too
    close to call.
# $name is a rule's.
rule_each_stock = Each stock under “{ $name }”
rule_no_stock_limits =
    To see which stock limits the others, give each a threshold on its spawning stock, under
    “{ thresholds_more }”.

## Reference points

rule_points = Reference points in these futures
rule_meaning = What it is
rule_point_fmsy = Fmsy
rule_point_lower = Fmsy, lower
rule_point_upper = Fmsy, upper
rule_point_capped = F to advise
rule_point_fp05 = Fp.05
rule_point_flim = Flim
rule_point_f05 = F05
rule_point_f50 = F50
rule_point_bmsy = Bmsy
rule_point_btrigger = MSY Btrigger
rule_point_bpa = Bpa
# $limit is rules_limit.
rule_point_meaning =
    { $key ->
        [fmsy] The constant F with the greatest median landings
        [fmsy_lower] The least F that gives 95% of those landings
        [fmsy_upper] The greatest F that gives 95% of those landings
        [fp05] The F with a 5% risk of being below { $limit }, under the ICES rule with its trigger
        [fmsy_capped] The lesser of Fmsy and Fp.05
        [flim] The constant F with a 50% risk, if advice had no error
        [f05] The constant F with a 5% risk
        [f50] The constant F with a 50% risk
        [msy] The median landings at Fmsy
        [bmsy] The median spawning stock at Fmsy
        [btrigger] The greater of Bpa and the 5th percentile of the spawning stock at Fmsy
       *[bpa] A spawning stock with a safe margin above { $limit }
    }

## The method

rule_method =
    Every rule is followed from the same start through the same seeded futures, so the differences
    between rules are not luck. A rule's frontier holds the pairs of spawning stock and catch that
    it keeps in every counted year, in the share of futures that you ask for. The yardstick takes
    the target's catch with the least effort, and makes no error.
rule_futures_lead = The futures.
rule_best_lead = The best possible.

## Charts

chart_rules = The rules
legend_corner =
    { $is_catch ->
        [true] First year
       *[false] Corner
    }
summary_rules =
    The fishing mortality that each rule intends at each size of the spawning stock. Below its
    corner, a rule fishes less.
summary_rules_catch =
    A constant catch fishes harder as the stock falls. Its curve is for a stock with the start's mix
    of ages.
chart_rule_frontiers = What each rule can promise
# $name is the catch, and $confidence a share of the futures.
axis_kept_with = { $name } kept in { $confidence } of futures
summary_rule_frontiers =
    A rule keeps any target below and to the left of its frontier. The gap up to the best possible
    frontier is what the rule gives away.
# It marks the first of the years that the figures are over.
legend_counted = Counted from
summary_under_rule = The rule is “{ $name }”.
axis_constant_f = Constant F
chart_against_f = { $name } against F
summary_against_f =
    What each constant F gives in the long run: { $quantity }, as the median and the range of nine
    years in ten.
chart_risk_against_f = Risk against F
summary_risk_against_f =
    The risk in an average year under each constant F, against the 5% that ICES accepts.

## The tables of inputs

# $setting is one of a rule's numbers, and $name the rule's name.
rule_setting_of = { $setting }, in “{ $name }”
rule_resampled_pairs = Spawners and recruits that are resampled
rule_recruits = Recruits
rule_age = Age
rule_resampled_table =
    { $key ->
        [catch_weight] Catch weight of { $stock } in the years that are drawn
        [maturity] Maturity of { $stock } in the years that are drawn
        [natural_mortality] Natural mortality of { $stock } in the years that are drawn
        [landings_weight] Landings weight of { $stock } in the years that are drawn
        [exploitation] Selectivity of { $stock } in the years that are drawn
        [landed_share] Share landed of { $stock } in the years that are drawn
       *[weight] Stock weight of { $stock } in the years that are drawn
    }

## The tab

tab_rules = Will our rule work?
tab_rules_term = Harvest rules

## The table of stocks

rule_limits_the_others = limits the others
