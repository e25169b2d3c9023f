### The lessons. `lesson_NAME_N_PART` belongs to step N in crates/scenario/lessons/NAME.json.

### A task that quotes an answer, such as “Not safe”, must write it as its badge is in answers.ftl.

### A word in square brackets opens its definition, and must be written exactly as its term is.

## A stock that can collapse

lesson_collapse = A stock that can collapse
lesson_collapse_1_text =
    This stock of tuna, x, is large. The grey arch is its growth with no fishing, or [surplus],
    which R and b shape. The fleet wants the same catch, h, every year.
lesson_collapse_1_formula = x_t+1 = {"{"} R x_t / 1 + b x_t {"}"} − h_t
lesson_collapse_1_question = With 200,000 t in the sea, how large can that catch be, for ever?
lesson_collapse_1_option_1 = About 25,000 t
lesson_collapse_1_option_2 = About 50,000 t
lesson_collapse_1_option_3 = About 100,000 t
lesson_collapse_1_task = Raise the catch slowly, and stop as soon as the answer turns to “Not safe”.
lesson_collapse_1_explanation =
    No stock has a surplus above 50,000 t, the top of the arch. A larger catch eats into the stock
    every year, however many fish there are at first.
lesson_collapse_2_text = Now the catch is 40,000 t, well under the top of the arch.
lesson_collapse_2_question = Is that catch safe for every stock?
lesson_collapse_2_option_1 = Yes
lesson_collapse_2_option_2 = Only for a stock that is large enough
lesson_collapse_2_option_3 = Only for a stock that is small enough
lesson_collapse_2_task = Drag the black point to the left until the answer turns to “Not safe”.
lesson_collapse_2_explanation =
    Below 50,000 t the surplus is less than the catch. The stock shrinks, so the surplus shrinks,
    and each year is worse than the last.

## Safe today is not safe for ever

lesson_kernel = Safe today is not safe for ever
lesson_kernel_1_text =
    There are two promises, each a [threshold]: a catch of 40,000 t, and a stock above 20,000 t.
    This stock keeps both over a [horizon] of two years. The blue set V holds the stocks that last n
    years.
lesson_kernel_1_formula = V_n+1 ⊆ V_n
lesson_kernel_1_question = For how long can it keep them?
lesson_kernel_1_option_1 = Three years
lesson_kernel_1_option_2 = Five years
lesson_kernel_1_option_3 = For ever
lesson_kernel_1_task = Lengthen the horizon, a year at a time, until the answer turns to “Not safe”.
lesson_kernel_1_explanation =
    It lasts five years and fails in the sixth, and nothing looked wrong at the start. The blue set
    shrinks as you look further ahead. What is left in the end is the [kernel].
lesson_kernel_2_text = Hake eat anchovy, and both are fished. The blue region is the [kernel].
lesson_kernel_2_question = Is more hake always safer?
lesson_kernel_2_option_1 = Yes, more fish is safer
lesson_kernel_2_option_2 = No
lesson_kernel_2_task = Drag the black point upwards, out of the blue region.
lesson_kernel_2_explanation =
    Both stocks are above their floors, and yet the promises cannot be kept: that many hake leave
    too few anchovy. Safety belongs to the two stocks together.

## Bargaining on the frontier

lesson_bargaining = Bargaining on the frontier
lesson_bargaining_1_text =
    The fleet asks for 4,200 t a year. Conservationists ask for a [spawning stock] of 45,000 t. The
    blue curve is the [frontier] from 1988.
lesson_bargaining_1_question = Could a clever enough plan satisfy both?
lesson_bargaining_1_option_1 = Yes
lesson_bargaining_1_option_2 = No
lesson_bargaining_1_task =
    Keep the spawning stock at 45,000 t or more, and find a catch of 3,000 t or more that can be
    held.
lesson_bargaining_1_explanation =
    No plan reaches beyond the curve. With 45,000 t of spawners the most is about 3,770 t. The
    mathematics draws the curve; where to stand on it is for people to decide.
lesson_bargaining_2_text =
    The same talks are held in 2006, after heavy fishing. The diamond marks [MSY].
lesson_bargaining_2_question = Can MSY, about 4,320 t, still be promised for every year?
lesson_bargaining_2_option_1 = Yes, the fish have not changed
lesson_bargaining_2_option_2 = No
lesson_bargaining_2_task =
    Drag the black point to a target that can be held, with a catch of 2,000 t or more.
lesson_bargaining_2_explanation =
    From 2006 the most is about 3,140 t, and no more than 7,570 t of spawners can be promised.
    The [frontier] belongs to the state, so overfishing shrinks the room for every later bargain.

## Why a limit on spawning stock is not enough

lesson_limit = Why a limit on spawning stock is not enough
lesson_limit_1_text =
    The usual advice allows any catch that leaves the [spawning stock] above [Blim] next year. Here
    a stock meets Blim today, and falls below it next year with no fishing at all.
lesson_limit_1_formula = SSB = ∑ m_a w_a N_a
lesson_limit_1_question = Can better [recruitment] make the usual advice safe for anchovy?
lesson_limit_1_option_1 = Yes
lesson_limit_1_option_2 = No
lesson_limit_1_task = Raise the recruits until the answer turns to “Safe”.
lesson_limit_1_explanation =
    Anchovy spawn in their first year, so about 1,313 million recruits make up for the adults that
    die. With fewer, one number cannot tell a young stock from one that is about to die of old age.
lesson_limit_2_text = Hake do not spawn in their first year.
lesson_limit_2_question = Can better [recruitment] make the usual advice safe for hake?
lesson_limit_2_option_1 = Yes, if there is enough
lesson_limit_2_option_2 = No, however much there is
lesson_limit_2_task = Raise the recruits, which are counted in thousands, to 400,000 or more.
lesson_limit_2_explanation =
    The recruits come too late for next year’s spawning. Advice for such a stock must look at its
    ages and several years ahead, which is what the [kernel] does.

## The worst years and the likely ones

lesson_luck = The worst years and the likely ones
lesson_luck_1_text = Growth now has [disturbances]. The blue region is the [robust kernel].
lesson_luck_1_question = If the bad years get worse and worse, how does it go?
lesson_luck_1_option_1 = It shrinks smoothly to a point
lesson_luck_1_option_2 = It shrinks, and then vanishes all at once
lesson_luck_1_task = Raise the size of the disturbances until no state is safe.
lesson_luck_1_explanation =
    Every safe state relies on reaching others. When the last state that can hold its own in a run
    of bad years is lost, all the rest go with it.
lesson_luck_2_text =
    This tuna has no [robust kernel]: enough bad years in a row sink any stock. But long runs of bad
    years are rare.
lesson_luck_2_formula = P ( success ) ≥ 0.9
lesson_luck_2_question = Can a stock be 90% safe for ten years?
lesson_luck_2_option_1 = Yes, if it is large enough
lesson_luck_2_option_2 = No
lesson_luck_2_task = Drag the black point to the right until the probability is clearly above 90%.
lesson_luck_2_explanation =
    Accepting a small risk gives room where a guarantee gives none. The price is in the fan of runs:
    some of those futures still fail.
lesson_luck_3_text =
    Now you set the quota, a year at a time, with the [kernel] hidden. Everyone in the room has the
    same luck.
lesson_luck_3_question = If you fail, when will the fatal choice have been made?
lesson_luck_3_option_1 = In the year of the failure
lesson_luck_3_option_2 = Perhaps years before
lesson_luck_3_task = Catch all you can until the game is over. The kernel is then revealed.
lesson_luck_3_explanation =
    Inside the kernel there is always a quota that keeps you there. Outside it, only luck can bring
    you back, although every threshold may be met for years.

## The price of recovery

lesson_recovery = The price of recovery
lesson_recovery_1_text =
    In 2006 the toothfish cannot give 4,000 t a year with 32,400 t of [spawning stock]. A minister
    promises to get back there in five years.
lesson_recovery_1_question = With the fishery closed, how long would it take?
lesson_recovery_1_option_1 = About 5 years
lesson_recovery_1_option_2 = About 13 years
lesson_recovery_1_option_3 = About 30 years
lesson_recovery_1_task = Allow more years, until the answer is no longer “No plan”.
lesson_recovery_1_explanation =
    It takes 13 years, because toothfish grow slowly. No money can shorten that.
lesson_recovery_2_text =
    With 20 years allowed, the plan with the least [shortfall] closes the fishery for eight of them.
lesson_recovery_2_formula = shortfall = ∑ ( target − catch_t )
lesson_recovery_2_question = How much more is lost if 500 t must be caught in every year?
lesson_recovery_2_option_1 = About 1%
lesson_recovery_2_option_2 = About 20%
lesson_recovery_2_option_3 = Twice as much
lesson_recovery_2_task = Set the least catch in any year to 500 t.
lesson_recovery_2_explanation =
    The shortfall rises only from 44,700 t to 45,300 t. Keeping the fleet alive costs little; the
    large cost came with the overfishing.

## Design a harvest rule

lesson_rule = Design a harvest rule
lesson_rule_1_text =
    This [harvest rule] fishes the saithe hard, and eases off only when the stock is near [Blim].
lesson_rule_1_question = If F is cut from 0.5 to 0.3, what happens to the catch in the long run?
lesson_rule_1_option_1 = It rises a little
lesson_rule_1_option_2 = It falls by 40%
lesson_rule_1_task =
    Drag the rule's corner down and to the right, until the answer is “{ rules_badge_works }”.
lesson_rule_1_explanation =
    A smaller share of a larger stock is as large a catch: the median goes from 117,000 t to 129,000
    t, and the risk from over 30% to almost none.
lesson_rule_2_text =
    This rule catches about 129,000 t in a usual year. Its own [frontier] shows what it keeps in
    every year, in nine futures out of ten.
lesson_rule_2_question = What catch can it promise for twenty years running?
lesson_rule_2_option_1 = About 120,000 t
lesson_rule_2_option_2 = About 90,000 t
lesson_rule_2_option_3 = About 50,000 t
lesson_rule_2_task = Lower the catch until the target is just inside the rule's frontier.
lesson_rule_2_explanation =
    The rule follows the stock up and down, so its lean years are very lean. Taking only what is
    promised, with no error, would keep 80,000 t. That is what the rule gives away for its larger
    usual catch.
