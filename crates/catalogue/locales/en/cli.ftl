### The command line.

## Help

cli_about = Viability theory for fisheries and other harvested systems
cli_run = Answer a scenario's question, as JSON
cli_run_scenario = A scenario file, a link in quotes, or - for standard input
cli_link = Print the part of a scenario's link that follows the page's address
cli_link_scenario = A scenario file, or - for standard input
cli_inspect = Print what assessment files hold, as JSON
cli_import = Print a scenario made from assessment files
cli_files = Files, folders or zip archives
cli_set = Supply a quantity, with one value or one for each age: --set m=0.2 --set 'sel=0.1 0.5 1'

## Refusals. $cause is the system's own message.

cli_set_names = the name must be one of n, sel, m, mat, sw, cw, pf and pm
cli_supply_missing = Add a file, or use --set.
cli_ignored = ignored in the link: { $names }
cli_cannot_read = cannot read { $name }: { $cause }
cli_cannot_write = cannot write: { $cause }
cli_file_too_large = { $name } is larger than the limit of { $most } bytes
cli_too_many_files = the files are past the limit of { $files } files or { $bytes } bytes in all
