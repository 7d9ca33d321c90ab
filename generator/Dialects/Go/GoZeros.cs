using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Go leaves out a zero, and reads an absent member as one. So such a member is not missing.</summary>
internal static class GoZeros
{
    public static TypeModel Fill(TypeModel model, List<Member> members)
    {
        if (model is not { Form: TypeForm.Object, Construction: { } construction })
            return model;

        List<MemberModel> filled = [.. model.Members];
        for (int i = 0; i < filled.Count; i++)
        {
            MemberModel member = filled[i];
            bool needsZero = member.Has(MemberTraits.NeedsValue) && !member.Has(MemberTraits.Required);
            if (!needsZero || ZeroOf(members[i].Shape) is not { } zero)
                continue;

            bool isObject = members[i].Shape.Kind == ValueKind.Object;
            MemberTraits starts = isObject ? MemberTraits.StartsSet | MemberTraits.StartsNew : MemberTraits.StartsEmpty;
            MemberTraits traits = (member.Row.Traits & ~MemberTraits.NeedsValue) | starts;
            filled[i] = member with { Fallback = zero, Row = member.Row with { Traits = traits } };
            construction = construction with { RunsUserCode = construction.RunsUserCode || isObject };
        }

        return model with { Members = [.. filled], Construction = construction };
    }

    /// <summary>Whether a type is an object with members of its own, as a struct of Go is.</summary>
    public static bool IsStruct(ITypeSymbol type) =>
        Declarations.IsTagged(type) && !Declarations.IsUnion(type) && ShapeResolver.WrappedMember(type) is null;

    /// <summary>Whether a type is a struct, or a list of them.</summary>
    public static bool HoldsStructs(ITypeSymbol type) => IsStruct(type) || type switch
    {
        IArrayTypeSymbol array => IsStruct(array.ElementType),
        INamedTypeSymbol { TypeArguments: [var element] } => IsStruct(element),
        _ => false,
    };

    private static string? ZeroOf(Shape shape) => shape.Kind switch
    {
        ValueKind.String or ValueKind.List or ValueKind.Map => Literals.Parse("", shape),
        ValueKind.Bytes => "[]",
        ValueKind.Object when IsStruct(shape.Type) && !IsEndless(shape.Type, []) =>
            $"Gen::ZeroObjects.Create<{shape.Arguments}>()",
        _ => null,
    };

    /// <summary>Whether the zero of a type would have to hold another of its kind.</summary>
    private static bool IsEndless(ITypeSymbol type, List<ISymbol> outer)
    {
        if (type is not INamedTypeSymbol named || type.NullableAnnotation == NullableAnnotation.Annotated || !IsStruct(type))
            return false;

        return outer.Exists(other => other.Same(named.OriginalDefinition))
            || MemberFinder.Find(named).Exists(member => IsEndless(member.Type, [.. outer, named.OriginalDefinition]));
    }
}
