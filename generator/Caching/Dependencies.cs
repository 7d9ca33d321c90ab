using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>
/// Tells from syntax alone whether an edit can have changed the types of a file. They can depend only on the files that declare
/// a name which theirs mentions, on what those depend on, and on what is global. Names that merely look alike count too.
/// </summary>
internal sealed class Dependencies
{
    private static readonly ConditionalWeakTable<Compilation, Dependencies> Known = new();

    private readonly ILookup<string, DeclaredSurface> declaring;
    private readonly HashSet<DeclaredSurface> global = [];
    private readonly ConditionalWeakTable<DeclaredSurface, StrongBox<ulong>> fingerprints = new();
    private readonly ulong globalFingerprint;

    private Dependencies(Compilation compilation, CancellationToken cancel)
    {
        List<DeclaredSurface> files = [.. compilation.SyntaxTrees.Select(tree => DeclaredSurface.Of(tree, cancel))];
        declaring = files.SelectMany(file => file.Types, (file, name) => (file, name))
            .ToLookup(pair => pair.name, pair => pair.file);
        global = Reached(files.Where(file => file.IsGlobal));

        // A new namespace can hide a type of its name.
        IEnumerable<ulong> namespaces =
            files.SelectMany(file => file.Namespaces).Distinct().Select(name => DeclaredSurface.HashOf(name));
        globalFingerprint = Sum(global.Select(file => file.Hash).Concat(namespaces))
            + DeclaredSurface.HashOf(compilation.AssemblyName ?? "");
    }

    /// <summary>A number that stays the same while no source changes on which a file's types depend.</summary>
    public static ulong FingerprintOf(SyntaxTree tree, Compilation compilation, CancellationToken cancel)
    {
        Dependencies all = Known.GetValue(compilation, compilation => new Dependencies(compilation, cancel));
        return all.fingerprints.GetValue(DeclaredSurface.Of(tree, cancel), all.Compute).Value;
    }

    private static ulong Sum(IEnumerable<ulong> hashes) => hashes.Aggregate(0UL, (sum, hash) => sum + hash);

    private StrongBox<ulong> Compute(DeclaredSurface file) =>
        new(globalFingerprint + Sum(Reached([file]).Select(found => found.Hash)));

    private HashSet<DeclaredSurface> Reached(IEnumerable<DeclaredSurface> starts)
    {
        HashSet<DeclaredSurface> reached = [.. starts];
        var open = new Stack<DeclaredSurface>(reached);
        while (open.Count > 0)
        {
            foreach (string name in open.Pop().Mentions)
            {
                foreach (DeclaredSurface file in declaring[name])
                {
                    if (!global.Contains(file) && reached.Add(file))
                        open.Push(file);
                }
            }
        }

        return reached;
    }
}
