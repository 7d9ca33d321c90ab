using Microsoft.Net.Http.Headers;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Interop;
using TagGen.Formats.Protobuf;

namespace TagGen.AspNetCore;

/// <summary>One media type and its codec.</summary>
internal sealed class MediaFormat(string mediaType, Codec codec)
{
    public const string JsonLines = "application/x-ndjson";

    private const int MostNesting = 32;

    public string MediaType => mediaType;

    public Codec Codec => codec;

    public Codec Validating { get; } = codec with { Validate = true };

    /// <summary>For a list that is written whole. The codec's own limit is about each of its items.</summary>
    public Codec ForLists { get; } = codec with { MaxBytes = Math.Max(codec.MaxBytes, JsonCodec.Default.MaxBytes) };

    public string ContentType { get; } =
        MediaTypes.CharsetOf(codec) is { } charset ? $"{mediaType}; charset={charset}" : mediaType;

    /// <summary>A type such as <c>application/merge-patch+json</c> is read as its suffix says.</summary>
    public bool Reads(MediaTypeHeaderValue type) =>
        type.MediaType.Equals(mediaType, StringComparison.OrdinalIgnoreCase)
        || (type.Suffix.HasValue && $"application/{type.Suffix}".Equals(mediaType, StringComparison.OrdinalIgnoreCase));

    public bool IsWithin(MediaTypeHeaderValue range) => range switch
    {
        { MatchesAllTypes: true } => true,
        { MatchesAllSubTypes: true } => mediaType.StartsWith($"{range.Type}/", StringComparison.OrdinalIgnoreCase),
        _ => Reads(range),
    };

    /// <summary>Whether the format can read some values of a type, or of the items of a list.</summary>
    public bool CanRead(ValueInfo type) => codec is not ProtobufCodec || ProtoPlanner.ProblemOf(ItemOf(type)) is null;

    /// <summary>Whether the format can write a type, or the items of a list, as far as that is known without a value.</summary>
    public bool CanWrite(ValueInfo type) => codec is CsvCodec ? FitsCells(ItemOf(type), []) : CanRead(type);

    private static bool FitsCells(Field value, List<Type> outer) => value.Kind switch
    {
        ValueKind.List or ValueKind.Map => value.Element.Kind.IsScalar || value.Element.Kind == ValueKind.Dynamic,
        ValueKind.Object or ValueKind.Union => !outer.Contains(value.Type.Type) && outer.Count < MostNesting
            && value.Layout.Flatten().TrueForAll(part => FitsCells(part, [.. outer, value.Type.Type])),
        _ => true,
    };

    private Field ItemOf(ValueInfo type)
    {
        Field root = type.Root(codec.Profile);
        return root.Kind == ValueKind.List ? root.Type.Inner!.Root(codec.Profile) : root;
    }
}
