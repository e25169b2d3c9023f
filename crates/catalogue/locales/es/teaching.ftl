### Machine-translated from ../en/teaching.ftl, and unreviewed.

lesson_numbered = { $number }. { $title }
lesson_panel = Lección
lesson_step_of = Paso { $step } de { $steps }
lesson_back = Atrás
lesson_next_step = Paso siguiente
lesson_next = Lección siguiente
lesson_close = Cerrar lección
lesson_predict = Prediga.
lesson_try = Pruebe.
lesson_show_me = Muéstreme
lesson_guess_right = Acertó.
lesson_guess_wrong = La respuesta era «{ $answer }».
lesson_not_opened = Ese paso no se abrió. { $fault }
lesson_replaced = Se cerró la lección que estaba abierta. «{ toolbar_undo }» la recupera.

teach_title = Enseñar con Leeway
teach_projector = Proyector: letra grande y líneas gruesas
teach_access = Ocultar o bloquear controles
teach_access_hint =
    Estas opciones van en el enlace y en el archivo. Sirven para guiar una clase; no impiden que
    alguien las revierta.
teach_part_examples = Ejemplos y archivos
teach_part_tabs = Las otras preguntas
teach_part_question = Los controles de la pregunta
teach_part_model = Los deslizadores del modelo
teach_part_data = Ecuaciones y datos
teach_threshold = Umbral: { $quantity }
teach_parameter = Parámetro: { $name }
teach_free = Permitir
teach_locked = Bloquear
teach_hidden = Ocultar

teach_write = Escriba su propia lección
teach_lesson_hint =
    Prepare un escenario, agréguelo como paso y escriba su texto. Luego cierre esta ventana, cambie
    el escenario o elija otro ejemplo, y agréguelo también. La lección va en el enlace.
teach_add_step = Agregar este escenario como paso
step_lesson_title = Título de la lección
step_numbered = Paso { $number }
step_text = Texto de introducción
step_question = Pregunta para predecir
step_predictions = Predicciones, separadas por ;
step_right_prediction = La predicción correcta
step_task = Tarea
step_answer = La tarea se cumple si la respuesta es
step_any_answer = Cualquiera
step_answer_yes = Buena (azul)
step_answer_no = Mala (naranja)
step_explanation = Explicación
step_keep_as_start = Empezar el paso con este escenario
step_solution_hint =
    Para que la tarea tenga un deslizador y un botón «{ lesson_show_me }», cierre esta ventana, haga
    usted la tarea, vuelva y use ese escenario como solución.
step_keep_as_solution = Usar este escenario como su solución
step_remove = Quitar el paso

compare_pin = Fijar para comparar
compare_pin_instead = Fijar este en su lugar
compare_unpin = Soltar
compare_not_opened = No se pudo abrir el resultado fijado. { $fault }
compare_pinned_lead = Fijado:
compare_no_change = Todavía no difiere ningún dato. Cambie algo para comparar.
compare_what = Qué difiere
compare_pinned = Fijado
compare_now = Ahora
compare_more = Y { $count } más.
