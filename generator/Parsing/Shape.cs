using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>How a type is serialized, and the runtime shape that does it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Type">The type.</param>
/// <param name="Name">The shape in generated code.</param>
/// <param name="Inner">An element, a dictionary's value, or what a wrapper holds.</param>
/// <param name="Key">A dictionary's key.</param>
internal sealed record Shape(ValueKind Kind, ITypeSymbol Type, string Name, Shape? Inner = null, Shape? Key = null)
{
    public string TypeName => field ??= Type.Code();

    /// <summary>What builds a collection that is neither an array nor a list.</summary>
    public string? Factory { get; init; }

    /// <summary>The items of a tuple, or the key and value of a pair.</summary>
    public IReadOnlyList<Shape> Items { get; init; } = [];

    /// <summary>How an enum's values are named.</summary>
    public Naming Naming { get; init; }

    /// <summary>The pair of type arguments that most runtime calls take.</summary>
    public string Arguments => $"{TypeName}, {Name}";

    public string Info => $"Gen::Values.Info<{Arguments}>()";

    /// <summary>The shape within any nullable or optional.</summary>
    public Shape Present => Kind is ValueKind.Nullable or ValueKind.Optional ? Inner!.Present : this;

    public bool IsNumber => Kind.IsNumber;

    public bool IsTime => Kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly;

    public bool IsScalar => Kind.IsScalar;

    public bool IsObject => Type is IDynamicTypeSymbol or { SpecialType: SpecialType.System_Object };

    public bool IsCollection => Kind is ValueKind.List or ValueKind.Map;

    /// <summary>Whether the type's default is a null, or a tuple with one, that its annotation does not allow.</summary>
    public bool DefaultBreaksAnnotation => Type.IsReferenceType
        ? Kind is not (ValueKind.Nullable or ValueKind.Argument or ValueKind.Opaque)
        : Kind == ValueKind.Tuple && Items.Any(item => item.DefaultBreaksAnnotation);

    /// <summary>Whether a copy of the value needs more than its bits.</summary>
    public bool IsDeep => Kind switch
    {
        ValueKind.Nullable or ValueKind.Optional => Inner!.IsDeep,
        ValueKind.Converted => !Type.IsValueType,
        ValueKind.Object => !Type.IsUnmanagedType,
        ValueKind.Tuple => Items.Any(item => item.IsDeep),
        ValueKind.Text => Type.Is("System.Xml.Linq.XElement") || Type.Is("System.Xml.Linq.XAttribute"),
        _ => Kind is ValueKind.Bytes or ValueKind.List or ValueKind.Map or ValueKind.Dynamic or ValueKind.Argument,
    };

    /// <summary>Whether there may be a tagged type in the value, which may have rules.</summary>
    public bool MayHoldRules => Kind switch
    {
        ValueKind.Converted => Declarations.IsTagged(Type),
        ValueKind.Dynamic => IsObject,
        ValueKind.Tuple => Items.Any(item => item.MayHoldRules),
        _ => Kind is ValueKind.Object or ValueKind.Argument || Inner is { MayHoldRules: true },
    };
}
