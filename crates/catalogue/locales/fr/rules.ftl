error_rules_too_large =
    est trop grand pour des simulations de cette durée et un modèle de cette taille : prenez au plus
    { $most } simulations, ou moins d’années

## What a rule with no label is called

rules_label_fbar = F constant { $fbar }
rules_label_trigger = F { $fbar }, Btrigger { $trigger }
rules_label_change = F { $fbar }, ±{ $change }
rules_label_both = F { $fbar }, Btrigger { $trigger }, ±{ $change }
rules_label_catch = Capture constante { $catch }
rules_label_empty = Règle incomplète
rules_least_effort = Plus petit effort
rules_best = Le mieux possible

## Faults, each told at its rule's row

rules_fault_empty = Indiquez un F ou une capture.
rules_fault_both = Indiquez un F ou une capture, pas les deux.
rules_fault_catch_alone = Une capture constante n’a ni seuil de déclenchement ni limite de variation.
rules_fault_negative =
    { $key ->
        [fbar] Son F doit être un nombre ordinaire, 0 ou plus.
        [catch] Sa capture doit être un nombre ordinaire, 0 ou plus.
        [trigger] Son seuil de déclenchement doit être un nombre ordinaire, 0 ou plus.
       *[change] Sa limite de variation doit être un nombre ordinaire, 0 ou plus.
    }
rules_fault_change =
    Sa limite de variation doit être une part d’au plus 100 %. Dans un fichier, 20 % s’écrit 0.2.
rules_fault_fbar = Les limites de l’effort ne permettent qu’un F de { $least } à { $most }.
rules_fault_catch = Même le plus grand effort ne prend que { $most } la première année.
rules_faulty = « { $rule } » ne peut pas être appliquée. { $fault }

## The verdict

rules_no_start = Ajoutez un état initial à partir duquel tester des règles d’exploitation.
rules_no_threshold = Fixez un seuil pour juger « { $rule } ».
rules_badge_works = Fonctionne
rules_badge_risky = Trop risquée
rules_badge_misses = Objectif manqué
rules_limit =
    { $is_blim ->
        [true] Blim
       *[false] la limite
    }
rules_limit_of =
    { $is_blim ->
        [true] Blim pour { $stock }
       *[false] la limite pour { $stock }
    }
rules_risk =
    { $case ->
        [yes] « { $rule } » est prudente : son pire risque annuel d’être sous { $limit } est de
            { $risk }.
        [no] « { $rule } » est trop risquée : son pire risque annuel d’être sous { $limit } est de
            { $risk }, contre 5 % admis.
       *[other] « { $rule } » reste indécise : son pire risque annuel d’être sous { $limit } est de
            { $risk }, que l’erreur d’échantillonnage ne distingue pas de 5 %.
    }
rules_target =
    { $case ->
        [yes] Elle respecte tous les seuils dans { $share } des futurs, pour { $aim } visés.
        [no] Elle respecte tous les seuils dans { $share } des futurs, en deçà des { $aim } visés.
       *[other] Elle respecte tous les seuils dans { $share } des futurs, ce que l’erreur
            d’échantillonnage ne distingue pas des { $aim } visés.
    }
rules_target_alone =
    { $case ->
        [yes] « { $rule } » respecte tous les seuils dans { $share } des futurs, pour { $aim }
            visés.
        [no] « { $rule } » respecte tous les seuils dans { $share } des futurs, en deçà des { $aim }
            visés.
       *[other] « { $rule } » respecte tous les seuils dans { $share } des futurs, ce que l’erreur
            d’échantillonnage ne distingue pas des { $aim } visés.
    }
rules_certain_below =
    Même sans incertitude, « { $rule } » laisse la biomasse féconde sous { $limit }.
rules_certain_target =
    { $is_kept ->
        [true] Sans incertitude, « { $rule } » respecte tous les seuils. Cela ne dit rien de son
            risque.
       *[false] Même sans incertitude, « { $rule } » enfreint un seuil.
    }
rules_medians = Sa capture médiane est de { $catch }, et sa biomasse féconde médiane de { $ssb }.
rules_best_chance =
    Aucune règle ne pourrait respecter tous les seuils dans plus de { $most } des futurs.
rules_best_certain =
    { $is_kept ->
        [true] Une autre règle pourrait respecter tous les seuils.
       *[false] Aucune règle ne pourrait respecter tous les seuils.
    }
rules_limiting =
    Le stock qui limite les autres est { $stock } : quand F augmente, son risque est le premier à
    dépasser 5 %.
rules_most_depleted =
    Le stock que la pêche réduit le plus est { $stock }. Donnez à chaque stock son propre seuil pour
    voir son risque.

## Its grounds

rules_basis =
    Simulé : { $runs } futurs de { $length } à graine fixée, les mêmes pour chaque règle. Les
    chiffres portent sur la période finale de { $kept }.
rules_basis_certain =
    Une seule simulation de { $length }. Les chiffres portent sur la période finale de { $kept }.
rules_certain =
    Le scénario n’a pas d’incertitude, la réponse est donc déterministe : toute probabilité vaut 0
    ou 1.
rules_recruitment =
    { $is_median ->
        [true] Les recrues varient autour de leur courbe, qui est leur médiane, avec σ { $sigma } et
            ρ { $rho }.
       *[false] Les recrues varient autour de leur courbe, qui est leur moyenne, avec σ { $sigma }
            et ρ { $rho }.
    }
rules_advice_error =
    Le F réalisé diffère du F prévu, avec cv { $cv } et φ { $phi }. La règle du plus petit effort et
    le mieux possible n’ont pas cette erreur.
rules_no_advice_error =
    Il n’y a pas d’erreur d’avis : chaque règle obtient exactement le F qu’elle prévoit.
rules_of_stock =
    F et les seuils de déclenchement sont ceux de { $stock }, et les autres stocks subissent le même effort.
    Les risques affichés sont ceux du seuil le plus exposé.
rules_of_all_stocks =
    F est la somme des F moyens des stocks, et un seuil de déclenchement lit leur biomasse féconde totale. Les
    risques affichés sont ceux du seuil le plus exposé.
rules_risk_interval = L’intervalle à 95 % du pire risque annuel va de { $low } à { $high }.
rules_target_interval =
    L’intervalle à 95 % de la probabilité de respecter tous les seuils va de { $low } à { $high }.
rules_too_close = Plus de simulations pourraient trancher.

## The best possible

rules_best_meaning =
    Le mieux possible prend la capture avec le plus petit effort pendant { $kept }, sans erreur
    d’avis. Aucune règle ne peut faire mieux dans aucun des futurs.
rules_best_rested =
    Le mieux possible laisse le stock au repos pendant la période de { $rest } qui ne compte pas,
    puis prend la capture avec le plus petit effort pendant { $kept }, sans erreur d’avis. Aucune
    règle ne peut faire mieux dans aucun des futurs. C’est une borne, pas un plan : comptez toutes
    les années pour la resserrer.
rules_best_levelled =
    Il suppose que le recrutement de Ricker reste à son maximum quand le stock grandit, et peut donc
    être hors d’atteinte.

## The best rule

rules_tuned =
    La meilleure règle trouvée est « { $rule } ». Elle respecte tous les seuils dans { $share } de
    { $runs } nouveaux futurs, qui n’ont pas servi à la régler (intervalle à 95 % : { $low } à
    { $high }).
rules_tuned_certain =
    Sans incertitude, « { $rule } » respecte tous les seuils avec la plus grande marge.
rules_tuned_none =
    Aucun F ni seuil de déclenchement essayé ne respecte tous les seuils dans un seul futur. « { $rule } » s’en
    approche le plus.
rules_tuned_no_demand =
    Fixez d’abord un objectif de capture. Sans lui, la règle la plus sûre est de ne pas pêcher.

## Why a reference point is missing

rules_point_no_limit = Il faut un seuil de biomasse féconde.
rules_point_above = Il n’est pas atteint dans la limite du plus grand effort permis.
rules_point_below = Il est déjà dépassé au plus petit effort permis.
rules_point_no_catch = Aucun effort ne donne de capture durable.
rules_point_no_fbar = Les âges sur lesquels F est moyenné ne sont pas pêchés.

## Resampling

resampled_ricker = Ricker
resampled_hockey_stick = régression segmentée
resampled_beverton_holt = Beverton-Holt
resampled_curves =
    Chaque futur a sa propre courbe de recrutement, son σ et son ρ, à la place de ceux du modèle :
    l’ajustement le plus vraisemblable ({ $kinds }) à un rééchantillonnage du stock et des recrues
    de { $first } à { $last }.
resampled_biology =
    Chaque année prend sa biologie dans l’une des années { $first } à { $last }, à la place de celle
    du modèle.
resampled_selectivity =
    Chaque année prend sa sélectivité dans l’une des années { $first } à { $last }, à la place de
    celle du modèle.
resampled_in_brief =
    Ce qui est rééchantillonné dans les années passées remplace les valeurs du modèle, modifiées ou
    non.
resampled_too_few_pairs =
    Il y a moins de cinq couples de stock et de recrues, trop peu pour rééchantillonner. La courbe
    du modèle est utilisée.
resampled_unfit =
    { $table ->
        [biology] La biologie des années passées ne correspond plus aux stocks et aux âges du
            modèle, elle n’est donc pas rééchantillonnée.
       *[selectivity] La sélectivité des années passées ne correspond plus aux stocks et aux âges du
            modèle, elle n’est donc pas rééchantillonnée.
    }
resampled_overrides =
    { $table ->
        [biology] La biologie du modèle ne ressemble à celle d’aucune année rééchantillonnée, et n’a
            pas d’effet sur ces futurs. Désactivez le rééchantillonnage de la biologie pour
            l’utiliser.
       *[selectivity] La sélectivité du modèle ne ressemble à celle d’aucune année rééchantillonnée,
            et sa forme n’a pas d’effet sur ces futurs. Désactivez le rééchantillonnage de la
            sélectivité pour l’utiliser.
    }
rules_yardstick = La règle du plus petit effort respecte tous les seuils dans { $share } des futurs.
resampled_own_sigma = Ici, σ est fixé à { $sigma } pour toutes les courbes.
resampled_no_advice_error =
    L’erreur d’avis du scénario est omise, car cette règle prend exactement sa capture. Testez une
    règle d’exploitation pour en voir l’effet.
