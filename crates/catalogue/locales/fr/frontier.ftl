### Machine-translated from ../en/frontier.ftl.

target_none =
    { $answer ->
        [yes] À partir de { $start }, aucun objectif n’est fixé : n’importe quelle pêche peut donc
            durer indéfiniment.
        [no] À partir de { $start }, aucun objectif n’est fixé, et aucune pêche ne peut durer
            indéfiniment.
       *[unknown] À partir de { $start }, aucun objectif n’est fixé, et on ne sait pas si une pêche
            peut durer indéfiniment.
    }
target_catch =
    { $answer ->
        [yes] À partir de { $start }, on peut pêcher { $level } { $per_time } indéfiniment.
        [no] À partir de { $start }, on ne peut pas pêcher { $level } { $per_time } indéfiniment.
       *[unknown] À partir de { $start }, on ne sait pas s’il est possible de pêcher { $level }
            { $per_time } indéfiniment.
    }
target_catch_while =
    { $answer ->
        [yes] À partir de { $start }, on peut pêcher { $level } { $per_time } indéfiniment tout en
            gardant { $conditions }.
        [no] À partir de { $start }, on ne peut pas pêcher { $level } { $per_time } indéfiniment
            tout en gardant { $conditions }.
       *[unknown] À partir de { $start }, on ne sait pas s’il est possible de pêcher { $level }
            { $per_time } indéfiniment tout en gardant { $conditions }.
    }
target_keep =
    { $answer ->
        [yes]
            { $ceiling ->
                [true] À partir de { $start }, on peut maintenir indéfiniment le niveau de
                    { $quantity } au-dessous de { $level }.
               *[false] À partir de { $start }, on peut maintenir indéfiniment le niveau de
                    { $quantity } au-dessus de { $level }.
            }
        [no]
            { $ceiling ->
                [true] À partir de { $start }, on ne peut pas maintenir indéfiniment le niveau de
                    { $quantity } au-dessous de { $level }.
               *[false] À partir de { $start }, on ne peut pas maintenir indéfiniment le niveau de
                    { $quantity } au-dessus de { $level }.
            }
       *[unknown]
            { $ceiling ->
                [true] À partir de { $start }, on ne sait pas s’il est possible de maintenir
                    indéfiniment le niveau de { $quantity } au-dessous de { $level }.
               *[false] À partir de { $start }, on ne sait pas s’il est possible de maintenir
                    indéfiniment le niveau de { $quantity } au-dessus de { $level }.
            }
    }
target_keep_while =
    { $answer ->
        [yes]
            { $ceiling ->
                [true] À partir de { $start }, on peut maintenir indéfiniment le niveau de
                    { $quantity } au-dessous de { $level } tout en gardant { $conditions }.
               *[false] À partir de { $start }, on peut maintenir indéfiniment le niveau de
                    { $quantity } au-dessus de { $level } tout en gardant { $conditions }.
            }
        [no]
            { $ceiling ->
                [true] À partir de { $start }, on ne peut pas maintenir indéfiniment le niveau de
                    { $quantity } au-dessous de { $level } tout en gardant { $conditions }.
               *[false] À partir de { $start }, on ne peut pas maintenir indéfiniment le niveau de
                    { $quantity } au-dessus de { $level } tout en gardant { $conditions }.
            }
       *[unknown]
            { $ceiling ->
                [true] À partir de { $start }, on ne sait pas s’il est possible de maintenir
                    indéfiniment le niveau de { $quantity } au-dessous de { $level } tout en gardant
                    { $conditions }.
               *[false] À partir de { $start }, on ne sait pas s’il est possible de maintenir
                    indéfiniment le niveau de { $quantity } au-dessus de { $level } tout en gardant
                    { $conditions }.
            }
    }
target_condition =
    { $ceiling ->
        [true] le niveau de { $quantity } au-dessous de { $level }
       *[false] le niveau de { $quantity } au-dessus de { $level }
    }
target_most_catch = La capture maximale vaut { $level }.
target_most_catch_instead = La capture maximale possible vaut { $level }.
target_best =
    { $ceiling ->
        [true] Le plus bas niveau de { $quantity } qui puisse durer vaut { $level }.
       *[false] Le plus haut niveau de { $quantity } qui puisse durer vaut { $level }.
    }
target_best_other =
    { $ceiling ->
        [true] Quel que soit le niveau de { $given_up }, le plus bas niveau de { $quantity } que
            l’on puisse garantir vaut { $level }.
       *[false] Quel que soit le niveau de { $given_up }, le plus haut niveau de { $quantity } que
            l’on puisse garantir vaut { $level }.
    }
target_others_fail = Même à eux seuls, les autres seuils ne peuvent pas être respectés.
target_breach_already =
    { $ceiling ->
        [true] Le niveau de { $quantity } est au-dessus de { $level } { $when }.
       *[false] Le niveau de { $quantity } est au-dessous de { $level } { $when }.
    }
target_breach =
    { $ceiling ->
        [true] Le niveau de { $quantity } passe au-dessus de { $level } { $when }.
       *[false] Le niveau de { $quantity } passe au-dessous de { $level } { $when }.
    }
target_breach_effort =
    Aucun niveau de { $effort } autorisé ne donne { $level } de { $quantity } { $when }.
target_effort_peaks =
    En termes de { $effort }, il faut d’abord { $first }, puis jusqu’à { $peak }, et plus tard
    environ { $last }.
target_effort_stays = En termes de { $effort }, il faut toujours environ { $first }.
target_effort_changes =
    En termes de { $effort }, il faut d’abord { $first }, et plus tard environ { $last }.
target_effort_extra =
    C’est plus que l’objectif n’en demande : si on le laisse grandir, ce stock a trop peu de
    recrues.

target_proof_above =
    Démontré : { $when }, le stock est au moins aussi grand qu’un stock à l’équilibre qui atteint
    l’objectif.
target_proof_returns = Démontré : { $when }, le stock suit une trajectoire qui se répète sans perte.
target_simulated =
    Simulé, non démontré : la simulation a tenu l’objectif pendant { $duration }, sans dérive.
target_disproof_run =
    Démontré : ce résultat est obtenu avec le plus petit effort possible, et aucune autre façon de
    pêcher ne dure plus longtemps.
target_disproof_steady =
    Démontré : aucun stock à l’équilibre n’atteint l’objectif, donc toute façon de pêcher finit par
    échouer.
target_disproof_levelled =
    Démontré : ce serait un échec même si le recrutement ne baissait jamais. L’année indiquée vaut
    pour le plus petit effort qui atteint l’objectif.
target_doubt_close =
    Indéterminé : l’objectif est si près de la frontière que l’on n’a ni constaté d’échec ni
    démontré qu’il dure. Déplacez-le un peu.
target_doubt_rules =
    Indéterminé : aucune des règles essayées ne le tient, mais une autre le pourrait peut-être. Un
    objectif sous la courbe intérieure est tenable ; au-delà de la courbe extérieure, il ne l’est
    pas.

frontier_no_start =
    Ajoutez un état initial, les effectifs aux âges d’aujourd’hui, pour voir ce qu’il permet de
    maintenir.
frontier_disturbed = Cela tient compte des pires perturbations.
frontier_too_close = L’objectif est trop près de la frontière pour dire s’il peut être tenu.
frontier_unfished = le stock vierge
frontier_lasting = { $quantity } durable

maximin_no_start = Ajoutez un état initial pour voir ce qu’il permet de maintenir.
maximin_level =
    { $ceiling ->
        [true] À partir de { $start }, le plus bas niveau de { $quantity } qui puisse durer vaut
            { $level }.
       *[false] À partir de { $start }, le plus haut niveau de { $quantity } qui puisse durer vaut
            { $level }.
    }
maximin_others_fail =
    À partir de { $start }, les autres seuils ne peuvent pas être respectés, quel que soit le niveau
    de { $quantity }.
maximin_proof =
    Démontré : le plus petit effort est le meilleur, et chaque borne a été établie par sa
    trajectoire.
maximin_simulated = Le niveau tenu est simulé ; la borne au-delà est démontrée.
maximin_doubt =
    Indéterminé : aucun niveau ne s’est révélé tenable. Essayez des seuils moins exigeants pour les
    autres indicateurs.
maximin_played =
    Une estimation vérifiée : une stratégie a été simulée à ce niveau, et aucune n’a été trouvée
    pour un niveau un peu meilleur.
maximin_searched =
    Une estimation vérifiée : une exploration des trajectoires sur les équations n’a trouvé aucun
    moyen de les respecter.

method_rising =
    Avoir plus de poissons ne donne jamais moins de recrues : aucune règle ne fait donc mieux que le
    plus petit effort qui atteint les objectifs.
method_domed =
    Avec un recrutement de Ricker, un grand stock a moins de recrues : le plus petit effort n’est
    donc pas toujours le meilleur. La borne intérieure est ce que cette règle obtient en simulation.
    La borne extérieure est démontrée, en faisant comme si le recrutement ne baissait jamais. La
    vérité se trouve entre les deux.
method_monotone_equations =
    Le calcul des dérivées par intervalles montre que, sur les intervalles des états, avoir plus de
    stock ne nuit jamais et augmenter le contrôle n’aide jamais le stock. Aucune règle ne fait donc
    mieux que le plus petit contrôle qui atteint les objectifs. Si un indicateur n’est ni croissant
    ni décroissant avec le contrôle, ce plus petit contrôle est cherché parmi 256 valeurs.
method_grid =
    La réponse est donc une estimation, tirée de noyaux calculés sur { $cells } cellules par axe, ou
    davantage là où deux grilles divergent. Une stratégie a été simulée sur les équations à chaque
    niveau indiqué.
-exact_needs = Les solveurs exacts demandent un modèle monotone à un seul contrôle
not_exact_disturbances = { -exact_needs }, mais celui-ci a des perturbations.
not_exact_controls = { -exact_needs }, mais celui-ci en a { $count }.
not_exact_ceiling =
    { -exact_needs }, mais le niveau de { $state } peut dépasser le haut de son intervalle, où il
    n’est pas retenu.
not_exact_with_states =
    { -exact_needs }, mais on ne peut pas montrer que le niveau de { $state } au pas suivant croît
    avec chaque état.
not_exact_with_control =
    { -exact_needs }, mais on ne peut pas montrer que le niveau de { $state } au pas suivant décroît
    avec le contrôle.
not_exact_indicator =
    { -exact_needs }, mais on ne peut pas montrer que l’indicateur « { $indicator } » s’améliore
    avec chaque état.
not_exact_other = { -exact_needs }, mais on ne peut pas montrer que celui-ci en est un.

## Beside a target

badge_risky = Risqué
chance_sentence =
    { $case ->
        [risky] Mais avec des recrues variables, seuls { $share } environ des futurs tiennent
            { $duration }.
        [yes] Avec des recrues variables, { $share } environ des futurs tiennent { $duration }.
       *[other] Avec des recrues variables, { $share } environ des futurs tiennent ne serait-ce que
            { $duration }.
    }
chance_basis =
    Cela suppose que les recrues suivent exactement leur courbe. La part des futurs est simulée :
    { $runs } trajectoires à graine fixée, avec la règle du plus petit effort, la variabilité du
    scénario et sans erreur d’avis. Son intervalle à 95 % va de { $low } à { $high }.
frontier_starting_values =
    { $count ->
        [one] L’objectif de { $quantities } n’est qu’une valeur de départ arbitraire. Fixez le
            vôtre.
       *[other] Les objectifs de { $quantities } ne sont que des valeurs de départ arbitraires.
            Fixez les vôtres.
    }
