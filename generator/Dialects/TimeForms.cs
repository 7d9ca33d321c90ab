using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The shapes of times as other libraries read them.</summary>
internal static class TimeForms
{
    /// <summary>The shape of a <c>DateTime</c> or <c>DateTimeOffset</c> with another text; null for any other type.</summary>
    public static Shape? Local(ITypeSymbol type, string scalar) =>
        ScalarShapes.Find(type) is { Kind: ValueKind.DateTime or ValueKind.DateTimeOffset } usual
            ? usual with { Name = $"Gen::ScalarShape<{usual.TypeName}, {scalar}>" }
            : null;
}
