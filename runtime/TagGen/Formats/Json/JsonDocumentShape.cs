using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text.Json;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The shape of <see cref="JsonDocument"/>, which is written as its root element is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonDocumentShape : IShape<JsonDocument>
{
    static ValueInfo IShape<JsonDocument>.Info { get; } = new(ValueKind.Dynamic, typeof(JsonDocument));

    static void IShape<JsonDocument>.Write<TWriter>(ref TWriter writer, JsonDocument value, Field field)
    {
        ReadOnlySpan<byte> json;
        try
        {
            json = value is null ? "null"u8 : JsonMarshal.GetRawUtf8Value(value.RootElement);
        }
        catch (ObjectDisposedException)
        {
            writer.Pass.Report(TagErrorKind.Type, "is a JsonDocument that was disposed");
            return;
        }

        EmbeddedJson.Write(ref writer, json, field, mayHaveComments: true);
    }

    static JsonDocument IShape<JsonDocument>.Read<TReader>(ref TReader reader, JsonDocument? existing, Field field) =>
        EmbeddedJson.Read(ref reader, field) is { IsEmpty: false } json
            ? JsonDocument.Parse(json.ToArray(), JsonShape.AnyDepth)
            : null!;

    static ValueState IShape<JsonDocument>.StateOf(JsonDocument value) => value is null ? ValueState.OfNull : ValueState.None;

    // A copy must outlive the disposal of its original.
    static JsonDocument IShape<JsonDocument>.Clone(JsonDocument value, int depth) => value is null
        ? null!
        : JsonDocument.Parse(
            JsonMarshal.GetRawUtf8Value(value.RootElement).ToArray(),
            JsonShape.AnyDepth with { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });

    static bool IShape<JsonDocument>.Compare(JsonDocument left, JsonDocument right, Comparison comparison) =>
        comparison.ByReference(left, right)
            ?? Values.Compare<JsonElement, JsonShape>(left.RootElement, right.RootElement, comparison);
}
