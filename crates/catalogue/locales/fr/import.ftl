### Machine-translated from ../en/import.ftl.

role_numbers = effectifs aux âges
role_fishing_mortality = mortalité par pêche ou sélectivité
role_natural_mortality = mortalité naturelle
role_maturity = maturité
role_stock_weight = poids dans le stock
role_catch_weight = poids dans les captures
role_f_before_spawning = part de F avant la ponte
role_m_before_spawning = part de M avant la ponte
role_ssb = SSB de l’évaluation
role_catch = capture totale
role_landings_weight = poids dans les débarquements
role_discard_weight = poids dans les rejets
role_catch_numbers = captures en nombre
role_landed_numbers = débarquements en nombre
role_discarded_numbers = rejets en nombre
role_landed_share = part débarquée des captures
role_landings = débarquements totaux
role_recruits = recrues
curve_own = Celle du fichier

import_part_of_file = { $file } : { $part }
import_plus_discards = { $part } plus les rejets
import_typed_values = valeurs saisies
cell_only = la valeur
cell_age = l’âge { $age }
cell_age_in_year = l’âge { $age } en { $year }
import_template_headers =
    Âge,Effectifs,Mortalité naturelle,Maturité,Poids dans le stock,Poids dans les
    captures,Sélectivité

limit_file_bytes = dépasse, une fois décompressé, la limite de { $megabytes } Mo par fichier
limit_total_bytes =
    porte les fichiers décompressés au-delà de la limite de { $megabytes } Mo en tout
limit_files = dépasse la limite de { $most } fichiers
limit_tables = dépasse la limite de { $most } tableaux
limit_nesting = dépasse la limite de { $most } archives imbriquées

import_unused = { $name } : { $why }
import_no_table = Aucun tableau d’évaluation n’a été trouvé.
import_reason = { $name } : { $why }.
unused_no_numbers = ne contient aucun nombre
unused_other_taken = un autre tableau a été retenu comme { $role }
unused_not_needed = aucune grandeur utile à Leeway n’y a été reconnue

import_unreadable = Impossible de lire { $name } : { $fault }.

import_lacks = Il manque dans les fichiers : { $roles }.
import_choose_stock = Les fichiers contiennent plusieurs stocks. Choisissez-en un : { $names }.
import_nothing_at_age =
    Aucun tableau n’a été reconnu comme des données par âge : indiquez le rôle de chacun.
import_age_gap = Dans { $table }, il n’y a pas de valeurs à l’âge { $age }.
import_age_empty =
    Dans { $table }, il n’y a pas de valeur à l’âge { $age } : complétez-la, ou retirez cet âge.
import_no_value = Il n’y a pas de valeur de { $role } pour l’âge { $age }.
import_negative =
    Dans { $table }, on lit { $value } pour { $cell }, mais une valeur de { $role } ne peut pas être
    négative.
import_above_one =
    Dans { $table }, une valeur de { $role } atteint { $value }, mais elle ne peut pas dépasser 1.
import_typed_fault = { $role } : { $fault }.
import_typed_count =
    { $found } nombres ont été saisis : donnez-en un seul, ou un pour chacun des { $expected } âges
import_list_outside =
    { $what ->
        [biology] Les années pour la biologie doivent être parmi { $allowed }.
        [selectivity] Les années pour la sélectivité doivent être parmi { $allowed }.
        [starts] Les années de départ doivent être parmi { $allowed }.
       *[fbar] Les âges de la mortalité par pêche moyenne doivent être parmi { $allowed }.
    }
import_never_fished =
    La mortalité par pêche est partout nulle et ne révèle donc aucune sélectivité : saisissez-en une
    à la place.
import_fbar_unfished =
    Il n’y a pas de pêche aux âges de la mortalité par pêche moyenne : choisissez-en d’autres.
import_no_complete_year = Aucune année n’a d’effectifs à tous les âges.
import_no_recruits = Le premier âge n’a de poissons aucune année : il n’y a donc pas de recrutement.
import_invalid_model = Les fichiers ne donnent pas un modèle valide. { $fault }

import_type_code =
    Le tableau « { $table } » a été retenu comme { $role } d’après son seul code de type, peu
    fiable : vérifiez-le.
import_ssb_differs =
    L’écart entre notre biomasse féconde et celle de l’évaluation atteint { $gap }, en { $year }.
    Vérifiez les unités, les tableaux et la mortalité avant la ponte.
import_curve_loose =
    Sur l’ensemble des données, les recrues augmentent toujours avec la biomasse féconde : on ne
    voit donc pas où cette courbe plafonne.

import_table_note = { $table } : { $note }
why_chosen = selon votre choix
why_stated = d’après les fichiers
why_custom = selon l’usage
why_some_above = par supposition, car des valeurs dépassent { $limit }
why_none_above = par supposition, car aucune valeur ne dépasse { $limit }
why_fully_fished = par supposition : ceux où F vaut au moins la moitié de son maximum
unit_kilograms = kilogrammes
unit_grams = grammes
unit_fish = individus
unit_thousands = milliers
unit_millions = millions
note_units =
    Les poids sont lus en { $weights } ({ $why_weights }) et les effectifs en { $numbers }
    ({ $why_numbers }).
note_effort = L’effort est la mortalité par pêche moyenne aux âges { $ages } ({ $why }).
note_biology_years =
    Les poids, la maturité et la mortalité naturelle sont fixés à leur moyenne sur { $years }.
note_selectivity_years = La sélectivité est fixée à sa moyenne sur { $years }.
note_plus_group_stated = L’âge { $age } est un groupe plus, d’après les fichiers.
note_plus_group_assumed =
    L’âge { $age } est supposé être un groupe plus ; les fichiers ne le précisent pas.
note_no_plus_group = Les poissons meurent après l’âge { $age } : il n’y a pas de groupe plus.
note_no_catch_weights = Faute de poids dans les captures, les poids dans le stock en tiennent lieu.
note_catch_weights_converted =
    Les poids dans les captures diffèrent des poids dans le stock d’un facteur mille environ, et ont
    été convertis dans la même unité.
note_share_not_given =
    La { $role } n’est pas donnée, et est supposée nulle. Si la ponte a lieu plus tard dans l’année,
    la SSB est surestimée.
note_share_varies = La { $role } varie ; le scénario n’a qu’une valeur, celle du dernier âge.
note_spawning_output =
    La production féconde (spawning output) n’est pas en tonnes : les poids dans le stock et la
    biomasse totale sont donc dans la même unité qu’elle. La capture est en tonnes.
note_first_age =
    { $slower ->
        [true] Le premier âge est { $first }. Les courbes sont ajustées avec un décalage en années
            de { $first }, mais dans le modèle les recrues entrent au premier âge un an après la
            ponte. Les équilibres sont les mêmes ; on y arrive un peu plus lentement.
       *[false] Le premier âge est { $first }. Les courbes sont ajustées avec un décalage en années
            de { $first }, mais dans le modèle les recrues entrent au premier âge un an après la
            ponte. Les équilibres sont les mêmes ; on y arrive un peu plus vite.
    }
note_ssb_agrees =
    Chaque année, notre biomasse féconde s’écarte au plus de { $gap } de celle de l’évaluation.
note_percentages =
    Dans { $table }, la maturité va jusqu’à { $greatest } : elle a été lue en pourcentages.
note_last_year_unfished =
    La mortalité par pêche est partout nulle en { $year }, la dernière année, qui est donc exclue de
    la sélectivité.
note_older_ages =
    Le tableau « { $table } » va jusqu’à l’âge { $own }, mais les âges du stock s’arrêtent à
    { $oldest } : les âges suivants sont écartés.
note_filled =
    { $role } : il manque des valeurs aux âges { $ages }. Celles de l’année la plus proche, ou à
    défaut de l’âge précédent, ont été utilisées.
note_filled_in_years =
    { $role } : il manque des valeurs aux âges { $ages } en { $years }. Celles de l’année la plus
    proche, ou à défaut de l’âge précédent, ont été utilisées.
note_landings_and_discards =
    La mortalité par pêche est la somme de celle des débarquements et de celle des rejets.
note_curve_own =
    Le recrutement suit une courbe de Beverton-Holt, avec la steepness et les recrues du stock
    vierge données par le fichier.
note_curve_constant =
    Le recrutement est constant, égal à sa moyenne géométrique sur { $years }. Il ne baisse pas avec
    le stock, ce qui est optimiste.
note_curve_fitted =
    Le recrutement suit une courbe « { $curve } », la médiane ajustée sur { $years } années avec une
    erreur lognormale.

import_title = Importé depuis { $file }
import_stock_name = stock
import_females = femelles
import_males = mâles
import_start_now = actuel
unit_output = unités de production féconde
import_observed_source =
    { $given ->
        [true] Biomasse féconde tirée des estimations par âge de l’évaluation ; captures telles que
            les donnent les fichiers.
       *[false] Biomasse féconde tirée des estimations par âge de l’évaluation ; captures déduites
            de ses effectifs et de sa mortalité par pêche.
    }
