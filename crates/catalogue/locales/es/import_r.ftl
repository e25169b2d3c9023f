### Machine-made and unreviewed.

read_cut_off = está cortado antes de su final: cópielo o descárguelo de nuevo
read_compression_damaged = sus datos comprimidos están dañados ({ $cause })
read_compression_memory =
    descomprimirlo requiere demasiada memoria: descomprímalo antes, o comprímalo con gzip
unused_zstd =
    está comprimido con zstd, que Leeway no lee: descomprímalo antes, o guárdelo desde R con
    compress = "gzip"
