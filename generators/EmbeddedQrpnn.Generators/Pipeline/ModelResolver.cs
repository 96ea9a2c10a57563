using System.Collections.Immutable;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Emit;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>Finds the file that an attribute names, and checks the model against limits and budgets.</summary>
internal static class ModelResolver
{
    public static Outcome<ModelPlan> Resolve(Outcome<ModelRequest> attribute, ImmutableArray<ModelFile> files, string projectFolder)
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
            return matches.Length == 0 ? place.Has(Descriptors.Missing, name, List(files)) : place.Has(Descriptors.Ambiguous, name, List(matches));
        }

        try
        {
            var plan = new ModelPlan(request.Type, request.Profile, Path.GetFileName(matches[0].Path), matches[0].Read(), request.Screen, request.StackBytes);
            return Check(plan, request, place, name);
        }
        catch (ModelFormatException error)
        {
            return place.Has(
                error.Fault switch { ModelFault.NewerFormat => Descriptors.NewerFormat, ModelFault.OverLimits => Descriptors.OverLimits, _ => Descriptors.Damaged },
                name,
                error.Message);
        }
    }

    /// <summary>nanoFramework's limit is on all the array initialisers of an assembly together.</summary>
    public static List<Problem> CheckAssembly(ImmutableArray<Outcome<ModelPlan>> outcomes)
    {
        Outcome<ModelPlan>[] models = [.. outcomes.Where(outcome => outcome.Value?.Profile == Profile.NanoFramework)];
        long bytes = models.Sum(model => model.Value!.WeightBytes);
        return bytes > Limits.NanoFrameworkWeightBytes
            ? [.. models.Select(model => model.Place.Has(Descriptors.NanoFrameworkLimit, bytes, Limits.NanoFrameworkWeightBytes))]
            : [];
    }

    private static Outcome<ModelPlan> Check(ModelPlan plan, ModelRequest request, Place place, string name)
    {
        long bytes = plan.WeightBytes;
        Problem? error = plan.Model.IsHopfield ? place.Has(Descriptors.Hopfield, name)
            : bytes > Limits.CompiledWeightBytes ? place.Has(Descriptors.OverLimits, name, ModelPlan.TooLargeToCompile)
            : AttributeReader.CheckBudget(place, plan.Type, bytes, "MaxWeightBytes", request.MaxWeightBytes, ", narrower --weights or Screen = false")
                ?? AttributeReader.CheckBudget(place, plan.Type, 4 * plan.WorkspaceLength, "MaxWorkspaceBytes", request.MaxWorkspaceBytes);
        return error ?? new Outcome<ModelPlan>(place, plan, bytes > Limits.CompiledWeightBytesWarning ? place.Has(Descriptors.Large, name, bytes) : null);
    }

    /// <summary>The file at that path from the project's folder, or else every file whose path ends with it.</summary>
    private static ModelFile[] Find(string path, ImmutableArray<ModelFile> files, string projectFolder)
    {
        ModelFile[] distinct = [.. files.GroupBy(file => Normalize(file.Path)).Select(group => group.First())];
        string exact = Normalize(projectFolder + "/" + path), ending = Normalize(path);
        ModelFile[] matches = [.. distinct.Where(file => Normalize(file.Path) == exact)];
        return matches.Length > 0 ? matches : [.. distinct.Where(file => Normalize(file.Path).EndsWith(ending, StringComparison.Ordinal))];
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
        files.Count == 0 ? "no .qrpnn file" : string.Join(", ", files.Take(10).Select(file => QuotedText.Quote(file.Path)));
}
