using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Extensibility;

namespace TagGen.Engine.Outside;

/// <summary>What the binary and the text base of an outside codec have in common.</summary>
internal interface IOutsideCodec
{
    FormatWriter CreateWriter();

    FormatReader CreateReader();
}

/// <summary>Runs the readers and writers of one outside codec, and keeps the idle ones, so that a call allocates none.</summary>
internal sealed class OutsideCalls(IOutsideCodec codec)
{
    /// <summary>After a longer document, a writer or reader is dropped, since it may hold a buffer of that size.</summary>
    private const int LongestKept = 1 << 20;

    // A field of the record would be copied by "with", and serve a codec with other options.
    private static readonly ConditionalWeakTable<IOutsideCodec, OutsideCalls> ByCodec = [];

    private readonly ConcurrentQueue<FormatWriter> idleWriters = [];
    private readonly ConcurrentQueue<(FormatReader Reader, ValueBuilder Values)> idleReaders = [];

    public static OutsideCalls Of(IOutsideCodec codec) => ByCodec.GetValue(codec, static codec => new OutsideCalls(codec));

    public void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
        where TShape : IShape<T>
    {
        FormatWriter format = idleWriters.TryDequeue(out FormatWriter? idle) ? idle : codec.CreateWriter();
        format.Refusal = null;
        format.Reset();
        var writer = new OutsideWriter(format, pass, ((Codec)codec).MaxBytes);
        TShape.Write(ref writer, value, root);
        pass = writer.Pass;
        int length = format.Length;
        if (!pass.IsFaulty)
        {
            format.CopyTo(output.Reserve(length)[..length]);
            output.Length += length;
        }

        if (length <= LongestKept)
            idleWriters.Enqueue(format);
    }

    public T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        if (!idleReaders.TryDequeue(out (FormatReader Reader, ValueBuilder Values) format))
            format = (codec.CreateReader(), new ValueBuilder());

        Parse(input, format.Reader, format.Values, pass.DepthLeft);
        var reader = new OutsideReader(format.Values.Tokens, pass);
        T value = TShape.Read(ref reader, existing, root);
        reader.ExpectEnd();
        pass = reader.Pass;
        format.Values.Tokens.Release();
        if (input.Length <= LongestKept)
            idleReaders.Enqueue(format);

        return value;
    }

    private static void Parse(ReadOnlySpan<byte> input, FormatReader reader, ValueBuilder values, int maxDepth)
    {
        // Parsers from other libraries take memory, and not a span.
        using PooledBytes copy = PooledBytes.Rent(input.Length);
        input.CopyTo(copy.Span);
        values.Tokens.Start(maxDepth);
        try
        {
            reader.Read(copy.Memory, values);
            values.Tokens.Finish();
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            values.Tokens.Fault = refusal is TagException { Errors: [var error, ..] }
                ? error
                : new TagError { Kind = TagErrorKind.Syntax, Message = refusal.Message };
        }
    }
}
