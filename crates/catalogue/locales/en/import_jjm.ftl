# $block is the name of a block of the report, such as wt_a_pop.
jjm_missing = it is a JJM report with no block { $block }, so it may be cut off
jjm_wrong_shape =
    its block { $block } does not have the years ({ $years }) and ages ({ $ages }) of its numbers,
    so it may be cut off
jjm_fleets = it has more than { $most } fleets
jjm_first_age_unknown = The JJM report does not show the age of its recruits. It is taken to be 1.
jjm_spawning_time_unknown =
    The JJM report does not say when the stock spawns, and no time of year gives its own SSB.
jjm_units =
    A JJM report does not state its units. If its catches are in thousands of tonnes, as for jack
    mackerel, its numbers are in millions: check the unit of numbers.
note_jjm_regimes =
    The assessment has { $regimes } regimes of recruitment. Its own curve is taken from the last.
