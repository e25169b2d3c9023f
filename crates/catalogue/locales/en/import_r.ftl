## Why a compressed file cannot be read. $cause is a library's own message, in English.

read_cut_off = it is cut off before its end: copy or download it again
read_compression_damaged = its compressed data are damaged ({ $cause })
read_compression_memory =
    it needs too much memory to unpack: unpack it first, or compress it with gzip
unused_zstd =
    it is compressed with zstd, which Leeway does not read: unpack it first, or save it from R with
    compress = "gzip"
