using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Generator;

/// <summary>One case as an attribute declares it.</summary>
/// <param name="Attribute">Where mistakes are reported.</param>
/// <param name="Type">The type, which may be an open one.</param>
/// <param name="Discriminator">A string or an int.</param>
/// <param name="Number">Its number in Protobuf.</param>
internal sealed record DeclaredCase(AttributeData Attribute, ITypeSymbol Type, object Discriminator, int Number)
{
    public string Name => Convert.ToString(Discriminator, CultureInfo.InvariantCulture);

    public MemberTraits Traits { get; init; } = Discriminator is string ? MemberTraits.None : MemberTraits.NumberedCase;

    /// <summary>The keys and texts, in turn, of its names in the formats of dialects.</summary>
    public EquatableArray<string> Tags { get; init; }

    /// <summary>Whether another library's attribute declares it, which a type that can be built may have too.</summary>
    public bool IsForeign { get; init; }
}

/// <summary>Finds the cases of a union, and leaves out those that are wrong.</summary>
internal static class UnionParser
{
    /// <summary>The greatest number of a Protobuf field, which no case that is added later takes by its position.</summary>
    private const int UnlistedNumber = (1 << 29) - 1;

    public static EquatableArray<CaseModel> Parse(INamedTypeSymbol union, Compilation compilation, Problems problems) =>
        Parse(union, Declared(union), compilation, problems);

    public static EquatableArray<CaseModel> Parse(
        INamedTypeSymbol union, IEnumerable<DeclaredCase> all, Compilation compilation, Problems problems)
    {
        var cases = new List<CaseModel>();
        foreach (DeclaredCase declared in all)
        {
            ITypeSymbol type = declared.Type;
            string? flaw =
                Flaw(type, union, declared.IsForeign, compilation) ?? Clash(cases, type, declared.Name, declared.Number);
            if (flaw is not null)
            {
                problems.Add(ProblemKind.BadUnion, declared.Attribute, flaw);
                continue;
            }

            string info = $"Gen::Values.Info<{type.Code()}, {type.Code()}>()";
            var row = new RowModel(type.Name, declared.Name, info, declared.Traits, declared.Tags, declared.Number);
            cases.Add(new CaseModel(row, type.Code(), ((INamedTypeSymbol)type).Lineage().Count()));
        }

        return [.. cases];
    }

    /// <summary>The types of the cases, whether or not they are right.</summary>
    public static IEnumerable<ITypeSymbol> CasesOf(INamedTypeSymbol union) => Declared(union).Select(declared => declared.Type);

    private static List<DeclaredCase> Declared(INamedTypeSymbol union)
    {
        List<DeclaredCase> cases =
            [.. Listed(union).Concat(Hierarchies.CasesOf(union))
                .Select(listed => listed with { Type = Close(listed.Type, union) })];
        AttributeData? tagged = union.FindAttribute(AttributeNames.Tagged);
        if (tagged.Named("Fallback") is not ITypeSymbol { TypeKind: not TypeKind.Error } written)
            return cases;

        ITypeSymbol fallback = Close(written, union);
        int index = cases.FindIndex(listed => listed.Type.Same(fallback));
        if (index >= 0)
        {
            cases[index] = cases[index] with { Traits = cases[index].Traits | MemberTraits.FallbackCase };
            return cases;
        }

        const MemberTraits Unlisted = MemberTraits.FallbackCase | MemberTraits.UnlistedCase;
        return [.. cases, new DeclaredCase(tagged!, fallback, fallback.Name, UnlistedNumber) { Traits = Unlisted }];
    }

    private static IEnumerable<DeclaredCase> Listed(INamedTypeSymbol union)
    {
        int position = 0;
        foreach (AttributeData attribute in union.GetAttributes()
            .Where(found => found.AttributeClass.Is(AttributeNames.TaggedCase)))
        {
            position++;
            if (attribute.Positional(0) is ITypeSymbol { TypeKind: not TypeKind.Error } type
                && attribute.Positional(1) is { } name)
            {
                yield return new DeclaredCase(attribute, type, name, attribute.Named("Number") as int? ?? position);
            }
        }
    }

    // An attribute cannot name a type parameter, so an open generic case takes the union's arguments.
    private static ITypeSymbol Close(ITypeSymbol type, INamedTypeSymbol union)
    {
        if (type is not INamedTypeSymbol { IsUnboundGenericType: true, OriginalDefinition: var open })
            return type;

        return open.Arity == 0 && open.ContainingType.Same(union.OriginalDefinition) ? union.GetTypeMembers(open.Name, 0)[0]
            : open.Arity == union.Arity && open.AllArguments().Count() == open.Arity ? open.Construct([.. union.TypeArguments])
            : type;
    }

    private static string? Flaw(ITypeSymbol type, INamedTypeSymbol union, bool isForeign, Compilation compilation) =>
        !Declarations.IsUnion(union) && !isForeign ? $"'{union.Name}' has cases, so it must be abstract or an interface"
        : type is not INamedTypeSymbol named || !type.CanBeNamed() || !compilation.IsSymbolAccessibleWithin(type, union)
            ? $"Generated code cannot name the case '{type.Display()}'"
        : compilation.ClassifyConversion(type, union)
            is not ({ IsImplicit: true, IsReference: true } or { IsBoxing: true } or { IsIdentity: true })
            ? $"The case '{type.Display()}' must derive from '{union.Name}'"
        : !Declarations.HasGeneratedCode(named) ? $"The case '{type.Display()}' must be marked [Tagged] and partial"
        : Declarations.IsUnion(type) ? $"The case '{type.Display()}' is abstract; name its concrete types instead"
        : ShapeResolver.WrappedMember(type) is not null
            ? $"The case '{type.Display()}' is transparent, so it has no place for the discriminator"
        : null;

    private static string? Clash(List<CaseModel> earlier, ITypeSymbol type, string name, int number) =>
        earlier.Exists(other => other.Type == type.Code()) ? $"'{type.Display()}' is a case already; remove one of the two"
        : earlier.Exists(other => other.Row.PolicyName == name) ? $"Another case is named '{name}'; rename one of the two"
        : number < 1 || earlier.Exists(other => other.Row.Number == number) ? "Each case needs a Number of its own, from 1"
        : null;
}
