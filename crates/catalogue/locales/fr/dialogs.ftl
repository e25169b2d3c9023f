### Machine-translated from ../en/dialogs.ftl.

help_title = À quoi sert Leeway
help_purpose =
    Leeway dit ce que l’on peut promettre pour un stock de poissons, ou pour toute ressource
    exploitée : quelle capture et quel stock on peut maintenir indéfiniment, quelles situations sont
    sûres même dans les pires années, et comment sortir de la surpêche.
help_drag =
    Faites glisser le point noir sur le graphique, ou déplacez un curseur. Ce point est la promesse,
    ou la situation, sur laquelle porte votre question.
help_read =
    Lisez la phrase au-dessus du graphique : c’est la réponse. Appuyez sur un mot souligné en
    pointillé pour voir ce qu’il veut dire.
help_tabs = Chaque onglet pose une autre question sur le même modèle.
help_own =
    « { toolbar_examples } » propose d’autres stocks. Dans « { toolbar_own } », vous pouvez importer
    une évaluation ou saisir des équations.
help_share = « { toolbar_share } » donne un lien qui ouvre exactement ce que vous voyez.
help_first_lesson = Commencer la première leçon
help_sure_heading = Quelle confiance accorder à une réponse ?
help_sure =
    « Démontré » veut dire que la réponse découle mathématiquement du modèle. « Vérifié » désigne
    une estimation qu’une seconde méthode a confirmée. « Indéterminé » veut dire que Leeway ne sait
    pas. Toute réponse porte sur le modèle, qui peut ne pas refléter la mer, et aucun exemple n’est
    un avis de gestion.
help_terms = Lexique
help_privacy = Tout est calculé dans votre navigateur, et rien n’est envoyé.

gallery_stocks = Stocks structurés en âge
gallery_equations = Modèles en équations
gallery_lessons = Leçons
gallery_lesson_line =
    { $name ->
        [collapse] Pourquoi aucun stock n’est assez grand pour une capture trop forte.
        [kernel] Comment un stock peut sembler en bon état pendant des années et être déjà perdu.
        [bargaining] Ce que l’on peut promettre à la fois à la flottille et aux défenseurs de la
            nature.
        [limit] Comment l’avis habituel peut échouer alors même qu’il est suivi.
        [luck] Des garanties, des risques, et un jeu où vous fixez les quotas.
        [rule] Ce que risque une règle d’exploitation, et ce qu’elle cède.
       *[recovery] Combien de temps prend le retour, et ce qu’il coûte.
    }

own_title = Votre stock ou votre modèle
own_from_files = À partir de fichiers
own_import = Lire les fichiers d’une évaluation de stock, ou coller un tableau.
own_open_file = Ouvrir un scénario
own_open_file_line = Un fichier enregistré depuis Leeway.
own_equations = Saisir des équations, à partir d’un gabarit

share_copy_link = Copier le lien
share_link = Le lien ouvre exactement ce que vous voyez
share_copied = Lien copié.
share_copy_by_hand =
    Le navigateur a refusé de le copier. Il est sélectionné ci-dessous : copiez-le vous-même.
share_long_link =
    Le lien est long, et une messagerie risque de le couper. Un fichier, créé avec
    « { toolbar_export } », est plus sûr.
share_fault_left_out = La modification à corriger n’y figure pas.
share_from_first_step = Ouvrir la leçon à sa première étape
share_embed = Pour l’intégrer dans une page
share_qr_code = Un code QR du lien
share_too_long = Ce lien est trop long pour un code QR. Partagez le lien lui-même, ou un fichier.
share_come_close = Le lien est long : il faut approcher les téléphones pour le scanner.

export_print = Imprimer un rapport
export_scenario = Enregistrer le scénario
export_saved = Scénario enregistré.
export_hint =
    Le rapport contient la réponse, les graphiques, la méthode et toutes les données. Le scénario
    est un fichier que Leeway sait rouvrir.
export_figure = Une figure pour un article ou une diapositive
export_chart = Graphique
picture_size = Format
picture_column = Une colonne
picture_page = Largeur de page
picture_slide = Diapositive
picture_custom = Personnalisé
picture_width = Largeur (mm)
picture_height = Hauteur (mm)
picture_type = Police (pt)
picture_preview = La figure telle qu’elle sera enregistrée

saved_heading = Conservés dans ce navigateur
saved_may_be_cleared =
    Safari efface ce qui est conservé ici après sept jours d’utilisation sans visite de ce site, et
    d’autres navigateurs peuvent aussi l’effacer. Enregistrez dans un fichier tout travail
    important.
saved_name = Nom sous lequel le conserver
saved_untitled = Sans titre
saved_keep = Conserver
saved_replace = Remplacer
saved_kept = Conservé sous le nom « { $name } ».
saved_storage_refused =
    Le stockage du navigateur est plein ou bloqué : rien n’a été conservé ni remplacé. Votre
    scénario est toujours ouvert ; enregistrez-le dans un fichier.
saved_not_opened = Il n’a pas été ouvert, mais reste conservé : { $fault }
saved_delete = Supprimer
saved_delete_named = Supprimer { $name }
saved_confirm_delete = Supprimer ce scénario du navigateur ?

printed_section = Données et lien
printed_inputs = Données
printed_incomplete =
    La méthode et les données n’étaient pas encore chargées. Imprimez de nouveau pour les obtenir.
printed_link = Lien
printed_made_with =
    Réalisé avec Leeway { $version }. Les réponses portent sur le modèle tel qu’il est décrit
    ci-dessus.
