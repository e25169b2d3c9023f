unused_unknown_format =
    il semble être un tableau, mais ni par âge ni par année : intitulez une colonne « Âge » ou
    « Année », ou mettez les années en lignes et les âges en colonnes
unused_old_workbook =
    ce classeur Excel est ancien ou chiffré ; enregistrez-le en .xlsx sans mot de passe
unused_survey = contient des indices de campagnes, dont Leeway n’a pas besoin
unused_sheet = ne contient aucun tableau par âge ou par année
read_line = ligne { $line }
read_in_column = { $fault } (colonne « { $column } »)
read_archive_damaged = l’archive est endommagée ou chiffrée ({ $cause })
read_member_too_large = un élément de l’archive dépasse sa taille déclarée
read_workbook_damaged = le classeur est endommagé ({ $cause })
read_table_damaged = le tableau est endommagé ({ $cause })
read_workbook_too_large = le classeur dépasse la limite de { $most } cellules
read_too_many_cells = il dépasse la limite de { $cells } cellules ou de { $columns } colonnes
read_too_many_slots = il dépasse la limite de { $most } tableaux
read_table_too_large = il dépasse la limite de { $ages } âges ou de { $years } années
read_spans =
    { $things ->
        [ages] il couvre { $found } âges, et la limite est de { $most }
       *[years] il couvre { $found } années, et la limite est de { $most }
    }
read_given_twice = { $cell } figure deux fois
read_too_large = « { $cell } » est trop grand
read_ambiguous =
    « { $cell } » peut vouloir dire { $first } ou { $second }, et rien d’autre dans le fichier ne
    permet de trancher
read_bad_label = « { $label } » n’est ni un âge ni une année
read_row_too_wide =
    la ligne { $line } a { $found } cellules, mais l’en-tête en a { $expected } ; si ses nombres ont
    des virgules décimales, enregistrez-le avec des points-virgules entre les cellules
read_block_differs =
    la ligne { $line } ouvre un bloc dont les colonnes diffèrent de celles du premier
read_needs_year_and_age = la ligne { $line } doit avoir une année et un âge entiers
read_bad_span =
    { $things ->
        [ages] ses âges vont de { $first } à { $last } ; ils doivent croître, et la limite est de
            { $most }
       *[years] ses années vont de { $first } à { $last } ; elles doivent croître, et la limite est
            de { $most }
    }
read_bad_layout = son code de format est { $layout }, et Leeway lit les codes 1, 2, 3 et 5
read_wrong_width =
    { $found ->
        [one] la ligne { $line } a { $found } valeur, mais l’en-tête en annonce { $expected }
       *[other] la ligne { $line } a { $found } valeurs, mais l’en-tête en annonce { $expected }
    }
read_wrong_height =
    { $found ->
        [one] il a { $found } ligne, mais son en-tête en annonce { $expected } (de { $first } à
            { $last })
       *[other] il a { $found } lignes, mais son en-tête en annonce { $expected } (de { $first } à
            { $last })
    }
note_first_iteration = Il y a plusieurs itérations ; la première a été utilisée.
note_rows_as_years =
    Il annonce une seule ligne pour toutes les années, mais en a { $years } ; chacune a été lue
    comme une année.
import_landed_part = { $part } en proportion du total
read_row_length = la ligne { $line } a { $found } cellules, mais l’en-tête en a { $expected }
read_several_in_column =
    { $fault }, car la colonne « { $column } » a plusieurs valeurs : ne gardez que les lignes de
    l’une d’elles
read_whole_stock_caught =
    il contient des taux d’exploitation, qui doivent être inférieurs à 1, mais l’un d’eux vaut
    { $value } ({ $cell })

## Files that are not read. $format, $language and $program are proper names, such as PDF, R or
## CASAL.

unused_empty = il est vide
unused_bare_header = il a un en-tête, mais aucune ligne
unused_bare_numbers =
    il contient des nombres sans libellés : ajoutez une ligne d’âges au-dessus et une colonne
    d’années à côté
unused_prose =
    il semble être du texte sans tableau : fournissez les tableaux aux âges de l’évaluation en
    fichiers CSV
unused_binary =
    il contient des données binaires d’un type que Leeway ne connaît pas : exportez les tableaux aux
    âges en fichiers CSV
unused_chart = c’est un graphique, sans cellules
unused_document =
    il semble être un document ({ $format }) : copiez ses tableaux aux âges dans un tableur, puis
    enregistrez en .xlsx ou en CSV
unused_image = il semble être une image : fournissez les tableaux dont elle provient en fichiers CSV
unused_other_workbook =
    il semble être un classeur d’un autre type ({ $format }) : enregistrez-le en .xlsx
unused_data_file =
    il semble contenir des données au format { $format } : exportez chaque tableau aux âges en
    fichier CSV, avec les années en lignes et les âges en colonnes
unused_other_archive =
    il semble être une archive { $format } : décompressez-la et fournissez ses fichiers, ou
    regroupez-les dans un zip
unused_script =
    il semble être du code { $language }, que Leeway n’exécute pas : exécutez-le, puis fournissez le
    stock ou les tableaux qu’il enregistre
unused_web_page =
    il semble être une page web (HTML) : téléchargez le fichier lui-même (« Raw » sur GitHub), ou
    copiez les tableaux de la page dans un tableur
unused_scenario = il semble être un scénario Leeway : ouvrez-le au lieu de l’importer
unused_large_file_pointer =
    ce n’est qu’un pointeur Git LFS vers les données : téléchargez le fichier qu’il désigne
unused_admb_estimates =
    il semble contenir les paramètres estimés par ADMB : fournissez le rapport du modèle, ou ses
    tableaux aux âges en fichiers CSV
unused_asap_input =
    il semble être l’entrée d’ASAP : lancez le modèle, puis fournissez le fichier .rdat qu’il écrit
unused_sam_input =
    il semble être la configuration de SAM : fournissez l’ajustement lui-même, enregistré depuis R
    en .RData ou .rds
unused_program_input =
    il semble être une entrée pour { $program } : lancez le modèle, puis exportez ses effectifs,
    mortalités, poids et maturité aux âges en fichiers CSV
unused_program_report =
    il semble être une sortie du programme { $program }, dans une disposition que Leeway ne lit
    pas : exportez ses effectifs, mortalités, poids et maturité aux âges en fichiers CSV, ou en
    FLStock
unused_production_model =
    il semble provenir du modèle { $program }, de production excédentaire et sans âges : saisissez
    son taux de croissance et sa capacité de charge dans un exemple de ce type

## What was assumed in reading. Most of these follow a table's name.

note_encoding =
    { $file } n’est pas en Unicode et a été lu en { $encoding }. Si ses mots s’affichent mal,
    enregistrez-le en UTF-8.
note_reference_point = { $file } donne pour { $name } la valeur { $value }.
note_frasyr_units =
    frasyr n’indique pas ses unités. Son usage est de compter en millions de poissons et en grammes,
    ce qui donne des tonnes : veuillez vérifier.
note_table_of_harvest_rates =
    Il contient des taux d’exploitation ; chacun a été converti en F = −ln(1 − taux).
note_first_of_stack = Un tableau semblable le suit ({ $other }), et ne lui a pas été ajouté.
note_labels_left_out =
    Il a des âges ou des années parmi ses valeurs ; ils ont été pris pour des libellés.
note_spare_rows =
    { $count ->
        [one] Il a { $count } ligne de plus que son en-tête n’en annonce ; la dernière a été
            écartée.
       *[other] Il a { $count } lignes de plus que son en-tête n’en annonce ; les dernières ont été
            écartées.
    }
note_spare_columns =
    { $count ->
        [one] Il a { $count } colonne de plus que son en-tête n’en annonce ; la dernière a été
            écartée.
       *[other] Il a { $count } colonnes de plus que son en-tête n’en annonce ; les dernières ont
            été écartées.
    }

## Merging seasons, areas and units. $season is a season's number.

import_season_of = { $part } saison { $season }
note_groups_summed =
    Ses zones, unités ou flottilles ont été additionnées. S’il s’agit de sexes, les deux comptent
    comme reproducteurs.
note_groups_weighted =
    La moyenne de ses zones, unités ou flottilles a été pondérée par les poissons de chacune.
note_groups_averaged =
    La moyenne de ses zones, unités ou flottilles n’est pas pondérée, car les effectifs de chacune
    ne sont pas donnés.
note_first_division =
    Il a plusieurs saisons ou zones, et son nom ne dit pas comment les réunir ; seule la première a
    été gardée.
note_seasons_first =
    Il a plusieurs saisons. Les effectifs sont ceux de la première, et les recrues celles de la
    saison où elles arrivent.
note_seasons_summed = Ses { $seasons } saisons ont été additionnées pour former une année.
note_seasons_lacking = Les années auxquelles manque une saison ont été écartées : { $years }.
note_seasons_spawning =
    Il a plusieurs saisons. La saison { $season } a été retenue, comme celle de la ponte.
note_seasons_share =
    Il a plusieurs saisons et a été converti en part de l’année, avec la ponte à la saison
    { $season }.
note_seasons_by_catch =
    La moyenne de ses saisons a été pondérée par les effectifs capturés dans chacune.
note_seasons_by_fishing =
    La moyenne de ses saisons a été pondérée par la mortalité par pêche de chacune.
note_seasons_averaged =
    La moyenne de ses saisons n’est pas pondérée, car la capture de chacune n’est pas donnée.
note_catch_weights_for_stock =
    Il n’y a pas de poids dans le stock : les poids dans les captures de la saison { $season } en
    tiennent lieu.
note_plus_group_younger =
    Le groupe plus est plus jeune en { $years } : les âges supérieurs sont alors supposés sans
    poissons.
note_table_of_pounds = Ses poids sont en livres, et ont été convertis en kilogrammes.
