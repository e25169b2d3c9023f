### Machine-translated from ../en/teaching.ftl.

lesson_numbered = { $number }. { $title }
lesson_panel = Leçon
lesson_step_of = Étape { $step } sur { $steps }
lesson_back = Retour
lesson_next_step = Étape suivante
lesson_next = Leçon suivante
lesson_close = Fermer la leçon
lesson_predict = Votre pronostic.
lesson_try = Essayez.
lesson_show_me = Montrez-moi
lesson_guess_right = Vous aviez vu juste.
lesson_guess_wrong = La réponse était « { $answer } ».
lesson_not_opened = Cette étape n’a pas été ouverte. { $fault }
lesson_replaced = La leçon qui était ouverte a été fermée. « { toolbar_undo } » la rétablit.

teach_title = Enseigner avec Leeway
teach_projector = Projecteur : gros caractères et traits épais
teach_access = Masquer ou verrouiller des commandes
teach_access_hint =
    Ces choix sont enregistrés dans le lien et dans le fichier. Ils guident une classe, mais
    n’empêchent personne de les défaire.
teach_part_examples = Les exemples et les fichiers
teach_part_tabs = Les autres questions
teach_part_question = Les commandes de la question
teach_part_model = Les curseurs du modèle
teach_part_data = Les équations et les données
teach_threshold = Seuil : { $quantity }
teach_parameter = Paramètre : { $name }
teach_free = Libre
teach_locked = Verrouillé
teach_hidden = Masqué

teach_write = Écrire votre propre leçon
teach_lesson_hint =
    Préparez un scénario, ajoutez-le comme étape et rédigez son texte. Fermez ensuite cette fenêtre,
    modifiez le scénario ou choisissez un autre exemple, et ajoutez-le à son tour. La leçon est
    enregistrée dans le lien.
teach_add_step = Ajouter ce scénario comme étape
step_lesson_title = Titre de la leçon
step_numbered = Étape { $number }
step_text = Texte d’introduction
step_question = Question du pronostic
step_predictions = Pronostics, séparés par ;
step_right_prediction = Le bon pronostic
step_task = Consigne
step_answer = La consigne est remplie quand la réponse est
step_any_answer = Quelconque
step_answer_yes = Favorable (bleu)
step_answer_no = Défavorable (orange)
step_explanation = Explication
step_keep_as_start = Commencer l’étape par ce scénario
step_solution_hint =
    Pour donner à la tâche un curseur et un bouton « { lesson_show_me } », fermez cette fenêtre,
    faites la tâche vous-même, revenez, et faites de ce scénario la solution.
step_keep_as_solution = Faire de ce scénario sa solution
step_remove = Retirer l’étape

compare_pin = Épingler ce résultat pour comparer
compare_pin_instead = Épingler plutôt celui-ci
compare_unpin = Désépingler
compare_not_opened = Le résultat épinglé n’a pas pu être ouvert. { $fault }
compare_pinned_lead = Épinglé :
compare_no_change = Aucune donnée ne diffère encore. Modifiez quelque chose pour comparer.
compare_what = Ce qui diffère
compare_pinned = Épinglé
compare_now = Actuel
compare_more = Et { $count } de plus.
