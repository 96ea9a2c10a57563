using System.Collections.Immutable;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Plans;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>Finds the file that an attribute names, and checks the model against limits and budgets.</summary>
internal static class ModelResolver
{
    public static Outcome<ModelPlan> Resolve(
        Outcome<ModelRequest> attribute,
        ImmutableArray<ModelFile> files,
        string projectFolder,
        CancellationToken cancellation
    )
    {
        if (attribute.Value is not ModelRequest request)
        {
            return new(attribute.Place, null, attribute.Problem);
        }

        Place place = attribute.Place;
        string name = QuotedText.Quote(request.Path);
        ModelFile[] matches = Find(request.Path, files, projectFolder);
        if (matches.Length != 1)
        {
            return matches.Length == 0
                ? place.Has(Descriptors.Missing, name, List(files))
                : place.Has(Descriptors.Ambiguous, name, List(matches));
        }

        try
        {
            var plan = new ModelPlan(
                request.Type,
                request.Target,
                Path.GetFileName(matches[0].Path),
                matches[0].Read(cancellation)
            )
            {
                Screen = request.Screen,
                StackBytes = request.StackBytes,
                MaxWeightBytes = request.MaxWeightBytes,
                MaxWorkspaceBytes = request.MaxWorkspaceBytes,
            };
            return place.Yields(plan, plan.Check());
        }
        catch (ModelFormatException error)
        {
            Descriptor descriptor = error.Fault switch
            {
                ModelFault.NewerFormat => Descriptors.NewerFormat,
                ModelFault.OverLimits => Descriptors.OverLimits,
                _ => Descriptors.Damaged,
            };
            return place.Has(descriptor, name, error.Message);
        }
    }

    /// <summary>A fault of all the models together is reported at each of them.</summary>
    public static List<Problem> CheckAssembly(ImmutableArray<Outcome<ModelPlan>> outcomes)
    {
        Outcome<ModelPlan>[] models = [.. outcomes.Where(outcome => outcome.Value != null)];
        Fault? fault = ModelPlan.CheckAssembly([.. models.Select(model => model.Value!)]);
        return fault is null ? [] : [.. models.Select(model => new Problem(model.Place, fault))];
    }

    /// <summary>
    /// A build property is cut off at # or ;, so Models.targets passes the project's folder in base64.
    /// </summary>
    public static string ProjectFolder(AnalyzerConfigOptions options)
    {
        if (options.TryGetValue("build_property.QrpnnProjectFolder", out string? encoded) && encoded.Length > 0)
        {
            return System.Text.Encoding.UTF8.GetString(Convert.FromBase64String(encoded));
        }

        return options.TryGetValue("build_property.ProjectDir", out string? folder) ? folder : "";
    }

    /// <summary>The file at that path from the project's folder, or else every file whose path ends with it.</summary>
    private static ModelFile[] Find(string path, ImmutableArray<ModelFile> files, string projectFolder)
    {
        ModelFile[] distinct = [.. files.GroupBy(file => Normalize(file.Path)).Select(group => group.First())];
        string exact = Normalize(projectFolder + "/" + path),
            ending = Normalize(path);
        ModelFile[] matches = [.. distinct.Where(file => Normalize(file.Path) == exact)];
        return matches.Length > 0
            ? matches
            : [.. distinct.Where(file => Normalize(file.Path).EndsWith(ending, StringComparison.Ordinal))];
    }

    /// <summary>Puts a slash before each segment, and resolves . and .. as far as the path allows.</summary>
    private static string Normalize(string path)
    {
        List<string> segments = [];
        foreach (string segment in path.Split('/', '\\'))
        {
            if (segment == ".." && segments.Count > 0)
            {
                segments.RemoveAt(segments.Count - 1);
            }
            else if (segment is not ("" or "." or ".."))
            {
                segments.Add(segment);
            }
        }

        return "/" + string.Join("/", segments);
    }

    private static string List(IReadOnlyCollection<ModelFile> files) =>
        files.Count == 0
            ? "no .qrpnn file"
            : string.Join(", ", files.Take(10).Select(file => QuotedText.Quote(file.Path)));
}
