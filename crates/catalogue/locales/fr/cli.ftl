### Machine-translated from ../en/cli.ftl.

cli_about = La théorie de la viabilité pour les pêcheries et les autres ressources exploitées
cli_run = Répondre à la question d’un scénario, en JSON
cli_run_scenario = Un fichier de scénario, un lien entre guillemets, ou - pour l’entrée standard
cli_lang =
    La langue des textes et des nombres, parmi { $tags }. Par défaut, celle du lien, sinon l’anglais
cli_plot = Tracer un graphique de la réponse, en SVG
cli_plot_chart = Le graphique voulu : 1 est le principal, et 0 en donne la liste
cli_plot_size = La largeur et la hauteur en millimètres, ou le nom d’un format
cli_plot_font = La taille des caractères, en points
cli_plot_output = Le fichier à écrire, au lieu de la sortie standard
cli_link = Afficher la partie du lien d’un scénario qui suit l’adresse de la page
cli_link_scenario = Un fichier de scénario, ou - pour l’entrée standard
cli_inspect = Afficher le contenu de fichiers d’évaluation, en JSON
cli_import = Afficher un scénario tiré de fichiers d’évaluation
cli_files = Des fichiers, des dossiers ou des archives zip
cli_set =
    Fournir une grandeur, avec une seule valeur ou une par âge : --set m=0.2 --set {"\u0027"}sel=0.1
    0.5 1{"\u0027"}
cli_stock = Lequel des stocks des fichiers

cli_set_names = le nom doit être celui d’une grandeur, comme n, sel, m, mat, sw, cw, pf ou pm
cli_unknown_language = « { $tag } » ne fait pas partie des langues, qui sont { $tags }
cli_unknown_option = cette option n’existe pas ; les options sont { $names }
cli_option_type = la valeur n’est pas du type attendu par cette option
cli_supply_missing = Ajoutez un fichier, ou utilisez --set.
cli_ignored = ignoré dans le lien : { $names }
cli_cannot_read = impossible de lire { $name } : { $cause }
cli_cannot_write = impossible d’écrire : { $cause }
cli_file_too_large = { $name } dépasse la limite de { $most } octets
cli_too_many_files =
    les fichiers dépassent la limite de { $files } fichiers ou de { $bytes } octets en tout

## The choices of an import

cli_table =
    Indique quel tableau est une grandeur, par une partie de son nom ou none : --table cw=wcatch.csv
cli_name = Le nom à donner au stock
cli_blim = La limite de la biomasse féconde, dans l’unité du scénario
cli_target = La capture visée, en tonnes
cli_fbar = Les âges de la mortalité par pêche moyenne, comme 3-6
cli_years = Les années dont la biologie et la sélectivité sont utilisées, comme 2004-2013
cli_biology_years = Ces années, pour la biologie seule
cli_selectivity_years = Ces années, pour la sélectivité seule
cli_starts = Les années de départ, comme 1990,2016
cli_curve = La courbe de recrutement
cli_lag = Les années entre la ponte et les recrues, si ce n’est pas le premier âge
cli_weight_unit = L’unité des poids dans les fichiers
cli_number_unit = L’unité des effectifs dans les fichiers
cli_plus_group = Si le dernier âge est un groupe plus
cli_no_such_table = aucun tableau n’a cela dans son nom ; « leeway inspect » en donne la liste
cli_several_tables = plusieurs tableaux ont cela dans leur nom : { $names }
cli_pick_stock = Utilisez --stock.
