using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Caching.Hybrid;
using TagGen.AspNetCore;

namespace TagGen;

/// <summary>
/// Makes HybridCache store tagged types, and the types that hold them, as JSON by their tags. A hidden member is not stored.
/// Add it with <c>AddHybridCache().AddSerializerFactory&lt;TaggedCacheSerializer&gt;()</c>.
/// </summary>
public sealed class TaggedCacheSerializer : IHybridCacheSerializerFactory
{
    // The fields of a tuple are its value.
    private readonly JsonSerializerOptions options = new() { IncludeFields = true, TypeInfoResolver = CreateResolver() };

    /// <inheritdoc/>
    public bool TryCreateSerializer<T>([NotNullWhen(true)] out IHybridCacheSerializer<T>? serializer)
    {
        serializer = Model.Of(typeof(T)).HoldsTagged ? new Serializer<T>((JsonTypeInfo<T>)options.GetTypeInfo(typeof(T))) : null;
        return serializer is not null;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns reflection off.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns reflection off.")]
    private static IJsonTypeInfoResolver CreateResolver() => JsonTypeInfoResolver.Combine(
        new TaggedJsonConverter(), JsonSerializer.IsReflectionEnabledByDefault ? new DefaultJsonTypeInfoResolver() : null);

    private sealed class Serializer<T>(JsonTypeInfo<T> type) : IHybridCacheSerializer<T>
    {
        public T Deserialize(ReadOnlySequence<byte> source)
        {
            var reader = new Utf8JsonReader(source);
            return JsonSerializer.Deserialize(ref reader, type)!;
        }

        public void Serialize(T value, IBufferWriter<byte> target)
        {
            using var writer = new Utf8JsonWriter(target);
            JsonSerializer.Serialize(writer, value, type);
        }
    }
}
