### The frame of the page: its toolbar, notices, inputs and charts.

page_name = Leeway
# One short line in the header.
page_tagline = Find the catch and the stock that can last for ever.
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

# The next six are buttons in one row, on a phone too: keep them to one short word if you can.
toolbar_examples = Examples
toolbar_own = Your own
toolbar_teach = Teach
toolbar_export = Export
toolbar_share = Share
toolbar_help = Help
toolbar_more = More
toolbar_your_scenario = Your scenario
toolbar_open_elsewhere = Open in Leeway
toolbar_undo = Undo
toolbar_redo = Redo
toolbar_reset = Reset
toolbar_reset_tip = Go back to the link, example or file as it was opened
toolbar_opened = Opened { $name }.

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
verdict_refused = This answer leaves out something that you typed: { $fault }
verdict_predict_first = Make your prediction first. The answer then appears here.
# The fault follows. $place is such as “the equation of x”.
verdict_fault_in = In { $place }:
# A first look, before the check. $badge is such as “Safe”.
badge_perhaps = { $badge }?
# On a question that the model cannot answer as it stands.
badge_not_asked = Does not apply
badge_fix = Fix
# How sure the answer is.
certainty_proved = Proved.
certainty_checked = Checked.
certainty_first_look = First look.
certainty_undecided = Undecided.
method_title = How do we know?
# Beside the verdict on an example.
verdict_example = Example, not advice.

## Inputs

# What a screen reader calls the slider beside a box.
input_slider = { $label }, slider
# An optional number that is not set.
input_none = none
# A number that is left to the page.
input_usual = usual

## Around a chart

plot_description = { $title }. { $summary }
plot_handle = { $name }: { $x }, { $y }. Move it with the arrow keys.
plot_zoom_in = Zoom in
plot_zoom_out = Zoom out
plot_zoom_all = All
plot_drag_me = Drag me
plot_enlarge = Enlarge
plot_enlarge_named = Enlarge “{ $title }”
plot_enlarge_tip = Enlarge, save, or see the numbers
data_save_as = Save { $format }
data_table = The chart's numbers
data_more_rows = The first { $shown } of { $count } rows. The CSV file has them all.
file_not_unicode =
    { $name } is not Unicode, and was read as Western European text (Windows-1252). If its words
    look wrong, save it as UTF-8 and open it again.
