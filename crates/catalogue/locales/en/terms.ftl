### The terms that open their definitions, in a lesson and wherever else the page uses them.

### A term is found by its letters, so other messages must write it as it stands here.

term_surplus = surplus
term_surplus_meaning = what a stock adds to itself in a year if nobody fishes
term_threshold = threshold
term_threshold_meaning = a level that must be met in every year, such as a least catch
term_kernel = kernel
term_kernel_meaning = all the states from which every threshold can be kept for ever
term_horizon = horizon
term_horizon_meaning = the number of years that are looked at
term_spawning_stock = spawning stock
term_spawning_stock_meaning = the weight of all the fish that are old enough to breed
term_frontier = frontier
term_frontier_meaning = the edge of what can be promised: more of one thing means less of the other
term_msy = MSY
term_msy_meaning = maximum sustainable yield, the largest catch that any steady stock gives
term_blim = Blim
term_blim_meaning = the spawning stock below which managers agree never to go
term_recruitment = recruitment
term_recruitment_meaning = the number of young fish that join the stock each year
term_disturbances = disturbances
term_disturbances_meaning = the good and bad luck that nobody controls
term_robust_kernel = robust kernel
term_robust_kernel_meaning = the states from which the thresholds can be kept whatever the luck
term_shortfall = shortfall
term_shortfall_meaning = the catch that is given up, against the target, while the stock rebuilds
