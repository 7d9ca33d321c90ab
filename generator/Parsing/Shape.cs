using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>
/// What decides the code for a type. The runtime's <c>ValueKind</c> decides its bytes instead: it tells the widths of numbers
/// apart, and has no type parameters or tuples.
/// </summary>
internal enum ShapeKind
{
    Boolean,
    Integer,
    Float,
    Decimal,
    Char,
    String,
    Bytes,
    Guid,
    DateTime,
    DateTimeOffset,
    DateOnly,
    TimeOnly,
    TimeSpan,
    Text,
    Enum,
    Tagged,
    Tuple,
    List,
    Map,
    Dynamic,
    Argument,
    Opaque,
    Nullable,
    Optional,
    Converted,
}

/// <summary>How a type is serialized, and the runtime shape that does it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Type">The type.</param>
/// <param name="Name">The shape in generated code.</param>
/// <param name="Inner">An element, a dictionary's value, or what a wrapper holds.</param>
/// <param name="Key">A dictionary's key.</param>
internal sealed record Shape(ShapeKind Kind, ITypeSymbol Type, string Name, Shape? Inner = null, Shape? Key = null)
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
    public Shape Present => Kind is ShapeKind.Nullable or ShapeKind.Optional ? Inner!.Present : this;

    public bool IsNumber => Kind is ShapeKind.Integer or ShapeKind.Float or ShapeKind.Decimal;

    public bool IsTime => Kind is >= ShapeKind.DateTime and <= ShapeKind.TimeOnly;

    public bool IsScalar => Kind <= ShapeKind.Enum;

    public bool IsObject => Type is IDynamicTypeSymbol or { SpecialType: SpecialType.System_Object };

    public bool IsCollection => Kind is ShapeKind.List or ShapeKind.Map;

    /// <summary>Whether the type's default is a null, or a tuple with one, that its annotation does not allow.</summary>
    public bool DefaultBreaksAnnotation => Type.IsReferenceType
        ? Kind is not (ShapeKind.Nullable or ShapeKind.Argument or ShapeKind.Opaque)
        : Kind == ShapeKind.Tuple && Items.Any(item => item.DefaultBreaksAnnotation);

    /// <summary>Whether a copy of the value needs more than its bits.</summary>
    public bool IsDeep => Kind switch
    {
        ShapeKind.Nullable or ShapeKind.Optional => Inner!.IsDeep,
        ShapeKind.Converted => !Type.IsValueType,
        ShapeKind.Tagged => !Type.IsUnmanagedType,
        ShapeKind.Tuple => Items.Any(item => item.IsDeep),
        ShapeKind.Text => Type.Is("System.Xml.Linq.XElement") || Type.Is("System.Xml.Linq.XAttribute"),
        _ => Kind is ShapeKind.Bytes or ShapeKind.List or ShapeKind.Map or ShapeKind.Dynamic or ShapeKind.Argument,
    };

    /// <summary>Whether there may be a tagged type in the value, which may have rules.</summary>
    public bool MayHoldRules => Kind switch
    {
        ShapeKind.Converted => Declarations.IsTagged(Type),
        ShapeKind.Dynamic => IsObject,
        ShapeKind.Tuple => Items.Any(item => item.MayHoldRules),
        _ => Kind is ShapeKind.Tagged or ShapeKind.Argument || Inner is { MayHoldRules: true },
    };
}
