using System.Buffers;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

// The encoding calls, for the root of any shape.
public abstract partial record Codec
{
    private const int StackBytes = 1024;

    /// <summary>Appends a value, as UTF-8 in a text format. An error is found again by a careful pass, and thrown.</summary>
    internal void WriteValue<T>(ShapeBox<T> shape, ref Output output, T value, ItemJoiner? joiner = null)
    {
        int start = output.Length;
        Field root = shape.Info.Root(Profile);
        var pass = new Pass(Options, MaxDepth) { Joiner = joiner };
        shape.WriteRoot(this, ref output, ref pass, value, root);
        if (pass.IsFaulty)
        {
            TagError? quickError = pass.QuickError;
            output.Length = start;
            pass = new Pass(Options, MaxDepth, new ErrorTracker(Profile, root.Type.RootName, MaxErrors)) { Joiner = joiner };
            shape.WriteRoot(this, ref output, ref pass, value, root);
            pass.ErrorsOr(quickError).ThrowIfAny();
        }

        output.ThrowIfTooLong();
    }

    internal PooledBytes ToPooled<T>(ShapeBox<T> shape, T value)
    {
        var bytes = new Output([], MaxBytes);
        WriteDocument(shape, ref bytes, value);
        return bytes.Detach();
    }

    internal string ToText<T>(ShapeBox<T> shape, T value)
    {
        var bytes = new Output(stackalloc byte[StackBytes], MaxBytes);
        AsText().WriteValue(shape, ref bytes, value);
        string text = Encoding.UTF8.GetString(bytes.Written);
        bytes.Dispose();
        return text;
    }

    internal byte[] ToBytes<T>(ShapeBox<T> shape, T value)
    {
        var bytes = new Output(stackalloc byte[StackBytes], MaxBytes);
        WriteDocument(shape, ref bytes, value);
        byte[] result = GC.AllocateUninitializedArray<byte>(bytes.Length);
        bytes.Written.CopyTo(result);
        bytes.Dispose();
        return result;
    }

    internal bool ToSpan<T>(ShapeBox<T> shape, Span<byte> output, T value, out int written)
    {
        var bytes = new Output(output, MaxBytes);
        WriteDocument(shape, ref bytes, value);
        bool fits = bytes.IsInPlace || bytes.Written.TryCopyTo(output);
        written = fits ? bytes.Length : 0;
        bytes.Dispose();
        return fits;
    }

    internal void ToStream<T>(ShapeBox<T> shape, Stream output, T value)
    {
        using PooledBytes bytes = ToPooled(shape, value);
        output.Write(bytes.Span);
        output.Flush();
    }

    internal async Task ToStreamAsync<T>(ShapeBox<T> shape, Stream output, T value, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        using PooledBytes bytes = ToPooled(shape, value);
        await output.WriteAsync(bytes.Memory, cancel).ConfigureAwait(false);
        await output.FlushAsync(cancel).ConfigureAwait(false);
    }

    internal void ToWriter<T>(ShapeBox<T> shape, IBufferWriter<byte> output, T value)
    {
        var bytes = new Output(output.GetSpan(), MaxBytes);
        WriteDocument(shape, ref bytes, value);
        if (bytes.IsInPlace)
            output.Advance(bytes.Length);
        else
            output.Write(bytes.Written);

        bytes.Dispose();
    }

    private void WriteDocument<T>(ShapeBox<T> shape, ref Output output, T value)
    {
        WriteValue(shape, ref output, value);
        if (this is TextCodec { Encoding: { } encoding })
            Encodings.FromUtf8(ref output, encoding, atStart: true);
    }
}
