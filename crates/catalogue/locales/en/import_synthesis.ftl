### Stock Synthesis reports.

synthesis_of_females = females, { $role }
synthesis_of_males = males, { $role }
synthesis_spawning_time = spawning time, as { $role }
read_reduced_report =
    it is a reduced Stock Synthesis report, with no { $section }: set detailed output to 1 in the
    starter file and run it again
read_several =
    { $things ->
        [seasons] the model has several seasons, and Leeway's has one
        [areas] the model has several areas, and Leeway's has one
        [patterns] the model has several growth patterns, and Leeway's has one
        [platoons] the model has several platoons, and Leeway's has one
       *[settlements] the model has several settlement events, and Leeway's has one
    }
read_section_without_ages = its section has no ages
read_cut_short = line { $line } is cut short
note_synthesis_maturity =
    Maturity is the report's Fecund row over the weight at the start of the year, so SSB is the
    report's spawning output.
note_synthesis_from_z = Fishing mortality is Z − M, as the report has no F_AT_AGE.
note_synthesis_fleets = Fishing mortality is the sum over fleets, whose shares are then held fixed.
