using System.Buffers;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>Makes System.Text.Json's contract for a type that a converter takes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IJsonContract<T>
{
    /// <summary>Makes the contract. It is kept.</summary>
    static abstract JsonTypeInfo<T> Create();
}

/// <summary>The shape of a value that a converter of System.Text.Json writes and reads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonConverterShape<T, TContract> : IShape<T>
    where TContract : IJsonContract<T>
{
    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Dynamic, typeof(T));

    private static JsonTypeInfo<T> Contract => field ??= TContract.Create();

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        ConverterOutput output = ConverterOutput.Rent();
        try
        {
            JsonSerializer.Serialize(output.Writer, value, Contract);
        }
        catch (Exception refusal) when (ReadSteps.Refuse(ref writer.Pass, refusal, default))
        {
            return;
        }

        EmbeddedJson.Write(ref writer, output.Written, field);
        output.Return();
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        if (EmbeddedJson.Read(ref reader, field) is not { IsEmpty: false } json)
            return default!;

        try
        {
            return JsonSerializer.Deserialize(json, Contract)!;
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            reader.Pass.Report(refusal, position);
            return default!;
        }
    }

    static ValueState IShape<T>.StateOf(T value) => Values.StateOf<T, OpaqueShape<T>>(value);
}

/// <summary>Sets System.Text.Json up for the converters that a dialect runs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsonConverters
{
    /// <summary>Options are slow to warm up, so the types of an assembly share them.</summary>
    private static readonly ConditionalWeakTable<Assembly, Dictionary<Naming, JsonSerializerOptions>> Shared = [];

    /// <summary>The options that the converters of a tagged type are given.</summary>
    public static JsonSerializerOptions OptionsFor(Type owner, Naming naming, Func<JsonConverter[]> converters)
    {
        Dictionary<Naming, JsonSerializerOptions> known = Shared.GetOrAdd(owner.Assembly, static _ => []);
        lock (known)
        {
            return known.TryGetValue(naming, out JsonSerializerOptions? options)
                ? options
                : known[naming] = Create(naming, converters());
        }
    }

    /// <summary>The contract that hands a <typeparamref name="T"/> to a converter.</summary>
    public static JsonTypeInfo<T> Contract<T>(JsonConverter converter, JsonSerializerOptions options) =>
        JsonMetadataServices.CreateValueInfo<T>(
            options, converter is JsonConverterFactory factory ? factory.CreateConverter(typeof(T), options)! : converter);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns reflection off.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns reflection off.")]
    private static JsonSerializerOptions Create(Naming naming, JsonConverter[] converters)
    {
        var options = new JsonSerializerOptions
        {
            TypeInfoResolver =
                JsonSerializer.IsReflectionEnabledByDefault ? new DefaultJsonTypeInfoResolver() : JsonTypeInfoResolver.Combine(),
            PropertyNamingPolicy = naming switch
            {
                Naming.CamelCase => JsonNamingPolicy.CamelCase,
                Naming.SnakeCase => JsonNamingPolicy.SnakeCaseLower,
                Naming.KebabCase => JsonNamingPolicy.KebabCaseLower,
                Naming.ScreamingSnakeCase => JsonNamingPolicy.SnakeCaseUpper,
                _ => null,
            },

            // The codec has judged the text already, and decides how it is escaped.
            ReadCommentHandling = JsonCommentHandling.Skip,
            AllowTrailingCommas = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        foreach (JsonConverter converter in converters)
            options.Converters.Add(converter);

        return options;
    }
}

/// <summary>Where a converter writes. Each thread keeps one, unless it has grown large.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The writer holds nothing but the buffer.")]
internal sealed class ConverterOutput
{
    private const int LargestKept = 64 * 1024;

    [ThreadStatic]
    private static ConverterOutput? kept;

    private readonly ArrayBufferWriter<byte> buffer = new();

    private ConverterOutput() =>
        Writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    public Utf8JsonWriter Writer { get; }

    public ReadOnlySpan<byte> Written => buffer.WrittenSpan;

    public static ConverterOutput Rent()
    {
        ConverterOutput output = kept ?? new();
        kept = null;
        return output;
    }

    public void Return()
    {
        Writer.Reset();
        buffer.Clear();
        kept = buffer.Capacity <= LargestKept ? this : null;
    }
}
