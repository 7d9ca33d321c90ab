using System.Collections;
using System.Globalization;

namespace TagGen;

/// <summary>One place where two values differ.</summary>
/// <param name="Path">The place as in the code, such as <c>Order.Items[2].UnitPrice</c>.</param>
/// <param name="Old">The first value there: null if it has none, <c>***</c> if it is or holds a secret.</param>
/// <param name="New">The second value there, likewise.</param>
public readonly record struct TagDifference(string Path, object? Old, object? New)
{
    private const int MostLevels = 3;

    /// <summary>The difference on one line: <c>Order.Note: old -> new</c>.</summary>
    public override string ToString() => $"{Path}: {Shown(Old, 0)} -> {Shown(New, 0)}";

    private static string Shown(object? value, int depth) => value switch
    {
        null => "null",
        string text => text,
        byte[] bytes => Convert.ToBase64String(bytes),
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        ICollection when depth > MostLevels => "...",
        IDictionary map =>
            Listed(map.Keys.Cast<object>().Select(key => $"{Shown(key, depth + 1)}: {Shown(map[key], depth + 1)}")),
        IEnumerable items when !value.GetType().IsValueType && depth <= MostLevels =>
            Listed(items.Cast<object?>().Select(item => Shown(item, depth + 1))),
        _ => FormattableString.Invariant($"{value}"),
    };

    private static string Listed(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}
