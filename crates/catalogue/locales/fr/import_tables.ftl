unused_unknown_format =
    Leeway ne connaît pas ce format : un tableau doit avoir un en-tête Âge ou Année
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
read_a_date = une date
read_too_many_cells = il dépasse la limite de { $cells } cellules ou de { $columns } colonnes
read_too_many_slots = il dépasse la limite de { $most } slots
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
    la ligne { $line } a { $found } cellules, mais l’en-tête en a { $expected } ; la virgule
    sert-elle à la fois de séparateur et de signe décimal ?
read_row_too_short =
    { $found ->
        [one] la ligne { $line } a { $found } cellule, mais l’en-tête en a { $expected }
       *[other] la ligne { $line } a { $found } cellules, mais l’en-tête en a { $expected }
    }
read_block_differs =
    la ligne { $line } ouvre un bloc dont les colonnes diffèrent de celles du premier
read_second_division =
    { $division ->
        [unit] la ligne { $line } concerne une deuxième unité, et Leeway n’en lit qu’une :
            regroupez-les d’abord
        [season] la ligne { $line } concerne une deuxième saison, et Leeway n’en lit qu’une :
            regroupez-les d’abord
       *[area] la ligne { $line } concerne une deuxième zone, et Leeway n’en lit qu’une :
            regroupez-les d’abord
    }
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
