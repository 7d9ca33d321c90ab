using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The kinds of value that a rule can be about.</summary>
[Flags]
internal enum Fits
{
    None = 0,
    Strings = 1 << 0,
    Integers = 1 << 1,
    Fractions = 1 << 2,
    Booleans = 1 << 3,
    Enums = 1 << 4,
    Times = 1 << 5,
    Durations = 1 << 6,
    Collections = 1 << 7,

    /// <summary>A <c>Guid</c>, a <c>Uri</c> and the like, which the rule sees as its text.</summary>
    Parsables = 1 << 8,
    Others = 1 << 9,
    Numbers = Integers | Fractions,
    Text = Strings | Parsables,
    Ordered = Strings | Numbers | Enums | Times | Durations | Collections,
    Any = Ordered | Booleans | Parsables | Others,
}

/// <summary>A value as a rule sees it: within any nullable, optional or wrapper.</summary>
/// <param name="Value">The expression. A string or a collection may still be null, and then counts as empty.</param>
/// <param name="Shape">Its shape.</param>
/// <param name="Exists">The condition under which the expression may be used.</param>
internal sealed record Subject(string Value, Shape Shape, Condition Exists)
{
    private const int MostWrappers = 4;

    /// <summary>Whether being there is all that <c>required</c> asks, as for a pointer in Go.</summary>
    private bool IsPointer { get; init; }

    public Fits Kind => Shape.Kind switch
    {
        ValueKind.String => Fits.Strings,
        { IsInteger: true } => Fits.Integers,
        { IsFloat: true } or ValueKind.Decimal => Fits.Fractions,
        ValueKind.Boolean => Fits.Booleans,
        ValueKind.Enum => Fits.Enums,
        ValueKind.TimeSpan => Fits.Durations,
        ValueKind.List or ValueKind.Map or ValueKind.Bytes => Fits.Collections,
        ValueKind.Guid or ValueKind.Text or ValueKind.Char => Fits.Parsables,
        _ => Shape.IsTime ? Fits.Times : Fits.Others,
    };

    public bool HasSize => Kind is Fits.Strings or Fits.Collections;

    public string Text => Kind == Fits.Strings ? Value : $"Gen::Checks.Text({Value})";

    /// <summary>Its code points or elements.</summary>
    public string Size => Shape.Type switch
    {
        _ when Kind == Fits.Strings => $"Gen::TextRules.CountCodePoints({Value})",
        IArrayTypeSymbol => $"({Value}?.Length ?? 0)",
        _ when Shape.Kind == ValueKind.Bytes => $"{Value}.Length",
        _ when IsImmutableArray => $"({Value}.IsDefault ? 0 : {Value}.Length)",
        _ when Shape.Type.Is("System.Collections.Generic.List") => $"({Value}?.Count ?? 0)",
        _ => $"Gen::Checks.Count({Value})",
    };

    public Condition IsNotNull => Exists & (IsImmutableArray ? !Condition.Of($"{Value}.IsDefault") : NotNull(Value, Shape));

    /// <summary>The test of <c>required</c>.</summary>
    public Condition HasValue => Kind != Fits.Strings && (IsPointer || Shape.Type.IsReferenceType) ? IsNotNull : IsNotZero;

    public Condition IsNotZero => Exists & Kind switch
    {
        Fits.Strings => !Condition.Of($"string.IsNullOrEmpty({Value})"),
        Fits.Collections => Condition.Compare(Size, "!=", "0"),
        Fits.Integers or Fits.Enums => Condition.Compare(Value, "!=", "0"),
        _ => !Condition.Of($"Gen::Values.IsDefault<{Shape.Arguments}>({Value})"),
    };

    public bool MayBeNaN => Shape.Kind.IsFloat;

    private bool IsImmutableArray => Shape.Type.Is("System.Collections.Immutable.ImmutableArray");

    public static Subject Of(string value, Shape shape, Condition? outer = null, int wrappers = 0)
    {
        Condition exists = outer ?? Condition.True;
        switch (shape.Kind)
        {
            case ValueKind.Nullable when shape.Type.IsValueType:
                Subject held = Of($"{value}.GetValueOrDefault()", shape.Inner!, exists & Condition.Of($"{value}.HasValue"));
                return held with { IsPointer = true };
            case ValueKind.Nullable:
                return Of(value, shape.Inner!, exists);
            case ValueKind.Optional:
                return Of($"{value}.Value", shape.Inner!, exists & Condition.Of($"{value}.HasValue"));
            case ValueKind.Converted when PlainShapeOf(shape.Type) is { } plain:
                return Of(value, plain, exists);
            case ValueKind.Object when wrappers < MostWrappers && ShapeResolver.WrappedMember(shape.Type) is { } wrapped
                && PlainShapeOf(wrapped.TypeOf()) is { } inner:
                return Of($"{value}.{Symbols.Escape(wrapped.Name)}", inner, exists & NotNull(value, shape), wrappers + 1);
            default:
                var subject = new Subject(value, shape, exists);
                return subject.HasSize
                    ? subject
                    : subject with { Exists = exists & NotNull(value, shape), IsPointer = shape.Type.IsReferenceType };
        }
    }

    private static Condition NotNull(string value, Shape shape) =>
        shape.Type.IsValueType ? Condition.True : !Condition.Is(value, "null");

    private static Shape? PlainShapeOf(ITypeSymbol type) =>
        new ShapeResolver().Resolve(type) is { Present: { IsScalar: true, Kind: not ValueKind.Enum } } plain ? plain : null;
}
