using System.Text.Json;
using System.Text.Json.Nodes;
using TagGen.CompilerServices;

namespace TagGen.Engine;

// The document models that a dynamic value may hold. Their shapes belong to their format.
internal static partial class DynamicWriting
{
    private static bool TryWriteDocumentModel<TWriter>(ref TWriter writer, object value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct =>
        Try<TWriter, JsonElement, JsonShape>(ref writer, value, field)
        || Try<TWriter, JsonNode, JsonNodeShape<JsonNode>>(ref writer, value, field);
}
