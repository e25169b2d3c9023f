## The verdict. $year is a year, or options_advice_year. $low, $high and $catch have their units.

options_advice_year = l’année de l’avis
options_range =
    Pour { $year }, une capture de { $low } à { $high } (F jusqu’à { $fbar }) permet de maintenir
    l’objectif indéfiniment.
options_range_with_gaps =
    Pour { $year }, des captures de { $low } et de { $high } permettent de maintenir l’objectif
    indéfiniment, mais cela n’a pas été montré pour toutes celles entre les deux.
options_no_target =
    Aucun seuil n’est fixé : pour { $year }, seul l’effort limite la capture, à { $high }.
options_at_limit = L’effort maximal permis ne prend pas davantage.
options_none_viable =
    Pour { $year }, aucune capture ne respecte l’objectif tout en permettant de le maintenir
    indéfiniment.
options_none_found =
    Pour { $year }, aucune capture permettant de maintenir l’objectif indéfiniment n’a été trouvée,
    sans que ce soit exclu.
options_closure = Avec la pêche minimale, il redevient accessible après { $duration }.
options_closure_never = Aucune fermeture ne le rendrait accessible.
options_badge_up_to = Jusqu’à { $catch }
options_badge_none = Aucune capture viable
options_undecided_up_to =
    Les captures supérieures sont indéterminées jusqu’à { $catch } ; au-delà, il est démontré
    qu’elles ne sont pas viables.
options_undecided_above = Les captures supérieures sont indéterminées.
options_risk_of_largest =
    { $blim ->
        [true] En haut de cet intervalle, le risque de passer sous Blim est de { $share } ({ $low }
            à { $high }).
       *[false] En haut de cet intervalle, le risque de passer sous le plancher est de { $share }
            ({ $low } à { $high }).
    }
options_no_interim = Les options partent de { $start }, sans année intermédiaire.
options_after_interim =
    À partir de { $start }, l’année intermédiaire prélève { $catch } (F = { $fbar }) et laisse
    { $ssb } de { $quantity }.
options_basis_monotone =
    Pêcher plus ne laisse jamais plus de poissons : les captures viables forment donc un seul
    intervalle. Chaque borne est démontrée en suivant l’effort minimal à partir du stock qu’elle
    laisse, l’état initial étant tenu pour exact et le recrutement pour stable.
options_basis_domed =
    Le recrutement est en dôme : un oui repose donc sur une règle dont la simulation se stabilise,
    et seules certaines captures de l’intervalle ont été essayées. Un non est démontré dans un
    modèle dont le recrutement ne baisse jamais. Entre les deux, une capture est indéterminée ; un
    objectif plus bas peut trancher.

## Warnings, and the notes under the table

options_forecast_misfit =
    Les données par année ne correspondent pas au modèle : celles du modèle servent donc pour toutes
    les années. { $fault }
options_risk_too_low =
    Les risques omettent l’erreur sur les effectifs actuels, qui fait d’ordinaire l’essentiel d’un
    risque à court terme. Donnez un CV à l’état initial pour l’inclure.
options_note_viable =
    Une option est viable si elle respecte tous les seuils l’année de l’avis et qu’ils peuvent
    ensuite être maintenus indéfiniment. La reconstitution compte les années supplémentaires de
    pêche minimale pour y parvenir. Toutes deux tiennent l’état initial pour exact et le recrutement
    pour stable.
options_note_last_catch =
    La variation de capture est mesurée à partir de { $catch }, et celle de la SSB à partir de
    l’année de l’avis.
options_note_agreed = Les points de référence saisis sont utilisés tels quels.
options_note_simulated_points =
    Les valeurs calculées de Frmd et de son intervalle proviennent de simulations avec l’incertitude
    du scénario, et ont une erreur d’échantillonnage. Aucune ne dépasse Fp.05, le F dont le risque à
    long terme est de 5 %.
options_note_steady_points =
    Les valeurs calculées de Frmd et de son intervalle, qui donne 95 % du RMD, sont celles d’un
    recrutement stable, sans plafond lié au risque.
options_note_trigger = Le seuil de déclenchement est de { $trigger }.
options_note_simulated_trigger =
    { $blim ->
        [true] Le seuil de déclenchement est de { $trigger } : le plus grand entre 1,4 fois Blim et
            le 5e centile de la SSB à Frmd.
       *[false] Le seuil de déclenchement est de { $trigger } : le plus grand entre 1,4 fois le
            plancher et le 5e centile de la SSB à Frmd.
    }
options_note_steady_trigger =
    { $blim ->
        [true] Le seuil de déclenchement est de { $trigger }, soit 1,4 fois Blim.
       *[false] Le seuil de déclenchement est de { $trigger }, soit 1,4 fois le plancher.
    }
options_note_ices_rule =
    La règle du CIEM applique Frmd, et proportionnellement moins quand la SSB est sous le seuil de
    déclenchement.
options_note_no_limit = Il n’y a pas de seuil de biomasse féconde, et donc pas de risque à donner.
options_note_no_risk =
    Rien n’est incertain dans ce scénario : il n’y a donc pas de risque à donner. Donnez un CV à
    l’état initial pour en obtenir un.
options_note_risk =
    { $several ->
        [true] Le risque est la part de { $runs } simulations où la capture de l’option laisse une
            des biomasses fécondes sous son seuil l’année suivante, avec l’intervalle à 95 % de son
            erreur d’échantillonnage.
       *[false] Le risque est la part de { $runs } simulations où la capture de l’option laisse la
            biomasse féconde sous son seuil l’année suivante, avec l’intervalle à 95 % de son erreur
            d’échantillonnage.
    }
options_note_risk_start =
    Tous les effectifs initiaux partagent une même erreur, de CV { $cv } ; elle remplace toute
    erreur d’avis.
options_note_risk_advice =
    F varie selon l’erreur d’avis du scénario. Les effectifs initiaux sont tenus pour exacts, sauf
    si on leur donne un CV.
options_note_risk_recruits = Les nouvelles recrues varient comme l’indique le scénario.
options_note_risk_leaves_out =
    Les erreurs sur les poids, la maturité, la sélectivité et la courbe de recrutement sont omises.
options_note_forecast_until =
    Jusqu’en { $last }, les données par année de l’état initial remplacent celles du modèle : les
    modifier dans le modèle ne change que les années suivantes.
options_note_forecast_for =
    Pendant { $duration }, les données par année de l’état initial remplacent celles du modèle : les
    modifier dans le modèle ne change que les années suivantes.
options_note_forecast_ignored = Les données par année de l’état initial sont désactivées.
options_note_spawning_time =
    Une partie de la pêche précède la ponte : chaque SSB suivante suppose donc que le même F
    continue un an de plus. La viabilité ne le suppose pas : elle permet de pêcher moins cette
    année-là.
options_note_several_stocks =
    La capture est celle de tous les stocks réunis, et F celui du premier qui est pêché.
options_import_note =
    Les options de capture utilisent les poids, la maturité, la mortalité, la sélectivité et les
    recrues des fichiers pour { $years }, lorsqu’ils sont donnés.

## The names of rows

options_row_fbar = F = { $fbar }
options_row_catch = Capture = { $catch }
options_row_ssb = SSB = { $ssb }
options_row_own = Option { $number }
options_row_present = F actuel
options_row_fmsy = Frmd
options_row_fmsy_lower = Frmd inférieur
options_row_fmsy_upper = Frmd supérieur
options_row_ices_rule = Règle du CIEM
options_row_own_rule = Votre règle
options_row_blim =
    { $blim ->
        [true] SSB = Blim
       *[false] SSB = plancher
    }
options_row_trigger = SSB = déclenchement

## The last column: can the target be held for ever afterwards?

options_outlook_viable = Oui : viable.
options_outlook_held = Oui.
options_outlook_never = Non, et plus jamais.
options_outlook_recovery = Non : la reconstitution prend { $duration }.
options_outlook_at_most =
    { $lost ->
        [true] Non : la reconstitution prend au plus { $duration }.
       *[false] Indéterminé : la reconstitution prend au plus { $duration }.
    }
options_outlook_lost = Non, et aucune reconstitution n’a été trouvée.
options_outlook_undecided = Indéterminé.
options_outlook_broken = Enfreint cette année-là : { $quantities }.

## Why a row has no answer. $more is whether it needs more effort than the greatest, or less than
## the least.

options_not_one_number = Donnez un seul nombre : F, la capture ou la SSB.
options_invalid = Non valide. { $fault }
options_no_present_f = Le F actuel n’est pas connu. Donnez une année intermédiaire.
options_no_point =
    Introuvable dans l’intervalle d’effort. Élargissez-le, ou saisissez une valeur convenue.
options_ssb_out_of_reach =
    { $more ->
        [true] Hors de portée : même l’effort maximal permis laisse { $ssb }.
       *[false] Hors de portée : même la pêche minimale ne laisse que { $ssb }.
    }
options_catch_out_of_reach =
    { $more ->
        [true] Hors de portée : l’effort maximal permis ne prend que { $catch }.
       *[false] Hors de portée : l’effort minimal permis prend déjà { $catch }.
    }
options_fbar_out_of_reach =
    { $more ->
        [true] Hors de portée : l’intervalle d’effort permet un F d’au plus { $fbar }.
       *[false] Hors de portée : l’intervalle d’effort permet un F d’au moins { $fbar }.
    }

## The table

options_table = Options de capture
options_column_basis = Option
options_column_landings = Débarquements
options_column_discards = Rejets
options_column_fbar = F moyen
options_column_ssb_in = SSB en { $year }
options_column_next_ssb = SSB suivante
options_column_ssb_change = Variation de SSB (%)
options_column_catch_change = Variation de capture (%)
options_column_risk =
    { $blim ->
        [true]
            { $partial ->
                [true] Risque sous Blim (%, recrues seules)
               *[false] Risque sous Blim (%)
            }
       *[false]
            { $partial ->
                [true] Risque sous le plancher (%, recrues seules)
               *[false] Risque sous le plancher (%)
            }
    }
options_column_risk_low = Risque, borne basse (%)
options_column_risk_high = Risque, borne haute (%)
options_risk_cell = { $risk } ({ $low }–{ $high })
options_column_outlook = L’objectif peut-il être maintenu ensuite ?
options_copy = Copier le tableau
options_copied = Le tableau est copié.
options_copy_by_hand =
    Le navigateur n’a pas permis la copie. Le tableau est sélectionné en dessous : copiez-le de là.
options_as_text = Le tableau en texte
options_save = Enregistrer en CSV
options_not_saved = Le navigateur n’a pas enregistré le tableau.
options_by_stock = La part de chaque stock

## The charts

options_chart = Ce que laisse chaque capture
options_chart_summary =
    La biomasse féconde restant après chaque capture de l’année de l’avis, avec un point par option.
options_axis_in = { $quantity } en { $year }
options_axis_after = { $quantity } un an après
options_legend_range = Captures viables
options_legend_viable = Option viable
options_legend_not_viable = Non viable
options_frontiers = La frontière que laisse chaque option
options_frontiers_summary =
    Pour chaque option, la capture et la biomasse féconde qui peuvent être maintenues indéfiniment
    après l’année de l’avis, avec l’objectif.
options_legend_held = Objectif maintenu
options_legend_lost = Objectif perdu

## The controls, whose names the printed inputs share

options_tab = Que pêcher l’an prochain ?
options_own = Vos options
options_add = Ajouter une option
options_remove = Retirer l’option { $number }
options_name = Nom
options_name_of = Nom de l’option { $number }
options_kind_of = Ce que fixe l’option { $number }
options_kind_catch = Une capture
options_kind_fbar = Un F
options_kind_ssb = Une SSB à laisser
options_kind_none = Aucune
options_this_year = Avant l’année de l’avis
options_interim_kind = Hypothèse intermédiaire
options_interim = Année intermédiaire
options_usual_section = Points de référence et règle
options_usual = Afficher les lignes habituelles
options_agreed_hint =
    Saisissez les valeurs convenues, ou laissez une case vide pour celle de Leeway.
options_computed = calculé
options_trigger = Seuil de déclenchement du RMD
options_last_catch = Dernière capture ou quota
options_own_rule = Utiliser votre propre règle
options_rule_fbar = F de la règle
options_rule_trigger = Seuil de déclenchement de la règle
options_rule_change = Variation maximale de la règle, en fraction
options_rule_catch = Capture constante de la règle
options_risk_section = Erreur sur les effectifs actuels
options_start_cv = CV de l’état initial
options_start_cv_hint =
    Prenez le coefficient de variation de la dernière biomasse féconde de l’évaluation, par exemple
    0,2.
options_use_forecast = Utiliser les données par année
options_forecast_section = Données par année
options_year_of_forecast = année { $number }
options_inputs_of_year = Données par année : { $stock }, { $year }
options_input_at_age = { $table }. { $column }, âge { $age }
options_recruits = Recrues
options_method_lead = La projection.
options_method =
    L’état initial est projeté sur l’année intermédiaire et l’année de l’avis par l’équation de
    Baranov. Une option qui fixe une capture ou une SSB est convertie en F correspondant. L’objectif
    est ensuite jugé à partir du stock restant, comme sur la frontière.
options_risk_in_brief =
    { $blim ->
        [true] Au plus haut, le risque de passer sous Blim avoisine { $share }.
       *[false] Au plus haut, le risque de passer sous le plancher avoisine { $share }.
    }
