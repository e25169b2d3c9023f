### What the toolbar's buttons open, but for the teacher's tools, which are in teaching.ftl.

## Help

help_title = What Leeway is for
help_purpose =
    Leeway tells what can be promised of a fish stock, or of any resource that is harvested: which
    catch and which stock can be kept for ever, which situations are safe even in the worst years,
    and how to come back from overfishing.
help_drag =
    Drag the black point on the chart, or move a slider. It is the promise, or the situation, that
    you are asking about.
help_read =
    Read the sentence above the chart. It is the answer. Press a word with a dotted line to see what
    it means.
help_tabs = Each tab asks another question about the same model.
help_own =
    “{ toolbar_examples }” has other stocks. Under “{ toolbar_own }” you can bring in an assessment,
    or type equations.
help_share = “{ toolbar_share }” gives a link that opens just what you see.
help_first_lesson = Start the first lesson
help_sure_heading = How sure is an answer?
help_sure =
    “Proved” means that it follows from the model by mathematics. “Checked” is an estimate that a
    second method has confirmed. “Undecided” means that Leeway does not know. Every answer is about
    the model, which may not fit the sea, and no example is management advice.
help_terms = Terms
help_privacy = Everything is worked out in your browser, and nothing is uploaded.

## The gallery

gallery_stocks = Fish stocks with ages
gallery_equations = Models as equations
gallery_lessons = Lessons
# What each lesson teaches.
gallery_lesson_line =
    { $name ->
        [collapse] Why no stock is large enough for too large a catch.
        [kernel] How a stock can look fine for years and still be lost.
        [bargaining] What the fleet and the conservationists can both be promised.
        [limit] How the usual advice can fail a stock that obeys it.
        [luck] Guarantees, risks, and a game of setting quotas.
        [rule] What a harvest rule risks, and what it gives away.
       *[recovery] How long the way back takes, and what it costs.
    }

## A model of one's own

own_title = Your own stock or model
own_from_files = From files
own_import = Read a stock assessment's files, or paste a table.
own_open_file = Open a scenario
own_open_file_line = A file that was saved from Leeway.
own_equations = Type equations, starting from a template

## Sharing

share_copy_link = Copy link
share_link = The link opens just what you see
share_copied = Link copied.
share_copy_by_hand = The browser would not copy it. It is selected below: copy it from there.
share_long_link =
    The link is long, and mail or chat may cut it. A file, from “{ toolbar_export }”, is safer.
share_fault_left_out = This leaves out the change that needs fixing.
share_from_first_step = Open the lesson at its first step
share_embed = To embed this in a page
share_qr_code = A QR code of the link
share_too_long = This link is too long for a QR code. Share it as a link or a file.
share_come_close = The link is long, so phones must come close to scan it.

## Exporting

export_print = Print a report
export_scenario = Save the scenario
export_saved = Scenario saved.
export_hint =
    The report has the answer, the charts, the method and every input. The scenario is a file that
    Leeway opens again.
export_figure = A figure for a paper or a slide
export_chart = Chart
picture_size = Size
picture_column = One column
picture_page = Page width
picture_slide = Slide
picture_custom = As typed
picture_width = Width (mm)
picture_height = Height (mm)
# The size of the letters, in points.
picture_type = Type (pt)
picture_preview = The figure as it will be saved

## Scenarios kept in the browser

saved_heading = Kept in this browser
saved_may_be_cleared =
    Safari clears what is kept here after seven days of use without a visit to this site, and other
    browsers may clear it too. Save a file of work that matters.
saved_name = Name to keep it under
saved_untitled = Untitled
saved_keep = Keep
saved_replace = Replace
saved_kept = Kept as “{ $name }”.
saved_storage_refused =
    The browser’s storage is full or blocked, so nothing was kept or replaced. Your scenario is
    still open: save it as a file.
saved_not_opened = It was not opened, and is still kept: { $fault }
saved_delete = Delete
saved_delete_named = Delete { $name }
saved_confirm_delete = Delete this scenario from the browser?

## The printed report

printed_section = Inputs and link
printed_inputs = Inputs
printed_incomplete = The method and the inputs had not loaded yet. Print again to have them.
printed_link = Link
printed_made_with =
    Made with Leeway { $version }. The answers are about the model as it is given above.
