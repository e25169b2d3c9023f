## Why a compressed file cannot be read. $cause is a library's own message, in English.

read_cut_off = it is cut off before its end: copy or download it again
read_compression_damaged = its compressed data are damaged ({ $cause })
read_compression_memory =
    it needs too much memory to unpack: unpack it first, or compress it with gzip
unused_zstd =
    it is compressed with zstd, which Leeway does not read: unpack it first, or save it from R with
    compress = "gzip"

## R files. Names with a dot or a dollar sign, and those of functions and classes, are R's own.

limit_r_bytes =
    takes the R files past the limit of { $megabytes } MB, unpacked: save the stock on its own with
    saveRDS
limit_r_kept =
    holds more than the limit of { $megabytes } MB of lists and tables: save the stock on its own
    with saveRDS
limit_r_stocks = holds more than the limit of { $most } stocks: save one on its own with saveRDS
limit_r_values =
    takes the tables of R files past the limit of { $most } values: save one stock on its own with
    saveRDS
unused_r_form =
    R saved it as text or in a rare binary form: load it in R, and save it again with the defaults
    of save or saveRDS
# $objects lists names with their classes, as in "fit (FLSAM), idx (FLIndices)".
unused_r_no_stock =
    it is an R file with no FLStock, SAM fit or ASAP run; it holds { $objects }. Save an FLStock
    with its results (stock + fit) or a SAM fit with saveRDS, or write each table by age and year
    with write.csv
read_r_damaged = it is an R file, but is damaged: save it again
read_r_syntax = it is not plain data as R's dput writes it
# $part is a slot or a member of a list, such as stock.n.
read_r_misshapen =
    its { $part } is missing, or does not have the ages, years or divisions of the rest
read_r_not_by_age = it is an FLStock by length or of total biomass, and Leeway needs one by age
read_r_harvest_rate =
    its harvest is labelled as a rate (hr), but reaches 1; if it is a fishing mortality, set its
    units to f
import_r_harvest_unknown =
    The harvest is labelled “{ $label }”, not f or hr, and was taken as fishing mortality. If it is
    a harvest rate, set its units to hr in R.
import_r_spawning_seasons =
    Fish are mature in several seasons. Spawning biomass is that of season { $season } alone, the
    first of them.
import_sam_not_converged = The SAM fit says that it did not converge, so its estimates may be wrong.
note_r_harvest_rate =
    The harvest is a rate (hr), and was converted to fishing mortality: F = −ln(1 − rate).
note_r_iterations =
    The stock has { $iterations } iterations, and the first was used. For their medians, save
    qapply(stock, iterMedians) from R.
# Each value is a count. A unit is FLR's word for a sex or another part of a stock.
note_r_merged =
    The stock's units or sexes ({ $units }), seasons ({ $seasons }) and areas ({ $areas }) were
    merged into one stock with a yearly step, which has the same survivors and spawning biomass.
    Their mix at each age is then held fixed.
# $slot is a name such as stock.wt.
note_r_unit_converted =
    The values of { $slot } were multiplied by { $factor }, to bring them to the units of the other
    tables.
note_r_blim =
    The R file's reference points give Blim, which is taken to be in the units of the stock's
    spawning biomass.
note_r_fleets =
    The { $fleets } fleets were merged: fishing mortality is their sum, and weights are means over
    their catches.
note_sam_estimated = For { $role }, SAM's own estimates were used, not the data that it was given.
note_asap_weighted_f =
    ASAP reports a mean fishing mortality weighted by numbers or biomass. Here it is the plain mean
    over the same ages.
# This and the next are names of recruitment curves.
curve_random_walk = random walk
curve_sam_code = SAM's model { $code }
