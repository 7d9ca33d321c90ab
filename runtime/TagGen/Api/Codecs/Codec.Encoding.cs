using System.Buffers;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

public abstract partial record Codec
{
    private const int StackBytes = 1024;

    /// <summary>Encodes a value.</summary>
    public byte[] Encode<T>(T value)
        where T : ITagged<T> => ToBytes<T, T>(value);

    /// <summary>Encodes a value without allocating. After an error, <paramref name="output"/> has not advanced.</summary>
    public void Encode<T>(IBufferWriter<byte> output, T value)
        where T : ITagged<T> => ToWriter<T, T>(output, value);

    /// <summary>Encodes a value to a stream, and flushes it.</summary>
    public void Encode<T>(Stream output, T value)
        where T : ITagged<T>
    {
        using PooledBytes bytes = ToPooled<T, T>(value);
        output.Write(bytes.Span);
        output.Flush();
    }

    /// <summary>Encodes a value without allocating. Bytes past <paramref name="written"/> may be overwritten too.</summary>
    /// <returns>False if <paramref name="output"/> is too short.</returns>
    public bool TryEncode<T>(Span<byte> output, T value, out int written)
        where T : ITagged<T>
    {
        var bytes = new Output(output, MaxBytes);
        WriteDocument<T, T>(ref bytes, value);
        bool fits = bytes.IsInPlace || bytes.Written.TryCopyTo(output);
        written = fits ? bytes.Length : 0;
        bytes.Dispose();
        return fits;
    }

    /// <summary>Encodes a value as a string, in a text format.</summary>
    public string EncodeToString<T>(T value)
        where T : ITagged<T> => ToText<T, T>(value);

    /// <summary>Encodes a value to a stream, and flushes it.</summary>
    public async Task EncodeAsync<T>(Stream output, T value, CancellationToken cancel = default)
        where T : ITagged<T>
    {
        cancel.ThrowIfCancellationRequested();
        using PooledBytes bytes = ToPooled<T, T>(value);
        await output.WriteAsync(bytes.Memory, cancel).ConfigureAwait(false);
        await output.FlushAsync(cancel).ConfigureAwait(false);
    }

    /// <summary>Encodes values as one document: a root array, or the rows of a table.</summary>
    public byte[] EncodeList<T>(IEnumerable<T> values)
        where T : ITagged<T> =>
            ToBytes<IEnumerable<T>, CollectionShape<IEnumerable<T>, T, T, EnumerableFactory<T>>>(Settled(values));

    /// <inheritdoc cref="EncodeList{T}(IEnumerable{T})"/>
    public void EncodeList<T>(IBufferWriter<byte> output, IEnumerable<T> values)
        where T : ITagged<T> =>
        ToWriter<IEnumerable<T>, CollectionShape<IEnumerable<T>, T, T, EnumerableFactory<T>>>(output, Settled(values));

    /// <summary>Encodes values as one string, in a text format.</summary>
    public string EncodeListToString<T>(IEnumerable<T> values)
        where T : ITagged<T> =>
            ToText<IEnumerable<T>, CollectionShape<IEnumerable<T>, T, T, EnumerableFactory<T>>>(Settled(values));

    /// <summary>Encodes values one after another, as they arrive. What is written is flushed whenever the source waits.</summary>
    public Task EncodeStreamAsync<T>(Stream output, IAsyncEnumerable<T> values, CancellationToken cancel = default)
        where T : ITagged<T> => new ItemWriter<T, T>(this, asList: false).WriteAllAsync(output, values, cancel);

    /// <summary>Encodes a dynamic value, in a self-describing format.</summary>
    public byte[] EncodeDynamic(object? value) => ToBytes<object?, AnyDynamic>(value);

    /// <summary>Appends a value, as UTF-8 in a text format. An error is found again by a careful pass, and thrown.</summary>
    internal void WriteValue<T, TShape>(ref Output output, T value, ItemJoiner? joiner = null)
        where TShape : IShape<T>
    {
        int start = output.Length;
        Field root = TShape.Info.Root(Profile);
        var pass = new Pass(Options, MaxDepth) { Joiner = joiner };
        this.WriteRoot<T, TShape>(ref output, ref pass, value, root);
        if (pass.IsFaulty)
        {
            TagError? quickError = pass.QuickError;
            output.Length = start;
            pass = new Pass(Options, MaxDepth, new ErrorTracker(Profile, root.Type.RootName, MaxErrors)) { Joiner = joiner };
            this.WriteRoot<T, TShape>(ref output, ref pass, value, root);
            pass.ErrorsOr(quickError).ThrowIfAny();
        }

        output.ThrowIfTooLong();
    }

    internal PooledBytes ToPooled<T, TShape>(T value)
        where TShape : IShape<T>
    {
        var bytes = new Output([], MaxBytes);
        WriteDocument<T, TShape>(ref bytes, value);
        return bytes.Detach();
    }

    internal string ToText<T, TShape>(T value)
        where TShape : IShape<T>
    {
        var bytes = new Output(stackalloc byte[StackBytes], MaxBytes);
        AsText().WriteValue<T, TShape>(ref bytes, value);
        string text = Encoding.UTF8.GetString(bytes.Written);
        bytes.Dispose();
        return text;
    }

    internal byte[] ToBytes<T, TShape>(T value)
        where TShape : IShape<T>
    {
        var bytes = new Output(stackalloc byte[StackBytes], MaxBytes);
        WriteDocument<T, TShape>(ref bytes, value);
        byte[] result = GC.AllocateUninitializedArray<byte>(bytes.Length);
        bytes.Written.CopyTo(result);
        bytes.Dispose();
        return result;
    }

    // A sequence that works its items out may not give them a second time.
    private static IEnumerable<T> Settled<T>(IEnumerable<T> values) =>
        values is IReadOnlyCollection<T> ? values : Snapshots.ToList(values);

    private void ToWriter<T, TShape>(IBufferWriter<byte> output, T value)
        where TShape : IShape<T>
    {
        var bytes = new Output(output.GetSpan(), MaxBytes);
        WriteDocument<T, TShape>(ref bytes, value);
        if (bytes.IsInPlace)
            output.Advance(bytes.Length);
        else
            output.Write(bytes.Written);

        bytes.Dispose();
    }

    private void WriteDocument<T, TShape>(ref Output output, T value)
        where TShape : IShape<T>
    {
        WriteValue<T, TShape>(ref output, value);
        if (this is TextCodec { Encoding: { } encoding })
            Encodings.FromUtf8(ref output, encoding, atStart: true);
    }
}
