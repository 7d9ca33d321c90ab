using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The shape of <see cref="RawJson"/> and <see cref="JsonElement"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonShape : IShape<RawJson>, IShape<JsonElement>
{
    /// <summary>The text has been read within the codec's limit already.</summary>
    internal static JsonDocumentOptions AnyDepth => new() { MaxDepth = int.MaxValue };

    static ValueInfo IShape<RawJson>.Info { get; } = new(ValueKind.Dynamic, typeof(RawJson));

    static ValueInfo IShape<JsonElement>.Info { get; } = new(ValueKind.Dynamic, typeof(JsonElement));

    static void IShape<RawJson>.Write<TWriter>(ref TWriter writer, RawJson value, Field field) =>
        EmbeddedJson.Write(ref writer, value.OrNull, field);

    static void IShape<JsonElement>.Write<TWriter>(ref TWriter writer, JsonElement value, Field field) =>
        EmbeddedJson.Write(ref writer, TextOf(value), field, mayHaveComments: true);

    static RawJson IShape<RawJson>.Read<TReader>(ref TReader reader, RawJson existing, Field field) =>
        EmbeddedJson.Read(ref reader, field) is var json && json.SequenceEqual(existing.Bytes.Span)
            ? existing
            : new RawJson(json.ToArray());

    static JsonElement IShape<JsonElement>.Read<TReader>(ref TReader reader, JsonElement existing, Field field) =>
        EmbeddedJson.Read(ref reader, field) is { IsEmpty: false } json ? JsonElement.Parse(json, AnyDepth) : default;

    static ValueState IShape<RawJson>.StateOf(RawJson value) => Values.OfNumber(value.Bytes.IsEmpty);

    static ValueState IShape<JsonElement>.StateOf(JsonElement value) =>
        Values.OfNumber(value.ValueKind == JsonValueKind.Undefined);

    static RawJson IShape<RawJson>.Clone(RawJson value, int depth) => new(value.Bytes.ToArray());

    static JsonElement IShape<JsonElement>.Clone(JsonElement value, int depth) =>
        value.ValueKind == JsonValueKind.Undefined ? value : value.Clone();

    static bool IShape<JsonElement>.Compare(JsonElement left, JsonElement right, Comparison comparison) =>
        TextOf(left).SequenceEqual(TextOf(right))
        || (left.ValueKind == right.ValueKind && JsonElement.DeepEquals(left, right))
        || comparison.Differ(left, right);

    private static ReadOnlySpan<byte> TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Undefined ? "null"u8 : JsonMarshal.GetRawUtf8Value(value);
}

/// <summary>The shape of <see cref="JsonNode"/> and the types derived from it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonNodeShape<T> : IShape<T>
    where T : JsonNode
{
    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Dynamic, typeof(T));

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        string json;
        try
        {
            json = value?.ToJsonString() ?? "null";
        }
        catch (Exception refusal) when (ReadSteps.Refuse(ref writer.Pass, refusal, default))
        {
            return;
        }

        EmbeddedJson.Write(ref writer, Encoding.UTF8.GetBytes(json), field);
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        if (EmbeddedJson.Read(ref reader, field) is not { IsEmpty: false } json)
            return null!;

        // A node finds a repeated key only when it is first used, and throws then; a dynamic value lets the last one win.
        try
        {
            if (JsonNode.Parse(json, null, JsonShape.AnyDepth with { AllowDuplicateProperties = false }) is T node)
                return node;

            reader.Pass.Report(TagErrorKind.Type, $"must be a {typeof(T).Name}", position);
        }
        catch (JsonException)
        {
            reader.Pass.Report(TagErrorKind.Duplicate, "holds a key twice, which a JsonNode cannot", position);
        }

        return null!;
    }

    static ValueState IShape<T>.StateOf(T value) => value is null ? ValueState.OfNull : ValueState.None;

    static T IShape<T>.Clone(T value, int depth) => (T)value?.DeepClone()!;

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) =>
        JsonNode.DeepEquals(left, right) || comparison.Differ(left, right);
}
