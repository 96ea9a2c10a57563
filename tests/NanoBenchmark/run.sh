#!/usr/bin/env bash
# Times each operation on the nanoCLR interpreter.
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

if [[ -z ${QRPNN_NANOCLR:-} || -z ${QRPNN_METADATA_PROCESSOR:-} ]]; then
    echo "Skipped: set QRPNN_NANOCLR and QRPNN_METADATA_PROCESSOR. See docs/development.md."
    exit
fi

cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
core=$(ls "$cache"/nanoframework.corelibrary/*/lib/mscorlib.pe | tail -n 1)
built=tests/NanoBenchmark/bin/Release/netnano1.0

dotnet build tests/NanoBenchmark -c Release -v quiet >&2
hints=(-loadHints mscorlib "$built/mscorlib.dll" -loadHints EmbeddedQrpnn "$built/EmbeddedQrpnn.dll")
"$QRPNN_METADATA_PROCESSOR" "${hints[@]}" -parse "$built/EmbeddedQrpnn.dll" -compile "$scratch/library.pe" false >/dev/null
"$QRPNN_METADATA_PROCESSOR" "${hints[@]}" -parse "$built/NanoBenchmark.exe" -compile "$scratch/program.pe" false >/dev/null
echo "The library has $(wc -c <"$scratch/library.pe") bytes."

# Each time is the best of three runs.
for _ in 1 2 3; do
    expect "Finished" "$QRPNN_NANOCLR" "$core" "$scratch/library.pe" "$scratch/program.pe" | sed -n "s/^time|//p; /rror/w /dev/stderr"
done | awk -F '|' '
    !($1 in best) { order[++count] = $1 }
    !($1 in best) || $2 + 0 < best[$1] { best[$1] = $2 + 0 }
    END {
        print "| Operation | µs |\n| --- | --: |"
        for (row = 1; row <= count; row++) {
            printf "| %s | %d |\n", order[row], best[order[row]]
        }
    }'
