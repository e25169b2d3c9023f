sen_bad_line = line { $line } should have a label, a value and a CV, with points for decimals
# $label starts the names of some values in the file, such as WS.
sen_wrong_count =
    the number of its { $label } values is { $found }, but its ages call for { $expected }
sen_spawning_time =
    A .sen file does not say when the stock spawns. If that is well into the year, give the shares
    of F and M before spawning, or SSB will be higher than the assessment's.
note_sen_industrial = Industrial bycatch counts as landed.
sum_bad_row = line { $line } should have { $expected } values, but has { $found }
sum_ends_early = its rows end before { $year }, the last year of its header, so it may be cut off
sum_no_scale = line { $line } has no scale factor, and the heading above it names no unit
note_sum_recruits = These recruits are of age { $age }, which must be the stock's first age.
note_sum_scale =
    The .sum file's column “{ $heading }” has a scale factor of { $factor }. The unit in its heading
    is used instead.
