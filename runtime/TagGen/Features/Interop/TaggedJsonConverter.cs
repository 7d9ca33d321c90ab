using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

/// <summary>
/// Makes <see cref="JsonSerializer"/> read and write every tagged type by its tags. Add it to the options' converters. Under
/// Native AOT, it also serves as the resolver of tagged types, and of their arrays, lists and sequences.
/// </summary>
/// <param name="codec">The options for tagged values. Indentation is the serializer's.</param>
public sealed class TaggedJsonConverter(JsonCodec codec) : JsonConverterFactory, IJsonTypeInfoResolver
{
    /// <summary>Uses the default options.</summary>
    public TaggedJsonConverter()
        : this(JsonCodec.Default)
    {
    }

    private interface IDescribing
    {
        JsonTypeInfo? Describe(Type type, JsonSerializerOptions options);
    }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => ArgumentShapes.FindTagged(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ArgumentShapes.FindTagged(typeToConvert)?.Open(
            new Factory(options.WriteIndented || codec.Indent is not null ? codec with { Indent = null, Prefix = null } : codec));

    JsonTypeInfo? IJsonTypeInfoResolver.GetTypeInfo(Type type, JsonSerializerOptions options) =>
        ((CreateConverter(type, options) ?? CreateItemConverter(type, options)) as IDescribing)?.Describe(type, options);

    private JsonConverter? CreateItemConverter(Type collection, JsonSerializerOptions options) =>
        (collection.IsSZArray ? [collection.GetElementType()!] : collection.GenericTypeArguments) is [Type item]
            ? CreateConverter(item, options)
            : null;

    private sealed class Factory(JsonCodec codec) : IShapeUser<JsonConverter>
    {
        public JsonConverter Use<T, TShape>()
            where TShape : IShape<T> => new Converter<T, TShape>(codec);
    }

    private sealed class Converter<T, TShape>(JsonCodec codec) : JsonConverter<T>, IDescribing
        where TShape : IShape<T>
    {
        /// <summary>The serializer has judged comments and trailing commas by its own options already.</summary>
        private readonly JsonCodec lenient = codec with { AllowComments = true, Encoding = null };

        private Field Root => TShape.Info.Root(codec.Profile);

        public JsonTypeInfo? Describe(Type type, JsonSerializerOptions options) =>
            type == typeof(T) ? JsonMetadataServices.CreateValueInfo<T>(options, this)
            : type == typeof(T[]) ? JsonMetadataServices.CreateArrayInfo<T>(options, new())
            : type == typeof(List<T>)
                ? JsonMetadataServices.CreateListInfo<List<T>, T>(options, new() { ObjectCreator = () => [] })
            : type == typeof(IEnumerable<T>) ? JsonMetadataServices.CreateIEnumerableInfo<IEnumerable<T>, T>(options, new())
            : type == typeof(IAsyncEnumerable<T>)
                ? JsonMetadataServices.CreateIAsyncEnumerableInfo<IAsyncEnumerable<T>, T>(options, new())
            : null;

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            using JsonDocument value = JsonDocument.ParseValue(ref reader);
            T result = default!;
            TagErrors errors =
                lenient.ReadBytes<T, TShape>(JsonMarshal.GetRawUtf8Value(value.RootElement), ref result, Reuse.None);

            // Callers of the serializer catch its exception, and not ours.
            return errors.Count == 0
                ? result
                : throw new JsonException(string.Join("; ", errors.Select(error => error.Message)), new TagException(errors));
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var json = new Output([], codec.MaxBytes);
            codec.WriteValue<T, TShape>(ref json, value);
            if (writer.Options.Indented)
                JsonElement.Parse(json.Written, JsonShape.AnyDepth).WriteTo(writer);
            else
                writer.WriteRawValue(json.Written, skipInputValidation: true);

            json.Dispose();
        }

        // A wrapper of a scalar may be a dictionary's key.
        public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (!Root.Kind.IsScalar)
                return base.ReadAsPropertyName(ref reader, typeToConvert, options);

            var text =
                new PlainTextReader(Encoding.UTF8.GetBytes(reader.GetString()!), new(codec.Options, codec.MaxDepth), default);
            T key = RootCalls.Read<PlainTextReader, T, TShape>(ref text, default, Root);
            return text.Pass.IsFaulty ? throw new JsonException($"a key is not a valid {TShape.Info.Name}") : key;
        }

        public override void WriteAsPropertyName(Utf8JsonWriter writer, [DisallowNull] T value, JsonSerializerOptions options)
        {
            if (Root.Kind.IsScalar)
                writer.WritePropertyName(PlainTextWriter.TextOf<T, TShape>(value, Root));
            else
                base.WriteAsPropertyName(writer, value, options);
        }
    }
}
