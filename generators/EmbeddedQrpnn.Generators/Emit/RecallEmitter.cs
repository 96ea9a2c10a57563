using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>The constants and the overloads of Recall and Step that compiled models and learning memories share.</summary>
/// <param name="source">The file being written.</param>
/// <param name="profile">The profile.</param>
/// <param name="overStorage">Whether each method takes a learning memory's storage first.</param>
internal sealed class RecallEmitter(SourceWriter source, Profile profile, bool overStorage)
{
    public static readonly string[] MemberNames =
        ["Neurons", "PatternLength", "WorkspaceLength", "WorkspaceBytes", "DefaultTolerance", "Recall", "Step", "CopyMemory", "QrpnnShape", "QrpnnData"];

    private readonly string _storageParameter = overStorage ? Readable("float", profile) + " storage, " : "";
    private readonly string _storage = overStorage ? "storage, " : "";

    public void Constants(int neurons, Algebra algebra, int workspaceLength) => source.Paragraph($$"""
        /// <summary>The neurons in a pattern.</summary>
        public const int Neurons = {{neurons}};

        /// <summary>The floats in a pattern: {{(algebra == Algebra.Quaternion ? "x, y, z, w" : algebra == Algebra.Complex ? "a real and an imaginary part" : "+1 or -1")}} for each neuron.</summary>
        public const int PatternLength = {{neurons * (int)algebra}};

        /// <summary>The floats of scratch that one recall needs.</summary>
        public const int WorkspaceLength = {{workspaceLength}};

        /// <summary>The same scratch, in bytes.</summary>
        public const int WorkspaceBytes = {{4 * workspaceLength}};

        /// <summary>By default, iteration stops once an update moves the state less than this.</summary>
        public const float DefaultTolerance = {{Literal((float)(1e-6 * Math.Sqrt(neurons)))}};
        """);

    /// <summary>The vector profile's overloads. <paramref name="call"/> is the library call, up to its cue argument.</summary>
    public void Vector(string call, Algebra algebra, bool onStack)
    {
        foreach (string element in PatternElements(algebra, profile))
        {
            string patterns = $"{_storageParameter}{Readable(element)} cue, {Writable(element)} result";
            string body = element == "float"
                ? $"{call}cue, result, workspace, options)"
                : $"Recall({_storage}{Marshal}.Cast<{element}, float>(cue), {Marshal}.Cast<{element}, float>(result), workspace, options)";
            source.Paragraph($$"""
                /// <summary>
                /// Recalls from a cue into a result, which may be the same span, with <see cref="WorkspaceLength"/> floats of the caller's as scratch.
                /// The cue's neurons may have any scale, and a zero neuron is unknown. Nothing is allocated.
                /// </summary>
                public static {{Library}}.RecallResult Recall({{patterns}}, {{Writable("float")}} workspace, {{Library}}.RecallOptions options = default) =>
                    {{body}};

                /// <summary>Makes one update, with the caller's scratch.</summary>
                public static {{Library}}.RecallResult Step({{patterns}}, {{Writable("float")}} workspace) =>
                    Recall({{_storage}}cue, result, workspace, {{Library}}.RecallOptions.OneStep);
                """);
            if (onStack)
            {
                source.Paragraph($$"""
                    /// <summary>
                    /// Recalls from a cue into a result, which may be the same span, with <see cref="WorkspaceBytes"/> bytes of stack as scratch.
                    /// The cue's neurons may have any scale, and a zero neuron is unknown. Nothing is allocated.
                    /// </summary>
                    public static {{Library}}.RecallResult Recall({{patterns}}, {{Library}}.RecallOptions options = default) =>
                        Recall({{_storage}}cue, result, stackalloc float[WorkspaceLength], options);

                    /// <summary>Makes one update.</summary>
                    public static {{Library}}.RecallResult Step({{patterns}}) =>
                        Recall({{_storage}}cue, result, {{Library}}.RecallOptions.OneStep);
                    """);
            }
        }
    }

    /// <summary>The portable profile's overloads, in C# 7.3. <paramref name="call"/> is the library call, up to its cue argument.</summary>
    public void Portable(string call)
    {
        string buffers = $"{_storageParameter}float[] cue, float[] result, float[] workspace", passed = $"{_storage}cue, result, workspace";
        source.Paragraph($$"""
            /// <summary>
            /// Recalls from a cue into a result, which may be the same array, with <see cref="WorkspaceLength"/> floats of the caller's as scratch.
            /// The cue's neurons may have any scale, and a zero neuron is unknown. Nothing is allocated.
            /// </summary>
            public static {{Library}}.RecallStatus Recall({{buffers}}, out int index, out float similarity) =>
                Recall({{passed}}, -1, out index, out similarity);

            /// <summary>Recalls, and rejects a cue that is less similar than the minimum to the memory it leads to.</summary>
            public static {{Library}}.RecallStatus Recall({{buffers}}, float minSimilarity, out int index, out float similarity) =>
                Recall({{passed}}, DefaultTolerance, {{Tolerances.DefaultIterations}}, minSimilarity, false, out index, out similarity, out _);

            /// <summary>Recalls with every option. Plain iteration makes every update, instead of stopping once the outcome is proven.</summary>
            public static {{Library}}.RecallStatus Recall(
                {{buffers}}, float tolerance, int maxIterations, float minSimilarity, bool plainIteration,
                out int index, out float similarity, out int iterations) =>
                {{call}}cue, result, workspace, tolerance, maxIterations, minSimilarity, plainIteration, out index, out similarity, out iterations);

            /// <summary>Makes one update.</summary>
            public static {{Library}}.RecallStatus Step({{buffers}}) =>
                Recall({{passed}}, DefaultTolerance, 1, -1, true, out _, out _, out _);
            """);
    }
}
