using System.Globalization;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Recognises tuples and <c>KeyValuePair</c>, and builds the models of their hosts.</summary>
internal static class TupleTypes
{
    /// <summary>A longer <c>ValueTuple</c> nests its rest, so only a literal builds it from its items.</summary>
    private const int MostArguments = 7;

    /// <summary>The types of the items, or null for any other type.</summary>
    public static List<ITypeSymbol>? ItemsOf(INamedTypeSymbol type)
    {
        if (type.Arity == 0)
            return null;
        if (type.IsTupleType)
            return [.. type.TupleElements.Select(item => item.Type)];

        return IsPair(type) || type.Is("System.Tuple") ? [.. type.TypeArguments] : null;
    }

    public static Shape ShapeOf(INamedTypeSymbol type, List<Shape> items, Naming naming, ShapeResolver shapes)
    {
        string name = $"{type.Name}Shape_{Symbols.Hash($"{naming} {string.Join(", ", items.Select(item => item.Arguments))}")}";
        string? callee = type.IsTupleType && items.Count > MostArguments ? "" : $"new {type.Code()}";
        var model = new TypeModel("", null, [], type.Code(), type.Name, null, TypeForm.Object)
        {
            Host = new HostModel(name, IsTuple: !IsPair(type)),
            IsValueType = type.IsValueType,
            IsSealed = true,
            Copy = ShallowCopy.Constructor,
            Members = [.. items.Select((item, index) => Item(NameOf(type, index), item, index, naming))],
            Construction = new ConstructionModel(
                callee, [.. Enumerable.Range(0, items.Count)], [.. items.Select(_ => "")], CanKeep: false, RunsUserCode: false),
        };
        shapes.Add(new NestedHostModel(model));
        string shape = IsPair(type) ? name : $"Gen::TupleShape<{type.Code()}, {name}>";
        return new Shape(ValueKind.Tuple, type, shape) { Items = items };
    }

    private static bool IsPair(INamedTypeSymbol type) => type.Is("System.Collections.Generic.KeyValuePair");

    // The names that a tuple gives its items are no part of its type, so renaming one changes no data.
    private static string NameOf(INamedTypeSymbol type, int index)
    {
        if (IsPair(type))
            return index == 0 ? "Key" : "Value";

        return !type.IsTupleType && index == MostArguments ? "Rest" : $"Item{index + 1}";
    }

    private static MemberModel Item(string name, Shape shape, int index, Naming naming)
    {
        var row = new RowModel(
            name,
            NamingPolicy.Apply(naming, name),
            shape.Info,
            MemberTraits.NoSetter | (shape.DefaultBreaksAnnotation ? MemberTraits.NeedsValue : MemberTraits.None),
            [TagKeys.Proto, (index + 1).ToString(CultureInfo.InvariantCulture)]);
        return new MemberModel(row, name, shape.TypeName, shape.Name)
        {
            IsBound = true,
            IsDeep = shape.IsDeep,
            Fallback = "default",
            Checks = shape.MayHoldRules ? new CheckModel("item", []) { Nested = shape.Arguments } : null,
        };
    }
}
