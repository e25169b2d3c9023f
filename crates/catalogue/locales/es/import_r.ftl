### Machine-made and unreviewed.

read_cut_off = está cortado antes de su final: cópielo o descárguelo de nuevo
read_compression_damaged = sus datos comprimidos están dañados ({ $cause })
read_compression_memory =
    descomprimirlo requiere demasiada memoria: descomprímalo antes, o comprímalo con gzip
unused_zstd =
    está comprimido con zstd, que Leeway no lee: descomprímalo antes, o guárdelo desde R con
    compress = "gzip"

## R files. Names with a dot or a dollar sign, and those of functions and classes, are R's own.

limit_r_bytes =
    lleva los archivos de R más allá del límite de { $megabytes } MB, descomprimidos: guarde solo el
    stock con saveRDS
limit_r_kept =
    contiene más que el límite de { $megabytes } MB de listas y tablas: guarde solo el stock con
    saveRDS
limit_r_stocks = contiene más que el límite de { $most } stocks: guarde uno solo con saveRDS
limit_r_values =
    lleva las tablas de los archivos de R más allá del límite de { $most } valores: guarde un solo
    stock con saveRDS
unused_r_form =
    R lo guardó como texto o en una forma binaria poco común: cárguelo en R y guárdelo de nuevo con
    las opciones predeterminadas de save o saveRDS
unused_r_no_stock =
    es un archivo de R sin ningún FLStock, ajuste de SAM ni corrida de ASAP; contiene { $objects }.
    Guarde con saveRDS un FLStock con sus resultados (stock + fit) o un ajuste de SAM, o escriba
    cada tabla por edad y año con write.csv
read_r_damaged = es un archivo de R, pero está dañado: guárdelo de nuevo
read_r_syntax = no son datos simples como los escribe dput de R
read_r_misshapen = falta { $part }, o no tiene las edades, los años o las divisiones del resto
read_r_not_by_age = es un FLStock por talla o de biomasa total, y Leeway necesita uno por edad
read_r_harvest_rate =
    su harvest está rotulado como tasa (hr), pero llega a 1; si es una mortalidad por pesca, ponga f
    como unidad
import_r_harvest_unknown =
    El harvest está rotulado «{ $label }», no f ni hr, y se tomó como mortalidad por pesca. Si es
    una tasa de explotación, ponga hr como unidad en R.
import_r_spawning_seasons =
    Hay peces maduros en varias temporadas. La biomasa desovante es solo la de la temporada
    { $season }, la primera de ellas.
import_sam_not_converged =
    El ajuste de SAM indica que no convergió, por lo que sus estimaciones pueden ser erróneas.
note_r_harvest_rate =
    El harvest es una tasa (hr), y se convirtió en mortalidad por pesca: F = −ln(1 − tasa).
note_r_iterations =
    El stock tiene { $iterations } iteraciones, y se usó la primera. Para usar sus medianas, guarde
    qapply(stock, iterMedians) desde R.
note_r_merged =
    Las unidades o sexos ({ $units }), temporadas ({ $seasons }) y áreas ({ $areas }) se fusionaron
    en un solo stock con paso anual, que tiene los mismos sobrevivientes y la misma biomasa
    desovante. Su proporción en cada edad queda fija.
note_r_unit_converted =
    Los valores de { $slot } se multiplicaron por { $factor }, para llevarlos a las unidades de las
    demás tablas.
note_r_blim =
    Los puntos de referencia del archivo de R dan Blim, que se supone en las unidades de la biomasa
    desovante del stock.
note_r_fleets =
    Las { $fleets } flotas se fusionaron: la mortalidad por pesca es su suma, y los pesos son medias
    de sus capturas.
note_sam_estimated = Para { $role }, se usaron las estimaciones de SAM, no los datos que recibió.
note_asap_weighted_f =
    ASAP informa una mortalidad por pesca media ponderada por abundancia o biomasa. Aquí es la media
    simple de las mismas edades.
curve_random_walk = paseo aleatorio
curve_sam_code = modelo { $code } de SAM
