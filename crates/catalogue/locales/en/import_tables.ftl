### Why a file, a sheet or a table cannot be read. $cause is a library's own message, in English.

unused_unknown_format =
    it seems to be a table, but not one by age or year: head a column “Age” or “Year”, or put years
    down and ages across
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
read_too_many_cells = it has more than the limit of { $cells } cells or { $columns } columns
read_too_many_slots = it has more than the limit of { $most } tables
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
    line { $line } has { $found } cells, but the header has { $expected }; if its numbers have
    decimal commas, save it with semicolons between cells
read_block_differs = line { $line } starts a block with other columns than the first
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
read_row_length = line { $line } has { $found } cells, but the header has { $expected }
# $fault says which value is given twice, and $column is a heading such as “Sex” or “run”.
read_several_in_column =
    { $fault }, since the column “{ $column }” has several values: keep the rows of one of them
# $cell is such as “age 3 in 1990”.
read_whole_stock_caught = it holds harvest rates, which must be below 1, but { $cell } is { $value }

## Files that are not read. $format, $language and $program are proper names, such as PDF, R or
## CASAL.

unused_empty = it is empty
unused_bare_header = it has a header but no rows
unused_bare_numbers =
    it holds numbers with no labels: add a row of ages above them and a column of years beside them
unused_prose =
    it seems to be plain text with no table: give the assessment's tables at age as CSV files
unused_binary =
    it holds binary data of a kind that Leeway does not know: export the tables at age as CSV files
unused_chart = it is a chart, with no cells
unused_document =
    it seems to be a document ({ $format }): copy its tables at age into a spreadsheet, and save
    that as .xlsx or CSV
unused_image = it seems to be an image: give the tables behind it as CSV files
unused_other_workbook = it seems to be a workbook of another kind ({ $format }): save it as .xlsx
unused_data_file =
    it seems to hold data in { $format } format: export each table at age as a CSV file, with years
    down and ages across
unused_other_archive =
    it seems to be a { $format } archive: unpack it and give its files, or pack them as a zip
unused_script =
    it seems to be { $language } code, which Leeway does not run: run it, and give the stock or the
    tables that it saves
unused_web_page =
    it seems to be a web page (HTML): download the file itself (“Raw” on GitHub), or copy the page's
    tables into a spreadsheet
unused_scenario = it seems to be a Leeway scenario: open it instead of importing it
unused_large_file_pointer =
    it is only a Git LFS pointer to the data: download the file that it stands for
unused_admb_estimates =
    it seems to hold ADMB's parameter estimates: give the model's report, or its tables at age as
    CSV files
unused_asap_input =
    it seems to be ASAP's input: run the model, and give the .rdat file that it writes
unused_sam_input =
    it seems to be SAM's configuration: give the fit itself, saved from R as .RData or .rds
unused_program_input =
    it seems to be input for { $program }: run the model, and export its numbers, mortalities,
    weights and maturity at age as CSV files
unused_program_report =
    it seems to be output from { $program } in a layout that Leeway does not read: export its
    numbers, mortalities, weights and maturity at age as CSV files, or as an FLStock
unused_production_model =
    it seems to be from { $program }, a model of surplus production with no ages: type its growth
    rate and carrying capacity into an example of that kind

## What was assumed in reading. Most of these follow a table's name.

# $encoding is a name such as Shift_JIS.
note_encoding =
    { $file } is not Unicode, and was read as { $encoding }. If its words look wrong, save it as
    UTF-8.
# $name is the file's own word, such as Blim or TAC.
note_reference_point = { $file } gives { $name } as { $value }.
note_frasyr_units =
    frasyr does not label its units. Its custom is millions of fish and grams, which make tonnes:
    please check.
note_table_of_harvest_rates = It holds harvest rates; each was turned into F = −ln(1 − rate).
# $other is a table's name.
note_first_of_stack = A like table follows it ({ $other }), and was not added to it.
note_labels_left_out = It has ages or years among its values; they were taken as labels.
note_spare_rows =
    { $count ->
        [one] Its last row is beyond what its header calls for, and was left out.
       *[other] Its last { $count } rows are beyond what its header calls for, and were left out.
    }
note_spare_columns =
    { $count ->
        [one] Its last column is beyond what its header calls for, and was left out.
       *[other] Its last { $count } columns are beyond what its header calls for, and were left out.
    }

## Merging seasons, areas and units. $season is a season's number.

# Names a table that is taken from the sheet or column $part, which may be empty.
import_season_of = { $part } season { $season }
note_groups_summed =
    Its areas, units or fleets were added up. If they are sexes, both count as spawners.
note_groups_weighted = Its areas, units or fleets were averaged, weighted by the fish in each.
note_groups_averaged =
    Its areas, units or fleets were averaged with equal weights, as the numbers in each are not
    given.
note_first_division =
    It has several seasons or areas, and its name does not say how to merge them; only the first was
    kept.
note_seasons_first =
    It has several seasons. Numbers are those of the first, and recruits those of the season in
    which they arrive.
note_seasons_summed = Its { $seasons } seasons were added up to a year.
note_seasons_lacking = Years that lack a season were left out: { $years }.
note_seasons_spawning = It has several seasons. Season { $season } was used, as that of spawning.
note_seasons_share =
    It has several seasons, and was turned into a share of the year, with spawning in season
    { $season }.
note_seasons_by_catch = Its seasons were averaged, weighted by the numbers caught in each.
note_seasons_by_fishing = Its seasons were averaged, weighted by the fishing mortality in each.
note_seasons_averaged =
    Its seasons were averaged with equal weights, as the catch in each is not given.
note_catch_weights_for_stock =
    There are no stock weights, so the catch weights of season { $season } stand in for them.
note_plus_group_younger =
    The plus group is younger in { $years }, so the ages above it are taken to have no fish then.
note_table_of_pounds = Its weights are in pounds, and were turned into kilograms.
