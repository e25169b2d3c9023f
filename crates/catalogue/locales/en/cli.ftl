### The command line.

## Help

cli_about = Viability theory for fisheries and other harvested systems
cli_run = Answer a scenario's question, as JSON
cli_run_scenario = A scenario file, a link in quotes, or - for standard input
cli_lang = The language of the words and figures, one of { $tags }. By default it is the link's, or English
cli_plot = Draw a chart of the answer, as SVG
cli_plot_chart = Which chart: 1 is the main one, and 0 lists them
cli_plot_size = The width and height in millimetres, or the name of a size
cli_plot_font = The size of the type, in points
cli_plot_output = The file to write, in place of standard output
cli_link = Print the part of a scenario's link that follows the page's address
cli_link_scenario = A scenario file, or - for standard input
cli_inspect = Print what assessment files hold, as JSON
cli_import = Print a scenario made from assessment files
cli_files = Files, folders or zip archives
cli_set = Supply a quantity, with one value or one for each age: --set m=0.2 --set 'sel=0.1 0.5 1'
cli_stock = Which of several stocks in the files

## Refusals. $cause is the system's own message.

cli_set_names = the name must be that of a quantity, such as n, sel, m, mat, sw, cw, pf or pm
cli_unknown_language = “{ $tag }” is not one of the languages, which are { $tags }
# The npm package's functions take an object of options. $names lists those that there are.
cli_unknown_option = there is no such option; the options are { $names }
cli_option_type = the value is not of the type that this option takes
cli_supply_missing = Add a file, or use --set.
cli_ignored = ignored in the link: { $names }
cli_cannot_read = cannot read { $name }: { $cause }
cli_cannot_write = cannot write: { $cause }
cli_file_too_large = { $name } is larger than the limit of { $most } bytes
cli_too_many_files = the files are past the limit of { $files } files or { $bytes } bytes in all

## The choices of an import

cli_table = Say which table is a quantity, by part of its name or none: --table cw=wcatch.csv
cli_name = What to call the stock
cli_blim = The limit of the spawning stock, in the scenario's unit
cli_target = The catch to aim for, in tonnes
cli_fbar = The ages of mean fishing mortality, such as 3-6
cli_years = The years whose biology and selectivity are used, such as 2004-2013
cli_biology_years = Those years, for biology alone
cli_selectivity_years = Those years, for selectivity alone
cli_starts = The years to start from, such as 1990,2016
cli_curve = The recruitment curve
cli_lag = The years from spawning to recruits, if not the first age
cli_weight_unit = The unit of the files' weights
cli_number_unit = The unit of the files' numbers
cli_plus_group = Whether the last age is a plus group
cli_no_such_table = no table has that in its name; “leeway inspect” lists them
cli_several_tables = several tables have that in their names: { $names }
cli_pick_stock = Use --stock.
