using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

/// <summary>
/// The calls of a <see cref="Codec"/> for a root that is not tagged itself: a list, a dictionary, a scalar, or any other type
/// that a member can have. The generator finds the type at the call.
/// </summary>
public static class CodecExtensions
{
    /// <inheritdoc cref="Codec.Decode{T}(ReadOnlySpan{byte})"/>
    public static T Decode<T>(this Codec codec, ReadOnlySpan<byte> input) => codec.FromBytes(Shape<T>(), input);

    /// <inheritdoc cref="Codec.Decode{T}(string)"/>
    public static T Decode<T>(this Codec codec, string input) => codec.FromText(Shape<T>(), input);

    /// <inheritdoc cref="Codec.Decode{T}(ReadOnlySpan{byte})"/>
    public static T Decode<T>(this Codec codec, ReadOnlySequence<byte> input) => codec.FromSequence(Shape<T>(), input);

    /// <inheritdoc cref="Codec.Decode{T}(Stream)"/>
    public static T Decode<T>(this Codec codec, Stream input) => codec.FromStream(Shape<T>(), input);

    /// <inheritdoc cref="Codec.Decode{T}(Stream)"/>
    public static ValueTask<T> DecodeAsync<T>(this Codec codec, Stream input, CancellationToken cancel = default) =>
        codec.FromStreamAsync(Shape<T>(), input, cancel);

    /// <inheritdoc cref="Codec.TryDecode{T}(ReadOnlySpan{byte}, out T, out TagErrors)"/>
    public static bool TryDecode<T>(
        this Codec codec, ReadOnlySpan<byte> input, [NotNullWhen(true)] out T? value, out TagErrors errors)
    {
        value = default;
        errors = codec.ReadBytes(Shape<T>(), input, ref value!, Reuse.None);
        return errors.Count == 0;
    }

    /// <inheritdoc cref="Codec.TryDecode{T}(ReadOnlySpan{byte}, out T, out TagErrors)"/>
    public static bool TryDecode<T>(this Codec codec, string input, [NotNullWhen(true)] out T? value, out TagErrors errors)
    {
        value = default;
        errors = codec.ReadText(Shape<T>(), input, ref value!, Reuse.None);
        return errors.Count == 0;
    }

    /// <inheritdoc cref="Codec.DecodeInto{T}(ReadOnlySpan{byte}, ref T)"/>
    public static void DecodeInto<T>(this Codec codec, ReadOnlySpan<byte> input, ref T target) =>
        codec.ReadBytes(Shape<T>(), input, ref target, Reuse.Merge).ThrowIfAny();

    /// <inheritdoc cref="Codec.DecodeInto{T}(ReadOnlySpan{byte}, ref T)"/>
    public static void DecodeInto<T>(this Codec codec, string input, ref T target) =>
        codec.ReadText(Shape<T>(), input, ref target, Reuse.Merge).ThrowIfAny();

    /// <inheritdoc cref="Codec.DecodeList{T}(ReadOnlySpan{byte})"/>
    public static List<T> DecodeList<T>(this Codec codec, ReadOnlySpan<byte> input) => codec.FromBytes(Shape<List<T>>(), input);

    /// <inheritdoc cref="Codec.DecodeList{T}(ReadOnlySpan{byte})"/>
    public static List<T> DecodeList<T>(this Codec codec, string input) => codec.FromText(Shape<List<T>>(), input);

    /// <inheritdoc cref="Codec.DecodeStream{T}"/>
    public static IEnumerable<T> DecodeStream<T>(this Codec codec, Stream input) => codec.ItemsOf(Shape<T>(), input);

    /// <inheritdoc cref="Codec.DecodeStream{T}"/>
    public static IAsyncEnumerable<T> DecodeStreamAsync<T>(this Codec codec, Stream input, CancellationToken cancel = default) =>
        codec.ItemsOfAsync(Shape<T>(), input, cancel);

    /// <inheritdoc cref="Codec.Encode{T}(T)"/>
    public static byte[] Encode<T>(this Codec codec, T value) => codec.ToBytes(Shape<T>(), value);

    /// <inheritdoc cref="Codec.Encode{T}(IBufferWriter{byte}, T)"/>
    public static void Encode<T>(this Codec codec, IBufferWriter<byte> output, T value) =>
        codec.ToWriter(Shape<T>(), output, value);

    /// <inheritdoc cref="Codec.Encode{T}(Stream, T)"/>
    public static void Encode<T>(this Codec codec, Stream output, T value) => codec.ToStream(Shape<T>(), output, value);

    /// <inheritdoc cref="Codec.TryEncode{T}"/>
    public static bool TryEncode<T>(this Codec codec, Span<byte> output, T value, out int written) =>
        codec.ToSpan(Shape<T>(), output, value, out written);

    /// <inheritdoc cref="Codec.EncodeToString{T}"/>
    public static string EncodeToString<T>(this Codec codec, T value) => codec.ToText(Shape<T>(), value);

    /// <inheritdoc cref="Codec.EncodeAsync{T}"/>
    public static Task EncodeAsync<T>(this Codec codec, Stream output, T value, CancellationToken cancel = default) =>
        codec.ToStreamAsync(Shape<T>(), output, value, cancel);

    /// <inheritdoc cref="Codec.EncodeList{T}(IEnumerable{T})"/>
    public static byte[] EncodeList<T>(this Codec codec, IEnumerable<T> values) =>
        codec.ToBytes(Shape<IEnumerable<T>>(), Snapshots.Counted(values));

    /// <inheritdoc cref="Codec.EncodeList{T}(IEnumerable{T})"/>
    public static void EncodeList<T>(this Codec codec, IBufferWriter<byte> output, IEnumerable<T> values) =>
        codec.ToWriter(Shape<IEnumerable<T>>(), output, Snapshots.Counted(values));

    /// <inheritdoc cref="Codec.EncodeListToString{T}"/>
    public static string EncodeListToString<T>(this Codec codec, IEnumerable<T> values) =>
        codec.ToText(Shape<IEnumerable<T>>(), Snapshots.Counted(values));

    /// <inheritdoc cref="Codec.EncodeStreamAsync{T}"/>
    public static Task EncodeStreamAsync<T>(
        this Codec codec, Stream output, IAsyncEnumerable<T> values, CancellationToken cancel = default) =>
        new ItemWriter<T>(codec, Shape<T>(), asList: false).WriteAllAsync(output, values, cancel);

    /// <summary>A dictionary of any type as the one that the generator has seen at the call.</summary>
    internal static string EncodeEntriesToString<TKey, T>(this Codec codec, IEnumerable<KeyValuePair<TKey, T>> entries)
        where TKey : notnull => codec.EncodeToString(entries as Dictionary<TKey, T> ?? new(entries));

    private static ShapeBox<T> Shape<T>() => ShapeRegistry.Of<T>();
}
