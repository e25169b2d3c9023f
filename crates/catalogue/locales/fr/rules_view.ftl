## The controls

rule_column = Règle
rule_numbered = Règle { $number }
rule_in_focus = Règle sur laquelle porte la réponse
rule_fbar = Mortalité par pêche, F
rule_trigger = Niveau de déclenchement
rule_change = Variation annuelle maximale des captures
rule_catch = Capture de chaque année
rule_hint =
    { $is_catch ->
        [true] Faites glisser le point noir vers le haut ou le bas pour changer la capture.
       *[false] Faites glisser le point noir, le coude de la règle : vers le haut pour pêcher plus,
            vers la droite pour ralentir plus tôt quand le stock baisse.
    }
rule_corner = Le coude de la règle
rule_list = Règles comparées
rule_name_of = Nom de la règle { $number }
rule_remove = Retirer la règle { $number }
rule_add_advice = Ajouter une règle du CIEM
rule_add_fbar = Ajouter un F constant
rule_add_catch = Ajouter une capture constante
rule_find_best = Trouver la meilleure règle
rule_searching = Essai de nombreuses valeurs de F et du niveau de déclenchement…
rule_keep = Garder cette règle
rule_list_is_full = La liste est pleine. Retirez une règle pour garder celle-ci.
rule_best_found = Meilleure règle trouvée
rule_confidence = Confiance demandée
rule_years = Années de chaque futur
rule_kept_years = Dernières années comptées
rule_runs = Nombre de futurs
rule_stock = Stock que suivent les règles
rule_all_stocks = Tous ensemble
teach_part_rule = Les curseurs et le coude de la règle

## Uncertainty

rule_nothing_uncertain = Ici, chaque année est moyenne, ce qui flatte toute règle.
rule_add_uncertainty = Ajouter l’incertitude habituelle (illustrative)
rule_only_illustrative = L’incertitude est seulement illustrative
warning_illustrative_uncertainty =
    L’incertitude est illustrative : des valeurs habituelles, non mesurées pour ce stock.
rule_ices_conventions = Conventions du CIEM
rule_resample_curves = Rééchantillonner les courbes de recrutement
rule_curves_have_own_spread =
    Chaque courbe rééchantillonnée a ses propres σ et ρ. Les deux ci-dessous comptent quand ceci est
    désactivé.
rule_resample_biology = Tirer la biologie parmi les années passées
rule_resample_selectivity = Tirer la sélectivité parmi les années passées

## The table of rules

rule_results = Résultats de chaque règle
rule_viability = Chances de tenir l’objectif
rule_prob3 = Risque la pire année
rule_prob1 = Risque une année moyenne
rule_prob2 = Risque au moins une année
rule_variability = Variation annuelle des captures
rule_interval = { $low }–{ $high }
rule_value_within = { $value } ({ $low }–{ $high })
rule_mark_meets = Satisfaisant
rule_mark_fails = Insuffisant
rule_mark_unsure = Trop juste pour trancher
rule_yardstick = l’étalon
rule_on_fresh_futures = la meilleure trouvée, sur de nouveaux futurs
rule_key_years =
    Les chiffres portent sur les années { $first } à { $last }, et les quantités sont des médianes.
rule_key_target =
    Tenir l’objectif, c’est respecter tous les seuils chacune de ces années : ✓ marque des chances
    d’au moins { $aim }, et ✗ des chances moindres.
rule_key_risks =
    { $is_blim ->
        [true] Les risques sont ceux d’une biomasse féconde sous Blim, avec ✓ jusqu’à { $most } et ✗
            au-delà. Le CIEM les nomme Prob3, Prob1 et Prob2, et juge une règle sur le premier, la
            pire année.
       *[false] Les risques sont ceux d’une biomasse féconde sous sa limite illustrative, avec ✓
            jusqu’à { $most } et ✗ au-delà. Le CIEM les nomme Prob3, Prob1 et Prob2, et juge une
            règle sur le premier, la pire année.
    }
rule_key_no_limit =
    Il n’y a pas de Blim, donc pas de risques à montrer. Fixez un seuil de biomasse féconde pour les
    voir.
rule_key_intervals =
    Les petits chiffres sont des intervalles à 95 % pour l’erreur d’échantillonnage, et le signe « ? »
    marque un chiffre trop juste pour trancher.
rule_each_stock = Chaque stock avec « { $name } »
rule_no_stock_limits =
    Pour voir quel stock limite les autres, donnez à chacun un seuil de biomasse féconde, sous
    « { thresholds_more } ».

## Reference points

rule_points = Points de référence dans ces futurs
rule_meaning = Définition
rule_point_fmsy = Frmd
rule_point_lower = Frmd inférieur
rule_point_upper = Frmd supérieur
rule_point_capped = F à recommander
rule_point_fp05 = Fp.05
rule_point_flim = Flim
rule_point_f05 = F05
rule_point_f50 = F50
rule_point_bmsy = Brmd
rule_point_btrigger = RMD Btrigger
rule_point_bpa = Bpa
rule_point_meaning =
    { $key ->
        [fmsy] Le F constant aux débarquements médians les plus élevés
        [fmsy_lower] Le plus petit F qui donne 95 % de ces débarquements
        [fmsy_upper] Le plus grand F qui donne 95 % de ces débarquements
        [fp05] Le F à 5 % de risque de passer sous { $limit }, avec la règle du CIEM et son niveau de
            déclenchement
        [fmsy_capped] Le plus petit de Frmd et Fp.05
        [flim] Le F constant à 50 % de risque, si l’avis était sans erreur
        [f05] Le F constant à 5 % de risque
        [f50] Le F constant à 50 % de risque
        [msy] Les débarquements médians à Frmd
        [bmsy] La biomasse féconde médiane à Frmd
        [btrigger] Le plus grand de Bpa et du 5e centile de la biomasse féconde à Frmd
       *[bpa] Une biomasse féconde qui laisse une marge de sécurité sur { $limit }
    }

## The method

rule_method =
    Chaque règle est suivie depuis le même départ dans les mêmes futurs à graine fixée : leurs
    écarts ne tiennent donc pas au hasard. La frontière d’une règle contient les couples de biomasse
    féconde et de capture qu’elle tient chaque année comptée, dans la part des futurs que vous
    demandez. L’étalon prend la capture de l’objectif avec le moindre effort, et ne fait pas
    d’erreur.
rule_futures_lead = Les futurs.
rule_best_lead = Le mieux possible.

## Charts

chart_rules = Les règles
legend_corner =
    { $is_catch ->
        [true] Première année
       *[false] Coude
    }
summary_rules =
    La mortalité par pêche que vise chaque règle selon la biomasse féconde. En deçà de son coude,
    une règle pêche moins.
summary_rules_catch =
    Une capture constante pêche plus fort quand le stock baisse. Sa courbe vaut pour un stock ayant
    la structure d’âge du départ.
chart_rule_frontiers = Ce que chaque règle peut promettre
axis_kept_with = { $name } dans { $confidence } des futurs
summary_rule_frontiers =
    Une règle tient tout objectif situé sous sa frontière et à sa gauche. L’écart avec la meilleure
    frontière possible est ce que la règle abandonne.
legend_counted = Début du compte
summary_under_rule = La règle est « { $name } ».
axis_constant_f = F constant
chart_against_f = { $name } selon F
summary_against_f =
    Ce que donne à long terme chaque F constant : { $quantity }, en médiane et dans l’intervalle de
    neuf années sur dix.
chart_risk_against_f = Risque selon F
summary_risk_against_f =
    Le risque d’une année moyenne pour chaque F constant, face aux 5 % qu’accepte le CIEM.

## The tables of inputs

rule_setting_of = { $setting }, dans « { $name } »
rule_resampled_pairs = Reproducteurs et recrues rééchantillonnés
rule_recruits = Recrues
rule_age = Âge
rule_resampled_table =
    { $key ->
        [catch_weight] Poids dans les captures de { $stock } pour les années tirées
        [maturity] Maturité de { $stock } pour les années tirées
        [natural_mortality] Mortalité naturelle de { $stock } pour les années tirées
        [landings_weight] Poids dans les débarquements de { $stock } pour les années tirées
        [exploitation] Sélectivité de { $stock } pour les années tirées
        [landed_share] Part débarquée de { $stock } pour les années tirées
       *[weight] Poids dans le stock de { $stock } pour les années tirées
    }

## The tab

tab_rules = Notre règle tient-elle ?
tab_rules_term = Règles d’exploitation

## The table of stocks

rule_limits_the_others = limite les autres
