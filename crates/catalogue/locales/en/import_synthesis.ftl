### Stock Synthesis reports.

synthesis_of_females = females, { $role }
synthesis_of_males = males, { $role }
synthesis_spawning_time = spawning time, as { $role }
read_reduced_report =
    it is a reduced Stock Synthesis report, or one that is cut off, with no { $section }: set
    detailed output to 1 in the starter file and run it again
read_section_without_ages = its section has no ages
read_cut_short = line { $line } is cut short
note_synthesis_maturity =
    Maturity is the report's Fecund row over the weight at the start of the year, so SSB is the
    report's spawning output.
note_synthesis_fleets = Fishing mortality is the sum over fleets, whose shares are then held fixed.
# $section is a keyword of the report, such as NUMBERS_AT_AGE.
synthesis_incomplete =
    it is a Stock Synthesis report that lacks some or all of { $section }: if it is cut off, copy it
    again, and otherwise run the model with detailed output set to 1
synthesis_row_twice = line { $line } repeats an earlier row
synthesis_failed_run = line { $line } lacks a valid number, as when a run has failed
synthesis_other_file =
    { $kind ->
        [data] it is the data file of a Stock Synthesis model: open the Report.sso that its run
            writes
        [control] it is the control file of a Stock Synthesis model: open the Report.sso that its
            run writes
        [settings] it is the starter or forecast file of a Stock Synthesis model: open the
            Report.sso that its run writes
        [parameters] it holds the parameters of a Stock Synthesis run: open that run's Report.sso
        [compositions] it is the CompReport of a Stock Synthesis run: open that run's Report.sso
        [forecast] it is the forecast report of a Stock Synthesis run: open that run's Report.sso
        [summary] it is the summary of a Stock Synthesis run: open that run's Report.sso
       *[other] it is a Stock Synthesis file with no stock at age: open the whole Report.sso of its
            run
    }
synthesis_ends_early =
    The Stock Synthesis report seems to be cut off: it lists tables of total mortality that it does
    not have in full. Mortality comes from its other sections, and may miss changes over time.
synthesis_sex_change =
    The assessment's fish change sex, or its males count as spawners. Leeway takes both sexes as one
    stock, and holds the share of each at every age fixed, however hard it is fished.
synthesis_short_years =
    Each “year” of the assessment lasts { $months } months. Leeway keeps that step, so its years,
    ages, mortality rates and catches are all for { $months } months.
synthesis_retrospective = This is a retrospective run, which ignores the data after { $year }.
# The name of a recruitment curve that Leeway does not have.
synthesis_curve =
    { $kind ->
        [sr_surv] survival-based
        [sr_shepherd] Shepherd
        [sr_rkrpower] Ricker-power
        [sr_hockey] hockey stick with a floor
       *[other] unrecognised
    }
synthesis_curve_replaced =
    Leeway does not have the assessment's recruitment curve ({ $curve }). What it offers as the
    file's own is a Beverton-Holt curve with the same unfished stock and MSY, which may be too
    hopeful for a small stock.
note_synthesis_seasons =
    The assessment's { $seasons } seasons are collapsed to a year. Numbers are those of the first
    season, with the recruits that settle later, and catch weights are set to give each year's
    catch.
note_synthesis_areas =
    The assessment's { $areas } areas are collapsed to one, so an area can no longer be depleted on
    its own, or be a refuge.
note_synthesis_morphs =
    The assessment's { $morphs } morphs of a sex (growth patterns, platoons or settlements) are
    collapsed to one, each counted by its numbers.
note_synthesis_settlement =
    The stock starts at age { $age }, by which all its recruits have settled.
note_synthesis_female_share =
    The assessment has one sex, and counts { $share } of it as females. Maturity includes that
    share.
note_synthesis_male_share =
    The report's SSB includes { $share } of the males' biomass, and so does Leeway's.
note_spawning_time_found =
    The file does not say when the stock spawns. Its own SSB is matched if { $share } of the year
    has passed by then.
note_synthesis_unit_judged =
    { $is_weight ->
        [true] The report does not state the unit of spawning output. It is taken for tonnes, as a
            mature fish's output is near its weight.
       *[false] The report does not state the unit of spawning output. It is not taken for tonnes,
            as a mature fish's output is far from its weight.
    }
note_synthesis_grams =
    The report's fish are too heavy for kilograms. Grams and millions of fish give the same tonnes.
note_synthesis_years_found =
    The report does not state the years of its benchmarks. They are taken to be those that best give
    the benchmarks' biology and fishing, or else those of its forecast.
note_synthesis_landed =
    The share that is landed at each age follows the forecast's retention, scaled to each fleet's
    landings in each year.
synthesis_no_weights =
    The Stock Synthesis report lacks weights at age, so each fish's spawning output stands in for
    its weight. Run the model with detailed output set to 1.
cause_msy_proxy =
    The likely cause is that the assessment gives the yield at a chosen F, such as that of a target
    SPR, and not the greatest yield.
