#!/usr/bin/env bash
# Times each operation on the nanoCLR interpreter, with today's library and with release 0.1's.
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

if [[ -z ${QRPNN_NANOCLR:-} || -z ${QRPNN_METADATA_PROCESSOR:-} ]]; then
    echo "Skipped: set QRPNN_NANOCLR and QRPNN_METADATA_PROCESSOR. See docs/development.md."
    exit
fi

release=63768e3
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
core=$(ls "$cache"/nanoframework.corelibrary/*/lib/mscorlib.pe | tail -n 1)

# The arguments: a checkout, and the name of its library.
compile() {
    local built=$1/tests/NanoBenchmark/bin/Release/netnano1.0
    dotnet build "$1/tests/NanoBenchmark" -c Release -v quiet -p:BenchmarkedLibrary="$2" >&2
    local hints=(-loadHints mscorlib "$built/mscorlib.dll" -loadHints "$2" "$built/$2.dll")
    "$QRPNN_METADATA_PROCESSOR" "${hints[@]}" -parse "$built/$2.dll" -compile "$scratch/$2.pe" false >/dev/null
    "$QRPNN_METADATA_PROCESSOR" "${hints[@]}" -parse "$built/NanoBenchmark.exe" -compile "$scratch/$2.program.pe" false >/dev/null
    echo "$2.pe has $(wc -c <"$scratch/$2.pe") bytes."
}

mkdir "$scratch/release"
git archive $release | tar -x -C "$scratch/release"
tar -c --exclude=bin --exclude=obj tests/NanoBenchmark | tar -x -C "$scratch/release"
compile "$root" EmbeddedQrpnn
compile "$scratch/release" EmbeddedQrpnn.Portable

# The two take turns, and each time is the best of its three.
for round in 1 2 3; do
    for library in EmbeddedQrpnn EmbeddedQrpnn.Portable; do
        expect "Finished" "$QRPNN_NANOCLR" "$core" "$scratch/$library.pe" "$scratch/$library.program.pe" | sed -n "s/^time|/$library|/p; /rror/w /dev/stderr"
    done
done | awk -F '|' '
    !($2 in seen) { seen[$2]; order[++count] = $2 }
    !(($1, $2) in best) || $3 + 0 < best[$1, $2] { best[$1, $2] = $3 + 0 }
    END {
        print "| Operation | µs | Release 0.1, µs | Times as fast |\n| --- | --: | --: | --: |"
        for (row = 1; row <= count; row++) {
            today = best["EmbeddedQrpnn", order[row]]
            before = best["EmbeddedQrpnn.Portable", order[row]]
            printf "| %s | %d | %s | %s |\n", order[row], today, before, before ? sprintf("%.1f", before / today) : ""
        }
    }'
