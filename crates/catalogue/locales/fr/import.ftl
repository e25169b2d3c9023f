### Machine-translated from ../en/import.ftl.

import_part_of_file = { $file } : { $part }
import_plus_discards = { $part } plus les rejets
import_typed_values = valeurs saisies
cell_only = la valeur
cell_age = l’âge { $age }
cell_age_in_year = l’âge { $age } en { $year }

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
        [lag] Les années entre la ponte et les recrues doivent être parmi { $allowed }.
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
import_curve_loose =
    Dans les données, les recrues augmentent toujours avec la biomasse féconde : on ne voit donc pas
    où cette courbe plafonne. Son stock vierge et son RMD peuvent être bien trop grands.

import_table_note = { $table } : { $note }
why_chosen = selon votre choix
why_stated = d’après les fichiers
why_custom = selon l’usage
why_some_above = par supposition, car des valeurs dépassent { $limit }
why_none_above = par supposition, car aucune valeur ne dépasse { $limit }
why_fully_fished = par supposition : ceux où F vaut au moins la moitié de son maximum
unit_fish = individus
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
note_share_not_given =
    La { $role } n’est pas donnée, et est supposée nulle. Si la ponte a lieu plus tard dans l’année,
    la SSB est surestimée.
note_share_varies = La { $role } varie ; le scénario n’a qu’une valeur, celle du dernier âge.
note_spawning_output =
    La production féconde (spawning output) n’est pas en tonnes : les poids dans le stock et la
    biomasse totale sont donc dans la même unité qu’elle. La capture est en tonnes.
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
note_filled = { $role } : il manque des valeurs aux âges { $ages } ; { $how }.
note_filled_in_years =
    { $role } : il manque des valeurs aux âges { $ages } en { $years } ; { $how }.
note_landings_and_discards =
    La mortalité par pêche est la somme de celle des débarquements et de celle des rejets.
note_curve_own = Le recrutement suit la courbe de l’évaluation elle-même.
note_curve_constant = Le recrutement est constant, égal à sa moyenne géométrique sur { $years }.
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
import_warning_in_notes = Attention : { $warning }
import_origin_in_notes = { $origin }.

## Choosing among stocks, and the target

import_no_such_stock =
    Les fichiers ne contiennent aucun stock nommé « { $name } ». Choisissez-en un : { $names }.
import_no_named_stocks =
    Les fichiers contiennent un seul stock, sans nom : on ne peut donc pas choisir « { $name } ».
import_level_fault =
    { $what ->
        [blim] Blim : { $fault }.
       *[catch] La capture visée : { $fault }.
    }
note_target_known =
    { $name ->
        [ssb] Blim vaut { $level } ({ $why }).
       *[yield] La capture visée est de { $level } ({ $why }).
    }
note_target_made_up =
    { $name ->
        [ssb] Aucune limite de biomasse féconde n’est donnée : { $level } est une valeur inventée,
            pour commencer.
       *[yield] Aucune capture visée n’est donnée : { $level } est une valeur inventée, pour
            commencer.
    }

## Years and gaps. $how is one of the filled messages.

import_years_of_benchmarks = Les années des points de référence de l’évaluation
import_years_recent = Les { $count } dernières années
note_benchmark_years =
    Les années de la biologie et de la sélectivité sont celles des points de référence de
    l’évaluation.
import_other_years =
    { $table } porte sur { $years }, mais les effectifs aux âges sur { $numbers }. Son année la plus
    proche a été utilisée : vérifiez qu’il appartient à cette évaluation.
note_years_dropped = Omis, car il manque les effectifs de certains âges : { $years }.
filled_nearest = celles de l’année la plus proche, ou à défaut de l’âge précédent, ont été utilisées
filled_older = celles de l’âge suivant ont été utilisées
filled_from = on a utilisé à la place : { $role }
filled_zero = on a utilisé 0

## Units and discards

why_totals = d’après les totaux de l’évaluation
why_against_label = contrairement à leur étiquette
import_weights_mislabelled =
    { $grams ->
        [true] Les poids sont indiqués en grammes, mais le plus grand vaut { $heaviest } : ils ont
            été lus en kilogrammes. Vérifiez-le.
       *[false] Les poids sont indiqués en kilogrammes, mais le plus grand vaut { $heaviest } : ils
            ont été lus en grammes. Vérifiez-le.
    }
import_numbers_inferred =
    Les effectifs n’ont pas d’unité. Ils ont été lus en { $numbers }, car les totaux de l’évaluation
    sont alors en tonnes. Vérifiez-le.
note_weights_converted =
    Les poids de { $table } diffèrent des poids dans le stock d’un facteur mille environ, et ont été
    convertis dans la même unité.
note_catch_weights_combined =
    Les poids dans les captures sont la moyenne de ceux des débarquements et des rejets, pondérée
    par leur part dans les captures.
import_landings_weights_only =
    Il n’y a pas de poids pour l’ensemble des captures : ceux des débarquements en tiennent lieu. Si
    de petits poissons sont rejetés, la capture et le RMD sont surestimés : ajoutez les effectifs et
    les poids des rejets.
note_catch_is_dead_catch =
    La « capture » est la capture morte : débarquements et rejets réunis. Les débarquements sont
    suivis à part, comme un autre indicateur.
note_catch_is_all_landed =
    La « capture » est tout ce que la pêche tue. Les fichiers n’en distinguent pas de rejets.

## Recruitment. $curve is a curve's name, and $bend a spawning stock with its unit.

why_first_age = comme cet âge l’implique
why_age_zero_spawns =
    car les poissons d’âge 0 se reproduisent, et ne peuvent être leurs propres parents
why_from_residuals = d’après les classes d’âge
note_recruit_lag =
    Le premier âge est { $first }. Le délai entre la ponte et les recrues, en années, est de
    { $lag } ({ $why }).
note_on_their_way =
    { $predicted ->
        [true] Les classes d’âge à venir au départ sont celles de l’évaluation quand elle les a
            estimées, et sinon celles que donne la courbe pour leurs reproducteurs. Dans les futurs
            aléatoires, elles varient comme les autres recrues.
       *[false] Les classes d’âge à venir au départ sont celles de l’évaluation. Dans les futurs
            aléatoires, elles varient comme les autres recrues.
    }
note_curve_through_mean =
    Le recrutement suit une régression segmentée, dont le plateau est la moyenne géométrique sur
    { $years }.
note_steepness = La steepness de la courbe vaut { $steepness }.
note_variability =
    Les recrues varient autour de la courbe avec σ = { $sigma } ({ $why_sigma }) et une
    autocorrélation de { $rho } ({ $why_rho }).
note_no_variability =
    Les fichiers ne montrent pas de combien les recrues varient d’une année à l’autre.
import_no_such_curve =
    { $own ->
        [true] Les fichiers n’indiquent aucune courbe de recrutement utilisable par Leeway :
            choisissez-en une autre.
       *[false] Il y a trop peu d’années pour ajuster cette courbe de recrutement : choisissez-en
            une autre.
    }
import_own_curve_unknown =
    Le recrutement de l’évaluation ({ $name }) n’est pas une courbe connue de Leeway ; il a été
    remplacé par : { $curve }.
import_own_curve_replaced =
    La courbe de recrutement de l’évaluation n’a pas été utilisée. Elle a été remplacée par :
    { $curve }.
import_cautious_for_top =
    Les données ne montrent pas où les recrues plafonnent quand le stock grandit. On a pris une
    courbe prudente, qui n’en sort pas : une régression segmentée, plate à partir de { $bend }.
import_cautious_for_slope =
    Les données ne montrent pas comment les recrues baissent quand le stock diminue. On a pris une
    courbe prudente, qui n’en sort pas : une régression segmentée, qui baisse en dessous de
    { $bend }.
import_cautious_for_few_years =
    Les données sont trop peu nombreuses pour ajuster une courbe de recrutement. On en a pris une
    prudente : une régression segmentée, qui baisse en dessous de la plus faible biomasse féconde
    observée, { $bend }.
import_no_curve_lasts =
    Avec cette biologie, aucune courbe qui baisse avec le stock ne le maintient en vie, même sans
    pêche. Vérifiez les années pour la biologie.
import_curve_dies_out = Avec cette courbe, le stock s’éteint, même sans pêche.
import_curve_slope_loose =
    Les données ne montrent pas comment les recrues baissent quand le stock diminue : avec cette
    courbe, un petit stock peut se reconstituer trop facilement.
import_curve_constant =
    Les recrues sont constantes : elles ne baissent pas avec le stock, ce qui est optimiste.
import_curve_steep =
    La steepness vaut { $steepness }, pour un maximum de 1 : les recrues ne baissent guère avant que
    le stock ait presque disparu, ce qui est optimiste.

## Our figures beside the assessment's. $label is one of the compared messages.

compared_ssb = Biomasse féconde en { $year }
compared_worst_ssb = Biomasse féconde en { $year }, le plus grand écart
compared_catch =
    { $landings ->
        [true] Débarquements moyens en { $years }
       *[false] Capture moyenne en { $years }
    }
compared_unfished = Biomasse féconde vierge
compared_msy = RMD
compared_msy_landings = Débarquements au RMD
compared_msy_ssb = Biomasse féconde au RMD
compared_unfished_with_seen = Biomasse féconde vierge, face à la plus grande observée
compared_msy_with_seen = RMD, face à la plus grande capture observée
import_figures_compared =
    { $label } : { $ours } ici, et { $theirs } dans l’évaluation, soit un écart de { $gap }.
import_beyond_seen =
    { $msy ->
        [true] Le RMD ressort à { $ours }, soit { $times } fois la plus grande capture observée. Le
            modèle garde fixes la croissance et la mortalité naturelle, et les données ne disent
            rien d’un stock aussi grand.
       *[false] La biomasse féconde vierge ressort à { $ours }, soit { $times } fois la plus grande
            observée. Le modèle garde fixes la croissance et la mortalité naturelle, et les données
            ne disent rien d’un stock aussi grand.
    }
cause_units =
    C’est à peu près une puissance de 1 000 : la cause probable est une unité. Vérifiez celles des
    poids et des effectifs.
cause_females_only =
    La nôtre vaut le double : l’évaluation ne compte sans doute que les femelles. Dans ce cas,
    divisez la maturité par deux.
cause_both_sexes =
    La nôtre vaut la moitié : l’évaluation compte sans doute les deux sexes, et les tableaux un
    seul.
cause_spawning_time =
    La cause probable est la date de la ponte : l’écart disparaît si les parts de F et de M avant la
    ponte valent toutes deux { $share }.
cause_few_years =
    La plupart des années concordent : la cause probable est une valeur absente ou fausse cette
    année-là, ou qu’il s’agisse d’une prévision.
cause_collapsed =
    La cause probable est que des saisons, des zones ou des morphes ont été réunis en un seul.
cause_no_spawning_time =
    La cause probable est la mortalité avant la ponte, que les fichiers ne donnent pas.
cause_other_tables =
    La cause probable est que l’évaluation a utilisé d’autres poids ou une autre maturité : vérifiez
    le rôle donné à chaque tableau.
cause_landings_only =
    La cause probable est celle des rejets : le total des fichiers est celui des débarquements, et
    le nôtre celui de tout ce que la pêche tue.
cause_no_catch_weights =
    La cause probable est que les poids dans le stock remplacent les poids dans les captures.
cause_catch_is_estimated =
    La cause probable est que l’évaluation ne reproduit pas exactement les captures déclarées, ou
    que son F inclut des prélèvements qu’elles omettent.
cause_other_curve =
    La cause probable est que la courbe de recrutement n’est pas celle de l’évaluation.
cause_other_years =
    La cause probable est que les années de la biologie ou de la sélectivité ne sont pas celles des
    points de référence de l’évaluation.
cause_fleets =
    La cause probable est que le point de référence de l’évaluation repose sur d’autres flottilles,
    une autre sélectivité ou une autre biologie que ces années.
cause_biology_changed =
    La cause probable est que la croissance, la maturité ou la mortalité naturelle changent au fil
    des ans, et que le chiffre de l’évaluation porte sur d’autres années.
cause_totals_disagree =
    La cause probable est ce total lui-même : les captures aux âges des fichiers concordent avec les
    nôtres.

## Data that do not fit together

import_rival_table =
    Deux tableaux pourraient être la même grandeur ({ $role }), et ils diffèrent. On a utilisé
    { $used }, et non { $other }. S’ils sont les parties d’un tout, comme des flottilles,
    additionnez-les d’abord.
import_other_ages =
    { $table } a les âges { $ages }, mais les effectifs ont les âges { $numbers }. Son dernier âge
    remplace les suivants : vérifiez ses en-têtes.
import_odd_value =
    Dans { $table }, { $cell } vaut { $value }, alors que la valeur habituelle est { $usual }. Elle
    a été gardée telle quelle : vérifiez-la.
import_stock_is_tiny =
    La biomasse féconde ne dépasse jamais { $largest } t, et les effectifs n’ont pas d’unité.
    Vérifiez s’ils sont en millions.
import_blim_unlikely =
    Blim, à { $level }, est très loin de toutes les biomasses fécondes observées. Vérifiez son
    unité.
import_above_unfished =
    La biomasse féconde a atteint { $largest }, mais avec cette courbe et cette biologie elle se
    stabilise à { $unfished } même sans pêche. Elles ne décrivent peut-être pas les années qui
    comptent.
note_years_of_zeros =
    { $table } est nul à tous les âges en { $years }, ce qui a été pris pour une donnée manquante.
note_recruits_from_curve =
    Les fichiers n’ont pas de recrues en { $year } : cet état initial a donc celles de la courbe.
note_forecast_from =
    Il n’y a pas de captures à partir de { $year } : ces années sont prises pour une prévision, et
    sont exclues des moyennes et de la courbe.

## What random futures draw from

note_curves_resampled =
    Chaque futur aléatoire a sa propre courbe, ajustée à un rééchantillonnage des classes d’âge. Les
    types essayés sont : { $curves }.
note_years_drawn =
    { $key ->
        [biology] Chaque année d’un futur aléatoire tire sa biologie parmi { $years }.
       *[selectivity] Chaque année d’un futur aléatoire tire sa sélectivité parmi { $years }.
    }
