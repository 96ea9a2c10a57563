#!/usr/bin/env bash
# Checks with ApiCompat that the built libraries still have everything that each release had.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
framework=$(dotnet --list-runtimes | sed -n 's/^Microsoft.NETCore.App \(10[^ ]*\) \[\(.*\)\]$/\2\/\1/p' | tail -n 1)
nano=$(ls -d "$cache"/nanoframework.corelibrary/*/lib | tail -n 1)
built() { echo "src/$1/bin/Release/$2"; }

# The arguments: the older folder, the newer folder, the assembly, and the folder of the core library.
compare() {
    dotnet apicompat --left "$1/$3.dll" --right "$2/$3.dll" --enable-rule-cannot-change-parameter-name \
        --left-assembly-references "$4,$1" --right-assembly-references "$4,$2"
}

for released in tests/EmbeddedQrpnn.Tests/Fixtures/release-*/assemblies; do
    step "Comparing the API with that of $(basename "$(dirname "$released")")"
    for assembly in "$released"/*/*.dll; do
        name=$(basename "$assembly" .dll)
        target=$(basename "$(dirname "$assembly")")
        core=$([ "$target" = netnano1.0 ] && echo "$nano" || echo "$framework")
        compare "$released/$target" "$(built "$name" "$target")" "$name" "$core"
    done
done

step "Checking that the .NET 10 library has all of the netstandard2.0 API"
compare "$(built EmbeddedQrpnn netstandard2.0)" "$(built EmbeddedQrpnn net10.0)" EmbeddedQrpnn "$framework"
