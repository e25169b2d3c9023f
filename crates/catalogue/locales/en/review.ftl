### The page's review of an import.

review_accept = Use this stock
review_other_files = Other files
review_missing = Missing: { $role }. Choose its table below, or type it.
review_settings = Settings
review_weight_unit = Weights are in
review_number_unit = Numbers are in
review_single_fish = single fish
review_curve = Recruitment curve
review_fit = { $curve } (σ { $spread })
review_fbar_ages = Ages of mean F
review_biology_years = Years for biology
review_selectivity_years = Years for selectivity
review_start_years = Years to start from
review_plus_group = The last age is a plus group
review_assignments = What was taken as what
review_typed_hint =
    Typed values replace the table: one number, or one for each age, separated by spaces.
review_typed = Typed { $role }
review_table_missing = Missing
review_table_none = None
review_notes = Assumptions
review_ignored = Not used

role_numbers = numbers at age
role_fishing_mortality = fishing mortality or selectivity
role_natural_mortality = natural mortality
role_maturity = maturity
role_stock_weight = stock weight
role_catch_weight = catch weight
role_f_before_spawning = share of F before spawning
role_m_before_spawning = share of M before spawning
role_ssb = the assessment's own SSB
role_catch = total catch
role_landings_weight = landings weight
role_discard_weight = discard weight
role_catch_numbers = catch in numbers
role_landed_numbers = landings in numbers
role_discarded_numbers = discards in numbers
role_landed_share = share of the catch that is landed
role_landings = total landings
role_recruits = recruits
curve_own = The file's own
# Leeway must be able to read these back: they are the names in crates/import/src/names.rs.
import_template_headers =
    Age,Numbers,Natural mortality,Maturity,Stock weight,Catch weight,Selectivity
unit_kilograms = kilograms
unit_grams = grams
unit_thousands = thousands
unit_millions = millions
review_stock = Stock
review_choose_stock = Choose one…
review_loose_stock = The tables in the other files
review_about = Name and target
review_name = Name of the stock
review_blim = Blim
review_catch_target = Catch target
review_target_hint =
    Blim is the spawning stock that must be kept. If you leave a box empty, a level is made up to
    start from, and is marked as such.
review_comparisons = Against the assessment's own figures
review_figure = Figure
review_ours = Here
review_theirs = In the files
review_ratio = Ratio
review_ratio_warned = { $ratio } ⚠
review_lag = Years from spawning to recruits
review_more_assignments = Totals, landings and discards
