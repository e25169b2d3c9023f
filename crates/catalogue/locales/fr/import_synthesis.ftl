synthesis_of_females = femelles, { $role }
synthesis_of_males = mâles, { $role }
synthesis_spawning_time = moment de la ponte, comme { $role }
read_reduced_report =
    c’est un rapport Stock Synthesis abrégé ou tronqué, sans { $section } : mettez « detailed
    output » à 1 dans le fichier starter et relancez le modèle
read_section_without_ages = sa section ne contient aucun âge
read_cut_short = la ligne { $line } est tronquée
note_synthesis_maturity =
    La maturité est la ligne Fecund du rapport divisée par le poids en début d’année : la SSB est
    donc la production féconde (spawning output) du rapport.
note_synthesis_fleets =
    La mortalité par pêche est la somme sur les flottilles, dont les parts sont ensuite fixes.
synthesis_incomplete =
    c’est un rapport Stock Synthesis auquel manque tout ou partie de { $section } : s’il est
    tronqué, recopiez-le ; sinon, relancez le modèle avec « detailed output » à 1
synthesis_row_twice = la ligne { $line } répète une ligne précédente
synthesis_failed_run =
    il manque un nombre valide à la ligne { $line }, comme après un calcul qui a échoué
synthesis_other_file =
    { $kind ->
        [data] c’est le fichier de données d’un modèle Stock Synthesis : ouvrez le Report.sso qu’il
            produit
        [control] c’est le fichier de contrôle d’un modèle Stock Synthesis : ouvrez le Report.sso
            qu’il produit
        [settings] c’est le fichier starter ou forecast d’un modèle Stock Synthesis : ouvrez le
            Report.sso qu’il produit
        [parameters] il contient les paramètres d’un calcul Stock Synthesis : ouvrez le Report.sso
            de ce calcul
        [compositions] c’est le CompReport d’un calcul Stock Synthesis : ouvrez le Report.sso de ce
            calcul
        [forecast] c’est le rapport de projection d’un calcul Stock Synthesis : ouvrez le Report.sso
            de ce calcul
        [summary] c’est le résumé d’un calcul Stock Synthesis : ouvrez le Report.sso de ce calcul
       *[other] c’est un fichier Stock Synthesis sans le stock aux âges : ouvrez le Report.sso
            complet de son calcul
    }
synthesis_ends_early =
    Le rapport Stock Synthesis semble tronqué : il annonce des tableaux de mortalité totale qu’il ne
    contient pas en entier. La mortalité vient de ses autres sections et peut ignorer des variations
    dans le temps.
synthesis_sex_change =
    Les poissons de l’évaluation changent de sexe, ou ses mâles comptent parmi les reproducteurs.
    Leeway réunit les deux sexes en un seul stock et fixe la part de chacun à chaque âge, quelle que
    soit la pêche.
synthesis_short_years =
    Chaque « année » de l’évaluation dure { $months } mois. Leeway garde ce pas de temps : ses
    années, âges, taux de mortalité et captures valent tous pour { $months } mois.
synthesis_retrospective =
    C’est une analyse rétrospective, qui ignore les données postérieures à { $year }.
synthesis_curve =
    { $kind ->
        [sr_surv] fondée sur la survie
        [sr_shepherd] Shepherd
        [sr_rkrpower] Ricker à puissance
        [sr_hockey] régression segmentée avec plancher
       *[other] non reconnue
    }
synthesis_curve_replaced =
    Leeway n’a pas la courbe de recrutement de l’évaluation ({ $curve }). Celle qu’il propose comme
    courbe du fichier est une courbe de Beverton-Holt de même stock vierge et de même RMD, peut-être
    trop optimiste pour un stock réduit.
note_synthesis_seasons =
    Les { $seasons } saisons de l’évaluation sont ramenées à une année. Les effectifs sont ceux de
    la première saison, avec les recrues arrivées plus tard, et les poids dans les captures sont
    ajustés pour donner la capture de chaque année.
note_synthesis_areas =
    Les { $areas } zones de l’évaluation sont ramenées à une seule : une zone ne peut donc plus
    s’épuiser seule, ni servir de refuge.
note_synthesis_morphs =
    Les { $morphs } morphes d’un même sexe dans l’évaluation (types de croissance, sous-groupes ou
    épisodes de recrutement) sont ramenés à un seul, pondérés par leurs effectifs.
note_synthesis_settlement =
    Le stock commence à l’âge { $age }, auquel toutes ses recrues sont arrivées.
note_synthesis_female_share =
    L’évaluation n’a qu’un sexe et en compte { $share } comme femelles. La maturité inclut cette
    part.
note_synthesis_male_share =
    La SSB du rapport inclut { $share } de la biomasse des mâles, et celle de Leeway aussi.
note_spawning_time_found =
    Le fichier n’indique pas le moment de la ponte. On retrouve sa propre SSB en la plaçant à
    { $share } de l’année.
note_synthesis_unit_judged =
    { $is_weight ->
        [true] Le rapport n’indique pas l’unité de la production féconde. Elle est prise en tonnes,
            car celle d’un poisson mature est proche de son poids.
       *[false] Le rapport n’indique pas l’unité de la production féconde. Elle n’est pas prise en
            tonnes, car celle d’un poisson mature est loin de son poids.
    }
note_synthesis_grams =
    Les poissons du rapport sont trop lourds pour des kilogrammes. Des grammes et des millions de
    poissons donnent les mêmes tonnes.
note_synthesis_years_found =
    Le rapport n’indique pas les années de ses points de référence. Sont retenues celles qui en
    reproduisent le mieux la biologie et la pêche, ou à défaut celles de sa projection.
note_synthesis_landed =
    La part débarquée à chaque âge suit la rétention de la projection, ajustée aux débarquements de
    chaque flottille chaque année.
synthesis_no_weights =
    Il manque au rapport Stock Synthesis des poids aux âges : la production féconde de chaque
    poisson tient lieu de poids. Relancez le modèle avec « detailed output » à 1.
cause_msy_proxy =
    La cause probable est que l’évaluation donne le rendement à un F choisi, par exemple celui d’un
    SPR cible, et non le rendement maximal.
