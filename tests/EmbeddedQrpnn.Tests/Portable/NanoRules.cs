using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EmbeddedQrpnn.Tests.Portable;

/// <summary>
/// Finds, in compiled IL, what nanoFramework compiles and then cannot run, or cannot run without allocating.
/// </summary>
internal static class NanoRules
{
    private static readonly string[] Operations =
    [
        "Recall",
        "Step",
        "Store",
        "Forget",
        "Clear",
        "Certify",
        "Save",
        "Load",
        "Encode",
        "Decode",
        "CopyMemory",
        "Count",
        "Contains",
        "Radius",
        "FindFragile",
        "Classify",
        "Rank",
        "Interpolate",
        "CopyPicture",
        "LabelOf",
        "Align",
        "Push",
        "PushRates",
        "Flush",
        "Start",
        "CopyMotion",
        "Sequence",
        "RecallPacked",
        "Pack",
        "Unpack",
    ];

    /// <summary>The core library's methods that are known not to allocate.</summary>
    private static readonly string[] NativeCalls =
    [
        "IsNaN",
        "IsInfinity",
        "Clear",
        "Copy",
        "DoubleToInt64Bits",
        "Int64BitsToDouble",
        "ToInt32",
        "ToSingle",
    ];

    public static IEnumerable<string> Check(ModuleDefinition module)
    {
        TypeDefinition[] types = [.. module.GetTypes()];
        MethodDefinition[] methods = [.. types.SelectMany(type => type.Methods).Where(method => method.HasBody)];
        HashSet<MethodDefinition> hot = [];
        methods
            .Where(method => method.IsPublic && Operations.Contains(method.Name))
            .ToList()
            .ForEach(method => Reach(method, hot));
        IEnumerable<string> faults =
        [
            .. types.Where(type => type.HasGenericParameters).Select(type => $"generics: {type}"),
            .. methods.SelectMany(Unsupported),
            .. hot.SelectMany(Allocations),
        ];
        return faults
            .Concat(
                types.SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length) > 64 << 10
                    ? ["oversized initialisers"]
                    : []
            )
            .Concat(methods.Sum(method => method.Body.CodeSize) > 64 << 10 ? ["oversized byte code"] : [])
            .Concat(
                module
                    .AssemblyReferences.Select(reference => reference.Name)
                    .Except(["mscorlib", "EmbeddedQrpnn"])
                    .Select(name => $"dependency: {name}")
            );
    }

    private static void Reach(MethodDefinition method, HashSet<MethodDefinition> seen)
    {
        if (
            method.HasBody
            && method.Module.Name != "mscorlib.dll"
            && method.DeclaringType.Name != "Misuse"
            && method.Name != "ForEarlierContract"
            && seen.Add(method)
        )
        {
            method
                .Body.Instructions.Select(instruction => instruction.Operand)
                .OfType<MethodReference>()
                .Select(callee => callee.Resolve())
                .OfType<MethodDefinition>()
                .ToList()
                .ForEach(callee => Reach(callee, seen));
        }
    }

    private static IEnumerable<string> Unsupported(MethodDefinition method)
    {
        object[] operands = [.. method.Body.Instructions.Select(instruction => instruction.Operand)];
        TypeReference[] types =
        [
            .. Signature(method),
            .. operands.OfType<MemberReference>().Select(member => member as TypeReference ?? member.DeclaringType),
        ];
        (bool Found, string Name)[] rules =
        [
            (
                method.HasGenericParameters
                    || types.Any(type => type.IsGenericInstance)
                    || operands.Any(operand => operand is GenericInstanceMethod),
                "generics"
            ),
            (types.Any(type => type is ArrayType { Rank: > 1 }), "multi-dimensional array"),
            (method.Body.Instructions.Any(instruction => instruction.OpCode == OpCodes.Localloc), "localloc"),
            (method.Body.Variables.Count > 255, "too many locals"),
            (
                method is { IsConstructor: true, IsStatic: true }
                    && operands
                        .OfType<FieldReference>()
                        .Any(field => field.FieldType.IsArray && field.DeclaringType != method.DeclaringType),
                "another class's array"
            ),
        ];
        return rules.Where(rule => rule.Found).Select(rule => $"{rule.Name}: {method}");
    }

    private static IEnumerable<string> Allocations(MethodDefinition method)
    {
        bool Allocates(Instruction instruction) =>
            instruction.OpCode.Code switch
            {
                Code.Newarr or Code.Box => true,
                Code.Newobj => !((MethodReference)instruction.Operand).DeclaringType.Name.EndsWith(
                    "Exception",
                    StringComparison.Ordinal
                ),
                Code.Call or Code.Callvirt => instruction.Operand
                    is MethodReference { DeclaringType.Scope.Name: "mscorlib" } callee
                    && !NativeCalls.Contains(callee.Name),
                _ => false,
            };
        return method
            .Body.Instructions.Where(Allocates)
            .Select(instruction => $"allocation: {method} at {instruction}")
            .Concat(
                Signature(method)
                    .Where(type =>
                        type is { IsValueType: true, IsPrimitive: false }
                        && !type.Resolve().IsEnum
                        && type.Name != "Void"
                    )
                    .Select(type => $"struct: {type} in {method}")
            );
    }

    private static IEnumerable<TypeReference> Signature(MethodDefinition method) =>
        [
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. method.Body.Variables.Select(variable => variable.VariableType),
        ];
}
