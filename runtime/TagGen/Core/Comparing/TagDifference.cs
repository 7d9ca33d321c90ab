namespace TagGen;

/// <summary>One place where two values differ.</summary>
/// <param name="Path">The place as in the code, such as <c>Order.Items[2].UnitPrice</c>.</param>
/// <param name="Old">The first value there: null if it has none, <c>***</c> if it is or holds a secret.</param>
/// <param name="New">The second value there, likewise.</param>
public readonly record struct TagDifference(string Path, object? Old, object? New)
{
    /// <summary>The difference on one line: <c>Order.Note: old -> new</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Path}: {Old ?? "null"} -> {New ?? "null"}");
}
