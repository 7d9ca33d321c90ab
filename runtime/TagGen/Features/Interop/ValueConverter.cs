using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Interop;

/// <summary>A converter of System.Text.Json's, without its type argument.</summary>
internal interface IValueConverter
{
    Type? Type { get; }

    /// <summary>Describes the converter's type or a collection of it; null for any other type.</summary>
    JsonTypeInfo? Describe(Type type, JsonSerializerOptions options);

    void WriteObject(Utf8JsonWriter writer, object value, JsonSerializerOptions options);
}

/// <summary>Hands the values of one tagged type to the JSON codec.</summary>
internal sealed class ValueConverter<T, TShape>(JsonCodec codec, CaseUnions? unions) : JsonConverter<T>, IValueConverter
    where TShape : IShape<T>
{
    private const int StackBytes = 1024;

    /// <summary>The serializer has judged comments and trailing commas by its own options already.</summary>
    private readonly JsonCodec lenient = codec with { AllowComments = true, Encoding = null };

    private readonly ShapeBox<T> shape = TaggedTypes.ShapeOf<T>();

    private Field Root => TShape.Info.Root(codec.Profile);

    public JsonTypeInfo? Describe(Type type, JsonSerializerOptions options)
    {
        if (type == typeof(T))
            return JsonMetadataServices.CreateValueInfo<T>(options, this);
        if (type == typeof(T[]))
            return JsonMetadataServices.CreateArrayInfo<T>(options, new());
        if (type == typeof(List<T>))
            return JsonMetadataServices.CreateListInfo<List<T>, T>(options, new() { ObjectCreator = () => [] });
        if (type == typeof(IEnumerable<T>))
            return JsonMetadataServices.CreateIEnumerableInfo<IEnumerable<T>, T>(options, new());

        return type == typeof(IAsyncEnumerable<T>)
            ? JsonMetadataServices.CreateIAsyncEnumerableInfo<IAsyncEnumerable<T>, T>(options, new())
            : null;
    }

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using JsonDocument value = JsonDocument.ParseValue(ref reader);
        T result = default!;
        TagErrors errors = lenient.ReadBytes(shape, JsonMarshal.GetRawUtf8Value(value.RootElement), ref result, Reuse.None);

        // Callers of the serializer catch its exception, and not ours.
        return errors.Count == 0
            ? result
            : throw new JsonException(string.Join("; ", errors.Select(error => error.Message)), new TagException(errors));
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (unions?.Choose(writer) is { } union)
        {
            union.WriteObject(writer, value!, options);
            return;
        }

        var json = new Output(stackalloc byte[StackBytes], codec.MaxBytes);
        codec.WriteValue(shape, ref json, value);
        if (writer.Options.Indented)
            JsonElement.Parse(json.Written, JsonShape.AnyDepth).WriteTo(writer);
        else
            writer.WriteRawValue(json.Written, skipInputValidation: true);

        json.Dispose();
    }

    public void WriteObject(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
        Write(writer, (T)value, options);

    // A wrapper of a scalar may be a dictionary's key.
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (!Root.Kind.IsScalar)
            return base.ReadAsPropertyName(ref reader, typeToConvert, options);

        var text = new PlainTextReader(Encoding.UTF8.GetBytes(reader.GetString()!), new(codec.Options, codec.MaxDepth), default);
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

/// <summary>Writes an untagged subclass, such as a lazy-loading proxy, as its tagged base.</summary>
internal sealed class SubclassConverter<T>(IValueConverter tagged) : JsonConverter<T>, IValueConverter
    where T : class
{
    public JsonTypeInfo? Describe(Type type, JsonSerializerOptions options) =>
        type == typeof(T) ? JsonMetadataServices.CreateValueInfo<T>(options, this) : null;

    // Left to the serializer, the input could set the base's hidden members and break its rules.
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(
            $"{typeof(T).Name} derives from the tagged {tagged.Type!.Name}; mark it [Tagged] to read it.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        WriteObject(writer, value, options);

    public void WriteObject(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
        tagged.WriteObject(writer, value, options);
}

/// <summary>Decides when a case is written as one of its unions.</summary>
/// <param name="type">The case.</param>
/// <param name="unions">The converters of its unions, the nearest first.</param>
/// <param name="declaredRoots">If given, only a root is, unless these types name the case.</param>
internal sealed class CaseUnions(Type type, IValueConverter[] unions, Func<Type[]>? declaredRoots)
{
    public IValueConverter? Choose(Utf8JsonWriter writer)
    {
        if (declaredRoots is null)
            return unions[0];
        if (writer.CurrentDepth > 0)
            return null;

        Type[] declared = declaredRoots();
        return Array.Find(unions, union => declared.Contains(union.Type)) ?? (declared.Contains(type) ? null : unions[0]);
    }
}
