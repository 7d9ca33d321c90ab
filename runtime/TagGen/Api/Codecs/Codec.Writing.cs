using System.Buffers;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

// The encoding calls, for the root of any shape.
public abstract partial record Codec
{
    private const int StackBytes = 1024;

    /// <summary>Appends a value, as UTF-8 in a text format. An error is found again by a careful pass, and thrown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteValue<T>(ShapeBox<T> shape, ref Output output, T value, ItemJoiner? joiner = null)
    {
        int start = output.Length;
        if (joiner is not null || value is null || DirectWriterOf(shape) is not { } direct)
            WriteGenerically(shape, ref output, value, joiner);
        else if (direct.Write(this, ref output, value, OutputSink.None) is { } error)
            Rewrite(shape, ref output, start, value, null, error);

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
        string text = Utf8Text.FromWritten(bytes.Written);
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
        using PooledBytes rest = ToSink(shape, value, OutputSink.To(output))!.Value;
        output.Write(rest.Span);
        output.Flush();
    }

    internal async Task ToStreamAsync<T>(ShapeBox<T> shape, Stream output, T value, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        using PooledBytes rest = ToSink(shape, value, OutputSink.Restarting)
            ?? await OnOwnThread(shape, output, value, cancel).ConfigureAwait(false);
        await output.WriteAsync(rest.Memory, cancel).ConfigureAwait(false);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteDocument<T>(ShapeBox<T> shape, ref Output output, T value)
    {
        WriteValue(shape, ref output, value);
        if (OtherEncoding is { } encoding)
            Encodings.FromUtf8(ref output, encoding, atStart: true);
    }

    private void WriteGenerically<T>(ShapeBox<T> shape, ref Output output, T value, ItemJoiner? joiner)
    {
        int start = output.Length;
        var pass = new Pass(Options, MaxDepth) { Joiner = joiner };
        shape.WriteRoot(this, ref output, ref pass, value, shape.Info.Root(Profile));
        if (pass.IsFaulty)
            Rewrite(shape, ref output, start, value, joiner, pass.QuickError);
    }

    private void Rewrite<T>(ShapeBox<T> shape, ref Output output, int start, T value, ItemJoiner? joiner, TagError? quickError)
    {
        Field root = shape.Info.Root(Profile);
        var pass = new Pass(Options, MaxDepth, new ErrorTracker(Profile, root.Type.RootName, MaxErrors)) { Joiner = joiner };
        output.Length = start;
        shape.WriteRoot(this, ref output, ref pass, value, root);
        pass.ErrorsOr(quickError).ThrowIfAny();
    }

    /// <summary>Gives the bytes that the sink has not taken, or null if it asks for a restart.</summary>
    private PooledBytes? ToSink<T>(ShapeBox<T> shape, T value, in OutputSink sink)
    {
        if (OtherEncoding is not null || value is null || DirectWriterOf(shape) is not { } direct)
            return ToPooled(shape, value);

        var bytes = new Output([], MaxBytes);
        if (direct.Write(this, ref bytes, value, sink) is not { } error)
        {
            bytes.ThrowIfTooLong();
            return bytes.Detach();
        }

        bytes.Dispose();
        if (ReferenceEquals(error, OutputSink.Restart))
            return null;

        bytes = new Output([], MaxBytes);
        Rewrite(shape, ref bytes, 0, value, null, error);
        return bytes.Detach();
    }

    // Direct code cannot pause, so it runs where it may wait for the stream.
    private Task<PooledBytes> OnOwnThread<T>(ShapeBox<T> shape, Stream output, T value, CancellationToken cancel) =>
        Task.Factory.StartNew(
            () => ToSink(shape, value, OutputSink.Awaiting(output, cancel))!.Value,
            cancel,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
}
