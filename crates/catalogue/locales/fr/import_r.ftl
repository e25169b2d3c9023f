### Machine-made and unreviewed.

read_cut_off = il est tronqué : copiez-le ou téléchargez-le de nouveau
read_compression_damaged = ses données compressées sont endommagées ({ $cause })
read_compression_memory =
    sa décompression demande trop de mémoire : décompressez-le d’abord, ou compressez-le avec gzip
unused_zstd =
    il est compressé avec zstd, que Leeway ne lit pas : décompressez-le d’abord, ou enregistrez-le
    depuis R avec compress = "gzip"

## R files. Names with a dot or a dollar sign, and those of functions and classes, are R's own.

limit_r_bytes =
    porte les fichiers R au-delà de la limite de { $megabytes } Mo, décompressés : enregistrez le
    stock seul avec saveRDS
limit_r_kept =
    dépasse la limite de { $megabytes } Mo de listes et de tableaux : enregistrez le stock seul avec
    saveRDS
limit_r_stocks = dépasse la limite de { $most } stocks : enregistrez-en un seul avec saveRDS
limit_r_values =
    porte les tableaux des fichiers R au-delà de la limite de { $most } valeurs : enregistrez un
    seul stock avec saveRDS
unused_r_form =
    R l’a enregistré en texte ou sous une forme binaire rare : chargez-le dans R, puis
    enregistrez-le avec les options par défaut de save ou de saveRDS
unused_r_no_stock =
    c’est un fichier R sans FLStock, ni ajustement SAM, ni résultat ASAP ; il contient { $objects }.
    Enregistrez avec saveRDS un FLStock avec ses résultats (stock + fit) ou un ajustement SAM, ou
    écrivez chaque tableau par âge et par année avec write.csv
read_r_damaged = c’est un fichier R, mais il est endommagé : enregistrez-le de nouveau
read_r_syntax = ce ne sont pas de simples données telles que dput de R les écrit
read_r_misshapen =
    l’élément { $part } manque, ou n’a pas les âges, les années ou les divisions du reste
read_r_not_by_age =
    c’est un FLStock en longueur ou en biomasse totale, et Leeway en demande un en âge
read_r_harvest_rate =
    son harvest est libellé comme un taux (hr), mais atteint 1 ; si c’est une mortalité par pêche,
    donnez-lui l’unité f
import_r_harvest_unknown =
    Le harvest est libellé « { $label } », et non f ou hr ; il a été pris pour une mortalité par
    pêche. Si c’est un taux d’exploitation, donnez-lui l’unité hr dans R.
import_r_spawning_seasons =
    Des poissons sont matures à plusieurs saisons. La biomasse féconde est celle de la seule saison
    { $season }, la première d’entre elles.
import_sam_not_converged =
    L’ajustement SAM indique qu’il n’a pas convergé : ses estimations peuvent être fausses.
note_r_harvest_rate =
    Le harvest est un taux (hr), converti en mortalité par pêche : F = −ln(1 − taux).
note_r_iterations =
    Le stock a { $iterations } itérations, et la première a été utilisée. Pour leurs médianes,
    enregistrez qapply(stock, iterMedians) depuis R.
note_r_merged =
    Les unités ou sexes ({ $units }), saisons ({ $seasons }) et zones ({ $areas }) ont été fusionnés
    en un seul stock à pas annuel, qui a les mêmes survivants et la même biomasse féconde. Leur
    proportion à chaque âge reste ensuite fixe.
note_r_unit_converted =
    Les valeurs de { $slot } ont été multipliées par { $factor }, pour les ramener aux unités des
    autres tableaux.
note_r_blim =
    Les points de référence du fichier R donnent Blim, supposé dans les unités de la biomasse
    féconde du stock.
note_r_fleets =
    Les { $fleets } flottilles ont été fusionnées : la mortalité par pêche est leur somme, et les
    poids sont des moyennes sur leurs captures.
note_sam_estimated =
    Pour la grandeur « { $role } », ce sont les estimations de SAM qui ont été utilisées, et non les
    données qu’il a reçues.
note_asap_weighted_f =
    ASAP donne une mortalité par pêche moyenne pondérée par les effectifs ou la biomasse. Ici, c’est
    la moyenne simple sur les mêmes âges.
curve_random_walk = marche aléatoire
curve_sam_code = modèle { $code } de SAM
