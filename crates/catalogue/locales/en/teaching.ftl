### The page's tools for a workshop. The lessons' own words are in lessons.ftl.

## The lesson on show

lesson_menu = Lessons
lesson_numbered = { $number }. { $title }
lesson_panel = Lesson
lesson_step_of = Step { $step } of { $steps }
lesson_back = Back
lesson_next_step = Next step
lesson_next = Next lesson
lesson_close = Close lesson
lesson_predict = Predict.
lesson_try = Try it.
lesson_show_me = Show me
lesson_guess_right = You predicted it.
lesson_guess_wrong = The answer was “{ $answer }”.
lesson_not_opened = That step was not opened. { $fault }

## Hiding and locking controls

teach_access_hint =
    These choices travel in the link and the file. They guide a class; they do not stop anyone from
    changing them back.
teach_part_examples = Examples and files
teach_part_tabs = The other questions
teach_part_question = The question’s controls
teach_part_model = The model’s sliders
teach_part_data = Equations and data
teach_threshold = Threshold: { $quantity }
teach_parameter = Parameter: { $name }
teach_free = Free
teach_locked = Locked
teach_hidden = Hidden

## Writing a lesson

teach_lesson_hint =
    To write a lesson, set up a scenario and add it as a step. Then change it, or choose another
    example, and add that.
teach_add_step = Add this scenario as a step
step_lesson_title = Title of the lesson
step_numbered = Step { $number }
step_text = What is on show
step_question = Question to predict
step_predictions = Predictions, with ; between
step_right_prediction = The right prediction
step_task = Task
step_answer = The task is done when the answer is
step_any_answer = Anything
step_explanation = Explanation
step_keep_as_start = Start the step from this scenario
step_keep_as_solution = Make this scenario its solution
step_remove = Remove the step

## Comparing with a pinned result

compare_pin = Pin this result to compare
compare_unpin = Unpin
compare_pinned_lead = Pinned:
compare_no_change = No input differs yet. Change something to compare.
table_input = Input
compare_pinned = Pinned
compare_now = Now
compare_more = And { $count } more.

## Showing and embedding

share_more = More
share_dialog = Show, print and keep
share_projector = Projector: large type and thick lines
share_print = Print a report
share_embed = To embed this in a page
share_qr_code = A QR code of the link
share_too_long = This link is too long for a QR code. Share it as a link or a file.
share_come_close = The link is long, so phones must come close to scan it.

## Scenarios kept in the browser

saved_heading = Kept in this browser
saved_name = Name to keep it under
saved_untitled = Untitled
saved_keep = Keep
saved_replace = Replace
saved_kept = Kept as “{ $name }”.
saved_storage_refused =
    The browser’s storage is full or blocked, so nothing was kept or replaced. Your scenario is
    still open: use Save for a file.
saved_not_opened = It was not opened, and is still kept: { $fault }
saved_delete = Delete
saved_delete_named = Delete { $name }
saved_confirm_delete = Delete this scenario from the browser?

## The printed report

printed_section = Inputs and link
printed_inputs = Inputs
printed_value = Value
printed_link = Link
printed_made_with =
    Made with Leeway { $version }. The answers are about the model as it is given above.
