### The frame of the page: its toolbar, notices, inputs and charts.

page_name = Leeway
page_title = { $title } · Leeway
page_loading = Loading…
page_not_loaded =
    Part of Leeway could not be loaded. Check the connection, or reload: your work is in the
    address.
address_ignored = Parts of the link are not Leeway's and were ignored: { $parts }.
address_not_opened = { $fault }. What you see is not what the link held.

## Buttons that are used in several places

button_add = Add
button_remove = Remove
button_cancel = Cancel
button_close = Close
button_dismiss = Dismiss
button_try_again = Try again
button_play = Play
button_pause = Pause

## The toolbar

toolbar_example = Example
toolbar_your_scenario = Your scenario
toolbar_open_elsewhere = Open in Leeway
toolbar_undo = Undo
toolbar_redo = Redo
toolbar_reset = Reset
toolbar_open = Open
toolbar_opened = Opened { $name }.
toolbar_save = Save
toolbar_saved = Scenario saved.
toolbar_copy_link = Copy link
toolbar_copy_by_hand = Copy this link:
toolbar_copied = Link copied.
toolbar_copied_long = Link copied. It is long, and mail or chat may cut it: a saved file is safer.
# “It” is the link or the file.
toolbar_fault_left_out = It leaves out the change that needs fixing.

## Scenario files

file_not_opened = { $name } was not opened, and your scenario is unchanged: { $fault }
file_past_limit = it is larger than the limit of { $megabytes } MB
file_unreadable = the browser could not read it
file_not_saved = The browser did not allow the file to be saved.

## The solver's worker

solver_not_started =
    The solver could not start. Change something to try again, or reload: your work is in the
    address.
solver_keeps_stopping =
    The solver keeps stopping on this scenario. Change something to try again, or reload: your work
    is in the address.
solver_restarted = The solver stopped unexpectedly and was restarted. Nothing was lost.
solver_not_sent = The scenario could not be sent to the solver.

## The card with the answer

verdict_card = The answer
verdict_working = Working
verdict_working_it_out = Working it out…
verdict_fix_detail = The charts show the last answer. Correct this, or press Undo.
badge_yes = Yes
badge_no = No
# These two are a first look, before the check.
badge_perhaps_yes = Yes?
badge_perhaps_no = No?
badge_unknown = ?
badge_fix = Fix

## Inputs

# What a screen reader calls the slider beside a box.
input_slider = { $label }, slider
# An optional number that is not set.
input_none = none

## Around a chart

plot_description = { $title }. { $summary }
plot_handle = { $name }: { $x }, { $y }. Move it with the arrow keys.
plot_zoom_in = Zoom in
plot_zoom_out = Zoom out
plot_zoom_all = All
data_button = Data
data_tooltip = Table and downloads
data_of_chart = Data of “{ $title }”: table and downloads
data_save_as = Save { $format }
data_table = The chart's numbers
data_more_rows = The first { $shown } of { $count } rows. The CSV file has them all.
