# Reads 'size -A' of a model's object file, and then of that file linked with the libraries.
/:$/ { file++ }
$1 ~ /^\.text/ { code[file] += $2 }
$1 ~ /^\.rodata/ { data[file] += $2 }
END {
    printf "Flash: %s has %d bytes of code (%d with the libraries) and %d of data.\n", model, code[1], code[2], data[1]
}
