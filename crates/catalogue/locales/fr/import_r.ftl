### Machine-made and unreviewed.

read_cut_off = il est tronqué : copiez-le ou téléchargez-le de nouveau
read_compression_damaged = ses données compressées sont endommagées ({ $cause })
read_compression_memory =
    sa décompression demande trop de mémoire : décompressez-le d’abord, ou compressez-le avec gzip
unused_zstd =
    il est compressé avec zstd, que Leeway ne lit pas : décompressez-le d’abord, ou enregistrez-le
    depuis R avec compress = "gzip"
