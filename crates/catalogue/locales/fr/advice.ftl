### Machine-translated from ../en/advice.ftl.

point_msy = RMD
point_f01 = F0,1
point_fmax = Fmax
point_spr = F{ $share }
point_crash = Effondrement
point_crash_of = Effondrement ({ $stock })
reference_some_hold = Certains stocks peuvent respecter vos seuils.
reference_none_holds = Aucun stock, si grand soit-il, ne peut respecter vos seuils.
reference_unknown = On ne sait pas s’il existe un stock capable de respecter vos seuils.
reference_ceilings =
    Rien ne permet de maintenir indéfiniment plus de { $most_ssb } de { $ssb }, ni plus de
    { $most_catch } de { $catch } par an.
reference_unbounded =
    Dans ce modèle, le stock peut croître sans limite : il n’a donc pas de plafond.
reference_observed =
    { $count ->
        [one] Sur { $years } années observées, { $count } n’aurait pas pu durer.
       *[other] Sur { $years } années observées, { $count } n’auraient pas pu durer.
    }
reference_exact = Exact, d’après les équilibres du modèle.
reference_proof = Les plafonds sont démontrés à partir des équilibres du modèle.
reference_proof_levelled =
    Les plafonds sont démontrés pour un modèle où le recrutement ne baisse jamais, et qui ne peut
    donc que faire mieux.
reference_contraction =
    { $holds ->
        [true] Le théorème de De Lara, Gajardo et Ramírez (2011) les donne aussi : sa constante de
            contraction vaut { $constant }, ce qui est inférieur à 1.
       *[false] Le théorème de De Lara, Gajardo et Ramírez (2011) ne s’applique pas : sa constante
            de contraction vaut { $constant }, ce qui n’est pas inférieur à 1.
    }
reference_doubt =
    Indéterminé : on n’a trouvé aucun stock à l’équilibre qui respecte les seuils, mais un stock qui
    oscille le pourrait peut-être. Essayez des seuils moins exigeants. Les plafonds restent
    valables.

advice_sustainable =
    L’avis habituel peut être suivi indéfiniment : avec au moins { $blim } de { $quantity }, on peut
    toujours en garder au moins { $next } l’année suivante.
advice_unsafe =
    { $is_blim ->
        [true] L’avis habituel n’est pas sûr : respecter Blim ({ $blim }) aujourd’hui ne suffit pas.
       *[false] L’avis habituel n’est pas sûr : respecter la limite ({ $blim }) aujourd’hui ne
            suffit pas.
    }
advice_example =
    { $unfished ->
        [true] Un stock composé uniquement de { $fish } a { $today } de reproducteurs aujourd’hui,
            et { $next } l’an prochain, même sans pêche.
       *[false] Un stock composé uniquement de { $fish } a { $today } de reproducteurs aujourd’hui,
            et { $next } l’an prochain, même avec l’effort minimal.
    }
advice_example_of_one =
    { $unfished ->
        [true] Un stock composé uniquement de { $fish } a { $today } de { $quantity } aujourd’hui,
            et { $next } l’an prochain, même sans pêche.
       *[false] Un stock composé uniquement de { $fish } a { $today } de { $quantity } aujourd’hui,
            et { $next } l’an prochain, même avec l’effort minimal.
    }
advice_above_flim = L’avis habituel ne peut pas être rendu : même l’effort minimal dépasse Flim.
advice_no_spawners = L’avis habituel ne peut pas être rendu : aucun poisson ne se reproduit.
advice_unknown = On ne sait pas si l’avis habituel est sûr.
advice_least_recruitment =
    L’avis est sûr avec un recrutement constant d’au moins { $amount } par an.
advice_no_recruitment =
    Aucun recrutement ne le rendrait sûr, car les poissons nés cette année ne se reproduisent pas
    l’an prochain.
advice_kernel_empty = Aucun stock ne peut rester au-dessus de la limite.
advice_kernel_not_empty =
    Certains stocks peuvent rester au-dessus de la limite, avec un avis qui voit plus loin.
advice_proof = Exact : c’est le pire cas parmi toutes les structures en âge.
advice_doubt =
    Indéterminé : certains stocks passent sous la limite si l’on n’y touche pas, mais pêcher avant
    la ponte sauve ceux qui ont été essayés. Demandez plutôt quels états sont sûrs.
advice_usual = Avis habituel
advice_viable = Avis viable
advice_own_curve = Ce modèle
advice_test_recruits = recrues ≥ recrutement minimal
advice_test_replacement = survivants + recrues, par unité de SSB ≥ 1
advice_test_next_ssb = SSB suivante minimale ≥ limite
advice_note_late_spawning =
    Des poissons meurent avant la ponte : la biomasse féconde est donc calculée avec l’effort
    minimal.
advice_note_stocks =
    Il y a plusieurs stocks. Dans le pire cas, aucun n’a plus de reproducteurs que les limites n’en
    demandent.
advice_note_limits =
    Toutes les limites de biomasse féconde sont prises en compte. Les graphiques et le tableau des
    courbes portent sur celle qui s’en sort le moins bien.
advice_note_domed =
    Avec un recrutement de Ricker, pêcher peut augmenter les stocks futurs. Un état initial est dit
    viable si l’une des règles essayées le garde sûr, ce qui relève de la simulation.
advice_note_lag =
    Les recrues n’arrivent pas un an après la ponte, comme dans le test publié. Les jeunes déjà nés
    font partie du stock, et le pire cas n’en a aucun.
reference_landings =
    Au RMD, la capture totale est de { $catch } par an, et les débarquements de { $landings }.
