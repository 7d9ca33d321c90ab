using System.ComponentModel;
using System.Text.Json;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>Selects JSON.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InJson : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => profile is JsonProfile;
}

/// <summary>The shape of <see cref="object"/> for System.Text.Json, which reads it as a <see cref="JsonElement"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BoxedJsonShape : IShape<object?>
{
    static ValueInfo IShape<object?>.Info => DynamicShape.Described;

    static void IShape<object?>.Write<TWriter>(ref TWriter writer, object? value, Field field) =>
        Values.Write<TWriter, object?, DynamicShape>(ref writer, value, field);

    static object? IShape<object?>.Read<TReader>(ref TReader reader, object? existing, Field field) =>
        Values.Read<TReader, JsonElement, JsonShape>(ref reader, default, field);

    static ValueState IShape<object?>.StateOf(object? value) => Values.StateOf<object?, DynamicShape>(value);
}
