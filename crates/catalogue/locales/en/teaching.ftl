### The page's tools for a workshop. The lessons' own words are in lessons.ftl.

## The lesson on show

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
lesson_replaced = The lesson that was open has been closed. “{ toolbar_undo }” brings it back.

## The teacher's tools

teach_title = Teach with Leeway
teach_projector = Projector: large type and thick lines
teach_access = Hide or lock controls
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

teach_write = Write your own lesson
teach_lesson_hint =
    Set up a scenario, add it as a step, and write its words. Then close this, change the scenario
    or choose another example, and add that. The lesson travels in the link.
teach_add_step = Add this scenario as a step
step_lesson_title = Title of the lesson
step_numbered = Step { $number }
step_text = Opening words
step_question = Question to predict
step_predictions = Predictions, with ; between
step_right_prediction = The right prediction
step_task = Task
step_answer = The task is done when the answer is
step_any_answer = Anything
# The colours are those of the badge beside the verdict.
step_answer_yes = Good (blue)
step_answer_no = Bad (orange)
step_explanation = Explanation
step_keep_as_start = Start the step from this scenario
step_solution_hint =
    To give the task a slider and a “{ lesson_show_me }” button, close this, do the task yourself,
    come back, and make that scenario the solution.
step_keep_as_solution = Make this scenario its solution
step_remove = Remove the step

## Comparing with a pinned result

compare_pin = Pin this result to compare
compare_pin_instead = Pin this one instead
compare_unpin = Unpin
compare_not_opened = The pinned result could not be opened. { $fault }
compare_pinned_lead = Pinned:
compare_no_change = No input differs yet. Change something to compare.
compare_what = What differs
compare_pinned = Pinned
compare_now = Now
compare_more = And { $count } more.
