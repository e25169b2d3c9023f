synthesis_of_females = femelles, { $role }
synthesis_of_males = mâles, { $role }
synthesis_spawning_time = moment de la ponte, comme { $role }
read_reduced_report =
    c’est un rapport Stock Synthesis abrégé, sans { $section } : mettez « detailed output » à 1 dans
    le fichier starter et relancez le modèle
read_several =
    { $things ->
        [seasons] le modèle a plusieurs saisons, et celui de Leeway une seule
        [areas] le modèle a plusieurs zones, et celui de Leeway une seule
        [patterns] le modèle a plusieurs types de croissance, et celui de Leeway un seul
        [platoons] le modèle a plusieurs sous-groupes (platoons), et celui de Leeway un seul
       *[settlements] le modèle a plusieurs épisodes de recrutement, et celui de Leeway un seul
    }
read_section_without_ages = sa section ne contient aucun âge
read_cut_short = la ligne { $line } est tronquée
note_synthesis_maturity =
    La maturité est la ligne Fecund du rapport divisée par le poids en début d’année : la SSB est
    donc la production féconde (spawning output) du rapport.
note_synthesis_from_z = La mortalité par pêche est Z − M, car le rapport n’a pas de F_AT_AGE.
note_synthesis_fleets =
    La mortalité par pêche est la somme sur les flottilles, dont les parts sont ensuite fixes.
