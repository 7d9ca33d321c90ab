using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Gob;

namespace TagGen;

/// <summary>
/// Go's <c>encoding/gob</c>. Members are sent under their C# names, and one that is absent reads as zero. A stream is
/// consecutive values, with their types defined once.
/// </summary>
public sealed record GobCodec : Codec
{
    /// <summary>The default options.</summary>
    public static GobCodec Default { get; } = new();

    internal override FormatProfile Profile => GobProfile.Typed;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        if (pass.Joiner is GobListJoiner list)
        {
            GobWriter.WriteValue<T, TShape>(ref output, ref pass, value, root, list.Schema);
            return;
        }

        GobSchema schema = GobSchema.Of(root);
        if (pass.Joiner is not { Count: > 0 })
            output.Write(schema.Definitions);

        int message = schema.OpenMessage(ref output);
        GobWriter.WriteValue<T, TShape>(ref output, ref pass, value, root, schema);
        GobWire.CloseLength(ref output, message);
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default => GobReader.ReadDocument<T, TShape>(input, ref pass, existing, root);

    internal override ItemSplitter CreateSplitter(Field item) => new GobSplitter(this);

    internal override ItemJoiner CreateJoiner(Field item, bool asList) =>
        asList ? new GobListJoiner(item, MaxBytes) : new ItemJoiner();
}
