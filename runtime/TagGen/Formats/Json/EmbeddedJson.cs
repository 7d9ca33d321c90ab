using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Carries a piece of JSON: as it is within JSON, and as a dynamic value in every other format.</summary>
internal static class EmbeddedJson
{
    /// <summary>It needs no limit of its own: the walk around it has one, and so does the stack check.</summary>
    private static readonly JsonCodec Lenient = new() { AllowComments = true, MaxDepth = int.MaxValue, MaxBytes = int.MaxValue };

    public static void Write<TWriter>(
        ref TWriter writer, scoped ReadOnlySpan<byte> json, Field field, bool mayHaveComments = false)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (typeof(TWriter) == typeof(JsonWriter) && IsValid(json, writer.Pass.DepthLeft))
        {
            JsonLayout.Copy(json, ref Unsafe.As<TWriter, JsonWriter>(ref writer).Output);
            return;
        }

        object? value = null;
        JsonCodec codec = mayHaveComments ? Lenient : Lenient with { AllowComments = false };
        if (codec.ReadBytes<object?, AnyDynamic>(json, ref value, Reuse.None) is [var error, ..])
        {
            writer.Pass.Report(
                error.Kind == TagErrorKind.Limit ? error.Kind : TagErrorKind.Type, $"is not valid JSON: {error.Message}");
        }
        else
        {
            Values.Write<TWriter, object?, DynamicShape>(ref writer, value, field);
        }
    }

    /// <summary>Gives bytes that last until the next call, and none after an error.</summary>
    public static ReadOnlySpan<byte> Read<TReader>(scoped ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        Position position = ReadSteps.Here(ref reader);
        int errors = reader.Pass.ErrorCount;
        if (typeof(TReader) == typeof(JsonReader))
        {
            ReadOnlySpan<byte> raw = Unsafe.As<TReader, JsonReader>(ref reader).ReadRaw();
            return reader.Pass.IsStopped ? default : raw;
        }

        object? value = ExistingValues.Read<TReader, object?, AnyDynamic>(ref reader, false, null, field);
        try
        {
            return reader.Pass.ErrorCount == errors ? Lenient.EncodeDynamic(value) : default;
        }
        catch (TagException refusal)
        {
            reader.Pass.Report(refusal, position);
            return default;
        }
    }

    private static bool IsValid(ReadOnlySpan<byte> json, int maxDepth)
    {
        var pass = new Pass(PassOptions.None, maxDepth);
        JsonReader.ReadDocument<bool, Skipping>(json, ref pass, false, StringShape.Described.Root(JsonProfile.Instance));
        return !pass.IsFaulty;
    }

    private readonly struct Skipping : IShape<bool>
    {
        public static ValueInfo Info => DynamicShape.Described;

        public static void Write<TWriter>(ref TWriter writer, bool value, Field field)
            where TWriter : IFormatWriter<TWriter>, allows ref struct => writer.WriteNull(field);

        public static bool Read<TReader>(ref TReader reader, bool existing, Field field)
            where TReader : IFormatReader<TReader>, allows ref struct => !EmbeddedJson.Read(ref reader, field).IsEmpty;

        public static ValueState StateOf(bool value) => ValueState.None;
    }
}
