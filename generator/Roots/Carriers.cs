using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>
/// The names of the generic methods and types that may carry a type argument to a codec, or into a tagged generic type. Binding
/// every call on every edit would be too slow, so only calls with these names are bound.
/// </summary>
internal static class Carriers
{
    private static readonly string[] Own =
    [
        "Decode", "DecodeAsync", "TryDecode", "DecodeInto", "DecodeList", "DecodeStream", "DecodeStreamAsync", "DecodeObject",
        "DecodeObjectAsync", "Encode", "EncodeAsync", "TryEncode", "EncodeToString", "EncodeList", "EncodeListToString",
        "EncodeStreamAsync", "EncodeDynamic", "EncodeObject", "EncodeObjectAsync", "ToJson", "FromJson", "ToXml", "FromXml",
        "ToMap", "ToHttpContent", "Validate", "IsValid", "EnsureValid", "DeepClone", "DeepEquals", "Diff", "MergedWith",
        "CreateContent", "GetDecodedAsync",
    ];

    private static readonly ConditionalWeakTable<Compilation, HashSet<string>> OfCompilations = new();
    private static readonly ConditionalWeakTable<IAssemblySymbol, List<string>> OfLibraries = new();

    public static HashSet<string> Of(Compilation compilation, CancellationToken cancel) =>
        OfCompilations.GetValue(compilation, compilation => Find(compilation, cancel));

    private static HashSet<string> Find(Compilation compilation, CancellationToken cancel)
    {
        List<FileOutline> files = [.. compilation.SyntaxTrees.Select(tree => FileOutline.Of(tree, cancel))];
        HashSet<string> names = [.. Own, .. files.SelectMany(file => file.TaggedGenerics)];
        foreach (IAssemblySymbol library in compilation.SourceModule.ReferencedAssemblySymbols)
            names.UnionWith(OfLibraries.GetValue(library, InLibrary));

        // What uses a carrier is one too.
        List<(string Name, HashSet<string> Uses)> others = [.. files.SelectMany(file => file.Generics)];
        for (int before = 0; before != names.Count;)
        {
            before = names.Count;
            foreach ((string name, HashSet<string> uses) in others)
            {
                if (!names.Contains(name) && names.Overlaps(uses))
                    names.Add(name);
            }
        }

        return names;
    }

    // A library's code cannot be seen, so all of its generic API counts if it uses TagGen at all.
    private static List<string> InLibrary(IAssemblySymbol library) =>
        library.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == "TagGen"))
            ? [.. GenericsIn(library.GlobalNamespace).Distinct()]
            : [];

    private static IEnumerable<string> GenericsIn(INamespaceOrTypeSymbol container) => container.GetMembers()
        .Where(symbol => symbol.DeclaredAccessibility != Accessibility.Private)
        .SelectMany(symbol => symbol switch
        {
            INamedTypeSymbol { Arity: > 0 } type => GenericsIn(type).Append(type.Name),
            INamespaceOrTypeSymbol inner => GenericsIn(inner),
            IMethodSymbol { Arity: > 0 } method => [method.Name],
            _ => [],
        });
}
