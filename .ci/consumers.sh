#!/usr/bin/env bash
# Uses the project from outside the checkout, by each route that docs/getting-started.md describes.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# A version of its own, so that NuGet's cache cannot supply an earlier build.
version=0.0.0-ci$(date +%s)
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
trap 'rm -rf "$scratch" "$cache"/embeddedqrpnn*/"$version"' EXIT

step "Packing, and installing the tool"
dotnet pack -c Release --no-build -v quiet -o "$scratch/feed" -p:PackageVersion="$version"
cd "$scratch"
dotnet new nugetconfig >/dev/null
dotnet nuget add source "$scratch/feed" --name local --configfile nuget.config >/dev/null
dotnet tool install EmbeddedQrpnn.Tool --version "$version" --tool-path tools
tools/qrpnn draw -o icons --size 8x8 --count 6
tools/qrpnn train icons -o icons.qrpnn
expect "Recalled star-1" tools/qrpnn recall icons.qrpnn icons/star-1.png -o restored.png

# A console project whose program is the README's example, as it stands there.
new_app() {
    dotnet new console -o "$1" --no-restore >/dev/null
    cp icons.qrpnn "$1"
    awk '/^```csharp/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md" >"$1/Program.cs"
}

step "Using the package"
new_app packaged
dotnet add packaged package EmbeddedQrpnn --version "$version" >/dev/null
expect "heart-1" dotnet run --project packaged -warnaserror

step "Using the portable package, on netstandard2.0 and nanoFramework"
mkdir portable
cp icons.qrpnn "$root/build/NanoFramework.props" portable
sed 's/, MaxWeightBytes = 4096//' "$root/samples/NanoFramework/Program.cs" >portable/Program.cs
cat >portable/portable.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFrameworks>netstandard2.0;netnano1.0</TargetFrameworks><CopyLocalLockFileAssemblies>true</CopyLocalLockFileAssemblies></PropertyGroup>
  <Import Project="NanoFramework.props" />
  <ItemGroup><PackageReference Include="EmbeddedQrpnn.Portable" Version="$version" /></ItemGroup>
</Project>
XML
dotnet build portable -v quiet -warnaserror
expect "All icons restored" mono portable/bin/Debug/netstandard2.0/portable.dll

step "Using a project reference"
new_app referenced
dotnet add referenced reference "$root/src/EmbeddedQrpnn" >/dev/null
sed -i "s|</Project>|<Import Project=\"$root/build/Generator.targets\" /></Project>|" referenced/referenced.csproj
expect "heart-1" dotnet run --project referenced -c Release
