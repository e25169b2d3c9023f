### Why a file, a sheet or a table cannot be read. $cause is a library's own message, in English.

unused_unknown_format = it is not in a format that Leeway knows: a table needs an Age or Year header
unused_old_workbook = it is an old or encrypted Excel workbook; save it as .xlsx without a password
unused_survey = it holds survey indices, which Leeway does not need
unused_sheet = it has no table by age or year
read_line = line { $line }
read_in_column = { $fault } (column “{ $column }”)
read_archive_damaged = the archive is damaged or encrypted ({ $cause })
read_member_too_large = a member is larger than it says
read_workbook_damaged = the workbook is damaged ({ $cause })
read_table_damaged = the table is damaged ({ $cause })
read_workbook_too_large = the workbook has more than the limit of { $most } cells
# Stands for a workbook's cell in “… is not a number”.
read_a_date = a date
read_too_many_cells = it has more than the limit of { $cells } cells or { $columns } columns
read_too_many_slots = it has more than the limit of { $most } slots
read_table_too_large = it has more than the limit of { $ages } ages or { $years } years
read_spans =
    { $things ->
        [ages] it spans { $found } ages, and the limit is { $most }
       *[years] it spans { $found } years, and the limit is { $most }
    }
read_given_twice = { $cell } is given twice
read_too_large = “{ $cell }” is too large
read_ambiguous =
    “{ $cell }” could mean { $first } or { $second }, and nothing else in the file says which
read_bad_label = “{ $label }” is not an age or a year
read_row_too_wide =
    line { $line } has { $found } cells, but the header has { $expected }; is a comma both a
    separator and a decimal mark?
read_row_too_short = line { $line } has { $found } cells, but the header has { $expected }
read_block_differs = line { $line } starts a block with other columns than the first
read_second_division =
    { $division ->
        [unit] line { $line } is of a second unit, and Leeway reads one: combine them first
        [season] line { $line } is of a second season, and Leeway reads one: combine them first
       *[area] line { $line } is of a second area, and Leeway reads one: combine them first
    }
read_needs_year_and_age = line { $line } needs a whole year and age
read_bad_span =
    { $things ->
        [ages] its ages run from { $first } to { $last }; they must rise, and the limit is { $most }
       *[years] its years run from { $first } to { $last }; they must rise, and the limit is
            { $most }
    }
read_bad_layout = its layout is { $layout }, and Leeway reads layouts 1, 2, 3 and 5
read_wrong_width = line { $line } has { $found } values, but the header calls for { $expected }
read_wrong_height =
    it has { $found } rows, but its header calls for { $expected } ({ $first } to { $last })
note_first_iteration = It has several iterations; the first was used.
note_rows_as_years = It declares one row for all years but has { $years }; each was taken as a year.
# Names a table that is worked out from the sheet or column $part, the fishing mortality of
# landings.
import_landed_part = { $part } as a share of the total
