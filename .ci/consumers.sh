#!/usr/bin/env bash
# Uses the packages from outside the checkout, as each kind of project would.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# A version of its own, so that NuGet's cache cannot supply an earlier build.
version=0.0.0-ci$(date +%s)
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
trap 'rm -rf "$scratch" "$cache"/embeddedqrpnn*/"$version"' EXIT

# Without its trailing slash, as people write it.
export NUGET_PACKAGES=${cache%/}

# Writes a project. The arguments: its folder, its properties, its packages, and any further XML.
project() {
    mkdir -p "$1"
    {
        echo "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup>$2</PropertyGroup><ItemGroup>"
        for package in $3; do echo "<PackageReference Include=\"$package\" Version=\"$version\" />"; done
        echo "</ItemGroup>${4:-}</Project>"
    } >"$1/$(basename "$1").csproj"
}

app='<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>'
readme_example() { awk '/^```csharp/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md"; }

# A program that prints how many memories icons.qrpnn has.
counter() {
    echo 'System.Console.WriteLine($"{Icons.Memories} memories");
          [EmbeddedQrpnn.QrpnnModel("icons.qrpnn")] static partial class Icons { }' >"$1/Program.cs"
}

step "Packing, and installing the tool"
dotnet pack -c Release --no-build -v quiet -o "$scratch/feed" -p:PackageVersion="$version"
cd "$scratch"
dotnet new nugetconfig >/dev/null
dotnet nuget add source "$scratch/feed" --name local --configfile nuget.config >/dev/null
dotnet tool install EmbeddedQrpnn.Tool --version "$version" --tool-path tools
(($(du -sm tools | cut -f1) < 85)) || fail "the installed tool takes over 90 MB"
for notices in THIRD-PARTY IMAGEMAGICK; do
    [[ -n $(find tools -name $notices-NOTICES.txt -size +1) ]] || fail "the tool lacks $notices-NOTICES.txt"
done
expect "1 memory" tools/qrpnn train "$root/tests/EmbeddedQrpnn.Tests/Fixtures/images/lossless.webp" -o webp.qrpnn
tools/qrpnn draw -o icons --size 8x8 --count 6
tools/qrpnn train icons -o older.qrpnn --take 3
tools/qrpnn train icons -o icons.qrpnn --encoding auto
tools/qrpnn draw -o frames --size 8x8 --count 6 --damage dim
expect "Recalled star-1" tools/qrpnn recall icons.qrpnn frames/star-1.png -o restored.png
expect "class Icons" tools/qrpnn generate icons.qrpnn -o Icons.cs

step "Running the README's example, with the package and with a project reference"
project packaged "$app<LangVersion>12</LangVersion>" EmbeddedQrpnn
project referenced "$app" "" "<ItemGroup><ProjectReference Include=\"$root/src/EmbeddedQrpnn/EmbeddedQrpnn.csproj\" /></ItemGroup>
    <Import Project=\"$root/build/Generator.targets\" />"
for folder in packaged referenced; do
    cp icons.qrpnn $folder
    readme_example >$folder/Program.cs
    expect "heart-1" dotnet run --project $folder -c Release -p:TreatWarningsAsErrors=true
done

step "Following a model that is replaced by an older file or deleted, under a folder named C#"
project 'C#/tracked' "$app" EmbeddedQrpnn
counter 'C#/tracked'
mkdir 'C#/tracked/spare'
cp icons.qrpnn 'C#/tracked'
cp icons.qrpnn 'C#/tracked/spare'
expect "6 memories" dotnet run --project 'C#/tracked'
cp -p older.qrpnn 'C#/tracked/icons.qrpnn'
expect "3 memories" dotnet run --project 'C#/tracked' --no-restore
rm 'C#/tracked/icons.qrpnn' 'C#/tracked/spare/icons.qrpnn'
expect_failure QRPNN001 dotnet build 'C#/tracked' --no-restore

step "Using each package on netstandard2.0, net8.0 and nanoFramework"
for package in EmbeddedQrpnn EmbeddedQrpnn.Portable; do
    project "on-$package" '<OutputType>Exe</OutputType><TargetFrameworks>netstandard2.0;net8.0;netnano1.0</TargetFrameworks>
        <AssemblyName>portable</AssemblyName><UseAppHost>false</UseAppHost><CopyLocalLockFileAssemblies>true</CopyLocalLockFileAssemblies>' \
        $package '<Import Project="NanoFramework.props" />'
    cp icons.qrpnn "$root/build/NanoFramework.props" "on-$package"
    sed -E 's/, MaxWeightBytes = [0-9]+//' "$root/samples/NanoFramework/Program.cs" >"on-$package/Program.cs"
    dotnet build "on-$package" -v quiet -warnaserror
    expect "All icons restored" mono "on-$package/bin/Debug/netstandard2.0/portable.dll"
    expect "All icons restored" dotnet --roll-forward Major "on-$package/bin/Debug/net8.0/portable.dll"
done

step "Using a netstandard2.0 library's model beside an app's own, and beside training"
project library '<TargetFramework>netstandard2.0</TargetFramework>' EmbeddedQrpnn.Portable
cp icons.qrpnn library
echo '[EmbeddedQrpnn.QrpnnModel("icons.qrpnn")] public static partial class Theirs { }' >library/Theirs.cs
project both "$app" "EmbeddedQrpnn EmbeddedQrpnn.Training" '<ItemGroup><ProjectReference Include="../library/library.csproj" /></ItemGroup>'
cp icons.qrpnn both
cat >both/Program.cs <<'CSHARP'
using EmbeddedQrpnn;
using EmbeddedQrpnn.Training;

float[] state = new float[Ours.PatternLength];
byte[] rgb = new byte[3 * Theirs.ImageWidth * Theirs.ImageHeight];
Theirs.CopyPicture(2, rgb);
Theirs.Encode(new Frame(rgb, 8, 8, PixelFormat.Rgb24), state, new float[Theirs.EncodeWorkspaceLength()]);
RecallStatus theirs = Theirs.Recall(state, state, new float[Theirs.WorkspaceLength], out int index, out _);
TrainedModel trained = TrainedModel.Train(new PatternSet(Algebra.Bipolar, [[1, 1, 1], [1, -1, 1]]));
Console.WriteLine($"{theirs} {index} {Ours.Recall(state, state).Index} {trained.Labels.Count}");

[QrpnnModel("icons.qrpnn")]
static partial class Ours;
CSHARP
expect "Recalled 2 2 2" dotnet run --project both -p:TreatWarningsAsErrors=true

source "$root/.ci/training.sh"
