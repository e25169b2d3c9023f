### Machine-translated from ../en/page.ftl.

page_name = Leeway
page_tagline = Trouvez la capture et le stock qui peuvent durer toujours.
page_title = { $title } · Leeway
page_loading = Chargement…
page_not_loaded =
    Une partie de Leeway n’a pas pu être chargée. Vérifiez la connexion, ou rechargez la page :
    votre travail est dans l’adresse.
address_ignored = Des parties du lien, étrangères à Leeway, ont été ignorées : { $parts }.
address_not_opened = { $fault }. Ce que vous voyez n’est pas ce que contenait le lien.

button_add = Ajouter
button_remove = Retirer
button_cancel = Annuler
button_close = Fermer
button_dismiss = Masquer
button_try_again = Réessayer
button_play = Lancer
button_pause = Pause

toolbar_examples = Exemples
toolbar_own = Mon stock
toolbar_teach = Cours
toolbar_export = Export
toolbar_share = Partager
toolbar_help = Aide
toolbar_more = Plus
toolbar_your_scenario = Votre scénario
toolbar_open_elsewhere = Ouvrir dans Leeway
toolbar_undo = Annuler
toolbar_redo = Rétablir
toolbar_reset = Réinitialiser
toolbar_reset_tip = Revenir au lien, à l’exemple ou au fichier tel qu’il a été ouvert
toolbar_opened = Ouvert : { $name }.

file_not_opened = { $name } n’a pas été ouvert, et votre scénario est inchangé : { $fault }
file_past_limit = il dépasse la limite de { $megabytes } Mo
file_unreadable = le navigateur n’a pas pu le lire
file_not_saved = Le navigateur n’a pas permis d’enregistrer le fichier.

solver_not_started =
    Le solveur n’a pas pu démarrer. Modifiez quelque chose pour réessayer, ou rechargez la page :
    votre travail est dans l’adresse.
solver_keeps_stopping =
    Le solveur s’arrête à chaque essai sur ce scénario. Modifiez quelque chose pour réessayer, ou
    rechargez la page : votre travail est dans l’adresse.
solver_restarted = Le solveur s’est arrêté de façon inattendue et a été relancé. Rien n’a été perdu.
solver_not_sent = Le scénario n’a pas pu être transmis au solveur.

verdict_card = La réponse
verdict_working = Calcul
verdict_working_it_out = Calcul en cours…
verdict_fix_detail =
    Les graphiques montrent la dernière réponse. Corrigez l’erreur, ou appuyez sur Annuler.
verdict_refused = Cette réponse ne tient pas compte de ce que vous avez saisi : { $fault }
verdict_predict_first = Faites d’abord votre pronostic. La réponse s’affichera ensuite ici.
verdict_fault_in = Dans { $place } :
badge_perhaps = { $badge } ?
badge_not_asked = Sans objet
badge_fix = À corriger
certainty_proved = Démontré.
certainty_checked = Vérifié.
certainty_first_look = Premier aperçu.
certainty_undecided = Indéterminé.
method_title = Comment le sait-on ?
verdict_example = Exemple, pas un avis.

input_slider = { $label }, curseur
input_none = aucun
input_usual = auto

plot_description = { $title }. { $summary }
plot_handle = { $name } : { $x } ; { $y }. Déplacez ce point avec les flèches du clavier.
plot_zoom_in = Zoom avant
plot_zoom_out = Zoom arrière
plot_zoom_all = Tout
plot_drag_me = Déplacez-moi
plot_enlarge = Agrandir
plot_enlarge_named = Agrandir « { $title } »
plot_enlarge_tip = Agrandir, enregistrer ou voir les valeurs
data_save_as = Enregistrer en { $format }
data_table = Les valeurs du graphique
data_more_rows = Les { $shown } premières lignes sur { $count }. Le fichier CSV les contient toutes.
file_not_unicode =
    { $name } n’est pas en Unicode et a été lu comme du texte d’Europe occidentale (Windows-1252).
    Si ses mots s’affichent mal, enregistrez-le en UTF-8 et rouvrez-le.
