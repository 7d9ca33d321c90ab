using TagGen.Engine;

namespace TagGen.Features.Rows;

/// <summary>Builds the arrays from which a provider makes those of PostgreSQL.</summary>
internal static class ArrayParameters
{
    /// <summary>Takes the elements as <see cref="ParameterWriter"/> gives them, with null for a null.</summary>
    public static Array Of(List<object?> elements, ValueKind kind) => kind switch
    {
        ValueKind.Boolean => Typed<bool?>(elements),
        <= ValueKind.Int16 => Typed<short?>(elements),
        <= ValueKind.Int32 => Typed<int?>(elements),
        <= ValueKind.Int64 => Typed<long?>(elements),
        ValueKind.UInt64 or ValueKind.Decimal =>
            elements.ConvertAll(item => item is long whole ? whole : (decimal?)item).ToArray(),
        ValueKind.Half or ValueKind.Single => Typed<float?>(elements),
        ValueKind.Double => Typed<double?>(elements),
        ValueKind.Bytes => Typed<byte[]?>(elements),
        ValueKind.Guid => Typed<Guid?>(elements),
        ValueKind.DateTime => elements.ConvertAll(AsUtc).ToArray(),
        ValueKind.DateTimeOffset => Typed<DateTimeOffset?>(elements),
        ValueKind.DateOnly => Typed<DateOnly?>(elements),
        ValueKind.TimeOnly => Typed<TimeOnly?>(elements),
        ValueKind.TimeSpan => Typed<TimeSpan?>(elements),
        _ => Typed<string?>(elements),
    };

    private static T[] Typed<T>(List<object?> elements) => [.. elements.Cast<T>()];

    private static DateTime? AsUtc(object? item) => item is DateTime time ? DateTime.SpecifyKind(time, DateTimeKind.Utc) : null;
}
